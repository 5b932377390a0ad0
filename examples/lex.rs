//! Lexes a Rust source file, and prints its tokens, their count and the throughput.
//!
//! `cargo run --release --example lex [PATH]`. Without a path it reads one of this project's files.

mod common;

use std::{
    hint::black_box,
    io::{self, Write},
    process::ExitCode,
    time::{Duration, Instant},
};

use common::Counts;
use lexgen::{LexError, Lexgen};

#[derive(Lexgen, Debug)]
#[lexgen(error = LexError, bom = skip, skip r"\p{Pattern_White_Space}+")]
// A rule ends at its closer, so a raw string cannot take its own suffix. A mode serves all literals.
#[lexgen(modes(Code, AfterLiteral), otherwise(mode = AfterLiteral, switch = Code))]
#[lexgen(subpattern name = r"[\p{XID_Start}_]\p{XID_Continue}*")]
#[lexgen(subpattern digits = "[0-9][0-9_]*", subpattern exponent = "[eE][+-]?_*(?&digits)")]
#[lexgen(subpattern escape = r#"\\([nrt0'"\\]|x[0-9a-fA-F]{2}|u\{([0-9a-fA-F]_*){1,6}\})"#)]
// What may stand between `#!` and `[`. It is for a lookahead, where a block comment cannot nest.
#[lexgen(subpattern gap = r"\p{Pattern_White_Space}|//(([^/!\n]|//).*)?\n|/\*([^*]|\*+[^*/])*\*+/")]
enum Token {
    /// `#![` begins an attribute, even on the first line.
    #[regex("^#!", not_followed_by = r"(?&gap)*\[", until = "(?mR)$")]
    Shebang,
    #[regex("//.*")]
    #[nested("/*", "*/")]
    Comment,
    /// A fourth slash or a third star makes a plain comment again, and `/**/` is an empty one.
    #[regex("///([^/\n].*)?|//!.*")]
    #[nested("/**", "*/", not_followed_by = "[*/]")]
    #[nested("/*!", "*/")]
    DocComment,
    /// Words that are keywords only in some places or editions, such as `union` and `gen`, are names.
    #[regex("as|async|await|break|const|continue|crate|dyn|else|enum|extern|false|fn|for|if|impl|in")]
    #[regex("let|loop|match|mod|move|mut|pub|ref|return|self|Self|static|struct|super|trait|true")]
    #[regex("type|unsafe|use|where|while")]
    #[regex("abstract|become|box|do|final|macro|override|priv|try|typeof|unsized|virtual|yield")]
    Keyword,
    #[regex("(?&name)")]
    Name,
    #[regex("r#(?&name)")]
    RawName,
    #[regex("'(?&name)")]
    Lifetime,
    #[regex("'r#(?&name)")]
    RawLifetime,
    #[regex("(?&digits)|0b_*[01][01_]*|0o_*[0-7][0-7_]*", switch = AfterLiteral)]
    #[regex("0x_*[0-9a-fA-F][0-9a-fA-F_]*", switch = AfterLiteral)]
    Integer,
    #[regex(r"(?&digits)(\.(?&digits)(?&exponent)?|(?&exponent))", switch = AfterLiteral)]
    // `1..2` is a range, and `1.foo` and `1.e3` are fields of an integer.
    #[regex(r"(?&digits)\.", not_followed_by = r"[._\p{XID_Start}]")]
    Float,
    /// Escapes are left to whoever reads the value, so that a bad one does not end the string early.
    #[regex(r#"(?s)[bc]?"([^"\\]|\\.)*""#, switch = AfterLiteral)]
    String,
    #[regex(r#"[bc]?r(?<marks>#*)""#, until = r#""\k<marks>"#, switch = AfterLiteral)]
    RawString,
    #[regex(r"b?'([^'\\\n]|(?&escape))'", switch = AfterLiteral)]
    Char,
    #[regex("(?&name)", mode = AfterLiteral, switch = Code)]
    Suffix,
    #[regex(r"[-+*/%^!&|<>=]=?|&&|\|\||(<<|>>)=?|->|<-|=>|::|\.\.[.=]?|[@.,;:#$?~]")]
    Operator,
    #[regex(r"[()\[\]{}]")]
    Bracket,
}

fn print_tokens(text: &str, out: &mut dyn Write) -> io::Result<Counts> {
    let kinds = Token::lexer(text).spanned().map(|(token, span)| match token {
        Ok(token) => (Ok(format!("{token:?}")), span),
        Err(error) => (Err(error.cause), span),
    });
    common::print_tokens(text, kinds, out)
}

fn megabytes_a_second(text: &str) -> f64 {
    let start = Instant::now();
    let mut bytes = 0;
    while start.elapsed() < Duration::from_millis(200) {
        black_box(Token::lexer(black_box(text)).count());
        bytes += text.len();
    }
    bytes as f64 / 1e6 / start.elapsed().as_secs_f64()
}

fn print_report(path: &str, text: &str, out: &mut dyn Write) -> io::Result<Counts> {
    let counts = print_tokens(text, out)?;
    let Counts { tokens, errors } = counts;
    let speed = megabytes_a_second(text);
    writeln!(out, "{path}: {tokens} tokens, {errors} errors, {} bytes, {speed:.0} MB/s", text.len())?;
    Ok(counts)
}

fn main() -> ExitCode {
    common::run(concat!(env!("CARGO_MANIFEST_DIR"), "/src/lexer.rs"), print_report)
}

#[test]
fn prints_what_is_expected() {
    let mut out = Vec::new();
    assert_eq!(print_tokens(include_str!("data/lex.txt"), &mut out).unwrap().errors, 1);
    assert_eq!(String::from_utf8(out).unwrap(), include_str!("data/lex.expected"));
    assert_eq!(print_tokens(include_str!("lex.rs"), &mut io::sink()).unwrap().errors, 0);
}

#[test]
fn tells_a_shebang_from_an_attribute() {
    for text in ["#!", "#!/bin/run [a]", "\u{FEFF}#!/bin/run", "#!\n/// doc\n[a]"] {
        assert!(matches!(Token::lexer(text).next(), Some(Ok(Token::Shebang))), "{text:?}");
    }
    for text in ["#![a]", "\u{FEFF}#![a]", "#! /* b */ // c\n[a]", " #!/bin/run"] {
        assert!(matches!(Token::lexer(text).next(), Some(Ok(Token::Operator))), "{text:?}");
    }
}
