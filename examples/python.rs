//! Lexes a Python source file, and prints its tokens, with indentation and the parts of f-strings.
//!
//! `cargo run --example python [PATH]`. Without a path it reads `examples/data/python.txt`.

mod common;

use std::{
    io::{self, Write},
    process::ExitCode,
};

use common::Counts;
use lexgen::{
    LexError, Lexgen,
    indent::{Layout, Role},
};

#[derive(Lexgen, Debug)]
#[lexgen(error = LexError, display, bom = skip)]
// `Field` is the code between an f-string's braces, where `:` begins the `Spec`. Within brackets there,
// in `Inner`, it is an operator again. A mode remembers nothing, so each kind of f-string has its own.
#[lexgen(modes(
    Code, Field, Inner, Spec, Single, Double, Single3, Double3, RawSingle, RawDouble, RawSingle3, RawDouble3
))]
#[lexgen(skip(r"[ \t\f]+|\\(?&line_end)", mode(Code, Field, Inner)))]
#[lexgen(subpattern line_end = r"\r\n?|\n", subpattern escape = r"\\(\r\n|(?s:.))")]
#[lexgen(subpattern prefix = "[uU]|[bB][rR]?|[rR][bB]?", subpattern raw_f = "[fF][rR]|[rR][fF]")]
#[lexgen(subpattern digits = "[0-9](_?[0-9])*", subpattern exponent = "[eE][+-]?(?&digits)")]
#[lexgen(subpattern fraction = r"(?&digits)\.(?&digits)?|\.(?&digits)")]
// A piece of any f-string's text. A backslash hides a quote, even in a raw string, but never a brace.
#[lexgen(subpattern text = r#"[^'"{}\\\r\n]|\\(\r\n|[^{}])|\\?(\{\{|\}\})"#)]
// The braces of `\N{DEGREE SIGN}` hold no code, unless the string is raw.
#[lexgen(subpattern named = r"\\N\{[-a-zA-Z0-9 ]+\}")]
enum Token {
    #[regex("(?&line_end)", mode(Code, Field, Inner))]
    Break,
    #[regex("#[^\r\n]*", mode(Code, Field, Inner))]
    Comment,
    /// `match`, `case` and `type` are keywords only where a parser finds them so.
    #[regex("False|None|True|and|as|assert|async|await|break|class|continue", mode(Code, Field, Inner))]
    #[regex("def|del|elif|else|except|finally|for|from|global|if|import|in|is", mode(Code, Field, Inner))]
    #[regex("lambda|nonlocal|not|or|pass|raise|return|try|while|with|yield", mode(Code, Field, Inner))]
    Keyword,
    #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*", mode(Code, Field, Inner))]
    Name,
    #[regex("((?&digits)|(?&fraction))(?&exponent)?[jJ]?", mode(Code, Field, Inner))]
    #[regex("0([bB](_?[01])+|[oO](_?[0-7])+|[xX](_?[0-9a-fA-F])+)", mode(Code, Field, Inner))]
    Number,
    /// The lookahead keeps an unclosed `'''` from passing as an empty string and another quote.
    #[regex(r"(?&prefix)?''", not_followed_by = "'", mode(Code, Field, Inner))]
    #[regex(r#"(?&prefix)?"""#, not_followed_by = "\"", mode(Code, Field, Inner))]
    #[regex(r"(?&prefix)?'([^'\\\r\n]|(?&escape))+'", mode(Code, Field, Inner))]
    #[regex(r#"(?&prefix)?"([^"\\\r\n]|(?&escape))+""#, mode(Code, Field, Inner))]
    // A lazy repeat, since `until` would stop at a closer that is escaped.
    #[regex(r"(?&prefix)?'''([^\\]|(?&escape))*?'''", mode(Code, Field, Inner))]
    #[regex(r#"(?&prefix)?"""([^\\]|(?&escape))*?""""#, mode(Code, Field, Inner))]
    String,
    #[regex(r"([-+*/%&|^@<>=!]|\*\*|//|<<|>>)=?|->|\.\.\.|[~.,;]", mode(Code, Field, Inner))]
    #[regex(":=?", mode(Code, Inner))]
    #[regex(":", mode = Field, switch = Spec)]
    Operator,
    /// Brackets outside f-strings push nothing, so their depth has no limit.
    #[regex(r"[(\[{]")]
    #[regex(r"[(\[{]", mode(Field, Inner), push = Inner)]
    Open,
    #[regex(r"[)\]}]")]
    #[regex(r"[)\]}]", mode = Inner, pop)]
    Close,

    #[regex("[fF]'", mode(Code, Field, Inner), push = Single)]
    #[regex("[fF]\"", mode(Code, Field, Inner), push = Double)]
    #[regex("[fF]'''", mode(Code, Field, Inner), push = Single3)]
    #[regex("[fF]\"\"\"", mode(Code, Field, Inner), push = Double3)]
    #[regex("(?&raw_f)'", mode(Code, Field, Inner), push = RawSingle)]
    #[regex("(?&raw_f)\"", mode(Code, Field, Inner), push = RawDouble)]
    #[regex("(?&raw_f)'''", mode(Code, Field, Inner), push = RawSingle3)]
    #[regex("(?&raw_f)\"\"\"", mode(Code, Field, Inner), push = RawDouble3)]
    FormatStart,
    #[regex(r#"((?&text)|(?&named)|")+"#, mode = Single)]
    #[regex(r#"((?&text)|(?&named)|')+"#, mode = Double)]
    #[regex(r#"('{0,2}((?&text)|(?&named)|["\r\n]))+|''?"#, mode = Single3)]
    #[regex(r#"("{0,2}((?&text)|(?&named)|['\r\n]))+|""?"#, mode = Double3)]
    #[regex(r#"((?&text)|")+"#, mode = RawSingle)]
    #[regex(r#"((?&text)|')+"#, mode = RawDouble)]
    #[regex(r#"('{0,2}((?&text)|["\r\n]))+|''?"#, mode = RawSingle3)]
    #[regex(r#"("{0,2}((?&text)|['\r\n]))+|""?"#, mode = RawDouble3)]
    // A backslash just before a field.
    #[token("\\", mode(Single, Double, Single3, Double3, RawSingle, RawDouble, RawSingle3, RawDouble3))]
    #[regex("([^{}]|(?&named))+", mode = Spec, display = "format text")]
    FormatText,
    #[token("'", mode(Single, RawSingle), pop)]
    #[token("\"", mode(Double, RawDouble), pop)]
    #[token("'''", mode(Single3, RawSingle3), pop)]
    #[token("\"\"\"", mode(Double3, RawDouble3), pop, display = "format end")]
    FormatEnd,
    #[token("{", mode(Single, Double, Single3, Double3, Spec), push = Field, display = "field start")]
    #[token("{", mode(RawSingle, RawDouble, RawSingle3, RawDouble3), push = Field)]
    FieldStart,
    #[token("}", mode(Field, Spec), pop, display = "field end")]
    FieldEnd,
    /// The callbacks make these errors. The `pop` lets the next line be code again.
    #[regex("(?&line_end)", |_| false, mode(Single, Double, RawSingle, RawDouble), pop)]
    #[eof(|_| false, mode(Field, Inner, Spec, Single, Double, Single3, Double3))]
    #[eof(|_| false, mode(RawSingle, RawDouble, RawSingle3, RawDouble3))]
    UnclosedFormat,
}

fn role(token: &Token) -> Role {
    match token {
        Token::Break => Role::Newline,
        Token::Comment => Role::Comment,
        Token::Open | Token::FieldStart => Role::Open,
        Token::Close | Token::FieldEnd => Role::Close,
        _ => Role::Code,
    }
}

fn kind(mark: Layout<Token>) -> String {
    match mark {
        Layout::Token(token) => token.to_string(),
        Layout::Newline => "newline".to_owned(),
        Layout::Indent => "indent".to_owned(),
        Layout::Dedent => "dedent".to_owned(),
    }
}

fn print_tokens(text: &str, out: &mut dyn Write) -> io::Result<Counts> {
    let kinds = Token::lexer(text).indented(role).map(|(mark, span)| (mark.map(kind), span));
    common::print_tokens(text, kinds, out)
}

fn main() -> ExitCode {
    let default_path = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/data/python.txt");
    common::run(default_path, |_path, text, out| print_tokens(text, out))
}

#[test]
fn prints_what_is_expected() {
    let mut out = Vec::new();
    assert_eq!(print_tokens(include_str!("data/python.txt"), &mut out).unwrap().errors, 0);
    assert_eq!(String::from_utf8(out).unwrap(), include_str!("data/python.expected"));
}

#[test]
fn reports_each_fault_once() {
    for text in ["f'a\nb = 1\n", "f'{a", "f'''a\n", "f'}'", "'''a\n", "if a:\n    b\n  c\n"] {
        assert_eq!(print_tokens(text, &mut io::sink()).unwrap().errors, 1, "{text:?}");
    }
}
