//! A rule that ends in a lazy repeat, and stops at the first place where its lookahead holds.
//!
//! It matches what a backtracking matcher would for the pattern followed by a lookahead. A state is a
//! list of threads in order of preference. A thread that could have stopped earlier stays in the list as
//! a run of the condition: if that run comes to hold, it has won, and the threads after it are dropped.
//! So a match stands if its own condition holds and the runs before it all fail, and the longest match
//! that stands is the backtracking matcher's.

use std::collections::HashMap;

use super::{
    condition::{Conditions, is_settled},
    verdict::ConditionId,
};
use crate::{
    dfa::{Dfa, Numbering, StateId, product::product},
    nfa::{Edge, Nfa},
    pattern::{Cost, Error, Kind, Kinds, Limits, Measure},
};

/// The automaton of one such rule.
pub(super) struct LazyEnd {
    /// Its outputs index `stops`.
    pub(super) dfa: Dfa,
    /// The first is empty.
    pub(super) stops: Vec<Vec<Stop>>,
    pub(super) conditions: Vec<Dfa>,
    pub(super) cost: Cost,
}

/// A match before a symbol of one of these kinds, if the condition with this index holds.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Stop {
    pub(super) next: Kinds,
    pub(super) condition: usize,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Thread {
    Reading(u32),
    /// It has stopped, and the condition is in this state.
    Waiting(StateId),
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct Threads {
    list: Vec<Thread>,
    before: Kind,
}

/// `nfa` has its edges in order of preference, and `condition` is minimal.
pub(super) fn build(nfa: &Nfa, condition: &Dfa, limits: &Limits) -> Result<LazyEnd, Error> {
    let alphabet = &condition.alphabet;
    let mut builder = Builder {
        nfa,
        condition,
        limits,
        conditions: Conditions::default(),
        known: HashMap::new(),
        cost: Cost::default(),
        kept_states: 0,
    };
    let mut states = Numbering::new();
    let starts =
        Kind::ALL.map(|before| Some(states.state(Threads { list: vec![Thread::Reading(0)], before })));
    let mut dfa = Dfa::empty(alphabet, starts.to_vec());
    let mut stops = Numbering::starting_with(Vec::new());
    let mut steps = 0;
    while let Some(threads) = states.values.get(dfa.state_count()).cloned() {
        limits.check_states(states.values.len())?;
        steps += alphabet.len() * (4 + threads.list.len().pow(2));
        limits.check(Measure::Steps, steps)?;
        builder.spend(Cost { states: 1, steps: builder.steps_of(&threads), bytes: 0 })?;
        for (class, &kind) in alphabet.kinds.iter().enumerate() {
            let list = builder.step(&threads, class);
            if !list.is_empty() {
                dfa.add_step(class, states.state(Threads { list, before: kind }));
            }
        }
        dfa.end_state(stops.number(builder.stops(&threads)?));
    }
    Ok(LazyEnd {
        dfa: dfa.minimize(),
        stops: stops.values,
        conditions: builder.conditions.dfas,
        cost: builder.cost,
    })
}

struct Builder<'b> {
    nfa: &'b Nfa,
    condition: &'b Dfa,
    limits: &'b Limits,
    conditions: Conditions,
    /// The states of all the `conditions`.
    kept_states: usize,
    cost: Cost,
    /// For each list of runs that must fail, the index of the condition that says so.
    known: HashMap<Vec<StateId>, usize>,
}

impl Builder<'_> {
    /// One rule can make many conditions, so it is held to the lexer's totals as it goes.
    fn spend(&mut self, cost: Cost) -> Result<(), Error> {
        self.cost += cost;
        self.limits.check(Measure::TotalStates, self.cost.states)?;
        self.limits.check(Measure::TotalSteps, self.cost.steps)
    }

    /// What it takes to find the moves of a state.
    fn steps_of(&self, threads: &Threads) -> usize {
        let mut ways = 0;
        for thread in &threads.list {
            ways += match *thread {
                Thread::Reading(position) => self.nfa.edges[position as usize].len(),
                Thread::Waiting(_) => 1,
            };
        }
        self.condition.alphabet.len() * (12 + 4 * ways + threads.list.len().pow(2) / 4)
    }

    /// The threads after a symbol of `class`.
    fn step(&self, threads: &Threads, class: usize) -> Vec<Thread> {
        let alphabet = &self.condition.alphabet;
        let wait = |state: Option<StateId>| self.condition.step(state?, class).map(Thread::Waiting);
        let mut moved = Vec::new();
        for &thread in &threads.list {
            match thread {
                Thread::Waiting(state) => moved.extend(wait(Some(state))),
                Thread::Reading(position) => {
                    for edge in self.edges(position, threads.before, alphabet.kinds[class]) {
                        if edge.to == Edge::END {
                            moved.extend(wait(self.condition.starts[threads.before as usize]));
                        } else if self.nfa.enters(edge.to, alphabet.samples[class]) {
                            moved.push(Thread::Reading(edge.to));
                        }
                    }
                }
            }
        }
        let has_won =
            |thread: &Thread| matches!(thread, Thread::Waiting(state) if is_settled(self.condition, *state));
        let mut list = Vec::new();
        for thread in moved.into_iter().take_while(|thread| !has_won(thread)) {
            if !list.contains(&thread) {
                list.push(thread);
            }
        }
        // A run matters only to the threads after it.
        while let Some(Thread::Waiting(_)) = list.last() {
            list.pop();
        }
        list
    }

    fn edges(&self, position: u32, before: Kind, after: Kind) -> impl Iterator<Item = &Edge> {
        self.nfa.edges[position as usize].iter().filter(move |edge| edge.when.has(before, after))
    }

    fn stops(&mut self, threads: &Threads) -> Result<Vec<Stop>, Error> {
        let mut stops: Vec<Stop> = Vec::new();
        for after in Kind::ALL {
            let can_stop = |thread: &Thread| match *thread {
                Thread::Reading(position) => {
                    self.edges(position, threads.before, after).any(|edge| edge.to == Edge::END)
                }
                Thread::Waiting(_) => false,
            };
            let Some(first) = threads.list.iter().position(can_stop) else { continue };
            let mut rivals = Vec::new();
            for &thread in &threads.list[..first] {
                if let Thread::Waiting(state) = thread {
                    rivals.push(state);
                }
            }
            let condition = self.condition_against(rivals)?;
            match stops.iter_mut().find(|stop| stop.condition == condition) {
                Some(stop) => stop.next.0 |= Kinds::only(after).0,
                None => stops.push(Stop { next: Kinds::only(after), condition }),
            }
        }
        Ok(stops)
    }

    /// The condition that holds from its start, and fails from each of the `rivals`.
    fn condition_against(&mut self, mut rivals: Vec<StateId>) -> Result<usize, Error> {
        rivals.sort_unstable();
        if let Some(&index) = self.known.get(&rivals) {
            return Ok(index);
        }
        let mut both = self.condition.clone();
        for &rival in &rivals {
            let mut from_rival = self.condition.clone();
            from_rival.starts.fill(Some(rival));
            let pairs = product(&both, &from_rival, |own, rival| own && !rival, self.limits)?;
            self.spend(Cost::steps(pairs.steps()))?;
            both = pairs.minimize();
        }
        let states = both.state_count();
        let count_before = self.conditions.dfas.len();
        let ConditionId(index) = self.conditions.add(both);
        if index == count_before {
            self.kept_states += states;
            // Without rivals it is the rule's own condition, which is counted already.
            let new_states = if rivals.is_empty() { 0 } else { states };
            self.spend(Cost { states: new_states, steps: 10 * states, bytes: 0 })?;
        }
        let uses = self.known.len() + self.condition.alphabet.len();
        self.limits.check(Measure::Steps, self.kept_states.saturating_mul(uses))?;
        self.known.insert(rivals, index);
        Ok(index)
    }
}
