//! The checksum of version 1. Stored records depend on every constant here.

use super::encoding::{CHECKSUM_SIZE, Checksum, Tag, Words, word_offsets};
use super::value::Value;

/// The values so far, mixed by multiplication.
#[derive(Clone, Copy)]
pub struct Mix(u64);

impl Checksum for Mix {
    const VERSION: u8 = 1;

    #[inline(always)]
    fn guard(self, size: u32) -> u16 {
        (size ^ size >> 16) as u16
    }

    #[inline(always)]
    fn number(self, Value { tag, number, .. }: Value<'_>) -> Self {
        Self(self.0.wrapping_add(tag as u64)).block(number as u64, (number >> 64) as u64)
    }

    #[inline(always)]
    fn text(self, text: &[u8]) -> Self {
        self.any_text(text)
    }

    #[inline(always)]
    fn short_text(self, text: &[u8], words: Words) -> Self {
        self.text_head(text.len()).words(words.covering)
    }

    #[inline(always)]
    fn finish(self) -> [u8; CHECKSUM_SIZE] {
        ((self.0 ^ self.0 >> 32) as u32).to_le_bytes()
    }
}

impl Mix {
    pub(super) const NEW: Self = Self(0);

    #[inline(always)]
    pub(super) const fn any_text(self, mut text: &[u8]) -> Self {
        let mut sum = self.text_head(text.len());
        while let Some((piece, others @ [_, ..])) = text.split_first_chunk::<16>() {
            let block = u128::from_le_bytes(*piece);
            (sum, text) = (sum.block(block as u64, (block >> 64) as u64), others);
        }
        match text.len() {
            0 => sum,
            len @ 1..4 => sum.block(byte(text, 0) | byte(text, len / 2) | byte(text, len - 1), 0),
            len => {
                let [a, b, c, d] = word_offsets(len);
                sum.words([word(text, a), word(text, b), word(text, c), word(text, d)])
            }
        }
    }

    /// The first step for a text of `len` bytes.
    #[inline(always)]
    const fn text_head(self, len: usize) -> Self {
        Self(self.0.wrapping_add(Tag::Text as u64 | (len as u64) << 8))
    }

    /// The last step for a text that ends in 4 to 16 bytes, given its words at [`word_offsets`].
    #[inline(always)]
    const fn words(self, [a, b, c, d]: [[u8; 4]; 4]) -> Self {
        #[inline(always)]
        const fn pair(low: [u8; 4], high: [u8; 4]) -> u64 {
            u32::from_le_bytes(low) as u64 | (u32::from_le_bytes(high) as u64) << 32
        }
        self.block(pair(a, b), pair(c, d))
    }

    #[inline(always)]
    const fn block(self, low: u64, high: u64) -> Self {
        Self(mix(self.0 ^ low ^ mix(high)))
    }
}

/// One to one, so that no change to one word is lost. The factor is 2⁶⁴ over the golden ratio.
#[inline(always)]
const fn mix(word: u64) -> u64 {
    word.wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(29)
}

/// A byte of `text`, in its place in a little-endian number.
#[inline(always)]
const fn byte(text: &[u8], at: usize) -> u64 {
    (text[at] as u64) << (8 * at)
}

#[inline(always)]
const fn word(text: &[u8], at: usize) -> [u8; 4] {
    match text.split_at(at).1.first_chunk() {
        Some(word) => *word,
        None => panic!("a word lies inside its text"),
    }
}
