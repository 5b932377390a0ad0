//! What can be told of a group from the syntax alone: whether it may be left out, and how many bytes
//! stand before it, in it and after it.

use lexgen_engine::groups::Distance;
use regex_syntax::hir::{Hir, HirKind};

/// What is around a part of a regex. A length is there if it is the same in every match.
#[derive(Clone, Copy)]
pub(super) struct Surroundings {
    pub(super) is_optional: bool,
    before: Option<usize>,
    after: Option<usize>,
}

pub(super) struct Shape<'h> {
    pub(super) name: &'h str,
    pub(super) surroundings: Surroundings,
    length: Option<usize>,
}

impl Shape<'_> {
    /// The group's start and end, if each is at the same distance from an end of every match.
    pub(super) fn fixed_ends(&self) -> Option<[Distance; 2]> {
        let Surroundings { before, after, .. } = self.surroundings;
        let start = before.map(Distance::Start).or(sum(after, self.length).map(Distance::End));
        let end = after.map(Distance::End).or(sum(before, self.length).map(Distance::Start));
        Some([start?, end?])
    }
}

fn sum(a: Option<usize>, b: Option<usize>) -> Option<usize> {
    a?.checked_add(b?)
}

fn fixed_length(hir: &Hir) -> Option<usize> {
    hir.properties().minimum_len().filter(|&least| hir.properties().maximum_len() == Some(least))
}

pub(super) fn named_groups(hir: &Hir) -> Vec<Shape<'_>> {
    let mut shapes = Vec::new();
    let mut stack = vec![(hir, Surroundings { is_optional: false, before: Some(0), after: Some(0) })];
    while let Some((hir, around)) = stack.pop() {
        if hir.properties().explicit_captures_len() == 0 {
            continue;
        }
        let unknown = |is_optional: bool| Surroundings { is_optional, before: None, after: None };
        match hir.kind() {
            HirKind::Capture(group) => {
                if let Some(name) = &group.name {
                    shapes.push(Shape { name, surroundings: around, length: fixed_length(hir) });
                }
                stack.push((&group.sub, around));
            }
            HirKind::Repetition(repeat) => {
                stack.push((&repeat.sub, unknown(around.is_optional || repeat.min == 0)))
            }
            HirKind::Alternation(parts) => stack.extend(parts.iter().rev().map(|part| (part, unknown(true)))),
            HirKind::Concat(parts) => {
                let mut befores = vec![around.before];
                for (index, part) in parts.iter().enumerate() {
                    befores.push(sum(befores[index], fixed_length(part)));
                }
                let mut after = around.after;
                for (index, part) in parts.iter().enumerate().rev() {
                    stack.push((part, Surroundings { before: befores[index], after, ..around }));
                    after = sum(after, fixed_length(part));
                }
            }
            _ => {}
        }
    }
    shapes
}
