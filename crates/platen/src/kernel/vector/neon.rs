//! The vector routines for little-endian AArch64. The portable version documents them.

use core::arch::aarch64::*;
use core::mem::transmute;

use crate::writer::Ascii;

/// One digit's ASCII in each byte.
#[derive(Clone, Copy)]
pub(crate) struct DigitVector(uint8x16_t);

impl DigitVector {
    /// Halves every lane three times: 2 lanes of 8 digits, 4 of 4, 8 of 2, 16 of 1.
    #[inline(always)]
    pub(crate) fn of_halves(high: u32, low: u32) -> Self {
        // SAFETY: the target has NEON, and nothing here touches memory.
        unsafe {
            let eights = vcreate_u32(u64::from(high) | u64::from(low) << 32);
            let high = vshr_n_u32(vshrn_n_u64(vmull_n_u32(eights, 109_951_163), 32), 8);
            let low = vmls_n_u32(eights, high, 10_000);
            let fours = vcombine_u32(vzip1_u32(high, low), vzip2_u32(high, low));

            // high + (low << 16) is (four << 16) - high × (100 × 2^16 - 1), and likewise below.
            let high = vshrq_n_u32(vmulq_n_u32(fours, 5243), 19);
            let twos = vmlsq_n_u32(vshlq_n_u32(fours, 16), high, (100 << 16) - 1);
            let twos = vreinterpretq_u16_u32(twos);

            let tens = vshrq_n_u16(vmulq_n_u16(twos, 103), 10);
            let digits = vmlsq_n_u16(vshlq_n_u16(twos, 8), tens, (10 << 8) - 1);
            Self(vorrq_u8(vreinterpretq_u8_u16(digits), vector([b'0'; 16])))
        }
    }

    #[inline(always)]
    pub(crate) fn hex(value: u64, upper: bool) -> Self {
        let alphabet = if upper { b"0123456789ABCDEF" } else { b"0123456789abcdef" };
        // SAFETY: the target has NEON, and nothing here touches memory.
        unsafe {
            let bytes = vcombine_u8(vcreate_u8(value.swap_bytes()), vcreate_u8(0));
            let nibbles = vzip1q_u8(vshrq_n_u8(bytes, 4), vandq_u8(bytes, vector([15; 16])));
            Self(vqtbl1q_u8(vector(*alphabet), nibbles))
        }
    }

    #[inline(always)]
    pub(crate) fn of_bytes(bytes: [u8; 16]) -> Self {
        Self(vector(bytes))
    }

    #[inline(always)]
    pub(crate) fn ascii(self) -> Ascii<16> {
        // SAFETY: the target has NEON, both types are sixteen plain bytes, and the mask clears the
        // top bit of each.
        unsafe {
            Ascii::new_unchecked(transmute::<uint8x16_t, [u8; 16]>(vandq_u8(
                self.0,
                vdupq_n_u8(0x7f),
            )))
        }
    }

    #[inline(always)]
    pub(crate) fn trimmed_len(self) -> usize {
        // SAFETY: the target has NEON, and nothing here touches memory.
        let four_bits_each = unsafe {
            let nonzero = vreinterpretq_u16_u8(vcgtq_u8(self.0, vector([b'0'; 16])));
            vget_lane_u64(vreinterpret_u64_u8(vshrn_n_u16(nonzero, 4)), 0)
        };
        (four_bits_each | 1).ilog2() as usize / 4 + 1
    }

    #[inline(always)]
    pub(crate) fn with_gap(self, kept: i32) -> Ascii<16> {
        let places = vector([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]);
        // SAFETY: the target has NEON, and nothing here touches memory.
        let gapped = unsafe {
            let stay = vcltq_s8(vreinterpretq_s8_u8(places), vdupq_n_s8(kept as i8));
            vbslq_u8(stay, self.0, vextq_u8(vector([b'0'; 16]), self.0, 15))
        };
        Self(gapped).ascii()
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn plain_len<const QUOTED: bool>(block: [u8; 16]) -> usize {
    // SAFETY: the target has NEON, and the load is of the block's 16 bytes.
    let others = unsafe {
        let bytes = vld1q_u8(block.as_ptr());
        let mut others = vcgtq_u8(vsubq_u8(bytes, vdupq_n_u8(b' ')), vdupq_n_u8(b'~' - b' '));
        if QUOTED {
            others = vorrq_u8(others, vceqq_u8(bytes, vdupq_n_u8(b'"')));
            others = vorrq_u8(others, vceqq_u8(bytes, vdupq_n_u8(b'\\')));
        }
        // NEON has no mask of bytes, but narrowing leaves four bits of each.
        vget_lane_u64::<0>(vreinterpret_u64_u8(vshrn_n_u16::<4>(vreinterpretq_u16_u8(others))))
    };
    others.trailing_zeros() as usize / 4
}

#[inline(always)]
pub(crate) fn len_without(block: [u8; 16], below: u8, [first, second]: [u8; 2]) -> usize {
    // SAFETY: the target has NEON, and nothing here touches memory.
    let found = unsafe {
        let bytes = vector(block);
        let is_named =
            vorrq_u8(vceqq_u8(bytes, vdupq_n_u8(first)), vceqq_u8(bytes, vdupq_n_u8(second)));
        let found = vorrq_u8(vcltq_u8(bytes, vdupq_n_u8(below)), is_named);
        vget_lane_u64::<0>(vreinterpret_u64_u8(vshrn_n_u16::<4>(vreinterpretq_u16_u8(found))))
    };
    found.trailing_zeros() as usize / 4
}

#[inline(always)]
fn vector(bytes: [u8; 16]) -> uint8x16_t {
    // SAFETY: both types are sixteen plain bytes.
    unsafe { transmute(bytes) }
}
