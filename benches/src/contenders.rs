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

pub(crate) use tokens;

/// The ways to consume tokens, in the order of `consumers`.
pub(crate) const WAYS: [&str; 6] = ["Fold", "Branch", "Parser", "Collect", "Lines", "Buffer"];

macro_rules! collected {
    ($token:ty, $page:expr) => {
        <$token>::lexer($page).spanned().collect::<Vec<_>>()
    };
}

macro_rules! buffered {
    ($token:ty, $page:expr) => {
        lexgen::buffer::Tokens::<$token>::new($page)
    };
}

/// `$buffer` is the best way that a tool has to keep all the tokens of a page.
macro_rules! consumers {
    ($token:ty, $buffer:ident) => {
        [
            |text| fold(tokens!($token, text)),
            |text| branch(tokens!($token, text)),
            |text| branch(NotInlined(tokens!($token, text))),
            |text| pages(text).map(|page| std::hint::black_box(collected!($token, page)).len() as u64).sum(),
            |text| text.split_inclusive('\n').fold(0, |hash, line| hash ^ fold(tokens!($token, line))),
            |text| pages(text).map(|page| std::hint::black_box($buffer!($token, page)).len() as u64).sum(),
        ]
    };
}

macro_rules! contender {
    ($module:ident, $derive:path, $file:literal, $buffer:ident) => {
        #[allow(
            clippy::duplicated_attributes,
            reason = "clippy takes the arguments of two skips for repeats"
        )]
        pub(crate) mod $module {
            use $derive;

            use super::Work;
            use crate::race::{NotInlined, branch, fold, pages};

            include!(concat!(env!("OUT_DIR"), $file));

            pub(crate) fn consumers(language: &str) -> [Work; super::WAYS.len()] {
                match language {
                    "C" => consumers!(C, $buffer),
                    "Rust" => consumers!(Rust, $buffer),
                    "Python" => consumers!(Python, $buffer),
                    "Sql" => consumers!(Sql, $buffer),
                    _ => consumers!(Json, $buffer),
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

            pub(crate) fn kept_values(text: &str) -> u64 {
                pages(text).map(|page| std::hint::black_box($buffer!(Values<'_>, page)).len() as u64).sum()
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

contender!(ours, lexgen::Lexgen, "/Lexgen.rs", buffered);
contender!(theirs, logos::Logos, "/Logos.rs", collected);
