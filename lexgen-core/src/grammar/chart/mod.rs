//! Runs a grammar's top-down pushdown automaton by tabulation.
//!
//! That automaton expands the nonterminal on top of its stack, or matches a terminal. All its runs
//! are followed at once, sharing what they have in common: an *item* is a body being worked through,
//! with the place at which it was pushed. This is Earley's algorithm, with Aycock and Horspool's
//! treatment of empty rules, and with Leo's shortcut through right recursion, which makes it linear
//! on every LR(k) grammar. It is cubic at worst, and it always ends.

mod derivation;

use std::collections::{BTreeSet, HashMap};

use super::{
    Failure, Rejection,
    analysis::Shortest,
    model::{Grammar, Symbol},
    tree::Tree,
};

const NONE: u32 = u32::MAX;

/// A fixed allowance, and one for each token read. Only a highly ambiguous grammar on a long word
/// comes near them.
const MOST_STEPS: (usize, usize) = (200_000_000, 5_000);
const MOST_ITEMS: (usize, usize) = (20_000_000, 1_000);

/// A place in a production's body.
#[derive(Clone, Copy, Debug)]
struct Dot {
    production: u32,
    head: u32,
    next: Option<Symbol>,
    /// Whether all that follows `next` can only be empty.
    is_last: bool,
}

/// A grammar made ready to parse many words.
#[derive(Clone, Debug)]
pub struct Recognizer {
    grammar: Grammar,
    shortest: Shortest,
    /// For each nonterminal `A`, the dots of `→ · A` and `→ A ·`; then those of the productions.
    dots: Vec<Dot>,
    /// For each nonterminal, the first dots of its productive productions.
    predictions: Vec<Vec<u32>>,
}

#[derive(Clone, Copy)]
struct Item {
    dot: u32,
    origin: u32,
    made: Link,
}

/// How an item came about: the item one dot earlier, and the finished item of the nonterminal between
/// them, which is `NONE` for a terminal or an empty derivation.
#[derive(Clone, Copy)]
struct Link {
    previous: u32,
    child: u32,
}

/// An item that waits for a nonterminal, and the item at the top of Leo's chain from it, once known.
#[derive(Clone, Copy)]
struct Waiter {
    symbol: u32,
    item: u32,
    top: u32,
}

pub(super) struct Chart<'r> {
    recognizer: &'r Recognizer,
    items: Vec<Item>,
    /// Grouped by place, and sorted by symbol within each.
    waiters: Vec<Waiter>,
    waiter_starts: Vec<usize>,
    /// The items of the present place that passed a nonterminal, by dot and origin.
    seen: HashMap<(u32, u32), u32>,
    /// For each nonterminal, the last place at which it was expanded.
    expanded: Vec<u32>,
    /// A second way to make an item. These are kept only when looking for ambiguity, and Leo's
    /// shortcut is then not taken.
    others: Option<HashMap<u32, Link>>,
    /// The finished item of the root, after a successful run.
    finish: u32,
    pub(super) steps: usize,
}

impl Recognizer {
    /// Prepares a grammar.
    pub fn new(grammar: &Grammar) -> Self {
        let (shortest, solid) = (Shortest::new(grammar), solid_nonterminals(&grammar.productive()));
        let root = |next: Option<Symbol>| Dot { production: NONE, head: NONE, next, is_last: false };
        let mut dots: Vec<Dot> = (0..grammar.count())
            .flat_map(|number| [root(Some(Symbol::Nonterminal(number))), root(None)])
            .collect();
        let mut predictions = vec![Vec::new(); grammar.count()];
        for (index, production) in
            grammar.productions.iter().enumerate().filter(|(_, p)| shortest.of_body(&p.body).is_some())
        {
            predictions[production.head].push(dots.len() as u32);
            let last_solid = production
                .body
                .iter()
                .rposition(|symbol| symbol.nonterminal().is_none_or(|number| solid[number]));
            dots.extend((0..=production.body.len()).map(|at| Dot {
                production: index as u32,
                head: production.head as u32,
                next: production.body.get(at).copied(),
                is_last: Some(at) >= last_solid,
            }));
        }
        Self { grammar: grammar.clone(), shortest, dots, predictions }
    }

    /// The grammar.
    pub fn grammar(&self) -> &Grammar {
        &self.grammar
    }

    /// Decides whether `word` is in the language, without building its tree.
    ///
    /// # Errors
    /// If it is not, or the grammar is too ambiguous for a word this long.
    pub fn check(&self, word: &[usize]) -> Result<(), Failure> {
        Chart::new(self, false).run(self.grammar.start, word)
    }

    /// A derivation of `word`.
    ///
    /// # Errors
    /// As [`check`](Self::check).
    pub fn parse(&self, word: &[usize]) -> Result<Tree, Failure> {
        let mut chart = Chart::new(self, false);
        chart.run(self.grammar.start, word)?;
        Ok(chart.tree(self.grammar.start, word.len(), false)?.0)
    }

    /// How many steps it takes to [`check`](Self::check) `word`.
    #[doc(hidden)]
    pub fn steps(&self, word: &[usize]) -> usize {
        let mut chart = Chart::new(self, false);
        let _ = chart.run(self.grammar.start, word);
        chart.steps
    }
}

/// Those that derive some word other than the empty one.
fn solid_nonterminals(grammar: &Grammar) -> Vec<bool> {
    let (mut users, mut stack) = (vec![Vec::new(); grammar.count()], Vec::new());
    for production in &grammar.productions {
        production.body.iter().for_each(|symbol| {
            symbol.nonterminal().map_or(&mut stack, |used| &mut users[used]).push(production.head)
        });
    }
    let mut solid = vec![false; grammar.count()];
    while let Some(number) = stack.pop() {
        solid[number] = true;
        stack.append(&mut users[number]);
    }
    solid
}

impl<'r> Chart<'r> {
    pub(super) fn new(recognizer: &'r Recognizer, keeps_others: bool) -> Self {
        Self {
            recognizer,
            items: Vec::new(),
            waiters: Vec::new(),
            waiter_starts: vec![0],
            seen: HashMap::new(),
            expanded: vec![NONE; recognizer.grammar.count()],
            others: keeps_others.then(HashMap::new),
            finish: NONE,
            steps: 0,
        }
    }

    fn dot(&self, item: u32) -> Dot {
        self.recognizer.dots[self.items[item as usize].dot as usize]
    }

    pub(super) fn run(&mut self, root: usize, word: &[usize]) -> Result<(), Failure> {
        self.items.push(Item { dot: 2 * root as u32, origin: 0, made: Link { previous: NONE, child: NONE } });
        let mut first = 0;
        for place in 0..=word.len() {
            let readers = self.close(first, place as u32);
            let finish = self.seen.get(&(2 * root as u32 + 1, 0)).copied();
            let allowed = |(base, each): (usize, usize)| place.saturating_mul(each).saturating_add(base);
            if self.steps > allowed(MOST_STEPS)
                || self.items.len() > allowed(MOST_ITEMS).min(NONE as usize / 2)
            {
                return Err(Failure::TooLarge(format!(
                    "the grammar is too ambiguous to parse this far: gave up at token {}",
                    place + 1
                )));
            }
            first = self.items.len();
            for &(_, reader) in readers.iter().filter(|reader| Some(&reader.0) == word.get(place)) {
                self.items.push(self.advanced(Link { previous: reader, child: NONE }));
            }
            if let Some(finish) = finish.filter(|_| place == word.len()) {
                self.finish = finish;
            } else if self.items.len() == first {
                let terminals: BTreeSet<usize> = readers.iter().map(|reader| reader.0).collect();
                let expected = terminals
                    .into_iter()
                    .map(|number| self.recognizer.grammar.terminals()[number].to_string())
                    .collect();
                return Err(Failure::Rejected(Rejection {
                    at: place,
                    expected,
                    could_end: finish.is_some(),
                }));
            }
        }
        Ok(())
    }

    /// Makes every move that reads nothing, from the items at `first` on. Gives the items that can
    /// read a terminal, with that terminal.
    fn close(&mut self, first: usize, place: u32) -> Vec<(usize, u32)> {
        let (recognizer, mut readers, mut item) = (self.recognizer, Vec::new(), first as u32);
        self.seen.clear();
        while (item as usize) < self.items.len() {
            self.steps += 1;
            match self.dot(item) {
                Dot { next: Some(Symbol::Terminal(terminal)), .. } => readers.push((terminal, item)),
                Dot { next: Some(Symbol::Nonterminal(symbol)), .. } => {
                    self.waiters.push(Waiter { symbol: symbol as u32, item, top: NONE });
                    if std::mem::replace(&mut self.expanded[symbol], place) != place {
                        let made = Link { previous: NONE, child: NONE };
                        self.items.extend(recognizer.predictions[symbol].iter().map(|&dot| Item {
                            dot,
                            origin: place,
                            made,
                        }));
                    }
                    if recognizer.shortest.is_nullable(Symbol::Nonterminal(symbol)) {
                        self.add(Link { previous: item, child: NONE });
                    }
                }
                Dot { head, .. } if head != NONE && self.items[item as usize].origin != place => {
                    self.complete(item)
                }
                Dot { .. } => {}
            }
            item += 1;
        }
        self.waiters[self.waiter_starts[place as usize]..].sort_by_key(|waiter| waiter.symbol);
        self.waiter_starts.push(self.waiters.len());
        readers
    }

    fn advanced(&self, made: Link) -> Item {
        let Item { dot, origin, .. } = self.items[made.previous as usize];
        Item { dot: dot + 1, origin, made }
    }

    fn add(&mut self, made: Link) {
        self.steps += 1;
        let (item, fresh) = (self.advanced(made), self.items.len() as u32);
        let known = *self.seen.entry((item.dot, item.origin)).or_insert(fresh);
        if known == fresh {
            self.items.push(item);
        } else if let Some(others) = &mut self.others {
            others.entry(known).or_insert(made);
        }
    }

    /// The waiters for the head of `item`, at its origin.
    fn waiting_for(&self, item: u32) -> std::ops::Range<usize> {
        let (origin, head) = (self.items[item as usize].origin as usize, self.dot(item).head);
        let start = self.waiter_starts[origin];
        let here = &self.waiters[start..self.waiter_starts[origin + 1]];
        start + here.partition_point(|waiter| waiter.symbol < head)
            ..start + here.partition_point(|waiter| waiter.symbol <= head)
    }

    /// The one waiter for the head of `item`, if there is just one and finishing that finishes it too.
    fn sole_waiter(&self, item: u32) -> Option<usize> {
        let range = self.waiting_for(item);
        (range.len() == 1 && self.others.is_none() && self.dot(self.waiters[range.start].item).is_last)
            .then_some(range.start)
    }

    fn complete(&mut self, child: u32) {
        let (mut chain, mut item) = (Vec::new(), child);
        while let Some(waiter) = self.sole_waiter(item) {
            self.steps += 1;
            if self.waiters[waiter].top != NONE {
                item = self.waiters[waiter].top;
                break;
            }
            chain.push(waiter);
            item = self.waiters[waiter].item;
        }
        if item == child {
            return self
                .waiting_for(child)
                .for_each(|waiter| self.add(Link { previous: self.waiters[waiter].item, child }));
        }
        chain.into_iter().for_each(|waiter| self.waiters[waiter].top = item);
        self.add(Link { previous: item, child });
    }
}
