//! Stage 6: the minimal automaton in the engine's table format.
//!
//! Classes that every state treats alike share a column, which is stored only as far as its last move.
//! Non-ASCII characters find their column through one trie that all states share, so a Unicode class
//! adds no states.

mod columns;
mod layout;
mod nearest;
pub(crate) mod outputs;
pub(crate) mod packed;
mod tracked;
mod trie;

use lexgen_engine::{Action, tables as format};

use crate::{
    lexer::{Automaton, Bom, tables::packed::packed},
    pattern::Kind,
};
use columns::Columns;
use layout::Layout;
use outputs::Outputs;

/// The tables of a lexer.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Tables {
    stored: StoredTables,
}

impl Tables {
    /// Lays out an automaton.
    pub fn new(automaton: &Automaton) -> Self {
        Self { stored: StoredTables::of_rules(automaton) }
    }

    /// The size of the tables in bytes.
    pub fn size(&self) -> usize {
        self.stored.bytes.len() + size_of_val(self.stored.opened().bounds)
    }

    /// The number of columns: classes of symbols that some state tells apart.
    pub fn column_count(&self) -> usize {
        self.stored.opened().kinds.len()
    }
}

/// The engine's stored form, in `numbers` and `bytes`.
#[derive(Clone, Debug)]
pub struct StoredTables {
    /// The sizes and the bounds of the columns.
    pub numbers: Vec<u32>,
    /// The arrays.
    pub bytes: Vec<u8>,
    /// For each state, in 16 bits, the rule that is nearest to matching.
    pub nearest_rules: Vec<u8>,
}

impl StoredTables {
    /// The tables as the engine sees them.
    pub fn opened(&self) -> format::Tables<'_> {
        format::Tables::read(&self.numbers, &self.bytes)
    }

    /// Each rule's action is its index.
    pub fn of_rules(automaton: &Automaton) -> Self {
        let actions: Vec<Action> = automaton.set.ids().map(|rule| Action(rule.0 as u32)).collect();
        Self::new(automaton, &actions)
    }

    /// `actions` has the action of each rule.
    pub fn new(automaton: &Automaton, actions: &[Action]) -> Self {
        let alphabet = &automaton.dfa.alphabet;
        let layout = Layout::new(automaton);
        let columns = Columns::new(&layout, alphabet);
        let outputs = Outputs::new(automaton, &layout, actions);
        let mut of_bytes = Vec::new();
        for byte in 0..256 {
            of_bytes.extend(columns.of_class[alphabet.class_of(byte)].to_le_bytes());
        }
        let trie = if automaton.set.bytes { Vec::new() } else { trie::build(alphabet, &columns.of_class) };
        let mut starts_of_modes = automaton.dfa.starts.chunks(Kind::COUNT);
        let tables = format::Tables {
            states: layout.states,
            conditions_end: layout.conditions_end,
            tracked_end: layout.tracked_end,
            accepting: layout.accepting,
            skips_bom: automaton.set.skips_bom(),
            always_skips_bom: automaton.set.bom == Some(Bom::Skip),
            mode_ends: &outputs::mode_ends(&automaton.set, actions),
            looks_behind: starts_of_modes.any(|starts| starts.iter().any(|start| *start != starts[0])),
            looks_ahead: outputs.choices.len() > format::Choice::WORDS,
            bounds: &columns.bounds,
            cells: &columns.cells,
            columns: &of_bytes,
            trie: &trie,
            kinds: &columns.kinds,
            leads: &packed(&columns.leads, u64::to_le_bytes),
            starts: &packed(&outputs.starts, u32::to_le_bytes),
            outputs: &packed(&outputs.of_states, u32::to_le_bytes),
            choices: &packed(&outputs.choices, u32::to_le_bytes),
            sparse: &packed(&columns.sparse, u32::to_le_bytes),
            exceptions: &packed(&columns.exceptions, u32::to_le_bytes),
        };
        let nearest_rules = packed(&layout.arrange(&nearest::rules(automaton)), u16::to_le_bytes);
        let mut stored = Self { numbers: Vec::new(), bytes: Vec::new(), nearest_rules };
        tables.write(&mut stored.numbers, &mut stored.bytes);
        stored
    }
}
