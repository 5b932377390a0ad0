//! Reads a derivation back out of a finished chart.

use super::run::{Chart, ItemId, Link};
use crate::grammar::{
    failure::Failure,
    tree::{Expansion, Tree},
};

/// The finished item that derives a symbol, unless that is a terminal or derives nothing.
type Child = Option<ItemId>;

impl Chart<'_> {
    /// The tree of a successful run.
    pub(in crate::grammar) fn tree(&mut self, root: usize, length: usize) -> Result<Tree, Failure> {
        self.derive(root, length, &mut false)
    }

    /// The tree that takes the second way at the first place that has one, if the word is ambiguous.
    pub(in crate::grammar) fn other_tree(
        &mut self,
        root: usize,
        length: usize,
    ) -> Result<Option<Tree>, Failure> {
        let mut deviate = true;
        let tree = self.derive(root, length, &mut deviate)?;
        Ok(if deviate { None } else { Some(tree) })
    }

    /// While `deviate` is set, a second way is taken if there is one, which clears it.
    fn derive(&mut self, root: usize, length: usize, deviate: &mut bool) -> Result<Tree, Failure> {
        let recognizer = self.recognizer;
        let top = self.children(self.finish.expect("the run succeeded"), deviate)[0];
        let expand = |symbol: usize, child: Child| match child {
            None => self.empty(symbol, deviate),
            Some(item) => {
                (self.dot(item).production.unwrap_or_default() as usize, self.children(item, deviate))
            }
        };
        Tree::build(&recognizer.grammar, (root, top), length, expand)
    }

    /// One for each symbol before the dot of `item`.
    fn children(&mut self, mut item: ItemId, deviate: &mut bool) -> Vec<Child> {
        let mut children = Vec::new();
        while let Some(mut link) = self.item(item).made {
            if *deviate && let Some(&other) = self.others.as_ref().and_then(|others| others.get(&item)) {
                link = other;
                *deviate = false;
            }
            children.push(self.below(link));
            item = link.previous;
        }
        children.reverse();
        children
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
    fn empty(&self, symbol: usize, deviate: &mut bool) -> Expansion<Child> {
        let recognizer = self.recognizer;
        let productions = &recognizer.grammar.productions;
        let mut production = recognizer.shortest.0[symbol].map_or(0, |(_, production)| production);
        if *deviate {
            let all = recognizer.predictions[symbol].iter().filter_map(|&dot| recognizer.dot(dot).production);
            let is_other_empty = |&other: &usize| {
                other != production && recognizer.shortest.of_body(&productions[other].body) == Some(0)
            };
            if let Some(other) = all.map(|index| index as usize).find(is_other_empty) {
                production = other;
                *deviate = false;
            }
        }
        (production, vec![None; productions[production].body.len()])
    }
}
