//! Lexes a Lua 5.4 source file, and prints its tokens.
//!
//! `cargo run --example lua [PATH]`. Without a path it reads `examples/data/lua.txt`.

mod common;

use std::{
    io::{self, Write},
    process::ExitCode,
};

use common::Counts;
use lexgen::{LexError, Lexgen};

#[derive(Lexgen, Debug)]
#[lexgen(error = LexError, display, bom = skip, skip r"[ \t\r\n\v\f]+")]
#[lexgen(subpattern hex = "[0-9a-fA-F]")]
#[lexgen(subpattern decimal = r"([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?")]
#[lexgen(subpattern hexadecimal = r"0[xX]((?&hex)+\.?(?&hex)*|\.(?&hex)+)([pP][+-]?[0-9]+)?")]
// `\z` takes the white space after it, line breaks too. Later digits of `\123` pass as plain text.
#[lexgen(subpattern escape = r#"\\([abfnrtv\\"'0-9]|x(?&hex){2}|u\{(?&hex)+\}|\r\n?|\n\r?|z[ \t\r\n\v\f]*)"#)]
enum Token {
    /// Lua passes over a first line that begins with `#`, whatever comes next.
    #[regex("^#.*", priority = 3)]
    Shebang,
    /// An opener competes by its own length, so without `except` the rest of its line would beat it.
    #[regex("--[^\r\n]*", except = r"--\[=*\[.*")]
    Comment,
    #[regex(r"--\[(?<level>=*)\[", until = r"\]\k<level>\]")]
    LongComment,
    #[regex("and|break|do|else|elseif|end|false|for|function|goto|if|in")]
    #[regex("local|nil|not|or|repeat|return|then|true|until|while")]
    Keyword,
    #[regex("[a-zA-Z_][a-zA-Z0-9_]*")]
    Name,
    /// `3x` and `1..2` are malformed numbers, and not a number beside another token.
    #[regex("[0-9]+|0[xX](?&hex)+", not_followed_by = "[a-zA-Z0-9_.]")]
    Integer,
    /// This matches integers too, where the narrower rule above wins.
    #[regex("(?&decimal)|(?&hexadecimal)", not_followed_by = "[a-zA-Z0-9_.]")]
    Float,
    #[regex(r#""([^"\\\r\n]|(?&escape))*""#)]
    #[regex(r"'([^'\\\r\n]|(?&escape))*'")]
    String,
    #[regex(r"\[(?<level>=*)\[", until = r"\]\k<level>\]")]
    LongString,
    #[regex(r"[-+*/%^#&|;:,]|[~<>=]=?|<<|>>|//|::|\.{1,3}")]
    Operator,
    #[regex(r"[()\[\]{}]")]
    Bracket,
}

fn print_tokens(text: &str, out: &mut dyn Write) -> io::Result<Counts> {
    let kinds = Token::lexer(text).spanned().map(|(token, span)| (token.map_err(|error| error.cause), span));
    common::print_tokens(text, kinds, out)
}

fn main() -> ExitCode {
    let default_path = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/data/lua.txt");
    common::run(default_path, |_path, text, out| print_tokens(text, out))
}

#[test]
fn prints_what_is_expected() {
    let mut out = Vec::new();
    assert_eq!(print_tokens(include_str!("data/lua.txt"), &mut out).unwrap().errors, 0);
    assert_eq!(String::from_utf8(out).unwrap(), include_str!("data/lua.expected"));
}

#[test]
fn refuses_malformed_tokens() {
    for text in ["3x", "1..2", "0x", r#""\q""#, "'a\nb'", "[=[ a ]]", "--[[ a ]=]"] {
        assert!(Token::lexer(text).next().unwrap().is_err(), "{text:?}");
    }
}
