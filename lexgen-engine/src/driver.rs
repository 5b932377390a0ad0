//! The one loop that turns matches into items: what each action means, and what happens at the end of the input.
//!
//! A lexer, the token buffer, a feed and rules made at run time are each a [`Lexing`]. They differ only in where their
//! matches come from, and in what they make of one.

use crate::{
    action::Action,
    cursor::Cursor,
    queuing::Queued,
    tables::{ModeEnds, Tables},
};

/// What comes of a match.
pub enum Next<Item> {
    /// A token or an error.
    Item(Item),
    /// Nothing: go on.
    Skip,
    /// The input is partial, and the match may go on.
    Wait,
}

/// A source of matches, and a sink for them.
pub trait Lexing {
    /// What a token or an error becomes.
    type Item;

    /// Whether a rule may take the end of the input, or a mode have a fallback. If not, no code is built for those.
    const HAS_ENDS: bool;

    /// The tokens that are worth a way round the scan.
    const QUEUED: Queued = Queued::NONE;

    /// The cursor that [`scan`](Self::scan) moves.
    fn cursor(&mut self) -> &mut Cursor;

    /// Moves the cursor onto the next match, and gives its action.
    fn scan(&mut self) -> Action;

    /// The item of an action that only names a variant.
    fn unit(&mut self, _action: Action) -> Option<Self::Item> {
        None
    }

    /// Deals with `ERROR`, or the match of any other rule: applies its effect, and makes its item.
    fn complete(&mut self, action: Action) -> Next<Self::Item>;

    /// Is told of a match from `start` that gave no item, and says whether to go on.
    fn goes_on(&mut self, _start: usize) -> bool {
        true
    }
}

/// The next item. Gives `None` at the end of the input, where more input is needed, and where `lexing` does not go on.
/// The tables are needed only with [`Lexing::HAS_ENDS`]. It owns nothing: without optimisation, a value to drop would
/// send the result of each call through memory.
#[inline(always)]
pub fn drive<L: Lexing>(lexing: &mut L, tables: Option<&Tables<'_>>) -> Option<L::Item> {
    // In a function of its own, this would let the compiler hoist the loop's constants, and each call would save two
    // more registers. So `Feed::queued`, which is inlined where the loop is not, has the same two calls.
    if const { L::QUEUED.is_any() }
        && let Some(action) = lexing.cursor().take_queued(L::QUEUED.units)
    {
        L::QUEUED.hint(action);
        return lexing.unit(action);
    }
    loop {
        let mut action = lexing.scan();
        if let item @ Some(_) = lexing.unit(action) {
            return item;
        }
        if const { L::HAS_ENDS } && matches!(action, Action::END | Action::OTHERWISE) {
            action = leave_mode(lexing.cursor(), action, tables?);
            if let Some(item) = lexing.unit(action) {
                return Some(item);
            }
        }
        let start = lexing.cursor().start;
        match action {
            Action::SKIP => {}
            Action::END => return None,
            _ => match lexing.complete(action) {
                Next::Item(item) => return Some(item),
                Next::Skip => {}
                Next::Wait => return None,
            },
        }
        if !lexing.goes_on(start) {
            return None;
        }
    }
}

/// The action that stands for `OTHERWISE` or `END`, once the modes have fallen back as far as they must.
#[cold]
fn leave_mode(cursor: &mut Cursor, action: Action, tables: &Tables<'_>) -> Action {
    if matches!(action, Action::END) {
        return end_of_input(cursor, tables);
    }
    cursor.fall_back(tables);
    Action::SKIP
}

/// The action of the end of the input, once, and then `END` again.
fn end_of_input(cursor: &mut Cursor, tables: &Tables<'_>) -> Action {
    if cursor.beyond.is_partial() || cursor.has_ended {
        return Action::END;
    }
    loop {
        let ends = ModeEnds::read(tables.mode_ends, cursor.modes.current);
        if !ends.falls_back_at_end || !cursor.fall_back(tables) {
            cursor.has_ended = ends.end.is_some();
            return ends.end.unwrap_or(Action::END);
        }
    }
}
