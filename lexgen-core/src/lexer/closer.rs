//! Reads the closer of `until`: literal text, `\k<name>`, and assertions at its ends.
//!
//! It is written as a regex is, so each `\k<name>` is replaced with a group, and the regex parser reads
//! the result.

use lexgen_engine::{
    extend::{self, Assertions},
    packed::write_section,
};
use regex_syntax::hir::{Hir, HirKind, Look};

use super::{complaint::CloserFault, groups::Group};
use crate::pattern::{Case, Contexts, Error, Limits, Syntax, Unit, parse_hir};

/// The names of the groups that stand for references begin with this.
const STAND_IN: &str = "lexgen_reference_";

#[derive(Clone, Debug)]
pub(crate) struct Closer {
    pub(super) before: Contexts,
    pub(super) after: Contexts,
    pub(super) ignores_case: bool,
    /// One more than `references`, which stand between them.
    texts: Vec<Vec<u8>>,
    references: Vec<Group>,
}

impl Closer {
    /// `groups` are those of the opener.
    pub(super) fn parse(
        written: &str,
        groups: &[Group],
        syntax: Syntax,
        limits: &Limits,
    ) -> Result<Self, CloserFault> {
        let (regex, names) = with_stand_ins(written);
        let hir = match parse_hir(&regex, Syntax { case: Case::Exact, ..syntax }, limits) {
            Ok(hir) => hir,
            // Such as `*/`, which can mean nothing but itself.
            Err(_) if written.starts_with(['*', '+', '?']) && !written.contains('\\') => {
                Hir::literal(written.as_bytes())
            }
            Err(Error::Syntax { cause, .. }) => return Err(CloserFault::NotRegex(cause)),
            Err(error) => return Err(CloserFault::Pattern(error)),
        };
        if written.chars().all(|c| c == '$' || c == '^') {
            return Err(CloserFault::NoText);
        }
        if syntax.unit == Unit::Byte && hir.properties().look_set().contains_word_unicode() {
            return Err(CloserFault::Pattern(Error::UnicodeBoundaryInBytes));
        }
        let mut closer = Self {
            before: Contexts::ALWAYS,
            after: Contexts::ALWAYS,
            ignores_case: syntax.case != Case::Exact,
            texts: vec![Vec::new()],
            references: Vec::new(),
        };
        let mut parts =
            if let HirKind::Concat(parts) = hir.kind() { &parts[..] } else { std::slice::from_ref(&hir) };
        let is_look = |part: &Hir, look: Look| *part.kind() == HirKind::Look(look);
        if let [first, .., last] = parts
            && (is_look(first, Look::End) || is_look(last, Look::Start))
            && parts.iter().any(|part| !matches!(part.kind(), HirKind::Look(_)))
        {
            return Err(CloserFault::OutsideInput);
        }
        while let [first, rest @ ..] = parts
            && let HirKind::Look(look) = first.kind()
        {
            closer.before.0 &= Contexts::of(*look).0;
            parts = rest;
        }
        while let [rest @ .., last] = parts
            && let HirKind::Look(look) = last.kind()
        {
            closer.after.0 &= Contexts::of(*look).0;
            parts = rest;
        }
        for part in parts {
            closer.add(part, &names, groups, syntax)?;
        }
        Ok(closer)
    }

    fn add(
        &mut self,
        part: &Hir,
        names: &[&str],
        groups: &[Group],
        syntax: Syntax,
    ) -> Result<(), CloserFault> {
        match part.kind() {
            HirKind::Literal(text) => {
                let has_wide_case = |c: char| !c.is_ascii() && (c.is_lowercase() || c.is_uppercase());
                match std::str::from_utf8(&text.0) {
                    Err(_) if syntax.unit == Unit::Char => return Err(CloserFault::Pattern(Error::NotUtf8)),
                    Ok(text) if syntax.case == Case::Ignore && text.contains(has_wide_case) => {
                        return Err(CloserFault::WideCase);
                    }
                    _ => self.texts[self.references.len()].extend(&text.0),
                }
            }
            HirKind::Capture(group) if group.name.as_ref().is_some_and(|name| name.starts_with(STAND_IN)) => {
                let name = names.get(self.references.len()).ok_or(CloserFault::NotLiteral)?;
                let group = groups
                    .iter()
                    .find(|group| group.name == *name)
                    .ok_or_else(|| CloserFault::NoGroup((*name).to_owned()))?;
                if let Err(error) = group.stored() {
                    return Err(CloserFault::Pattern(error.clone()));
                }
                if self.references.len() == extend::Closer::MOST_REFERENCES {
                    return Err(CloserFault::TooManyReferences(self.references.len()));
                }
                self.references.push(group.clone());
                self.texts.push(Vec::new());
            }
            HirKind::Look(_) => return Err(CloserFault::InnerAssertion),
            HirKind::Empty => return Err(CloserFault::NoText),
            _ if !names.is_empty() => return Err(CloserFault::NotLiteralWithGroup),
            _ => return Err(CloserFault::NotLiteral),
        }
        Ok(())
    }

    /// The engine's `Closer` in its stored form.
    pub(super) fn stored(&self) -> Vec<u8> {
        let mut parts = Vec::new();
        write_section(&mut parts, &self.texts[0]);
        for (group, text) in self.references.iter().zip(&self.texts[1..]) {
            write_section(&mut parts, group.stored().unwrap_or_default());
            write_section(&mut parts, text);
        }
        let Self { before, after, ignores_case, .. } = *self;
        let mut stored = Vec::new();
        extend::Closer {
            before: Assertions(before.0),
            after: Assertions(after.0),
            ignores_case,
            parts: &parts,
        }
        .write(&mut stored);
        stored
    }

    /// Its text after the opener at `span` of `text`.
    pub(crate) fn text(&self, text: &[u8], span: &std::ops::Range<usize>) -> Vec<u8> {
        let mut closer = self.texts[0].clone();
        for (group, after) in self.references.iter().zip(&self.texts[1..]) {
            closer.extend(&text[group.find(text, span.clone()).unwrap_or_default()]);
            closer.extend(after);
        }
        closer
    }
}

/// `written` with a group for each reference, and the names that those refer to.
fn with_stand_ins(written: &str) -> (String, Vec<&str>) {
    let mut regex = String::new();
    let mut names = Vec::new();
    let mut rest = written;
    while let Some(c) = rest.chars().next() {
        if let Some((name, after)) = rest.strip_prefix(r"\k<").and_then(|inside| inside.split_once('>')) {
            regex += &format!("(?<{STAND_IN}{}>x)", names.len());
            names.push(name);
            rest = after;
            continue;
        }
        let (taken, after) = rest.split_at(if rest.starts_with(r"\\") { 2 } else { c.len_utf8() });
        regex += taken;
        rest = after;
    }
    (regex, names)
}
