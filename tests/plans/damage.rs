//! Small random changes to shortcuts. Each is aimed at `bytes`, which are those that the texts have.

use fastrand::Rng;
use lexgen_core::internal::shortcuts::{Action, Arm, ByteSet, Node, Run, Step};
use lexgen_engine::shortcuts::{Keywords, Pieces};

fn action(rng: &mut Rng) -> Action {
    match rng.u8(..8) {
        0 => Action::SKIP,
        1 => Action::ERROR,
        2 => Action::DECLINE,
        3 => Action::choosing(rng.usize(..8)),
        _ => Action(rng.u32(..6)),
    }
}

/// Changes entry `index` of an array of 32-bit numbers.
fn change(array: &mut [u8], index: usize, how: impl FnOnce(u32) -> u32) {
    let number = &mut array.as_chunks_mut().0[index];
    *number = how(u32::from_le_bytes(*number)).to_le_bytes();
}

fn toggled(set: ByteSet, byte: u8) -> ByteSet {
    ByteSet::of(|other| set.has(other) != (other == byte))
}

fn toggled_ranges(ranges: &[[u8; 2]], byte: u8) -> Vec<[u8; 2]> {
    let set = ByteSet::of(|byte| ranges.iter().any(|&[low, high]| (low..=high).contains(&byte)));
    toggled(set, byte).ranges().into_iter().map(Into::into).collect()
}

pub(crate) fn pieces(plan: &[u8], bytes: &[u8], rng: &mut Rng) -> Vec<u8> {
    let whole = Pieces::read(plan).unwrap();
    let mut whole_chars = whole.whole_chars;
    let mut table = whole.keywords.unwrap_or_default();
    let mut sets = [whole.blank, whole.word, whole.sign, whole.lead, whole.tail].map(<[_]>::to_vec);
    let mut entries = whole.entries.to_vec();
    let mut groups = *whole.groups;
    let mut choices = whole.choices.to_vec();
    let mut keys = table.keys.to_vec();
    let byte = *rng.choice(bytes).unwrap();
    let used = keys.chunks(8).enumerate().filter(|(_, key)| *key != [0xFF; 8]).map(|(slot, _)| slot);
    let slot = rng.choice(used.collect::<Vec<_>>());
    match (rng.u8(..12), slot) {
        (0, Some(slot)) => change(&mut entries, 256 + slot, |entry| entry | 0xFFFF_0000),
        (1, Some(slot)) => change(&mut entries, 256 + slot, |entry| !(!entry & 0xFFFF_0000 | action(rng).0)),
        (2, Some(slot)) => keys[8 * slot + rng.usize(..8)] ^= 1 << rng.u8(..8),
        (3, Some(_)) => table.folding.case ^= true,
        (4, Some(_)) => table.folding.digits ^= true,
        (5, _) if !choices.is_empty() => choices[0] ^= 1 << rng.u8(..3),
        (5, _) => whole_chars ^= true,
        (6, _) => change(&mut groups, byte.into(), |_| 0xFFFF),
        (7, _) => change(&mut groups, byte.into(), |group| group ^ 1 << rng.u8(..22)),
        (8, _) => change(&mut entries, byte.into(), |entry| entry & 0xFFFF),
        (9, _) => change(&mut entries, byte.into(), |entry| entry & 0xFFFF_0000 | action(rng).0),
        _ => {
            let set = rng.usize(..sets.len());
            sets[set] = toggled_ranges(&sets[set], byte);
        }
    }
    let [blank, word, sign, lead, tail] = &sets;
    let keywords = Some(Keywords { keys: &keys, ..table });
    let (entries, groups, choices) = (&entries, &groups, &choices);
    let mut damaged = Vec::new();
    Pieces { blank, word, sign, lead, tail, whole_chars, entries, groups, choices, keywords }
        .write(&mut damaged);
    damaged
}

pub(crate) fn direct(nodes: &[Node], bytes: &[u8], rng: &mut Rng) -> Vec<Node> {
    let mut nodes = nodes.to_vec();
    let byte = *rng.choice(bytes).unwrap();
    let target = rng.usize(1..nodes.len().max(2));
    let index = rng.usize(..nodes.len());
    let node = &mut nodes[index];
    let step = match rng.u8(..7) {
        0 => Step::Last(action(rng)),
        1 if byte.is_ascii() => Step::Byte(target),
        1 => Step::Char(target),
        2 => Step::LastChar(action(rng)),
        3 => Step::Back(action(rng), rng.u8(..4)),
        4 if rng.bool() => Step::Word,
        4 => Step::WordOrLetters(target),
        _ => Step::Stop(action(rng)),
    };
    match (rng.u8(..6), &mut node.run) {
        (0, _) => node.at_end = action(rng),
        (1, Some(run)) => run.only_before = Some(toggled(run.only_before.unwrap_or_default(), byte)),
        (2, _) => {
            take_out(node, byte);
            let run = node.run.get_or_insert(Run { bytes: ByteSet::default(), only_before: None });
            run.bytes = toggled(run.bytes, byte);
        }
        (3, _) if !node.arms.is_empty() => {
            let arm = rng.usize(..node.arms.len());
            node.arms[arm].step = step;
        }
        (4, _) if !node.arms.is_empty() => {
            take_out(node, byte);
            let step = rng.choice(&node.arms).map_or(step, |arm| arm.step);
            node.arms.push(Arm { bytes: toggled(ByteSet::default(), byte), step });
        }
        _ => {
            take_out(node, byte);
            node.arms.push(Arm { bytes: toggled(ByteSet::default(), byte), step });
        }
    }
    nodes
}

/// Changes how far some step backs up, or gives it to one more byte. Gives nothing if none backs up.
pub(crate) fn backing(nodes: &[Node], bytes: &[u8], rng: &mut Rng) -> Option<Vec<Node>> {
    let mut backs = Vec::new();
    for (index, node) in nodes.iter().enumerate() {
        for (arm, &Arm { step, .. }) in node.arms.iter().enumerate() {
            if let Step::Back(action, back) = step {
                backs.push((index, arm, action, back));
            }
        }
    }
    let (index, arm, action, back) = rng.choice(backs)?;
    let mut nodes = nodes.to_vec();
    let node = &mut nodes[index];
    if rng.bool() {
        node.arms[arm].step = Step::Back(action, if rng.bool() { back - 1 } else { back + 1 });
    } else {
        let byte = *rng.choice(bytes).unwrap();
        take_out(node, byte);
        node.arms.push(Arm { bytes: toggled(ByteSet::default(), byte), step: Step::Back(action, back) });
    }
    Some(nodes)
}

/// Adds one of `others` to some node's letters, or takes one out. Gives nothing if no node has any.
pub(crate) fn letters(nodes: &[Node], others: &[char], rng: &mut Rng) -> Option<Vec<Node>> {
    let mut nodes = nodes.to_vec();
    let lists: Vec<_> =
        nodes.iter_mut().map(|node| &mut node.letters).filter(|list| !list.is_empty()).collect();
    let letters = rng.choice(lists)?;
    if rng.u8(..4) == 0 {
        letters.swap_remove(rng.usize(..letters.len()));
    } else {
        letters.push(*rng.choice(others)?);
    }
    Some(nodes)
}

/// Adds a byte to the blanks, or takes one out.
pub(crate) fn blanks(blanks: ByteSet, bytes: &[u8], rng: &mut Rng) -> ByteSet {
    let own: Vec<u8> = blanks.bytes().collect();
    let among = if own.is_empty() || rng.bool() { bytes } else { &own };
    toggled(blanks, *rng.choice(among).unwrap())
}

/// Leaves `byte` with neither a run nor an arm.
fn take_out(node: &mut Node, byte: u8) {
    let sets =
        node.arms.iter_mut().map(|arm| &mut arm.bytes).chain(node.run.as_mut().map(|run| &mut run.bytes));
    for set in sets.filter(|set| set.has(byte)) {
        *set = toggled(*set, byte);
    }
    node.arms.retain(|arm| arm.bytes.count() > 0);
    node.run.take_if(|run| run.bytes.count() == 0);
}

/// A start, and a ring of so many nodes that go round on the digits and never answer.
pub(crate) fn ring(length: usize) -> Vec<Node> {
    let digits = ByteSet::of(|byte| byte.is_ascii_digit());
    let node = |index: usize| Node {
        run: None,
        arms: vec![
            Arm { bytes: digits, step: Step::Byte(index % length + 1) },
            Arm { bytes: digits.complement(), step: Step::Stop(Action::DECLINE) },
        ],
        at_end: Action::DECLINE,
        letters: Vec::new(),
    };
    (0..=length).map(node).collect()
}
