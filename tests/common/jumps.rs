//! Drives a lexer as a restless parser would.

use std::fmt::Debug;

use fastrand::Rng;
use lexgen::{Lexer, Lexgen, Source};

use crate::walk::Lexeme;

/// The tokens that it meets while it moves, copies and rewinds the lexer about once in `calm` tokens.
pub(crate) fn jump_about<'s, T>(source: &'s T::Source, seed: u64, calm: u32) -> Vec<Lexeme>
where
    T: Lexgen<'s, Extras = ()> + Debug,
{
    let mut rng = Rng::with_seed(seed);
    let mut lexer = Lexer::<T>::new(source);
    let mut saved = lexer.checkpoint();
    let mut lexemes = Vec::new();
    while let Some(token) = lexer.next() {
        let span = lexer.span();
        lexemes.push((format!("{token:?}"), span.clone()));
        let distance = if rng.u8(..8) == 0 { rng.usize(..3000) } else { rng.usize(..12) };
        match rng.u32(..8 * calm) {
            0 | 1 if span.end + distance <= source.len() && source.is_boundary(span.end + distance) => {
                lexer.bump(distance)
            }
            2 if distance < span.len() && source.is_boundary(span.end - distance) => {
                lexer.give_back(distance)
            }
            3 => saved = lexer.checkpoint(),
            4 => {
                let here = lexer.checkpoint();
                lexer.rewind(std::mem::replace(&mut saved, here));
            }
            5 => lexer = lexer.morph(),
            6 => lexemes.extend(lexer.detour::<T>().take(2).map(|token| (format!("{token:?}"), 0..0))),
            7 => {
                let mut peeking = lexer.lookahead();
                lexemes.push((format!("{:?}", peeking.peek_nth(distance % 5)), 0..0));
                lexer = std::mem::replace(peeking.unpeek(), Lexer::new(source));
            }
            _ => {}
        }
        // Rewinding might else go on for long.
        if lexemes.len() > 2 * source.len() {
            break;
        }
    }
    lexemes
}
