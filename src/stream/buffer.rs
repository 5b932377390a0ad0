//! The part of a stream that is in memory.

use std::{
    io::{self, ErrorKind, Read},
    vec,
    vec::Vec,
};

use crate::derived::text::Text;

const READ_SIZE: usize = 64 << 10;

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
