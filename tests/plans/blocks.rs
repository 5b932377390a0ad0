//! A plan for blocks, run a byte at a time with a search for its keys, and small random changes to one.

use fastrand::Rng;
use lexgen_engine::{
    Action,
    blocks::{Keys, Label, Numbers, Outcome, Pairs, Phase, Plan},
    packed::u16_at,
};

use crate::twin::Answer;

pub(crate) fn class(plan: &Plan<'_>, byte: u8) -> u8 {
    plan.classes.get(usize::from(byte)).copied().unwrap_or(0)
}

/// Whether the byte before `at` lets a piece begin there.
pub(crate) fn may_begin(plan: &Plan<'_>, text: &[u8], at: usize) -> bool {
    let (before, first) = (class(plan, text[at - 1]), class(plan, text[at]));
    !plan.joins.has(before, first) && !plan.hard.has(before, first)
}

/// The piece at `at`, unless it is hard, has no action or reaches the end of the text.
pub(crate) fn piece(plan: &Plan<'_>, text: &[u8], at: usize) -> Option<Answer> {
    let mut classes = vec![class(plan, text[at])];
    let mut place = plan.begin(classes[0]);
    loop {
        let next = class(plan, *text.get(at + classes.len())?);
        match plan.step(place, next) {
            Outcome::Joined(onward) => place = onward,
            Outcome::Cut => break,
            Outcome::Hard => return None,
        }
        classes.push(next);
    }
    let label =
        plan.numbers.fraction.filter(|_| place.phase == Phase::Fraction).unwrap_or(name(plan, &classes));
    let chosen = label.choice().map(|choice| Action(u16_at(plan.choices, choice) as u32));
    Some(Answer { action: chosen.or(label.action())?, end: at + classes.len() })
}

fn name(plan: &Plan<'_>, classes: &[u8]) -> Label {
    let Keys { width, lengths, labels, columns, .. } = plan.keys;
    let is_its_key = |&slot: &usize| {
        let stored = (0..width).map(|column| columns[column * lengths.len() + slot]);
        usize::from(lengths[slot]) == classes.len().min(width + 1)
            && stored.zip(classes).all(|(a, &b)| a == b)
    };
    let by_first = if classes.len() == 1 { plan.singles } else { plan.others };
    Label((0..lengths.len()).find(is_its_key).map_or(by_first[usize::from(classes[0])], |slot| labels[slot]))
}

/// The change is aimed at `bytes`, which are those that the texts have.
pub(crate) fn damaged(stored: &[u8], bytes: &[u8], rng: &mut Rng) -> Vec<u8> {
    let plan = Plan::read(stored).unwrap();
    let Plan { roles, joins, hard, singles, others, keys, mut numbers, .. } = plan;
    let mut tables =
        [roles, joins.left, joins.right, hard.left, hard.right, singles, others].map(<[u8]>::to_vec);
    let mut classes = *plan.classes;
    let mut labels = keys.labels.to_vec();
    let mut lengths = keys.lengths.to_vec();
    let byte = *rng.choice(bytes).unwrap();
    let target = usize::from(class(&plan, byte));
    let label = *rng.choice(&[0, 1, 2, 3, 4, Label::SKIP.0, Label::ERROR.0, Label::UNKNOWN.0]).unwrap();
    let slot = rng.choice((0..lengths.len()).filter(|&slot| lengths[slot] != 0).collect::<Vec<_>>());
    match (rng.usize(..13), slot) {
        (table @ 0..5, _) => tables[table][target] ^= 1 << rng.u8(..8),
        (table @ 5..7, _) => tables[table][target] = label,
        (7, _) => tables[3][target] = 0,
        (8, Some(slot)) => labels[slot] = label,
        (9, Some(slot)) => lengths[slot] = 0,
        (10, _) => numbers = Numbers { are_words: !numbers.are_words, ..numbers },
        (11, _) => numbers.fraction = numbers.fraction.xor(Some(Label(label))),
        _ => classes[usize::from(byte % 128)] = class(&plan, *rng.choice(bytes).unwrap()),
    }
    let [roles, join_left, join_right, hard_left, hard_right, singles, others] = &tables;
    let mut damaged = Vec::new();
    Plan {
        classes: &classes,
        roles,
        joins: Pairs { left: join_left, right: join_right },
        hard: Pairs { left: hard_left, right: hard_right },
        singles,
        others,
        keys: Keys { labels: &labels, lengths: &lengths, ..keys },
        numbers,
        ..plan
    }
    .write(&mut damaged);
    damaged
}
