//! The ways to consume a published lexer's tokens. This is a template: `src/published.rs` fills in the two names
//! in capitals, and adds it to each copy of a crate.

use std::hash::{Hash, Hasher};

use logos::Logos as _;

use crate::race::{NotInlined, Token, branch, fold};

/// One that checks every token, one that pulls and one that collects.
pub const ALL: [fn(&'static str) -> u64; 3] = [|text| fold(pulled(text)), |text| branch(pulled(text)), collect];

fn pulled(text: &'static str) -> impl Iterator<Item = Token> {
    NotInlined(TOKENS).map(|(token, span)| {
        (token.as_ref().map_or(u32::MAX.into(), KIND), span.start as u64, span.end as u64)
    })
}

fn collect(text: &'static str) -> u64 {
    let mut tokens = Vec::new();
    for token in TOKENS {
        tokens.push(token);
    }
    std::hint::black_box(tokens).len() as u64
}

/// The number of a token's variant, which safe code can only learn by hashing it.
fn discriminant<T>(token: &T) -> u64 {
    struct Number(u64);
    impl Hasher for Number {
        fn write(&mut self, bytes: &[u8]) {
            self.0 = bytes.iter().rfold(0, |number, &byte| number << 8 | u64::from(byte));
        }

        fn finish(&self) -> u64 {
            self.0
        }
    }
    let mut number = Number(0);
    std::mem::discriminant(token).hash(&mut number);
    number.finish()
}
