//! Finds the rules that have a match which no shortcut takes, each with a shortest such match and the cause.
//!
//! A breadth-first search walks the automaton beside the direct code. Where a match has left that code, or is a
//! word, the pieces are asked about its text. The cost is a step for each class in each pair that is reached.

use std::collections::{BTreeMap, BTreeSet};

use lexgen_engine::{
    Action,
    shortcuts::{Folding, Judge, Keywords, Pieces},
};

use super::keywords::ODD_CASES;
use crate::{
    dfa::StateId,
    lexer::{
        Automaton,
        shortcuts::{
            Shortcuts, Step,
            byte_set::ByteSet,
            keywords,
            view::{Target, View},
        },
    },
};

/// Why the tables must take a match.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Cause {
    /// Its first step depends on the character before it.
    LooksBehind,
    /// It passes a state for which the direct code has no room.
    TooManyStates,
    /// It begins as a name or a keyword does, and has a byte that is not taken as part of a word.
    LeavesWord,
    /// It is a word that is longer than a key.
    LongKeyword,
    /// It is a word whose key is that of its other spellings, which are other tokens.
    OneSpelling,
    /// It has a non-ASCII character in a place where the rules tell such characters apart.
    NotAscii,
}

/// A match that the tables take.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Miss {
    /// Why they do.
    pub cause: Cause,
    /// The index of its rule.
    pub rule: usize,
    /// Its text.
    pub example: Vec<u8>,
    /// The symbol of it that the direct code could not take, unless it is a whole word.
    pub culprit: Option<Vec<u8>>,
}

/// One miss for each rule and cause, in the order of the causes. `actions` has the action of each rule, and those
/// below `plain` only name a variant.
pub fn misses(automaton: &Automaton, actions: &[Action], plain: usize) -> Vec<Miss> {
    let mut found = BTreeMap::new();
    for mode in 0..automaton.set.mode_count() {
        let shortcuts = Shortcuts::new(automaton, actions, mode);
        let pieces = Pieces::read(&shortcuts.plan);
        let search = Search {
            automaton,
            view: View::new(automaton, actions, mode),
            shortcuts: &shortcuts,
            judge: pieces.map(Judge::new),
            word: pieces.map_or(ByteSet::NONE, |pieces| ByteSet::of_stored(pieces.word)),
            cuts: pieces.filter(|_| shortcuts.scans_by_pieces(plain)).map_or(Vec::new(), cuts),
        };
        for miss in search.run() {
            found.entry((miss.cause, miss.rule)).or_insert(miss);
        }
    }
    found.into_values().collect()
}

/// A kind of piece.
#[derive(Clone, Copy)]
struct Cut {
    first: ByteSet,
    rest: ByteSet,
}

/// The first that has a piece's first byte is its kind.
fn cuts(pieces: Pieces<'_>) -> Vec<Cut> {
    let runs = [(pieces.word, pieces.word), (pieces.sign, pieces.sign), (pieces.lead, pieces.tail)];
    let mut cuts = runs
        .map(|(first, rest)| Cut { first: ByteSet::of_stored(first), rest: ByteSet::of_stored(rest) })
        .to_vec();
    cuts.push(Cut { first: ByteSet::ALL, rest: ByteSet::NONE });
    cuts
}

/// Where the direct code is.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Place {
    Node(usize),
    /// With the node that letters after the word lead to, if any do.
    InWord(Option<usize>),
    Finished,
    Declined(Cause),
}

/// A symbol that stands for its class, or for the class's non-ASCII characters.
struct Symbol {
    class: usize,
    text: Vec<u8>,
}

/// A pair that the search has reached.
struct Reached {
    state: StateId,
    place: Place,
    /// The indices of the pair before it and of the symbol between them, unless it is a start.
    from: Option<(usize, usize)>,
}

struct Search<'s> {
    automaton: &'s Automaton,
    view: View<'s>,
    shortcuts: &'s Shortcuts,
    judge: Option<Judge<'s>>,
    word: ByteSet,
    /// The kinds of piece, if a scan begins with them.
    cuts: Vec<Cut>,
}

impl Search<'_> {
    fn run(&self) -> Vec<Miss> {
        let symbols = self.symbols();
        let starts = self.view.starts.iter().flatten();
        let mut reached: Vec<Reached> =
            starts.map(|&state| Reached { state, place: Place::Node(0), from: None }).collect();
        let mut seen = BTreeSet::new();
        let mut known = BTreeSet::new();
        let mut misses = Vec::new();
        let mut index = 0;
        while let Some(&Reached { state, place, .. }) = reached.get(index) {
            for choice in self.automaton.verdict(state) {
                let is_known =
                    matches!(place, Place::Declined(cause) if known.contains(&(cause, choice.rule)));
                if is_known || matches!(place, Place::Node(_) | Place::Finished) {
                    continue;
                }
                let example = text_to(index, &reached, &symbols);
                if let Some(cause) = self.cause(&example, state, place)
                    && known.insert((cause, choice.rule))
                {
                    let culprit = culprit(index, &reached).map(|symbol| symbols[symbol].text.clone());
                    misses.push(Miss { cause, rule: choice.rule.0, example, culprit });
                }
            }
            for (number, symbol) in symbols.iter().enumerate() {
                let Some(next) = self.view.dfa.step(state, symbol.class) else { continue };
                let place = self.after(state, place, symbol);
                if seen.insert((next, place)) {
                    reached.push(Reached { state: next, place, from: Some((index, number)) });
                }
            }
            index += 1;
        }
        misses
    }

    fn symbols(&self) -> Vec<Symbol> {
        let alphabet = &self.view.dfa.alphabet;
        let mut symbols: Vec<Symbol> =
            (0..alphabet.len()).map(|class| Symbol { class, text: alphabet.spell(&[class]) }).collect();
        if self.automaton.set.bytes {
            return symbols;
        }
        let mut has_wide: Vec<bool> = symbols.iter().map(|symbol| !symbol.text.is_ascii()).collect();
        for (first, class) in alphabet.intervals('¡'.into(), char::MAX.into()) {
            if let Some(character) = char::from_u32(first)
                && !std::mem::replace(&mut has_wide[class], true)
            {
                symbols.push(Symbol { class, text: character.to_string().into() });
            }
        }
        // A keyword that ignores case matches these too, and no input has them.
        let odd = ODD_CASES.map(|c| c.to_string().into_bytes());
        symbols.retain(|symbol| !odd.contains(&symbol.text));
        symbols
    }

    /// Where the code goes on a symbol on which `state` has a move.
    fn after(&self, state: StateId, place: Place, symbol: &Symbol) -> Place {
        let byte = symbol.text[0];
        let node = match place {
            Place::Node(node) => node,
            Place::InWord(_) if self.word.has(byte) => return place,
            Place::InWord(Some(next)) if self.is_letter(0, symbol) => return Place::Node(next),
            Place::InWord(_) if self.view.is_wide(byte) => return Place::Declined(Cause::NotAscii),
            Place::InWord(_) => return Place::Declined(Cause::LeavesWord),
            Place::Finished | Place::Declined(_) => return place,
        };
        let arms = &self.shortcuts.direct.nodes[node].arms;
        let Some(arm) = arms.iter().find(|arm| arm.bytes.has(byte)) else { return place };
        match arm.step {
            Step::Byte(next) | Step::Char(next) => Place::Node(next),
            Step::Letters(next) if self.is_letter(node, symbol) => Place::Node(next),
            Step::Letters(_) => Place::Declined(Cause::NotAscii),
            Step::Word => Place::InWord(None),
            Step::WordOrLetters(next) => Place::InWord(Some(next)),
            Step::Last(_) | Step::LastChar(_) => Place::Finished,
            Step::Stop(_) | Step::Back(..) => Place::Declined(match self.view.step(state, byte) {
                Target::Unknown => Cause::NotAscii,
                _ if node == 0 && self.view.first(byte) == Target::Unknown => Cause::LooksBehind,
                _ if node == 0 && self.view.may_be_mark(byte) => Cause::NotAscii,
                _ => Cause::TooManyStates,
            }),
        }
    }

    fn is_letter(&self, node: usize, symbol: &Symbol) -> bool {
        let is_alike = |&letter: &char| self.view.dfa.alphabet.class_of(letter.into()) == symbol.class;
        !symbol.text.is_ascii() && self.shortcuts.direct.nodes[node].letters.iter().any(is_alike)
    }

    /// Why the tables take `text`, which ends in `state`, unless the pieces do.
    fn cause(&self, text: &[u8], state: StateId, place: Place) -> Option<Cause> {
        if let Place::Declined(cause) = place {
            let cut = self.cuts.iter().find(|cut| cut.first.has(text[0]));
            return if cut.is_some_and(|cut| self.is_named(text, cut.rest)) { None } else { Some(cause) };
        }
        // A name is missed only where it happens to begin as a missed keyword does.
        let is_name = self.judge.as_ref()?.entry_of_first(text[0]) & 0xFFFF == self.view.action(state).0;
        if is_name || self.is_named(text, self.word) {
            return None;
        }
        Some(if text.len() > Keywords::KEY_BYTES { Cause::LongKeyword } else { Cause::OneSpelling })
    }

    /// Whether `text` is one piece that goes on with bytes of `rest`, and is a token before some other byte.
    fn is_named(&self, text: &[u8], rest: ByteSet) -> bool {
        let Some(judge) = &self.judge else { return false };
        let entry = judge.entry(text[0], keywords::key(text, Folding::default()), text.len() - 1);
        let is_token_before = |next: u8| judge.action(judge.verdict(entry, next)).is_some();
        text[1..].iter().all(|&byte| rest.has(byte)) && rest.complement().bytes().any(is_token_before)
    }
}

/// The first symbol on the way to a pair at which the code had declined.
fn culprit(mut index: usize, reached: &[Reached]) -> Option<usize> {
    let mut first = None;
    while let Reached { place: Place::Declined(_), from: Some((before, symbol)), .. } = reached[index] {
        first = Some(symbol);
        index = before;
    }
    first
}

fn text_to(mut index: usize, reached: &[Reached], symbols: &[Symbol]) -> Vec<u8> {
    let mut backwards = Vec::new();
    while let Some((before, symbol)) = reached[index].from {
        backwards.push(&symbols[symbol].text[..]);
        index = before;
    }
    backwards.reverse();
    backwards.concat()
}
