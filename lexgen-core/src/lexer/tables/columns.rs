//! Turns each state's runs of moves into a column for each class, by one sweep over the classes.

use lexgen_engine::tables::{Column, Exception, SparseColumn, State, Tables};

use super::layout::Layout;
use crate::{dfa::Numbering, pattern::Alphabet};

/// The engine's `Tables` documents all but the first.
#[derive(Default)]
pub(super) struct Columns {
    pub(super) of_class: Vec<u16>,
    pub(super) cells: Vec<u8>,
    pub(super) bounds: Vec<u32>,
    pub(super) kinds: Vec<u8>,
    pub(super) leads: Vec<u64>,
    pub(super) sparse: Vec<u32>,
    pub(super) exceptions: Vec<u32>,
}

/// How the column of one class differs from the background of the class before.
#[derive(Clone, Default)]
struct Differences {
    /// These last from here on.
    background: Vec<Exception>,
    /// These hold for this class alone.
    own: Vec<Exception>,
}

impl Columns {
    pub(super) fn new(layout: &Layout<'_>, alphabet: &Alphabet) -> Self {
        let mut differences = differences(layout, alphabet);
        let width = Tables::cell_bytes(layout.states);
        let mut cells = vec![0; layout.states * width];
        let mut whole = Numbering::new();
        let mut backgrounds: Vec<Column> = Vec::new();
        for (class, differences) in differences.iter().enumerate() {
            if class > 0
                && differences.background.is_empty()
                && alphabet.kinds[class] == alphabet.kinds[class - 1]
            {
                backgrounds.push(backgrounds[class - 1]);
                continue;
            }
            for change in &differences.background {
                cells[change.state.0 * width..][..width].copy_from_slice(&change.to.0.to_le_bytes()[..width]);
            }
            let used = cells.iter().rposition(|&byte| byte != 0).map_or(0, |last| last / width + 1);
            backgrounds
                .push(Column(whole.number((cells[..used * width].to_vec(), alphabet.kinds[class])) as usize));
        }

        let mut columns = Self { bounds: vec![0], ..Self::default() };
        for (cells, kind) in &whole.values {
            columns.cells.extend_from_slice(cells);
            columns.bounds.push((columns.cells.len() / width) as u32);
            columns.kinds.push(*kind as u8);
        }
        for (background, differences) in backgrounds.into_iter().zip(&mut differences) {
            let column = if differences.own.is_empty() {
                background
            } else {
                columns.add_sparse(background, &mut differences.own)
            };
            columns.of_class.push(column.0 as u16);
        }
        columns.leads = if columns.sparse.is_empty() {
            columns.leads_of_columns(alphabet)
        } else {
            leads_of_states(layout, alphabet)
        };
        columns
    }

    fn add_sparse(&mut self, background: Column, exceptions: &mut [Exception]) -> Column {
        exceptions.sort_by_key(|exception| exception.state);
        let first = self.exceptions.len() / Exception::WORDS;
        self.sparse
            .extend(SparseColumn { background, exceptions: first..first + exceptions.len() }.to_words());
        for exception in exceptions {
            self.exceptions.extend(exception.to_words());
        }
        self.kinds.push(self.kinds[background.0]);
        Column(self.kinds.len() - 1)
    }

    fn leads_of_columns(&self, alphabet: &Alphabet) -> Vec<u64> {
        let mut leads = vec![0; self.kinds.len()];
        for (&column, class) in self.of_class.iter().zip(&alphabet.classes) {
            leads[usize::from(column)] |= class.lead_bytes();
        }
        leads
    }
}

fn differences(layout: &Layout<'_>, alphabet: &Alphabet) -> Vec<Differences> {
    let first_sparse = layout.main.dfa.first_sparse_class();
    let mut differences = vec![Differences::default(); alphabet.len()];
    for placed in layout.automata() {
        for (id, &state) in placed.dfa.states().zip(&placed.numbers) {
            let mut background = State::DEAD;
            for stretch in placed.dfa.stretches(id, first_sparse) {
                let to = placed.number(stretch.to);
                if to.0 == background.0 {
                    continue;
                }
                if stretch.is_exception {
                    for class in stretch.classes {
                        differences[class].own.push(Exception { state, to });
                    }
                } else {
                    background = to;
                    differences[stretch.classes.start].background.push(Exception { state, to });
                }
            }
        }
    }
    differences
}

fn leads_of_states(layout: &Layout<'_>, alphabet: &Alphabet) -> Vec<u64> {
    // For each first byte, the classes that have it, so that a run of any length is one search.
    let mut classes_with: Vec<Vec<usize>> = vec![Vec::new(); 64];
    for (class, set) in alphabet.classes.iter().enumerate() {
        let leads = set.lead_bytes();
        for (_, classes) in classes_with.iter_mut().enumerate().filter(|(bit, _)| leads >> bit & 1 == 1) {
            classes.push(class);
        }
    }
    let dfa = layout.main.dfa;
    let mut leads = vec![0; dfa.state_count()];
    let mut known = std::collections::HashMap::new();
    for state in dfa.states() {
        for step in dfa.moves(state) {
            leads[state.index()] |= *known.entry([step.first, step.last]).or_insert_with(|| {
                let mut bits = 0u64;
                for (bit, classes) in classes_with.iter().enumerate() {
                    bits |= u64::from(!step.among(classes).is_empty()) << bit;
                }
                bits
            });
        }
    }
    layout.arrange(&leads)
}
