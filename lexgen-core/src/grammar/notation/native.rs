//! lexgen's own notation: EBNF with quoted terminals, in most of its common spellings.

use super::draft::{Draft, Name, Part, Piece};
use crate::grammar::{
    Complaint,
    tokens::{self, Placed, QUOTE_IT, RANGES, Token},
};

pub(super) fn read(text: &str) -> Result<Draft, Complaint> {
    let tokens = tokens::read(text)?;
    let mut heads: Vec<(usize, Name)> = Vec::new();
    for (at, pair) in tokens.windows(2).enumerate() {
        if let (Token::Name(name), Token::Defines) = (&pair[0].token, &pair[1].token) {
            heads.push((at, Name { text: name.clone(), place: pair[0].place.clone() }));
        }
    }
    if !matches!(heads.first(), Some((0, _))) {
        let place = tokens.first().map_or(0..0, |first| first.place.clone());
        let fault = Complaint::error(place, "expected a rule");
        return Err(fault.help("a rule looks like `name = \"text\" other | \"else\" ;`"));
    }
    let mut draft = Draft::default();
    for (index, (at, name)) in heads.iter().enumerate() {
        let end = heads.get(index + 1).map_or(tokens.len(), |(next, _)| *next);
        draft.add_rule(name.clone(), body(&tokens[at + 2..end]));
    }
    Ok(draft)
}

fn body(mut tokens: &[Placed]) -> Result<Vec<Piece>, Complaint> {
    let is_dot = |placed: &Placed| placed.token == Token::Sign('.');
    // Just two dots after the last operand are a full stop that is typed twice.
    if let [.., last, first_dot, second_dot] = tokens
        && is_dot(first_dot)
        && is_dot(second_dot)
        && !matches!(last.token, Token::Sign('.' | '|'))
    {
        tokens = &tokens[..tokens.len() - 1];
    }
    let is_ellipsis = |pair: &&[Placed]| pair.iter().all(is_dot) && pair[0].place.end == pair[1].place.start;
    if let Some(dots) = tokens.windows(2).find(is_ellipsis) {
        let place = dots[0].place.start..dots[1].place.end;
        return Err(Complaint::error(place, "a range or an ellipsis is not read").help(RANGES));
    }
    while let [body @ .., Placed { token: Token::Sign(';' | '.'), .. }] = tokens {
        tokens = body;
    }
    let mut pieces = Vec::new();
    for Placed { token, place } in tokens {
        let fault = |message: &str| Complaint::error(place.clone(), message).help(QUOTE_IT);
        let part = match token {
            Token::Name(name) => Part::Name(name.clone()),
            Token::Quoted(text) => Part::Quoted(text.clone()),
            Token::Empty => Part::Empty,
            Token::Defines => return Err(fault("a rule's name must come before this")),
            Token::Sign(sign) => {
                Part::of_sign(*sign).ok_or_else(|| fault("this ends the rule, but no new rule follows"))?
            }
        };
        pieces.push(Piece { part, place: place.clone() });
    }
    Ok(pieces)
}
