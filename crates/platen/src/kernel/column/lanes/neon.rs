//! Two lanes, for little-endian AArch64.

use core::arch::aarch64::*;
use core::mem::transmute;

use super::{Job, Kernel, Lanes, MAX_LANES};

pub(in super::super) use super::portable::{accelerated, is_able};

#[inline(always)]
pub(super) fn run<K: Kernel>(job: &mut Job<'_>) -> u64 {
    K::run::<Neon>(job)
}

#[derive(Clone, Copy)]
struct Neon(uint64x2_t);

impl Neon {
    instructions! {
        fn of(floats: float64x2_t) -> Self { Self(vreinterpretq_u64_f64(floats)) }
        fn floats(self) -> float64x2_t { vreinterpretq_f64_u64(self.0) }
        fn words(self) -> [u64; 2] { transmute(self.0) }
    }
}

impl Lanes for Neon {
    const LEN: usize = 2;

    #[inline(always)]
    fn load(words: &[u64]) -> Self {
        Self::from_fn(|lane| words[lane])
    }

    #[inline(always)]
    fn store(self, words: &mut [u64]) {
        words[..2].copy_from_slice(&self.words());
    }

    instructions! {
        fn from_fn(word: impl Fn(usize) -> u64) -> Self {
            Self(transmute::<[u64; 2], uint64x2_t>([word(0), word(1)]))
        }

        fn and(self, other: Self) -> Self { Self(vandq_u64(self.0, other.0)) }
        fn or(self, other: Self) -> Self { Self(vorrq_u64(self.0, other.0)) }
        fn and_not(self, other: Self) -> Self { Self(vbicq_u64(self.0, other.0)) }
        fn shl(self, bits: i32) -> Self { Self(vshlq_u64(self.0, vdupq_n_s64(bits.into()))) }
        fn shr(self, bits: i32) -> Self { Self(vshlq_u64(self.0, vdupq_n_s64((-bits).into()))) }
        fn wrapping_sub(self, other: Self) -> Self { Self(vsubq_u64(self.0, other.0)) }
        fn mul_low_half(self, factor: u32) -> Self { Self(vmull_n_u32(vmovn_u64(self.0), factor)) }

        fn add(self, other: Self) -> Self { Self::of(vaddq_f64(self.floats(), other.floats())) }
        fn sub(self, other: Self) -> Self { Self::of(vsubq_f64(self.floats(), other.floats())) }
        fn mul(self, other: Self) -> Self { Self::of(vmulq_f64(self.floats(), other.floats())) }
        fn mul_error(self, other: Self, product: Self) -> Self {
            Self::of(vfmaq_f64(vnegq_f64(product.floats()), self.floats(), other.floats()))
        }
        fn round(self) -> Self { Self::of(vrndnq_f64(self.floats())) }
        fn less(self, other: Self) -> Self { Self(vcltq_f64(self.floats(), other.floats())) }
        fn to_bits(self) -> u64 { vaddvq_u64(self.and(Self::from_fn(|lane| 1 << lane)).0) }

        fn each_digits(self, mut each: impl FnMut(usize, [u8; 16])) -> [u16; MAX_LANES] {
            // `vqdmulh` gives the product over 2^15.
            let fours = vreinterpretq_s16_u64(self.0);
            let hundreds = vshrq_n_s16::<4>(vqdmulhq_n_s16(fours, 5243));
            let rest = vmlsq_n_s16(fours, hundreds, 100);
            let mut flags = [vdupq_n_u8(0); 2];
            for (lane, twos) in [(0, vzip1q_s16(hundreds, rest)), (1, vzip2q_s16(hundreds, rest))] {
                // tens + (ones << 8) is (two << 8) - tens × 2559.
                let digits = vmlsq_n_s16(vshlq_n_s16::<8>(twos), vqdmulhq_n_s16(twos, 3277), 2559);
                let digits = vandq_u8(vreinterpretq_u8_s16(digits), vdupq_n_u8(15));
                each(lane, transmute::<uint8x16_t, [u8; 16]>(vorrq_u8(digits, vdupq_n_u8(b'0'))));
                // NEON has no mask of bytes, so each byte gets its bit, and eight are added up.
                let weights = vreinterpretq_u8_u64(vdupq_n_u64(0x8040_2010_0804_0201));
                flags[lane] = vandq_u8(vtstq_u8(digits, digits), weights);
            }
            let sums = vpaddq_u8(flags[0], flags[1]);
            let sums = vpaddq_u8(sums, sums);
            transmute::<uint8x8_t, [u16; 4]>(vget_low_u8(vpaddq_u8(sums, sums)))
        }
    }
}
