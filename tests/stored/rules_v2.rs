use lexgen::LexError;

/// Rules that reach what the second version has beyond the first.
#[derive(Debug, lexgen::Lexgen, PartialEq)]
#[lexgen(modes(Code, Text, Path), error = LexError, display, bom = skip, otherwise(mode = Path, pop))]
#[lexgen(skip " +", skip_nested("(*", "*)"))]
pub(crate) enum Token<'s> {
    #[token("let", ignore(case))]
    Let,
    #[regex("[a-zA-Z_][a-zA-Z0-9_]*", mode(Code, Path))]
    Name(&'s str),
    #[regex(r"(?<whole>[0-9]+)(\.(?<part>[0-9]+))?", |lex| lex.group("whole") != Some("300"))]
    Number { whole: &'s str, part: Option<&'s str> },
    #[regex("#(?<tag>[a-z]*)\n", until = r"(?m)^\k<tag>\b", capture = tag)]
    Block(&'s str),
    #[nested("/*", "*)")]
    Note,
    #[token("\"", switch = Code, push = Text)]
    #[token("\"", mode = Text, pop)]
    Quote,
    #[regex("[^\".]+?", mode = Text, followed_by = r#"["\.]|\z"#)]
    Chars,
    #[token(".", mode = Text, push = Path)]
    Dot,
    #[eof]
    End,
    #[eof(mode = Text)]
    Unclosed,
}

#[derive(Debug, lexgen::Lexgen, PartialEq)]
#[lexgen(utf8 = false, error(u8, |lex| lex.slice()[0]), skip(r"/\*([^*]|\*+[^*/])*\*+/", |_| ()))]
pub(crate) enum Bytes {
    #[regex("[a-z]+", |lex| { u8::try_from(lex.slice().len()).map_err(|_| 0u8)?; Ok(()) })]
    Word,
    #[regex("[0-9]+", |lex| lex.slice().len())]
    Digits(usize),
    #[unknown]
    Other,
}
