//! A plan's tables while it is being made, and their stored form.

use lexgen_engine::{
    Action,
    blocks::{Label, Numbers, Pairs, Plan, Role},
};

use super::{
    buckets::{PairTables, Rows},
    classes::{ClassSet, MOST, NOT_ASCII},
    guess::Guess,
    keys::HashTable,
    labels::Labels,
    walk::Exits,
};
use crate::lexer::tables::packed::packed;

pub(super) struct Draft<'g> {
    guess: &'g Guess,
    /// The size of a table by class.
    size: usize,
    roles: [u8; MOST],
    joins: PairTables,
    hard: PairTables,
}

/// The hard pairs that need no walk to find.
fn openers(guess: &Guess) -> Rows {
    let mut rows = Rows::NONE;
    rows.add_all(guess.openers.union(ClassSet::only(NOT_ASCII)), guess.classes.all());
    rows
}

impl<'g> Draft<'g> {
    pub(super) fn new(guess: &'g Guess) -> Self {
        let mut draft = Self {
            guess,
            size: guess.classes.samples.len().next_multiple_of(64),
            roles: [0; MOST],
            joins: PairTables::new(&guess.joins(), guess.common()),
            hard: PairTables::new(&openers(guess), guess.common()),
        };
        draft.give(Role::Blank, guess.blank);
        draft.give(Role::Word, guess.word);
        draft.give(Role::Digit, guess.digit);
        draft.give(Role::Exit, guess.word.union(guess.odd));
        draft.give(Role::Odd, guess.odd);
        draft.give(Role::Lead, guess.lead);
        draft.give(Role::Tail, guess.tail);
        draft.give(Role::Quotable, guess.quotable);
        draft
    }

    fn give(&mut self, role: Role, classes: ClassSet) {
        for class in classes.members() {
            self.roles[usize::from(class)] |= role as u8;
        }
    }

    /// Makes each of the exits hard. No piece comes of that which was none before, so a walk stays true.
    pub(super) fn add(&mut self, exits: &Exits) {
        self.give(Role::Exit, exits.of_numbers);
        let mut rows = openers(self.guess);
        for class in self.guess.classes.all().members() {
            rows.add(class, exits.of_others.after(class));
        }
        self.hard = PairTables::new(&rows, self.guess.common());
    }

    /// A plan that can cut, and not name.
    pub(super) fn plan(&self) -> Plan<'_> {
        Plan {
            classes: &self.guess.classes.of_bytes,
            roles: &self.roles[..self.size],
            joins: self.joins.pairs(self.size),
            hard: self.hard.pairs(self.size),
            quotes: &self.guess.quotes,
            numbers: self.guess.numbers,
            has_tails: self.guess.lead != ClassSet::NONE,
            ..Plan::NONE
        }
    }

    /// The whole plan, with its classes numbered as the hash of its keys needs. Gives nothing if there is no such hash.
    pub(super) fn stored(&self, labels: &Labels) -> Option<Vec<u8>> {
        let table = HashTable::new(&labels.keys, self.size)?;
        let number = |class: u8| table.numbers[usize::from(class)];
        let moved = |entries: &[u8]| {
            let mut moved = vec![0; self.size];
            for (&entry, &number) in entries.iter().zip(&table.numbers) {
                moved[usize::from(number)] = entry;
            }
            moved
        };
        let plan = self.plan();
        let space = self.guess.classes.of(b' ');
        let mut stored = Vec::new();
        Plan {
            classes: &plan.classes.map(number),
            roles: &moved(plan.roles),
            joins: Pairs { left: &moved(plan.joins.left), right: &moved(plan.joins.right) },
            hard: Pairs { left: &moved(plan.hard.left), right: &moved(plan.hard.right) },
            quotes: &plan.quotes.iter().copied().map(number).collect::<Vec<u8>>(),
            numbers: Numbers { fraction: labels.fraction, ..plan.numbers },
            skips_often: labels.singles[usize::from(space)] == Label::SKIP,
            singles: &moved(&labels.singles.map(|label| label.0)),
            others: &moved(&labels.others.map(|label| label.0)),
            keys: table.keys(),
            choices: &packed(&labels.choices, Action::to_bytes),
            ..plan
        }
        .write(&mut stored);
        Some(stored)
    }
}
