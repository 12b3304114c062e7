//! Writing in place: one check for room, then stores of fixed sizes.

use super::Writer;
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
    /// Whether `room` needs no call. A kernel that asks first, and otherwise leaves by a jump, has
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
        // SAFETY: the caller's promise.
        unsafe {
            debug_assert!(
                core::str::from_utf8(core::slice::from_raw_parts(self.bytes, len)).is_ok()
            );
            *self.cursor = self.bytes.add(len);
        }
    }
}
