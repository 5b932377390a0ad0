//! The part of a stream that is in memory.

use std::{
    io::{self, ErrorKind, Read},
    string::String,
    vec,
    vec::Vec,
};

const READ_SIZE: usize = 64 << 10;

/// `str` or `[u8]`, with the means to collect it from reads.
pub trait Text: AsRef<[u8]> + crate::Source + 'static {
    /// Its growable form.
    type Owned: Default + core::ops::Deref<Target = Self>;

    /// Appends the whole symbols at the front of `bytes`. Gives how many bytes those are, and whether
    /// more input could make the rest valid.
    fn append(text: &mut Self::Owned, bytes: &[u8]) -> (usize, bool);

    /// Removes the first `count` bytes, which end at a boundary.
    fn remove(text: &mut Self::Owned, count: usize);
}

impl Text for [u8] {
    type Owned = Vec<u8>;

    fn append(text: &mut Vec<u8>, bytes: &[u8]) -> (usize, bool) {
        text.extend_from_slice(bytes);
        (bytes.len(), true)
    }

    fn remove(text: &mut Vec<u8>, count: usize) {
        text.drain(..count);
    }
}

impl Text for str {
    type Owned = String;

    fn append(text: &mut String, bytes: &[u8]) -> (usize, bool) {
        match core::str::from_utf8(bytes) {
            Ok(whole) => {
                text.push_str(whole);
                (bytes.len(), true)
            }
            Err(error) => (Self::append(text, &bytes[..error.valid_up_to()]).0, error.error_len().is_none()),
        }
    }

    fn remove(text: &mut String, count: usize) {
        text.drain(..count);
    }
}

/// What a read brought.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Supply {
    More,
    Ended,
    /// The text ends where the input stops being UTF-8.
    Invalid,
}

pub(super) struct Buffer<R, T: Text + ?Sized> {
    reader: R,
    pub(super) text: T::Owned,
    /// Where reads land. Its first `carried` bytes are the start of a character.
    landing: Vec<u8>,
    carried: usize,
}

impl<R: Read, T: Text + ?Sized> Buffer<R, T> {
    pub(super) fn new(reader: R) -> Self {
        Self { reader, text: Default::default(), landing: vec![0; READ_SIZE], carried: 0 }
    }

    /// Reads once, and at most `most` bytes unless a character needs finishing.
    pub(super) fn read(&mut self, most: usize) -> io::Result<Supply> {
        let room = &mut self.landing[self.carried..most.clamp(self.carried + 1, READ_SIZE)];
        let count = loop {
            match self.reader.read(room) {
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                result => break result?,
            }
        };
        if count == 0 {
            return Ok(if self.carried == 0 { Supply::Ended } else { Supply::Invalid });
        }
        let landed = self.carried + count;
        let (taken, may_go_on) = T::append(&mut self.text, &self.landing[..landed]);
        if !may_go_on {
            return Ok(Supply::Invalid);
        }
        self.landing.copy_within(taken..landed, 0);
        self.carried = landed - taken;
        Ok(Supply::More)
    }
}
