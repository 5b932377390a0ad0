//! Turns each state's runs of moves into a column for each class, by one sweep over the classes.

use std::collections::HashMap;

use lexgen_engine::tables::{State, Tables};

use super::layout::Layout;
use crate::{alphabet::Alphabet, pattern::context::Kind};

/// The engine's `Tables` documents all but the first.
pub(super) struct Columns {
    pub(super) of_class: Vec<u16>,
    pub(super) cells: Vec<u8>,
    pub(super) bounds: Vec<u32>,
    pub(super) kinds: Vec<u8>,
    pub(super) leads: Vec<u64>,
}

/// A state whose move differs from its move on the class before.
#[derive(Clone, Copy)]
struct Change {
    state: State,
    to: State,
}

impl Columns {
    pub(super) fn new(layout: &Layout<'_>, alphabet: &Alphabet) -> Self {
        let mut columns = Self {
            of_class: Vec::new(),
            cells: Vec::new(),
            bounds: vec![0],
            kinds: Vec::new(),
            leads: Vec::new(),
        };
        let width = Tables::cell_bytes(layout.states);
        let mut cells = vec![0; layout.states * width];
        let mut known: HashMap<(Vec<u8>, Kind), u16> = HashMap::new();
        for (class, changes) in changes(layout, alphabet).iter().take(alphabet.len()).enumerate() {
            for change in changes {
                cells[change.state.0 * width..][..width].copy_from_slice(&change.to.0.to_le_bytes()[..width]);
            }
            let kind = alphabet.kinds[class];
            let column =
                *known.entry((cells.clone(), kind)).or_insert_with(|| columns.add(&cells, width, kind));
            columns.of_class.push(column);
            columns.leads[usize::from(column)] |= alphabet.classes[class].lead_bytes();
        }
        columns
    }

    fn add(&mut self, cells: &[u8], width: usize, kind: Kind) -> u16 {
        let used = cells.iter().rposition(|&byte| byte != 0).map_or(0, |last| last / width + 1);
        self.cells.extend_from_slice(&cells[..used * width]);
        self.bounds.push((self.cells.len() / width) as u32);
        self.kinds.push(kind as u8);
        self.leads.push(0);
        self.kinds.len() as u16 - 1
    }
}

/// The changes at each class. Of two for one state, the later holds.
fn changes(layout: &Layout<'_>, alphabet: &Alphabet) -> Vec<Vec<Change>> {
    let mut changes = vec![Vec::new(); alphabet.len() + 1];
    for placed in layout.automata() {
        for (id, &state) in placed.dfa.states().zip(&placed.numbers) {
            for step in placed.dfa.moves(id) {
                changes[step.first as usize].push(Change { state, to: placed.numbers[step.to.index()] });
                changes[step.last as usize + 1].push(Change { state, to: State::DEAD });
            }
        }
    }
    changes
}
