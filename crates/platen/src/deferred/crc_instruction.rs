//! CRC-32C, by the instruction that x86-64 and AArch64 have for it.
//!
//! It is assembly, because an intrinsic cannot be inlined into code that also runs without it.

use super::crc::Crc;
use super::encoding::{CHECKSUM_SIZE, Checksum, Tag, Words};
use super::value::Value;
use crate::kernel::digits::select;

/// A [`Crc`] that exists only on a processor with the instruction.
#[derive(Clone, Copy)]
pub struct QuickCrc(u32);

/// Declares the methods that are one instruction.
macro_rules! instructions {
    ($($name:ident($type:ty as $register:ty): $x86_64:literal, $aarch64:literal;)*) => {$(
        #[inline(always)]
        fn $name(mut self, bytes: $type) -> Self {
            #[cfg(target_arch = "x86_64")]
            // SAFETY: `new` has found the instruction, which touches only these registers.
            unsafe {
                core::arch::asm!(
                    $x86_64, inout(reg) self.0, in(reg) <$register>::from(bytes),
                    options(nomem, nostack, preserves_flags),
                );
            }
            #[cfg(target_arch = "aarch64")]
            // SAFETY: as above.
            unsafe {
                core::arch::asm!(
                    ".arch_extension crc", $aarch64, inout(reg) self.0, in(reg) <$register>::from(bytes),
                    options(nomem, nostack, preserves_flags),
                );
            }
            #[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
            {
                self.0 = Crc(self.0).update(&bytes.to_le_bytes()).0;
            }
            self
        }
    )*};
}

impl QuickCrc {
    #[inline(always)]
    pub(super) fn new(crc: Crc) -> Option<Self> {
        #[cfg(all(feature = "std", target_arch = "x86_64"))]
        let is_there = std::arch::is_x86_feature_detected!("sse4.2");
        #[cfg(all(feature = "std", target_arch = "aarch64"))]
        let is_there = std::arch::is_aarch64_feature_detected!("crc");
        #[cfg(not(all(feature = "std", any(target_arch = "x86_64", target_arch = "aarch64"))))]
        let is_there = cfg!(any(
            all(target_arch = "x86_64", target_feature = "sse4.2"),
            all(target_arch = "aarch64", target_feature = "crc"),
        ));
        (is_there && !cfg!(miri)).then_some(Self(crc.0))
    }

    instructions! {
        one(u8 as u32): "crc32 {0:e}, {1:l}", "crc32cb {0:w}, {0:w}, {1:w}";
        four(u32 as u32): "crc32 {0:e}, {1:e}", "crc32cw {0:w}, {0:w}, {1:w}";
        eight(u64 as u64): "crc32 {0:r}, {1:r}", "crc32cx {0:w}, {0:w}, {1:x}";
    }

    /// Adds the first `len` bytes of `word`, which are fewer than eight, with no branch.
    ///
    /// Zeros leave a CRC of zero as it is. So the bytes go behind zeros, with as much of the CRC as
    /// they cover, and the rest of it is added afterwards.
    #[inline(always)]
    fn few(self, word: u64, len: usize) -> Self {
        let (crc, bits) = (u64::from(self.0), 8 * len as u32);
        let covered = ((word ^ crc) << 1).wrapping_shl(!bits);
        Self(Self(0).eight(covered).0 ^ crc.wrapping_shr(bits) as u32)
    }

    #[inline(always)]
    pub(super) fn update(self, bytes: &[u8]) -> Self {
        let first = match *bytes {
            [a, b, c, d, e, f, g, h, ..] => u64::from_le_bytes([a, b, c, d, e, f, g, h]),
            _ => return bytes.iter().fold(self, |crc, &byte| crc.one(byte)),
        };
        let (odd, mut rest) = bytes.split_at(bytes.len() % 8);
        let mut crc = self.few(first, odd.len());
        while let Some((block, others)) = rest.split_first_chunk::<32>() {
            (crc, rest) = (crc.words(block), others);
        }
        crc.words(rest)
    }

    #[inline(always)]
    fn words(self, bytes: &[u8]) -> Self {
        let words = bytes.chunks_exact(8).filter_map(<[u8]>::first_chunk);
        words.fold(self, |crc, &word| crc.eight(u64::from_le_bytes(word)))
    }
}

impl Checksum for QuickCrc {
    const VERSION: u8 = Crc::VERSION;
    const INLINES_TEXT: bool = true;

    #[inline(always)]
    fn guard(self, size: u32) -> u16 {
        !Self(Crc::NEW.0).four(size).0 as u16
    }

    #[inline(always)]
    fn number(self, Value { tag, number, more, .. }: Value<'_>) -> Self {
        let (crc, low, high) = (self.one(tag as u8), number as u64, (number >> 64) as u64);
        match tag.number_size() {
            1 => crc.one(low as u8),
            4 => crc.four(low as u32),
            size @ ..8 => crc.few(low, size),
            8 => crc.eight(low),
            size @ ..16 => crc.eight(low).few(high, size - 8),
            16 => crc.eight(low).eight(high),
            size => crc.eight(low).eight(high).few(more, size - 16),
        }
    }

    #[inline(always)]
    fn text(self, text: &[u8]) -> Self {
        self.one(Tag::Text as u8).four(text.len() as u32).update(text)
    }

    #[inline(always)]
    fn short_text(self, text: &[u8], words: Words) -> Self {
        let [first, before_last, _, last] = words.covering.map(u32::from_le_bytes);
        let (len, odd, after_odd) =
            (text.len(), text.len() % 4, u32::from_le_bytes(words.after_odd));
        // The tag, the length and the odd bytes fill one word, behind zeros as in `few`. Then come
        // one to three words of four bytes.
        let head = Tag::Text as u64 | (len as u64) << 8 | u64::from(first) << 40;
        let crc = Self(0).eight((head ^ u64::from(self.0)) << (24 - 8 * odd));
        let add_if = |is_there, crc: Self, word| {
            Self(select(is_there, crc.four(word).0.into(), crc.0.into()) as u32)
        };
        add_if(len >= 8, add_if(len >= 12, crc, after_odd), before_last).four(last)
    }

    #[inline(always)]
    fn finish(self) -> [u8; CHECKSUM_SIZE] {
        Crc(self.0).finish()
    }
}
