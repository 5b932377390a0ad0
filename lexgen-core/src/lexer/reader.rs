//! From one rule's texts to its NFAs, its groups and its closer.

use super::{
    closer::Closer,
    complaint::{self, Complaint, Emptiness},
    prepare::Prepared,
    rules::{Dialect, Literal, Matcher, Part, Place, Rule, RuleId, RuleSet},
    subpattern::Subpatterns,
};
use crate::{
    groups::{self, Group},
    limits::Error,
    nfa::Nfa,
    pattern::{Op, Pattern, Syntax, context::Contexts, parse_hir},
};

/// One pattern of a rule.
struct Built {
    nfa: Nfa,
    default_priority: usize,
    ends_lazily: bool,
    groups: Vec<Group>,
    /// Why it matches the empty string, if it does.
    emptiness: Emptiness,
}

/// A fault that is among the complaints already.
struct Reported;

pub(super) struct Reader<'r> {
    pub(super) set: &'r RuleSet,
    pub(super) subpatterns: &'r Subpatterns<'r>,
    pub(super) id: RuleId,
    pub(super) rule: &'r Rule,
    pub(super) complaints: &'r mut Vec<Complaint>,
}

impl Reader<'_> {
    pub(super) fn rule(mut self) -> Option<Prepared> {
        if let Some(fault) = self.misfit() {
            self.complaints.push(fault);
            return None;
        }
        // All four are read first, so that each one's fault is reported.
        let main = self.optional_part(Part::Matcher);
        let except = self.optional_part(Part::Except);
        let followed_by = self.optional_part(Part::FollowedBy);
        let not_followed_by = self.optional_part(Part::NotFollowedBy);
        let Built { mut nfa, default_priority, emptiness, ends_lazily, groups } = main.ok()??;
        let closer = self.closer(&groups);
        if self.set.dialect == Dialect::Logos {
            nfa.forbid_empty_match();
        }
        let prepared = Prepared {
            id: self.id,
            priority: self.rule.priority.unwrap_or(default_priority),
            nfa,
            ends_lazily,
            closer: closer.ok()?,
            groups,
            except: except.ok()?.map(|built| built.nfa),
            followed_by: followed_by.ok()?.map(|built| built.nfa),
            not_followed_by: not_followed_by.ok()?.map(|built| built.nfa),
        };
        let empty_excepted = prepared.except.as_ref().map_or(0, |except| except.ends_when(0).0);
        if let Some(fault) =
            self.fault((prepared.nfa.ends_when(0).0 & !empty_excepted != 0).then_some(emptiness))
        {
            self.complaints.push(fault);
            return None;
        }
        Some(prepared)
    }

    fn optional_part(&mut self, part: Part) -> Result<Option<Built>, Reported> {
        let Some(text) = self.rule.text(part) else { return Ok(None) };
        self.reporting(self.part(part, text))
    }

    /// The complaint about an option that this kind of rule cannot have.
    fn misfit(&self) -> Option<Complaint> {
        let rule = self.rule;
        let has_patterns = [&rule.except, &rule.followed_by, &rule.not_followed_by, &rule.until]
            .iter()
            .any(|text| text.is_some());
        match rule.matcher {
            Matcher::Nested(..) if rule.until.is_some() => {
                Some(complaint::does_not_apply(self.id, "`until`", "a rule that nests"))
            }
            Matcher::End if has_patterns || rule.shift.is_some() => Some(complaint::does_not_apply(
                self.id,
                "a pattern or a change of mode",
                "the end of the input",
            )),
            _ => None,
        }
    }

    fn closer(&mut self, groups: &[Group]) -> Result<Option<Closer>, Reported> {
        let Some(text) = &self.rule.until else { return Ok(None) };
        let names: Vec<&str> = groups.iter().map(|group| group.name.as_str()).collect();
        let parsed =
            self.subpatterns.expand(text, Place::Rule(self.id.0, Part::Until)).and_then(|expanded| {
                Closer::parse(&expanded.text, groups, self.syntax(text), &self.set.limits)
                    .map_err(|fault| Some(complaint::closer(self.id, fault, &names)))
            });
        self.reporting(parsed)
    }

    fn reporting<T>(&mut self, outcome: Result<T, Option<Complaint>>) -> Result<Option<T>, Reported> {
        outcome.map(Some).map_err(|complaint| {
            self.complaints.extend(complaint);
            Reported
        })
    }

    fn syntax(&self, text: &Literal) -> Syntax {
        Syntax { unit: self.set.unit(), unicode: matches!(text, Literal::Text(_)), case: self.rule.case }
    }

    fn fault(&self, emptiness: Option<Emptiness>) -> Option<Complaint> {
        if let Matcher::Nested(open, close) = &self.rule.matcher {
            let close_is_text = self.set.bytes || std::str::from_utf8(close.as_bytes()).is_ok();
            if close.as_bytes().is_empty() || open.as_bytes() == close.as_bytes() || !close_is_text {
                return Some(complaint::bad_closer(self.id));
            }
        }
        Some(complaint::matches_empty(self.id, self.rule, emptiness?))
    }

    /// Fails with `None` if the fault lies in a subpattern and has been reported there.
    fn part(&self, part: Part, text: &Literal) -> Result<Built, Option<Complaint>> {
        let place = Place::Rule(self.id.0, part);
        let limits = &self.set.limits;
        let syntax = self.syntax(text);
        let named = |error: &Error, found: Complaint| complaint::naming(self.rule, error, found);
        let plain = |error: Error| named(&error, complaint::pattern(&error, place, ""));
        let mut groups = Vec::new();
        let pattern = if part == Part::Matcher && !matches!(self.rule.matcher, Matcher::Regex(_)) {
            Pattern::literal(text.as_bytes(), syntax, limits).map_err(plain)?
        } else {
            let expanded = self.subpatterns.expand(text, place)?;
            let as_written = |error: Error| named(&error, expanded.complaint(&error, place));
            let hir = parse_hir(&expanded.text, syntax, limits).map_err(as_written)?;
            let pattern = Pattern::from_hir(&hir, None, syntax, limits).map_err(as_written)?;
            if part == Part::Matcher {
                groups = groups::plan(&hir, syntax, self.set.skips_bom(), limits);
            }
            pattern
        };
        let lazy = part == Part::Matcher && self.set.dialect == Dialect::Lexgen && pattern.has_lazy_repeat();
        let ends_lazily = lazy && pattern.ends_lazily();
        if ends_lazily && self.rule.followed_by.is_none() {
            return Err(Some(complaint::ends_lazily(place)));
        }
        let nfa = if lazy { Nfa::leftmost_first(&pattern, limits) } else { Nfa::glushkov(&pattern, limits) };
        Ok(Built {
            nfa: nfa.map_err(plain)?,
            default_priority: pattern.priority,
            emptiness: emptiness(&pattern),
            ends_lazily,
            groups,
        })
    }
}

fn emptiness(pattern: &Pattern) -> Emptiness {
    if pattern.positions == 0 {
        let has_assertion =
            pattern.ops.iter().any(|op| matches!(op, Op::Empty(when) if *when != Contexts::ALWAYS));
        return if has_assertion { Emptiness::OnlyAssertions } else { Emptiness::NoText };
    }
    // Whether each finished part could be empty if its stars were pluses.
    let mut stack: Vec<bool> = Vec::new();
    for &op in &pattern.ops {
        let first = stack.len() - op.arity();
        let is_nullable = match op {
            Op::Empty(_) | Op::Optional(_) => true,
            Op::Concat(_) => !stack[first..].contains(&false),
            _ => stack[first..].contains(&true),
        };
        stack.truncate(first);
        stack.push(is_nullable);
    }
    if stack == [true] { Emptiness::Other } else { Emptiness::Star }
}
