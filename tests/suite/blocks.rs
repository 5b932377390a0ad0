//! What the block engine promises besides its tokens: when it runs, and what it may cost.
#![cfg(not(feature = "portable"))]

use std::cell::Cell;

use lexgen::{
    __v2::Derived,
    Lexer, Lexgen,
    buffer::Tokens,
    indent::Role,
    stream::{Feed, Stream},
};
use lexgen_engine::{Path, steps::QUEUED};

use crate::{growth::assert_linear, lexemes};

#[derive(Lexgen, Debug, PartialEq)]
#[lexgen(modes(Code, Text), skip r"[ \n]+", skip r"/\*([^*]|\*+[^*/])*\*+/", extras = Cell<usize>)]
enum Token {
    #[token("let")]
    Let,
    #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
    Name,
    #[regex("[0-9]+", |lexer| lexer.extras.set(lexer.extras.get() + 1))]
    Number,
    #[regex("[-=;/*]")]
    Sign,
    #[regex("'[^']*'")]
    Quoted,
    #[token("`", push = Text)]
    #[token("`", mode = Text, pop)]
    Tick,
    #[regex("[^`]+", mode = Text)]
    Chars,
}

#[derive(Lexgen, Debug)]
#[lexgen(skip " +", extras = Cell<usize>)]
enum Other {
    #[regex("[a-z0-9=;]+")]
    Word,
}

/// It has no names and no callbacks, so each way round the scan applies to it.
#[derive(Lexgen, Debug, PartialEq)]
#[lexgen(skip r"[ \n]+", skip "#.*")]
enum Data {
    #[regex("[0-9]+")]
    Number,
    #[regex("'[^']*'")]
    Quoted,
    #[regex("[,:]")]
    Sign,
}

const LINE: &str = "let x = y - 12;\n";

/// How far a block may read, which is the least limit of a stream that has a queue.
const SIGHT: usize = 32 << 10;

/// The entries that `work` puts in queues, on a path that every processor has.
fn queued(work: impl FnOnce()) -> usize {
    Path::PlainBlocks.force();
    QUEUED.set(0);
    work();
    QUEUED.get() as usize
}

#[test]
fn a_lexer_that_takes_a_few_tokens_has_no_queue() {
    let text = LINE.repeat(500);
    assert_eq!(queued(|| assert_eq!(Token::lexer(&text).take(50).count(), 50)), 0);
    let mut lexer = Token::lexer(&text);
    assert!(queued(|| assert!(lexer.nth(1000).is_some())) > 500);
    assert_eq!(queued(|| assert_eq!(lexer.clone().take(500).count(), 500)), 0);
}

#[test]
fn a_callback_runs_only_when_its_token_is_asked_for() {
    let text = LINE.repeat(300);
    let mut lexer = Token::lexer(&text);
    let entries = queued(|| {
        for line in 0..300 {
            assert_eq!((lexer.nth(4), lexer.extras.get()), (Some(Ok(Token::Sign)), line));
            assert_eq!((lexer.nth(1), lexer.extras.get()), (Some(Ok(Token::Sign)), line + 1));
        }
    });
    assert!(entries > 1500, "{entries}");
}

/// Each of these would else fill a block for each line.
#[test]
fn a_queue_is_rejoined() {
    type Jump = for<'s> fn(Lexer<'s, Token>) -> Lexer<'s, Token>;
    let jumps: [Jump; 4] = [
        |mut lexer| {
            lexer.bump(lexer.remainder().find('=').unwrap_or(0));
            lexer
        },
        |mut lexer| {
            let saved = lexer.checkpoint();
            lexer.nth(2);
            lexer.rewind(saved);
            lexer
        },
        |lexer| {
            let mut other = lexer.morph::<Other>();
            other.next();
            other.morph()
        },
        |lexer| lexer,
    ];
    let text = "let x = `a b` - 1;\n".repeat(400);
    for (index, jump) in jumps.into_iter().enumerate() {
        let entries = queued(|| {
            let mut lexer = Token::lexer(&text);
            while let Some(token) = lexer.next() {
                if token == Ok(Token::Let) {
                    lexer = jump(lexer);
                }
            }
        });
        // There are 4,000 pieces. A jump across the edge of a block has it filled again.
        assert!((3500..8000).contains(&entries), "jump {index} queued {entries}");
    }
}

#[test]
fn a_queue_whose_work_is_thrown_away_is_given_up() {
    if !Path::best_has_blocks() {
        return crate::say_skipped("giving a queue up");
    }
    let text = LINE.repeat(40_000);
    QUEUED.set(0);
    let mut lexer = Token::lexer(&text);
    while lexer.next().is_some() {
        lexer.bump(lexer.remainder().len().min(25 * LINE.len()));
    }
    assert!((1..7 * 40_000 / 10).contains(&QUEUED.get()), "{}", QUEUED.get());
}

#[test]
fn time_stays_linear_whatever_a_block_finds() {
    for unit in ["x /* ", "x ' ", "'", "a1", "/**/", "`a` ", "é ", " ", "=-"] {
        assert_linear(|size| {
            let text = LINE.repeat(30) + &unit.repeat(4 * size / unit.len());
            assert_eq!(Token::lexer(&text).count(), Tokens::<Token>::new(&text).len());
        });
    }
}

#[test]
fn tokens_and_skips_may_be_longer_than_a_block_can_count() {
    for length in [2000, 20_000, 70_000] {
        for (open, inside, close) in
            [("'", "é", "'"), ("/*", "a", "*/"), ("", "a", ""), ("", " ", ""), ("", "я", "")]
        {
            let text =
                [&LINE.repeat(30), open, &inside.repeat(length), close, " ", &LINE.repeat(30)].concat();
            Path::WithoutBlocks.force();
            let expected = lexemes::<Token>(&text);
            for path in [Path::EagerBlocks, Path::PlainBlocks] {
                path.force();
                assert_eq!(lexemes::<Token>(&text), expected, "{length} of {inside:?} on {path:?}");
            }
        }
    }
}

#[test]
fn a_streams_limit_and_layout_see_the_comments_that_a_queue_would_drop() {
    let long = format!("/*{}*/", "a".repeat(SIGHT));
    let text = [LINE.repeat(60), "  /* a */ x\n".repeat(60), long, LINE.repeat(60)].concat();
    let run = |limit: usize| {
        let stream = Stream::<Token, _>::new(text.as_bytes()).with_limit(limit);
        let plain: Vec<String> = stream.clone().map(|item| format!("{item:?}")).collect();
        let laid_out: Vec<String> = stream.indented(|_| Role::Code).map(|item| format!("{item:?}")).collect();
        (plain, laid_out)
    };
    for limit in [SIGHT, 2 * SIGHT] {
        Path::WithoutBlocks.force();
        let expected = run(limit);
        assert_eq!(expected.0.last().unwrap().contains("TooLong"), limit == SIGHT);
        assert!(queued(|| assert_eq!(run(limit), expected)) > 0);
    }
}

#[test]
fn no_queued_token_is_over_a_streams_limit() {
    let rows = "12, 'a': 3,\n".repeat(200);
    for limit in [600, SIGHT - 1, SIGHT, SIGHT + 1] {
        for (open, close) in [("'", "'"), ("1", "1"), ("#", "1")] {
            for length in [limit, limit + 1] {
                let text = [&rows, open, &"1".repeat(length - 2), close, "\n", &rows].concat();
                let mut faults = Vec::new();
                let mut count = 0;
                let entries = queued(|| {
                    let mut feed = Feed::<Data>::new().with_limit(limit);
                    feed.push(text.as_bytes());
                    feed.finish();
                    for item in feed {
                        match item {
                            Ok(_) => count += 1,
                            Err(fault) => faults.push(format!("{fault:?}")),
                        }
                    }
                });
                let expected = if length > limit {
                    (6 * 200, vec![format!("TooLong({})", rows.len())])
                } else {
                    (12 * 200 + usize::from(open != "#"), Vec::new())
                };
                assert_eq!((count, faults), expected, "{length} bytes from {open} under {limit}");
                assert_eq!(entries > 0, limit >= SIGHT);
            }
        }
    }
}

#[test]
fn only_a_format_for_data_gives_the_branch_predictor_hints() {
    assert_eq!(<Data as Derived<'_>>::VALUES, 1 << Data::Number as u32 | 1 << Data::Quoted as u32);
    assert_eq!(<Token as Derived<'_>>::VALUES, 0);
    let text = "12, 'a': 3,\n".repeat(300);
    Path::WithoutBlocks.force();
    let expected = lexemes::<Data>(&text);
    assert!(queued(|| assert_eq!(lexemes::<Data>(&text), expected)) > 1500);
}

#[test]
fn threads_use_blocks_and_stop_at_their_goals() {
    #[derive(Lexgen, Debug)]
    #[lexgen(skip r"[ \n]+")]
    enum Plain {
        #[regex("[a-z]+|'[^']*'")]
        Word,
        #[regex("[-=;]|[0-9]+")]
        Other,
    }
    let text = format!("{LINE}'a\nb' ").repeat(1500);
    for threads in [2, 3, 7] {
        let tokens = Tokens::<Plain>::__in_stretches(&text, threads, 1).unwrap();
        assert!(tokens.iter().map(|(token, span)| (crate::name(&token), span)).eq(lexemes::<Plain>(&text)));
        assert!(queued(|| drop(Tokens::<Plain>::__in_stretches(&text, threads, 1))) > 0);
    }
}

#[test]
fn a_refill_opens_no_queue() {
    let text = LINE.repeat(300);
    let mut tokens = Tokens::<Token>::new("");
    assert!(queued(|| tokens = Tokens::<Token>::new(&text)) > 1500);
    assert_eq!(queued(|| tokens.refill(&text).unwrap()), 0);
}

#[test]
fn a_queue_is_given_up_where_each_token_is_peeked_from_a_clone() {
    if !Path::best_has_blocks() {
        return crate::say_skipped("giving a queue up for clones");
    }
    let text = LINE.repeat(10_000);
    QUEUED.set(0);
    let mut lexer = Token::lexer(&text);
    while let Some(peeked) = lexer.clone().next() {
        assert_eq!(lexer.next(), Some(peeked));
    }
    assert!((1..7 * 10_000 / 10).contains(&QUEUED.get()), "{}", QUEUED.get());
}

#[test]
fn a_guard_that_comes_and_goes_opens_few_queues() {
    #[derive(Lexgen)]
    #[lexgen(skip " +")]
    enum Backing {
        #[regex("[a-z]+")]
        Name,
        #[token("-")]
        Minus,
        #[regex("-+>")]
        Arrow,
    }
    let text = format!("{} x ", "-".repeat(100)).repeat(300);
    let entries = queued(|| assert_eq!(Backing::lexer(&text).count(), 101 * 300));
    assert!(entries < 101 * 30, "{entries}");
}

#[test]
fn a_queue_is_not_rejoined_under_other_rules_with_the_same_plan() {
    #[derive(Lexgen, Debug)]
    #[lexgen(skip r"[ \n]+", skip "#.*")]
    enum Skipping {
        #[regex("[a-z]+")]
        Name,
    }
    #[derive(Lexgen, Debug)]
    #[lexgen(skip r"[ \n]+")]
    enum Keeping {
        #[regex("[a-z]+")]
        #[regex("#.*")]
        Name,
    }
    let text = "a #b\n".repeat(600);
    let mut lexer = Skipping::lexer(&text);
    assert!(queued(|| assert!(lexer.nth(99).is_some())) > 0);
    assert_eq!(lexer.morph::<Keeping>().count(), 1 + 2 * 500);
}

#[test]
fn a_partial_lexer_stops_before_the_blanks_that_end_it_on_every_path() {
    for (lines, blanks) in [(1, 3), (1, 30), (1, 2000), (30, 100), (30, 5000)] {
        let text = LINE.repeat(lines) + "x" + &"\n".repeat(blanks);
        for path in Path::ALL {
            path.force();
            let mut lexer = Lexer::<Token>::new_partial(&text);
            assert_eq!(
                (lexer.by_ref().count(), lexer.remainder().len()),
                (7 * lines + 1, blanks),
                "{path:?}"
            );
        }
    }
}
