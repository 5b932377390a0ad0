//! Readers that cut their input and fail.

use std::io::{self, ErrorKind, Read};

/// Gives its bytes in seeded random pieces.
#[derive(Clone)]
pub(crate) struct Cut<'b> {
    bytes: &'b [u8],
    most: usize,
    blocks: bool,
    rng: fastrand::Rng,
}

impl<'b> Cut<'b> {
    pub(crate) fn new(bytes: &'b [u8], most: usize) -> Self {
        Self { bytes, most, blocks: false, rng: fastrand::Rng::with_seed(bytes.len() as u64) }
    }

    /// One that fails for a while, in one way or another, before about every second piece.
    pub(crate) fn blocking(bytes: &'b [u8], most: usize) -> Self {
        Self { blocks: true, ..Self::new(bytes, most) }
    }
}

impl Read for Cut<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.blocks && self.rng.bool() {
            let kinds = [ErrorKind::WouldBlock, ErrorKind::TimedOut, ErrorKind::Interrupted];
            return Err(self.rng.choice(kinds).unwrap().into());
        }
        let count = self.rng.usize(1..=self.most).min(buffer.len());
        self.bytes.read(&mut buffer[..count])
    }
}

/// Plays a script, and must not be read past its end.
pub(crate) struct Script(pub(crate) Vec<Result<&'static [u8], ErrorKind>>);

impl Read for Script {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.remove(0)?.read(buffer)
    }
}
