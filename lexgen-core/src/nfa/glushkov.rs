//! Glushkov's construction: nullable, first and last for each subexpression, bottom up, adding to
//! the follow sets at each concatenation and loop. It costs one step for each edge it makes.

use super::edge::Edge;
use crate::pattern::{Contexts, Error, Limits, Measure, Op, Pattern};

/// What the construction knows of a subexpression. Each member of `first` and `last` carries the
/// assertions that lie between it and the subexpression's edge.
struct Sets {
    nullable: Contexts,
    first: Vec<Edge>,
    last: Vec<Edge>,
}

struct Follow<'l> {
    edges: Vec<Vec<Edge>>,
    count: usize,
    limits: &'l Limits,
}

/// Each state's edges, and the count that the limit is on.
pub(super) fn edges(pattern: &Pattern, limits: &Limits) -> Result<(Vec<Vec<Edge>>, usize), Error> {
    let mut follow = Follow { edges: vec![Vec::new()], count: 0, limits };
    let mut stack = vec![Sets::position(0)];
    for &op in &pattern.ops {
        let mut operands = stack.split_off(stack.len() - op.arity()).into_iter();
        let sets = match op {
            Op::Set(_) => {
                follow.edges.push(Vec::new());
                Sets::position(follow.edges.len() as u32 - 1)
            }
            Op::Empty(when) => Sets::empty(when),
            Op::Mark(_) => Sets::empty(Contexts::ALWAYS),
            Op::Concat(_) => operands.try_fold(Sets::empty(Contexts::ALWAYS), |a, b| follow.concat(a, b))?,
            Op::Alternate(_) => operands.fold(Sets::empty(Contexts::NEVER), Sets::or),
            Op::Optional(_) => operands.fold(Sets::empty(Contexts::ALWAYS), Sets::or),
            Op::Star(_) | Op::Plus(_) => {
                let nullable = if matches!(op, Op::Star(_)) { Contexts::ALWAYS } else { Contexts::NEVER };
                let body = operands.fold(Sets::empty(nullable), Sets::or);
                follow.link(&body.last, &body.first)?;
                body
            }
        };
        stack.push(sets);
    }
    // The initial state and the end marker are positions on either side of the pattern.
    stack.push(Sets::position(Edge::END));
    stack.into_iter().try_fold(Sets::empty(Contexts::ALWAYS), |a, b| follow.concat(a, b))?;
    for edges in follow.edges.iter_mut().filter(|edges| edges.len() > 1) {
        edges.sort_by_key(|edge| edge.to);
        let mut merged: Vec<Edge> = Vec::with_capacity(edges.len());
        for &edge in edges.iter() {
            match merged.last_mut() {
                Some(last) if last.to == edge.to => last.when.0 |= edge.when.0,
                _ => merged.push(edge),
            }
        }
        *edges = merged;
    }
    Ok((follow.edges, follow.count))
}

impl Sets {
    fn empty(nullable: Contexts) -> Self {
        Self { nullable, first: Vec::new(), last: Vec::new() }
    }

    fn position(to: u32) -> Self {
        let only = Edge::new(to, Contexts::ALWAYS);
        Self { nullable: Contexts::NEVER, first: vec![only], last: vec![only] }
    }

    fn or(self, other: Self) -> Self {
        Self {
            nullable: Contexts(self.nullable.0 | other.nullable.0),
            first: joined(self.first, other.first),
            last: joined(self.last, other.last),
        }
    }
}

impl Follow<'_> {
    fn concat(&mut self, left: Sets, right: Sets) -> Result<Sets, Error> {
        self.link(&left.last, &right.first)?;
        Ok(Sets {
            nullable: Contexts(left.nullable.0 & right.nullable.0),
            first: joined(left.first, self.across(right.first, left.nullable)?),
            last: joined(right.last, self.across(left.last, right.nullable)?),
        })
    }

    /// The members that can be reached across a neighbour that is empty in `nullable`.
    fn across(&mut self, mut members: Vec<Edge>, nullable: Contexts) -> Result<Vec<Edge>, Error> {
        if nullable != Contexts::ALWAYS {
            self.spend(members.len())?;
            members.retain_mut(|member| {
                member.when.0 &= nullable.0;
                member.when.0 != 0
            });
        }
        Ok(members)
    }

    fn link(&mut self, last: &[Edge], first: &[Edge]) -> Result<(), Error> {
        self.spend(last.len().saturating_mul(first.len().max(1)))?;
        for from in last {
            for next in first {
                let when = Contexts(from.when.0 & next.when.0);
                if when.0 != 0 {
                    self.edges[from.to as usize].push(Edge::new(next.to, when));
                }
            }
        }
        Ok(())
    }

    fn spend(&mut self, steps: usize) -> Result<(), Error> {
        self.count = self.count.saturating_add(steps);
        self.limits.check(Measure::Edges, self.count)
    }
}

/// Moves the shorter list into the longer, which keeps deep nests of optional parts linear.
fn joined(a: Vec<Edge>, b: Vec<Edge>) -> Vec<Edge> {
    let (mut long, mut short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    long.append(&mut short);
    long
}
