//! A small language whose blocks are set by indentation. It prints text, repeats it and names it.
//!
//! `cargo run --example outline < examples/data/outline.txt`

use std::{collections::HashMap, iter::Peekable, process::ExitCode, vec::IntoIter};

use lexgen::{
    LexError, Lexgen, Span,
    indent::{Layout, Role},
    position::{Locator, Unit},
};

const MOST_DEPTH: usize = 100;

#[derive(Lexgen, Clone, Copy, Debug, PartialEq)]
#[lexgen(error = LexError, skip r"[ \t]+", skip "#[^\r\n]*")]
enum Token<'s> {
    #[token("say")]
    Say,
    #[token("repeat")]
    Repeat,
    #[token("to")]
    To,
    #[token(":")]
    Colon,
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    #[regex(r"\r?\n")]
    Break,
    #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
    Count(u8),
    #[regex("[a-z]+")]
    Name(&'s str),
    #[regex("\"[^\"\n]*\"", |lex| lex.slice().trim_matches('"'))]
    Text(&'s str),
}

fn role(token: &Token) -> Role {
    match token {
        Token::Break => Role::Newline,
        Token::Open => Role::Open,
        Token::Close => Role::Close,
        _ => Role::Code,
    }
}

enum Statement<'s> {
    Say(Vec<&'s str>),
    Repeat(u8, Vec<Statement<'s>>),
    Define(&'s str, Vec<Statement<'s>>),
    Call(&'s str, Span),
}

type Parsed<T> = Result<T, (String, Span)>;
type Tokens<'s> = Peekable<IntoIter<(Layout<Token<'s>>, Span)>>;

/// Takes the next token if `pick` gives a value for it.
fn take<'s, T>(
    tokens: &mut Tokens<'s>,
    what: &str,
    pick: impl Fn(Layout<Token<'s>>) -> Option<T>,
) -> Parsed<T> {
    let (token, span) = tokens.next().unwrap_or((Layout::Dedent, usize::MAX..usize::MAX));
    pick(token).ok_or((format!("expected {what}"), span))
}

fn expect<'s>(tokens: &mut Tokens<'s>, what: &str, wanted: Layout<Token<'s>>) -> Parsed<()> {
    take(tokens, what, |token| (token == wanted).then_some(()))
}

fn statements<'s>(tokens: &mut Tokens<'s>, depth: usize) -> Parsed<Vec<Statement<'s>>> {
    let block = |tokens: &mut Tokens<'s>| {
        expect(tokens, "`:`", Layout::Token(Token::Colon))?;
        expect(tokens, "the end of the line", Layout::Newline)?;
        expect(tokens, "an indented block", Layout::Indent)?;
        statements(tokens, depth + 1)
    };
    let mut list = Vec::new();
    while let Some((token, span)) = tokens.next().filter(|next| next.0 != Layout::Dedent) {
        list.push(match token {
            _ if depth > MOST_DEPTH => return Err(("nested too deeply".to_owned(), span)),
            Layout::Token(Token::Repeat) => {
                Statement::Repeat(
                    take(tokens, "a count", |t| {
                        if let Layout::Token(Token::Count(n)) = t { Some(n) } else { None }
                    })?,
                    block(tokens)?,
                )
            }
            Layout::Token(Token::To) => {
                Statement::Define(
                    take(tokens, "a name", |t| {
                        if let Layout::Token(Token::Name(n)) = t { Some(n) } else { None }
                    })?,
                    block(tokens)?,
                )
            }
            Layout::Token(Token::Name(name)) => Statement::Call(name, span),
            Layout::Token(Token::Say) => {
                expect(tokens, "`(`", Layout::Token(Token::Open))?;
                let mut texts = Vec::new();
                while let Some((Layout::Token(Token::Text(text)), _)) =
                    tokens.next_if(|next| matches!(next.0, Layout::Token(Token::Text(_))))
                {
                    texts.push(text);
                }
                expect(tokens, "a text or `)`", Layout::Token(Token::Close))?;
                Statement::Say(texts)
            }
            _ => return Err(("expected a statement".to_owned(), span)),
        });
        if matches!(list.last(), Some(Statement::Say(_) | Statement::Call(..))) {
            expect(tokens, "the end of the line", Layout::Newline)?;
        }
    }
    Ok(list)
}

fn execute<'p>(
    block: &'p [Statement],
    names: &mut HashMap<&'p str, &'p [Statement<'p>]>,
    calls: usize,
    out: &mut String,
) -> Parsed<()> {
    for statement in block {
        match statement {
            Statement::Say(texts) => *out += &(texts.join(" ") + "\n"),
            Statement::Repeat(count, body) => {
                (0..*count).try_for_each(|_| execute(body, names, calls + 1, out))?
            }
            Statement::Define(name, body) => names.extend([(*name, &body[..])]),
            Statement::Call(_, span) if calls > MOST_DEPTH => {
                return Err(("this never ends".to_owned(), span.clone()));
            }
            Statement::Call(name, span) => execute(
                names.get(name).ok_or((format!("`{name}` is not defined"), span.clone()))?,
                names,
                calls + 1,
                out,
            )?,
        }
    }
    Ok(())
}

fn run(text: &str) -> Result<String, String> {
    let mut out = String::new();
    let placed = Token::lexer(text).indented(role).map(|(token, span)| {
        token.map(|token| (token, span.clone())).map_err(|error| (error.to_string(), span))
    });
    let program = placed
        .collect::<Parsed<Vec<_>>>()
        .and_then(|tokens| statements(&mut tokens.into_iter().peekable(), 0));
    let outcome = program.and_then(|program| execute(&program, &mut HashMap::new(), 0, &mut out));
    outcome.map(|()| out).map_err(|(message, span)| {
        format!("{}: {message}", Locator::new(text, Unit::Chars).position(span.start))
    })
}

fn main() -> ExitCode {
    let outcome = std::io::read_to_string(std::io::stdin())
        .map_err(|error| error.to_string())
        .and_then(|text| run(&text));
    outcome
        .map(|out| print!("{out}"))
        .map_err(|message| eprintln!("{message}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

#[test]
fn prints_what_is_expected() {
    assert_eq!(run(include_str!("data/outline.txt")).unwrap(), include_str!("data/outline.expected"));
    assert_eq!(
        run("repeat 2:\n    say()\n  say()").unwrap_err(),
        "3:1: the indentation matches no enclosing block"
    );
    assert_eq!(run("repeat 2:\nsay()").unwrap_err(), "2:1: expected an indented block");
}
