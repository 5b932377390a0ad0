//! The same work, written once and compiled for each derive.

/// One way to lex a text. It gives a hash of the tokens.
pub(crate) type Work = fn(&str) -> u64;

macro_rules! tokens {
    ($token:ty, $text:expr) => {
        <$token>::lexer(std::hint::black_box($text)).spanned().map(|(token, span)| {
            (token.map_or(255, |token| token as u64), span.start as u64, span.end as u64)
        })
    };
}

macro_rules! consumers {
    ($token:ty) => {
        [
            |text| fold(tokens!($token, text)),
            |text| branch(tokens!($token, text)),
            |text| text.split_inclusive('\n').fold(0, |hash, line| hash ^ fold(tokens!($token, line))),
        ]
    };
}

macro_rules! contender {
    ($module:ident, $derive:path, $file:literal) => {
        #[allow(
            clippy::duplicated_attributes,
            reason = "clippy takes the arguments of two skips for repeats"
        )]
        pub(crate) mod $module {
            use $derive;

            use super::Work;
            use crate::race::{branch, fold};

            include!(concat!(env!("OUT_DIR"), $file));

            /// Fold, branch, and a new lexer for each line.
            pub(crate) fn consumers(language: &str) -> [Work; 3] {
                match language {
                    "C" => consumers!(C),
                    "Rust" => consumers!(Rust),
                    "Python" => consumers!(Python),
                    "Sql" => consumers!(Sql),
                    _ => consumers!(Json),
                }
            }

            pub(crate) fn values(text: &str) -> u64 {
                fold(Values::lexer(text).spanned().map(|(token, span)| {
                    let value = match token {
                        Ok(Values::Ident(text) | Values::Str(text)) => text.len() as u64,
                        Ok(Values::Number(number)) => number % 256,
                        other => other.is_ok().into(),
                    };
                    (value, span.start as u64, span.end as u64)
                }))
            }

            pub(crate) fn bumps(text: &str) -> u64 {
                fold(tokens!(Bumps, text))
            }

            pub(crate) fn clones(text: &str) -> u64 {
                let mut lexer = C::lexer(text);
                fold(std::iter::from_fn(|| {
                    let saved = lexer.clone();
                    let end = std::hint::black_box(&saved).span().end;
                    Some((
                        lexer.next()?.map_or(255, |token| token as u64),
                        end as u64,
                        lexer.span().end as u64,
                    ))
                }))
            }

            /// A parser that peeks by lexing from a clone.
            pub(crate) fn peeks(text: &str) -> u64 {
                let mut lexer = C::lexer(text);
                fold(std::iter::from_fn(|| {
                    let peeked = lexer.clone().next()?.map_or(255, |token| token as u64);
                    Some((peeked, lexer.next()?.map_or(255, |token| token as u64), lexer.span().end as u64))
                }))
            }
        }
    };
}

contender!(ours, lexgen::Lexgen, "/Lexgen.rs");
contender!(theirs, logos::Logos, "/Logos.rs");
