//! Runs of input that no rule matches.

use super::nest::Closing;
#[cfg(feature = "alloc")]
use crate::tables::resumable::{Goal, Scan};
use crate::{
    action::{Action, Match},
    beyond::Beyond,
    cursor::Cursor,
    progress::{InUnknown, Progress},
    tables::{Tables, input::Input},
};

/// Extends an error up to the next match, which is left for the next scan to find again.
pub fn unknown_run(cursor: &mut Cursor, text: &[u8], tables: &Tables<'_>) -> Closing {
    let input = cursor.input(text, tables);
    let mut run = match cursor.take_progress() {
        Some(Progress::Unknown(progress)) => progress,
        _ => InUnknown {
            length: cursor.end - cursor.start,
            #[cfg(feature = "alloc")]
            next: None,
        },
    };
    loop {
        let at = cursor.start + run.length;
        if at == text.len() && cursor.beyond != Beyond::More {
            return Closing::at(cursor, at, Closing::Closed);
        }
        let found = if at < text.len() { run.probe(cursor, input, at) } else { Match::undecided(at) };
        match found.action {
            Action::ERROR => run.length = found.end - cursor.start,
            Action::END => {
                let length = run.length;
                cursor.suspend(Some(Progress::Unknown(run)), length);
                return Closing::Undecided;
            }
            _ => return Closing::at(cursor, at, Closing::Closed),
        }
    }
}

impl InUnknown {
    /// The error at `at`, or any match there.
    fn probe(&mut self, cursor: &mut Cursor, input: Input<'_>, at: usize) -> Match {
        #[cfg(feature = "alloc")]
        if let Some(scan) = &mut self.next {
            let Some(found) = scan.resume(input, at, Goal::Any) else { return Match::undecided(at) };
            self.next = None;
            return found;
        }
        let before = cursor.memory.clone();
        let found = cursor.memory.longest(input, at);
        if found.action != Action::ERROR {
            cursor.memory.go_back_to(before);
        }
        #[cfg(feature = "alloc")]
        if found.action == Action::END && cursor.driver().is_some() {
            self.next = Some(Scan::new(input, at));
            return self.probe(cursor, input, at);
        }
        found
    }
}
