//! The token buffer. The random rule sets hold it against the interpreter too.

use std::{
    alloc::{GlobalAlloc, Layout, System},
    cell::Cell,
    sync::atomic::{AtomicU64, Ordering},
};

use lexgen::{LexError, Lexer, Lexgen, buffer::Tokens};
use lexgen_engine::{Path, steps::STEPS};

/// What this thread has asked of the heap.
#[derive(Clone, Copy)]
struct Heap {
    allocations: usize,
    bytes: isize,
}

thread_local! {
    static HEAP: Cell<Heap> = const { Cell::new(Heap { allocations: 0, bytes: 0 }) };
}

struct Counting;

// SAFETY: every call goes to the system's allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let Heap { allocations, bytes } = HEAP.get();
        HEAP.set(Heap { allocations: allocations + 1, bytes: bytes + layout.size() as isize });
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        HEAP.set(Heap { bytes: HEAP.get().bytes - layout.size() as isize, ..HEAP.get() });
        unsafe { System.dealloc(pointer, layout) }
    }

    /// Not counted, so that a huge block can stay untouched.
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        unsafe { System.alloc_zeroed(layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[derive(Lexgen, Clone, Copy, Debug, PartialEq)]
#[lexgen(error = LexError, modes(Code, Text), skip r"\s+", skip_nested("/*", "*/"))]
enum Plain {
    #[token("let")]
    Let,
    #[regex("[a-z]+")]
    Name,
    #[regex("[=;]")]
    Sign,
    #[token("'", push = Text)]
    #[token("'", mode = Text, pop)]
    Quote,
    #[regex("[^']+", mode = Text)]
    Chars,
    #[eof]
    End,
}

#[derive(Lexgen, Debug, PartialEq)]
#[lexgen(extras = Vec<usize>, skip " +")]
enum Valued<'s> {
    #[regex("[a-z]+")]
    Name(&'s str),
    #[token("#", |lex| { lex.extras.push(lex.span().start); lex.bump(1); lex.extras.len() })]
    Mark(usize),
    #[token(",")]
    Comma,
}

#[test]
fn gives_tokens_errors_spans_and_slices() {
    let tokens = Tokens::<Plain>::new("let ? x");
    assert_eq!((tokens.len(), tokens.is_empty()), (4, false));
    assert_eq!([tokens[0], tokens[1], tokens[3]], [Some(Plain::Let), None, Some(Plain::End)]);
    assert_eq!((tokens.get(2), tokens.get(4)), (Some(Ok(&Plain::Name)), None));
    assert_eq!(tokens.get(1), Some(Err(&Plain::lexer("let ? x").nth(1).unwrap().unwrap_err())));
    assert_eq!((tokens.span(2), tokens.slice(2), tokens.span(9), tokens.slice(9)), (6..7, "x", 7..7, ""));
    assert!(tokens.iter().rev().map(|(_, span)| span.start).eq([7, 6, 4, 0]));
    assert!(Tokens::<Valued<'_>>::new(" ").is_empty());
}

#[test]
fn callbacks_run_once_and_in_order() {
    let text = format!("{}a #x, b ?", ",".repeat(100)).repeat(50);
    let mut plain = Valued::lexer(&text).spanned();
    let expected: Vec<_> = plain.by_ref().collect();
    let mut lexer = Valued::lexer(&text);
    assert_eq!(Tokens::from_lexer(&mut lexer).unwrap().into_iter().collect::<Vec<_>>(), expected);
    assert_eq!(lexer.extras, plain.extras);
    let threaded = Tokens::<Valued<'_>>::__in_stretches(&text, 4, 1).unwrap();
    assert_eq!(threaded.into_iter().collect::<Vec<_>>(), expected);
}

#[test]
fn takes_what_a_lexer_has_left() {
    let mut lexer = Lexer::<Plain>::new_partial("'a' b c");
    lexer.next();
    let tokens = Tokens::from_lexer(&mut lexer).unwrap();
    assert!(tokens.iter().map(|(token, _)| *token.unwrap()).eq([Plain::Chars, Plain::Quote, Plain::Name]));
    assert_eq!(lexer.remainder(), "c");
}

#[test]
fn a_token_takes_nine_bytes_whatever_the_error_type() {
    let text = "let x = y;\n".repeat(1000);
    let before = HEAP.get().bytes;
    let tokens = Tokens::<Plain>::new(&text);
    assert_eq!(HEAP.get().bytes - before, 9 * tokens.len() as isize);
}

#[test]
fn the_iterator_and_a_refill_allocate_nothing() {
    let long = "a b, ? ".repeat(2000);
    let mut tokens = Tokens::<Valued<'_>>::new(&long);
    let short = "c ? , ".repeat(1000);
    let before = HEAP.get().allocations;
    assert_eq!(Valued::lexer(&long).count(), tokens.len());
    tokens.refill(&long[7..]).unwrap();
    assert_eq!(tokens.len(), 4 * 1999);
    let tokens: Tokens<'_, Valued<'_>> = tokens.recycle(&*short).unwrap();
    assert_eq!((tokens.len(), &tokens[0]), (3000, &Some(Valued::Name("c"))));
    assert_eq!(HEAP.get().allocations, before);
}

#[test]
#[cfg(target_pointer_width = "64")]
fn a_source_too_long_for_its_offsets_is_an_error() {
    #[derive(Lexgen, Debug)]
    #[lexgen(utf8 = false)]
    enum Byte {
        #[token("a")]
        A,
    }
    let huge = vec![0u8; 1 << 32];
    let message = Tokens::<Byte>::try_new(&huge).unwrap_err().to_string();
    assert!(
        message.contains("has 4294967296 bytes, and a token buffer takes at most 4294967295"),
        "{message}"
    );
    assert!(Tokens::<Byte>::parallel(&huge).is_err());
    let mut tokens = Tokens::<Byte>::new(b"aa");
    assert!(tokens.refill(&huge).is_err() && tokens.len() == 2);
}

/// The share of the work that falls to the caller, when a helper starts in the middle of `text`.
fn callers_share(text: &str, shortest: usize) -> f64 {
    // The steps of blocks count bytes, and those of the other shortcuts next to nothing.
    Path::WithoutBlocks.force();
    let before = STEPS.get();
    let alone = Tokens::<Plain>::new(text);
    let whole = STEPS.get() - before;
    let helped = Tokens::<Plain>::__in_stretches(text, 2, shortest).unwrap();
    assert!(helped.iter().eq(alone.iter()));
    (STEPS.get() - before - whole) as f64 / whole as f64
}

#[test]
fn a_helper_takes_half_if_its_guess_mends() {
    let code = "let x = 'a b'; /* c */ ?\n".repeat(400);
    for middle in ["", "/* 12\n34 56\n78 90 */"] {
        let share = callers_share(&format!("{code}{middle}{code}"), 2000);
        assert!(share < 0.6, "{share} with {middle:?}");
    }
    // Inside a string, it takes every string for code and all code for a string.
    let share = callers_share(&format!("{code}'12\n34 56\n78 90'{code}"), 2000);
    assert!((0.9..1.2).contains(&share), "{share}");
    assert!(callers_share(&code, code.len()) == 1.0);
}

#[test]
fn a_users_conversion_is_never_run_on_a_guess() {
    struct Small(u8);
    impl From<&str> for Small {
        fn from(text: &str) -> Self {
            Self(text.parse().unwrap())
        }
    }
    #[derive(Lexgen)]
    #[lexgen(skip " +")]
    enum Token {
        #[regex("[0-9]+")]
        Number(Small),
        #[regex("'[^']*'")]
        Text,
    }
    #[derive(Lexgen)]
    #[expect(dead_code, reason = "only its type is asked about")]
    enum Standard<'s> {
        #[regex("(?<a>a)(?<b>b)?")]
        Pair { a: &'s str, b: Option<Box<str>> },
        #[unknown]
        Other(std::string::String),
    }
    let text = format!("'{}' 2", "999 ".repeat(500));
    let tokens = Tokens::<Token>::__in_stretches(&text, 2, 100).unwrap();
    assert!(matches!((tokens.len(), &tokens[1]), (2, Some(Token::Number(Small(2))))));
    assert!(!Tokens::<Token>::can_use_threads() && Tokens::<Standard<'_>>::can_use_threads());
}

#[test]
fn a_field_is_judged_by_its_type_and_not_by_its_name() {
    struct String;
    impl From<&str> for String {
        fn from(_: &str) -> Self {
            Self
        }
    }
    impl From<&str> for &String {
        fn from(_: &str) -> Self {
            &String
        }
    }
    impl From<&str> for Box<String> {
        fn from(_: &str) -> Self {
            Box::new(String)
        }
    }
    type Alias<'s> = std::borrow::Cow<'s, str>;
    #[derive(Lexgen)]
    enum Generic<T: for<'a> From<&'a str>> {
        #[token("a")]
        A(T),
    }
    macro_rules! uses_threads {
        ($field:ty) => {{
            #[derive(Lexgen)]
            #[expect(dead_code, reason = "only its type is asked about")]
            enum Token<'s> {
                #[token("a")]
                A($field),
                #[token("b")]
                B(&'s str),
            }
            Tokens::<Token<'_>>::can_use_threads()
        }};
    }
    assert_eq!([uses_threads!(String), uses_threads!(&'s String), uses_threads!(Box<String>)], [false; 3]);
    assert_eq!([uses_threads!(Alias<'s>), uses_threads!(std::sync::Arc<str>), uses_threads!(())], [true; 3]);
    assert!(!Tokens::<Generic<String>>::can_use_threads());
}

#[test]
fn many_threads_together_read_the_source_a_few_times() {
    static ALL_STEPS: AtomicU64 = AtomicU64::new(0);
    /// Each thread has one, which adds that thread's steps to the total.
    #[derive(Default)]
    struct Reporter;
    impl Drop for Reporter {
        fn drop(&mut self) {
            ALL_STEPS.fetch_add(STEPS.take(), Ordering::Relaxed);
        }
    }
    #[derive(Lexgen, Debug, PartialEq)]
    #[lexgen(extras = Reporter, skip r"\n")]
    enum Token {
        #[nested("(", ")")]
        Nest,
        #[token("<", until = ">")]
        Until,
        #[regex(r"'[^!]*!")]
        Text,
        #[token("a")]
        A,
        #[regex("a+b")]
        Long,
    }
    for line in ["(\n", "<\n", "'\n", &("a".repeat(399) + "\n")] {
        let steps = |threads: usize| {
            let text = line.repeat(threads * 400 / line.len());
            STEPS.set(0);
            let tokens = Tokens::<Token>::__in_stretches(&text, threads, 400).unwrap();
            let steps = ALL_STEPS.swap(0, Ordering::Relaxed);
            assert!(tokens.into_iter().eq(Token::lexer(&text).spanned()));
            ALL_STEPS.store(0, Ordering::Relaxed);
            steps
        };
        let (few, many) = (steps(6), steps(48));
        assert!(many <= 16 * few, "{few} steps became {many} on {line:?}");
    }
}
