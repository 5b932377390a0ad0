//! The program from end to end.

mod automata;
mod automata_stored;
mod folder;
mod grammars;
mod grammars_stored;
mod jflap;
mod lexers;
mod listing;
#[cfg(unix)]
mod manual;
mod mistakes;
