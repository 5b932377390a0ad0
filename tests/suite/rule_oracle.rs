//! What one rule matches, by brute force on the engines of the `regex` crate.

use lexgen_core::lexer::{Case, Literal, Matcher, Rule};
use regex_automata::{
    Anchored, Input, MatchKind,
    hybrid::dfa::DFA,
    nfa::thompson::{self, pikevm::PikeVM},
    util::syntax,
};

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

    /// The group of this name in the match at `start`, if there is a match and the group takes part.
    fn group(&self, text: &[u8], start: usize, name: &str) -> Option<lexgen::Span> {
        let mut captures = self.0.create_captures();
        let input = Input::new(text).span(start..text.len()).anchored(Anchored::Yes);
        self.0.search(&mut self.0.create_cache(), &input, &mut captures);
        captures.get_group_by_name(name).map(|span| span.range())
    }
}

/// No random rule that ignores only ASCII case has a negated or a Unicode class.
fn syntax_of(rule: &Rule) -> syntax::Config {
    let config = syntax::Config::new().utf8(false).case_insensitive(rule.case != Case::Exact);
    config.unicode(rule.case != Case::IgnoreAscii)
}

fn string(literal: &Literal) -> &str {
    std::str::from_utf8(literal.as_bytes()).unwrap()
}

fn regex_of(rule: &Rule) -> String {
    match &rule.matcher {
        Matcher::Regex(regex) => string(regex).to_owned(),
        Matcher::Token(text) | Matcher::Nested(text, _) => regex_syntax::escape(string(text)),
        Matcher::End => r"[^\s\S]".to_owned(),
        other => unimplemented!("{other:?}"),
    }
}

/// Whether a lazy repeat is left once the regex is parsed. `{2}?` has no choice to make, so is not one.
fn is_lazy(hir: &regex_syntax::hir::Hir) -> bool {
    let here =
        matches!(hir.kind(), regex_syntax::hir::HirKind::Repetition(r) if !r.greedy && r.max != Some(r.min));
    here || hir.kind().subs().iter().any(is_lazy)
}

pub(crate) struct Compiled {
    main: Regex,
    /// `except`, `followed_by` and `not_followed_by`.
    others: [Option<Regex>; 3],
    /// Tells where the rule fails. There is none if an assertion or a difference could hide that.
    dfa: Option<DFA>,
    /// For a rule that ends lazily: the rule, an empty group, and the lookahead.
    with_lookahead: Option<Regex>,
    /// For a rule with a group: the rule before the end of the text, and before one last character.
    whole: Option<[Regex; 2]>,
}

impl Compiled {
    pub(crate) fn new(rule: &Rule) -> Self {
        let regex = regex_of(rule);
        let hir = syntax::parse_with(&regex, &syntax_of(rule)).unwrap();
        let others = [&rule.except, &rule.followed_by, &rule.not_followed_by];
        let is_plain = hir.properties().look_set().is_empty() && others.iter().all(|other| other.is_none());
        let first = |regex: String| Regex::new(&regex, rule, MatchKind::LeftmostFirst);
        let lookahead = rule.followed_by.as_ref().filter(|_| regex.ends_with('?') || regex.ends_with("?)"));
        Self {
            with_lookahead: lookahead
                .filter(|_| is_lazy(&hir))
                .map(|next| first(format!("(?:{regex})(?<stop>)(?:{})", string(next)))),
            whole: regex
                .contains("?<g>")
                .then(|| ["", "(?s:.)"].map(|last| first(format!(r"(?:{regex}){last}\z")))),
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

    pub(crate) fn longest(&self, text: &[u8], start: usize) -> Option<usize> {
        if let Some(regex) = &self.with_lookahead {
            return regex.group(text, start, "stop").map(|stop| stop.end);
        }
        let [except, followed_by, not_followed_by] = &self.others;
        std::iter::successors(self.main.end(text, start, text.len()), |&end| {
            self.main.end(text, start, end.checked_sub(1).filter(|&e| e > start)?)
        })
        .filter(|&end| except.as_ref().is_none_or(|regex| regex.end(text, start, end) != Some(end)))
        .filter(|&end| followed_by.as_ref().is_none_or(|regex| regex.end(text, end, text.len()).is_some()))
        .find(|&end| not_followed_by.as_ref().is_none_or(|regex| regex.end(text, end, text.len()).is_none()))
    }

    /// If the rule has a group: its text in the match at `span`, if it takes part.
    pub(crate) fn group<'t>(&self, text: &'t str, span: lexgen::Span) -> Option<Option<&'t [u8]>> {
        let next = text[span.end..].chars().next().map_or(0, char::len_utf8);
        let regex = &self.whole.as_ref()?[usize::from(next > 0)];
        let bytes = &text.as_bytes()[..span.end + next];
        Some(regex.group(bytes, span.start, "g").map(|group| &bytes[group]))
    }

    /// The first byte at which the rule, which does not match at `start`, has failed.
    pub(crate) fn failure(&self, text: &[u8], start: usize) -> Option<usize> {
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

/// The end of the first closer from `at`, with `group` in the place of each reference.
pub(crate) fn closer_end(
    rule: &Rule,
    closer: &Literal,
    group: &[u8],
    text: &[u8],
    at: usize,
) -> Option<usize> {
    let regex = string(closer).replace(r"\k<g>", &regex_syntax::escape(std::str::from_utf8(group).unwrap()));
    let Regex(engine) = Regex::new(&regex, rule, MatchKind::LeftmostFirst);
    engine.find(&mut engine.create_cache(), Input::new(text).span(at..text.len())).map(|found| found.end())
}
