//! The indentation adaptor.

use lexgen::{
    Lexgen,
    indent::{Layout, LayoutError, Role},
    position::Unit,
    stream::Stream,
};

use crate::readers::Cut;

#[derive(Lexgen, Debug)]
#[lexgen(skip r"[ \t\f]+|\\\r?\n")]
enum Token {
    #[regex(r"[a-z]+|'[^']*'")]
    Word,
    #[regex("#[^\r\n]*")]
    Comment,
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    #[regex(r"\r?\n")]
    Break,
}

fn role(token: &Token) -> Role {
    match token {
        Token::Word => Role::Code,
        Token::Comment => Role::Comment,
        Token::Open => Role::Open,
        Token::Close => Role::Close,
        Token::Break => Role::Newline,
    }
}

fn mark<E>(text: &str, (item, span): (Result<Layout<Token>, LayoutError<E>>, lexgen::Span)) -> &str {
    match item {
        Ok(Layout::Token(_)) => &text[span],
        Ok(Layout::Newline) => ";",
        Ok(Layout::Indent) => "{",
        Ok(Layout::Dedent) => "}",
        Err(LayoutError::InconsistentDedent) => "DEDENT",
        Err(LayoutError::InconsistentTabs) => "TABS",
        Err(_) => "!",
    }
}

/// Also checks that a stream, read a byte at a time, gives the same.
fn layout(text: &str) -> String {
    let marks: String = Token::lexer(text).indented(role).map(|item| mark(text, item)).collect();
    let streamed: String = Stream::<Token, _>::new(Cut::new(text.as_bytes(), 1))
        .indented(role)
        .map(|item| mark(text, item))
        .collect();
    assert_eq!(marks, streamed);
    marks
}

#[test]
fn blocks_open_and_close() {
    assert_eq!(layout("a\n      b\n             c\nd\n  e"), "a;{b;{c;}}d;{e;}");
    assert_eq!(layout("\u{FEFF} a\r\n b\r\n"), "{a;b;}");
    assert_eq!(layout(""), "");
}

#[test]
fn blank_lines_comments_brackets_and_joins_do_not_count() {
    assert_eq!(layout("a\n\n   \n #x\n  b #y\n#z\n  c\n"), "a;#x{b#y;#zc;}");
    assert_eq!(layout("a (\n   b (\nc))\nd \\\n   e\n'\n ' f\n"), "a(b(c));de;'\n 'f;");
    assert_eq!(layout("a )\n ? b\n"), "a);{!b;}");
}

#[test]
fn tabs_and_bad_dedents() {
    assert_eq!(layout("a\n\tb\n\t c\n  \x0C\td"), "a;{b;{c;}d;}");
    assert_eq!(layout("a\n\tb\n        c"), "a;{b;TABSc;}");
    assert_eq!(layout("a\n    b\n\tc"), "a;{b;{TABSc;}}");
    assert_eq!(layout("a\n    b\n  c\nd"), "a;{b;DEDENTc;}d;");
}

/// Random trees of blocks are written out with random margins and noise, and must come back.
#[test]
fn random_blocks_come_back() {
    fn block(rng: &mut fastrand::Rng, margin: &str, depth: u8, text: &mut String, marks: &mut String) {
        for _ in 0..rng.u8(1..4) {
            let noise = rng.choice(["", "", "\n", "     \r\n", "\t\n"]).unwrap();
            let (line, tokens) = rng
                .choice([("a", "a"), ("a (\n\tb\n)", "a(b)"), ("a \\\n b", "ab"), ("a #c", "a#c")])
                .unwrap();
            *text += &format!("{noise}{margin}{line}{}", rng.choice(["\n", "\r\n"]).unwrap());
            *marks += &format!("{tokens};");
            if depth > 0 && rng.bool() {
                let deeper = margin.to_owned() + rng.choice([" ", "    ", "\t"]).unwrap();
                marks.push('{');
                block(rng, &deeper, depth - 1, text, marks);
                marks.push('}');
            }
        }
    }
    for seed in 0..200 {
        let (mut text, mut marks) = Default::default();
        block(&mut fastrand::Rng::with_seed(seed), "", 4, &mut text, &mut marks);
        assert_eq!(layout(&text), marks, "{text:?}");
    }
}

#[test]
fn the_margin_before_a_leading_backslash_sets_the_depth() {
    assert_eq!(layout("a\n  b\n  \\\n      c\n"), "a;{b;c;}");
    assert_eq!(layout("a\r\n  \\\r\n\\\r\n \\\r\nb\r\n"), "a;{b;}");
    assert_eq!(layout("a\n    \\\n\n b\n"), "a;{b;}");
}

#[test]
fn a_layout_error_spans_the_margin() {
    #[derive(Lexgen)]
    #[lexgen(skip r"[ \t\f\u{3000}]+|\\\n")]
    enum Wide {
        #[regex("[a-z]+")]
        Word,
        #[token("\n")]
        Break,
    }
    let role = |token: &Wide| if matches!(token, Wide::Break) { Role::Newline } else { Role::Code };
    for (text, margin) in
        [("a\n    b\n  \u{3000}c", 8..10), ("a\n    b\n  \\\nc", 8..10), ("a\n    b\n \x0C c", 8..11)]
    {
        let errors: Vec<_> = Wide::lexer(text)
            .indented(role)
            .filter(|(mark, _)| mark.is_err())
            .map(|(_, span)| span)
            .collect();
        assert_eq!(errors, [margin]);
    }
}

#[test]
fn borrowed_tokens_are_indented_in_a_feed() {
    #[derive(Lexgen)]
    #[lexgen(skip " +")]
    enum Borrowed<'text> {
        #[regex("[a-z]+|\n")]
        Text(&'text str),
    }
    let words =
        lexgen::stream::Feed::<Borrowed>::new().map_tokens(|Borrowed::Text(text)| text.to_uppercase());
    let mut marks = words.indented(|word| if word == "\n" { Role::Newline } else { Role::Code });
    let mut found = Vec::new();
    for piece in ["a\n ", " b", ""] {
        let feed = marks.inner().inner();
        if piece.is_empty() {
            feed.finish()
        } else {
            feed.push(piece.as_bytes())
        }
        found.push(
            marks.by_ref().map(|(mark, _)| format!("{:?}", mark.unwrap())).collect::<Vec<_>>().join(" "),
        );
    }
    assert_eq!(found, [r#"Token("A") Newline"#, "", r#"Indent Token("B") Newline Dedent"#]);
}

#[test]
fn code_after_a_comment_has_the_margin_where_the_comment_began() {
    #[derive(Lexgen, Debug)]
    #[lexgen(modes(Code, Note), skip " +", skip(r"/\*", until = r"\*/"), skip r"//.*\n")]
    #[lexgen(skip("<", push = Note), skip("[^>]", mode = Note), skip(">", mode = Note, pop))]
    enum Noted {
        #[regex("[a-z]+")]
        Word,
        #[nested("(", ")")]
        Comment,
        #[token("{", |lex| { lex.bump(lex.remainder().find('}').unwrap() + 1); lexgen::Skip })]
        #[token("\n")]
        Break,
    }
    let role = |token: &Noted| match token {
        Noted::Word => Role::Code,
        Noted::Comment => Role::Comment,
        Noted::Break => Role::Newline,
    };
    fn letter<E>((mark, _): (Result<Layout<Noted>, LayoutError<E>>, lexgen::Span)) -> Option<char> {
        match mark {
            Ok(Layout::Token(Noted::Comment)) => None,
            Ok(Layout::Token(_)) => Some('w'),
            Ok(Layout::Newline) => Some(';'),
            Ok(Layout::Indent) => Some('{'),
            Ok(Layout::Dedent) => Some('}'),
            Err(_) => Some('!'),
        }
    }
    let same_block = [
        "    /* why\n  so */",
        "    /* why\n\n        */ /* and\n*/",
        "    (why\n  so)",
        "    <why\n  >",
        "    {why\n  so}",
        // Here the line break ends the comment, so the code's own line counts.
        "  // why\n    /* so */",
        "  /* why\n so */\n    ",
    ];
    for comment in same_block {
        let text = format!("if\n    one\n{comment}two\n    three\n");
        let marks: String = Noted::lexer(&text).indented(role).filter_map(letter).collect();
        assert_eq!(marks, "w;{w;w;w;}", "{comment:?}");
        // A stream's callback cannot scan.
        if !comment.contains('{') {
            let stream = Stream::<Noted, _>::new(Cut::new(text.as_bytes(), 1));
            assert_eq!(stream.indented(role).filter_map(letter).collect::<String>(), marks, "{comment:?}");
        }
    }
    let mut marks =
        Noted::lexer("if\n    one\n  /*\n\n    */ two").with_positions(Unit::Utf16).indented(role);
    let (_, span) = marks.find(|(mark, _)| mark.is_err()).unwrap();
    assert_eq!((span, marks.position().unwrap().line), (11..13, 3));
}
