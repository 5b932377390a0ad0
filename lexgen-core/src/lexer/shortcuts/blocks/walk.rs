//! Walks a way of cutting beside the automaton. Each node is a place in a piece, with the state that the piece
//! leads to.

use lexgen_engine::{
    Action,
    blocks::{Outcome, Phase, Place, Plan, Role},
};

use super::{
    buckets::Rows,
    classes::{ClassSet, Classes, NOT_ASCII},
    guess::Guess,
};
use crate::{
    dfa::{StateId, after_loops},
    lexer::shortcuts::view::{Target, View, agreed},
};

/// Rules with more nodes have too many keys anyway.
const MOST_NODES: usize = 4000;

pub(super) struct Node {
    pub(super) place: Place,
    /// It is absent once the match has ended, or is not plain to see.
    state: Option<StateId>,
    /// The classes that are joined to the piece, and the nodes that they lead to.
    pub(super) onward: Vec<(u8, usize)>,
    /// The classes before which the piece is cut.
    cuts: ClassSet,
    /// The action of the piece wherever it is cut, which may decline. It is absent if the piece is never cut here.
    pub(super) action: Option<Action>,
    /// Whether a loop leads here, so that there is no end to the pieces that do.
    pub(super) is_endless: bool,
}

/// The classes with which a match can go on where its piece would be cut.
pub(super) struct Exits {
    pub(super) of_numbers: ClassSet,
    /// By the last class of the piece.
    pub(super) of_others: Rows,
}

pub(super) struct Walk {
    pub(super) nodes: Vec<Node>,
    /// Each class that begins pieces, and its node.
    pub(super) firsts: Vec<(u8, usize)>,
    /// The classes that no match begins with.
    pub(super) unexpected: ClassSet,
    /// The nodes of each state, and last those that have none.
    of_states: Vec<Vec<usize>>,
}

fn step(view: &View<'_>, classes: &Classes, state: StateId, class: u8) -> Target {
    if class == NOT_ASCII {
        return agreed(view.others().map(|byte| view.step(state, byte))).unwrap_or(Target::Unknown);
    }
    view.step(state, classes.sample(class))
}

/// The move on the first byte of a piece. A piece does not begin after a byte that it would be joined to.
fn first(view: &View<'_>, classes: &Classes, plan: &Plan<'_>, class: u8) -> Target {
    if class == NOT_ASCII {
        return Target::Unknown;
    }
    let byte = classes.sample(class);
    if view.first(byte) != Target::Unknown {
        return view.first(byte);
    }
    let is_apart = |&before: &u8| !plan.joins.has(before, class) && !plan.hard.has(before, class);
    let target = |before: u8| {
        view.start_after(classes.sample(before)).map_or(Target::Dead, |start| view.step(start, byte))
    };
    agreed(classes.all().members().filter(is_apart).map(target)).unwrap_or(Target::Unknown)
}

impl Walk {
    /// Gives nothing if the nodes are too many.
    pub(super) fn new(view: &View<'_>, classes: &Classes, plan: &Plan<'_>) -> Option<Self> {
        let mut walk = Self {
            nodes: Vec::new(),
            firsts: Vec::new(),
            unexpected: ClassSet::NONE,
            of_states: vec![Vec::new(); view.dfa.state_count() + 1],
        };
        for class in classes.all().members().filter(|&class| !plan.has(class, Role::Blank)) {
            let target = first(view, classes, plan, class);
            if target == Target::Dead {
                walk.unexpected.insert(class);
            }
            let node = walk.node(target.state(), plan.begin(class));
            walk.firsts.push((class, node));
        }
        let mut done = 0;
        while let Some(&Node { place, state, .. }) = walk.nodes.get(done) {
            if done == MOST_NODES {
                return None;
            }
            for class in 0..classes.samples.len() as u8 {
                match plan.step(place, class) {
                    Outcome::Joined(place) => {
                        let next = state.and_then(|state| step(view, classes, state, class).state());
                        let node = walk.node(next, place);
                        walk.nodes[done].onward.push((class, node));
                    }
                    Outcome::Cut => walk.nodes[done].cuts.insert(class),
                    Outcome::Hard => {}
                }
            }
            done += 1;
        }
        let links: Vec<Vec<usize>> =
            walk.nodes.iter().map(|node| node.onward.iter().map(|&(_, next)| next).collect()).collect();
        for (node, is_endless) in walk.nodes.iter_mut().zip(after_loops(&links)) {
            node.is_endless = is_endless;
        }
        Some(walk)
    }

    fn node(&mut self, state: Option<StateId>, place: Place) -> usize {
        let row = state.map_or(self.of_states.len() - 1, StateId::index);
        for &node in &self.of_states[row] {
            let known = self.nodes[node].place;
            if known.last == place.last && known.phase == place.phase {
                return node;
            }
        }
        self.of_states[row].push(self.nodes.len());
        self.nodes.push(Node {
            place,
            state,
            onward: Vec::new(),
            cuts: ClassSet::NONE,
            action: None,
            is_endless: true,
        });
        self.nodes.len() - 1
    }

    /// Gives each node its action. Where the match can go on past a cut, either the node declines, or that is among the
    /// exits which must be made hard.
    ///
    /// A hard pair slows each piece that has it. So one after a word is made only if it is rare, or is needed for
    /// all names.
    pub(super) fn close_exits(&mut self, view: &View<'_>, guess: &Guess) -> Exits {
        let mut exits = Exits { of_numbers: ClassSet::NONE, of_others: Rows::NONE };
        let ends_name = self.endless_names(guess);
        let common = guess.common();
        for (index, node) in self.nodes.iter_mut().enumerate() {
            let Place { phase, last } = node.place;
            let Some(state) = node.state else {
                node.action = (node.cuts != ClassSet::NONE).then_some(Action::DECLINE);
                continue;
            };
            let mut own = ClassSet::NONE;
            for class in node.cuts.members() {
                if step(view, &guess.classes, state, class) != Target::Dead {
                    own.insert(class);
                }
            }
            let cuts = node.cuts.without(own);
            let is_cheap = if common.has(last) {
                own.without(guess.rare_after_words) == ClassSet::NONE
            } else {
                self.firsts.contains(&(last, index)) || own.intersection(common) == ClassSet::NONE
            };
            if matches!(phase, Phase::Zero | Phase::Whole | Phase::Fraction)
                && own.intersection(guess.blank) == ClassSet::NONE
            {
                exits.of_numbers = exits.of_numbers.union(own);
            } else if own == ClassSet::NONE || (is_cheap || ends_name[index]) && !guess.blank.has(last) {
                exits.of_others.add(last, own);
            } else {
                node.action = Some(Action::DECLINE);
                continue;
            }
            node.action = (cuts != ClassSet::NONE).then(|| action(view, &guess.classes, state, cuts));
        }
        exits
    }

    /// Whether each node is endless, and reached by a piece that begins as a name does.
    fn endless_names(&self, guess: &Guess) -> Vec<bool> {
        let is_letter = |class: u8| guess.classes.sample(class).is_ascii_alphabetic();
        let firsts = self.firsts.iter().filter(|&&(class, _)| is_letter(class)).map(|&(_, node)| node);
        let mut is_name = vec![false; self.nodes.len()];
        for node in self.reached_from(firsts.collect()) {
            is_name[node] = self.nodes[node].is_endless;
        }
        is_name
    }

    /// These nodes, and all that they lead to.
    pub(super) fn reached_from(&self, mut nodes: Vec<usize>) -> Vec<usize> {
        let mut is_seen = vec![false; self.nodes.len()];
        let mut done = 0;
        while let Some(&node) = nodes.get(done) {
            for &(_, next) in &self.nodes[node].onward {
                if !is_seen[next] {
                    is_seen[next] = true;
                    nodes.push(next);
                }
            }
            done += 1;
        }
        nodes
    }
}

/// The action of a match that ends in `state` before any of `cuts`. If they disagree, it leaves the choice.
fn action(view: &View<'_>, classes: &Classes, state: StateId, cuts: ClassSet) -> Action {
    let general = view.action(state);
    if general.choices().is_none() {
        return general;
    }
    let mut nexts: Vec<u8> =
        cuts.members().filter(|&class| class != NOT_ASCII).map(|class| classes.sample(class)).collect();
    if cuts.has(NOT_ASCII) {
        nexts.extend(view.others());
    }
    agreed(nexts.into_iter().map(|byte| view.stop(state, Some(byte)))).unwrap_or(general)
}
