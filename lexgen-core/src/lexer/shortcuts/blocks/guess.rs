//! Guesses how to cut a mode's input, by trying the automaton on a few bytes. A poor guess costs speed, and no token.

use lexgen_engine::{
    Action,
    blocks::{Numbers, Plan},
};

use super::{
    buckets::Rows,
    classes::{ClassSet, Classes},
};
use crate::{
    dfa::StateId,
    lexer::shortcuts::{
        byte_set::ByteSet,
        tails::Tails,
        view::{Target, View, agreed},
    },
};

/// The likeliest quotes. Any other sign may be one too.
const USUAL_QUOTES: &[u8] = b"\"'`";

/// Beside quotes, it may come between a prefix and a text, as in `r#"…"#`.
const HASH: u8 = b'#';

/// The most states to search for operators.
const MOST_OPERATOR_STATES: usize = 500;

/// A sign that is joined to words, as in `-1`, `$name` and `'a`.
#[derive(Clone, Copy)]
pub(super) struct Prefix {
    pub(super) sign: u8,
    /// The classes with which those words may begin.
    beginnings: ClassSet,
}

/// The engine's `Role` and `Plan` document most of these.
pub(super) struct Guess {
    pub(super) classes: Classes,
    pub(super) blank: ClassSet,
    /// The classes of names, or without names those of keywords.
    pub(super) names: ClassSet,
    pub(super) word: ClassSet,
    pub(super) digit: ClassSet,
    pub(super) odd: ClassSet,
    pub(super) lead: ClassSet,
    pub(super) tail: ClassSet,
    pub(super) quotable: ClassSet,
    pub(super) quotes: Vec<u8>,
    pub(super) numbers: Numbers,
    /// Whether a number with a fraction has another action than one without.
    pub(super) has_own_fractions: bool,
    /// The classes that seldom follow a word unless they belong to its token.
    pub(super) rare_after_words: ClassSet,
    /// The classes that begin a text which no piece can hold, as `#` may begin a comment.
    pub(super) openers: ClassSet,
    /// The pairs in words and in operators.
    joins: Rows,
    pub(super) prefixes: Vec<Prefix>,
}

/// Where `text` leads from the start of a token, if that is plain to see.
fn after(view: &View<'_>, text: &[u8]) -> Option<StateId> {
    let mut target = view.first(text[0]);
    for &byte in &text[1..] {
        target = view.step(target.state()?, byte);
    }
    target.state()
}

fn action_of(view: &View<'_>, text: &[u8]) -> Option<Action> {
    Some(view.action(after(view, text)?)).filter(|&action| action != Action::DECLINE)
}

/// Whether it is a control character that text hardly ever has.
fn is_stray(byte: u8) -> bool {
    byte.is_ascii_control() && !b"\t\n\r".contains(&byte)
}

/// Whether any text may follow, as in a comment.
fn is_open(view: &View<'_>, state: StateId) -> bool {
    b"e(".iter().all(|&byte| view.step(state, byte) != Target::Dead)
}

/// The bytes that may stand between two of `quote`, if it is one.
fn quotable(view: &View<'_>, quote: u8) -> Option<ByteSet> {
    let opened = after(view, &[quote])?;
    let inside = after(view, &[quote, b'e', b'e'])?;
    let is_token = action_of(view, &[quote, b'e', b'e', quote]).is_some_and(|action| action != Action::SKIP);
    let stays = |byte: u8| {
        let leads_inside = |state: StateId| view.step(state, byte) == Target::State(inside);
        leads_inside(inside) && leads_inside(opened)
    };
    // Alone it may be what an unclosed text is, but no operator.
    let is_operator = view.action(opened) != Action::DECLINE && view.action(opened) != view.action(inside);
    if !is_token || is_operator || !stays(b' ') {
        return None;
    }
    let takes_all_others = view.others().all(stays);
    Some(ByteSet::of(|byte| if byte.is_ascii() { stays(byte) } else { takes_all_others }))
}

impl Guess {
    pub(super) fn new(view: &View<'_>, blank: ByteSet, names: Option<ByteSet>) -> Option<Self> {
        // The inside of a string or a template is long runs, which the direct code suits better.
        if after(view, b"xq")
            .is_some_and(|state| is_open(view, state) && view.step(state, b' ') != Target::Dead)
        {
            return None;
        }
        let digit = ByteSet::of(|byte| byte.is_ascii_digit() && !blank.has(byte));
        let letters = ByteSet::of(|byte| byte.is_ascii_alphabetic() && !blank.has(byte));
        let names = names.unwrap_or(letters);
        let word = if names.intersection(digit) == digit { names } else { digit };
        let sign = ByteSet::of(|byte| byte.is_ascii_punctuation() && !names.has(byte) && !blank.has(byte));

        let mut quotes = Vec::new();
        let mut between_quotes = ByteSet::ALL;
        for quote in USUAL_QUOTES.iter().copied().chain(sign.bytes()).filter(|&byte| sign.has(byte)) {
            if quotes.len() < Plan::MOST_QUOTES
                && !quotes.contains(&quote)
                && let Some(bytes) = quotable(view, quote)
            {
                quotes.push(quote);
                between_quotes =
                    between_quotes.intersection(bytes).intersection(ByteSet::only(quote).complement());
            }
        }
        let mut tails = Tails::new(view, ByteSet::of(|byte| byte.is_ascii_whitespace()), blank);
        if !tails.tail.meets(blank) {
            tails = Tails::default();
        }

        let number = action_of(view, b"11");
        let are_words = word != digit
            && number.is_some()
            && word.bytes().all(|byte| action_of(view, &[b'1', byte]) == number);
        let fraction =
            action_of(view, b"1.1").filter(|_| !are_words && sign.has(b'.') && !quotes.contains(&b'.'));
        let has_zero = digit.has(b'0') && [b"00", b"09"].iter().any(|text| action_of(view, *text) != number);

        let mut sets =
            vec![ByteSet::of(is_stray), blank, names, digit, sign, tails.lead, tails.tail, between_quotes];
        sets.extend(b"0. ".iter().chain(&quotes).map(|&byte| ByteSet::only(byte)));
        let classes = Classes::new(view, &sets)?;
        let rare = ByteSet::of(|byte| {
            USUAL_QUOTES.contains(&byte) || byte == HASH || !byte.is_ascii() || is_stray(byte)
        });
        let mut guess = Self {
            blank: classes.set(blank),
            names: classes.set(names),
            word: classes.set(word),
            digit: classes.set(digit),
            odd: classes
                .set(ByteSet::of(|byte| byte == b'0' && has_zero || byte == b'.' && fraction.is_some())),
            lead: classes.set(tails.lead),
            tail: classes.set(tails.tail),
            quotable: if quotes.is_empty() { ClassSet::NONE } else { classes.set(between_quotes) },
            quotes: quotes.iter().map(|&quote| classes.of(quote)).collect(),
            numbers: Numbers { are_words, has_zero, has_point: fraction.is_some(), fraction: None },
            has_own_fractions: fraction.is_some() && fraction != number,
            rare_after_words: classes.set(rare),
            openers: ClassSet::NONE,
            joins: Rows::NONE,
            prefixes: Vec::new(),
            classes,
        };
        guess.join_signs(view);
        Some(guess)
    }

    /// Finds the openers, the pairs in operators and in runs of white space, and the prefixes.
    fn join_signs(&mut self, view: &View<'_>) {
        let classes = &self.classes;
        let words = self.names.union(self.word);
        let mut signs = classes
            .set(ByteSet::of(|byte| byte.is_ascii() && !is_stray(byte)))
            .without(words)
            .without(self.blank);
        for &quote in &self.quotes {
            signs = signs.without(ClassSet::only(quote));
        }
        let mut firsts = Vec::new();
        for sign in signs.members() {
            let targets =
                view.starts.iter().map(|start| start.map(|start| view.step(start, classes.sample(sign))));
            match agreed(targets) {
                Some(Some(Target::State(state))) => firsts.push((state, sign)),
                Some(_) => {}
                None => self.openers.insert(sign),
            }
        }
        let mut stack = firsts.clone();
        stack.retain(|&(state, _)| !is_open(view, state));
        let mut seen = Vec::new();
        while let Some((state, last)) = stack.pop()
            && seen.len() < MOST_OPERATOR_STATES
        {
            for sign in signs.members() {
                let byte = classes.sample(sign);
                let Some(next) = view.step(state, byte).state() else { continue };
                let is_space = byte.is_ascii_whitespace() && classes.sample(last).is_ascii_whitespace();
                if is_space || !is_open(view, next) && view.action(next) != Action::SKIP {
                    self.joins.add(last, ClassSet::only(sign));
                    if !seen.contains(&(next, sign)) {
                        seen.push((next, sign));
                        stack.push((next, sign));
                    }
                }
            }
        }
        for (state, sign) in firsts {
            let mut beginnings = ClassSet::NONE;
            for class in words.members() {
                let next = view.step(state, classes.sample(class)).state();
                if next.is_some_and(|next| view.action(next) != Action::DECLINE && !is_open(view, next)) {
                    beginnings.insert(class);
                }
            }
            let is_alone = self.joins.after(sign) == ClassSet::NONE;
            if beginnings != ClassSet::NONE && is_alone && classes.sample(sign) != b'.' {
                self.prefixes.push(Prefix { sign, beginnings });
            } else if is_open(view, state) {
                self.openers.insert(sign);
            }
        }
        self.joins.add_all(self.names, self.names);
        self.joins.add_all(self.word, self.word);
    }

    pub(super) fn joins(&self) -> Rows {
        let mut joins = self.joins.clone();
        for &Prefix { sign, beginnings } in &self.prefixes {
            joins.add(sign, beginnings);
        }
        joins
    }

    /// The classes that most text is made of.
    pub(super) fn common(&self) -> ClassSet {
        let spaces = self.classes.set(ByteSet::of(|byte| b" \n".contains(&byte)));
        self.names.union(self.word).union(self.blank).union(spaces)
    }
}
