//! Checks a plan for pieces, in its stored form and through the engine's own look-ups.
//!
//! A piece's entry depends on its first byte and its key. So the plan's states are the beginnings of the keys
//! in its hash table, as a trie. The walk takes each with all the scans that its spellings lead to. A piece that
//! leaves the trie has its first byte's entry however it goes on, and is walked to every state that it can reach.
//! At each pair, every byte that can come next either declines or must end the automaton's token too.

use std::collections::{BTreeMap, BTreeSet};

use lexgen_engine::{
    Action,
    shortcuts::{Judge, Keywords, Pieces},
};

use super::{
    Flaw, Referee, blanks,
    cuts::Cuts,
    referee::{Scan, Symbol, distinct},
};
use crate::lexer::shortcuts::ByteSet;

/// A small automaton can have many keywords, as `[ab]{8}` does, so the limit grows with the hash table.
const STEPS_FOR_A_SLOT: usize = 1000;

/// A plan that the engine ignores, as it does an empty one, is right.
///
/// # Errors
/// The first flaw found.
pub fn pieces(referee: &mut Referee<'_>, plan: &[u8]) -> Result<(), Flaw> {
    let Some(pieces) = Pieces::read(plan) else { return Ok(()) };
    let cuts = Cuts::new(&pieces, referee.reads_text())?;
    let slots = pieces.keywords.unwrap_or_default().keys.as_chunks().0;
    let keys: Vec<u64> = slots.iter().map(|&key| u64::from_le_bytes(key)).collect();
    let begun = referee.begin(STEPS_FOR_A_SLOT * keys.len());
    blanks::check(referee, cuts.blank)?;
    let judge = Judge::new(pieces);
    let mut walk = Walk { referee, followers: followers(&judge), judge, begun, settled: BTreeSet::new() };
    walk.narrow_pieces(&cuts, &keys)?;
    walk.wide_pieces(pieces.whole_chars, &keys)
}

/// Bytes that give every piece the same verdict when they come after it.
struct Followers {
    sample: u8,
    bytes: ByteSet,
}

fn followers(judge: &Judge<'_>) -> Vec<Followers> {
    let mut alike: BTreeMap<u32, Followers> = BTreeMap::new();
    for byte in 0..=255 {
        let fresh = Followers { sample: byte, bytes: ByteSet::NONE };
        alike.entry(judge.verdict(u32::MAX, byte)).or_insert(fresh).bytes.insert(byte);
    }
    alike.into_values().collect()
}

/// All that the plan takes from the first byte of a piece.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Opening {
    entry: u32,
    fold: u64,
    /// The first byte of the key.
    folded: u8,
    /// The bytes that go on the piece.
    inside: ByteSet,
}

/// The pieces of one opening.
struct Family {
    opening: Opening,
    /// One of their first bytes.
    first: u8,
    /// Each byte that goes on them, with its symbol.
    letters: Vec<(u8, Symbol)>,
}

/// A node of the trie.
struct Prefix<'k> {
    /// Its bytes, folded, as a little-endian number.
    front: u64,
    length: usize,
    /// The keys that begin with it, in the order of a dictionary.
    keys: &'k [u64],
    /// Where its spellings lead.
    scans: Vec<Scan>,
}

struct Walk<'w, 'a> {
    referee: &'w mut Referee<'a>,
    judge: Judge<'w>,
    followers: Vec<Followers>,
    begun: Vec<Scan>,
    /// What [`settle`](Self::settle) has covered: an entry, the bytes inside, and a scan.
    settled: BTreeSet<(u32, ByteSet, Scan)>,
}

/// The byte of a key at this index, without the sign of a longer word.
fn byte_of(key: u64, index: usize) -> u8 {
    ((key & !Keywords::LONGER) >> (8 * index)) as u8
}

impl Walk<'_, '_> {
    /// The pieces that begin with a symbol of one byte.
    fn narrow_pieces(&mut self, cuts: &Cuts, keys: &[u64]) -> Result<(), Flaw> {
        let mut keys = keys.to_vec();
        keys.dedup();
        keys.sort_unstable_by_key(|&key| (key & !Keywords::LONGER).swap_bytes());
        let mut openings: BTreeMap<Opening, Vec<u8>> = BTreeMap::new();
        for first in (0..=255).take(self.referee.narrow.len()) {
            let entry = self.judge.entry_of_first(first);
            let fold = self.judge.fold(first);
            for inside in cuts.insides(first) {
                openings
                    .entry(Opening { entry, fold, folded: first & fold as u8, inside })
                    .or_default()
                    .push(first);
            }
        }
        for (opening, firsts) in openings {
            let narrow = &self.referee.narrow;
            let mut scans = Vec::new();
            for &first in &firsts {
                scans.extend(self.first_scans(&narrow[usize::from(first)]));
            }
            let mut letters = Vec::new();
            if opening.inside != ByteSet::NONE {
                letters.extend(opening.inside.bytes().map(|byte| (byte, narrow[usize::from(byte)])));
            }
            let from = keys.partition_point(|&key| byte_of(key, 0) < opening.folded);
            let to = keys.partition_point(|&key| byte_of(key, 0) <= opening.folded);
            let prefix = Prefix { front: opening.folded.into(), length: 1, keys: &keys[from..to], scans };
            self.descend(&Family { opening, first: firsts[0], letters }, prefix)?;
        }
        Ok(())
    }

    fn first_scans(&self, symbol: &Symbol) -> impl Iterator<Item = Scan> {
        self.begun.iter().map(|&scan| self.referee.after(scan, symbol))
    }

    /// The pieces that begin with `prefix`. It recurses once for each byte of a key.
    fn descend(&mut self, family: &Family, prefix: Prefix<'_>) -> Result<(), Flaw> {
        let Family { opening, first, ref letters } = *family;
        let Prefix { front, length, keys, scans } = prefix;
        let scans = distinct(scans);
        let entry = self.judge.entry(first, front, length - 1);
        for &scan in &scans {
            self.judge_piece(entry, scan, opening.inside.complement())?;
        }
        self.referee.spend(scans.len() * letters.len())?;

        // Past a key's length, all the pieces have one key.
        let is_full = length == Keywords::KEY_BYTES;
        let mut children: Vec<Prefix<'_>> = Vec::new();
        let mut child_of = [None; 256];
        if !is_full {
            for keys in keys.chunk_by(|&a, &b| byte_of(a, length) == byte_of(b, length)) {
                let byte = byte_of(keys[0], length);
                child_of[usize::from(byte)] = Some(children.len() as u8);
                let front = front | u64::from(byte) << (8 * length);
                children.push(Prefix { front, length: length + 1, keys, scans: Vec::new() });
            }
        }
        let kept = if is_full { 0 } else { (opening.fold >> (8 * length)) as u8 };
        let mut strays = Vec::new();
        for &scan in &scans {
            for (byte, symbol) in letters {
                let next = self.referee.after(scan, symbol);
                match child_of[usize::from(byte & kept)] {
                    Some(child) => children[usize::from(child)].scans.push(next),
                    None => strays.push(next),
                }
            }
        }
        let entry = if is_full { self.judge.entry(first, front, length) } else { opening.entry };
        self.settle(family, entry, distinct(strays))?;
        for child in children {
            if !child.scans.is_empty() {
                self.descend(family, child)?;
            }
        }
        Ok(())
    }

    /// The pieces that have come to one of these scans, and keep `entry` however they go on.
    fn settle(&mut self, family: &Family, entry: u32, mut stack: Vec<Scan>) -> Result<(), Flaw> {
        let inside = family.opening.inside;
        if self.answers(entry).is_empty() {
            return Ok(());
        }
        while let Some(scan) = stack.pop() {
            if self.settled.insert((entry, inside, scan)) {
                self.judge_piece(entry, scan, inside.complement())?;
                self.referee.spend(family.letters.len())?;
                let next = family.letters.iter().map(|(_, symbol)| self.referee.after(scan, symbol));
                stack.extend(distinct(next.collect()));
            }
        }
        Ok(())
    }

    /// The pieces that begin with the first byte of a longer character. Any key that begins so may be theirs.
    fn wide_pieces(&mut self, whole_chars: bool, keys: &[u64]) -> Result<(), Flaw> {
        let mut entries: BTreeMap<u32, ByteSet> = BTreeMap::new();
        for first in 0xC2..=0xF4 {
            entries.entry(self.judge.entry_of_first(first)).or_default().insert(first);
        }
        for (slot, &key) in keys.iter().enumerate() {
            if (0xC2..=0xF4).contains(&(key as u8)) {
                entries.entry(self.judge.entry_of_slot(slot)).or_default().insert(key as u8);
            }
        }
        for (entry, firsts) in entries {
            self.referee.spend(self.referee.symbols.len())?;
            let mut scans = Vec::new();
            for symbol in
                self.referee.symbols.iter().filter(|symbol| symbol.is_wide && symbol.firsts.meets(firsts))
            {
                scans.extend(self.first_scans(symbol));
            }
            for scan in distinct(scans) {
                // Unless characters are kept whole, the piece ends inside this one.
                self.judge_piece(entry, if whole_chars { scan } else { Scan::Lost }, ByteSet::ALL)?;
            }
        }
        Ok(())
    }

    /// Checks a piece before each of the bytes that can come `next`.
    fn judge_piece(&mut self, entry: u32, scan: Scan, next: ByteSet) -> Result<(), Flaw> {
        self.referee.spend(self.followers.len())?;
        for (action, before) in self.answers(entry) {
            // From a piece, that is no way to decline.
            if action == Action::DECLINE {
                return Err(Flaw::Wrong(action));
            }
            self.referee.ends_before(scan, before.intersection(next), action)?;
        }
        Ok(())
    }

    /// Each action that a piece with this entry can have, with the bytes before which it has it.
    fn answers(&self, entry: u32) -> Vec<(Action, ByteSet)> {
        let mut answers: Vec<(Action, ByteSet)> = Vec::new();
        for followers in &self.followers {
            let Some(action) = self.judge.action(self.judge.verdict(entry, followers.sample)) else {
                continue;
            };
            match answers.last_mut() {
                Some((known, bytes)) if known.0 == action.0 => *bytes = bytes.union(followers.bytes),
                _ => answers.push((action, followers.bytes)),
            }
        }
        answers
    }
}
