//! Longest match by brute force, on the engines of the `regex` crate.

use fastrand::Rng;
use lexgen_core::lexer::{Case, Literal, Matcher, Rule, RuleSet, Shift};
use regex_automata::{
    Anchored, Input, MatchKind,
    hybrid::dfa::DFA,
    nfa::thompson::{self, pikevm::PikeVM},
    util::syntax,
};

use crate::{Lexeme, random::Sample};

/// How far a consumer bumps the token that ends at a place.
pub(crate) type Bump = fn(&str, usize) -> usize;

pub(crate) const NO_BUMP: Bump = |_, _| 0;
pub(crate) const SOME_BUMPS: Bump = |text, end| {
    let wanted = [0, 1, 0, 0, 3, 0, 70][end % 7];
    (end + wanted..=text.len()).find(|&at| text.is_char_boundary(at)).map_or(0, |at| at - end)
};

/// Text made of the sample's fragments, some of them repeated.
pub(crate) fn text(sample: &Sample, rng: &mut Rng, length: usize) -> String {
    let favourites: Vec<&String> =
        (0..rng.usize(2..40)).map(|_| rng.choice(&sample.fragments).unwrap()).collect();
    let mut text = String::new();
    for _ in 0..length {
        let copies = if rng.u8(..25) == 0 { rng.usize(2..70) } else { 1 };
        text += &rng.choice(&favourites).unwrap().repeat(copies);
        if text.len() >= length {
            break;
        }
    }
    text.char_indices().take_while(|&(at, _)| at < length).map(|(_, c)| c).collect()
}

struct Regex(PikeVM);

impl Regex {
    fn new(regex: &str, rule: &Rule, kind: MatchKind) -> Self {
        let mut builder = PikeVM::builder();
        builder.configure(PikeVM::config().match_kind(kind)).thompson(thompson::Config::new().utf8(false));
        Self(builder.syntax(syntax_of(rule)).build(regex).unwrap())
    }

    /// The end of the match at `start` that ends by `limit`. Assertions see all of the text.
    fn end(&self, text: &[u8], start: usize, limit: usize) -> Option<usize> {
        let input = Input::new(text).span(start..limit).anchored(Anchored::Yes);
        self.0.find(&mut self.0.create_cache(), input).map(|found| found.end())
    }
}

fn syntax_of(rule: &Rule) -> syntax::Config {
    syntax::Config::new().utf8(false).case_insensitive(rule.case == Case::Ignore)
}

fn string(literal: &Literal) -> &str {
    std::str::from_utf8(literal.as_bytes()).unwrap()
}

fn regex_of(rule: &Rule) -> String {
    match &rule.matcher {
        Matcher::Regex(regex) => string(regex).to_owned(),
        Matcher::Token(text) if rule.case == Case::IgnoreAscii => {
            let fold = |c: char| {
                if c.is_ascii_alphabetic() {
                    format!("(?i-u:{c})")
                } else {
                    regex_syntax::escape(&c.to_string())
                }
            };
            string(text).chars().map(fold).collect()
        }
        Matcher::Token(text) | Matcher::Nested(text, _) => regex_syntax::escape(string(text)),
        other => unimplemented!("{other:?}"),
    }
}

/// Whether a lazy repeat is left once the regex is parsed. `{2}?` has no choice to make, so is not one.
fn is_lazy(hir: &regex_syntax::hir::Hir) -> bool {
    let here =
        matches!(hir.kind(), regex_syntax::hir::HirKind::Repetition(r) if !r.greedy && r.max != Some(r.min));
    here || hir.kind().subs().iter().any(is_lazy)
}

struct Compiled {
    main: Regex,
    /// `except`, `followed_by` and `not_followed_by`.
    others: [Option<Regex>; 3],
    /// Tells where the rule fails. There is none if an assertion or a difference could hide that.
    dfa: Option<DFA>,
}

impl Compiled {
    fn new(rule: &Rule) -> Self {
        let regex = regex_of(rule);
        let hir = syntax::parse_with(&regex, &syntax_of(rule)).unwrap();
        let others = [&rule.except, &rule.followed_by, &rule.not_followed_by];
        let is_plain = hir.properties().look_set().is_empty() && others.iter().all(|other| other.is_none());
        Self {
            main: Regex::new(
                &regex,
                rule,
                if is_lazy(&hir) { MatchKind::LeftmostFirst } else { MatchKind::All },
            ),
            others: others
                .map(|other| other.as_ref().map(|regex| Regex::new(string(regex), rule, MatchKind::All))),
            dfa: is_plain.then(|| DFA::builder().syntax(syntax_of(rule)).build(&regex).unwrap()),
        }
    }

    fn longest(&self, text: &[u8], start: usize) -> Option<usize> {
        let [except, followed_by, not_followed_by] = &self.others;
        std::iter::successors(self.main.end(text, start, text.len()), |&end| {
            self.main.end(text, start, end.checked_sub(1).filter(|&e| e > start)?)
        })
        .filter(|&end| except.as_ref().is_none_or(|regex| regex.end(text, start, end) != Some(end)))
        .filter(|&end| followed_by.as_ref().is_none_or(|regex| regex.end(text, end, text.len()).is_some()))
        .find(|&end| not_followed_by.as_ref().is_none_or(|regex| regex.end(text, end, text.len()).is_none()))
    }

    /// The first byte at which the rule, which does not match at `start`, has failed.
    fn failure(&self, text: &[u8], start: usize) -> Option<usize> {
        let dfa = self.dfa.as_ref()?;
        let mut cache = dfa.create_cache();
        let mut state =
            dfa.start_state_forward(&mut cache, &Input::new(text).anchored(Anchored::Yes)).unwrap();
        let dies = |&at: &usize| {
            state = dfa.next_state(&mut cache, state, text[at]).unwrap();
            state.is_dead()
        };
        Some((start..text.len()).find(dies).unwrap_or(text.len()))
    }
}

pub(crate) struct Oracle<'r> {
    set: &'r RuleSet,
    rules: Vec<Compiled>,
}

impl<'r> Oracle<'r> {
    pub(crate) fn new(set: &'r RuleSet) -> Self {
        Self { set, rules: set.rules.iter().map(Compiled::new).collect() }
    }

    /// The tokens of `text`, which must not begin with a byte-order mark. Where the engines cannot
    /// tell how far an error reaches, the end is taken from the error in `found` that starts there.
    pub(crate) fn lexemes(&self, text: &str, bump: Bump, found: &[Lexeme]) -> Vec<Lexeme> {
        let (mut lexemes, mut modes, mut start) = (Vec::<Lexeme>::new(), vec![0], 0);
        while start < text.len() {
            let mode = modes[modes.len() - 1];
            let (name, mut end) = match self.winner(text, start, mode) {
                Some((rule, end)) => {
                    let (is_closed, end) = close_nest(self.set, rule, text.as_bytes(), end);
                    let is_token = is_closed && shift(rule, &mut modes, self.set.modes.len());
                    (
                        if is_token {
                            Some(rule.name.as_str()).filter(|_| !rule.skip)
                        } else {
                            Some("!error")
                        },
                        end,
                    )
                }
                None => {
                    let given = || {
                        found
                            .iter()
                            .find(|lexeme| lexeme.1.start == start)
                            .map_or(start + 1, |lexeme| lexeme.1.end)
                    };
                    (
                        Some(self.set.unknown.as_deref().unwrap_or("!error")),
                        self.unmatched_end(text, start, mode).unwrap_or_else(given),
                    )
                }
            };
            if let Some(name) = name {
                lexemes.push((name.to_owned(), start..end));
                end += bump(text, end);
            }
            start = end;
        }
        lexemes
    }

    fn of_mode(&self, mode: usize) -> impl Iterator<Item = (&'r Rule, &Compiled)> {
        self.set.rules.iter().zip(&self.rules).filter(move |(rule, _)| rule.modes.contains(&mode))
    }

    fn winner(&self, text: &str, start: usize, mode: usize) -> Option<(&'r Rule, usize)> {
        let matches = self
            .of_mode(mode)
            .filter_map(|(rule, compiled)| Some((rule, compiled.longest(text.as_bytes(), start)?)));
        matches.max_by_key(|&(rule, end)| (end, rule.priority))
    }

    fn unmatched_end(&self, text: &str, start: usize, mode: usize) -> Option<usize> {
        let failures = self.of_mode(mode).map(|(_, compiled)| compiled.failure(text.as_bytes(), start));
        let last = failures.collect::<Option<Vec<usize>>>()?.into_iter().fold(start + 1, usize::max);
        let end = (last..).find(|&at| self.set.bytes || text.is_char_boundary(at))?;
        let goes_on =
            self.set.unknown.is_some() && end < text.len() && self.winner(text, end, mode).is_none();
        if goes_on { self.unmatched_end(text, end, mode) } else { Some(end) }
    }
}

fn close_nest(set: &RuleSet, rule: &Rule, text: &[u8], mut at: usize) -> (bool, usize) {
    let Matcher::Nested(_, close) = &rule.matcher else { return (true, at) };
    let mut depth = 1;
    while depth > 0 && at < text.len() {
        let length = |delimiter: &Literal| {
            text[at..].starts_with(delimiter.as_bytes()).then(|| delimiter.as_bytes().len())
        };
        let siblings = set.rules.iter().filter_map(|rule| match &rule.matcher {
            Matcher::Nested(open, same) if same == close => length(open),
            _ => None,
        });
        let opens = siblings.min().unwrap_or(0);
        let closes = length(close).unwrap_or(0);
        depth += opens.cmp(&closes) as isize;
        at += opens.max(closes).max(1);
    }
    (depth == 0, at)
}

fn shift(rule: &Rule, modes: &mut Vec<usize>, count: usize) -> bool {
    match rule.shift {
        Some(Shift::Push(_)) if modes.len() > if count > 2 { 128 } else { 256 } => return false,
        Some(Shift::Pop) if modes.len() == 1 => return false,
        Some(Shift::Push(mode)) => modes.push(mode),
        Some(Shift::Switch(mode)) => *modes.last_mut().unwrap() = mode,
        Some(_) => drop(modes.pop()),
        None => {}
    }
    true
}
