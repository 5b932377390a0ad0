//! Hopcroft's partition refinement, in O(m log n) for m moves.
//!
//! The automaton must be trim. Its missing moves then need no dead state, as long as every initial
//! block serves as a splitter. After a split only the smaller half is queued.

use std::collections::HashMap;

use super::{Dfa, NONE, State};

/// The states, grouped so that each block is a range. A block's marked states stand at its front.
struct Partition {
    states: Vec<State>,
    place: Vec<usize>,
    block_of: Vec<u32>,
    blocks: Vec<Block>,
    touched: Vec<usize>,
}

#[derive(Clone, Copy)]
struct Block {
    start: usize,
    unmarked: usize,
    end: usize,
}

/// For each state, the number of its class of equivalent states.
pub(super) fn blocks(dfa: &Dfa) -> Vec<u32> {
    let mut incoming: Vec<Vec<(u32, State)>> = vec![Vec::new(); dfa.state_count()];
    for source in dfa.states() {
        for (class, &target) in dfa.row(source).iter().enumerate() {
            if target != NONE {
                incoming[target as usize].push((class as u32, source));
            }
        }
    }
    let mut partition = Partition::by_output(dfa);
    let mut splitters: Vec<usize> = (0..partition.blocks.len()).collect();
    let mut sources: Vec<Vec<State>> = vec![Vec::new(); dfa.alphabet.len()];
    let mut classes = Vec::new();
    while let Some(splitter) = splitters.pop() {
        let Block { start, end, .. } = partition.blocks[splitter];
        for &state in &partition.states[start..end] {
            for &(class, source) in &incoming[state as usize] {
                let list = &mut sources[class as usize];
                if list.is_empty() {
                    classes.push(class as usize);
                }
                list.push(source);
            }
        }
        while let Some(class) = classes.pop() {
            for &source in &sources[class] {
                partition.mark(source);
            }
            sources[class].clear();
            partition.split(&mut splitters);
        }
    }
    partition.block_of
}

impl Partition {
    fn by_output(dfa: &Dfa) -> Self {
        let mut numbers: HashMap<u32, u32> = HashMap::new();
        let mut number = |output: &u32| {
            let fresh = numbers.len() as u32;
            *numbers.entry(*output).or_insert(fresh)
        };
        let block_of: Vec<u32> = dfa.outputs.iter().map(&mut number).collect();
        let mut states: Vec<State> = dfa.states().collect();
        states.sort_by_key(|&state| block_of[state as usize]);
        let mut place = vec![0; states.len()];
        let mut blocks: Vec<Block> = Vec::new();
        for (at, &state) in states.iter().enumerate() {
            place[state as usize] = at;
            match blocks.get_mut(block_of[state as usize] as usize) {
                Some(block) => block.end = at + 1,
                None => blocks.push(Block { start: at, unmarked: at, end: at + 1 }),
            }
        }
        Self { states, place, block_of, blocks, touched: Vec::new() }
    }

    /// A state has one move on a class, so it is marked at most once between splits.
    fn mark(&mut self, state: State) {
        let index = self.block_of[state as usize] as usize;
        let block = &mut self.blocks[index];
        if block.end - block.start == 1 {
            return;
        }
        if block.unmarked == block.start {
            self.touched.push(index);
        }
        let (from, to) = (self.place[state as usize], block.unmarked);
        block.unmarked += 1;
        let displaced = self.states[to];
        (self.states[from], self.states[to]) = (displaced, state);
        (self.place[displaced as usize], self.place[state as usize]) = (from, to);
    }

    fn split(&mut self, splitters: &mut Vec<usize>) {
        while let Some(index) = self.touched.pop() {
            let Block { start, unmarked, end } = self.blocks[index];
            let block = |start: usize, end: usize| Block { start, unmarked: start, end };
            if unmarked == end {
                self.blocks[index] = block(start, end);
                continue;
            }
            let (front, back) = (block(start, unmarked), block(unmarked, end));
            let (small, large) =
                if unmarked - start <= end - unmarked { (front, back) } else { (back, front) };
            self.blocks[index] = large;
            for &state in &self.states[small.start..small.end] {
                self.block_of[state as usize] = self.blocks.len() as u32;
            }
            splitters.push(self.blocks.len());
            self.blocks.push(small);
        }
    }
}
