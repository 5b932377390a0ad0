//! Two trees of one word, and a layout of only what differs between them.

use std::{collections::HashMap, ops::Range};

use super::Tree;
use crate::{
    diagnostic::clipped,
    grammar::{Grammar, Symbol},
};

/// Nodes below this depth are shown by their text alone.
const MOST_DEPTH: usize = 6;
const MOST_CHILDREN: usize = 12;
/// A longer chain of only children is shown by its ends.
const LONGEST_CHAIN: usize = 4;

/// Gives the text of some tokens.
type Spell<'s> = &'s dyn Fn(Range<usize>) -> String;

/// The place at which two trees part.
#[derive(Clone, Debug)]
pub(in crate::grammar) struct Fork {
    trees: [Tree; 2],
    /// The first entry that has other children in the one tree than in the other.
    parting: usize,
    /// That entry if it is one of the author's rules, or else the nearest above it that is.
    top: usize,
}

/// How much a layout shows. The least that tells the trees apart is used.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Detail {
    Rules,
    /// Groups and repeats too.
    Parts,
    /// The number of each alternative and the tokens that it spans, which always differ.
    Numbers,
}

struct Layout<'l> {
    tree: &'l Tree,
    other: &'l Tree,
    /// The other tree's entries, by their symbol and tokens.
    counterparts: HashMap<(Symbol, Range<u32>), Vec<usize>>,
    grammar: &'l Grammar,
    detail: Detail,
    spell: Spell<'l>,
    lines: Vec<String>,
}

/// A line under a node.
enum Child {
    /// Tokens whose subtrees are the same in both trees.
    Shared(Range<usize>),
    Differing(usize),
}

impl Fork {
    /// The trees must be of the same word and rule. There is no fork if they are the same.
    pub(in crate::grammar) fn new(trees: [Tree; 2]) -> Option<Self> {
        let [first, second] = [&trees[0].entries, &trees[1].entries];
        let mut pairs = first.iter().zip(second);
        let differing = pairs.position(|(a, b)| a.production != b.production || a.tokens != b.tokens)?;
        let mut around = (0..=differing).rev().filter(|&index| first[index].end as usize > differing);
        if first[differing].tokens != second[differing].tokens {
            around.next();
        }
        let parting = around.clone().next()?;
        let top = around.find(|&index| !trees[0].names.is_helper(first[index].symbol)).unwrap_or(0);
        Some(Self { trees, parting, top })
    }

    /// The rule at fault.
    pub(in crate::grammar) fn rule(&self) -> usize {
        let tree = &self.trees[0];
        tree.names.rule_of(tree.entries[self.top].symbol.nonterminal().unwrap_or_default())
    }

    /// The tokens that the rule derives in two ways.
    pub(in crate::grammar) fn tokens(&self) -> Range<usize> {
        self.trees[0].node(self.top).tokens()
    }

    /// The symbol and the tokens of each node under the rule, in both trees.
    pub(in crate::grammar) fn subtrees(&self) -> impl Iterator<Item = (Symbol, Range<usize>)> {
        self.trees.iter().flat_map(|tree| {
            let nodes = (self.top + 1..tree.entries[self.top].end as usize).map(|index| tree.node(index));
            nodes.map(|node| (node.symbol(), node.tokens()))
        })
    }

    /// A note with an outline of each subtree. They never look the same.
    pub(in crate::grammar) fn notes(&self, grammar: &Grammar, spell: Spell<'_>) -> [String; 2] {
        let both = |detail: Detail, root: usize| {
            [0, 1].map(|side| {
                let other = &self.trees[1 - side];
                let mut counterparts: HashMap<_, Vec<usize>> = HashMap::new();
                for index in root..other.entries[root].end as usize {
                    let entry = &other.entries[index];
                    counterparts.entry((entry.symbol, entry.tokens.clone())).or_default().push(index);
                }
                let tree = &self.trees[side];
                let mut layout =
                    Layout { tree, other, counterparts, grammar, detail, spell, lines: Vec::new() };
                layout.node(root, "", "", 0);
                layout.lines.join("\n")
            })
        };
        let mut layouts = both(Detail::Rules, self.top);
        for (detail, root) in [(Detail::Parts, self.top), (Detail::Numbers, self.parting)] {
            if layouts[0] == layouts[1] {
                layouts = both(detail, root);
            }
        }
        [format!("one tree:\n{}", layouts[0]), format!("another:\n{}", layouts[1])]
    }
}

impl Layout<'_> {
    /// Adds the lines of a node. `lead` goes before the first, and `margin` before the others.
    fn node(&mut self, mut index: usize, lead: &str, margin: &str, depth: usize) {
        let mut chain = vec![self.label(index)];
        let mut children = self.children(index);
        while let [Child::Differing(only)] = children[..] {
            index = only;
            chain.push(self.label(index));
            children = self.children(index);
        }
        if chain.len() > LONGEST_CHAIN && self.detail == Detail::Rules {
            chain.splice(2..chain.len() - 1, ["…".to_owned()]);
        }
        let names = chain.join(" → ");
        if depth == MOST_DEPTH || matches!(children[..], [] | [Child::Shared(_)]) {
            let text = self.text(self.tree.node(index).tokens());
            return self.lines.push(format!("{lead}{names}: {text}"));
        }
        self.lines.push(format!("{lead}{names}"));
        if children.len() > MOST_CHILDREN && self.detail != Detail::Numbers {
            let start = match &children[MOST_CHILDREN - 1] {
                Child::Shared(tokens) => tokens.start,
                Child::Differing(child) => self.tree.node(*child).tokens().start,
            };
            children.truncate(MOST_CHILDREN - 1);
            children.push(Child::Shared(start..self.tree.node(index).tokens().end));
        }
        for (at, child) in children.iter().enumerate() {
            let (branch, rail) =
                if at + 1 == children.len() { ("└─ ", "   ") } else { ("├─ ", "│  ") };
            let lead = format!("{margin}{branch}");
            match child {
                Child::Shared(tokens) => self.lines.push(lead + &self.text(tokens.clone())),
                Child::Differing(child) => self.node(*child, &lead, &format!("{margin}{rail}"), depth + 1),
            }
        }
    }

    fn text(&self, tokens: Range<usize>) -> String {
        if tokens.is_empty() { "ε".to_owned() } else { clipped(&(self.spell)(tokens).replace('\n', "\\n")) }
    }

    fn label(&self, index: usize) -> String {
        let entry = &self.tree.entries[index];
        let name = self.tree.names.shown(entry.symbol);
        if self.detail != Detail::Numbers {
            return name;
        }
        let so_far = &self.grammar.productions[..=entry.production as usize];
        let number = so_far.iter().filter(|other| Symbol::Nonterminal(other.head) == entry.symbol).count();
        format!("{name} (alternative {number}, tokens {:?})", entry.tokens)
    }

    fn children(&self, index: usize) -> Vec<Child> {
        let entries = &self.tree.entries;
        let mut children = Vec::new();
        let mut next = index + 1;
        while next < entries[index].end as usize {
            if self.detail == Detail::Rules && self.tree.names.is_helper(entries[next].symbol) {
                next += 1;
                continue;
            }
            let tokens = self.tree.node(next).tokens();
            if !self.is_shared(next) {
                children.push(Child::Differing(next));
            } else if let Some(Child::Shared(before)) = children.last_mut() {
                before.end = tokens.end;
            } else if !tokens.is_empty() {
                children.push(Child::Shared(tokens));
            }
            next = entries[next].end as usize;
        }
        children
    }

    /// Whether the other tree has this very subtree.
    fn is_shared(&self, index: usize) -> bool {
        let entry = &self.tree.entries[index];
        let productions = |tree: &'_ Tree, root: usize| -> Vec<u32> {
            tree.entries[root..tree.entries[root].end as usize].iter().map(|entry| entry.production).collect()
        };
        let counterparts = self.counterparts.get(&(entry.symbol, entry.tokens.clone()));
        let size = entry.end as usize - index;
        counterparts.into_iter().flatten().any(|&other| {
            self.other.entries[other].end as usize - other == size
                && productions(self.other, other) == productions(self.tree, index)
        })
    }
}
