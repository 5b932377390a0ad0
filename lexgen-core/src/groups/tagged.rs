//! Builds the engine's tagged DFA for one group: the subset construction, with each subset in order of
//! preference. Where two threads enter one position they have the same future, so only the first is kept.

use std::collections::{HashMap, HashSet};

use lexgen_engine::groups::{Descent, Group, Marks, Tagged};

use crate::{
    alphabet::Alphabet,
    dfa::{numbering::Numbering, subset::alphabet_of},
    limits::{Error, Limit, Limits, Measure},
    nfa::{Edge, Nfa},
    packed::packed,
    pattern::{Unit, context::Kind},
};

#[derive(Clone, PartialEq, Eq, Hash)]
struct Threads {
    /// The NFA's states, most preferred first.
    positions: Vec<u32>,
    /// The kind of the symbol read last.
    before: Kind,
}

/// An edge that a thread can take.
struct Way {
    to: u32,
    descent: Descent,
}

/// The stored form of the automaton for an NFA whose edges are in order and carry the group's marks.
pub(super) fn build(nfa: &Nfa, skips_bom: bool, limits: &Limits) -> Result<Vec<u8>, Error> {
    let alphabet = alphabet_of(nfa.unit, &[nfa], &[]);
    let mut assertions = Vec::new();
    nfa.collect_assertions(&mut assertions);
    let mut states = Numbering::new();
    let mut starts = Vec::new();
    for kind in Kind::ALL {
        starts.push(states.number(Threads { positions: vec![0], before: kind.stand_in(&assertions) }));
    }
    let mut lists = Lists::default();
    let mut moves = Vec::new();
    let mut finals = Vec::new();
    let mut steps = 0;
    while let Some(threads) = states.values.get(finals.len() / Kind::COUNT).cloned() {
        if states.values.len() > limits.max_states {
            return Err(limits.passed(Limit::States));
        }
        let ways = Kind::ALL.map(|after| ways_on(nfa, &threads, after));
        for ways in &ways {
            finals.push(ways.iter().find(|way| way.to == Edge::END).map_or(0, |way| way.descent.to_word()));
        }
        for (&sample, &kind) in alphabet.samples.iter().zip(&alphabet.kinds) {
            let mut next = Threads { positions: Vec::new(), before: kind };
            let mut descents = Vec::new();
            for way in &ways[kind as usize] {
                if nfa.label(way.to as usize).is_some_and(|set| set.has(sample)) {
                    next.positions.push(way.to);
                    descents.push(way.descent);
                }
            }
            limits.check(Measure::Threads, descents.len())?;
            steps += 20 + 4 * ways[kind as usize].len();
            // A match never takes a move that leaves no thread, so it can lead anywhere.
            moves.push(if descents.is_empty() { 0 } else { states.number(next) });
            moves.push(lists.place(descents));
        }
        limits.check(Measure::Steps, steps)?;
    }
    let mut stored = Vec::new();
    Group::Tagged(Tagged {
        threads: states.values.iter().map(|threads| threads.positions.len()).max().unwrap_or(1),
        skips_bom,
        narrow: &narrow_classes(&alphabet),
        wide: &wide_classes(&alphabet),
        kinds: &packed(&alphabet.kinds, |kind| [kind as u8]),
        starts: &packed(&starts, u32::to_le_bytes),
        moves: &packed(&moves, u32::to_le_bytes),
        descents: &packed(&lists.words, u32::to_le_bytes),
        finals: &packed(&finals, u32::to_le_bytes),
    })
    .write(&mut stored);
    Ok(stored)
}

/// The first way into each position before a symbol of kind `after`, in order of preference.
fn ways_on(nfa: &Nfa, threads: &Threads, after: Kind) -> Vec<Way> {
    let mut entered = HashSet::new();
    let mut ways = Vec::new();
    for (parent, &position) in threads.positions.iter().enumerate() {
        for edge in &nfa.edges[position as usize] {
            if edge.when.has(threads.before, after) && entered.insert(edge.to) {
                ways.push(Way { to: edge.to, descent: Descent { parent, marks: edge.marks } });
            }
        }
    }
    ways
}

/// The distinct lists of descents, as the engine stores them.
#[derive(Default)]
struct Lists {
    places: HashMap<Vec<Descent>, u32>,
    words: Vec<u32>,
}

impl Lists {
    fn place(&mut self, descents: Vec<Descent>) -> u32 {
        let keeps = |(parent, descent): (usize, &Descent)| *descent == Descent { parent, marks: Marks::NONE };
        if descents.iter().enumerate().all(keeps) {
            return 0;
        }
        *self.places.entry(descents).or_insert_with_key(|descents| {
            // Place 0 means that nothing changes.
            self.words.resize(self.words.len().max(1), 0);
            let place = self.words.len() as u32;
            self.words.push(descents.len() as u32);
            self.words.extend(descents.iter().map(|descent| descent.to_word()));
            place
        })
    }
}

fn narrow_classes(alphabet: &Alphabet) -> Vec<u8> {
    let count = if alphabet.unit == Unit::Byte { 0x100 } else { 0x80 };
    (0..count).flat_map(|byte| (alphabet.class_of(byte) as u16).to_le_bytes()).collect()
}

fn wide_classes(alphabet: &Alphabet) -> Vec<u8> {
    let mut words = Vec::new();
    if alphabet.unit == Unit::Char {
        for (first, class) in alphabet.intervals(0x80, alphabet.unit.max()) {
            words.extend([first, class as u32]);
        }
    }
    packed(&words, u32::to_le_bytes)
}
