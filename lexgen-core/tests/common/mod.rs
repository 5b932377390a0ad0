//! Random grammars over two letters, and their languages by brute force.
#![allow(dead_code, reason = "each test program uses a part")]

use std::collections::BTreeSet;

use fastrand::Rng;
use lexgen_core::grammar::{Grammar, Node, Symbol, Terminal, Vocabulary};

pub(crate) const LONGEST: usize = 5;

pub(crate) type Words = BTreeSet<Vec<usize>>;

pub(crate) fn letters() -> Vocabulary {
    Vocabulary::new(vec![Terminal::new("Ta", &["a"]), Terminal::new("Tb", &["b"])])
}

pub(crate) fn over_letters(text: &str) -> Grammar {
    Grammar::from_notation(text, Some(&letters())).unwrap()
}

pub(crate) fn plain(text: &str) -> Grammar {
    Grammar::from_notation(text, None).unwrap()
}

pub(crate) fn word(grammar: &Grammar, text: &str) -> Vec<usize> {
    text.split_whitespace().map(|word| grammar.terminal(word).unwrap()).collect()
}

pub(crate) fn random_grammars(count: u64) -> impl Iterator<Item = Grammar> {
    (0..count).map(|seed| {
        let mut rng = Rng::with_seed(seed);
        let mut body = || {
            (0..rng.usize(..4))
                .map(|_| rng.choice(["S ", "A ", "B ", "'a' ", "'b' ", "'a' ", "'b' "]).unwrap())
                .collect::<String>()
        };
        over_letters(
            &["S", "A", "S", "B", "A", "B", "S"].map(|head| format!("{head} = {};\n", body())).concat(),
        )
    })
}

pub(crate) fn all_words(longest: usize) -> impl Iterator<Item = Vec<usize>> {
    (0..=longest).flat_map(|length| {
        (0..1usize << length).map(move |bits| (0..length).map(|at| bits >> at & 1).collect())
    })
}

/// The short words of the language, as the least fixed point of its equations.
pub(crate) fn enumerate(grammar: &Grammar) -> Words {
    let mut words: std::collections::BTreeMap<usize, Words> = Default::default();
    loop {
        let before = words.clone();
        for production in grammar.productions() {
            let append = |fronts: Words, symbol: &Symbol| {
                let backs = match *symbol {
                    Symbol::Terminal(terminal) => Words::from([vec![terminal]]),
                    Symbol::Nonterminal(number) => before.get(&number).cloned().unwrap_or_default(),
                };
                fronts
                    .iter()
                    .flat_map(|front| backs.iter().map(move |back| [&front[..], back].concat()))
                    .filter(|word| word.len() <= LONGEST)
                    .collect()
            };
            words
                .entry(production.head)
                .or_default()
                .extend(production.body.iter().fold(Words::from([Vec::new()]), append));
        }
        if words == before {
            return words.remove(&grammar.start()).unwrap_or_default();
        }
    }
}

/// Checks that each node is an instance of a production, and gives the terminals under `node`.
pub(crate) fn yield_of(grammar: &Grammar, node: Node) -> Vec<usize> {
    let Symbol::Nonterminal(head) = node.symbol() else {
        return (0..2).filter(|&t| node.symbol() == Symbol::Terminal(t)).collect();
    };
    let body: Vec<Symbol> = node.children().map(Node::symbol).collect();
    assert!(
        grammar.productions().iter().any(|production| (production.head, &production.body) == (head, &body)),
        "{grammar}"
    );
    node.children().flat_map(|child| yield_of(grammar, child)).collect()
}
