//! ISO 14977 EBNF. Commas join, so a name may hold spaces, and strings have no escapes.
//!
//! An exception need not be context-free and a special sequence is prose, so both are refused.

use std::collections::HashMap;

use super::{
    draft::{Bracket, Draft, Name, Part, Piece},
    scanner::Scanner,
};
use crate::grammar::{
    Complaint,
    tokens::{self, QUOTES, RANGES, unclosed},
};

/// The greatest count of `n * x`, which is written out.
const MOST_TIMES: usize = 1000;

const EXCEPTION: &str = "this is an exception of ISO EBNF, which is not read";

/// The standard's brackets for keyboards without `[]` and `{}`.
const DIGRAPHS: [(&str, Part); 4] = [
    ("(/", Part::Open(Bracket::Square)),
    ("/)", Part::Close(Bracket::Square)),
    ("(:", Part::Open(Bracket::Curly)),
    (":)", Part::Close(Bracket::Curly)),
];

enum Token {
    Part(Part),
    Comma,
    Defines,
    Terminator,
    /// What spoils its own rule, and no other.
    Refused(Complaint),
}

type Placed = tokens::Placed<Token>;

pub(super) fn read(text: &str) -> Result<Draft, Complaint> {
    let tokens = tokens(text)?;
    let mut draft = Draft::default();
    for rule in tokens.split(|placed| matches!(placed.token, Token::Terminator)) {
        match rule {
            [] => {}
            [
                Placed { token: Token::Part(Part::Name(name)), place },
                Placed { token: Token::Defines, .. },
                rest @ ..,
            ] => draft.add_rule(Name { text: name.clone(), place: place.clone() }, body(rest)),
            [Placed { token: Token::Refused(fault), .. }, ..] => draft.faults.push(fault.clone()),
            [first, ..] => draft.faults.push(
                Complaint::error(first.place.clone(), "expected a rule")
                    .help("a rule looks like `signed number = [\"-\"], number ;`"),
            ),
        }
    }
    match_names(&mut draft);
    Ok(draft)
}

fn tokens(text: &str) -> Result<Vec<Placed>, Complaint> {
    let mut scanner = Scanner::new(text);
    let mut tokens = Vec::new();
    loop {
        skip_gaps(&mut scanner)?;
        let start = scanner.at;
        let Some(c) = scanner.peek() else { return Ok(tokens) };
        let token = token(&mut scanner, c)?;
        tokens.push(Placed { token, place: start..scanner.at });
    }
}

/// Steps over white space and comments, which nest.
fn skip_gaps(scanner: &mut Scanner<'_>) -> Result<(), Complaint> {
    let mut openers: Vec<usize> = Vec::new();
    loop {
        scanner.eat_while(|c| c.is_whitespace() || c == '\u{FEFF}');
        if scanner.eat("(*") {
            openers.push(scanner.at - 2);
        } else if openers.is_empty() {
            return Ok(());
        } else if scanner.eat("*)") {
            openers.pop();
        } else if scanner.bump().is_none() {
            return Err(unclosed(openers[0]..openers[0] + 2, "comment"));
        }
    }
}

fn token(scanner: &mut Scanner<'_>, c: char) -> Result<Token, Complaint> {
    let place = scanner.here();
    let refused =
        |message: &str, help: &str| Token::Refused(Complaint::error(place.clone(), message).help(help));
    if let Some((_, part)) = DIGRAPHS.iter().find(|(digraph, _)| scanner.eat(digraph)) {
        return Ok(Token::Part(part.clone()));
    }
    if c.is_alphabetic() || c == '_' {
        let name = name(scanner);
        return Ok(Token::Part(if name == "ε" { Part::Empty } else { Part::Name(name) }));
    }
    if c.is_ascii_digit() {
        return Ok(count(scanner));
    }
    if scanner.eat("::=") || scanner.eat("=") {
        return Ok(Token::Defines);
    }
    if scanner.rest().starts_with("..") || c == '…' {
        scanner.eat_while(|c| matches!(c, '.' | '…'));
        return Ok(refused("a range or an ellipsis is not read", RANGES));
    }
    if c == '?' {
        scanner.skip_past("?", "?", "special sequence")?;
        let message = "this is a special sequence of ISO EBNF, which is not read";
        let error = Complaint::error(place.start..scanner.at, message);
        return Ok(Token::Refused(error.help("write out what it stands for, or name a token in its place")));
    }
    scanner.bump();
    if let Some(&(_, closer)) = QUOTES.iter().find(|(opener, _)| *opener == c) {
        let content = scanner.eat_while(|next| next != closer && next != c && next != '\n');
        if scanner.bump().is_none_or(|next| next == '\n') {
            return Err(unclosed(place, "string").note("a backslash escapes nothing in ISO EBNF"));
        }
        if content.is_empty() && scanner.peek() == Some(c) {
            let help = "put a quote in quotes of the other kind";
            return Ok(refused("a doubled quote is not read as one", help));
        }
        return Ok(Token::Part(Part::of_string(content.to_owned())));
    }
    Ok(match c {
        ',' => Token::Comma,
        ';' | '.' => Token::Terminator,
        '/' | '!' => Token::Part(Part::Or),
        '-' | '−' | '–' => {
            refused(EXCEPTION, "write out the choices that remain; for `{x}-` write `x, {x}`")
        }
        '*' | '+' => refused(
            "ISO EBNF has no such repeat",
            "write `{x}` for any number of `x`, and `x, {x}` for one or more",
        ),
        _ => match Part::of_sign(c) {
            Some(part) => Token::Part(part),
            None => Token::Refused(Complaint::error(place, format!("unexpected character {c:?}"))),
        },
    })
}

/// Words, with one space between them. A hyphen between two letters is part of its word.
fn name(scanner: &mut Scanner<'_>) -> String {
    let is_letter = |c: char| c.is_alphanumeric() || c == '_';
    let mut name = String::new();
    loop {
        name += scanner.eat_while(is_letter);
        let mut ahead = scanner.clone();
        let joint = if ahead.eat("-") {
            '-'
        } else {
            ahead.eat_while(char::is_whitespace);
            ' '
        };
        if !ahead.peek().is_some_and(is_letter) {
            return name;
        }
        name.push(joint);
        *scanner = ahead;
    }
}

fn count(scanner: &mut Scanner<'_>) -> Token {
    let start = scanner.at;
    let digits = scanner.eat_while(|c| c.is_ascii_digit());
    let place = start..scanner.at;
    scanner.eat_while(char::is_whitespace);
    if !scanner.eat("*") {
        return Token::Refused(Complaint::error(place, "a number must be a count, as in `2 * x`"));
    }
    match digits.parse() {
        Ok(count) if count <= MOST_TIMES => Token::Part(Part::Times(count)),
        _ => Token::Refused(Complaint::error(place, format!("a count may be at most {MOST_TIMES}"))),
    }
}

fn body(tokens: &[Placed]) -> Result<Vec<Piece>, Complaint> {
    let mut pieces: Vec<Piece> = Vec::new();
    for (index, Placed { token, place }) in tokens.iter().enumerate() {
        match token {
            Token::Part(part) => pieces.push(Piece { part: part.clone(), place: place.clone() }),
            Token::Comma => {}
            Token::Refused(fault) => return Err(fault.clone()),
            Token::Defines | Token::Terminator => {
                return Err(Complaint::error(place.clone(), "a new rule starts before the last has ended")
                    .help("end each rule with `;`"));
            }
        }
        let has_operand = matches!(
            tokens.get(index + 1).map(|next| &next.token),
            Some(
                Token::Part(Part::Name(_) | Part::Quoted(_) | Part::Empty | Part::Open(_))
                    | Token::Refused(_)
            )
        );
        if matches!(token, Token::Part(Part::Times(_))) && !has_operand {
            return Err(Complaint::error(place.clone(), "there is nothing here to repeat"));
        }
    }
    Ok(pieces)
}

/// Spaces in a name do not count. A name that has no rule but is made of names that have is a mistake,
/// which must not pass for a token.
fn match_names(draft: &mut Draft) {
    let key = |name: &str| name.replace(' ', "");
    let mut defined: HashMap<String, String> = HashMap::new();
    for rule in &mut draft.rules {
        rule.name.text = defined.entry(key(&rule.name.text)).or_insert(rule.name.text.clone()).clone();
    }
    for piece in draft.rules.iter_mut().flat_map(|rule| &mut rule.body) {
        let Part::Name(name) = &mut piece.part else { continue };
        if let Some(known) = defined.get(&key(name)) {
            name.clone_from(known);
        } else if name.split([' ', '-']).all(|word| defined.contains_key(word)) {
            let message =
                if name.contains('-') { EXCEPTION } else { "a comma is missing between these names" };
            draft.faults.push(Complaint::error(piece.place.clone(), message));
            piece.part = Part::Empty;
        }
    }
}
