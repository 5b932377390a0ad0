//! The coarsest partition of the symbols that no pattern cuts.
//!
//! Automata move on these classes, so `\p{XID_Continue}` costs a few columns and not its 800
//! ranges. Each set refines the partition in time proportional to the intervals it covers.

use std::{collections::BTreeSet, ops::RangeInclusive};

use super::{
    context::{Contexts, Kind, Kinds},
    set::{Sample, SymbolSet, Unit},
};

/// Disjoint classes that cover every symbol, numbered so that those with the most legible samples
/// come first: a breadth-first search in class order finds printable examples.
#[derive(Clone, Debug)]
pub(crate) struct Alphabet {
    pub(crate) unit: Unit,
    pub(crate) classes: Vec<SymbolSet>,
    pub(crate) samples: Vec<u32>,
    /// The kind of each class. Kinds that no assertion singles out count as `Other`.
    pub(crate) kinds: Vec<Kind>,
    /// The first symbol of each interval, ascending.
    starts: Vec<u32>,
    interval_classes: Vec<usize>,
}

struct Class<'i> {
    sample: Sample,
    set: SymbolSet,
    intervals: &'i [usize],
}

impl Alphabet {
    pub(crate) fn new<'s>(
        unit: Unit,
        sets: impl IntoIterator<Item = &'s SymbolSet>,
        assertions: &[Contexts],
    ) -> Self {
        let singled_out: Vec<(Kind, SymbolSet)> = Kind::ALL
            .into_iter()
            .filter(|&kind| assertions.iter().any(|assertion| assertion.singles_out(kind)))
            .filter_map(|kind| Some((kind, kind.symbols(unit)?)))
            .collect();
        let mut distinct: BTreeSet<&[(u32, u32)]> = BTreeSet::new();
        distinct.extend(sets.into_iter().map(|set| &set.ranges[..]).collect::<Vec<_>>());
        distinct.extend(singled_out.iter().map(|(_, set)| &set.ranges[..]));
        let bounds =
            distinct.iter().flat_map(|ranges| ranges.iter().flat_map(|&(low, high)| [low, high + 1]));
        let mut starts: Vec<u32> = bounds.chain([0]).filter(|&s| s <= unit.max() && s != 0xD800).collect();
        // Sets hold no surrogates, so the gap belongs to the interval before it.
        if unit == Unit::Char {
            starts.push(0xE000);
        }
        starts.sort();
        starts.dedup();

        let blocks = refine(&starts, distinct);
        let mut order: Vec<usize> = (0..starts.len()).collect();
        order.sort_by_key(|&interval| blocks[interval]);
        let span = |i: usize| (starts[i], starts.get(i + 1).map_or(unit.max(), |next| next - 1));
        let mut ranked: Vec<Class> = Vec::new();
        for intervals in order.chunk_by(|&a, &b| blocks[a] == blocks[b]) {
            let set = SymbolSet::new(unit, intervals.iter().map(|&interval| span(interval)).collect());
            ranked.push(Class { sample: set.sample(), set, intervals });
        }
        ranked.sort_by_key(|class| class.sample);

        let mut interval_classes = vec![0; starts.len()];
        for (number, class) in ranked.iter().enumerate() {
            for &interval in class.intervals {
                interval_classes[interval] = number;
            }
        }
        let samples: Vec<u32> = ranked.iter().map(|class| class.sample.symbol).collect();
        let kind_of =
            |&symbol: &u32| singled_out.iter().find(|(_, set)| set.has(symbol)).map_or(Kind::Other, |k| k.0);
        let kinds = samples.iter().map(kind_of).collect();
        Self {
            unit,
            classes: ranked.into_iter().map(|class| class.set).collect(),
            samples,
            kinds,
            starts,
            interval_classes,
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.classes.len()
    }

    pub(crate) fn class_of(&self, symbol: u32) -> usize {
        self.interval_classes[interval_of(&self.starts, symbol)]
    }

    /// The classes of the intervals that meet `low..=high`, each with its first symbol in that range.
    pub(crate) fn intervals(&self, low: u32, high: u32) -> impl Iterator<Item = (u32, usize)> {
        let range = interval_of(&self.starts, low)..=interval_of(&self.starts, high);
        range.map(move |interval| (self.starts[interval].max(low), self.interval_classes[interval]))
    }

    /// The classes that make up `set`, which must be one that the alphabet was built from.
    pub(crate) fn classes_in(&self, set: &SymbolSet) -> Vec<usize> {
        let mut classes = Vec::new();
        for &(low, high) in &set.ranges {
            let intervals = interval_of(&self.starts, low)..=interval_of(&self.starts, high);
            classes.extend_from_slice(&self.interval_classes[intervals]);
        }
        classes.sort_unstable();
        classes.dedup();
        classes
    }

    /// The first of `classes` that is of one of these kinds.
    pub(crate) fn first_of_kinds(&self, mut classes: RangeInclusive<usize>, kinds: Kinds) -> Option<usize> {
        if kinds.0 == 0 { None } else { classes.find(|&class| kinds.has(self.kinds[class])) }
    }

    /// A text that goes through these classes.
    pub(crate) fn spell(&self, classes: &[usize]) -> Vec<u8> {
        let mut text = Vec::new();
        for &class in classes {
            self.unit.encode(self.samples[class], &mut text);
        }
        text
    }
}

fn interval_of(starts: &[u32], symbol: u32) -> usize {
    starts.partition_point(|&start| start <= symbol) - 1
}

/// Gives each interval a number, equal for two intervals exactly when no set parts them.
fn refine(starts: &[u32], sets: BTreeSet<&[(u32, u32)]>) -> Vec<usize> {
    let mut blocks = vec![0; starts.len()];
    // For each block: the last set that met it, and the new block for the part inside that set.
    let mut splits = vec![(usize::MAX, 0)];
    for (index, ranges) in sets.into_iter().enumerate() {
        for &(low, high) in ranges {
            for block in &mut blocks[interval_of(starts, low)..=interval_of(starts, high)] {
                if splits[*block].0 != index {
                    splits[*block] = (index, splits.len());
                    splits.push((usize::MAX, 0));
                }
                *block = splits[*block].1;
            }
        }
    }
    blocks
}
