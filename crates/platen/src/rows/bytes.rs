//! Text on the heap, which may have bytes that are not UTF-8 if the destination takes those.

use alloc::vec::Vec;
use core::mem::MaybeUninit;
use core::str;

use platen_syntax::Fault;

use crate::kernel::column::{self, MOVE, Plan, SLOTS, Span, Spans, Values};
use crate::writer::Sink;
use crate::{Error, Result};

/// The invariant: unless `has_invalid`, the bytes are UTF-8.
#[derive(Default)]
pub(super) struct Bytes {
    bytes: Vec<u8>,
    has_invalid: bool,
}

impl Bytes {
    /// Room for the slots of so many columns.
    #[inline]
    pub(super) fn with_slots(columns: usize) -> Self {
        let mut bytes = Vec::with_capacity((columns + 1) * SLOTS);
        bytes.resize(columns * SLOTS, 0);
        Self { bytes, has_invalid: false }
    }

    #[inline]
    pub(super) fn len(&self) -> usize {
        self.bytes.len()
    }

    #[inline]
    pub(super) fn is_allocated(&self) -> bool {
        self.bytes.capacity() > 0
    }

    /// The bytes from `start` on.
    #[inline]
    pub(super) fn from(&self, start: usize) -> &[u8] {
        &self.bytes[start..]
    }

    /// The place of those, unless they end past what a span can count.
    #[inline(always)]
    pub(super) fn span_from(&self, start: usize) -> Result<Span> {
        match u32::try_from(self.len()) {
            Ok(end) => Ok(Span { start: start as u32, len: end - start as u32 }),
            Err(_) => Err(too_long()),
        }
    }

    /// The text, or else the bytes.
    #[inline]
    pub(super) fn text(&self) -> Result<&str, &[u8]> {
        if self.has_invalid {
            return Err(&self.bytes);
        }
        // SAFETY: the invariant.
        Ok(unsafe { str::from_utf8_unchecked(&self.bytes) })
    }

    /// `len` is a length that it has had.
    #[inline]
    pub(super) fn truncate(&mut self, len: usize) {
        let is_inside_character = self.bytes.get(len).is_some_and(|byte| byte & 0xc0 == 0x80);
        self.has_invalid = (self.has_invalid || is_inside_character) && len > 0;
        self.bytes.truncate(len);
    }

    /// Appends `text`, between double quotes if `QUOTED`.
    #[inline(always)]
    pub(super) fn push<const QUOTED: bool>(&mut self, text: &str) {
        let (start, quote) = (self.len(), usize::from(QUOTED));
        let len = text.len() + 2 * quote;
        self.bytes.reserve(len);
        // SAFETY: `len` bytes are spare, and all are written, with UTF-8.
        unsafe {
            let at = self.bytes.as_mut_ptr().add(start);
            if QUOTED {
                (*at, *at.add(len - 1)) = (b'"', b'"');
            }
            crate::writer::copy(text.as_bytes(), at.add(quote));
            self.bytes.set_len(start + len);
        }
    }

    /// Appends the first `len` of the `N` bytes that `write` stores.
    ///
    /// # Safety
    ///
    /// `write` leaves UTF-8 in those, and does not panic.
    #[inline(always)]
    pub(super) unsafe fn push_in_place<const N: usize>(
        &mut self,
        first: &[u8; N],
        len: usize,
        write: impl FnOnce(&mut [u8; N]),
    ) {
        let start = self.len();
        self.bytes.extend_from_slice(first);
        write(self.bytes.last_chunk_mut().expect("it has just been appended"));
        self.bytes.truncate(start + len);
    }

    /// [`Plan::format`], into the slots of the `nth` column. They stay ASCII.
    #[inline]
    pub(super) fn format(
        &mut self,
        nth: usize,
        (plan, values, len): (&Plan, &Values, usize),
        spans: &mut Spans,
    ) -> u64 {
        let slots = self.bytes[nth * SLOTS..].first_chunk_mut().expect("each column has slots");
        plan.format(values, len, (slots, (nth * SLOTS) as u32), spans)
    }

    /// Appends the first `rows` of `columns`, row by row, from `source`.
    ///
    /// # Safety
    ///
    /// The spans of those cells, and each column's `after`, lie within `source`, and start and end
    /// between characters. The cells add up to no more than its length.
    #[inline]
    pub(super) unsafe fn join(&mut self, source: &mut Self, columns: &[Spans], rows: usize) {
        let between: usize = columns.iter().map(Spans::after_len).sum();
        let most = source.len().saturating_add(between.saturating_mul(rows));
        self.bytes.reserve(most.saturating_add(MOVE));
        source.bytes.reserve(MOVE);
        self.has_invalid |= source.has_invalid;
        // SAFETY: by the caller's promise the spans lie in `source`, and their text fits in `most`.
        // Both sides have `MOVE` bytes to spare.
        unsafe {
            let to = self.bytes.as_mut_ptr().add(self.len());
            let len = column::join(source.bytes.as_ptr(), columns, 0..rows, to);
            self.bytes.set_len(self.len() + len);
        }
    }
}

#[cold]
#[inline]
fn too_long() -> Error {
    Error::new(Fault::OutputTooLarge).saying(&"a row is at most 4 GiB")
}

impl Sink for Bytes {
    #[inline]
    fn take(&mut self, text: &str) -> Result {
        self.bytes.take(text)
    }

    #[inline]
    fn take_invalid(&mut self, text: &str, invalid: &[u8]) -> Result {
        self.has_invalid = true;
        self.bytes.take_invalid(text, invalid)
    }

    #[inline]
    fn reserve(&mut self, len: usize) {
        Sink::reserve(&mut self.bytes, len);
    }

    #[inline]
    fn spare(&mut self) -> &mut [MaybeUninit<u8>] {
        self.bytes.spare()
    }

    #[inline]
    unsafe fn commit(&mut self, len: usize) {
        // SAFETY: the caller's promise.
        unsafe { self.bytes.commit(len) }
    }
}
