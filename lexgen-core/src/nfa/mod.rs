//! Stage 2: a pattern as an automaton without ε-moves.
//!
//! State 0 is initial and every other state is a position of the pattern, entered only by reading
//! a symbol of that position's set. Assertions survive as conditions on the edges.

mod edge;
mod glushkov;
mod thompson;

pub(crate) use edge::Edge;

use crate::pattern::{Contexts, Error, Kind, Limits, Pattern, SymbolSet, Unit};

// How each kind of work compares with a step of the subset construction, in time or in memory.
const STEPS_PER_EDGE: usize = 20;
const STEPS_PER_CLOSURE_STEP: usize = 8;
const STEPS_PER_OPERATION: usize = 40;
const STEPS_PER_RANGE: usize = 10;

/// A position automaton: nondeterministic, without ε-moves, with state 0 initial.
#[derive(Clone, Debug)]
pub struct Nfa {
    pub(crate) unit: Unit,
    pub(crate) sets: Vec<SymbolSet>,
    /// For each state but the initial one, the index of its set.
    pub(crate) labels: Vec<u32>,
    pub(crate) edges: Vec<Vec<Edge>>,
    /// Whether edges stand in order of preference, so that a match cuts off all later choices.
    pub(crate) ordered: bool,
    /// What it took to build, as [`Cost`](crate::pattern::limits::Cost) counts steps.
    pub(crate) steps: usize,
}

impl Nfa {
    /// Glushkov's construction, from the pattern's nullable, first, last and follow sets.
    ///
    /// # Errors
    /// If the follow sets are too large for [`Limits::max_positions`].
    pub fn glushkov(pattern: &Pattern, limits: &Limits) -> Result<Self, Error> {
        let (edges, count) = glushkov::edges(pattern, limits)?;
        Ok(Self::with_edges(pattern, edges, STEPS_PER_EDGE * count))
    }

    /// Thompson's construction, followed by the removal of its ε-moves.
    ///
    /// # Errors
    /// If the ε-closures are too large for [`Limits::max_positions`].
    pub fn thompson(pattern: &Pattern, limits: &Limits) -> Result<Self, Error> {
        let (edges, closure_steps) = thompson::edges(pattern, limits)?;
        Ok(Self::with_edges(pattern, edges, STEPS_PER_CLOSURE_STEP * closure_steps))
    }

    /// The automaton whose longest match is the one that a backtracking matcher would find first.
    pub(crate) fn leftmost_first(pattern: &Pattern, limits: &Limits) -> Result<Self, Error> {
        Ok(Self { ordered: true, ..Self::thompson(pattern, limits)? })
    }

    /// Takes the empty string out of its language. No edge leads back to the initial state.
    pub(crate) fn forbid_empty_match(&mut self) {
        self.edges[0].retain(|edge| edge.to != Edge::END);
    }

    fn with_edges(pattern: &Pattern, edges: Vec<Vec<Edge>>, steps: usize) -> Self {
        Self {
            unit: pattern.unit,
            sets: pattern.sets.clone(),
            labels: pattern.ops.iter().filter_map(|op| op.set()).collect(),
            edges,
            ordered: false,
            steps: steps + STEPS_PER_OPERATION * pattern.ops.len(),
        }
    }

    /// The steps that Thompson's construction took before it gave this error.
    pub(crate) fn steps_of_refusal(error: &Error) -> usize {
        let Error::TooLarge { implied: Some(bound), .. } = error else { return 0 };
        bound.most.saturating_mul(STEPS_PER_CLOSURE_STEP)
    }

    /// The steps that it took beyond what its positions account for, which have a total of their own.
    pub(crate) fn extra_steps(&self) -> usize {
        self.steps.saturating_sub(self.state_count() * (4 * STEPS_PER_EDGE + 3 * STEPS_PER_OPERATION))
    }

    /// The steps that it takes to sort its sets into classes.
    pub(crate) fn steps_of_sets(&self) -> usize {
        self.sets.iter().map(|set| STEPS_PER_RANGE * set.ranges.len()).sum()
    }

    /// The number of states: one for each position, and the initial one.
    pub fn state_count(&self) -> usize {
        self.edges.len()
    }

    /// The symbols by which `state` is entered. The initial state has none.
    pub fn label(&self, state: usize) -> Option<&SymbolSet> {
        Some(&self.sets[*self.labels.get(state.checked_sub(1)?)? as usize])
    }

    /// Whether `symbol` can take an edge to this target.
    pub(crate) fn enters(&self, to: u32, symbol: u32) -> bool {
        to != Edge::END && self.sets[self.labels[to as usize - 1] as usize].has(symbol)
    }

    /// The states that can come next: the first set for state 0, and the follow set for the others.
    pub fn follow(&self, state: usize) -> impl Iterator<Item = usize> {
        let edges = self.edges.get(state).into_iter().flatten();
        edges.filter(|edge| edge.to != Edge::END).map(|edge| edge.to as usize)
    }

    /// Whether a match can end in `state`.
    pub fn is_accepting(&self, state: usize) -> bool {
        self.ends_when(state) != Contexts::NEVER
    }

    pub(crate) fn ends_when(&self, state: usize) -> Contexts {
        let ends = self.edges.get(state).into_iter().flatten().filter(|edge| edge.to == Edge::END);
        Contexts(ends.fold(0, |all, edge| all | edge.when.0))
    }

    /// Whether the whole of `word` matches, by following every path at once.
    pub fn accepts(&self, word: &str) -> bool {
        let mut states = vec![0];
        let mut before = Kind::Edge;
        for c in word.chars() {
            let after = Kind::of(c);
            states = self.advance(&states, c.into(), before, after);
            before = after;
        }
        states.iter().any(|&state| self.ends_when(state).has(before, Kind::Edge))
    }

    /// The states that `symbol`, of kind `after`, leads to from `states`.
    pub(crate) fn advance(&self, states: &[usize], symbol: u32, before: Kind, after: Kind) -> Vec<usize> {
        let open =
            states.iter().flat_map(|&state| &self.edges[state]).filter(|edge| edge.when.has(before, after));
        let mut next: Vec<usize> =
            open.filter(|edge| self.enters(edge.to, symbol)).map(|edge| edge.to as usize).collect();
        next.sort_unstable();
        next.dedup();
        next
    }
}
