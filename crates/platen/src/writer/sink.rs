//! What a destination does for a writer.

use core::mem::MaybeUninit;

use platen_syntax::Fault;

use crate::{Error, Result};

/// The far end of a [`Writer`](super::Writer). Only `take` is needed; the rest is for speed.
pub(crate) trait Sink {
    /// Appends `text`, which may be empty.
    fn take(&mut self, text: &str) -> Result;

    /// Appends `text`, and then bytes that are not UTF-8. Only a call whose context takes bytes
    /// has any.
    fn take_invalid(&mut self, text: &str, invalid: &[u8]) -> Result {
        let _ = invalid;
        self.take(text)?;
        self.take("\u{fffd}")
    }

    /// Reserves room for at least `len` more bytes.
    #[inline]
    fn reserve(&mut self, len: usize) {
        let _ = len;
    }

    /// Lends the memory that follows the text so far, to be written in place.
    #[inline]
    fn spare(&mut self) -> &mut [MaybeUninit<u8>] {
        &mut []
    }

    /// Makes the first `len` bytes of the loan part of the text.
    ///
    /// # Safety
    ///
    /// The last call on the sink was `spare`, and the first `len` bytes of its slice are UTF-8.
    #[inline]
    unsafe fn commit(&mut self, len: usize) {
        let _ = len;
    }

    /// Whether `insert` works. A stream cannot go back.
    fn can_insert(&mut self) -> bool {
        false
    }

    /// Puts `fill`, `count` times, before the last `back` bytes of the text.
    fn insert(&mut self, back: usize, fill: char, count: usize) -> Result {
        let _ = (back, fill, count);
        Err(Error::new(Fault::DestinationFailed))
    }
}
