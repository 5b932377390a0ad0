//! The plan for lexing one mode in blocks, and its stored form.
//!
//! It sorts the bytes into at most 128 *classes*, and all else goes by those. Class 0 is the bytes outside ASCII.

use super::label::Label;
use crate::packed::Reader;

/// The first byte of a plan in this format. Give a changed format a new number: stored lexers then lex without
/// blocks, and keep their tokens.
const FORMAT: u8 = 1;

/// The header is as long as a vector, so that each table is aligned.
const HEADER_BYTES: usize = 64;

/// A plan, placed so that each vector of its tables is one cache line.
#[repr(C, align(64))]
pub struct CacheLines<const LENGTH: usize>(pub [u8; LENGTH]);

/// One bit of a class's entry in [`Plan::roles`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum Role {
    /// It is dropped unseen between pieces.
    Blank = 1,
    /// No number begins after it.
    Word = 2,
    /// It begins a number, and goes on one.
    Digit = 4,
    /// After a number it makes the piece hard.
    Exit = 8,
    /// It takes the run of `Tail` after it, as a line break may take the indentation.
    Lead = 16,
    /// A byte of that run, which is then no blank.
    Tail = 32,
    /// It may stand between quotes.
    Quotable = 64,
    /// A digit with this role is a *zero*: a number that begins with it is hard if a digit follows. A byte that is
    /// no word byte is a *point*, and begins a fraction.
    Odd = 128,
}

/// A set of pairs of classes: those whose entries have a bit in common.
#[derive(Clone, Copy, Debug)]
pub struct Pairs<'p> {
    /// By the first of the two.
    pub left: &'p [u8],
    /// By the second.
    pub right: &'p [u8],
}

impl Pairs<'_> {
    /// Whether it has this pair.
    pub fn has(&self, left: u8, right: u8) -> bool {
        self.left[left as usize] & self.right[right as usize] != 0
    }
}

/// How numbers are cut.
#[derive(Clone, Copy, Debug, Default)]
pub struct Numbers {
    /// Whether they go on over every word byte, and not only over digits.
    pub are_words: bool,
    /// Whether any class is a zero.
    pub has_zero: bool,
    /// Whether any is a point.
    pub has_point: bool,
    /// The label of each piece that ends with a fraction, unless those are named as others are.
    pub fraction: Option<Label>,
}

/// A perfect hash table of the pieces of several bytes that have labels of their own. Its arrays have a byte for each
/// of 64, 128 or 256 slots.
///
/// A key is a length and `width` classes. The last class of a shorter piece is repeated, and a longer piece has the
/// length `width + 1`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Keys<'p> {
    /// It is 0 if there are no keys.
    pub width: usize,
    /// How many of those classes go into the hash.
    pub hashed: usize,
    /// For each of 128 buckets, how far its keys are moved.
    pub shifts: &'p [u8],
    /// A vacant slot has 0.
    pub lengths: &'p [u8],
    /// The label of the key in each slot.
    pub labels: &'p [u8],
    /// The first class of each key, then the second of each, and so on.
    pub columns: &'p [u8],
}

impl Keys<'_> {
    /// The most classes in a key.
    pub const MOST_WIDTH: usize = 16;

    /// The number of buckets.
    pub const BUCKETS: usize = 128;

    /// The bucket of a key, and its slot before that bucket's shift: Fletcher's two sums, over the hashed classes.
    pub fn hash(length: u8, hashed: &[u8]) -> (usize, usize) {
        let mut sum = length as usize;
        let mut sum_of_sums = 0;
        for &class in hashed {
            sum += class as usize;
            sum_of_sums += sum;
        }
        (sum % Self::BUCKETS, sum_of_sums)
    }
}

/// How to cut and name the input of one mode. Its tables by class all have 64 entries, or all 128.
#[derive(Clone, Copy, Debug)]
pub struct Plan<'p> {
    /// The class of each ASCII byte.
    pub classes: &'p [u8; 128],
    /// For each class, its [`Role`]s.
    pub roles: &'p [u8],
    /// The neighbours that belong to one piece.
    pub joins: Pairs<'p>,
    /// The neighbours that make a piece *hard*: its match is left to an ordinary scan.
    pub hard: Pairs<'p>,
    /// Up to two classes, each of which opens and closes a piece.
    pub quotes: &'p [u8],
    /// How numbers are cut.
    pub numbers: Numbers,
    /// Whether any class is a [`Role::Lead`].
    pub has_tails: bool,
    /// Whether skipped pieces are so common that they should be taken out of the queue.
    pub skips_often: bool,
    /// For each class, the label of a piece of that one byte.
    pub singles: &'p [u8],
    /// For each class, the label of a longer piece that begins with it and is no key.
    pub others: &'p [u8],
    /// The pieces with labels of their own.
    pub keys: Keys<'p>,
    /// 16 bits for each label that is a choice: its action.
    pub choices: &'p [u8],
}

impl<'p> Plan<'p> {
    /// The most classes of quotes.
    pub const MOST_QUOTES: usize = 2;

    /// A plan with no tables.
    pub const NONE: Self = Self {
        classes: &[0; 128],
        roles: &[],
        joins: Pairs { left: &[], right: &[] },
        hard: Pairs { left: &[], right: &[] },
        quotes: &[],
        numbers: Numbers { are_words: false, has_zero: false, has_point: false, fraction: None },
        has_tails: false,
        skips_often: false,
        singles: &[],
        others: &[],
        keys: Keys { width: 0, hashed: 0, shifts: &[], lengths: &[], labels: &[], columns: &[] },
        choices: &[],
    };

    /// Opens a plan, if it is in the format that this engine reads.
    pub const fn read(stored: &'p [u8]) -> Option<Self> {
        let Some((header, tables)) = stored.split_first_chunk::<HEADER_BYTES>() else { return None };
        let mut header = Reader(header);
        let [FORMAT, classes, slots, width, hashed] = *header.array() else { return None };
        let [are_words, zero, point, fraction, has_tails, skips_often, quotes, choices] = *header.array();
        let (classes, slots, width) = (64 * classes as usize, 64 * slots as usize, width as usize);
        let mut tables = Reader(tables);
        Some(Self {
            classes: tables.array(),
            roles: tables.bytes(classes),
            joins: Pairs { left: tables.bytes(classes), right: tables.bytes(classes) },
            hard: Pairs { left: tables.bytes(classes), right: tables.bytes(classes) },
            singles: tables.bytes(classes),
            others: tables.bytes(classes),
            keys: Keys {
                width,
                hashed: hashed as usize,
                shifts: tables.bytes(if width == 0 { 0 } else { Keys::BUCKETS }),
                lengths: tables.bytes(slots),
                labels: tables.bytes(slots),
                columns: tables.bytes(width * slots),
            },
            numbers: Numbers {
                are_words: are_words != 0,
                has_zero: zero != 0,
                has_point: point != 0,
                fraction: if fraction == Label::UNNAMED.0 { None } else { Some(Label(fraction)) },
            },
            has_tails: has_tails != 0,
            skips_often: skips_often != 0,
            quotes: header.bytes(quotes as usize),
            choices: header.bytes(choices as usize),
        })
    }

    /// Writes what [`read`](Self::read) opens.
    pub fn write(&self, stored: &mut impl Extend<u8>) {
        let Self { numbers, keys, joins, hard, .. } = self;
        let fields = [
            FORMAT,
            (self.roles.len() / 64) as u8,
            (keys.lengths.len() / 64) as u8,
            keys.width as u8,
            keys.hashed as u8,
            numbers.are_words.into(),
            numbers.has_zero.into(),
            numbers.has_point.into(),
            numbers.fraction.unwrap_or(Label::UNNAMED).0,
            self.has_tails.into(),
            self.skips_often.into(),
            self.quotes.len() as u8,
            self.choices.len() as u8,
        ];
        let padding = &[0; HEADER_BYTES][fields.len() + self.quotes.len() + self.choices.len()..];
        let header = [&fields, self.quotes, self.choices, padding];
        let cuts = [self.classes, self.roles, joins.left, joins.right, hard.left, hard.right];
        let names = [self.singles, self.others, keys.shifts, keys.lengths, keys.labels, keys.columns];
        for part in [&header[..], &cuts, &names].into_iter().flatten() {
            stored.extend(part.iter().copied());
        }
    }

    /// Whether `class` has this role.
    pub fn has(&self, class: u8, role: Role) -> bool {
        self.roles[class as usize] & role as u8 != 0
    }
}
