//! Sixteen digits side by side, in a vector register where there is one.

#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "small"))))]
pub(crate) use portable::Sixteen;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "small")))]
pub(crate) use sse2::Sixteen;

#[cfg(any(
    test,
    not(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "small")))
))]
mod portable {
    use crate::kernel::digits::eight;

    const ZEROS: u128 = u128::from_le_bytes([b'0'; 16]);

    /// ASCII, with the first digit in the lowest byte.
    #[derive(Clone, Copy)]
    pub(crate) struct Sixteen(u128);

    impl Sixteen {
        /// The decimal digits of two values below 10^8.
        #[cfg_attr(not(feature = "small"), inline)]
        pub(crate) fn of_halves(high: u32, low: u32) -> Self {
            if cfg!(feature = "small") {
                let mut digits = [0; 16];
                for (half, mut rest) in digits.chunks_exact_mut(8).zip([high, low]) {
                    for digit in half.iter_mut().rev() {
                        (*digit, rest) = (b'0' + (rest % 10) as u8, rest / 10);
                    }
                }
                return Self(u128::from_le_bytes(digits));
            }
            let word = |half| u128::from(u64::from_le_bytes(eight(half)));
            Self(word(high) | word(low) << 64)
        }

        #[inline]
        pub(crate) fn hex(value: u64, upper: bool) -> Self {
            let word = |half: u64| u128::from(hex_eight(half as u32, upper));
            Self(word(value >> 32) | word(value) << 64)
        }

        #[inline]
        pub(crate) fn ascii(self) -> [u8; 16] {
            self.0.to_le_bytes()
        }

        /// How many digits there are without the zeros at the end; at least one.
        #[inline]
        pub(crate) fn trimmed_len(self) -> usize {
            16 - (self.0 ^ ZEROS | 1).leading_zeros() as usize / 8
        }

        /// The first `kept` digits, from -16 to 16, then the digits moved one place on, after a 0.
        #[inline]
        pub(crate) fn with_gap(self, kept: i32) -> [u8; 16] {
            let moved = u128::MAX.checked_shl(8 * kept.max(0) as u32).unwrap_or(0);
            (self.0 & !moved | (self.0 << 8 | u128::from(b'0')) & moved).to_le_bytes()
        }
    }

    /// Eight hexadecimal digits, with the first in the lowest byte.
    #[inline]
    fn hex_eight(value: u32, upper: bool) -> u64 {
        const EACH: u64 = u64::from_le_bytes([1; 8]);
        let mut lanes = u64::from(value);
        lanes = (lanes | lanes << 16) & 0x0000_ffff_0000_ffff;
        lanes = (lanes | lanes << 8) & 0x00ff_00ff_00ff_00ff;
        lanes = (lanes | lanes << 4) & (15 * EACH);
        let letters = ((lanes + 6 * EACH) >> 4) & EACH;
        let to_letter = u64::from(super::letter_offset(upper));
        (lanes + u64::from(b'0') * EACH + letters * to_letter).swap_bytes()
    }
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "small")))]
mod sse2 {

    use core::arch::x86_64::*;
    use core::mem::transmute;

    /// One digit's ASCII in each byte. The methods are those of the portable version.
    #[derive(Clone, Copy)]
    pub(crate) struct Sixteen(__m128i);

    impl Sixteen {
        /// Halves every lane three times: 2 lanes of 8 digits, 4 of 4, 8 of 2, 16 of 1.
        #[inline(always)]
        pub(crate) fn of_halves(high: u32, low: u32) -> Self {
            // SAFETY: the target has SSE2, and nothing here touches memory.
            unsafe {
                let eights = _mm_set_epi64x(low.into(), high.into());
                let high = _mm_srli_epi64(_mm_mul_epu32(eights, _mm_set1_epi64x(109_951_163)), 40);
                // high × 2^32 + low, and then each of those twice, with the high one first.
                let fours = _mm_add_epi64(eights, _mm_mul_epu32(high, _mm_set1_epi32(-10_000)));
                let fours = _mm_shufflehi_epi16(_mm_shufflelo_epi16(fours, 0b1010), 0b1010);

                // The hundreds, and then the whole less 100 times the hundreds.
                let high = _mm_srli_epi16(_mm_mulhi_epu16(fours, _mm_set1_epi16(5243)), 3);
                let high = _mm_mullo_epi16(high, _mm_set1_epi32(-100 << 16 | 1));
                let twos = _mm_add_epi16(high, _mm_and_si128(fours, _mm_set1_epi32(-1 << 16)));

                // tens + (ones << 8) is (two << 8) - tens × 2559.
                let tens = _mm_mulhi_epu16(twos, _mm_set1_epi16(6554));
                let shifted = _mm_add_epi8(_mm_slli_epi16(twos, 8), vector([b'0'; 16]));
                Self(_mm_sub_epi16(shifted, _mm_mullo_epi16(tens, _mm_set1_epi16(2559))))
            }
        }

        #[inline(always)]
        pub(crate) fn hex(value: u64, upper: bool) -> Self {
            const TO_LETTER: &[[u8; 16]; 2] =
                &[[super::letter_offset(false); 16], [super::letter_offset(true); 16]];
            // SAFETY: the target has SSE2, and nothing here touches memory.
            unsafe {
                let bytes = _mm_cvtsi64_si128(value.swap_bytes() as i64);
                let nibbles = _mm_unpacklo_epi8(_mm_srli_epi64(bytes, 4), bytes);
                let nibbles = _mm_and_si128(nibbles, _mm_set1_epi8(15));
                let letters = _mm_cmpgt_epi8(nibbles, _mm_set1_epi8(9));
                let offsets = _mm_and_si128(letters, vector(TO_LETTER[usize::from(upper)]));
                Self(_mm_add_epi8(_mm_or_si128(nibbles, _mm_set1_epi8(b'0' as i8)), offsets))
            }
        }

        #[inline(always)]
        pub(crate) fn ascii(self) -> [u8; 16] {
            // SAFETY: both types are sixteen plain bytes.
            unsafe { transmute(self.0) }
        }

        #[inline(always)]
        pub(crate) fn trimmed_len(self) -> usize {
            // SAFETY: the target has SSE2, and nothing here touches memory.
            let nonzero = unsafe { _mm_movemask_epi8(_mm_cmpgt_epi8(self.0, vector([b'0'; 16]))) };
            (nonzero | 1).ilog2() as usize + 1
        }

        #[inline(always)]
        pub(crate) fn with_gap(self, kept: i32) -> [u8; 16] {
            const WINDOW: [[u8; 16]; 3] = [[0xff; 16], [0; 16], [0; 16]];
            let mut stay = [0; 16];
            stay.copy_from_slice(&WINDOW.as_flattened()[(16 - kept) as usize..][..16]);
            // SAFETY: the target has SSE2, and nothing here touches memory.
            let gapped = unsafe {
                let moved = _mm_or_si128(_mm_slli_si128(self.0, 1), _mm_cvtsi32_si128(0x30));
                _mm_xor_si128(moved, _mm_and_si128(_mm_xor_si128(moved, self.0), vector(stay)))
            };
            Self(gapped).ascii()
        }
    }

    #[inline(always)]
    fn vector(bytes: [u8; 16]) -> __m128i {
        // SAFETY: both types are sixteen plain bytes.
        unsafe { transmute(bytes) }
    }
}

impl Sixteen {
    /// The decimal digits of a value below 10^16.
    #[inline(always)]
    pub(crate) fn new(value: u64) -> Self {
        Self::of_halves((value / super::digits::E8) as u32, (value % super::digits::E8) as u32)
    }
}

/// From the character after `9` to the first letter.
const fn letter_offset(upper: bool) -> u8 {
    (if upper { b'A' } else { b'a' }) - b'9' - 1
}

#[cfg(test)]
mod tests {
    extern crate std;
    use std::format;

    macro_rules! agrees_with_std {
        ($name:ident, $sixteen:ty) => {
            #[test]
            fn $name() {
                let mut bits = 0u64;
                for round in 0..20_000 {
                    let unit = 10u64.pow(round % 17);
                    let value = (bits >> (round % 64)) % 10u64.pow(16) / unit * unit;
                    let [high, low] = [value / 100_000_000, value % 100_000_000];
                    let digits = <$sixteen>::of_halves(high as u32, low as u32);
                    let text = format!("{value:016}");
                    assert_eq!(digits.ascii(), text.as_bytes());
                    assert_eq!(digits.trimmed_len(), text.trim_end_matches('0').len().max(1));

                    let kept = round as i32 % 33 - 16;
                    let at = kept.max(0) as usize;
                    let gapped = format!("{}{}", &text[..at], &format!("0{text}")[at..16]);
                    assert_eq!(digits.with_gap(kept), gapped.as_bytes());

                    let hex = |upper| <$sixteen>::hex(bits, upper).ascii();
                    assert_eq!(hex(false), format!("{bits:016x}").as_bytes());
                    assert_eq!(hex(true), format!("{bits:016X}").as_bytes());
                    bits = bits.wrapping_mul(0x5851_f42d_4c95_7f2d).wrapping_add(1);
                }
            }
        };
    }

    agrees_with_std!(native, super::Sixteen);
    agrees_with_std!(portable, super::portable::Sixteen);
}
