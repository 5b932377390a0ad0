//! LALRPOP takes an iterator of `Result<(start, token, end), error>`.

use lalrpop_util::{ParseError, lalrpop_mod};
use lexgen::Lexgen;

use crate::Token;

lalrpop_mod!(
    #[allow(unreachable_pub, private_interfaces, private_bounds, clippy::all)]
    sum,
    "/sum.rs"
);

pub(crate) fn evaluate(text: &str) -> Result<f64, usize> {
    let tokens =
        Token::lexer(text).spanned().map(|(token, span)| token.map(|token| (span.start, token, span.end)));
    sum::SumParser::new().parse(tokens).map_err(|error| match error {
        ParseError::InvalidToken { location } | ParseError::UnrecognizedEof { location, .. } => location,
        ParseError::UnrecognizedToken { token, .. } | ParseError::ExtraToken { token } => token.0,
        ParseError::User { error } => error.span.start,
    })
}
