//! The vector routines for x86-64. The portable version documents them.

use core::arch::x86_64::*;
use core::mem::transmute;

use super::portable::letter_offset;
use crate::writer::Ascii;

/// One digit in each byte. Every constructor leaves the top bits clear, whatever it is given.
#[derive(Clone, Copy)]
pub(crate) struct DigitVector(__m128i);

impl DigitVector {
    /// Halves every lane three times: 2 lanes of 8 digits, 4 of 4, 8 of 2, 16 of 1.
    #[cfg_attr(not(debug_assertions), inline(always))]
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
            let digits =
                _mm_sub_epi16(_mm_slli_epi16(twos, 8), _mm_mullo_epi16(tens, _mm_set1_epi16(2559)));
            Self(_mm_or_si128(_mm_and_si128(digits, _mm_set1_epi8(15)), vector([b'0'; 16])))
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn hex(value: u64, upper: bool) -> Self {
        const TO_LETTER: &[[u8; 16]; 2] = &[[letter_offset(false); 16], [letter_offset(true); 16]];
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
    pub(crate) fn of_bytes(bytes: [u8; 16]) -> Self {
        // SAFETY: the target has SSE2, and nothing here touches memory.
        Self(unsafe { _mm_and_si128(vector(bytes), _mm_set1_epi8(0x7f)) })
    }

    #[inline(always)]
    pub(crate) fn ascii(self) -> Ascii<16> {
        // SAFETY: both types are sixteen plain bytes. `of_halves` and `of_bytes` mask theirs, `hex`
        // makes at most `f` of a masked nibble, and `with_gap` picks among those bytes and `0`.
        unsafe { Ascii::new_unchecked(transmute::<__m128i, [u8; 16]>(self.0)) }
    }

    #[inline(always)]
    pub(crate) fn trimmed_len(self) -> usize {
        // SAFETY: the target has SSE2, and nothing here touches memory.
        let nonzero = unsafe { _mm_movemask_epi8(_mm_cmpgt_epi8(self.0, vector([b'0'; 16]))) };
        (nonzero | 1).ilog2() as usize + 1
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn with_gap(self, kept: i32) -> Ascii<16> {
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

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn plain_len<const QUOTED: bool>(block: [u8; 16]) -> usize {
    // SAFETY: the target has SSE2, and the load is of the block's 16 bytes.
    let plain = unsafe {
        let bytes = _mm_loadu_si128(block.as_ptr().cast());
        let all = |byte: u8| _mm_set1_epi8(byte as i8);
        // Adding one makes DEL negative, as the bytes above it are, and 0xff zero.
        let mut plain = _mm_cmpgt_epi8(_mm_add_epi8(bytes, all(1)), all(b' '));
        if QUOTED {
            plain = _mm_andnot_si128(_mm_cmpeq_epi8(bytes, all(b'"')), plain);
            plain = _mm_andnot_si128(_mm_cmpeq_epi8(bytes, all(b'\\')), plain);
        }
        _mm_movemask_epi8(plain)
    };
    if plain == 0xffff { 16 } else { plain.trailing_ones() as usize & 15 }
}

#[inline(always)]
pub(crate) fn len_without(block: [u8; 16], below: u8, [first, second]: [u8; 2]) -> usize {
    // SAFETY: the target has SSE2, and nothing here touches memory.
    let found = unsafe {
        let (bytes, all) = (vector(block), |byte: u8| _mm_set1_epi8(byte as i8));
        let is_low = _mm_cmpeq_epi8(_mm_min_epu8(bytes, all(below - 1)), bytes);
        let is_named =
            _mm_or_si128(_mm_cmpeq_epi8(bytes, all(first)), _mm_cmpeq_epi8(bytes, all(second)));
        _mm_movemask_epi8(_mm_or_si128(is_low, is_named))
    };
    if found == 0 { 16 } else { found.trailing_zeros() as usize & 15 }
}

#[inline(always)]
fn vector(bytes: [u8; 16]) -> __m128i {
    // SAFETY: both types are sixteen plain bytes.
    unsafe { transmute(bytes) }
}
