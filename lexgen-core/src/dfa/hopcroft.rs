//! Hopcroft's partition refinement, in O(m log n) for m runs of moves.
//!
//! The automaton is trimmed first. Its missing moves then need no dead state, as long as every
//! initial block serves as a splitter. After a split only the smaller half is queued.
//!
//! Two states move into a splitter on the same classes exactly when their runs into it begin and end
//! at the same places. So blocks are split by each such *edge* of a run, and not by each class.

use super::{
    automaton::{Dfa, Move, StateId},
    numbering::Numbering,
    search::spread,
};

impl Dfa {
    /// The smallest automaton of the same language, by Hopcroft's algorithm. It has no dead state.
    #[must_use]
    pub fn minimize(&self) -> Self {
        let trim = self.trim();
        trim.quotient(&blocks(&trim))
    }

    /// Without the states that cannot be reached or from which nothing is accepted.
    pub(crate) fn trim(&self) -> Self {
        let accepting = self.states().filter(|&state| self.output(state) != 0);
        let useful = spread(&self.predecessors(), accepting);
        let blocks: Vec<Option<u32>> =
            self.states().map(|state| useful[state.index()].then_some(state.0)).collect();
        self.quotient(&blocks)
    }
}

/// For each state, the number of its class of equivalent states.
fn blocks(dfa: &Dfa) -> Vec<Option<u32>> {
    // Each move turned round, so that its `to` is its source.
    let mut incoming: Vec<Vec<Move>> = vec![Vec::new(); dfa.state_count()];
    for source in dfa.states() {
        for &step in dfa.moves(source) {
            incoming[step.to.index()].push(Move { to: source, ..step });
        }
    }
    let mut partition = Partition::by_output(dfa);
    let mut splitters: Vec<usize> = (0..partition.blocks.len()).collect();
    // For the edge before each class, and after the last, the states with a run that meets it.
    let mut sources: Vec<Vec<StateId>> = vec![Vec::new(); dfa.alphabet.len() + 1];
    let mut edges = Vec::new();
    while let Some(splitter) = splitters.pop() {
        let Block { start, end, .. } = partition.blocks[splitter];
        for &state in &partition.states[start..end] {
            for step in &incoming[state.index()] {
                for edge in [step.first as usize, step.last as usize + 1] {
                    if sources[edge].is_empty() {
                        edges.push(edge);
                    }
                    sources[edge].push(step.to);
                }
            }
        }
        while let Some(edge) = edges.pop() {
            for &source in &sources[edge] {
                partition.toggle(source);
            }
            sources[edge].clear();
            partition.split(&mut splitters);
        }
    }
    partition.block_of.into_iter().map(Some).collect()
}

/// The states, grouped so that each block is a range. A block's marked states stand at its front.
struct Partition {
    states: Vec<StateId>,
    /// Where each state stands in `states`.
    places: Vec<usize>,
    block_of: Vec<u32>,
    blocks: Vec<Block>,
    /// The blocks that may have marked states.
    touched: Vec<usize>,
}

#[derive(Clone, Copy)]
struct Block {
    start: usize,
    unmarked: usize,
    end: usize,
}

impl Block {
    fn new(start: usize, end: usize) -> Self {
        Self { start, unmarked: start, end }
    }
}

impl Partition {
    fn by_output(dfa: &Dfa) -> Self {
        let mut outputs = Numbering::new();
        let block_of: Vec<u32> = dfa.outputs.iter().map(|&output| outputs.number(output)).collect();
        let mut states: Vec<StateId> = dfa.states().collect();
        states.sort_by_key(|state| block_of[state.index()]);
        let mut places = vec![0; states.len()];
        let mut blocks: Vec<Block> = Vec::new();
        for (at, state) in states.iter().enumerate() {
            places[state.index()] = at;
            match blocks.get_mut(block_of[state.index()] as usize) {
                Some(block) => block.end = at + 1,
                None => blocks.push(Block::new(at, at + 1)),
            }
        }
        Self { states, places, block_of, blocks, touched: Vec::new() }
    }

    /// Marks a state, or unmarks it: where two of its runs into the splitter touch, there is no edge.
    fn toggle(&mut self, state: StateId) {
        let index = self.block_of[state.index()] as usize;
        let block = &mut self.blocks[index];
        if block.end - block.start == 1 {
            return;
        }
        if block.unmarked == block.start {
            self.touched.push(index);
        }
        let from = self.places[state.index()];
        let to = if from < block.unmarked {
            block.unmarked -= 1;
            block.unmarked
        } else {
            block.unmarked += 1;
            block.unmarked - 1
        };
        let displaced = self.states[to];
        self.states[from] = displaced;
        self.states[to] = state;
        self.places[displaced.index()] = from;
        self.places[state.index()] = to;
    }

    fn split(&mut self, splitters: &mut Vec<usize>) {
        while let Some(index) = self.touched.pop() {
            let Block { start, unmarked, end } = self.blocks[index];
            if unmarked == start || unmarked == end {
                self.blocks[index] = Block::new(start, end);
                continue;
            }
            let front = Block::new(start, unmarked);
            let back = Block::new(unmarked, end);
            let (small, large) =
                if unmarked - start <= end - unmarked { (front, back) } else { (back, front) };
            self.blocks[index] = large;
            for state in &self.states[small.start..small.end] {
                self.block_of[state.index()] = self.blocks.len() as u32;
            }
            splitters.push(self.blocks.len());
            self.blocks.push(small);
        }
    }
}
