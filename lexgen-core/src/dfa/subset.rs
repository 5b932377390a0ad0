//! The subset construction, over several NFAs at once.
//!
//! A state is the positions just read, with the kind of the symbol read, on which assertions
//! depend. Positions stand in ascending order, except within an ordered NFA, where they stand in
//! order of preference and a match drops those after it. Its steps are counted against a limit.

use std::{
    collections::{HashMap, HashSet},
    ops::Range,
    sync::Arc,
};

use super::{
    automaton::{Dfa, Move, StateId},
    numbering::Numbering,
};
use crate::{
    nfa::{Edge, Nfa},
    pattern::{Alphabet, Contexts, Cost, Error, Kind, Kinds, Limits, Measure, Pattern, SymbolSet, Unit},
};

impl Dfa {
    /// The minimal automaton of the strings that `regex` matches in full, under the default limits.
    ///
    /// # Errors
    /// As [`Pattern::parse`] and [`Dfa::from_nfa`].
    pub fn from_regex(regex: &str) -> Result<Self, Error> {
        let limits = Limits::default();
        let nfa = Nfa::glushkov(&Pattern::parse(regex, &limits)?, &limits)?;
        Ok(Self::from_nfa(&nfa, &limits)?.minimize())
    }

    /// The subset construction.
    ///
    /// # Errors
    /// If it passes [`Limits::max_states`].
    pub fn from_nfa(nfa: &Nfa, limits: &Limits) -> Result<Self, Error> {
        Ok(Self::with_subsets(nfa, limits)?.0)
    }

    /// The subset construction, with the NFA states that make up each of its states.
    ///
    /// # Errors
    /// If it passes [`Limits::max_states`].
    pub fn with_subsets(nfa: &Nfa, limits: &Limits) -> Result<(Self, Vec<Vec<usize>>), Error> {
        let alphabet = alphabet_of(nfa.unit, &[nfa], &[]);
        let entry = Entry { running: vec![0], before: Kind::Edge };
        let Subsets { mut dfa, matches, members, .. } =
            determinize(&alphabet, &[nfa], &[entry], limits).map_err(|blame| blame.error)?;
        for output in &mut dfa.outputs {
            *output = matches[*output as usize].iter().any(|found| found.next.has(Kind::Edge)).into();
        }
        Ok((dfa, members.iter().map(|set| set.iter().map(|&state| state as usize).collect()).collect()))
    }
}

/// What a start state is made of.
pub(crate) struct Entry {
    /// The indices of the NFAs that run from it.
    pub(crate) running: Vec<usize>,
    pub(crate) before: Kind,
}

/// An NFA that matches at a state, provided the next symbol is of one of these kinds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Match {
    pub(crate) nfa: usize,
    pub(crate) next: Kinds,
}

#[derive(Clone, Debug)]
pub(crate) struct Subsets {
    /// Its outputs index `matches`.
    pub(crate) dfa: Dfa,
    /// The distinct lists of matches, each sorted by NFA. The first is empty.
    pub(crate) matches: Vec<Vec<Match>>,
    /// The positions of each state, numbered through all the NFAs.
    pub(crate) members: Vec<Vec<u32>>,
    pub(crate) cost: Cost,
}

impl Subsets {
    /// Whether the NFA with this index matches at `state`, before a symbol of kind `next`.
    pub(crate) fn has_match(&self, nfa: usize, state: StateId, next: Kind) -> bool {
        let list = &self.matches[self.dfa.output(state) as usize];
        list.iter().any(|found| found.nfa == nfa && found.next.has(next))
    }
}

/// The limit that a construction passed, and the NFA most to blame.
#[derive(Clone, Debug)]
pub(crate) struct Blame {
    pub(crate) error: Error,
    pub(crate) nfa: usize,
    pub(crate) growth: Growth,
}

/// How the NFA most to blame makes the automaton grow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Growth {
    /// It takes many more different subsets than it has positions, or very large ones.
    OverlapsItself,
    /// It has many positions.
    Long,
    /// Its part is small: the size comes from the number of NFAs.
    Shared,
}

/// The classes that the NFAs, and these other assertions, tell apart.
pub(crate) fn alphabet_of(unit: Unit, nfas: &[&Nfa], others: &[Contexts]) -> Arc<Alphabet> {
    let assertions = [&assertions_of(nfas), others].concat();
    Arc::new(Alphabet::new(unit, nfas.iter().flat_map(|nfa| &nfa.sets), &assertions))
}

/// For each kind, the kind that stands for it: `Other`, unless an assertion of the NFAs singles it out.
pub(crate) fn stand_ins(nfas: &[&Nfa]) -> [Kind; Kind::COUNT] {
    let assertions = assertions_of(nfas);
    let is_singled_out = |kind: Kind| assertions.iter().any(|assertion| assertion.singles_out(kind));
    Kind::ALL.map(|kind| if is_singled_out(kind) { kind } else { Kind::Other })
}

/// The distinct assertions on their edges.
fn assertions_of(nfas: &[&Nfa]) -> Vec<Contexts> {
    let mut assertions = Vec::new();
    for nfa in nfas {
        for edge in nfa.edges.iter().flatten() {
            if edge.when.0 != Contexts::ALWAYS.0 && !assertions.contains(&edge.when) {
                assertions.push(edge.when);
            }
        }
    }
    assertions
}

/// Each entry becomes a start state.
pub(crate) fn determinize(
    alphabet: &Arc<Alphabet>,
    nfas: &[&Nfa],
    entries: &[Entry],
    limits: &Limits,
) -> Result<Subsets, Blame> {
    let mut builder = Builder::new(alphabet, nfas);
    let mut dfa = Dfa::empty(alphabet, Vec::new());
    for entry in entries {
        let initial: Vec<u32> = entry.running.iter().map(|&nfa| builder.offsets[nfa]).collect();
        dfa.starts.push(builder.state(&initial, entry.before));
    }
    let mut matches = Numbering::starting_with(Vec::new());
    while dfa.state_count() < builder.members.len() {
        limits.check_states(builder.members.len()).map_err(|error| builder.blame(error))?;
        limits.check(Measure::Steps, builder.work).map_err(|error| builder.blame(error))?;
        let found = builder.expand(&mut dfa);
        dfa.end_state(matches.number(found));
    }
    let cost = Cost { states: dfa.state_count(), steps: builder.work, bytes: 0 };
    Ok(Subsets { dfa, matches: matches.values, members: builder.members, cost })
}

#[derive(Clone, Copy)]
struct Position {
    nfa: usize,
    /// Its index in `Builder::labels`. That of an initial state, which no edge enters, is never read.
    label: usize,
}

/// Classes in a row, whose symbols the assertions all treat as this kind.
#[derive(Clone)]
struct Run {
    classes: Range<u32>,
    kind: Kind,
}

/// Some classes on which the state being expanded can enter a position.
struct Step {
    classes: Range<u32>,
    position: u32,
}

struct Builder<'n> {
    alphabet: &'n Alphabet,
    nfas: &'n [&'n Nfa],
    /// The number of each NFA's initial state.
    offsets: Vec<u32>,
    positions: Vec<Position>,
    labels: Vec<Vec<Run>>,
    stand_ins: [Kind; Kind::COUNT],
    members: Vec<Vec<u32>>,
    before: Vec<Kind>,
    /// The states so far, for each kind of symbol read.
    numbers: [HashMap<Vec<u32>, StateId>; Kind::COUNT],
    /// The same for states of one position, which are met most often and need no hashing.
    singles: Vec<[Option<StateId>; Kind::COUNT]>,
    /// Scratch space: the positions entered on each segment of the alphabet.
    buckets: Vec<Vec<u32>>,
    /// Scratch space: for each class that begins a segment, the segment's index.
    segment_at: Vec<Option<usize>>,
    seen: Vec<bool>,
    work: usize,
}

impl<'n> Builder<'n> {
    fn new(alphabet: &'n Alphabet, nfas: &'n [&'n Nfa]) -> Self {
        let stand_ins = stand_ins(nfas);
        let mut offsets = Vec::new();
        let mut positions = Vec::new();
        let mut sets = Numbering::new();
        for (index, nfa) in nfas.iter().enumerate() {
            let labels: Vec<u32> = nfa.sets.iter().map(|set| sets.number(set)).collect();
            offsets.push(positions.len() as u32);
            positions.push(Position { nfa: index, label: 0 });
            for &set in &nfa.labels {
                positions.push(Position { nfa: index, label: labels[set as usize] as usize });
            }
        }
        Self {
            alphabet,
            nfas,
            offsets,
            labels: sets.values.iter().map(|set| runs_of(set, alphabet, stand_ins)).collect(),
            stand_ins,
            members: Vec::new(),
            before: Vec::new(),
            numbers: Default::default(),
            singles: vec![[None; Kind::COUNT]; positions.len()],
            buckets: vec![Vec::new(); alphabet.len()],
            segment_at: vec![None; alphabet.len() + 1],
            seen: vec![false; positions.len()],
            work: 0,
            positions,
        }
    }

    fn state(&mut self, members: &[u32], before: Kind) -> Option<StateId> {
        let before = self.stand_ins[before as usize];
        let fresh = StateId(self.members.len() as u32);
        let state = match members {
            [] => return None,
            [only] => *self.singles[*only as usize][before as usize].get_or_insert(fresh),
            _ => *self.numbers[before as usize].entry(members.to_vec()).or_insert(fresh),
        };
        if state.0 == fresh.0 {
            self.members.push(members.to_vec());
            self.before.push(before);
        }
        Some(state)
    }

    /// Adds the moves of the next state of `dfa`, and gives what matches there.
    fn expand(&mut self, dfa: &mut Dfa) -> Vec<Match> {
        let mut found: Vec<Match> = Vec::new();
        let mut steps = Vec::new();
        for after in Kind::ALL {
            if self.stand_ins[after as usize] as u8 != after as u8 {
                continue;
            }
            for position in self.successors(dfa.state_count(), after, &mut found) {
                for run in &self.labels[self.positions[position as usize].label] {
                    if run.kind as u8 == after as u8 {
                        steps.push(Step { classes: run.classes.start..run.classes.end, position });
                    }
                }
            }
        }
        self.add_moves(&steps, dfa);
        found.sort_by_key(|found| found.nfa);
        let mut merged: Vec<Match> = Vec::new();
        for found in found {
            match merged.last_mut() {
                Some(last) if last.nfa == found.nfa => last.next.0 |= found.next.0,
                _ => merged.push(found),
            }
        }
        merged
    }

    /// Cuts the alphabet into segments at both ends of every step, and makes a move for each.
    fn add_moves(&mut self, steps: &[Step], dfa: &mut Dfa) {
        let mut cuts: Vec<u32> = Vec::new();
        for step in steps {
            for cut in [step.classes.start, step.classes.end] {
                if self.segment_at[cut as usize].is_none() {
                    self.segment_at[cut as usize] = Some(0);
                    cuts.push(cut);
                }
            }
        }
        cuts.sort_unstable();
        for (segment, &cut) in cuts.iter().enumerate() {
            self.segment_at[cut as usize] = Some(segment);
        }
        let mut buckets = std::mem::take(&mut self.buckets);
        for step in steps {
            let mut segment = self.segment_at[step.classes.start as usize].unwrap_or_default();
            while cuts[segment] < step.classes.end {
                buckets[segment].push(step.position);
                segment += 1;
                self.work += 1;
            }
        }
        for (ends, bucket) in cuts.windows(2).zip(&mut buckets) {
            if let Some(to) = self.state(bucket, self.alphabet.kinds[ends[0] as usize]) {
                dfa.add_move(Move { first: ends[0], last: ends[1] - 1, to });
            }
            bucket.clear();
        }
        self.buckets = buckets;
        self.work += 4 * cuts.len();
        for cut in cuts {
            self.segment_at[cut as usize] = None;
        }
    }

    /// The positions that may read a symbol of kind `after` next. Matches are added to `found`.
    fn successors(&mut self, state: usize, after: Kind, found: &mut Vec<Match>) -> Vec<u32> {
        let context = Contexts::only(self.before[state], after).0;
        let mut next = Vec::new();
        // The ordered NFA that has just matched, whose later choices are dropped.
        let mut finished = None;
        for &member in &self.members[state] {
            let index = self.positions[member as usize].nfa;
            let nfa = self.nfas[index];
            let offset = self.offsets[index];
            let edges = &nfa.edges[(member - offset) as usize];
            self.work += edges.len();
            for edge in edges {
                if edge.when.0 & context == 0 || matches!(finished, Some(nfa) if nfa == index) {
                    continue;
                }
                if edge.to == Edge::END {
                    found.push(Match { nfa: index, next: self.kinds_standing_as(after) });
                    if nfa.ordered {
                        finished = Some(index);
                    }
                } else if !self.seen[(offset + edge.to) as usize] {
                    self.seen[(offset + edge.to) as usize] = true;
                    next.push(offset + edge.to);
                }
            }
        }
        for &position in &next {
            self.seen[position as usize] = false;
        }
        if !next.is_sorted() {
            self.work += 8 * next.len();
            next.sort_by_key(|&position| {
                let nfa = self.positions[position as usize].nfa;
                if self.nfas[nfa].ordered { self.offsets[nfa] } else { position }
            });
        }
        next
    }

    fn kinds_standing_as(&self, stand_in: Kind) -> Kinds {
        let kinds = Kind::ALL.into_iter().filter(|&kind| self.stand_ins[kind as usize] == stand_in);
        Kinds(kinds.fold(0, |bits, kind| bits | Kinds::only(kind).0))
    }

    /// Looks at the latest states for the NFA with the most to keep track of.
    fn blame(&self, error: Error) -> Blame {
        const SAMPLE: usize = 2000;
        let mut shares: Vec<HashSet<&[u32]>> = vec![HashSet::new(); self.nfas.len()];
        let owner = |position: &u32| self.positions[*position as usize].nfa;
        for members in self.members.iter().rev().take(SAMPLE) {
            for share in members.chunk_by(|a, b| owner(a) == owner(b)) {
                shares[owner(&share[0])].insert(share);
            }
        }
        let load = |nfa: usize| shares[nfa].iter().map(|share| share.len()).sum::<usize>();
        let nfa = (0..self.nfas.len()).max_by_key(|&nfa| load(nfa)).unwrap_or(0);
        let growth = if 10 * load(nfa) < self.members.len().min(SAMPLE) {
            Growth::Shared
        } else if load(nfa) > 2 * shares[nfa].len() {
            Growth::OverlapsItself
        } else {
            Growth::Long
        };
        Blame { error, nfa, growth }
    }
}

fn runs_of(set: &SymbolSet, alphabet: &Alphabet, stand_ins: [Kind; Kind::COUNT]) -> Vec<Run> {
    let mut runs: Vec<Run> = Vec::new();
    for class in alphabet.classes_in(set) {
        let kind = stand_ins[alphabet.kinds[class] as usize];
        let class = class as u32;
        match runs.last_mut() {
            Some(run) if run.classes.end == class && run.kind == kind => run.classes.end += 1,
            _ => runs.push(Run { classes: class..class + 1, kind }),
        }
    }
    runs
}
