//! What a lexer is asked to match: the input of [`Automaton::compile`](super::Automaton::compile).

use std::{fmt, ops::Index};

use crate::{
    diagnostic::{clipped, quoted},
    pattern::{Case, Limits, StrayBytes, Syntax, Unit},
};

/// The text of a token or regex.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Literal {
    /// Written `"…"`.
    Text(String),
    /// Written `b"…"`. As a regex it starts with Unicode turned off.
    Bytes(Vec<u8>),
}

impl Literal {
    /// Its bytes.
    pub fn as_bytes(&self) -> &[u8] {
        match self {
            Self::Text(text) => text.as_bytes(),
            Self::Bytes(bytes) => bytes,
        }
    }
}

impl From<&str> for Literal {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

/// What a rule matches.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Matcher {
    /// Exactly this text.
    Token(Literal),
    /// This regex.
    Regex(Literal),
    /// The first text, which competes as a token does, and then everything up to the second text
    /// that balances it. Nests with the same second text count each other's first.
    Nested(Literal, Literal),
    /// The end of the input, once, as an empty token. With no [`modes`](Rule::modes), the rule applies in
    /// every mode that has no such rule of its own.
    End,
}

/// One rule of a lexer.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Rule {
    /// What messages call it.
    pub name: String,
    /// What it matches.
    pub matcher: Matcher,
    /// Whether its matches are dropped.
    pub skip: bool,
    /// Replaces the default priority.
    pub priority: Option<usize>,
    /// Applies to all the patterns of the rule.
    pub case: Case,
    /// A regex whose strings are taken out of the rule's.
    pub except: Option<Literal>,
    /// A regex that must match right after the rule.
    pub followed_by: Option<Literal>,
    /// A regex that must not match right after the rule.
    pub not_followed_by: Option<Literal>,
    /// A closer, through which the match runs on: literal text in the syntax of a regex, `\k<name>` for
    /// what a group of the rule matched, and assertions at its ends.
    pub until: Option<Literal>,
    /// The modes in which it applies. A new rule has only the initial one.
    pub modes: Vec<usize>,
    /// What it does to the mode.
    pub shift: Option<Shift>,
    /// The groups that go into generated code, and so count towards the limits of the whole set.
    #[doc(hidden)]
    pub used_groups: UsedGroups,
}

/// Some of the named groups of a rule.
#[derive(Clone, Debug)]
pub enum UsedGroups {
    /// Those of these names.
    Named(Vec<String>),
    /// Any that it has.
    All,
}

impl UsedGroups {
    pub(super) fn has(&self, name: &str) -> bool {
        match self {
            Self::Named(names) => names.iter().any(|used| used == name),
            Self::All => true,
        }
    }
}

impl Rule {
    /// A rule of the initial mode, with no options.
    pub fn new(name: impl Into<String>, matcher: Matcher) -> Self {
        Self {
            name: name.into(),
            matcher,
            skip: false,
            priority: None,
            case: Case::Exact,
            except: None,
            followed_by: None,
            not_followed_by: None,
            until: None,
            modes: vec![0],
            shift: None,
            used_groups: UsedGroups::Named(Vec::new()),
        }
    }

    /// Whether what its automaton matches only opens the token, which runs on to a closer.
    pub(crate) fn is_opener(&self) -> bool {
        self.until.is_some() || matches!(self.matcher, Matcher::Nested(..))
    }

    pub(crate) fn text(&self, part: Part) -> Option<&Literal> {
        match (part, &self.matcher) {
            (Part::Except, _) => self.except.as_ref(),
            (Part::FollowedBy, _) => self.followed_by.as_ref(),
            (Part::NotFollowedBy, _) => self.not_followed_by.as_ref(),
            (Part::Until, _) => self.until.as_ref(),
            (_, Matcher::End) => None,
            (_, Matcher::Token(text) | Matcher::Regex(text) | Matcher::Nested(text, _)) => Some(text),
        }
    }
}

/// The name and the pattern, as messages show them.
impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = match &self.matcher {
            Matcher::End => "at the end of the input".to_owned(),
            Matcher::Regex(Literal::Text(text)) if !text.contains(char::is_control) => format!("/{text}/"),
            Matcher::Token(text) | Matcher::Regex(text) | Matcher::Nested(text, _) => quoted(text.as_bytes()),
        };
        write!(f, "`{}` {}", self.name, clipped(&text))
    }
}

/// What a match does to the stack of modes. Modes are numbered from 0, the initial one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Shift {
    /// Enters a mode, and remembers the current one.
    Push(usize),
    /// Goes back to the mode remembered last.
    Pop,
    /// Replaces the current mode.
    Switch(usize),
    /// Replaces the current mode with the first, and then enters the second.
    SwitchAndPush(usize, usize),
}

impl Shift {
    /// The modes that it names.
    pub(crate) fn targets(self) -> Vec<usize> {
        match self {
            Self::Push(mode) | Self::Switch(mode) => vec![mode],
            Self::SwitchAndPush(below, mode) => vec![below, mode],
            Self::Pop => Vec::new(),
        }
    }
}

/// The two spellings of the derive, which differ in a few matters of matching.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Dialect {
    /// Lazy repeats stop early, and a leading byte-order mark that no rule matches is skipped.
    #[default]
    Lexgen,
    /// Lazy repeats act as greedy ones, a byte-order mark is text like any other, and a rule that can
    /// match the empty string never does.
    Logos,
}

/// What becomes of a byte-order mark at the start of the input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Bom {
    /// It is skipped, even if a rule would match it.
    Skip,
    /// It is text like any other.
    Keep,
}

/// A change of mode that consumes nothing, made where no rule of a mode matches.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Otherwise {
    /// The mode to leave.
    pub mode: usize,
    /// The mode to switch to. Without one, it is the mode pushed last, if there is any.
    pub switch: Option<usize>,
}

impl Otherwise {
    /// Goes back from `mode` to the mode pushed last.
    pub fn pop(mode: usize) -> Self {
        Self { mode, switch: None }
    }

    /// Replaces `mode` with `target`.
    pub fn switch(mode: usize, target: usize) -> Self {
        Self { mode, switch: Some(target) }
    }
}

/// All the rules of a lexer.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct RuleSet {
    /// The rules. Their order decides nothing.
    pub rules: Vec<Rule>,
    /// Named regexes, which patterns use as `(?&name)`.
    pub subpatterns: Vec<(String, Literal)>,
    /// The names of the modes. A lexer without modes has none.
    pub modes: Vec<String>,
    /// Whether the input is any bytes, not UTF-8 text.
    pub bytes: bool,
    /// Which classes of characters take other bytes too, if the input is bytes.
    #[doc(hidden)]
    pub stray_bytes: StrayBytes,
    /// The name of the token that takes each run of unmatched input.
    pub unknown: Option<String>,
    /// How modes are left where none of their rules matches.
    pub otherwise: Vec<Otherwise>,
    /// What becomes of a leading byte-order mark, if not what the dialect does with it.
    pub bom: Option<Bom>,
    /// Which spelling of the derive the rules come from.
    pub dialect: Dialect,
    /// Bounds on the build.
    pub limits: Limits,
}

impl RuleSet {
    /// A set of these rules over text, with every option at its default.
    pub fn new(rules: Vec<Rule>) -> Self {
        Self { rules, ..Self::default() }
    }

    pub(crate) fn mode_count(&self) -> usize {
        self.modes.len().max(1)
    }

    /// The texts that go one level deeper inside a nest with this closer. One that begins with another
    /// is left out, so that `/**/` counts as `/*` and `*/`, not as `/**` and `/`.
    pub(crate) fn openers(&self, closer: &Literal) -> Vec<&[u8]> {
        let mut openers: Vec<&[u8]> = Vec::new();
        for rule in &self.rules {
            if let Matcher::Nested(open, close) = &rule.matcher
                && close.as_bytes() == closer.as_bytes()
            {
                openers.push(open.as_bytes());
            }
        }
        openers.sort_unstable();
        openers.dedup_by(|longer, shorter| longer.starts_with(shorter));
        openers
    }

    /// Whether a leading byte-order mark is skipped, at least if no rule matches it.
    pub(crate) fn skips_bom(&self) -> bool {
        self.bom.map_or(self.dialect == Dialect::Lexgen, |bom| bom == Bom::Skip)
    }

    pub(crate) fn otherwise_in(&self, mode: usize) -> Option<Otherwise> {
        self.otherwise.iter().copied().find(|otherwise| otherwise.mode == mode)
    }

    /// The rule for the end of the input that names `mode`, or with `None` the one that names no mode.
    pub(crate) fn end_rule(&self, mode: Option<usize>) -> Option<RuleId> {
        let names = |rule: &Rule| mode.map_or(rule.modes.is_empty(), |mode| rule.modes.contains(&mode));
        self.ids().find(|&id| self[id].matcher == Matcher::End && names(&self[id]))
    }

    pub(crate) fn unit(&self) -> Unit {
        if self.bytes { Unit::Byte } else { Unit::Char }
    }

    /// How to read one of its patterns.
    pub(crate) fn syntax(&self, text: &Literal, case: Case) -> Syntax {
        Syntax {
            unit: self.unit(),
            unicode: matches!(text, Literal::Text(_)),
            case,
            stray_bytes: self.stray_bytes,
        }
    }

    pub(crate) fn ids(&self) -> impl Iterator<Item = RuleId> + use<> {
        (0..self.rules.len()).map(RuleId)
    }
}

/// The index of a rule in its set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct RuleId(pub(crate) usize);

impl RuleId {
    /// The place of its token or regex.
    pub(crate) fn place(self) -> Place {
        Place::Rule(self.0, Part::Matcher)
    }
}

impl Index<RuleId> for RuleSet {
    type Output = Rule;

    fn index(&self, id: RuleId) -> &Rule {
        &self.rules[id.0]
    }
}

/// A piece of a rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Part {
    /// The token or regex.
    Matcher,
    /// [`Rule::except`].
    Except,
    /// [`Rule::followed_by`].
    FollowedBy,
    /// [`Rule::not_followed_by`].
    NotFollowedBy,
    /// [`Rule::until`].
    Until,
}

/// What a diagnostic about a [`RuleSet`] points at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Place {
    /// A piece of the rule with this index.
    Rule(usize, Part),
    /// The subpattern with this index.
    Subpattern(usize),
    /// The set as a whole.
    Whole,
    /// The mode with this index.
    Mode(usize),
    /// The entry of [`RuleSet::otherwise`] with this index.
    Otherwise(usize),
}
