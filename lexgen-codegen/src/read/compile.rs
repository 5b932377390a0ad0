//! Hands a definition's rules to the core, and points its complaints back at the source.

use lexgen_core::{
    diagnostic::{Diagnostic, Severity},
    internal::{StrayBytes, groups_of},
    lexer::{Automaton, Dialect, Literal, Matcher, Part, Place, RuleSet, SHADOWED},
};
use syn::Type;

use super::{args::plain_name, captures, definition::Definition, fragments::bare_type, rule::Entry};
use crate::site::{Report, Site};

impl Definition<'_> {
    /// Runs the pipeline, and gives the automaton if there is no error at all.
    pub(crate) fn compile(&self, reports: &mut Vec<Report>) -> Option<Automaton> {
        let located = |complaint: Diagnostic<Place>| complaint.map_place(|place| self.site(place));
        let automaton = match Automaton::compile(self.rule_set()) {
            Ok(automaton) => automaton,
            Err(errors) => {
                reports.extend(errors.into_iter().map(located));
                return None;
            }
        };
        for (rule, entry) in self.entries.iter().enumerate() {
            reports.extend(captures::faults(entry, groups_of(&automaton, rule)));
        }
        if reports.iter().any(Report::is_error) {
            return None;
        }
        let wanted = automaton.warnings().iter().filter(|warning| !self.allows(warning));
        reports.extend(wanted.cloned().map(located));
        Some(automaton)
    }

    fn rule_set(&self) -> RuleSet {
        let mut set = RuleSet::default();
        for (at, entry) in self.entries.iter().enumerate() {
            let mut rule = entry.rule.clone();
            // A priority of its own keeps a damaged rule out of every tie.
            if entry.is_damaged {
                rule.priority = Some(usize::MAX - at);
            }
            rule.used_groups = captures::used_groups(entry);
            set.rules.push(rule);
        }
        let options = &self.options;
        set.subpatterns =
            options.subpatterns.iter().map(|known| (known.name.clone(), known.text.value.clone())).collect();
        set.modes = self.modes().iter().map(plain_name).collect();
        set.unknown = self.unknown.map(|variant| plain_name(&self.variants[variant].ident));
        set.otherwise = self.fallbacks.iter().map(|fallback| fallback.value).collect();
        set.bom = options.bom;
        set.bytes = self.reads_bytes();
        set.stray_bytes = self.stray_bytes();
        set.dialect = self.dialect;
        set.limits.max_states = options.max_states.unwrap_or(set.limits.max_states);
        set.limits.max_positions = options.max_positions.unwrap_or(set.limits.max_positions);
        set.limits.max_nesting = options.max_nesting.unwrap_or(set.limits.max_nesting);
        set
    }

    /// Whether the input is `[u8]`. A byte literal implies it, unless a field takes its text as `&str`.
    pub(crate) fn reads_bytes(&self) -> bool {
        let is_bytes = |entry: &Entry| match &entry.rule.matcher {
            Matcher::Token(text) | Matcher::Regex(text) | Matcher::Nested(text, _) => {
                matches!(text, Literal::Bytes(_))
            }
            _ => false,
        };
        let takes_str =
            |entry: &Entry| entry.callback.is_none() && entry.fields.iter().any(|field| is_str(&field.ty));
        match self.options.utf8 {
            Some(utf8) => !utf8,
            None => self.entries.iter().any(is_bytes) && !self.entries.iter().any(takes_str),
        }
    }

    /// Rules that read bytes without saying `utf8 = false` were written for logos 0.15 or older.
    fn stray_bytes(&self) -> StrayBytes {
        if self.dialect != Dialect::Logos || self.options.says_utf8 || !self.reads_bytes() {
            return StrayBytes::Nowhere;
        }
        // A rule such as `b"."` beside `"."` is there to catch the bytes that a lone class leaves.
        let is_byte_regex = |entry: &Entry| matches!(entry.rule.matcher, Matcher::Regex(Literal::Bytes(_)));
        if self.entries.iter().any(is_byte_regex) { StrayBytes::InRepeats } else { StrayBytes::Anywhere }
    }

    fn allows(&self, warning: &Diagnostic<Place>) -> bool {
        let Severity::Warning(name) = warning.severity else { return false };
        let is_allowed_here = match warning.place {
            Place::Rule(rule, _) => self.entries[rule].allowed.contains(&name),
            // A closure that names a mode presumably enters it.
            Place::Mode(mode) => self.callbacks().any(|callback| callback.mentions(&self.modes()[mode])),
            _ => false,
        };
        is_allowed_here
            || self.options.allowed.contains(&name)
            || self.dialect == Dialect::Logos && name == SHADOWED
    }

    pub(crate) fn site(&self, place: Place) -> Site {
        let of_rule = |rule: usize, wanted: Part| {
            self.entries[rule].sites.iter().find(|(part, _)| *part == wanted).map(|&(_, site)| site)
        };
        let site = match place {
            Place::Rule(rule, part) => of_rule(rule, part),
            Place::Subpattern(index) => Some(self.options.subpatterns[index].text.site),
            Place::Otherwise(index) => Some(self.fallbacks[index].site),
            Place::Mode(mode) => Some(self.modes()[mode].span().into()),
            _ => None,
        };
        site.unwrap_or_else(|| self.input.ident.span().into())
    }
}

fn is_str(ty: &Type) -> bool {
    let Type::Reference(reference) = bare_type(ty) else { return false };
    matches!(bare_type(&reference.elem), Type::Path(path) if path.path.is_ident("str"))
}
