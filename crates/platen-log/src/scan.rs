//! Looking for bytes in text, eight at a time and with no branch for each.

use std::ops::BitOr;

/// Eight bytes, in any order.
#[derive(Clone, Copy)]
pub(crate) struct Word(u64);

/// The top bits of a word's bytes. A carry may mark a wrong byte, but only beside a right one.
#[derive(Clone, Copy)]
pub(crate) struct Marks(u64);

impl Word {
    #[inline(always)]
    pub(crate) const fn of(byte: u8) -> Self {
        Self(u64::from_ne_bytes([byte; 8]))
    }

    /// `limit` is ASCII.
    #[inline(always)]
    pub(crate) fn below(self, limit: u8) -> Marks {
        Marks(self.0.wrapping_sub(Self::of(limit).0) & !self.0)
    }

    #[inline(always)]
    pub(crate) fn equals(self, byte: u8) -> Marks {
        Self(self.0 ^ Self::of(byte).0).below(1)
    }

    #[inline(always)]
    pub(crate) fn above_tilde(self) -> Marks {
        Marks(self.0.wrapping_add(Self::of(1).0) | self.0)
    }
}

impl Marks {
    #[inline(always)]
    pub(crate) fn any(self) -> bool {
        self.0 & Word::of(0x80).0 != 0
    }
}

impl BitOr for Marks {
    type Output = Self;

    #[inline(always)]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

/// Whether `mark` marks any of `bytes`. Words overlap, so that no loop goes byte by byte.
#[inline(always)]
pub(crate) fn any(bytes: &[u8], mark: impl Fn(Word) -> Marks) -> bool {
    let has = |word: [u8; 8]| mark(Word(u64::from_ne_bytes(word))).any();
    if let Some(&last) = bytes.last_chunk() {
        let mut words = bytes[..bytes.len() - 1].chunks_exact(8).filter_map(<[u8]>::first_chunk);
        words.any(|&word| has(word)) || has(last)
    } else if let (Some(&[a, b, c, d]), Some(&[e, f, g, h])) =
        (bytes.first_chunk(), bytes.last_chunk())
    {
        has([a, b, c, d, e, f, g, h])
    } else {
        bytes.iter().any(|&byte| mark(Word::of(byte)).any())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_scan_finds_each_byte_in_each_place() {
        for (len, at) in (1..26).flat_map(|len| (0..len).map(move |at| (len, at))) {
            for byte in 0..=255 {
                let mut bytes = vec![b'a'; len];
                bytes[at] = byte;
                assert_eq!(any(&bytes, |word| word.below(0x20)), byte < 0x20);
                assert_eq!(any(&bytes, |word| word.equals(0xe2)), byte == 0xe2);
                assert_eq!(any(&bytes, Word::above_tilde), byte > b'~');
            }
        }
    }
}
