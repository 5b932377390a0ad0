//! From the bytes of a non-ASCII character to its column.
//!
//! A node is 64 entries of 16 bits, indexed by the low six bits of a byte. Node 0 takes the lead
//! byte. An entry is the next node, or for a character's last byte the column. Equal nodes are shared.

use std::collections::HashMap;

use crate::{dfa::Numbering, pattern::Alphabet};

type Node = [u16; 64];

struct Builder<'a> {
    alphabet: &'a Alphabet,
    columns: &'a [u16],
    /// Those after node 0.
    nodes: Numbering<Node>,
    /// The node for a depth at which every character has the same column.
    uniform: HashMap<(u32, u16), u16>,
}

pub(super) fn build(alphabet: &Alphabet, columns: &[u16]) -> Vec<u8> {
    let mut builder = Builder { alphabet, columns, nodes: Numbering::new(), uniform: HashMap::new() };
    let mut root: Node = [0; 64];
    for lead in 0xC2..=0xF4u32 {
        let (payload, depth) = match lead {
            ..0xE0 => (lead & 0x1F, 1),
            0xE0..0xF0 => (lead & 0x0F, 2),
            _ => (lead & 0x07, 3),
        };
        root[lead as usize & 0x3F] = builder.node(payload << (6 * depth), depth);
    }
    [root].iter().chain(&builder.nodes.values).flatten().flat_map(|entry| entry.to_le_bytes()).collect()
}

impl Builder<'_> {
    /// The node for the characters from `first` that have `depth` bytes left.
    fn node(&mut self, first: u32, depth: u32) -> u16 {
        let Self { alphabet, columns, .. } = *self;
        let last = first + (1 << (6 * depth)) - 1;
        // Overlong forms never occur, so ASCII has no say here.
        let intervals = || {
            alphabet.intervals(first.max(0x80), last.max(0x80)).map(|(from, class)| (from, columns[class]))
        };
        let column = columns[alphabet.class_of(last.max(0x80))];
        let is_uniform = intervals().all(|interval| interval.1 == column);
        if is_uniform && let Some(&known) = self.uniform.get(&(depth, column)) {
            return known;
        }
        let mut node = [0; 64];
        if depth == 1 {
            for (from, column) in intervals() {
                node[from as usize % 64..].fill(column);
            }
        } else {
            for (index, entry) in (0..).zip(&mut node) {
                *entry = self.node(first + (index << (6 * (depth - 1))), depth - 1);
            }
        }
        let number = 1 + self.nodes.number(node) as u16;
        if is_uniform {
            self.uniform.insert((depth, column), number);
        }
        number
    }
}
