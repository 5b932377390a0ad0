//! Short phrases of each rule, chosen to be ambiguous if anything is.
//!
//! Most ambiguity comes of a rule that holds itself: `e + e` in `e + e`, or an `if` with an `else` in one
//! without. So each *form* of a rule, which is an alternative with some of its optional parts, is put into
//! each place of another form at which the rule can stand. All else is filled with a shortest word.

use std::collections::{BTreeSet, VecDeque};

use fastrand::Rng;

use crate::grammar::{Grammar, Symbol, analysis::Shortest, reach::reached};

/// No phrase or context is longer than this.
const MOST_TOKENS: usize = 200;
const MOST_FORMS_OF_AN_ALTERNATIVE: usize = 24;
/// How many optional parts inside each other a form may take.
const MOST_DEPTH: usize = 3;
const MOST_NESTINGS_OF_A_RULE: usize = 20_000;

/// One of the author's rules, with words that can stand before and after it in a sentence.
pub(super) struct Context {
    pub(super) rule: usize,
    pub(super) before: Vec<usize>,
    pub(super) after: Vec<usize>,
}

/// A form of a rule with one of its symbols replaced by another form.
#[derive(Clone, Copy)]
pub(super) struct Nesting {
    outer: usize,
    /// There is none for a form on its own.
    inner: Option<Inner>,
}

#[derive(Clone, Copy)]
struct Inner {
    at: usize,
    form: usize,
}

pub(super) struct Phrases<'g> {
    grammar: &'g Grammar,
    shortest: Shortest,
    /// A shortest word of each nonterminal, unless that is too long to use.
    words: Vec<Vec<usize>>,
    rng: Rng,
    bodies: Vec<Vec<&'g [Symbol]>>,
    /// For each nonterminal, those that can be all of it, and those that it can be all of.
    below: Vec<Vec<usize>>,
    above: Vec<Vec<usize>>,
    /// For each nonterminal, once asked for.
    forms: Vec<Option<Vec<Vec<Symbol>>>>,
    /// The work done, which the caller takes off its effort.
    pub(super) steps: usize,
}

/// The symbols, with each nonterminal replaced by its word.
fn fill(words: &[Vec<usize>], symbols: &[Symbol]) -> Vec<usize> {
    let mut word = Vec::new();
    for &symbol in symbols {
        match symbol {
            Symbol::Terminal(terminal) => word.push(terminal),
            Symbol::Nonterminal(rule) => word.extend(&words[rule]),
        }
    }
    word
}

impl<'g> Phrases<'g> {
    /// The grammar must be reduced.
    pub(super) fn new(grammar: &'g Grammar) -> Self {
        let shortest = Shortest::new(grammar);
        let mut words = vec![Vec::new(); grammar.count()];
        for &rule in shortest.order.iter().filter(|&&rule| shortest.way(rule).length <= MOST_TOKENS) {
            words[rule] = fill(&words, &grammar.productions[shortest.way(rule).production].body);
        }
        let below = grammar.lone_symbols(&shortest);
        let mut above = vec![Vec::new(); grammar.count()];
        for (head, inner) in below.iter().enumerate() {
            for &inner in inner {
                above[inner].push(head);
            }
        }
        let forms = vec![None; grammar.count()];
        let bodies = grammar.bodies();
        Self { grammar, shortest, words, rng: Rng::with_seed(0), bodies, below, above, forms, steps: 0 }
    }

    fn length(&self, symbols: &[Symbol]) -> usize {
        self.shortest.of_body(symbols).unwrap_or(usize::MAX)
    }

    /// Each rule that short sentences use.
    pub(super) fn contexts(&self) -> Vec<Context> {
        let grammar = self.grammar;
        let mut seen = BTreeSet::from([grammar.start]);
        let mut contexts = Vec::new();
        let mut queue =
            VecDeque::from([Context { rule: grammar.start, before: Vec::new(), after: Vec::new() }]);
        while let Some(context) = queue.pop_front() {
            let room = MOST_TOKENS.saturating_sub(context.before.len() + context.after.len());
            let mut bodies = self.bodies[context.rule].clone();
            bodies.retain(|body| self.length(body) <= room);
            bodies.sort_by_key(|body| self.length(body));
            for body in &bodies {
                for (at, symbol) in body.iter().enumerate() {
                    if let Some(rule) = symbol.nonterminal().filter(|&rule| seen.insert(rule)) {
                        let before = [context.before.clone(), fill(&self.words, &body[..at])].concat();
                        let after = [fill(&self.words, &body[at + 1..]), context.after.clone()].concat();
                        queue.push_back(Context { rule, before, after });
                    }
                }
            }
            let is_helper = grammar.names.is_helper(Symbol::Nonterminal(context.rule));
            if !bodies.is_empty() && (!is_helper || context.rule == grammar.start) {
                contexts.push(context);
            }
        }
        contexts
    }

    fn make_forms(&mut self, rule: usize) {
        if self.forms[rule].is_none() {
            let mut forms = Vec::new();
            for body in &self.bodies[rule] {
                forms.extend(self.variants(body, MOST_DEPTH));
            }
            self.steps += forms.iter().map(Vec::len).sum::<usize>();
            forms.retain(|form| self.length(form) <= MOST_TOKENS);
            self.forms[rule] = Some(forms);
        }
    }

    fn forms(&self, rule: usize) -> &[Vec<Symbol>] {
        self.forms[rule].as_deref().unwrap_or_default()
    }

    /// `body`, and `body` with one group or optional part written out in each of its ways.
    fn variants(&self, body: &[Symbol], depth: usize) -> Vec<Vec<Symbol>> {
        let mut variants = vec![body.to_vec()];
        for (at, &symbol) in body.iter().enumerate().rev() {
            let is_part = self.grammar.names.is_helper(symbol) || self.shortest.is_nullable(symbol);
            let Some(part) = symbol.nonterminal().filter(|_| is_part && depth > 0) else { continue };
            for choice in self.bodies[part].iter().filter(|choice| !choice.is_empty()) {
                if variants.len() >= MOST_FORMS_OF_AN_ALTERNATIVE {
                    return variants;
                }
                let inners = self.variants(choice, depth - 1);
                for inner in inners.iter().take(MOST_FORMS_OF_AN_ALTERNATIVE / 4) {
                    variants.push([&body[..at], inner, &body[at + 1..]].concat());
                }
            }
        }
        variants
    }

    /// The forms of `rule`, alone and inside each other, with the likeliest to be ambiguous first.
    pub(super) fn nestings(&mut self, rule: usize) -> Vec<Nesting> {
        self.make_forms(rule);
        // The nonterminals that `rule` can be all of.
        let holders = reached([rule], |holder| &self.above[holder]);
        let holds = |symbol: &Symbol| symbol.nonterminal().is_some_and(|number| holders.contains(&number));
        let forms = self.forms(rule);
        let lengths: Vec<usize> = forms.iter().map(|form| self.length(form)).collect();
        let mut ranked: Vec<((bool, usize), Nesting)> = Vec::new();
        for (outer, form) in forms.iter().enumerate() {
            ranked.push(((false, lengths[outer]), Nesting { outer, inner: None }));
            for at in (0..form.len()).filter(|&at| holds(&form[at])) {
                let room = MOST_NESTINGS_OF_A_RULE.saturating_sub(ranked.len());
                let is_at_edge = at == 0 || self.length(&form[at + 1..]) == 0;
                for (index, inner) in forms.iter().enumerate().take(room) {
                    // Two forms can trade tokens if they begin alike, or if each has the rule at an end.
                    let is_open =
                        inner.first().is_some_and(holds) || at == 0 && inner.last().is_some_and(holds);
                    let is_likely = is_at_edge && (is_open || inner.first() == form.first());
                    let nesting = Nesting { outer, inner: Some(Inner { at, form: index }) };
                    ranked.push(((!is_likely, lengths[outer] + lengths[index]), nesting));
                }
            }
        }
        self.steps += ranked.len() + holders.len();
        ranked.sort_by_key(|&(rank, _)| rank);
        ranked.into_iter().map(|(_, nesting)| nesting).collect()
    }

    pub(super) fn shortest(&self, symbol: Symbol) -> Vec<usize> {
        fill(&self.words, &[symbol])
    }

    pub(super) fn word(&self, rule: usize, nesting: Nesting) -> Vec<usize> {
        let forms = self.forms(rule);
        let mut symbols = forms[nesting.outer].clone();
        if let Some(Inner { at, form }) = nesting.inner {
            symbols.splice(at..=at, forms[form].iter().copied());
        }
        fill(&self.words, &symbols)
    }

    /// A form of `rule`, in which up to `changes` symbols are replaced with a form of what they can be.
    pub(super) fn random_word(&mut self, rule: usize, changes: usize) -> Vec<usize> {
        let mut symbols = vec![Symbol::Nonterminal(rule)];
        for change in 0..=changes {
            let places: Vec<usize> =
                (0..symbols.len()).filter(|&at| symbols[at].nonterminal().is_some()).collect();
            let Some(at) = self.rng.choice(places) else { break };
            let mut inner = symbols[at].nonterminal().unwrap_or(rule);
            while change > 0
                && self.rng.usize(..8) > 0
                && let Some(&lower) = self.rng.choice(&self.below[inner])
            {
                inner = lower;
            }
            self.make_forms(inner);
            let forms = self.forms[inner].as_deref().unwrap_or_default();
            if let Some(form) = self.rng.choice(forms) {
                symbols.splice(at..=at, form.iter().copied());
            }
        }
        if self.length(&symbols) > MOST_TOKENS { Vec::new() } else { fill(&self.words, &symbols) }
    }
}
