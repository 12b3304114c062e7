//! The 64 bytes in which the text of one value is put together.
//!
//! Its sixteen digits always lie at [`DIGITS`]. What goes among them pushes the front of the number
//! to the left, so every edit is a move or a store of a fixed size.

use super::{BATCH, Job, Span};

const SIZE: usize = 64;

/// Where the sixteen digits start.
pub(super) const DIGITS: usize = 32;

/// The bytes that a place, which is a `u8`, and a move from there can reach.
const REACH: usize = 5 * SIZE;

/// The bytes of a column's slots. A few are spare, so that no bounds are checked.
pub(crate) const SLOTS: usize = (BATCH - 1) * SIZE + REACH;

pub(crate) type Slots = [u8; SLOTS];

/// A slot. Nothing is written past its end, but a read may go there.
pub(super) struct Slot<'a>(&'a mut [u8; REACH]);

impl<'a> Slot<'a> {
    #[inline(always)]
    pub(super) fn of(slots: &'a mut Slots, nth: usize) -> Self {
        Self(slots[nth % BATCH * SIZE..].first_chunk_mut().expect("there are spare slots"))
    }

    #[inline(always)]
    pub(super) fn get<const N: usize>(&self, at: usize) -> [u8; N] {
        *self.0[usize::from(at as u8)..].first_chunk().expect("`N` is at most a slot")
    }

    #[inline(always)]
    pub(super) fn put<const N: usize>(&mut self, at: usize, bytes: [u8; N]) {
        *self.0[usize::from(at as u8)..].first_chunk_mut().expect("`N` is at most a slot") = bytes;
    }

    /// Moves the 16 bytes after `front` one to the left, and puts `byte` in the gap.
    #[inline(always)]
    pub(super) fn insert(&mut self, front: usize, byte: u8) {
        let bytes = &mut self.0[usize::from(front as u8)..][..17];
        bytes.copy_within(1.., 0);
        bytes[16] = byte;
    }
}

impl Job<'_> {
    /// Records that the text of the `nth` value lies from `start` to `end` of its slot.
    #[inline(always)]
    pub(super) fn set_span(&mut self, nth: usize, start: usize, end: usize) {
        self.spans.set(nth, span(self.base, nth, start as u8, end as u8));
    }

    /// The same for every value.
    #[inline(always)]
    pub(super) fn set_spans(&mut self, starts: &[u8; BATCH], ends: &[u8; BATCH]) {
        for nth in 0..BATCH {
            self.spans.set(nth, span(self.base, nth, starts[nth], ends[nth]));
        }
    }

    /// Where the text of the `nth` value starts and ends in its slot.
    #[inline(always)]
    pub(super) fn span(&self, nth: usize) -> (usize, usize) {
        let Span { start, len } = self.spans.get(nth);
        let start = start as usize % SIZE;
        (start, start + len as usize)
    }
}

/// The masks keep it among the slots, whatever it is given.
#[inline(always)]
fn span(base: u32, nth: usize, start: u8, end: u8) -> Span {
    let (start, len) = (start % SIZE as u8, end.wrapping_sub(start) % SIZE as u8);
    Span { start: base + (nth % BATCH * SIZE) as u32 + u32::from(start), len: len.into() }
}
