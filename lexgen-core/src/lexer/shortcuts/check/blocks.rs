//! Checks a plan for the block engine.
//!
//! A walk follows three things through each piece: the automaton, the plan's cutting, and the keys that the piece may
//! still be. A hard piece is left to an ordinary scan, and needs no check. Neither does one at the start or the end
//! of the text, which the engine never names.

use std::collections::BTreeSet;

use lexgen_engine::{
    Action,
    blocks::{Label, Outcome, Phase, Place, Plan, Role},
    packed::u16_at,
};

use super::{
    Flaw, Referee, blanks,
    block_format::{self, Key, NOT_ASCII},
    referee::{Scan, Symbol, distinct},
    require,
};
use crate::lexer::shortcuts::ByteSet;

/// A node of the trie of keys.
#[derive(Default)]
struct Prefix {
    /// The label of the piece that is just this, if it has its own.
    label: Option<Label>,
    /// The same, for every longer piece.
    of_longer: Option<Label>,
    /// The node after each class that has one.
    onward: Vec<(u8, usize)>,
}

impl Prefix {
    fn after(&self, class: u8) -> Option<usize> {
        for &(known, node) in &self.onward {
            if known == class {
                return Some(node);
            }
        }
        None
    }
}

/// The first node is the empty prefix.
fn trie(plan: &Plan<'_>, keys: Vec<Key>) -> Vec<Prefix> {
    let single = |class: u8| Key {
        classes: vec![class],
        is_longer: false,
        label: Label(plan.singles[usize::from(class)]),
    };
    let mut prefixes = vec![Prefix::default()];
    for key in block_format::used_classes(plan).into_iter().map(single).chain(keys) {
        let mut node = 0;
        for class in key.classes {
            node = prefixes[node].after(class).unwrap_or_else(|| {
                let fresh = prefixes.len();
                prefixes[node].onward.push((class, fresh));
                prefixes.push(Prefix::default());
                fresh
            });
        }
        let prefix = &mut prefixes[node];
        *if key.is_longer { &mut prefix.of_longer } else { &mut prefix.label } = Some(key.label);
    }
    prefixes
}

/// Where the walk stands after some symbols of a piece.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Piece {
    scan: Scan,
    place: Place,
    /// Its node in the trie, while it has one.
    prefix: Option<usize>,
    /// Its label unless that node says otherwise.
    usual: Label,
}

/// The bytes of one class of the plan.
struct Class {
    number: u8,
    bytes: ByteSet,
    symbols: Vec<Symbol>,
}

/// Checks a stored plan. An empty one passes.
///
/// # Errors
/// The first flaw found.
pub fn blocks(referee: &mut Referee<'_>, stored: &[u8]) -> Result<(), Flaw> {
    let Some(plan) = Plan::read(stored) else {
        return require(stored.is_empty(), "a plan is in the engine's format");
    };
    require(!referee.falls_back, "no scan depends on the stack of modes")?;
    block_format::check_cutting(&plan)?;
    let prefixes = trie(&plan, block_format::keys(&plan)?);
    let classes = classes(referee, &plan);
    referee.begin(FREE_STEPS * (prefixes.len() + classes.len()));
    blanks::check(
        referee,
        ByteSet::of(|byte| byte.is_ascii() && plan.has(plan.classes[usize::from(byte)], Role::Blank)),
    )?;

    let mut stack = firsts(referee, &plan, &classes, &prefixes[0]);
    let mut seen = BTreeSet::new();
    stack.retain(|&piece| seen.insert(piece));
    while let Some(piece) = stack.pop() {
        let prefix = piece.prefix.map(|index| &prefixes[index]);
        let mut cuts = ByteSet::NONE;
        for class in &classes {
            let place = match plan.step(piece.place, class.number) {
                Outcome::Joined(place) => place,
                Outcome::Cut => {
                    cuts = cuts.union(class.bytes);
                    continue;
                }
                Outcome::Hard => continue,
            };
            // The other bytes of a character change nothing: between quotes they stay there, and elsewhere they are
            // hard.
            for symbol in &class.symbols {
                let next = Piece {
                    scan: referee.after(piece.scan, symbol),
                    place,
                    prefix: prefix.and_then(|prefix| prefix.after(class.number)),
                    usual: prefix.and_then(|prefix| prefix.of_longer).unwrap_or(piece.usual),
                };
                if seen.insert(next) {
                    stack.push(next);
                }
            }
            referee.spend(class.symbols.len())?;
        }
        let fraction = plan.numbers.fraction.filter(|_| piece.place.phase == Phase::Fraction);
        let label = fraction.or(prefix.and_then(|prefix| prefix.label)).unwrap_or(piece.usual);
        referee.ends_before(piece.scan, cuts, action(&plan, label)?)?;
    }
    Ok(())
}

/// For each node of the trie and each class: the steps that do not count against the limit.
const FREE_STEPS: usize = 1000;

fn classes(referee: &Referee<'_>, plan: &Plan<'_>) -> Vec<Class> {
    let class = |number: u8| {
        let bytes = ByteSet::of(|byte| plan.classes.get(usize::from(byte)).unwrap_or(&NOT_ASCII) == &number);
        let symbols = referee.symbols.iter().filter(|symbol| symbol.firsts.meets(bytes)).copied().collect();
        Class { number, bytes, symbols }
    };
    block_format::used_classes(plan).into_iter().map(class).collect()
}

/// The walk after each first symbol. A piece is named only after an ASCII byte that is not joined to it.
fn firsts(referee: &Referee<'_>, plan: &Plan<'_>, classes: &[Class], root: &Prefix) -> Vec<Piece> {
    let mut pieces = Vec::new();
    for class in classes.iter().filter(|class| !plan.has(class.number, Role::Blank)) {
        let number = class.number;
        let mut starts = Vec::new();
        for before in classes
            .iter()
            .filter(|before| !plan.joins.has(before.number, number) && !plan.hard.has(before.number, number))
        {
            for symbol in &before.symbols {
                starts.push(referee.starts[referee.dfa.alphabet.kinds[symbol.class] as usize]);
            }
        }
        for start in distinct(starts) {
            for symbol in &class.symbols {
                pieces.push(Piece {
                    scan: referee.after(Scan::Begun(start), symbol),
                    place: plan.begin(number),
                    prefix: root.after(number),
                    usual: Label(plan.others[usize::from(number)]),
                });
            }
        }
    }
    pieces
}

fn action(plan: &Plan<'_>, label: Label) -> Result<Action, Flaw> {
    if let Some(choice) = label.choice() {
        require(2 * choice + 1 < plan.choices.len(), "each choice has its action")?;
        let action = Action(u16_at(plan.choices, choice) as u32);
        require(action.choices().is_some(), "the action of a choice leaves one")?;
        return Ok(action);
    }
    require(label == Label::UNKNOWN || label.action().is_some(), "a piece has a label that can be given")?;
    Ok(label.action().unwrap_or(Action::DECLINE))
}
