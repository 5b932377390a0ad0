//! `until`, and lazy repeats that run up to their lookahead.

use fastrand::Rng;
use lexgen::{LexError, Lexgen, stream::Feed};

use crate::{growth::assert_linear, lexemes, shown};

#[derive(Lexgen, Debug)]
#[lexgen(error = LexError, skip " ", skip(r"/\*", until = "*/"))]
enum Token {
    #[regex("<(?<tag>[ab]*)>", until = r"\k<tag>")]
    Plain,
    #[regex(r"\{(?<tag>[ab]*)\}", until = r"\k<tag>\b")]
    Bounded,
    #[regex(r"<<(?<tag>[A-Z]+)\r?\n", until = r"(?mR)^\k<tag>$")]
    Heredoc,
    #[token("<script>", until = "</script>", ignore(case))]
    Script,
}

#[test]
fn a_match_runs_through_its_first_closer() {
    assert_eq!(shown::<Token>("<<A\r\nAA A\r\nA"), "Heredoc[<<A\r\nAA A\r\nA]");
    assert_eq!(shown::<Token>("/*/ */<SCRIPT></Script> <<A\nA"), "Script[<SCRIPT></Script>] Heredoc[<<A\nA]");
    assert_eq!(
        Token::lexer("<<A\nAB").next().unwrap().unwrap_err().to_string(),
        "the input ends inside Heredoc at bytes 0..6"
    );
}

#[test]
fn the_search_finds_what_a_plain_one_does() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..6000 {
        let mut word = |most: usize| -> String {
            (0..rng.usize(..most)).map(|_| if rng.u8(..3) == 0 { 'b' } else { 'a' }).collect()
        };
        let tag = word(4).repeat(1 + word(4).len()) + &word(3);
        let body = [word(20), word(30)].join(" ");
        let ends = (tag.len()..=body.len()).filter(|&end| body[..end].ends_with(&tag));
        let is_boundary =
            |&end: &usize| body[..end].ends_with(['a', 'b']) != body[end..].starts_with(['a', 'b']);
        for (opener, end) in [
            (format!("<{tag}>"), ends.clone().next()),
            (format!("{{{tag}}}"), ends.clone().find(is_boundary)),
        ] {
            let (name, span) = lexemes::<Token>(&(opener.clone() + &body)).remove(0);
            assert_eq!((name != "!error").then(|| span.end - opener.len()), end, "{opener}{body}");
        }
    }
}

#[test]
fn a_long_group_keeps_it_linear() {
    for (open, last, close) in [("<", "b", ">"), ("{", "", "}")] {
        assert_linear(|size| {
            let text = format!("{open}{}{last}{close}{}b", "a".repeat(size), "a".repeat(3 * size));
            assert_eq!(Token::lexer(&text).count(), 1);
            let mut feed = Feed::<Token>::new();
            let mut count = 0;
            for byte in text.bytes() {
                feed.push(&[byte]);
                count += feed.by_ref().count();
            }
            feed.finish();
            assert_eq!(count + feed.count(), 1);
        });
    }
}

#[test]
fn a_lazy_repeat_stops_where_its_lookahead_first_holds() {
    #[derive(Lexgen, Debug)]
    enum Page {
        #[regex("(?s).+?", followed_by = r"<%|aab|\z")]
        Text,
        #[regex("<%[a-z]*%>", priority = 9)]
        Code,
    }
    assert_eq!(shown::<Page>("x<<%y%>"), "Text[x<] Code[<%y%>]");
    assert_eq!(shown::<Page>("xaaab"), "Text[xa] Text[aab]");
    assert_linear(|size| assert_eq!(Page::lexer(&"a<".repeat(size)).count(), 1));
}
