//! Four lanes, for an x86-64 processor that turns out to have AVX2 and FMA. One that has not goes
//! value by value, which spares every program the portable twin as well.

use core::arch::x86_64::*;
use core::mem::transmute;
use std::arch::is_x86_feature_detected as has;

use super::{Job, Kernel, Lanes, MAX_LANES};

#[inline]
pub(in super::super) fn is_able() -> bool {
    has!("avx2") && has!("fma")
}

#[inline(always)]
pub(super) fn run<K: Kernel>(job: &mut Job<'_>) -> u64 {
    accelerated(
        #[inline(always)]
        || K::run::<Avx2>(job),
    )
}

#[inline(always)]
pub(in super::super) fn accelerated<R>(work: impl FnOnce() -> R) -> R {
    assert!(is_able());
    // SAFETY: the processor has just shown the features.
    unsafe { enabled(work) }
}

/// # Safety
///
/// The processor has AVX2 and FMA.
#[target_feature(enable = "avx2,fma")]
unsafe fn enabled<R>(work: impl FnOnce() -> R) -> R {
    work()
}

/// Only [`run`] names this type, so its methods run only on a processor that has their instructions.
#[derive(Clone, Copy)]
struct Avx2(__m256i);

impl Avx2 {
    instructions! {
        fn of(floats: __m256d) -> Self { Self(_mm256_castpd_si256(floats)) }
        fn floats(self) -> __m256d { _mm256_castsi256_pd(self.0) }
    }
}

impl Lanes for Avx2 {
    const LEN: usize = 4;

    #[inline(always)]
    fn load(words: &[u64]) -> Self {
        // SAFETY: `run` has found the features, and the slice has the four words that are read.
        Self(unsafe { _mm256_loadu_si256(words[..4].as_ptr().cast()) })
    }

    #[inline(always)]
    fn store(self, words: &mut [u64]) {
        // SAFETY: `run` has found the features, and the slice has the four words that are written.
        unsafe { _mm256_storeu_si256(words[..4].as_mut_ptr().cast(), self.0) }
    }

    #[inline(always)]
    fn from_pairs<'p>(pair: impl Fn(usize) -> &'p [u64; 2]) -> (Self, Self) {
        let at = |lane| pair(lane).as_ptr().cast();
        // SAFETY: `run` has found the features, and each load is of one pair.
        unsafe {
            let (even, odd) =
                (_mm256_loadu2_m128i(at(2), at(0)), _mm256_loadu2_m128i(at(3), at(1)));
            (Self(_mm256_unpacklo_epi64(even, odd)), Self(_mm256_unpackhi_epi64(even, odd)))
        }
    }

    instructions! {
        fn from_fn(word: impl Fn(usize) -> u64) -> Self {
            Self(_mm256_setr_epi64x(word(0) as i64, word(1) as i64, word(2) as i64, word(3) as i64))
        }

        fn splat(word: u64) -> Self { Self(_mm256_set1_epi64x(word as i64)) }

        fn and(self, other: Self) -> Self { Self(_mm256_and_si256(self.0, other.0)) }
        fn or(self, other: Self) -> Self { Self(_mm256_or_si256(self.0, other.0)) }
        fn and_not(self, other: Self) -> Self { Self(_mm256_andnot_si256(other.0, self.0)) }
        fn shl(self, bits: i32) -> Self { Self(_mm256_sll_epi64(self.0, _mm_cvtsi32_si128(bits))) }
        fn shr(self, bits: i32) -> Self { Self(_mm256_srl_epi64(self.0, _mm_cvtsi32_si128(bits))) }
        fn wrapping_sub(self, other: Self) -> Self { Self(_mm256_sub_epi64(self.0, other.0)) }
        fn mul_low_half(self, factor: u32) -> Self {
            Self(_mm256_mul_epu32(self.0, _mm256_set1_epi64x(factor.into())))
        }

        fn add(self, other: Self) -> Self { Self::of(_mm256_add_pd(self.floats(), other.floats())) }
        fn sub(self, other: Self) -> Self { Self::of(_mm256_sub_pd(self.floats(), other.floats())) }
        fn mul(self, other: Self) -> Self { Self::of(_mm256_mul_pd(self.floats(), other.floats())) }
        fn mul_error(self, other: Self, product: Self) -> Self {
            Self::of(_mm256_fmsub_pd(self.floats(), other.floats(), product.floats()))
        }
        fn round(self) -> Self {
            Self::of(_mm256_round_pd::<{ _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC }>(self.floats()))
        }
        fn less(self, other: Self) -> Self {
            Self::of(_mm256_cmp_pd::<_CMP_LT_OQ>(self.floats(), other.floats()))
        }
        fn to_bits(self) -> u64 { _mm256_movemask_pd(self.floats()) as u64 }

        fn each_digits(self, mut each: impl FnMut(usize, [u8; 16])) -> [u16; MAX_LANES] {
            // Unpacking works within halves, and this order makes it give the lanes in theirs.
            let fours = _mm256_permute4x64_epi64::<0b11_01_10_00>(self.0);
            let hundreds = _mm256_srli_epi16::<3>(_mm256_mulhi_epu16(fours, _mm256_set1_epi16(5243)));
            let rest = _mm256_sub_epi16(fours, _mm256_mullo_epi16(hundreds, _mm256_set1_epi16(100)));
            let mut nonzero = 0;
            for (lane, twos) in [(0, _mm256_unpacklo_epi16(hundreds, rest)), (2, _mm256_unpackhi_epi16(hundreds, rest))] {
                // tens + (ones << 8) is (two << 8) - tens × 2559.
                let tens = _mm256_mulhi_epu16(twos, _mm256_set1_epi16(6554));
                let digits = _mm256_sub_epi16(_mm256_slli_epi16::<8>(twos), _mm256_mullo_epi16(tens, _mm256_set1_epi16(2559)));
                let bits = _mm256_movemask_epi8(_mm256_cmpgt_epi8(digits, _mm256_setzero_si256()));
                nonzero |= u64::from(bits as u32) << (16 * lane);
                let ascii = _mm256_or_si256(_mm256_and_si256(digits, _mm256_set1_epi8(15)), _mm256_set1_epi8(b'0' as i8));
                let [first, second] = transmute::<__m256i, [[u8; 16]; 2]>(ascii);
                each(lane, first);
                each(lane + 1, second);
            }
            transmute::<u64, [u16; 4]>(nonzero)
        }
    }
}
