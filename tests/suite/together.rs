//! One lexer through every driver and adaptor, against one oracle.

use std::fmt::Debug;

use fastrand::Rng;
use lexgen::{
    __v2::Owned,
    Lexer, Lexgen, Span,
    buffer::Tokens,
    indent::{Layout, LayoutError, Role},
    position::{Position, Unit},
    stream::{Feed, Stream, StreamError},
};
use lexgen_core::lexer::Automaton;

use crate::{
    Lexeme, name,
    oracle::{Match, NO_BUMP, Oracle},
    plain_layout::{self, Placed},
    random::Sample,
    readers::Cut,
    texts,
    walk::{interpret, walk},
};

/// A derived lexer of the random rule sets.
pub(crate) trait Subject:
    for<'s> Lexgen<'s, Extras = (), Source = Self::Text, Error = ()>
    + Owned<State = (), Failure = (), Text: Sync>
    + Send
    + Clone
    + Debug
{
}

impl<T> Subject for T where
    T: for<'s> Lexgen<'s, Extras = (), Source = T::Text, Error = ()>
        + Owned<State = (), Failure = (), Text: Sync>
        + Send
        + Clone
        + Debug
{
}

pub(crate) fn check<T: Subject>(sample: &Sample, seed: u64)
where
    str: AsRef<T::Text>,
{
    let oracle = Oracle::new(&sample.set);
    let automaton = Automaton::compile(sample.set.clone()).unwrap();
    let mut rng = Rng::with_seed(seed);
    for (round, most) in [1, 1, 2, 5, 30, 400].into_iter().enumerate() {
        let mut lines = [0; 8].map(|_| texts::text(sample, &mut rng, 25).replace('\u{FEFF}', ""));
        for line in &mut lines[1..] {
            let margin = rng.choice(["", "", " ", "    ", "\t", "  \\\n", " \\\r\n  "]).unwrap();
            *line = format!("{}{margin}{line}", rng.choice(["\n", "\r\n", "\r"]).unwrap());
        }
        let text = lines.concat();
        let interpreted = interpret(&automaton, &text);
        let expected = oracle.lexemes(&text, NO_BUMP, &interpreted);
        let case = Case {
            text: &text,
            most,
            expected: plain_layout::placed(&text, &expected),
            about: format!("set {seed}, round {round}"),
        };
        case.same("run-time tables", &plain_layout::placed(&text, &walk(&automaton, &text)));
        case.in_memory::<T>(&mut rng);
        case.streamed::<T>(&mut rng);
        case.fed::<T>(&mut rng);
        if !sample.set.bytes {
            case.broken::<T>(&oracle, &automaton, &mut rng);
        }
        case.indented::<T>(&oracle.matches(&text, NO_BUMP, &interpreted), &mut rng);
    }
}

struct Case<'t> {
    text: &'t str,
    /// The size of the largest read.
    most: usize,
    expected: Vec<Placed>,
    about: String,
}

fn narrow(span: std::ops::Range<u64>) -> Span {
    span.start as usize..span.end as usize
}

fn is_io<T>(item: &Result<T, StreamError<()>>) -> bool {
    item.as_ref().is_err_and(StreamError::is_io)
}

/// Any token may play any part, which depends only on its name.
fn role_of(name: &str) -> Role {
    let roles =
        [Role::Newline, Role::Code, Role::Open, Role::Newline, Role::Close, Role::Comment, Role::Close];
    roles[name.bytes().map(usize::from).sum::<usize>() % roles.len()]
}

fn role<T: Debug>(token: &T) -> Role {
    role_of(&format!("{token:?}"))
}

fn mark<T: Debug, E>(
    (item, span): (Result<Layout<T>, LayoutError<E>>, Span),
    position: Option<Position>,
) -> Placed {
    let name = match item {
        Ok(Layout::Token(token)) => format!("{token:?}"),
        Ok(mark) => format!("{mark:?}"),
        Err(LayoutError::InconsistentDedent) => "!dedent".to_owned(),
        Err(LayoutError::InconsistentTabs) => "!tabs".to_owned(),
        Err(_) => "!error".to_owned(),
    };
    Placed::new((name, span), position)
}

impl Case<'_> {
    #[track_caller]
    fn same(&self, driver: &str, found: &[Placed]) {
        assert_eq!(found, self.expected, "{driver}, {}, on {:?}", self.about, self.text);
    }

    fn reader(&self) -> Cut<'_> {
        Cut::blocking(self.text.as_bytes(), self.most)
    }

    fn in_memory<T: Subject>(&self, rng: &mut Rng)
    where
        str: AsRef<T::Text>,
    {
        let mut located = Lexer::<T>::new(self.text.as_ref()).with_positions(Unit::Utf16);
        let mut found = Vec::new();
        while let Some(token) = located.next() {
            found.push(Placed::new((name(&token), located.span()), Some(located.position())));
        }
        self.same("positions", &found);

        for threads in [1, 3] {
            let buffer = Tokens::<T>::__in_stretches(self.text.as_ref(), threads, 1).unwrap();
            let found: Vec<Lexeme> = buffer.iter().map(|(token, span)| (name(&token), span)).collect();
            self.same("a buffer", &plain_layout::placed(self.text, &found));
        }

        let mut tokens = Lexer::<T>::new(self.text.as_ref()).lookahead();
        let mut found: Vec<Lexeme> = Vec::new();
        loop {
            let ahead = rng.usize(..4);
            let peeked = tokens.peek_nth(ahead).map(name);
            assert_eq!(peeked.as_ref(), self.expected.get(found.len() + ahead).map(|placed| &placed.name));
            match rng.u8(..4) {
                0 => drop(tokens.unpeek()),
                1 => {
                    let saved = tokens.checkpoint();
                    tokens.nth(2);
                    tokens.rewind(saved);
                }
                _ => {}
            }
            let span = tokens.peek_span();
            let Some(token) = tokens.next() else { break };
            assert_eq!(span, tokens.span());
            found.push((name(&token), span));
        }
        self.same("lookahead", &plain_layout::placed(self.text, &found));
    }

    fn streamed<T: Subject>(&self, rng: &mut Rng) {
        let mut tokens = Stream::<T, _>::new(self.reader()).with_positions(Unit::Utf16).lookahead();
        let mut found = Vec::new();
        loop {
            tokens.peek_nth(rng.usize(..3));
            let Some(token) = tokens.next() else { break };
            if !is_io(&token) {
                found.push(Placed::new((name(&token), narrow(tokens.span())), tokens.position()));
            }
        }
        self.same("lookahead over a stream", &found);

        // Whether and where a match is too long does not depend on the reads.
        let limit = rng.usize(1..30);
        let limited = |reader: Cut<'_>| -> Vec<String> {
            let items = Stream::<T, _>::new(reader).with_limit(limit).filter(|item| !is_io(item));
            items.map(|item| format!("{item:?}")).collect()
        };
        let whole = limited(Cut::new(self.text.as_bytes(), 1 << 20));
        assert_eq!(limited(self.reader()), whole, "a limit of {limit}, {}, on {:?}", self.about, self.text);
        let first_long = self.expected.iter().position(|placed| placed.span.len() > limit);
        assert!(
            first_long.is_none_or(|at| whole.len() <= at + 1 && whole[whole.len() - 1].contains("TooLong"))
        );
    }

    /// After each piece, a feed has given what it would have if that prefix had come at once.
    fn fed<T: Subject>(&self, rng: &mut Rng) {
        let bytes = self.text.as_bytes();
        let mut feed = Feed::<T>::new().with_positions(Unit::Utf16);
        let mut found = Vec::new();
        let mut pushed = 0;
        while feed.takes_input() {
            let end = bytes.len().min(pushed + rng.usize(1..=self.most));
            feed.push(&bytes[pushed..end]);
            if pushed == end {
                feed.finish();
            }
            pushed = end;
            while let Some(token) = feed.next() {
                found.push(Placed::new((name(&token), narrow(feed.span())), feed.position()));
            }
            feed.position();
            if feed.takes_input() && rng.u8(..8) == 0 {
                let mut at_once = Feed::<T>::new();
                at_once.push(&bytes[..pushed]);
                assert_eq!(
                    at_once.count(),
                    found.len(),
                    "{} after {pushed} bytes of {:?}",
                    self.about,
                    self.text
                );
            }
        }
        self.same("a feed", &found);
    }

    /// Before invalid UTF-8, a stream gives the tokens that come before a U+FFFD in its place, as far as
    /// that decides them.
    fn broken<T: Subject>(&self, oracle: &Oracle<'_>, automaton: &Automaton, rng: &mut Rng) {
        let length = rng.choice(self.text.char_indices().map(|(at, _)| at).collect::<Vec<_>>()).unwrap();
        let bytes = [&self.text.as_bytes()[..length], b"\xFF"].concat();
        let [found, at_once] = [self.most, 1 << 20].map(|most| {
            let mut stream = Stream::<T, _>::new(Cut::new(&bytes, most));
            let mut found: Vec<Lexeme> = Vec::new();
            loop {
                match stream.next().unwrap() {
                    Err(StreamError::InvalidUtf8(at)) => break assert_eq!(at, length as u64),
                    item => found.push((name(&item), narrow(stream.span()))),
                }
            }
            found
        });
        assert_eq!(found, at_once, "{}, on {:?}", self.about, &self.text[..length]);
        let lossy = String::from_utf8_lossy(&bytes);
        let matches = oracle.matches(&lossy, NO_BUMP, &interpret(automaton, &lossy));
        let before = matches.into_iter().take_while(|found| found.span.end <= length);
        for (found, expected) in found.iter().zip(before.filter_map(|found| Some((found.name?, found.span))))
        {
            assert_eq!(*found, expected, "{}, on {lossy:?}", self.about);
        }
    }

    fn indented<T: Subject>(&self, matches: &[Match], rng: &mut Rng)
    where
        str: AsRef<T::Text>,
    {
        let marks = Case {
            expected: plain_layout::marks(self.text, matches, role_of),
            about: self.about.clone(),
            ..*self
        };
        let mut tokens =
            Lexer::<T>::new(self.text.as_ref()).with_positions(Unit::Utf16).indented(role).lookahead();
        let mut found = Vec::new();
        loop {
            tokens.peek_nth(rng.usize(..3));
            let saved = tokens.checkpoint();
            tokens.nth(rng.usize(..4));
            tokens.rewind(saved);
            let Some(item) = tokens.next() else { break };
            found.push(mark(item, tokens.position()));
        }
        marks.same("lookahead over indentation", &found);

        let mut tokens =
            Stream::<T, _>::new(self.reader()).with_positions(Unit::Utf16).indented(role).lookahead();
        let mut found = Vec::new();
        loop {
            tokens.peek_nth(rng.usize(..3));
            let Some(item) = tokens.next() else { break };
            if !matches!(item.0, Err(LayoutError::Lex(StreamError::Io(_)))) {
                found.push(mark(item, tokens.position()));
            }
        }
        marks.same("lookahead over indentation over a stream", &found);
    }
}
