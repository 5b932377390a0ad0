//! Lexes a Rust source file, and prints its tokens, their count and the throughput.
//!
//! `cargo run --release --example lex [PATH]`. Without a path it reads one of this project's files.

use std::{
    hint::black_box,
    io::{self, Write},
    process::ExitCode,
    time::{Duration, Instant},
};

use lexgen::{
    LexError, Lexer, Lexgen,
    position::{Locator, Unit},
};

#[derive(Lexgen, Debug)]
#[lexgen(error = LexError, skip r"\s+", skip "//.*", skip_nested("/*", "*/"))]
#[lexgen(subpattern name = r"[\p{XID_Start}_]\p{XID_Continue}*", subpattern digits = "[0-9][0-9_]*")]
enum Token {
    #[regex(
        "as|async|await|break|const|continue|crate|dyn|else|enum|extern|false|fn|for|if|impl|in|let|loop"
    )]
    #[regex(
        "match|mod|move|mut|pub|ref|return|self|Self|static|struct|super|trait|true|type|unsafe|use|where|while"
    )]
    Keyword,
    #[regex("(r#)?(?&name)")]
    Name,
    #[regex("'(?&name)")]
    Lifetime,
    #[regex("[0-9][0-9a-zA-Z_]*")]
    Integer,
    #[regex(r"(?&digits)(\.(?&digits)([eE][+-]?(?&digits))?|[eE][+-]?(?&digits))(f32|f64)?")]
    #[regex(r"(?&digits)\.", not_followed_by = r"[._\p{XID_Start}]")]
    Float,
    #[regex(r#"[bc]?"([^"\\]|\\(?s:.))*""#)]
    #[regex(r#"[bc]?r#*""#, close_raw_string)]
    String,
    #[regex(r"b?'([^'\\\n]|\\(.|x[0-9a-fA-F]{2}|u\{[0-9a-fA-F_]+\}))'")]
    Char,
    #[regex(r"[-+*/%^!&|<>=]=?|&&|\|\||(<<|>>)=?|->|=>|::|\.\.[.=]?|[@.,;:#$?~]")]
    Operator,
    #[regex(r"[()\[\]{}]")]
    Bracket,
}

/// A raw string ends at a quote and as many `#` as it began with, which no regex can count.
fn close_raw_string(lexer: &mut Lexer<Token>) -> Option<()> {
    let closer = format!("\"{}", "#".repeat(lexer.slice().matches('#').count()));
    let length = lexer.remainder().find(&closer).map(|at| at + closer.len());
    lexer.bump(length.unwrap_or(lexer.remainder().len()));
    length.map(drop)
}

/// Gives the numbers of tokens and of errors.
fn print_tokens(text: &str, out: &mut impl Write) -> io::Result<(usize, usize)> {
    let (mut locator, mut counts) = (Locator::new(text, Unit::Chars), (0, 0));
    for (token, span) in Token::lexer(text).spanned() {
        counts = (counts.0 + usize::from(token.is_ok()), counts.1 + usize::from(token.is_err()));
        let kind = token.map_or_else(|error| format!("error: {}", error.cause), |token| format!("{token:?}"));
        writeln!(out, "{:<8} {kind:<9} {:?}", locator.position(span.start).to_string(), &text[span])?;
    }
    Ok(counts)
}

fn megabytes_a_second(text: &str) -> f64 {
    let (start, mut bytes) = (Instant::now(), 0);
    while start.elapsed() < Duration::from_millis(200) {
        black_box(Token::lexer(black_box(text)).count());
        bytes += text.len();
    }
    bytes as f64 / 1e6 / start.elapsed().as_secs_f64()
}

fn main() -> ExitCode {
    let path =
        std::env::args().nth(1).unwrap_or(concat!(env!("CARGO_MANIFEST_DIR"), "/src/lexer.rs").to_owned());
    let outcome = std::fs::read_to_string(&path).and_then(|text| {
        let mut out = io::BufWriter::new(io::stdout().lock());
        let (tokens, errors) = print_tokens(&text, &mut out)?;
        writeln!(
            out,
            "{path}: {tokens} tokens, {errors} errors, {} bytes, {:.0} MB/s",
            text.len(),
            megabytes_a_second(&text)
        )?;
        out.flush().map(|()| errors)
    });
    match outcome {
        Ok(errors) => ExitCode::from(u8::from(errors > 0)),
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{path}: {error}");
            ExitCode::from(2)
        }
    }
}

#[test]
fn prints_what_is_expected() {
    let mut out = Vec::new();
    assert_eq!(print_tokens(include_str!("data/lex.txt"), &mut out).unwrap().1, 1);
    assert_eq!(String::from_utf8(out).unwrap(), include_str!("data/lex.expected"));
    assert_eq!(print_tokens(include_str!("lex.rs"), &mut io::sink()).unwrap().1, 0);
}
