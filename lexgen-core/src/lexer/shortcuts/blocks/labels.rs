//! Reads the labels off a walk: one for each first class, and a key for each piece that has another.

use lexgen_engine::{
    Action,
    blocks::{Keys, Label, Phase},
};

use super::{
    classes::{ClassSet, MOST, NOT_ASCII},
    keys::{Key, MOST_KEYS},
    walk::{Node, Walk},
};
use crate::lexer::shortcuts::view::agreed;

/// The most pieces with one first class to try as keys.
const MOST_TRIED: usize = 1000;

/// The engine's `Plan` documents the fields.
pub(super) struct Labels {
    pub(super) singles: [Label; MOST],
    pub(super) others: [Label; MOST],
    pub(super) keys: Vec<Key>,
    pub(super) fraction: Option<Label>,
    pub(super) choices: Vec<Action>,
}

impl Labels {
    /// Gives nothing if the keys are too many.
    pub(super) fn new(walk: &Walk, has_own_fractions: bool) -> Option<Self> {
        let mut labels = Self {
            singles: [Label::UNKNOWN; MOST],
            others: [Label::UNKNOWN; MOST],
            keys: Vec::new(),
            fraction: None,
            choices: Vec::new(),
        };
        let is_apart = |node: &Node| has_own_fractions && node.place.phase == Phase::Fraction;
        let of_nodes: Vec<Option<Label>> =
            walk.nodes.iter().map(|node| node.action.map(|action| labels.of(action))).collect();
        if has_own_fractions {
            let fractions = walk.nodes.iter().zip(&of_nodes).filter(|(node, _)| is_apart(node));
            labels.fraction =
                Some(agreed(fractions.filter_map(|(_, label)| *label)).unwrap_or(Label::UNKNOWN));
        }
        let named: Vec<Option<Label>> =
            walk.nodes.iter().zip(of_nodes).map(|(node, label)| label.filter(|_| !is_apart(node))).collect();
        for &(class, first) in &walk.firsts {
            let single = if walk.unexpected.has(class) { Some(Label::ERROR) } else { named[first] };
            labels.singles[usize::from(class)] = single.unwrap_or(Label::UNKNOWN);
            let seconds = walk.nodes[first].onward.iter().map(|&(_, node)| node).collect();
            let endless = walk.reached_from(seconds).into_iter().filter(|&node| walk.nodes[node].is_endless);
            let usual = agreed(endless.filter_map(|node| named[node])).unwrap_or(Label::UNKNOWN);
            if let Some(keys) = keys(walk, &named, (class, first), usual) {
                labels.others[usize::from(class)] = usual;
                labels.keys.extend(keys);
            }
        }
        (labels.keys.len() <= MOST_KEYS).then_some(labels)
    }

    fn of(&mut self, action: Action) -> Label {
        if action.choices().is_none() {
            return Label::of(action);
        }
        let index = self.choices.iter().position(|&known| known == action).unwrap_or(self.choices.len());
        if index == Label::CHOICES {
            return Label::UNKNOWN;
        }
        if index == self.choices.len() {
            self.choices.push(action);
        }
        Label(Label::FIRST_SPECIAL.0 + index as u8)
    }

    /// The classes that begin a piece which is a match.
    pub(super) fn served(&self) -> ClassSet {
        let is_match = |label: Label| label != Label::UNKNOWN && label != Label::ERROR;
        let mut served = ClassSet::NONE;
        for class in 0..MOST {
            if is_match(self.singles[class]) || is_match(self.others[class]) {
                served.insert(class as u8);
            }
        }
        for key in self.keys.iter().filter(|key| is_match(key.label)) {
            served.insert(key.classes[0]);
        }
        served
    }
}

/// The pieces of several bytes that begin with `class` and do not have the `usual` label. Gives nothing if they cannot
/// be listed.
fn keys(
    walk: &Walk,
    labels: &[Option<Label>],
    (class, first): (u8, usize),
    usual: Label,
) -> Option<Vec<Key>> {
    let mut keys: Vec<Key> = Vec::new();
    let mut stack = vec![(vec![class], first)];
    for _ in 0..MOST_TRIED {
        let Some((piece, node)) = stack.pop() else { return Some(keys) };
        if let Some(label) = labels[node].filter(|&label| label != usual && piece.len() > 1) {
            if piece.contains(&NOT_ASCII) {
                return None;
            }
            let key = Key::new(&piece, label);
            // Only long pieces can share a key.
            let is_long = |key: &&Key| key.classes.len() == Keys::MOST_WIDTH;
            if !keys.iter().filter(is_long).any(|known| known.columns_against(&key) > Keys::MOST_WIDTH) {
                keys.push(key);
            }
        }
        for &(class, next) in
            walk.nodes[node].onward.iter().filter(|&&(_, next)| !walk.nodes[next].is_endless)
        {
            stack.push(([&piece[..], &[class]].concat(), next));
        }
    }
    None
}
