//! A strict JSON parser, which prints its input again without white space.
//!
//! `cargo run --example json < examples/data/json.txt`

use std::{fmt, process::ExitCode};

use lexgen::{
    LexError, Lexer, Lexgen, Span,
    position::{Locator, Unit},
};

const MOST_DEPTH: usize = 200;

#[derive(Lexgen, Debug, PartialEq)]
#[lexgen(error = LexError, skip r"[ \t\r\n]+")]
enum Token<'s> {
    #[regex(r"true|false|null|-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")]
    Literal(&'s str),
    #[regex(r#""([^"\\\x00-\x1F]|\\(["\\/bfnrt]|u[0-9a-fA-F]{4}))*""#, |lex| unescape(lex.slice()))]
    String(String),
    #[regex(r"[\[\]{}:,]", |lex| lex.slice().chars().next())]
    Sign(char),
}

/// The inside of a string that [`Token`] has matched, as UTF-16.
#[derive(Lexgen)]
enum Piece<'s> {
    #[regex(r"[^\\]+")]
    Text(&'s str),
    #[regex(r"\\u.{4}", |lex| u16::from_str_radix(&lex.slice()[2..], 16).ok())]
    #[regex(r"\\[^u]", |lex| "bfnrt".find(&lex.slice()[1..]).map_or(lex.slice().as_bytes()[1].into(), |at| [8, 12, 10, 13, 9][at]))]
    Escape(u16),
}

/// Fails on half a surrogate pair.
fn unescape(quoted: &str) -> Option<String> {
    let mut units = Vec::new();
    for piece in Piece::lexer(&quoted[1..quoted.len() - 1]) {
        match piece.ok()? {
            Piece::Text(text) => units.extend(text.encode_utf16()),
            Piece::Escape(unit) => units.push(unit),
        }
    }
    String::from_utf16(&units).ok()
}

enum Value<'s> {
    /// A number, `true`, `false` or `null`, as it was written.
    Literal(&'s str),
    String(String),
    Array(Vec<Value<'s>>),
    Object(Vec<(Value<'s>, Value<'s>)>),
}

type Parsed<T> = Result<T, (String, Span)>;

struct Parser<'s>(Lexer<'s, Token<'s>>);

impl<'s> Parser<'s> {
    fn next(&mut self) -> Parsed<Option<Token<'s>>> {
        self.0.next().transpose().map_err(|error| (error.message().to_string(), error.span))
    }

    fn expected<T>(&self, what: &str) -> Parsed<T> {
        Err((format!("expected {what}"), self.0.span()))
    }

    /// The items up to `closer`. `item` is given the first token of each.
    fn list<T>(
        &mut self,
        closer: char,
        item: impl Fn(&mut Self, Option<Token<'s>>) -> Parsed<T>,
    ) -> Parsed<Vec<T>> {
        let (mut items, mut token) = (Vec::new(), self.next()?);
        while !items.is_empty() || token != Some(Token::Sign(closer)) {
            items.push(item(self, token)?);
            match self.next()? {
                Some(Token::Sign(',')) => token = self.next()?,
                Some(Token::Sign(sign)) if sign == closer => break,
                _ => return self.expected(&format!("`,` or `{closer}`")),
            }
        }
        Ok(items)
    }

    fn value(&mut self, first: Option<Token<'s>>, depth: usize) -> Parsed<Value<'s>> {
        match first {
            _ if depth > MOST_DEPTH => self.expected("less nesting"),
            Some(Token::Literal(text)) => Ok(Value::Literal(text)),
            Some(Token::String(text)) => Ok(Value::String(text)),
            Some(Token::Sign('[')) => {
                self.list(']', |parser, first| parser.value(first, depth + 1)).map(Value::Array)
            }
            Some(Token::Sign('{')) => {
                self.list('}', |parser, first| parser.member(first, depth + 1)).map(Value::Object)
            }
            _ => self.expected("a value"),
        }
    }

    fn member(&mut self, first: Option<Token<'s>>, depth: usize) -> Parsed<(Value<'s>, Value<'s>)> {
        let Some(Token::String(key)) = first else { return self.expected("a string") };
        if self.next()? != Some(Token::Sign(':')) {
            return self.expected("`:`");
        }
        let first = self.next()?;
        Ok((Value::String(key), self.value(first, depth)?))
    }

    fn document(&mut self) -> Parsed<Value<'s>> {
        let first = self.next()?;
        let value = self.value(first, 0)?;
        if self.next()?.is_none() { Ok(value) } else { self.expected("the end") }
    }
}

impl fmt::Display for Value<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let escape = |c: char| match c {
            '"' | '\\' => format!("\\{c}"),
            ..' ' => format!("\\u{:04x}", u32::from(c)),
            _ => c.to_string(),
        };
        match self {
            Self::Literal(text) => f.write_str(text),
            Self::String(text) => write!(f, "\"{}\"", text.chars().map(escape).collect::<String>()),
            Self::Array(items) => {
                write!(f, "[{}]", items.iter().map(Self::to_string).collect::<Vec<_>>().join(","))
            }
            Self::Object(members) => write!(
                f,
                "{{{}}}",
                members.iter().map(|(key, value)| format!("{key}:{value}")).collect::<Vec<_>>().join(",")
            ),
        }
    }
}

fn minify(text: &str) -> Result<String, String> {
    let located = |(message, span): (String, Span)| {
        format!("{}: {message}", Locator::new(text, Unit::Chars).position(span.start))
    };
    Parser(Token::lexer(text)).document().map(|value| format!("{value}\n")).map_err(located)
}

fn main() -> ExitCode {
    match std::io::read_to_string(std::io::stdin())
        .map_err(|error| error.to_string())
        .and_then(|text| minify(&text))
    {
        Ok(text) => print!("{text}"),
        Err(message) => {
            eprintln!("{message}");
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}

#[test]
fn prints_what_is_expected() {
    assert_eq!(minify(include_str!("data/json.txt")).unwrap(), include_str!("data/json.expected"));
    let faults = ["[1,]", "{\n\"a\" 1}", "[\"ab", r#""\ud800""#, "01"].map(|text| minify(text).unwrap_err());
    assert_eq!(
        faults,
        [
            "1:4: expected a value",
            "2:5: expected `:`",
            "1:2: the input ends inside String",
            "1:1: invalid String",
            "1:2: expected the end"
        ]
    );
}
