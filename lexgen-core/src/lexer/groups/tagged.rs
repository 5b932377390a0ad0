//! Builds the engine's tagged DFA for one group: the subset construction, with each subset in order of
//! preference. Where two threads enter one position they have the same future, so only the first is kept.

use std::collections::HashMap;

use lexgen_engine::groups::{Descent, Group, Marks, Tagged};

use crate::{
    dfa::{Numbering, subset},
    lexer::tables::packed::packed,
    nfa::{Edge, Nfa},
    pattern::{Alphabet, Contexts, Cost, Error, Kind, Limits, Measure, Unit},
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
/// Its states and steps are added to `cost`.
pub(super) fn build(nfa: &Nfa, skips_bom: bool, limits: &Limits, cost: &mut Cost) -> Result<Vec<u8>, Error> {
    let alphabet = subset::alphabet_of(nfa.unit, &[nfa], &[]);
    let mut states = Numbering::new();
    let stand_ins = subset::stand_ins(&[nfa]);
    let starts = stand_ins.map(|before| states.number(Threads { positions: vec![0], before }));
    let mut is_entered = vec![false; nfa.state_count()];
    let mut lists = Lists::default();
    let mut moves = Vec::new();
    let mut finals = Vec::new();
    let mut steps = 0;
    let steps_before = cost.steps;
    while let Some(threads) = states.values.get(finals.len() / Kind::COUNT).cloned() {
        limits.check_states(states.values.len())?;
        cost.states += 1;
        let mut ways: [Vec<Way>; Kind::COUNT] = Default::default();
        for after in Kind::ALL {
            if stand_ins[after as usize] == after {
                ways[after as usize] = ways_on(nfa, &threads, after, &mut is_entered, cost);
            }
        }
        let ways = stand_ins.map(|after| &ways[after as usize]);
        for ways in ways {
            finals.push(ways.iter().find(|way| way.to == Edge::END).map_or(0, |way| way.descent.to_word()));
        }
        for (&sample, &kind) in alphabet.samples.iter().zip(&alphabet.kinds) {
            let mut next = Threads { positions: Vec::new(), before: kind };
            let mut descents = Vec::new();
            for way in ways[kind as usize] {
                if nfa.enters(way.to, sample) {
                    next.positions.push(way.to);
                    descents.push(way.descent);
                }
            }
            limits.check(Measure::Threads, descents.len())?;
            let more = 20 + 4 * ways[kind as usize].len();
            steps += more;
            cost.steps += 2 * more;
            // A match never takes a move that leaves no thread, so it can lead anywhere.
            moves.push(if descents.is_empty() { 0 } else { states.number(next) });
            moves.push(lists.place(descents));
        }
        limits.check(Measure::Steps, steps)?;
        limits.check(Measure::TotalSteps, cost.steps - steps_before)?;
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
/// `is_entered` is scratch space, in which the initial state, which no edge enters, stands for the end.
fn ways_on(nfa: &Nfa, threads: &Threads, after: Kind, is_entered: &mut [bool], cost: &mut Cost) -> Vec<Way> {
    let slot = |to: u32| if to == Edge::END { 0 } else { to as usize };
    let context = Contexts::only(threads.before, after).0;
    let mut ways = Vec::new();
    for (parent, &position) in threads.positions.iter().enumerate() {
        let edges = &nfa.edges[position as usize];
        cost.steps += edges.len();
        for edge in edges {
            if edge.when.0 & context != 0 && !is_entered[slot(edge.to)] {
                is_entered[slot(edge.to)] = true;
                ways.push(Way { to: edge.to, descent: Descent { parent, marks: edge.marks } });
            }
        }
    }
    for way in &ways {
        is_entered[slot(way.to)] = false;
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
