//! A bounded search for words with two trees, one for each rule at fault. No search can be complete.
//!
//! It first tries every sentence, shortest first, until one is ambiguous or a third of its effort is spent.
//! A large grammar has too many for that to go far, so it then tries short [phrases](super::phrases) of
//! each rule: first those likeliest to be ambiguous, and then random ones. Last it shortens what it found.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use super::phrases::{Context, Phrases};
use crate::grammar::chart::{Chart, Keeping};
use crate::grammar::{Grammar, Recognizer, Symbol, Tree, tree::Fork};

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
    /// How many phrases of single rules were tried beyond those.
    pub samples: usize,
}

/// A rule that derives a phrase in two ways.
pub(super) struct Fault {
    pub(super) fork: Fork,
    /// The word whose tokens the fork counts.
    pub(super) word: Vec<usize>,
    /// A sentence that holds it.
    pub(super) sentence: Vec<usize>,
}

/// What a search found, by the rule at fault, and how far it looked.
#[derive(Default)]
pub(super) struct Findings {
    pub(super) faults: BTreeMap<usize, Fault>,
    pub(super) unambiguous_below: usize,
    pub(super) samples: usize,
}

struct Searcher<'g> {
    grammar: &'g Grammar,
    recognizer: &'g Recognizer,
    steps_left: usize,
    findings: Findings,
    /// Each phrase tried, with its rule.
    tried: HashSet<(usize, Vec<usize>)>,
}

impl Grammar {
    /// Looks for an ambiguous word. `effort` is about the number of parsing steps to spend; a million
    /// take a fraction of a second.
    pub fn find_ambiguity(&self, effort: usize) -> Search {
        let grammar = self.reduced();
        let Findings { faults, unambiguous_below, samples } = grammar.find_faults(effort);
        let shortest = faults.into_values().map(|fault| fault.sentence).min_by_key(Vec::len);
        let found = shortest.and_then(|word| {
            let mut trees = Recognizer::new(&grammar).two_trees(&word)?;
            let look_alike = trees[0].to_string() == trees[1].to_string();
            for tree in &mut trees {
                tree.shows_helpers = look_alike;
            }
            Some(Ambiguity { word, trees })
        });
        Search { found, unambiguous_below, samples }
    }

    /// The grammar must be reduced.
    pub(super) fn find_faults(&self, effort: usize) -> Findings {
        let mut searcher = Searcher {
            grammar: self,
            recognizer: &Recognizer::new(self),
            steps_left: effort / 3,
            findings: Findings::default(),
            tried: HashSet::new(),
        };
        searcher.every_sentence();
        let mut phrases = Phrases::new(self);
        let contexts = phrases.contexts();
        searcher.steps_left += effort / 3;
        searcher.likely_phrases(&mut phrases, &contexts);
        searcher.steps_left += effort / 3;
        searcher.random_phrases(&mut phrases, &contexts);
        searcher.steps_left = effort / 4;
        searcher.shorten_all(&phrases, &contexts);
        searcher.findings
    }
}

impl Searcher<'_> {
    fn spend(&mut self, steps: usize) -> Option<()> {
        self.steps_left = self.steps_left.saturating_sub(steps);
        (self.steps_left > 0).then_some(())
    }

    /// Parses a phrase of the context's rule, and records each rule that it shows to be at fault. Gives
    /// `None` once the effort is spent.
    fn try_phrase(&mut self, context: &Context, word: &[usize]) -> Option<()> {
        let mut chart = Chart::new(self.recognizer, Keeping::Every);
        let is_parsed = chart.run(context.rule, word).is_ok();
        while is_parsed && chart.may_have_other_tree() {
            let faults = &mut self.findings.faults;
            let is_new = |head: usize| !faults.contains_key(&self.grammar.names.rule_of(head));
            let second = match chart.other_tree(context.rule, word.len(), &is_new) {
                Ok(Some(second)) => second,
                Ok(None) => break,
                Err(_) => return self.spend(usize::MAX),
            };
            let first = chart.tree(context.rule, word.len()).ok();
            let fork = first.and_then(|first| Fork::new([first, second]));
            let Some(fork) = fork.filter(|fork| is_new(fork.rule())) else { break };
            let sentence = [&context.before, word, &context.after].concat();
            faults.insert(fork.rule(), Fault { fork, word: word.to_vec(), sentence });
        }
        self.spend(chart.steps + 20 + self.grammar.count() / 16)
    }

    /// As [`try_phrase`](Self::try_phrase), unless the phrase has been tried.
    fn sample(&mut self, phrases: &mut Phrases<'_>, context: &Context, word: Vec<usize>) -> Option<()> {
        self.spend(60 + 8 * word.len() + std::mem::take(&mut phrases.steps))?;
        if !self.tried.insert((context.rule, word.clone())) {
            return Some(());
        }
        self.findings.samples += 1;
        self.try_phrase(context, &word)
    }

    /// The rules take turns, so that a large one cannot spend all the effort.
    fn likely_phrases(&mut self, phrases: &mut Phrases<'_>, contexts: &[Context]) -> Option<()> {
        let mut queues = Vec::new();
        for context in contexts {
            queues.push((context, phrases.nestings(context.rule).into_iter()));
            self.spend(std::mem::take(&mut phrases.steps))?;
        }
        while !queues.is_empty() {
            for (context, nestings) in &mut queues {
                if let Some(nesting) = nestings.next() {
                    let word = phrases.word(context.rule, nesting);
                    self.sample(phrases, context, word)?;
                }
            }
            queues.retain(|(context, nestings)| {
                nestings.len() > 0 && !self.findings.faults.contains_key(&context.rule)
            });
        }
        Some(())
    }

    fn random_phrases(&mut self, phrases: &mut Phrases<'_>, contexts: &[Context]) -> Option<()> {
        const MOST_CHANGES: usize = 5;
        for changes in (1..=MOST_CHANGES).cycle() {
            let faults = &self.findings.faults;
            let open: Vec<&Context> =
                contexts.iter().filter(|context| !faults.contains_key(&context.rule)).collect();
            if open.is_empty() {
                break;
            }
            for context in open {
                let word = phrases.random_word(context.rule, changes);
                self.sample(phrases, context, word)?;
            }
        }
        Some(())
    }

    fn shorten_all(&mut self, phrases: &Phrases<'_>, contexts: &[Context]) -> Option<()> {
        for context in contexts {
            while self.findings.faults.contains_key(&context.rule) && self.shorten(phrases, context)? {}
        }
        Some(())
    }

    /// Looks for a shorter phrase with the rule's fault, by putting a shortest word in place of one
    /// subtree. Tells whether it found one.
    fn shorten(&mut self, phrases: &Phrases<'_>, context: &Context) -> Option<bool> {
        let known = self.findings.faults.remove(&context.rule)?;
        let whole = known.fork.tokens();
        let mut outcome = Some(false);
        for (symbol, tokens) in known.fork.subtrees() {
            let filling = phrases.shortest(symbol);
            if filling.len() < tokens.len() {
                let before = &known.word[whole.start..tokens.start];
                let after = &known.word[tokens.end..whole.end];
                let tried = self.try_phrase(context, &[before, &filling, after].concat());
                outcome = tried.map(|()| self.findings.faults.contains_key(&context.rule));
            }
            if outcome != Some(false) {
                break;
            }
        }
        self.findings.faults.entry(context.rule).or_insert(known);
        outcome
    }

    /// Builds each nonterminal's words of each length from the normal form. Gives `None` if it stops early.
    fn every_sentence(&mut self) -> Option<()> {
        let normal = self.grammar.chomsky_normal_form().ok()?;
        let whole = Context { rule: self.grammar.start, before: Vec::new(), after: Vec::new() };
        let mut words: Vec<Vec<BTreeSet<Vec<usize>>>> = Vec::new();
        for length in 0..=LONGEST {
            let mut level = vec![BTreeSet::new(); normal.count()];
            for production in &normal.productions {
                self.spend(1)?;
                let found = &mut level[production.head];
                match production.body[..] {
                    [] if length == 0 => found.extend([Vec::new()]),
                    [Symbol::Terminal(terminal)] if length == 1 => found.extend([vec![terminal]]),
                    [Symbol::Nonterminal(left), Symbol::Nonterminal(right)] => {
                        for cut in 1..length {
                            let (fronts, backs) = (&words[cut][left], &words[length - cut][right]);
                            self.spend(8 * fronts.len() * backs.len())?;
                            for front in fronts {
                                found.extend(backs.iter().map(|back| [&front[..], back].concat()));
                            }
                        }
                    }
                    _ => {}
                }
            }
            for word in &level[normal.start] {
                self.try_phrase(&whole, word).filter(|()| self.findings.faults.is_empty())?;
            }
            words.push(level);
            self.findings.unambiguous_below = length + 1;
        }
        Some(())
    }
}
