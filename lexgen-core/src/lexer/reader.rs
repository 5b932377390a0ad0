//! From one rule's texts to its NFAs, its groups and its closer.

use std::{collections::HashMap, sync::Arc};

use super::{
    budget::Budget,
    closer::Closer,
    complaint::{self, Complaint, Emptiness},
    groups::{self, Group},
    prepare::Prepared,
    rules::{Dialect, Literal, Matcher, Part, Place, Rule, RuleId, RuleSet},
    subpattern::{Expanded, Subpatterns},
};
use crate::{
    nfa::Nfa,
    pattern::{Case, Contexts, Cost, Error, Limit, Op, Pattern, parse_hir},
};

/// Parsing a byte of a regex takes as long as this many steps of the subset construction.
const STEPS_PER_BYTE: usize = 30;

/// One pattern of a rule.
struct Built {
    pattern: Pattern,
    nfa: Nfa,
    groups: Vec<Group>,
}

/// A fault that is among the complaints already.
struct Reported;

/// What lasts from one rule to the next.
pub(super) struct Shared<'s> {
    pub(super) subpatterns: Subpatterns<'s>,
    pub(super) lookaheads: HashMap<(&'s Literal, Case), Arc<Nfa>>,
    /// How many patterns have passed `max_positions`, or a bound that follows from it.
    pub(super) refused: usize,
}

pub(super) struct Reader<'r, 's> {
    set: &'s RuleSet,
    id: RuleId,
    rule: &'s Rule,
    shared: &'r mut Shared<'s>,
    budget: &'r mut Budget<'s>,
    complaints: &'r mut Vec<Complaint>,
    /// Of the NFAs that it has built.
    positions: usize,
}

impl<'r, 's> Reader<'r, 's> {
    pub(super) fn new(
        set: &'s RuleSet,
        id: RuleId,
        shared: &'r mut Shared<'s>,
        budget: &'r mut Budget<'s>,
        complaints: &'r mut Vec<Complaint>,
    ) -> Self {
        Self { set, id, rule: &set[id], shared, budget, complaints, positions: 0 }
    }

    pub(super) fn rule(mut self) -> Option<Prepared> {
        if let Some(fault) = self.misfit() {
            self.complaints.push(fault);
            return None;
        }
        // All four are read first, so that each one's fault is reported.
        let main = self.optional_part(Part::Matcher);
        let except = self.optional_part(Part::Except);
        let followed_by = self.lookahead(Part::FollowedBy);
        let not_followed_by = self.lookahead(Part::NotFollowedBy);
        let Built { pattern, mut nfa, groups } = main.ok()??;
        self.build_used(&groups)?;
        let closer = self.closer(&groups);
        if self.set.dialect == Dialect::Logos {
            nfa.forbid_empty_match();
        }
        let closer = closer.ok()?;
        let except = except.ok()?.map(|built| built.nfa);
        let followed_by = followed_by.ok()?;
        let not_followed_by = not_followed_by.ok()?;
        let empty_excepted = except.as_ref().map_or(0, |except| except.ends_when(0).0);
        if self.has_bad_closer() {
            self.complaints.push(complaint::bad_closer(self.id));
            return None;
        }
        if nfa.ends_when(0).0 & !empty_excepted != 0 {
            self.complaints.push(complaint::matches_empty(self.id, self.rule, emptiness(&pattern)));
            return None;
        }
        let ends_lazily = nfa.ordered && pattern.ends_lazily();
        Some(Prepared {
            id: self.id,
            priority: self.rule.priority.unwrap_or(pattern.priority),
            lazy_pattern: (nfa.ordered && !ends_lazily).then_some(pattern),
            own_positions: self.positions,
            nfa,
            except,
            followed_by,
            not_followed_by,
            ends_lazily,
            groups,
            closer,
        })
    }

    fn optional_part(&mut self, part: Part) -> Result<Option<Built>, Reported> {
        let Some(text) = self.rule.text(part) else { return Ok(None) };
        let built = self.part(part, text);
        self.reporting(built)
    }

    fn lookahead(&mut self, part: Part) -> Result<Option<Arc<Nfa>>, Reported> {
        let Some(text) = self.rule.text(part) else { return Ok(None) };
        let key = (text, self.rule.case);
        if !self.shared.lookaheads.contains_key(&key)
            && let Some(built) = self.optional_part(part)?
        {
            self.shared.lookaheads.insert(key, Arc::new(built.nfa));
        }
        Ok(self.shared.lookaheads.get(&key).cloned())
    }

    /// Gives `None` if the budget is spent first.
    fn build_used(&mut self, groups: &[Group]) -> Option<()> {
        for group in groups.iter().filter(|group| self.rule.used_groups.has(&group.name)) {
            let bytes = group.stored().map_or(0, <[u8]>::len);
            self.budget.spend(self.id, Cost { bytes, ..group.cost() });
            if self.budget.is_spent() {
                return None;
            }
        }
        Some(())
    }

    fn expand(&mut self, text: &Literal, place: Place) -> Result<Expanded, Option<Complaint>> {
        let expanded = self.shared.subpatterns.expand(text, place)?;
        let growth = expanded.text.len().saturating_sub(text.as_bytes().len());
        self.budget.spend(self.id, Cost::steps(STEPS_PER_BYTE * growth));
        Ok(expanded)
    }

    /// The complaint about an option that this kind of rule cannot have.
    fn misfit(&self) -> Option<Complaint> {
        let rule = self.rule;
        let parts = [Part::Except, Part::FollowedBy, Part::NotFollowedBy, Part::Until];
        let has_patterns = parts.into_iter().any(|part| rule.text(part).is_some());
        let (option, kind) = match rule.matcher {
            Matcher::Nested(..) if rule.until.is_some() => ("`until`", "a rule that nests"),
            Matcher::End if has_patterns || rule.shift.is_some() => {
                ("a pattern or a change of mode", "the end of the input")
            }
            _ => return None,
        };
        Some(complaint::does_not_apply(self.id, option, kind))
    }

    fn closer(&mut self, groups: &[Group]) -> Result<Option<Closer>, Reported> {
        let Some(text) = &self.rule.until else { return Ok(None) };
        let names: Vec<&str> = groups.iter().map(|group| group.name.as_str()).collect();
        let parsed = self.expand(text, Place::Rule(self.id.0, Part::Until)).and_then(|expanded| {
            Closer::parse(&expanded.text, groups, self.set.syntax(text, self.rule.case), &self.set.limits)
                .map_err(|fault| Some(complaint::closer(self.id, fault, &names)))
        });
        // The closer builds the groups that it repeats.
        for group in groups.iter().filter(|group| group.is_built() && !self.rule.used_groups.has(&group.name))
        {
            self.budget.spend(self.id, group.cost());
        }
        if let Ok(closer) = &parsed {
            self.budget.spend(self.id, Cost::bytes(closer.stored().len()));
        }
        self.reporting(parsed)
    }

    fn reporting<T>(&mut self, outcome: Result<T, Option<Complaint>>) -> Result<Option<T>, Reported> {
        outcome.map(Some).map_err(|complaint| {
            self.complaints.extend(complaint);
            Reported
        })
    }

    fn has_bad_closer(&self) -> bool {
        let Matcher::Nested(open, close) = &self.rule.matcher else { return false };
        let close_is_text = self.set.bytes || std::str::from_utf8(close.as_bytes()).is_ok();
        close.as_bytes().is_empty() || open.as_bytes() == close.as_bytes() || !close_is_text
    }

    /// Fails with `None` if the fault lies in a subpattern and has been reported there.
    fn part(&mut self, part: Part, text: &Literal) -> Result<Built, Option<Complaint>> {
        let place = Place::Rule(self.id.0, part);
        let limits = &self.set.limits;
        let syntax = self.set.syntax(text, self.rule.case);
        let mut groups = Vec::new();
        let pattern = if part == Part::Matcher && !matches!(self.rule.matcher, Matcher::Regex(_)) {
            Pattern::literal(text.as_bytes(), syntax, limits)
                .map_err(|error| self.refusal(&error, place, None))?
        } else {
            let expanded = self.expand(text, place)?;
            let mut as_written = |error: Error| self.refusal(&error, place, Some(&expanded));
            let hir = parse_hir(&expanded.text, syntax, limits).map_err(&mut as_written)?;
            let pattern = Pattern::from_hir(&hir, None, syntax, limits).map_err(as_written)?;
            if part == Part::Matcher {
                groups = groups::plan(hir, syntax, self.set.skips_bom(), limits);
            }
            pattern
        };
        let lazy = part == Part::Matcher && self.set.dialect == Dialect::Lexgen && pattern.has_lazy_repeat();
        if lazy && pattern.ends_lazily() && self.rule.followed_by.is_none() {
            return Err(Some(complaint::ends_lazily(place)));
        }
        let nfa = if lazy { Nfa::leftmost_first(&pattern, limits) } else { Nfa::glushkov(&pattern, limits) };
        let nfa = nfa.map_err(|error| self.refusal(&error, place, None))?;
        self.positions += pattern.positions;
        self.budget.spend(self.id, Cost::steps(nfa.extra_steps()));
        Ok(Built { pattern, nfa, groups })
    }

    /// The complaint about a pattern, which is worded in terms of `regex` if it is one.
    fn refusal(&mut self, error: &Error, place: Place, regex: Option<&Expanded>) -> Complaint {
        if let Error::TooLarge { limit: Limit::Positions, .. } = error {
            self.shared.refused += 1;
        }
        let complaint = match regex {
            Some(regex) => regex.complaint(error, place),
            None => complaint::pattern(error, place, ""),
        };
        complaint::naming(self.rule, error, complaint)
    }
}

/// Why a pattern that matches the empty string does.
fn emptiness(pattern: &Pattern) -> Emptiness {
    if pattern.positions == 0 {
        let has_assertion =
            pattern.ops.iter().any(|op| matches!(op, Op::Empty(when) if *when != Contexts::ALWAYS));
        return if has_assertion { Emptiness::OnlyAssertions } else { Emptiness::NoText };
    }
    // Whether it could be empty if its stars were pluses.
    let is_nullable = pattern.fold(|_, op, parts| match op {
        Op::Empty(_) | Op::Optional(_) => true,
        Op::Concat(_) => !parts.contains(&false),
        _ => parts.contains(&true),
    });
    if is_nullable { Emptiness::Other } else { Emptiness::Star }
}
