//! winnow takes a slice of tokens, so the text is lexed first.

use lexgen::{Lexgen, Span};
use winnow::{
    ModalResult, Parser,
    combinator::{alt, cut_err, delimited, separated_foldl1},
    error::{ContextError, ErrMode},
    stream::TokenSlice,
    token::any,
};

use crate::Token;

type Tokens<'t> = TokenSlice<'t, (Token, Span)>;

fn sign<'t>(wanted: Token) -> impl Parser<Tokens<'t>, (), ErrMode<ContextError>> {
    any.verify(move |placed: &&(Token, Span)| placed.0 == wanted).void()
}

fn operand(input: &mut Tokens<'_>) -> ModalResult<f64> {
    let number = any.verify_map(
        |placed: &(Token, Span)| if let Token::Number(number) = placed.0 { Some(number) } else { None },
    );
    cut_err(alt((number, delimited(sign(Token::Open), sum, cut_err(sign(Token::Close)))))).parse_next(input)
}

fn sum(input: &mut Tokens<'_>) -> ModalResult<f64> {
    let product = separated_foldl1(operand, sign(Token::Times), |a, (), b| a * b);
    separated_foldl1(product, sign(Token::Plus), |a, (), b| a + b).parse_next(input)
}

pub(crate) fn evaluate(text: &str) -> Result<f64, usize> {
    let placed = Token::lexer(text).spanned().map(|(token, span)| token.map(|token| (token, span)));
    let tokens: Vec<(Token, Span)> = placed.collect::<Result<_, _>>().map_err(|error| error.span.start)?;
    sum.parse(TokenSlice::new(&tokens))
        .map_err(|error| tokens.get(error.offset()).map_or(text.len(), |placed| placed.1.start))
}
