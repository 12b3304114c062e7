//! A string of bounded size that needs no heap.

use core::mem::MaybeUninit;
use core::ops::Deref;
use core::{slice, str};

use super::copy;

/// Up to `N` bytes of text. The invariant: the first `len` bytes are UTF-8.
#[derive(Clone)]
pub(crate) struct InlineString<const N: usize> {
    len: usize,
    bytes: [MaybeUninit<u8>; N],
}

impl<const N: usize> InlineString<N> {
    #[inline]
    pub(crate) const fn new() -> Self {
        Self { len: 0, bytes: [const { MaybeUninit::uninit() }; N] }
    }

    /// Appends `text` if all of it fits, and says whether it did.
    #[inline]
    #[must_use]
    pub(crate) fn try_push(&mut self, text: &str) -> bool {
        let Some(room) = self.spare().get_mut(..text.len()) else { return false };
        // SAFETY: `room` is as long as `text`, and uniquely borrowed.
        unsafe { copy(text.as_bytes(), room.as_mut_ptr().cast()) };
        self.len += text.len();
        true
    }

    #[inline]
    pub(crate) fn clear(&mut self) {
        self.len = 0;
    }

    #[inline]
    pub(crate) fn spare(&mut self) -> &mut [MaybeUninit<u8>] {
        self.bytes.get_mut(self.len..).unwrap_or_default()
    }

    /// # Safety
    ///
    /// The first `len` bytes of [`spare`](Self::spare) have been written, and are UTF-8.
    #[inline]
    pub(crate) unsafe fn commit(&mut self, len: usize) {
        self.len += len;
    }
}

/// For `MemoryBuffer`.
#[cfg(feature = "alloc")]
impl<const N: usize> InlineString<N> {
    /// Does nothing unless `len` is a character boundary.
    #[inline]
    pub(crate) fn truncate(&mut self, len: usize) {
        if self.is_char_boundary(len) {
            self.len = len;
        }
    }

    /// Puts `fill`, `count` times, before the last `back` bytes, and says whether it could.
    #[must_use]
    pub(crate) fn try_insert(&mut self, back: usize, fill: char, count: usize) -> bool {
        let Some(at) = self.len.checked_sub(back).filter(|&at| self.is_char_boundary(at)) else {
            return false;
        };
        let fits = (0..count).all(|_| self.try_push(fill.encode_utf8(&mut [0; 4])));
        self.bytes[at..self.len].rotate_left(back);
        fits
    }
}

impl<const N: usize> Deref for InlineString<N> {
    type Target = str;

    #[inline]
    fn deref(&self) -> &str {
        // SAFETY: the invariant.
        unsafe {
            str::from_utf8_unchecked(slice::from_raw_parts(self.bytes.as_ptr().cast(), self.len))
        }
    }
}
