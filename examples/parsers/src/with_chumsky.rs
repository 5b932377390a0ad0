//! chumsky takes a stream of `(token, span)`. A lexer's error goes in as `None`, which nothing accepts.

use chumsky::{
    input::{Stream, ValueInput},
    prelude::*,
};
use lexgen::Lexgen;

use crate::Token;

fn sum<'t, I: ValueInput<'t, Token = Option<Token>, Span = SimpleSpan>>()
-> impl Parser<'t, I, f64, extra::Err<Rich<'t, Option<Token>>>> {
    recursive(|sum| {
        let sign = |token: Token| just(Some(token));
        let operand = select! { Some(Token::Number(number)) => number }
            .or(sum.delimited_by(sign(Token::Open), sign(Token::Close)));
        let product = operand.clone().foldl(sign(Token::Times).ignore_then(operand).repeated(), |a, b| a * b);
        product.clone().foldl(sign(Token::Plus).ignore_then(product).repeated(), |a, b| a + b)
    })
}

pub(crate) fn evaluate(text: &str) -> Result<f64, usize> {
    let tokens = Token::lexer(text).spanned().map(|(token, span)| (token.ok(), SimpleSpan::from(span)));
    let input = Stream::from_iter(tokens).map(SimpleSpan::from(text.len()..text.len()), |placed| placed);
    sum().parse(input).into_result().map_err(|errors| errors[0].span().start)
}
