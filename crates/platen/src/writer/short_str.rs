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
    pub(crate) fn new(text: &str) -> Option<Self> {
        (text.len() <= N).then(|| {
            // Not a copy, which would be a call, and would stall the load that follows it.
            let word = text.bytes().rfold(0, |word, byte| word << 8 | u128::from(byte));
            let bytes = *word.to_le_bytes().first_chunk().expect("`N` is at most 16");
            Self { bytes, len: text.len() }
        })
    }

    #[inline(always)]
    pub(crate) fn write(&self, out: &mut Writer<'_>) -> Result {
        let mut room = out.reserve(N)?;
        room.put(0, self.bytes);
        // SAFETY: the invariant.
        unsafe { room.commit(self.len) };
        Ok(())
    }
}
