//! The program from end to end.

mod automata;
mod folder;
mod grammars;
mod jflap;
mod lexers;
