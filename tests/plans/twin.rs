//! The check's plain twin: runs a shortcut on many texts, and compares each answer with the tables'.

use std::collections::BTreeSet;

use fastrand::Rng;
use lexgen_core::internal::shortcuts::{Action, ByteSet, Node, Step};
use lexgen_engine::{
    Cursor, Mode,
    blocks::{Plan, Role},
    scan_tables,
    shortcuts::{Judge, Pieces, char_end},
    tables::{Choice, Tables},
};

use crate::{blocks, random::Sample, texts};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Answer {
    pub(crate) action: Action,
    pub(crate) end: usize,
}

/// A place in one of the texts, and what the tables give there.
struct Case {
    text: usize,
    at: usize,
    answer: Answer,
}

pub(crate) struct Truth<'t> {
    tables: Tables<'t>,
    mode: Mode,
    texts: Vec<String>,
    cases: Vec<Case>,
}

impl<'t> Truth<'t> {
    /// The texts are each fragment and its beginnings before each symbol that the fragments have, and some longer
    /// ones.
    pub(crate) fn new(tables: Tables<'t>, mode: usize, sample: &Sample, rng: &mut Rng) -> Self {
        let fragments: BTreeSet<&String> = sample.fragments.iter().collect();
        let symbols: BTreeSet<char> = fragments.iter().flat_map(|fragment| fragment.chars()).collect();
        let mut truth = Self { tables, mode: Mode(mode as u8), texts: Vec::new(), cases: Vec::new() };
        for fragment in fragments.into_iter().filter(|fragment| !fragment.is_empty()) {
            truth.add(fragment.clone(), usize::MAX);
            for symbol in &symbols {
                truth.add(format!("{fragment}{symbol}{}", rng.choice(&sample.fragments).unwrap()), 1);
            }
            for (cut, _) in fragment.char_indices().skip(1).take(8) {
                for symbol in &symbols {
                    truth.add(format!("{}{symbol}", &fragment[..cut]), 1);
                }
            }
        }
        for _ in 0..10 {
            truth.add(texts::text(sample, rng, 60), usize::MAX);
        }
        truth
    }

    /// A text, to be tried at so many places from its start.
    fn add(&mut self, text: String, places: usize) {
        for (at, _) in text.char_indices().take(places) {
            self.cases.push(Case { text: self.texts.len(), at, answer: self.answer(text.as_bytes(), at) });
        }
        self.texts.push(text);
    }

    /// Every byte that the texts have, once.
    pub(crate) fn bytes(&self) -> Vec<u8> {
        let mut is_used = [false; 256];
        for case in &self.cases {
            is_used[usize::from(self.texts[case.text].as_bytes()[case.at])] = true;
        }
        (0..=255).filter(|&byte| is_used[usize::from(byte)]).collect()
    }

    fn answer(&self, text: &[u8], at: usize) -> Answer {
        let mut cursor = Cursor::new(false);
        // With a mode pushed, `otherwise(pop)` applies.
        cursor.push_mode(self.mode, 3);
        cursor.set_end(at);
        let action = scan_tables(&mut cursor, text, &self.tables);
        Answer { action, end: cursor.end() }
    }

    /// An action that leaves a choice is right if the run stops there, in a state with those choices.
    fn is_right(&self, case: &Case, given: Option<Answer>) -> bool {
        let Some(given) = given.filter(|given| given.action != Action::DECLINE) else { return true };
        let Some(list) = given.action.choices() else { return given == case.answer };
        let text = self.texts[case.text].as_bytes();
        let stop = self.tables.follow(text, self.tables.start(self.mode, text, case.at), case.at);
        let output = u32::from_le_bytes(self.tables.outputs.as_chunks().0[stop.state.0]);
        stop.at == given.end && stop.state < self.tables.accepting && output as usize == list * Choice::WORDS
    }

    fn first_wrong(&self, is_right: impl Fn(&Case, &[u8]) -> bool) -> Option<String> {
        let case = self.cases.iter().find(|case| !is_right(case, self.texts[case.text].as_bytes()))?;
        Some(format!("{:?} at {}", self.texts[case.text], case.at))
    }

    /// A text on which the code is wrong, with this plan to name its words.
    pub(crate) fn against_direct(&self, nodes: &[Node], plan: &[u8]) -> Option<String> {
        let pieces = Pieces::read(plan).map(|pieces| (Judge::new(pieces), pieces.word));
        self.first_wrong(|case, text| {
            let word = pieces.as_ref().and_then(|(judge, inside)| piece(judge, text, case.at, inside));
            let is_right =
                |passes: bool| self.is_right(case, direct(nodes, &self.tables, text, case.at, passes, word));
            is_right(false) && is_right(true)
        })
    }

    /// A text on which one of these bytes cannot be dropped.
    pub(crate) fn against_blanks(&self, blanks: ByteSet) -> Option<String> {
        self.first_wrong(|case, text| !blanks.has(text[case.at]) || self.is_blank(text, case.at))
    }

    /// A text on which the plan is wrong.
    pub(crate) fn against_pieces(&self, plan: &[u8]) -> Option<String> {
        let pieces = Pieces::read(plan)?;
        let judge = Judge::new(pieces);
        self.first_wrong(|case, text| {
            let at = case.at;
            let is_right = |inside: &[[u8; 2]]| self.is_right(case, piece(&judge, text, at, inside));
            let runs = [(pieces.word, pieces.word), (pieces.sign, pieces.sign), (pieces.lead, pieces.tail)];
            if let Some((_, inside)) = runs.into_iter().find(|(firsts, _)| has(firsts, text[at])) {
                return is_right(inside);
            }
            if has(pieces.tail, text[at]) && !is_right(pieces.tail) {
                return false;
            }
            if has(pieces.blank, text[at]) {
                return self.is_blank(text, at);
            }
            is_right(if pieces.whole_chars && text[at] >= 0xC0 { &[[0x80, 0xBF]] } else { &[] })
        })
    }

    /// A text on which a plan for blocks is wrong.
    pub(crate) fn against_blocks(&self, plan: &[u8]) -> Option<String> {
        let plan = Plan::read(plan)?;
        let start = |text: &[u8]| self.tables.start(self.mode, text, text.len());
        let looks_behind = (0..0x80).any(|byte| start(&[byte]) != start(&[]));
        self.first_wrong(|case, text| {
            if plan.has(blocks::class(&plan, text[case.at]), Role::Blank) {
                return self.is_blank(text, case.at);
            }
            // Where it does not matter what came before, the start of a text stands for any place.
            let is_named = if case.at == 0 { !looks_behind } else { blocks::may_begin(&plan, text, case.at) };
            !is_named || self.is_right(case, blocks::piece(&plan, text, case.at))
        })
    }

    fn is_blank(&self, text: &[u8], at: usize) -> bool {
        self.after_skips(text, at) == self.after_skips(text, at + 1)
    }

    fn after_skips(&self, text: &[u8], mut at: usize) -> usize {
        while let Answer { action: Action::SKIP, end } = self.answer(text, at) {
            at = end;
        }
        at
    }
}

fn has(ranges: &[[u8; 2]], byte: u8) -> bool {
    ranges.iter().any(|&[low, high]| low <= byte && byte <= high)
}

fn piece(judge: &Judge<'_>, text: &[u8], at: usize, inside: &[[u8; 2]]) -> Option<Answer> {
    let end = (at + 1..text.len()).find(|&end| !has(inside, text[end]))?;
    let front = text[at..end].iter().take(8).rfold(0, |front, &byte| front << 8 | u64::from(byte));
    let entry = judge.entry(text[at], front, (end - at - 1).min(63));
    Some(Answer { action: judge.action(judge.verdict(entry, text[end])).unwrap_or(Action::DECLINE), end })
}

/// Gives nothing if none of the node's letters is at `at`.
fn letters_end(node: &Node, tables: &Tables<'_>, text: &[u8], at: usize) -> Option<usize> {
    let is_letter = |other: char| {
        let is_alike = |&letter: &char| tables.column_of(letter).0 == tables.column_of(other).0;
        !other.is_ascii() && node.letters.iter().any(is_alike)
    };
    let after = str::from_utf8(&text[at..]).unwrap().strip_prefix(is_letter)?.trim_start_matches(is_letter);
    Some(text.len() - after.len())
}

/// What a plan says of the word at `at`.
pub(crate) fn word(plan: &[u8], text: &[u8], at: usize) -> Option<Answer> {
    let pieces = Pieces::read(plan)?;
    piece(&Judge::new(pieces), text, at, pieces.word)
}

/// With `passes`, a run passes over every byte that it may. `word` is what the pieces say of a word at `at`.
pub(crate) fn direct(
    nodes: &[Node],
    tables: &Tables<'_>,
    text: &[u8],
    mut at: usize,
    passes: bool,
    word: Option<Answer>,
) -> Option<Answer> {
    let mut node = &nodes[0];
    let answer = loop {
        while let (Some(run), Some(&byte)) = (node.run, text.get(at)) {
            let may_pass = run.only_before.zip(text.get(at + 1)).is_some_and(|(set, &next)| !set.has(next));
            if !(run.bytes.has(byte) || passes && may_pass) {
                break;
            }
            at += 1;
        }
        let Some(&byte) = text.get(at) else { break Answer { action: node.at_end, end: at } };
        match node.arms.iter().find(|arm| arm.bytes.has(byte)).unwrap().step {
            Step::Byte(next) => (node, at) = (&nodes[next], at + 1),
            Step::Char(next) => (node, at) = (&nodes[next], char_end(text, at)),
            Step::Letters(next) => (node, at) = (&nodes[next], letters_end(node, tables, text, at)?),
            Step::Stop(action) => break Answer { action, end: at },
            Step::Last(action) => break Answer { action, end: at + 1 },
            Step::LastChar(action) => break Answer { action, end: char_end(text, at) },
            Step::Back(action, back) => break Answer { action, end: at.wrapping_sub(back.into()) },
            Step::Word => break word?,
            Step::WordOrLetters(next) => match word? {
                Answer { action: Action::DECLINE, end } => {
                    (node, at) = (&nodes[next], letters_end(node, tables, text, end)?);
                }
                named => break named,
            },
        }
    };
    (answer.action != Action::DECLINE).then_some(answer)
}
