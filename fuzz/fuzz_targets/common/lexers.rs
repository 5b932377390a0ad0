//! Derived lexers that reach every part of the engine, and the automata of the same rules.

use std::sync::LazyLock;

use lexgen::Lexgen;
use lexgen_codegen::files::RuleFile;
use lexgen_core::lexer::Automaton;

#[rustfmt::skip]
#[derive(Lexgen, Debug)]
#[lexgen(skip r"[ \t\n]+", skip r"/\*([^*]|\*+[^*/])*\*+/", skip "//.*")]
pub enum Ascii {
    #[token("if")] If, #[token("unsigned")] Unsigned, #[token("end if")] EndIf,
    #[regex("[a-zA-Z_][a-zA-Z0-9_]*")] Name, #[regex(r"[0-9]+(\.[0-9]+)?")] Number,
    #[regex(r#"r?"([^"\\]|\\.)*""#)] Text, #[regex(r"[-+*/(){}.]|->|\.\.\.")] Sign,
    #[regex(r"\r[ \t]*")] Break, #[regex("[a-zA-Z_][a-zA-Z0-9_]*", followed_by = r" *\(", priority = 3)] Call,
}

#[rustfmt::skip]
#[derive(Lexgen, Debug)]
#[lexgen(modes(Code, Text, Path), otherwise(mode = Path, pop), skip r"\s+", skip_nested("(*", "*)"))]
pub enum Rich {
    #[token("select", ignore(case))] Select, #[token("as", ignore(case))] As,
    #[regex(r"\p{XID_Start}\p{XID_Continue}*")] Name, #[regex(r"[0-9]+\b")] Int,
    #[token("-", followed_by = "-*>")] Shaft, #[regex(r"(?m)^#.*$")] Line, #[regex("<.*?>")] Tag,
    #[token("'", push = Text)] Open, #[token("'", mode = Text, pop)] Close, #[regex("[^']+", mode = Text)] Chars,
    #[regex(r"\[(?<level>=*)\[", until = r"\]\k<level>\]\B")] Long, #[regex("@.+?", followed_by = r"@@|\z")] Note,
    #[token("$", push = Path)] Dollar, #[regex("[a-z]+:", mode = Path)] Step,
    #[unknown] Other, #[eof] End, #[eof(mode = Text)] Unclosed,
}

#[rustfmt::skip]
#[derive(Lexgen, Debug)]
#[lexgen(utf8 = false, bom = skip, skip " +")]
pub enum Data {
    #[regex("-?[0-9]+(e[0-9]+)?")] Number, #[token("null")] Null, #[regex(b"\"[^\"]*\"")] Text,
    #[token("a")] A, #[regex("(aaa)+b")] Long, #[regex(b"[\x80-\xBF]+")] High,
}

#[rustfmt::skip]
#[derive(Lexgen, Debug)]
#[lexgen(skip r"[ \t]+", skip "#.*")]
pub enum Script {
    #[token("if", ignore(case))] If, #[regex(r"\bin\b")] In, #[token("a_very_long_keyword")] Long,
    #[regex("[a-zA-Z_][a-zA-Z0-9_]*")] Name, #[regex(r"\$[a-z]+")] Variable, #[regex(r"\r?\n[ \t]*")] Break,
    #[regex("-?(0|[1-9][0-9]*)")] Int, #[regex(r"-?(0|[1-9][0-9]*)\.[0-9]+(e-?[0-9]+)?")] Float,
    #[regex(r#""([^"\\\n]|\\.)*""#)] Text, #[regex("'[^']*'")] Raw, #[regex(r"[(),.]|[<>=]=?|\.\.")] Sign,
}

pub static AUTOMATA: LazyLock<[Automaton; 4]> = LazyLock::new(|| {
    let file = RuleFile::read(include_str!("lexers.rs")).unwrap();
    ["Ascii", "Rich", "Data", "Script"]
        .map(|name| file.compile(Some(name), &mut Vec::new()).unwrap().unwrap().automaton)
});
