//! Writing in place: one check for room, then stores of fixed sizes.

use super::{Ascii, COMPACT, Writer};
use crate::Result;

/// The most that one [`Reservation`] holds.
pub(crate) const MAX_ROOM: usize = 128;

/// The next bytes of a writer. What is written past the committed length is lost.
///
/// Its size is always a constant, so the optimiser drops the checks against it.
pub(crate) struct Reservation<'w> {
    bytes: *mut u8,
    size: usize,
    cursor: &'w mut *mut u8,
}

impl Writer<'_> {
    /// Whether `reserve` needs no call. A kernel that asks first, and otherwise leaves by a jump, has
    /// no registers to save.
    #[inline(always)]
    pub(crate) fn has_room(&self, size: usize) -> bool {
        self.spare() >= size
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn reserve(&mut self, size: usize) -> Result<Reservation<'_>> {
        assert!(size <= MAX_ROOM);
        if self.spare() < size {
            self.make_room()?;
        }
        Ok(Reservation { bytes: self.cursor, size, cursor: &mut self.cursor })
    }

    /// Reserves `size` bytes, to be filled with ASCII.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn builder(&mut self, size: usize) -> Result<Builder<'_>> {
        Ok(Builder { room: self.reserve(size)?, len: 0 })
    }

    /// Writes the first `len` of `ascii` with one store. It makes no call even without optimisation.
    #[inline(always)]
    pub(crate) fn write_ascii<const N: usize>(&mut self, ascii: Ascii<N>, len: usize) -> Result {
        /// The caller leaves by a jump, and so has no registers to save.
        #[cold]
        #[inline(never)]
        fn after_room<const N: usize>(out: &mut Writer<'_>, ascii: Ascii<N>, len: usize) -> Result {
            out.make_room()?;
            out.write_ascii(ascii, len)
        }

        assert!(len <= N && N <= MAX_ROOM);
        if COMPACT {
            return self.write_str(ascii.as_ascii_str().split(len).0.as_str());
        }
        if self.spare() < N {
            return after_room(self, ascii, len);
        }
        // SAFETY: `N` bytes are spare. The cursor moves over no more than those, which are ASCII.
        unsafe {
            *(self.cursor as *mut [u8; N]) = ascii.bytes();
            self.cursor = self.cursor.add(len);
        }
        Ok(())
    }
}

impl Reservation<'_> {
    /// Stores `bytes` at `at`. Panics if they do not fit.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn put<const K: usize>(&mut self, at: usize, bytes: [u8; K]) {
        assert!(K <= self.size && at <= self.size - K);
        // SAFETY: `at + K` is within the room.
        unsafe { self.bytes.add(at).cast::<[u8; K]>().write(bytes) }
    }

    /// Makes the first `len` bytes part of the output.
    ///
    /// # Safety
    ///
    /// `len` is at most the size, and those bytes have been written and are UTF-8.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) unsafe fn commit(self, len: usize) {
        debug_assert!(len <= self.size);
        *self.cursor = self.bytes.wrapping_add(len);
    }
}

/// Builds ASCII in a [`Reservation`], safely: its first `len` bytes are always stored and ASCII.
///
/// A store may run past what is kept of it, so that a number of any length takes the same stores.
/// The methods panic if a length is out of range, which the optimiser can mostly rule out.
pub(crate) struct Builder<'w> {
    room: Reservation<'w>,
    len: usize,
}

impl Builder<'_> {
    #[inline(always)]
    pub(crate) fn len(&self) -> usize {
        self.len
    }

    #[inline(always)]
    pub(crate) fn push<const N: usize>(&mut self, ascii: Ascii<N>) {
        self.push_first(ascii, N);
    }

    /// Stores all of `ascii`, and keeps the first `len` bytes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn push_first<const N: usize>(&mut self, ascii: Ascii<N>, len: usize) {
        assert!(len <= N);
        self.room.put(self.len, ascii.bytes());
        self.len += len;
    }

    /// Stores `ascii` at `at`, and leaves the length as it is.
    #[inline(always)]
    pub(crate) fn overwrite<const N: usize>(&mut self, at: usize, ascii: Ascii<N>) {
        self.room.put(at, ascii.bytes());
    }

    /// Keeps only the first `len` bytes.
    #[inline(always)]
    pub(crate) fn truncate(&mut self, len: usize) {
        assert!(len <= self.len);
        self.len = len;
    }

    /// Drops the last `count` bytes.
    #[inline(always)]
    pub(crate) fn discard(&mut self, count: usize) {
        assert!(count <= self.len);
        self.len -= count;
    }

    /// Makes the text part of the output.
    #[inline(always)]
    pub(crate) fn finish(self) {
        // SAFETY: only `push_first` raises the length, and by no more than it has just stored
        // there, within the reservation. Every store is of an `Ascii`.
        unsafe { self.room.commit(self.len) }
    }
}
