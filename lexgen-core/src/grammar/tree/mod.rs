//! Derivation trees. A tree is one flat list in preorder, so building, walking, printing and
//! dropping it take no recursion.

mod fork;

use std::{
    fmt::{self, Write},
    ops::Range,
    sync::Arc,
};

use super::{Failure, Grammar, Symbol, model::Names};
use crate::diagnostic::quoted;
use crate::graph::{Graph, Shape};
pub(super) use fork::Fork;

/// Nested empty rules can make a tree exponentially larger than its word.
const MOST_NODES_BESIDE_TOKENS: usize = 5_000_000;
const MOST_NODES_FOR_A_TOKEN: usize = 200;

/// Deeper lines of an outline are indented no further, and show their depth instead.
const MOST_INDENT: usize = 40;

#[derive(Clone, Debug, PartialEq, Eq)]
struct Entry {
    symbol: Symbol,
    /// For a nonterminal, the index of the production used.
    production: u32,
    tokens: Range<u32>,
    /// The index after its last descendant.
    end: u32,
}

/// A derivation in the grammar's own rules: groups and repeats make no nodes.
///
/// It displays on one line, as `(sum (sum "n") "+" "n")`.
#[derive(Clone)]
pub struct Tree {
    names: Arc<Names>,
    entries: Vec<Entry>,
    spans: Vec<Range<usize>>,
    pub(super) shows_helpers: bool,
}

/// A node of a [`Tree`].
#[derive(Clone, Copy)]
pub struct Node<'t> {
    tree: &'t Tree,
    index: usize,
}

/// What an engine makes of a nonterminal: a production, and a hint for each symbol of its body.
pub(super) type Expansion<H> = (usize, Vec<H>);

impl Tree {
    /// Expands from the left. `expand` gets each nonterminal with its hint.
    pub(super) fn build<H>(
        grammar: &Grammar,
        root: usize,
        hint: H,
        length: usize,
        mut expand: impl FnMut(usize, H) -> Expansion<H>,
    ) -> Result<Self, Failure> {
        enum Task<H> {
            Open(Symbol, H),
            Close(usize),
        }
        let most = length
            .saturating_mul(MOST_NODES_FOR_A_TOKEN)
            .saturating_add(MOST_NODES_BESIDE_TOKENS)
            .min(u32::MAX as usize - 1);
        let mut entries = Vec::<Entry>::new();
        let mut tasks = vec![Task::Open(Symbol::Nonterminal(root), hint)];
        let mut token = 0;
        while let Some(task) = tasks.pop() {
            if entries.len() > most {
                return Err(Failure::TooLarge(format!("the tree would have more than {most} nodes")));
            }
            match task {
                Task::Close(index) => {
                    entries[index].tokens.end = token;
                    entries[index].end = entries.len() as u32;
                }
                Task::Open(symbol, hint) => {
                    let mut entry = Entry { symbol, production: u32::MAX, tokens: token..token, end: 0 };
                    tasks.push(Task::Close(entries.len()));
                    if let Symbol::Nonterminal(number) = symbol {
                        let (production, hints) = expand(number, hint);
                        entry.production = production as u32;
                        let body = grammar.productions[production].body.iter().zip(hints);
                        tasks.extend(body.rev().map(|(&symbol, hint)| Task::Open(symbol, hint)));
                    } else {
                        token += 1;
                    }
                    entries.push(entry);
                }
            }
        }
        Ok(Self { names: Arc::clone(&grammar.names), entries, spans: Vec::new(), shows_helpers: false })
    }

    /// Gives the tokens their spans in the source, which [`Node::span`] then reports.
    #[must_use]
    pub fn with_spans(self, spans: Vec<Range<usize>>) -> Self {
        Self { spans, ..self }
    }

    /// The node of the start symbol.
    pub fn root(&self) -> Node<'_> {
        self.node(0)
    }

    fn node(&self, index: usize) -> Node<'_> {
        Node { tree: self, index }
    }

    /// Every node in preorder, with its depth.
    pub fn nodes(&self) -> impl Iterator<Item = (Node<'_>, usize)> {
        let mut open: Vec<u32> = Vec::new();
        (0..self.entries.len()).filter(|&index| self.is_shown(index)).map(move |index| {
            open.truncate(open.partition_point(|&end| end > index as u32));
            open.push(self.entries[index].end);
            (Node { tree: self, index }, open.len() - 1)
        })
    }

    /// The productions of the leftmost derivation.
    pub(super) fn productions(&self) -> impl Iterator<Item = usize> {
        let nonterminals = self.entries.iter().filter(|entry| entry.symbol.nonterminal().is_some());
        nonterminals.map(|entry| entry.production as usize)
    }

    fn is_shown(&self, index: usize) -> bool {
        index == 0 || self.shows_helpers || !self.names.is_helper(self.entries[index].symbol)
    }

    /// Cuts the word into five ranges of tokens `[u, v, w, x, y]`, with `v` and `x` not both empty, so
    /// that `u vⁿ w xⁿ y` is in the language for every `n`. It finds the smallest node that holds a
    /// shorter one of its own rule, which every long enough word has.
    pub fn pump(&self) -> Option<[Range<usize>; 5]> {
        let mut open: Vec<Vec<&Entry>> = vec![Vec::new(); self.names.nonterminals.len()];
        let mut pairs = Vec::new();
        for (index, inner) in self.entries.iter().enumerate() {
            let Symbol::Nonterminal(number) = inner.symbol else { continue };
            let ancestors = &mut open[number];
            ancestors.truncate(ancestors.partition_point(|outer| outer.end > index as u32));
            if let Some(outer) = ancestors.last().filter(|outer| outer.tokens != inner.tokens) {
                pairs.push((&outer.tokens, &inner.tokens));
            }
            ancestors.push(inner);
        }
        let (outer, inner) = pairs.into_iter().min_by_key(|(outer, _)| outer.len())?;
        let cuts = [0, outer.start, inner.start, inner.end, outer.end, self.entries[0].tokens.end];
        Some(std::array::from_fn(|at| cuts[at] as usize..cuts[at + 1] as usize))
    }

    /// An indented line for each node. With the `source` of its spans, a named token shows its text.
    pub fn outline(&self, source: Option<&[u8]>) -> String {
        let mut text = String::new();
        for (node, depth) in self.nodes() {
            let far = if depth > MOST_INDENT { format!("[{depth}] ") } else { String::new() };
            let _ = writeln!(text, "{:1$}{far}{2}", "", 2 * depth.min(MOST_INDENT), node.label(source));
        }
        text
    }

    /// A drawing of it. `source` is as for [`outline`](Self::outline).
    pub fn graph(&self, source: Option<&[u8]>) -> Graph {
        let mut graph = Graph::default();
        let mut path = Vec::new();
        graph.is_tree = true;
        for (node, depth) in self.nodes() {
            let shape = if node.rule().is_some() { Shape::Round } else { Shape::Plain };
            let drawn = graph.node(node.label(source), shape);
            path.truncate(depth);
            if let Some(&parent) = path.last() {
                graph.edge(parent, drawn, "");
            }
            path.push(drawn);
        }
        graph
    }
}

impl<'t> Node<'t> {
    fn entry(self) -> &'t Entry {
        &self.tree.entries[self.index]
    }

    /// Its terminal or nonterminal.
    pub fn symbol(self) -> Symbol {
        self.entry().symbol
    }

    /// The name of its rule, unless it is a token.
    pub fn rule(self) -> Option<&'t str> {
        Some(&self.tree.names.nonterminals[self.symbol().nonterminal()?].name)
    }

    /// The indices of the tokens under it.
    pub fn tokens(self) -> Range<usize> {
        self.entry().tokens.start as usize..self.entry().tokens.end as usize
    }

    /// The bytes of the source under it, or its tokens' indices if the tree has no spans. A node
    /// without tokens has an empty span, at the end of the token before it.
    pub fn span(self) -> Range<usize> {
        let tokens = self.tokens();
        let spans = &self.tree.spans;
        let Some(last) = tokens.end.checked_sub(1).and_then(|last| spans.get(last)) else { return tokens };
        if tokens.is_empty() { last.end..last.end } else { spans[tokens.start].start..last.end }
    }

    /// Its children, from the left.
    pub fn children(self) -> impl Iterator<Item = Node<'t>> {
        let tree = self.tree;
        let mut next = self.index + 1;
        let end = self.entry().end as usize;
        std::iter::from_fn(move || {
            let index = (next..end).find(|&index| tree.is_shown(index))?;
            next = tree.entries[index].end as usize;
            Some(Node { tree, index })
        })
    }

    fn label(self, source: Option<&[u8]>) -> String {
        let written = self.tree.names.shown(self.symbol());
        let is_named_token = self.rule().is_none() && !written.starts_with('"');
        let is_lexed = !self.tree.names.vocabulary.is_gathered;
        match source.and_then(|source| source.get(self.span())) {
            Some(text) if is_named_token && is_lexed => format!("{written} {}", quoted(text)),
            _ => written,
        }
    }
}

impl fmt::Display for Tree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut open = 0;
        for (node, depth) in self.nodes() {
            let opens = if node.rule().is_some() { "(" } else { "" };
            let space = if depth > 0 { " " } else { "" };
            write!(f, "{}{space}{opens}{}", ")".repeat(open - depth), node.label(None))?;
            open = depth + opens.len();
        }
        f.write_str(&")".repeat(open))
    }
}

impl fmt::Debug for Tree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl fmt::Debug for Node<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} at {:?}", self.label(None), self.span())
    }
}
