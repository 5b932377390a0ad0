//! Reads a derivation back out of a finished chart.

use super::run::{Chart, ItemId, Link};
use crate::grammar::{Failure, Tree, tree::Expansion};

/// The finished item that derives a symbol, unless that is a terminal or derives nothing.
type Child = Option<ItemId>;

/// While there is one, a second way is taken at the first rule that has one and that it wants. That clears it.
type Detour<'d> = Option<&'d dyn Fn(usize) -> bool>;

impl Chart<'_> {
    /// The tree of a successful run.
    pub(in crate::grammar) fn tree(&mut self, root: usize, length: usize) -> Result<Tree, Failure> {
        self.derive(root, length, &mut None)
    }

    /// Whether it is worth asking for [`other_tree`](Self::other_tree).
    pub(in crate::grammar) fn may_have_other_tree(&self) -> bool {
        !self.others.is_empty() || self.recognizer.has_ambiguous_empty
    }

    /// The tree that takes the second way at the first wanted nonterminal that has one.
    pub(in crate::grammar) fn other_tree(
        &mut self,
        root: usize,
        length: usize,
        is_wanted: &dyn Fn(usize) -> bool,
    ) -> Result<Option<Tree>, Failure> {
        let mut detour = Some(is_wanted);
        let tree = self.derive(root, length, &mut detour)?;
        Ok(if detour.is_some() { None } else { Some(tree) })
    }

    fn derive(&mut self, root: usize, length: usize, detour: &mut Detour<'_>) -> Result<Tree, Failure> {
        let recognizer = self.recognizer;
        let top = self.children(self.finish.expect("the run succeeded"), detour)[0];
        let expand = |symbol: usize, child: Child| match child {
            None => self.empty(symbol, detour),
            Some(item) => {
                (self.dot(item).production.unwrap_or_default() as usize, self.children(item, detour))
            }
        };
        Tree::build(&recognizer.grammar, root, top, length, expand)
    }

    /// One for each symbol before the dot of `item`.
    fn children(&mut self, mut item: ItemId, detour: &mut Detour<'_>) -> Vec<Child> {
        let mut children = Vec::new();
        while let Some(mut link) = self.item(item).made {
            if let Some(is_wanted) = detour
                && let Some(&other) = self.others.get(&item)
                && self.at_fault(item, link, other).is_some_and(is_wanted)
            {
                link = other;
                *detour = None;
            }
            children.push(self.below(link));
            item = link.previous;
        }
        children.reverse();
        children
    }

    /// The nonterminal that has two derivations if `item` has these two links: its own if they cut the
    /// word at different places, and else their child's.
    fn at_fault(&self, item: ItemId, link: Link, other: Link) -> Option<usize> {
        let parting = if link.previous == other.previous { other.child? } else { item };
        Some(self.recognizer.grammar.productions[self.dot(parting).production? as usize].head)
    }

    /// The link's child, after making the items that Leo's shortcut passed over.
    fn below(&mut self, link: Link) -> Child {
        let mut child = link.child?;
        while let Some(waiter) = self.sole_waiter(child)
            && self.waiters[waiter].item != link.previous
        {
            child = self.advance(Link { previous: self.waiters[waiter].item, child: Some(child) });
            while self.dot(child).next.is_some() {
                child = self.advance(Link { previous: child, child: None });
            }
        }
        Some(child)
    }

    /// A step of a derivation of the empty word.
    fn empty(&self, symbol: usize, detour: &mut Detour<'_>) -> Expansion<Child> {
        let recognizer = self.recognizer;
        let productions = &recognizer.grammar.productions;
        let mut production = recognizer.shortest.way(symbol).production;
        if detour.is_some_and(|is_wanted| is_wanted(symbol)) {
            let all = recognizer.predictions[symbol].iter().filter_map(|&dot| recognizer.dot(dot).production);
            let is_other_empty = |&other: &usize| {
                other != production && recognizer.shortest.of_body(&productions[other].body) == Some(0)
            };
            if let Some(other) = all.map(|index| index as usize).find(is_other_empty) {
                production = other;
                *detour = None;
            }
        }
        (production, vec![None; productions[production].body.len()])
    }
}
