//! Short text that is written often.

use super::Writer;
use crate::Result;

/// Up to `N` bytes of text, which one store writes. The invariant: the first `len` are UTF-8.
#[derive(Clone, Copy)]
pub(crate) struct ShortStr<const N: usize> {
    bytes: [u8; N],
    len: usize,
}

impl<const N: usize> ShortStr<N> {
    /// `None` if the text is too long.
    #[inline]
    pub(crate) const fn new(text: &str) -> Option<Self> {
        if text.len() > N {
            return None;
        }
        // Not a copy, which would be a call, and would stall the load that follows it.
        let (mut word, mut unread) = (0u128, text.as_bytes());
        while let [others @ .., last] = unread {
            (word, unread) = (word << 8 | *last as u128, others);
        }
        let bytes = *word.to_le_bytes().first_chunk().expect("`N` is at most 16");
        Some(Self { bytes, len: text.len() })
    }

    #[cfg(feature = "alloc")]
    pub(crate) fn as_str(&self) -> &str {
        core::str::from_utf8(&self.bytes[..self.len]).unwrap_or_default()
    }

    #[inline(always)]
    pub(crate) fn write(&self, out: &mut Writer<'_>) -> Result {
        let mut room = out.reserve(N)?;
        room.put(0, self.bytes);
        // SAFETY: all `N` bytes are stored, and `new` copied a whole `str` to the first `len`.
        unsafe { room.commit(self.len) };
        Ok(())
    }
}
