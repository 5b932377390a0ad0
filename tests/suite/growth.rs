//! Linear time, by counting steps, and constant stack, by running on a small one.

use lexgen::Lexgen;
use lexgen_engine::{Path, steps::STEPS};

/// Runs `work` at two sizes, a factor of 8 apart, and checks that its steps grow in step.
pub(crate) fn assert_linear(work: impl Fn(usize) + Sync) {
    for path in [Path::Best, Path::Bytewise] {
        let steps = |size: usize| {
            let counted = || {
                path.force();
                work(size);
                STEPS.get()
            };
            let thread = std::thread::Builder::new().stack_size(128 << 10);
            std::thread::scope(|scope| thread.spawn_scoped(scope, counted).unwrap().join().unwrap())
        };
        let (small, large) = (steps(3_000), steps(24_000));
        assert!(large <= 10 * small, "{small} steps became {large} on {path:?}");
    }
}

/// The input is a head, a repeated unit and a tail, with so many tokens a unit and so many more.
fn check<T: for<'s> Lexgen<'s, Source = str, Extras = ()>>(
    [head, unit, tail]: [&str; 3],
    (each, more): (usize, usize),
) {
    assert_linear(|repeats| {
        assert_eq!(T::lexer(&[head, &unit.repeat(repeats), tail].concat()).count(), each * repeats + more)
    });
}

include!(concat!(env!("OUT_DIR"), "/worst.rs"));

macro_rules! linear {
    ($($test:ident: $parts:expr => $count:expr, { $($variants:tt)* })*) => {$(
        #[test]
        fn $test() {
            #[derive(Lexgen)]
            enum Token { $($variants)* }
            check::<Token>($parts, $count);
        }
    )*};
}

linear! {
    many_phases: ["", "a", ""] => (1, 0), { #[token("a")] A, #[regex("(a{13})+b")] B }
    more_phases_than_are_packed: ["", "a", ""] => (1, 0), { #[token("a")] A, #[regex("(a{200})+b")] B }
    more_phases_than_fit_in_the_lexer: ["", "a", ""] => (1, 0), { #[token("a")] A, #[regex("(a{300})+b")] B }
    wide_characters: ["", "é", ""] => (1, 0), { #[token("é")] A, #[regex("é+b")] B }
    word_boundary_never_comes: ["", "1", "x"] => (1, 1), { #[token("1", priority = 9)] A, #[regex(r"[0-9]+\b")] B }
    lazy_never_closes: ["", "<", ""] => (1, 0), { #[token("<")] A, #[regex("<.*?>")] B }
    lookahead_holds_far_away: ["", "a", "b"] => (1, 1), { #[token("a", followed_by = "a*b")] A }
    lookahead_fails_far_away: ["", "a", ""] => (1, 0), { #[token("a")] A, #[token("a", followed_by = "a*b")] B }
    lookahead_past_the_token: ["", "a", ""] => (1, 0), { #[token("a")] A, #[token("aaa", followed_by = "a*b")] B }
    lookahead_at_each_step: ["", "a", "b"] => (1, 1), { #[token("a")] A, #[regex("aa+", not_followed_by = "(aa)*a?b")] B }
    lookahead_in_errors: ["", "a", ""] => (1, 0), { #[token("a", followed_by = "a*b")] A }
    lookahead_in_unknown_runs: ["", "a?", ""] => (2, 0), { #[token("a", not_followed_by = "[a?]*b")] A, #[unknown] Other }
    signs_that_are_no_operator: ["", "=-", ""] => (2, 0), { #[regex("[a-z]+")] Word, #[regex("[=-]|==|--")] Sign }
    short_tokens_in_one_long_word: ["", "1", ""] => (1, 0), { #[regex("[a-z][a-z0-9]*")] Word, #[token("if")] If, #[token("1")] One }
    backing_up_a_few_bytes: ["", "a", ""] => (1, 0), { #[token("a")] A, #[regex("a{16}b")] B }
    deep_nest: ["", "(", ""] => (0, 1), { #[nested("(", ")")] A }
    backing_up_among_words: ["", "x /* ", ""] => (3, 0), {
        #[regex(" +", lexgen::skip)] Space, #[regex("[a-z]+")] Word, #[regex("[/*]")] Sign, #[regex(r"/\*([^*]|\*+[^*/])*\*+/")] Note
    }
}

#[test]
fn blanks_that_are_skipped_one_at_a_time_and_end_a_partial_input() {
    #[derive(Lexgen)]
    #[lexgen(skip " ")]
    enum Token {
        #[regex("[a-z]+")]
        Word,
    }
    assert_linear(|size| assert_eq!(lexgen::Lexer::<Token>::new_partial(&" ".repeat(size)).count(), 0));
}

#[test]
fn across_modes_and_rewinds() {
    #[derive(Lexgen)]
    #[lexgen(modes(Even, Odd))]
    enum Token {
        #[token("a", switch = Odd)]
        #[token("a", mode = Odd, switch = Even)]
        A,
        #[regex("a+b")]
        #[regex("a+c", mode = Odd)]
        Long,
    }
    assert_linear(|size| {
        let text = "a".repeat(size);
        let mut lexer = Token::lexer(&text);
        for _ in 0..size {
            let saved = lexer.checkpoint();
            lexer.next();
            lexer.rewind(saved);
            assert!(matches!(lexer.next(), Some(Ok(Token::A))));
        }
    });
}

#[test]
fn a_lexer_is_small_enough_to_move_without_a_call() {
    #[derive(Lexgen)]
    enum Token {
        #[token("a")]
        A,
    }
    assert!(size_of::<lexgen::Lexer<'_, Token>>() <= 128);
}

#[test]
fn a_clone_keeps_what_the_guard_knows() {
    #[derive(Lexgen)]
    #[lexgen(skip " ")]
    enum Token {
        #[token("a")]
        #[token("c")]
        Short,
        #[regex("a+b|(c{200})+b")]
        Long,
    }
    for unit in ["a", "c"] {
        assert_linear(|size| {
            let text = unit.repeat(size);
            let mut lexer = Token::lexer(&text);
            for _ in 0..size {
                lexer = lexer.clone();
                assert!(matches!(lexer.next(), Some(Ok(Token::Short))));
            }
        });
    }
}
