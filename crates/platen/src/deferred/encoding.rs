//! The bytes of a record, which `docs/deferred.md` specifies. Stored records depend on every
//! constant here: to change one, add a version.

/// A byte that is not in UTF-8, in zeroed memory or in erased flash.
pub(super) const MARK: u8 = 0xf9;
pub(super) const VERSION: u8 = 1;

pub(super) const HEADER_SIZE: usize = 8;
pub(super) const CHECKSUM_SIZE: usize = 4;

/// The start of a record of `size` bytes. The guard tells a damaged size from a record cut short.
#[inline(always)]
pub(super) const fn header(size: u32) -> [u8; HEADER_SIZE] {
    let guard = (size ^ size >> 16) as u16;
    (MARK as u64 | (VERSION as u64) << 8 | (guard as u64) << 16 | (size as u64) << 32).to_le_bytes()
}

/// What a value is.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(u8)]
pub(super) enum Tag {
    U8 = 0x10,
    U16 = 0x11,
    U32 = 0x12,
    U64 = 0x13,
    U128 = 0x14,
    I8 = 0x20,
    I16 = 0x21,
    I32 = 0x22,
    I64 = 0x23,
    I128 = 0x24,
    F32 = 0x32,
    F64 = 0x33,
    Bool = 0x40,
    Char = 0x52,
    Pointer = 0x63,
    /// Its number is the length of the text, which follows.
    Text = 0x72,
}

impl Tag {
    pub(super) fn from_byte(byte: u8) -> Option<Self> {
        use Tag::*;
        [Text, U32, I32, U64, I64, F64, F32, Bool, Char, Pointer, U8, U16, U128, I8, I16, I128]
            .into_iter()
            .find(|&tag| tag as u8 == byte)
    }

    /// The size of the number that follows the tag.
    #[inline(always)]
    pub(super) const fn number_size(self) -> usize {
        1 << (self as u8 & 0xf)
    }
}

/// The checksum of a record's values. It is made from the arguments and not from their copies,
/// since reading back bytes that were just stored would stall the thread that must not wait.
#[derive(Clone, Copy)]
pub(super) struct Checksum(u64);

impl Checksum {
    pub(super) const NEW: Self = Self(0);

    #[inline(always)]
    pub(super) const fn number(self, tag: Tag, number: u128) -> Self {
        Self(self.0.wrapping_add(tag as u64)).block(number as u64, (number >> 64) as u64)
    }

    #[inline(always)]
    pub(super) const fn text(self, mut text: &[u8]) -> Self {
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
    pub(super) const fn text_head(self, len: usize) -> Self {
        Self(self.0.wrapping_add(Tag::Text as u64 | (len as u64) << 8))
    }

    /// The last step for a text that ends in 4 to 16 bytes, given its words at [`word_offsets`].
    #[inline(always)]
    pub(super) const fn words(self, [a, b, c, d]: [[u8; 4]; 4]) -> Self {
        #[inline(always)]
        const fn pair(low: [u8; 4], high: [u8; 4]) -> u64 {
            u32::from_le_bytes(low) as u64 | (u32::from_le_bytes(high) as u64) << 32
        }
        self.block(pair(a, b), pair(c, d))
    }

    #[inline(always)]
    pub(super) const fn finish(self) -> [u8; CHECKSUM_SIZE] {
        ((self.0 ^ self.0 >> 32) as u32).to_le_bytes()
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

/// Where four words of four bytes start that cover 4 to 16 bytes. They overlap, so that neither the
/// checksum nor the copy branches on the length.
#[inline(always)]
pub(super) const fn word_offsets(len: usize) -> [usize; 4] {
    let (middle, last) = (len / 8 * 4, len - 4);
    [0, last - middle, middle, last]
}

#[inline(always)]
const fn word(text: &[u8], at: usize) -> [u8; 4] {
    match text.split_at(at).1.first_chunk() {
        Some(word) => *word,
        None => panic!("a word lies inside its text"),
    }
}
