//! Summarises a log of any size from standard input, in constant memory.
//!
//! `cargo run --example logs < examples/data/logs.txt`

use std::{collections::BTreeMap, io::Read, process::ExitCode};

use lexgen::{Lexgen, position::Unit, stream::Stream};

#[derive(Lexgen)]
#[lexgen(skip r"\s+", skip(r"\S+", priority = 0))]
enum Token<'s> {
    #[regex(r"(?m)^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ")]
    Time(&'s str),
    #[regex("DEBUG|INFO|WARN|ERROR")]
    Level(&'s str),
    #[regex("took=[0-9]{1,9}ms", |lex| lex.slice().trim_matches(|c: char| !c.is_ascii_digit()).parse().ok())]
    Took(u32),
    /// Quoted text, so that a level inside it does not count.
    #[regex(r#"[a-z]+="([^"\\\n]|\\.)*""#)]
    Message,
}

fn summarise(reader: impl Read) -> Result<String, String> {
    let mut stream = Stream::<Token, _>::new(reader).with_positions(Unit::Bytes).with_limit(1 << 20);
    let (mut levels, mut time, mut slowest) = (BTreeMap::<String, u64>::new(), String::new(), None);
    loop {
        // A token borrows the stream's buffer, so whatever is to be kept is copied out here.
        let took = stream.next_with(|token, _| {
            match token.map_err(|error| format!("{error:?}"))? {
                Token::Time(text) => text.clone_into(&mut time),
                Token::Level(level) => *levels.entry(level.to_owned()).or_default() += 1,
                Token::Took(milliseconds) => return Ok(Some(milliseconds)),
                Token::Message => {}
            }
            Ok::<_, String>(None)
        });
        match took.transpose()? {
            Some(Some(took)) if slowest.as_ref().is_none_or(|(most, _, _)| took > *most) => {
                slowest = stream.position().map(|at| (took, at.line, time.clone()))
            }
            Some(_) => {}
            None => break,
        }
    }
    let counts = levels.iter().map(|(level, count)| format!("{level:<6}{count}\n"));
    Ok(counts
        .chain(slowest.map(|(took, line, time)| format!("slowest: {took} ms, on line {line}, at {time}\n")))
        .collect())
}

fn main() -> ExitCode {
    let outcome = summarise(std::io::stdin().lock()).map(|summary| print!("{summary}"));
    outcome.map_err(|message| eprintln!("{message}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

#[test]
fn prints_what_is_expected() {
    assert_eq!(summarise(&include_bytes!("data/logs.txt")[..]).unwrap(), include_str!("data/logs.expected"));
}
