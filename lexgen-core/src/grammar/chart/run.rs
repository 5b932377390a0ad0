//! The chart of one word, filled from left to right.

use std::{
    collections::{BTreeSet, HashMap},
    num::NonZeroU32,
    ops::Range,
};

use super::recognizer::{Dot, DotId, Recognizer};
use crate::grammar::{Failure, Rejection, Symbol};

/// Only a highly ambiguous grammar on a long word comes near these.
const MOST_STEPS: Allowance = Allowance { fixed: 200_000_000, each_token: 5_000 };
const MOST_ITEMS: Allowance = Allowance { fixed: 20_000_000, each_token: 1_000 };

struct Allowance {
    fixed: usize,
    each_token: usize,
}

impl Allowance {
    fn after(&self, tokens: usize) -> usize {
        tokens.saturating_mul(self.each_token).saturating_add(self.fixed)
    }
}

/// The index of an item, plus 1 so that an `Option` of it is no larger.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct ItemId(NonZeroU32);

impl ItemId {
    fn new(index: usize) -> Self {
        Self(NonZeroU32::MIN.saturating_add(index as u32))
    }

    fn index(self) -> usize {
        self.0.get() as usize - 1
    }
}

#[derive(Clone, Copy)]
pub(super) struct Item {
    dot: DotId,
    origin: u32,
    /// An item at the start of its body has none.
    pub(super) made: Option<Link>,
}

/// How an item came about.
#[derive(Clone, Copy)]
pub(super) struct Link {
    /// The item one dot earlier.
    pub(super) previous: ItemId,
    /// The finished item of the symbol between them, unless that is a terminal or derives nothing.
    pub(super) child: Option<ItemId>,
}

/// An item that waits for a nonterminal.
#[derive(Clone, Copy)]
pub(super) struct Waiter {
    symbol: u32,
    pub(super) item: ItemId,
    /// The item at the top of Leo's chain from it, once known.
    top: Option<ItemId>,
}

/// An item that waits for a terminal.
struct Reader {
    terminal: usize,
    item: ItemId,
}

/// Which ways to make an item a chart keeps.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::grammar) enum Keeping {
    First,
    /// A second way too, which shows whether the word is ambiguous.
    Second,
    /// The same without Leo's shortcut, so that each second way is kept at the rule that has it.
    Every,
}

pub(in crate::grammar) struct Chart<'r> {
    pub(super) recognizer: &'r Recognizer,
    items: Vec<Item>,
    /// Grouped by place, and sorted by symbol within each.
    pub(super) waiters: Vec<Waiter>,
    waiter_starts: Vec<usize>,
    /// The items of the present place that passed a nonterminal, by dot and origin.
    seen: HashMap<(DotId, u32), ItemId>,
    /// For each nonterminal, the last place at which it was expanded.
    expanded: Vec<Option<u32>>,
    keeping: Keeping,
    /// A second way to make an item.
    pub(super) others: HashMap<ItemId, Link>,
    /// The finished item of the root, after a successful run.
    pub(super) finish: Option<ItemId>,
    pub(in crate::grammar) steps: usize,
}

impl<'r> Chart<'r> {
    pub(in crate::grammar) fn new(recognizer: &'r Recognizer, keeping: Keeping) -> Self {
        Self {
            recognizer,
            items: Vec::new(),
            waiters: Vec::new(),
            waiter_starts: vec![0],
            seen: HashMap::new(),
            expanded: vec![None; recognizer.grammar.count()],
            keeping,
            others: HashMap::new(),
            finish: None,
            steps: 0,
        }
    }

    pub(super) fn item(&self, id: ItemId) -> Item {
        self.items[id.index()]
    }

    pub(super) fn dot(&self, id: ItemId) -> Dot {
        self.recognizer.dot(self.item(id).dot)
    }

    pub(in crate::grammar) fn run(&mut self, root: usize, word: &[usize]) -> Result<(), Failure> {
        self.items.push(Item { dot: DotId::before(root), origin: 0, made: None });
        let mut first = 0;
        for place in 0..=word.len() {
            let readers = self.close(first, place as u32);
            if self.steps > MOST_STEPS.after(place)
                || self.items.len() > MOST_ITEMS.after(place).min(u32::MAX as usize / 2)
            {
                let reason =
                    format!("the grammar is too ambiguous to parse this far: gave up at token {}", place + 1);
                return Err(Failure::TooLarge(reason));
            }
            let finish = self.seen.get(&(DotId::before(root).next(), 0)).copied();
            first = self.items.len();
            for reader in readers.iter().filter(|reader| Some(&reader.terminal) == word.get(place)) {
                self.advance(Link { previous: reader.item, child: None });
            }
            if place == word.len() && finish.is_some() {
                self.finish = finish;
            } else if self.items.len() == first {
                let terminals = self.recognizer.grammar.terminals();
                let numbers: BTreeSet<usize> = readers.iter().map(|reader| reader.terminal).collect();
                let expected = || numbers.iter().map(|&number| &terminals[number]);
                let displays =
                    expected().filter_map(|terminal| Some((terminal.to_string(), terminal.display.clone()?)));
                return Err(Failure::Rejected(Rejection {
                    at: place,
                    expected: expected().map(ToString::to_string).collect(),
                    displays: displays.collect(),
                    could_end: finish.is_some(),
                }));
            }
        }
        Ok(())
    }

    /// Makes every move that reads nothing, from the items at `first` on.
    fn close(&mut self, first: usize, place: u32) -> Vec<Reader> {
        let mut readers = Vec::new();
        self.seen.clear();
        let mut index = first;
        while index < self.items.len() {
            self.steps += 1;
            let item = ItemId::new(index);
            let dot = self.dot(item);
            match dot.next {
                Some(Symbol::Terminal(terminal)) => readers.push(Reader { terminal, item }),
                Some(Symbol::Nonterminal(symbol)) => self.predict(item, symbol, place),
                None if dot.production.is_some() && self.item(item).origin != place => self.complete(item),
                None => {}
            }
            index += 1;
        }
        self.waiters[self.waiter_starts[place as usize]..].sort_by_key(|waiter| waiter.symbol);
        self.waiter_starts.push(self.waiters.len());
        readers
    }

    fn predict(&mut self, item: ItemId, symbol: usize, place: u32) {
        self.waiters.push(Waiter { symbol: symbol as u32, item, top: None });
        if self.expanded[symbol] != Some(place) {
            self.expanded[symbol] = Some(place);
            for &dot in &self.recognizer.predictions[symbol] {
                self.items.push(Item { dot, origin: place, made: None });
            }
        }
        if self.recognizer.shortest.is_nullable(Symbol::Nonterminal(symbol)) {
            self.advance_once(Link { previous: item, child: None });
        }
    }

    /// Adds the item one dot after `made.previous`.
    pub(super) fn advance(&mut self, made: Link) -> ItemId {
        let Item { dot, origin, .. } = self.item(made.previous);
        self.items.push(Item { dot: dot.next(), origin, made: Some(made) });
        ItemId::new(self.items.len() - 1)
    }

    /// The same, unless the present place has that item already.
    fn advance_once(&mut self, made: Link) {
        self.steps += 1;
        let Item { dot, origin, .. } = self.item(made.previous);
        let fresh = ItemId::new(self.items.len());
        let known = *self.seen.entry((dot.next(), origin)).or_insert(fresh);
        if known == fresh {
            self.advance(made);
        } else if self.keeping != Keeping::First {
            self.others.entry(known).or_insert(made);
        }
    }

    /// The waiters for the head of `item`, at its origin.
    fn waiting_for(&self, item: ItemId) -> Range<usize> {
        let Some(production) = self.dot(item).production else { return 0..0 };
        let head = self.recognizer.grammar.productions[production as usize].head as u32;
        let origin = self.item(item).origin as usize;
        let start = self.waiter_starts[origin];
        let here = &self.waiters[start..self.waiter_starts[origin + 1]];
        start + here.partition_point(|waiter| waiter.symbol < head)
            ..start + here.partition_point(|waiter| waiter.symbol <= head)
    }

    /// The one waiter for the head of `item`, if there is just one and finishing that finishes it too.
    pub(super) fn sole_waiter(&self, item: ItemId) -> Option<usize> {
        let range = self.waiting_for(item);
        let is_sole = range.len() == 1 && self.keeping != Keeping::Every;
        (is_sole && self.dot(self.waiters[range.start].item).is_last).then_some(range.start)
    }

    fn complete(&mut self, child: ItemId) {
        let mut chain = Vec::new();
        let mut item = child;
        while let Some(waiter) = self.sole_waiter(item) {
            self.steps += 1;
            if let Some(top) = self.waiters[waiter].top {
                item = top;
                break;
            }
            chain.push(waiter);
            item = self.waiters[waiter].item;
        }
        if item == child {
            for waiter in self.waiting_for(child) {
                self.advance_once(Link { previous: self.waiters[waiter].item, child: Some(child) });
            }
            return;
        }
        for waiter in chain {
            self.waiters[waiter].top = Some(item);
        }
        self.advance_once(Link { previous: item, child: Some(child) });
    }
}
