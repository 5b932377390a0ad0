//! Stage 6: the minimal automaton as flat byte strings for the runtime, and the plans of the
//! shortcuts that the emitter puts in front of them.
//!
//! Classes that every state treats alike share a column, which is stored only as far as its last move.
//! Non-ASCII characters find their column through one trie that all states share, so a Unicode class
//! adds no states.

mod keywords;
mod layout;
mod pieces;
mod trace;
mod trie;
mod view;

use std::collections::HashMap;

#[doc(hidden)]
pub use {
    keywords::Keywords,
    pieces::Pieces,
    trace::{Node, Run, Step},
    view::ByteSet,
};

use crate::{
    dfa::{NONE, State},
    lexer::{Automaton, Dialect},
    pattern::context::Kind,
};
use layout::Layout;

/// What the runtime reports for a match. The largest values are those below.
#[doc(hidden)]
pub type Action = u16;
/// Drop the match and go on.
#[doc(hidden)]
pub const SKIP: Action = 0xFFFC;
/// No rule matches.
#[doc(hidden)]
pub const ERROR: Action = 0xFFFD;
/// A shortcut leaves this token to the tables.
#[doc(hidden)]
pub const DECLINE: Action = 0xFFFF;

/// The tables of a lexer. The fields mirror the runtime's, where they are documented, and are no
/// part of the stable interface.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Tables {
    #[doc(hidden)]
    pub numbers: [(&'static str, usize); 4],
    #[doc(hidden)]
    pub flags: [(&'static str, bool); 3],
    #[doc(hidden)]
    pub arrays: [(&'static str, Vec<u8>); 8],
    #[doc(hidden)]
    pub bounds: Vec<u32>,
    /// For each state, in 16 bits, the rule that is nearest to matching.
    #[doc(hidden)]
    pub nearest_rules: Vec<u8>,
    /// The bits of memory that the linear-time guard needs.
    #[doc(hidden)]
    pub guard_bits: usize,
    columns: usize,
}

/// The shortcuts of one mode.
#[doc(hidden)]
#[derive(Clone, Debug)]
pub struct Shortcuts {
    pub pieces: Option<Pieces>,
    /// The first node is the start.
    pub trace: Vec<Node>,
}

impl Tables {
    /// Lays out an automaton.
    pub fn new(automaton: &Automaton) -> Self {
        Self::with_actions(automaton, &(0..automaton.set.rules.len() as Action).collect::<Vec<_>>())
    }

    /// The size of the tables in bytes.
    pub fn size(&self) -> usize {
        self.arrays.iter().map(|array| array.1.len()).sum::<usize>() + size_of_val(&self.bounds[..])
    }

    /// The number of columns: classes of symbols that some state tells apart.
    pub fn column_count(&self) -> usize {
        self.columns
    }

    /// `actions` has the action of each rule.
    #[doc(hidden)]
    pub fn with_actions(automaton: &Automaton, actions: &[Action]) -> Self {
        let (layout, alphabet) = (Layout::new(automaton), &automaton.dfa.alphabet);
        let mut known: HashMap<(Vec<State>, Kind), u16> = HashMap::new();
        let (mut cells, mut bounds, mut kinds, mut leads) = (Vec::new(), vec![0], Vec::new(), Vec::new());
        let mut column_of = |class: usize| {
            let column = *known.entry((layout.column(class), alphabet.kinds[class])).or_insert_with_key(
                |(moves, kind)| {
                    let length = moves.iter().rposition(|&target| target != 0).map_or(0, |last| last + 1);
                    push_cells(&mut cells, &moves[..length], layout.len());
                    bounds.push(bounds[bounds.len() - 1] + length as u32);
                    kinds.push(*kind as u8);
                    leads.push(0u64);
                    kinds.len() as u16 - 1
                },
            );
            leads[usize::from(column)] |= alphabet.classes[class].lead_bytes();
            column
        };
        let columns: Vec<u16> = (0..alphabet.len()).map(&mut column_of).collect();
        let (outputs, choices, starts) = layout.outputs_choices_and_starts(actions);
        let words = |words: &[u32]| words.iter().flat_map(|word| word.to_le_bytes()).collect();
        let bytes = automaton.set.bytes;
        Self {
            numbers: [
                ("states", layout.len()),
                ("conditions_end", layout.conditions_end),
                ("tracked_end", layout.tracked_end),
                ("accepting", layout.accepting),
            ],
            flags: [
                ("skips_bom", automaton.set.dialect == Dialect::Lexgen),
                (
                    "looks_behind",
                    automaton.dfa.starts.chunks(Kind::COUNT).any(|mode| mode.iter().any(|s| *s != mode[0])),
                ),
                ("looks_ahead", choices.len() > layout::CHOICE_WORDS),
            ],
            columns: kinds.len(),
            arrays: [
                ("cells", cells),
                (
                    "columns",
                    (0..256).flat_map(|byte| columns[alphabet.class_of(byte)].to_le_bytes()).collect(),
                ),
                ("trie", if bytes { Vec::new() } else { trie::build(alphabet, &columns) }),
                ("kinds", kinds),
                ("leads", leads.iter().flat_map(|bits| bits.to_le_bytes()).collect()),
                ("starts", words(&starts)),
                ("outputs", words(&outputs)),
                ("choices", words(&choices)),
            ],
            nearest_rules: layout
                .arrange(&nearest_rules(automaton))
                .into_iter()
                .flat_map(u16::to_le_bytes)
                .collect(),
            bounds,
            guard_bits: layout.tracked_end + layout.conditions_end,
        }
    }
}

impl Shortcuts {
    pub fn new(automaton: &Automaton, actions: &[Action], mode: usize) -> Self {
        let view = view::View::new(automaton, actions, mode);
        let (pieces, keyword_starts) = pieces::plan(&view).unzip();
        Self { pieces, trace: trace::plan(&view, keyword_starts.unwrap_or_default()) }
    }
}

/// A cell is as many bytes as the number of a state needs: one, two or four.
fn push_cells(cells: &mut Vec<u8>, moves: &[State], states: usize) {
    let width = if states > 1 << 16 {
        4
    } else if states > 1 << 8 {
        2
    } else {
        1
    };
    for state in moves {
        cells.extend_from_slice(&state.to_le_bytes()[..width]);
    }
}

/// A search backwards from the accepting states.
fn nearest_rules(automaton: &Automaton) -> Vec<u16> {
    let dfa = &automaton.dfa;
    let mut rules: Vec<u32> =
        dfa.states().map(|s| automaton.verdict(s).last().map_or(NONE, |c| c.rule as u32)).collect();
    let mut queue: Vec<State> = dfa.states().filter(|&state| rules[state as usize] != NONE).collect();
    let (sources, mut next) = (dfa.predecessors(), 0);
    while let Some(&state) = queue.get(next) {
        for &source in &sources[state as usize] {
            if rules[source as usize] == NONE {
                rules[source as usize] = rules[state as usize];
                queue.push(source);
            }
        }
        next += 1;
    }
    rules.into_iter().map(|rule| rule as u16).collect()
}
