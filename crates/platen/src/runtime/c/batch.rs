//! A destination that gathers small pieces of text, and hands them on when it is full.

use core::mem::MaybeUninit;
use core::slice;

use platen_syntax::Fault;

use crate::writer::{Sink, copy};
use crate::{Error, Result};

/// Where a batch sends its text.
pub trait Spill {
    /// Takes the next piece, and says whether the call may go on.
    fn take(&self, text: &[u8]) -> bool;
}

/// A text that fits is held whole, so its caller can learn that a call is sound before any of it
/// shows. The invariant: the first `len` bytes are set.
pub struct Batch<'a> {
    bytes: &'a mut [MaybeUninit<u8>],
    len: usize,
    spill: &'a dyn Spill,
}

impl<'a> Batch<'a> {
    /// `spill` gets the text in order, but for what is [`held`](Self::held) at the end.
    #[inline(always)]
    pub fn new(bytes: &'a mut [MaybeUninit<u8>], spill: &'a dyn Spill) -> Self {
        Self { bytes, len: 0, spill }
    }

    /// The end of the text, which has not been spilled.
    #[inline(always)]
    pub fn held(&self) -> &[u8] {
        // SAFETY: the invariant.
        unsafe { slice::from_raw_parts(self.bytes.as_ptr().cast(), self.len) }
    }

    /// Appends `text`, and says whether the call may go on.
    #[inline(never)]
    pub fn push(&mut self, text: &[u8]) -> bool {
        if text.len() > self.spare().len() {
            // SAFETY: the invariant.
            let held = unsafe { slice::from_raw_parts(self.bytes.as_ptr().cast(), self.len) };
            self.len = 0;
            if !(held.is_empty() || self.spill.take(held)) {
                return false;
            }
            if text.len() > self.bytes.len() {
                return self.spill.take(text);
            }
        }
        // SAFETY: the spare bytes are enough for `text`, and uniquely borrowed.
        unsafe { copy(text, self.spare().as_mut_ptr().cast()) };
        self.len += text.len();
        true
    }
}

impl Sink for Batch<'_> {
    #[inline]
    fn take(&mut self, text: &str) -> Result {
        self.take_invalid("", text.as_bytes())
    }

    #[inline]
    fn take_invalid(&mut self, text: &str, bytes: &[u8]) -> Result {
        let mut push = |text: &[u8]| text.is_empty() || self.push(text);
        match push(text.as_bytes()) && push(bytes) {
            true => Ok(()),
            false => Err(Error::new(Fault::DestinationFailed)),
        }
    }

    #[inline(always)]
    fn spare(&mut self) -> &mut [MaybeUninit<u8>] {
        self.bytes.get_mut(self.len..).unwrap_or_default()
    }

    #[inline(always)]
    unsafe fn commit(&mut self, len: usize) {
        self.len += len;
    }
}
