//! A bounded search for a word with two trees. No search can be complete.
//!
//! It first tries every sentence, shortest first, for as long as its effort lasts. A large grammar
//! has too many for that to go far, so it then tries small random words of each rule, which finds
//! local faults such as a dangling `else`, and puts the shortest in a whole sentence.

use std::collections::{BTreeSet, VecDeque};

use super::{
    chart::{Chart, Recognizer},
    model::{Grammar, Symbol},
    sentences::Sampler,
    tree::Tree,
};

/// The search tries no sentence longer than this in full.
const LONGEST: usize = 40;

/// A word with two derivations.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Ambiguity {
    /// The word.
    pub word: Vec<usize>,
    /// Its trees. They show the helpers of groups and repeats if they differ in nothing else.
    pub trees: [Tree; 2],
}

/// What a search for ambiguity found, and how far it looked.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Search {
    /// The shortest ambiguous word found.
    pub found: Option<Ambiguity>,
    /// Every sentence with fewer tokens than this was tried, and has one tree.
    pub unambiguous_below: usize,
    /// How many random words were tried beyond those.
    pub samples: usize,
}

struct Searcher {
    recognizer: Recognizer,
    steps_left: usize,
}

impl Grammar {
    /// Looks for an ambiguous word. `effort` is about the number of parsing steps to spend; a million
    /// take a fraction of a second.
    pub fn find_ambiguity(&self, effort: usize) -> Search {
        let grammar = self.reduced();
        let mut searcher = Searcher { recognizer: Recognizer::new(&grammar), steps_left: effort / 2 };
        let mut search = Search { found: None, unambiguous_below: 0, samples: 0 };
        searcher.every_sentence(&grammar, &mut search);
        if search.found.is_none() {
            searcher.steps_left = effort / 2;
            searcher.random_words(&grammar, &mut search);
        }
        search
    }
}

impl Searcher {
    fn spend(&mut self, steps: usize) -> Option<()> {
        self.steps_left = self.steps_left.saturating_sub(steps);
        (self.steps_left > 0).then_some(())
    }

    fn two_trees(&mut self, root: usize, word: &[usize]) -> Option<Ambiguity> {
        let mut chart = Chart::new(&self.recognizer, true);
        chart.run(root, word).ok()?;
        let second = chart.other_tree(root, word.len());
        self.steps_left = if second.is_ok() { self.steps_left.saturating_sub(chart.steps + 20) } else { 0 };
        let second = second.ok()??;
        let mut trees = [chart.tree(root, word.len()).ok()?, second];
        let look_alike = trees[0].to_string() == trees[1].to_string();
        for tree in &mut trees {
            tree.shows_helpers = look_alike;
        }
        Some(Ambiguity { word: word.to_vec(), trees })
    }

    /// Builds each nonterminal's words of each length from the normal form. Gives `None` if it stops early.
    fn every_sentence(&mut self, grammar: &Grammar, search: &mut Search) -> Option<()> {
        let normal = grammar.chomsky_normal_form().ok()?;
        let mut words: Vec<Vec<BTreeSet<Vec<usize>>>> = Vec::new();
        for length in 0..=LONGEST {
            let mut level = vec![BTreeSet::new(); normal.count()];
            for production in &normal.productions {
                self.spend(1)?;
                match production.body[..] {
                    [] if length == 0 => level[production.head].extend([Vec::new()]),
                    [Symbol::Terminal(terminal)] if length == 1 => {
                        level[production.head].extend([vec![terminal]])
                    }
                    [Symbol::Nonterminal(left), Symbol::Nonterminal(right)] => {
                        for (fronts, backs) in
                            (1..length).map(|cut| (&words[cut][left], &words[length - cut][right]))
                        {
                            self.spend(8 * fronts.len() * backs.len())?;
                            level[production.head].extend(
                                fronts.iter().flat_map(|front| {
                                    backs.iter().map(move |back| [&front[..], back].concat())
                                }),
                            );
                        }
                    }
                    _ => {}
                }
            }
            for word in &level[normal.start] {
                search.found = self.two_trees(grammar.start, word);
                self.spend(0).filter(|()| search.found.is_none())?;
            }
            words.push(level);
            search.unambiguous_below = length + 1;
        }
        Some(())
    }

    fn random_words(&mut self, grammar: &Grammar, search: &mut Search) {
        let mut sampler = Sampler::new(grammar, 0);
        let contexts = contexts(grammar, &mut sampler);
        let mut tried = BTreeSet::new();
        for (round, (rule, before, after)) in contexts.iter().cycle().enumerate() {
            let word = sampler.word(&[Symbol::Nonterminal(*rule)], 1 + round / contexts.len() % 14);
            let sentence = [&before[..], &word, after].concat();
            if self.spend(30 + 4 * word.len()).is_none() {
                return;
            }
            if search.found.as_ref().is_none_or(|found| sentence.len() < found.word.len())
                && tried.insert((*rule, word.clone()))
            {
                search.samples += 1;
                if self.two_trees(*rule, &word).is_some() {
                    search.found = self.two_trees(grammar.start, &sentence);
                }
            }
        }
    }
}

/// Each nonterminal that short sentences use, with words that can stand before and after it.
fn contexts(grammar: &Grammar, sampler: &mut Sampler) -> Vec<(usize, Vec<usize>, Vec<usize>)> {
    const MOST_TOKENS: usize = 200;
    let lists = grammar.by_head();
    let mut seen = BTreeSet::from([grammar.start]);
    let mut contexts = Vec::new();
    let mut queue = VecDeque::from([(grammar.start, Vec::new(), Vec::new())]);
    while let Some((rule, before, after)) = queue.pop_front() {
        let room = MOST_TOKENS.saturating_sub(before.len() + after.len());
        let bodies = lists[rule].iter().map(|&index| &grammar.productions[index].body);
        let short: Vec<&Vec<Symbol>> = bodies
            .filter(|body| sampler.shortest.of_body(body).is_some_and(|length| length <= room))
            .collect();
        for (body, at) in short.iter().flat_map(|body| (0..body.len()).map(move |at| (body, at))) {
            if let Some(inner) = body[at].nonterminal().filter(|&inner| seen.insert(inner)) {
                queue.push_back((
                    inner,
                    [before.clone(), sampler.word(&body[..at], 0)].concat(),
                    [sampler.word(&body[at + 1..], 0), after.clone()].concat(),
                ));
            }
        }
        if !short.is_empty() {
            contexts.push((rule, before, after));
        }
    }
    contexts
}
