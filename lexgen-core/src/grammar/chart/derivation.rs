//! Reads a derivation back out of a finished chart.

use super::{Chart, Link, NONE};
use crate::grammar::{
    Failure,
    tree::{Expansion, Tree},
};

impl Chart<'_> {
    /// The tree of the run. With `deviate`, it takes the second way at the first place that has one,
    /// and says whether there was such a place: that is, whether the word is ambiguous.
    pub(in crate::grammar) fn tree(
        &mut self,
        root: usize,
        length: usize,
        deviate: bool,
    ) -> Result<(Tree, bool), Failure> {
        let (recognizer, mut pending) = (self.recognizer, deviate);
        let top = self.children(self.finish, &mut pending)[0];
        let expand = |symbol: usize, item: u32| match item {
            NONE => self.empty(symbol, &mut pending),
            _ => (self.dot(item).production as usize, self.children(item, &mut pending)),
        };
        let tree = Tree::build(&recognizer.grammar, (root, top), length, expand)?;
        Ok((tree, deviate && !pending))
    }

    /// For each symbol before the dot of `item`, the finished item that derives it, or `NONE`.
    fn children(&mut self, mut item: u32, deviate: &mut bool) -> Vec<u32> {
        let mut children = Vec::new();
        while self.items[item as usize].made.previous != NONE {
            let other =
                self.others.as_ref().and_then(|others| others.get(&item)).filter(|_| std::mem::take(deviate));
            let link = other.copied().unwrap_or(self.items[item as usize].made);
            children.push(self.below(link));
            item = link.previous;
        }
        children.reverse();
        children
    }

    /// The link's child, after making the items that Leo's shortcut passed over.
    fn below(&mut self, Link { previous: top, mut child }: Link) -> u32 {
        while child != NONE
            && let Some(waiter) =
                self.sole_waiter(child).map(|waiter| self.waiters[waiter].item).filter(|&item| item != top)
        {
            let mut link = Link { previous: waiter, child };
            while self.dot(link.previous).next.is_some() {
                self.items.push(self.advanced(link));
                link = Link { previous: self.items.len() as u32 - 1, child: NONE };
            }
            child = link.previous;
        }
        child
    }

    /// A step of a derivation of the empty word.
    fn empty(&self, symbol: usize, deviate: &mut bool) -> Expansion<u32> {
        let (shortest, productions) = (&self.recognizer.shortest, &self.recognizer.grammar.productions);
        let mut production = shortest.0[symbol].map_or(0, |entry| entry.1);
        if *deviate {
            let mut all = self.recognizer.predictions[symbol]
                .iter()
                .map(|&dot| self.recognizer.dots[dot as usize].production as usize);
            if let Some(other) = all
                .find(|&other| other != production && shortest.of_body(&productions[other].body) == Some(0))
            {
                (production, *deviate) = (other, false);
            }
        }
        (production, vec![NONE; productions[production].body.len()])
    }
}
