//! The rows that the destination does not have yet.

use core::mem::MaybeUninit;

use platen_syntax::Fault;

#[cfg(feature = "alloc")]
use super::bytes::Bytes;
use super::drain::Drain;
use crate::buffer::InlineString;
use crate::writer::{STAGE, Sink};
use crate::{Error, Result};

/// What a stream gets at a time.
#[cfg(feature = "alloc")]
const BLOCK: usize = 64 * 1024;

/// What a buffer gets at a time, so that the text is still in the cache.
#[cfg(feature = "alloc")]
const MEMORY_BLOCK: usize = 2 * INLINE;

const INLINE: usize = 2 * STAGE;

/// Whole rows, and then the start of one that is being written.
pub(super) struct Pending<D> {
    drain: D,
    /// How many of the bytes are whole rows.
    whole: usize,
    /// Set while the destination writes, and for good once it has failed or panicked.
    is_closed: bool,
    /// The text, once it has outgrown `inline`.
    #[cfg(feature = "alloc")]
    heap: Bytes,
    inline: InlineString<INLINE>,
}

impl<D: Drain> Pending<D> {
    #[inline(always)]
    pub(super) fn new(drain: D) -> Self {
        Self {
            drain,
            whole: 0,
            is_closed: false,
            #[cfg(feature = "alloc")]
            heap: Bytes::default(),
            inline: InlineString::new(),
        }
    }

    #[inline]
    pub(super) fn is_closed(&self) -> bool {
        self.is_closed
    }

    /// Counts all the text as whole rows, and sends them if they are due.
    #[inline]
    pub(super) fn end_rows(&mut self) -> Result {
        #[cfg(feature = "alloc")]
        if self.heap.is_allocated() {
            self.whole = self.heap.len();
            let block = if self.drain.is_memory() { MEMORY_BLOCK } else { BLOCK };
            return if self.whole >= block { self.send() } else { Ok(()) };
        }
        self.whole = self.inline.len();
        let has_heap = cfg!(feature = "alloc") && !self.drain.is_memory();
        if self.whole > INLINE / 2 && !has_heap { self.send() } else { Ok(()) }
    }

    /// Has `write` append whole rows.
    #[cfg(feature = "alloc")]
    pub(super) fn append(&mut self, write: impl FnOnce(&mut Bytes) -> Result) -> Result {
        let is_memory = self.drain.is_memory();
        let heap = self.heap();
        if !is_memory {
            // A block, and the batch that takes it past its size.
            heap.reserve((BLOCK + BLOCK / 2).saturating_sub(heap.len()));
        }
        write(heap)?;
        self.end_rows()
    }

    /// Sends the whole rows, and takes no more.
    #[inline]
    pub(super) fn finish(&mut self) -> Result {
        let sent = if self.is_closed { Ok(()) } else { self.send() };
        self.is_closed = true;
        sent
    }

    /// Sends the whole rows, and drops any part of a row.
    fn send(&mut self) -> Result {
        if self.is_closed {
            return Err(Error::new(Fault::DestinationFailed));
        }
        let whole = core::mem::take(&mut self.whole);
        if whole == 0 {
            return Ok(());
        }
        self.is_closed = true;
        #[cfg(feature = "alloc")]
        if self.heap.is_allocated() {
            self.heap.truncate(whole);
            match self.heap.text() {
                Ok(text) => self.drain.send(text)?,
                Err(bytes) => self.drain.send_bytes(bytes)?,
            }
            self.heap.truncate(0);
            self.is_closed = false;
            return Ok(());
        }
        self.drain.send(self.inline.get(..whole).unwrap_or_default())?;
        self.inline.clear();
        self.is_closed = false;
        Ok(())
    }

    /// Moves the text to the heap.
    #[cfg(feature = "alloc")]
    fn heap(&mut self) -> &mut Bytes {
        if !self.heap.is_allocated() {
            self.heap.reserve(4 * INLINE);
            self.heap.push::<false>(&self.inline);
        }
        &mut self.heap
    }
}

#[cfg(feature = "alloc")]
impl<D: Drain> Sink for Pending<D> {
    #[inline]
    fn take(&mut self, text: &str) -> Result {
        let is_inline = !self.heap.is_allocated() && self.inline.try_push(text);
        if is_inline { Ok(()) } else { self.heap().take(text) }
    }

    fn take_invalid(&mut self, text: &str, invalid: &[u8]) -> Result {
        self.heap().take_invalid(text, invalid)
    }

    #[inline]
    fn spare(&mut self) -> &mut [MaybeUninit<u8>] {
        if self.heap.is_allocated() { self.heap.spare() } else { self.inline.spare() }
    }

    #[inline]
    unsafe fn commit(&mut self, len: usize) {
        // SAFETY: the caller's promise, which is of the same buffer as `spare` chose.
        unsafe {
            if self.heap.is_allocated() { self.heap.commit(len) } else { self.inline.commit(len) }
        }
    }
}

#[cfg(not(feature = "alloc"))]
impl<D: Drain> Sink for Pending<D> {
    /// With no heap, a row of more than half the buffer may have to go in parts.
    fn take(&mut self, text: &str) -> Result {
        if !self.inline.try_push(text) {
            self.whole = self.inline.len();
            self.send()?;
            self.is_closed = true;
            self.drain.send(text)?;
            self.is_closed = false;
        }
        Ok(())
    }

    #[inline]
    fn spare(&mut self) -> &mut [MaybeUninit<u8>] {
        self.inline.spare()
    }

    #[inline]
    unsafe fn commit(&mut self, len: usize) {
        // SAFETY: the caller's promise.
        unsafe { self.inline.commit(len) }
    }
}
