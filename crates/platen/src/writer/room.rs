//! Writing in place: one check for room, then stores of fixed sizes.

use core::mem::MaybeUninit;

use super::Writer;
use crate::Result;

/// The most that one [`Room`] holds.
pub(crate) const MAX_ROOM: usize = 128;

/// The next `N` bytes of a writer. What is written past the committed length is lost.
pub(crate) struct Room<'w, const N: usize> {
    bytes: *mut u8,
    cursor: &'w mut *mut u8,
}

impl Writer<'_> {
    /// Whether `room::<N>` needs no call. A kernel that asks first, and otherwise leaves by a jump,
    /// has no registers to save.
    #[inline(always)]
    pub(crate) fn has_room<const N: usize>(&self) -> bool {
        self.spare() >= N
    }

    #[inline(always)]
    pub(crate) fn room<const N: usize>(&mut self) -> Result<Room<'_, N>> {
        const { assert!(N <= MAX_ROOM) };
        if self.spare() < N {
            self.make_room()?;
        }
        Ok(Room { bytes: self.cursor, cursor: &mut self.cursor })
    }
}

impl<const N: usize> Room<'_, N> {
    #[inline(always)]
    pub(crate) fn bytes(&mut self) -> &mut [MaybeUninit<u8>; N] {
        // SAFETY: `Writer::room` saw `N` bytes spare, and the writer is borrowed.
        unsafe { &mut *self.bytes.cast() }
    }

    /// Stores `bytes` at `at`. Panics if they do not fit.
    #[inline(always)]
    pub(crate) fn put<const K: usize>(&mut self, at: usize, bytes: [u8; K]) {
        const { assert!(K <= N) };
        assert!(at <= N - K);
        // SAFETY: `at + K` is within the room.
        unsafe { self.bytes.add(at).cast::<[u8; K]>().write(bytes) }
    }

    /// Makes the first `len` bytes part of the output.
    ///
    /// # Safety
    ///
    /// `len` is at most `N`, and those bytes have been written and are UTF-8.
    #[inline(always)]
    pub(crate) unsafe fn commit(self, len: usize) {
        debug_assert!(len <= N);
        // SAFETY: the caller's promise.
        unsafe {
            debug_assert!(
                core::str::from_utf8(core::slice::from_raw_parts(self.bytes, len)).is_ok()
            );
            *self.cursor = self.bytes.add(len);
        }
    }
}
