//! From each rule's texts to its NFAs. A rule with a fault is reported and left out, so that the
//! faults of the others are still found.

use super::{
    Complaint, Dialect, Literal, Matcher, Part, Place, Rule, RuleSet, Shift, complaint,
    subpattern::Subpatterns,
};
use crate::{
    limits::{Error, Limit},
    nfa::Nfa,
    pattern::{Pattern, Syntax, Unit},
};

/// Rules and modes are numbered in 16 and 8 bits in the tables.
const MOST_RULES: usize = 60_000;
const MOST_MODES: usize = 256;

#[derive(Clone, Debug)]
pub(crate) struct Prepared {
    /// The rule's index in its set.
    pub(crate) rule: usize,
    pub(crate) priority: usize,
    pub(crate) nfa: Nfa,
    pub(super) except: Option<Nfa>,
    pub(super) followed_by: Option<Nfa>,
    pub(super) not_followed_by: Option<Nfa>,
}

impl Prepared {
    pub(super) fn nfas(&self) -> impl Iterator<Item = &Nfa> {
        [&self.except, &self.followed_by, &self.not_followed_by].into_iter().flatten().chain([&self.nfa])
    }

    pub(crate) fn positions(&self) -> usize {
        self.nfas().map(|nfa| nfa.state_count() - 1).sum()
    }
}

pub(super) fn unit_of(set: &RuleSet) -> Unit {
    if set.bytes { Unit::Byte } else { Unit::Char }
}

pub(super) fn prepare(set: &RuleSet, complaints: &mut Vec<Complaint>) -> Vec<Prepared> {
    if set.rules.len() > MOST_RULES || set.modes.len() > MOST_MODES {
        complaints.push(complaint::too_many(MOST_RULES, MOST_MODES));
        return Vec::new();
    }
    let subpatterns = Subpatterns::new(set, complaints);
    let mut prepared: Vec<Prepared> = Vec::new();
    let (mut positions, mut refused) = (0, 0);
    for (index, rule) in set.rules.iter().enumerate() {
        if refused == super::MOST_REFUSALS {
            break;
        }
        let Some(done) = (Reader { set, subpatterns: &subpatterns, index, rule, complaints }).rule() else {
            continue;
        };
        positions += done.positions();
        prepared.push(done);
        if positions > set.limits.max_positions {
            let largest = (0..prepared.len()).max_by_key(|&at| prepared[at].positions()).unwrap_or(0);
            let largest = prepared.remove(largest);
            positions -= largest.positions();
            refused += 1;
            complaints.push(complaint::too_many_positions(
                set,
                &largest,
                &set.limits.passed(Limit::Positions),
            ));
        }
    }
    prepared
}

struct Reader<'r> {
    set: &'r RuleSet,
    subpatterns: &'r Subpatterns<'r>,
    index: usize,
    rule: &'r Rule,
    complaints: &'r mut Vec<Complaint>,
}

impl Reader<'_> {
    fn rule(self) -> Option<Prepared> {
        let parts = [Part::Matcher, Part::Except, Part::FollowedBy, Part::NotFollowedBy];
        let [main, except, followed_by, not_followed_by] = parts.map(|part| {
            let built = self.rule.text(part).map(|text| self.part(part, text)).transpose();
            built.map_err(|found| self.complaints.extend(found)).ok()
        });
        let (nfa, priority) = main??;
        let [except, followed_by, not_followed_by] =
            [except?, followed_by?, not_followed_by?].map(|p| p.map(|p| p.0));
        let empty = nfa.ends_when(0).0 & !except.as_ref().map_or(0, |except| except.ends_when(0).0) != 0;
        if let Some(fault) = self.fault(empty) {
            self.complaints.push(fault);
            return None;
        }
        let priority = self.rule.priority.unwrap_or(priority);
        Some(Prepared { rule: self.index, priority, nfa, except, followed_by, not_followed_by })
    }

    fn fault(&self, matches_empty: bool) -> Option<Complaint> {
        let target = match self.rule.shift {
            Some(Shift::Push(mode) | Shift::Switch(mode)) => Some(mode),
            _ => None,
        };
        if let Some(mode) =
            self.rule.modes.iter().copied().chain(target).find(|&mode| mode >= self.set.mode_count())
        {
            return Some(complaint::no_such_mode(self.index, mode));
        }
        if let Matcher::Nested(open, close) = &self.rule.matcher {
            let close_is_text = self.set.bytes || std::str::from_utf8(close.as_bytes()).is_ok();
            if close.as_bytes().is_empty() || open.as_bytes() == close.as_bytes() || !close_is_text {
                return Some(complaint::bad_closer(self.index));
            }
        }
        matches_empty.then(|| complaint::matches_empty(self.index, self.rule))
    }

    /// The NFA of one of the rule's patterns, and its default priority.
    fn part(&self, part: Part, text: &Literal) -> Result<(Nfa, usize), Option<Complaint>> {
        let (place, limits) = (Place::Rule(self.index, part), &self.set.limits);
        let syntax = Syntax {
            unit: unit_of(self.set),
            unicode: matches!(text, Literal::Text(_)),
            case: self.rule.case,
        };
        let named = |error: &Error, found: Complaint| complaint::naming(self.rule, error, found);
        let plain = |error: Error| named(&error, complaint::pattern(&error, place, ""));
        let pattern = if part == Part::Matcher && !matches!(self.rule.matcher, Matcher::Regex(_)) {
            Pattern::literal(text.as_bytes(), syntax, limits).map_err(plain)?
        } else {
            let expanded = self.subpatterns.expand(text, place)?;
            Pattern::regex(&expanded.text, syntax, limits)
                .map_err(|error| named(&error, expanded.complaint(&error, place)))?
        };
        let lazy = part == Part::Matcher && self.set.dialect == Dialect::Lexgen && pattern.has_lazy_repeat();
        if lazy && pattern.ends_lazily() {
            return Err(Some(complaint::ends_lazily(place)));
        }
        let nfa = if lazy { Nfa::leftmost_first(&pattern, limits) } else { Nfa::glushkov(&pattern, limits) };
        Ok((nfa.map_err(plain)?, pattern.priority))
    }
}
