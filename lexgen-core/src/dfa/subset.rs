//! The subset construction, over several NFAs at once.
//!
//! A state is the positions just read, with the kind of the symbol read, on which assertions
//! depend. Positions stand in ascending order, except within an ordered NFA, where they stand in
//! order of preference and a match drops those after it. The cost is bounded by `max_work`.

use std::{
    collections::{HashMap, HashSet},
    sync::Arc,
};

use super::{Dfa, NONE, State};
use crate::{
    alphabet::Alphabet,
    limits::Limits,
    nfa::{END, Nfa},
    pattern::{
        SymbolSet, Unit,
        context::{Contexts, Kind, Kinds},
    },
};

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
}

/// The NFA most to blame for a construction that passed its limit.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Blame {
    pub(crate) nfa: usize,
    /// Whether it took many more different subsets than it has positions, or very large ones.
    pub(crate) overlaps_itself: bool,
}

pub(crate) fn alphabet_of(unit: Unit, nfas: &[&Nfa]) -> Arc<Alphabet> {
    Arc::new(Alphabet::new(unit, nfas.iter().flat_map(|nfa| &nfa.sets), &guards_of(nfas)))
}

fn guards_of(nfas: &[&Nfa]) -> Vec<Contexts> {
    let mut guards = Vec::new();
    nfas.iter().for_each(|nfa| nfa.collect_guards(&mut guards));
    guards
}

/// Each entry becomes a start state: the NFAs that run from it, and the kind of what precedes it.
pub(crate) fn determinize(
    alphabet: &Arc<Alphabet>,
    nfas: &[&Nfa],
    entries: &[(Vec<usize>, Kind)],
    limits: &Limits,
) -> Result<Subsets, Blame> {
    let mut builder = Builder::new(alphabet, nfas);
    let mut starts = Vec::new();
    for (running, before) in entries {
        let initial: Vec<u32> = running.iter().map(|&nfa| builder.offsets[nfa]).collect();
        starts.push(builder.state(&initial, *before));
    }
    let mut numbers: HashMap<Vec<Match>, u32> = HashMap::from([(Vec::new(), 0)]);
    let mut matches = vec![Vec::new()];
    let (mut moves, mut outputs) = (Vec::new(), Vec::new());
    while outputs.len() < builder.members.len() {
        if builder.members.len() > limits.max_states || builder.work > limits.max_work() {
            return Err(builder.blame());
        }
        let found = builder.expand(outputs.len(), &mut moves);
        outputs.push(*numbers.entry(found).or_insert_with_key(|found| {
            matches.push(found.clone());
            matches.len() as u32 - 1
        }));
    }
    let dfa = Dfa { alphabet: Arc::clone(alphabet), moves, outputs, starts };
    Ok(Subsets { dfa, matches, members: builder.members })
}

#[derive(Clone, Copy)]
struct Position {
    nfa: usize,
    /// Its index in `Builder::class_lists`.
    classes: usize,
}

struct Builder<'n> {
    alphabet: &'n Alphabet,
    nfas: &'n [&'n Nfa],
    /// The number of each NFA's initial state.
    offsets: Vec<u32>,
    positions: Vec<Position>,
    class_lists: Vec<Vec<usize>>,
    /// For each kind, the kind that stands for it: `Other`, unless an assertion singles it out.
    stand_ins: [Kind; Kind::COUNT],
    members: Vec<Vec<u32>>,
    before: Vec<Kind>,
    /// The states so far, for each kind of symbol read.
    numbers: [HashMap<Vec<u32>, State>; Kind::COUNT],
    /// The same for states of one position, which are met most often and need no hashing.
    singles: Vec<[State; Kind::COUNT]>,
    /// The successor's positions, for each class.
    buckets: Vec<Vec<u32>>,
    seen: Vec<bool>,
    work: usize,
}

impl<'n> Builder<'n> {
    fn new(alphabet: &'n Alphabet, nfas: &'n [&'n Nfa]) -> Self {
        let (mut offsets, mut positions) = (Vec::new(), Vec::new());
        let mut class_lists = vec![Vec::new()];
        let mut known: HashMap<&SymbolSet, usize> = HashMap::new();
        for (index, nfa) in nfas.iter().enumerate() {
            let list_of = |set: &'n SymbolSet| {
                *known.entry(set).or_insert_with(|| {
                    class_lists.push(alphabet.classes_in(set));
                    class_lists.len() - 1
                })
            };
            let lists: Vec<usize> = nfa.sets.iter().map(list_of).collect();
            offsets.push(positions.len() as u32);
            positions.push(Position { nfa: index, classes: 0 });
            positions
                .extend(nfa.labels.iter().map(|&set| Position { nfa: index, classes: lists[set as usize] }));
        }
        let guards = guards_of(nfas);
        Self {
            alphabet,
            nfas,
            offsets,
            class_lists,
            stand_ins: Kind::ALL
                .map(|kind| if guards.iter().any(|g| g.singles_out(kind)) { kind } else { Kind::Other }),
            members: Vec::new(),
            before: Vec::new(),
            numbers: Default::default(),
            singles: vec![[NONE; Kind::COUNT]; positions.len()],
            buckets: vec![Vec::new(); alphabet.len()],
            seen: vec![false; positions.len()],
            work: 0,
            positions,
        }
    }

    fn state(&mut self, members: &[u32], before: Kind) -> State {
        let before = self.stand_ins[before as usize];
        let slot = match members {
            [] => return NONE,
            [only] => &mut self.singles[*only as usize][before as usize],
            _ => self.numbers[before as usize].entry(members.to_vec()).or_insert(NONE),
        };
        if *slot == NONE {
            *slot = self.members.len() as State;
            self.members.push(members.to_vec());
            self.before.push(before);
        }
        *slot
    }

    /// Appends the state's row to `moves`, and gives what matches there.
    fn expand(&mut self, state: usize, moves: &mut Vec<State>) -> Vec<Match> {
        let mut found: Vec<Match> = Vec::new();
        let mut buckets = std::mem::take(&mut self.buckets);
        for after in Kind::ALL {
            if self.stand_ins[after as usize] as u8 != after as u8 {
                continue;
            }
            for position in self.successors(state, after, &mut found) {
                let classes = &self.class_lists[self.positions[position as usize].classes];
                self.work += classes.len();
                for &class in classes {
                    if self.stand_ins[self.alphabet.kinds[class] as usize] as u8 == after as u8 {
                        buckets[class].push(position);
                    }
                }
            }
        }
        for (bucket, &kind) in buckets.iter_mut().zip(&self.alphabet.kinds) {
            moves.push(self.state(bucket, kind));
            bucket.clear();
        }
        self.work += 2 * buckets.len();
        self.buckets = buckets;
        found.sort_by_key(|found| found.nfa);
        found.dedup_by(|next, kept| {
            kept.next.0 |= if next.nfa == kept.nfa { next.next.0 } else { 0 };
            next.nfa == kept.nfa
        });
        found
    }

    /// The positions that may read a symbol of kind `after` next. Matches are added to `found`.
    fn successors(&mut self, state: usize, after: Kind, found: &mut Vec<Match>) -> Vec<u32> {
        let context = Contexts::only(self.before[state], after).0;
        let mut next = Vec::new();
        let mut cut = usize::MAX;
        for &member in &self.members[state] {
            let index = self.positions[member as usize].nfa;
            let (nfa, offset) = (self.nfas[index], self.offsets[index]);
            let edges = &nfa.edges[(member - offset) as usize];
            self.work += edges.len();
            for edge in edges {
                if index == cut || edge.when.0 & context == 0 {
                    continue;
                }
                if edge.to == END {
                    let kinds = Kind::ALL.into_iter().filter(|&kind| self.stand_ins[kind as usize] == after);
                    found
                        .push(Match { nfa: index, next: Kinds(kinds.map(|kind| Kinds::only(kind).0).sum()) });
                    cut = if nfa.ordered { index } else { cut };
                } else if !std::mem::replace(&mut self.seen[(offset + edge.to) as usize], true) {
                    next.push(offset + edge.to);
                }
            }
        }
        next.iter().for_each(|&position| self.seen[position as usize] = false);
        if !next.is_sorted() {
            self.work += 8 * next.len();
            next.sort_by_key(|&position| {
                let nfa = self.positions[position as usize].nfa;
                if self.nfas[nfa].ordered { self.offsets[nfa] } else { position }
            });
        }
        next
    }

    /// Looks at the latest states for the NFA with the most to keep track of.
    fn blame(&self) -> Blame {
        let mut shares: Vec<HashSet<&[u32]>> = vec![HashSet::new(); self.nfas.len()];
        let owner = |position: &u32| self.positions[*position as usize].nfa;
        for members in self.members.iter().rev().take(2000) {
            for share in members.chunk_by(|a, b| owner(a) == owner(b)) {
                shares[owner(&share[0])].insert(share);
            }
        }
        let load = |nfa: usize| shares[nfa].iter().map(|share| share.len()).sum::<usize>();
        let nfa = (0..self.nfas.len()).max_by_key(|&nfa| load(nfa)).unwrap_or(0);
        Blame { nfa, overlaps_itself: load(nfa) > 2 * shares[nfa].len() }
    }
}
