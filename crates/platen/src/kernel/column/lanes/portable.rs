//! One lane, for any processor. It needs neither a fused product nor a rounding instruction.

use super::{Job, Kernel, Lanes, MAX_LANES};
use crate::kernel::digits::four;

const EACH_BYTE: u64 = u64::from_le_bytes([1; 8]);

/// Whether the processor can run this twin. x87 rounds twice, which breaks its arithmetic.
#[inline(always)]
pub(in super::super) fn is_able() -> bool {
    !cfg!(all(target_arch = "x86", not(target_feature = "sse2")))
}

#[inline(always)]
pub(super) fn run<K: Kernel>(job: &mut Job<'_>) -> u64 {
    K::run::<Word>(job)
}

/// Runs `work`, which if it is inlined gets all the instructions of this twin.
#[inline(always)]
pub(in super::super) fn accelerated<R>(work: impl FnOnce() -> R) -> R {
    work()
}

#[derive(Clone, Copy)]
struct Word(u64);

impl Word {
    #[inline(always)]
    fn get(self) -> f64 {
        f64::from_bits(self.0)
    }

    /// Two floats of at most 26 bits each, whose sum is the value (Veltkamp).
    #[inline(always)]
    fn halves(self) -> (f64, f64) {
        let scaled = self.get() * f64::from((1 << 27) + 1);
        let high = scaled - (scaled - self.get());
        (high, self.get() - high)
    }
}

macro_rules! operations {
    ($(fn $name:ident($($parameter:tt)*) -> $result:ty $body:block)*) => {$(
        #[inline(always)]
        fn $name($($parameter)*) -> $result $body
    )*};
}

impl Lanes for Word {
    const LEN: usize = 1;

    operations! {
        fn from_fn(word: impl Fn(usize) -> u64) -> Self { Self(word(0)) }
        fn load(words: &[u64]) -> Self { Self(words[0]) }
        fn store(self, words: &mut [u64]) -> () { words[0] = self.0 }

        fn and(self, other: Self) -> Self { Self(self.0 & other.0) }
        fn or(self, other: Self) -> Self { Self(self.0 | other.0) }
        fn and_not(self, other: Self) -> Self { Self(self.0 & !other.0) }
        fn shl(self, bits: i32) -> Self { Self(self.0 << bits) }
        fn shr(self, bits: i32) -> Self { Self(self.0 >> bits) }
        fn wrapping_sub(self, other: Self) -> Self { Self(self.0.wrapping_sub(other.0)) }
        fn mul_low_half(self, factor: u32) -> Self { Self(u64::from(self.0 as u32) * u64::from(factor)) }

        fn add(self, other: Self) -> Self { Self::float(self.get() + other.get()) }
        fn sub(self, other: Self) -> Self { Self::float(self.get() - other.get()) }
        fn mul(self, other: Self) -> Self { Self::float(self.get() * other.get()) }
        fn less(self, other: Self) -> Self { Self(u64::from(self.get() < other.get()).wrapping_neg()) }
        fn to_bits(self) -> u64 { self.0 & 1 }
    }

    /// Dekker's product: that of any two halves is exact.
    #[inline(always)]
    fn mul_error(self, other: Self, product: Self) -> Self {
        let ((a, b), (c, d)) = (self.halves(), other.halves());
        Self::float(a * c - product.get() + a * d + b * c + b * d)
    }

    /// From 2^52 on a float has no fraction, so adding that rounds.
    #[inline(always)]
    fn round(self) -> Self {
        const WHOLE: f64 = (1u64 << 52) as f64;
        let shift = if self.get().abs() < WHOLE { WHOLE.copysign(self.get()) } else { 0.0 };
        Self::float(self.get() + shift - shift)
    }

    #[inline(always)]
    fn each_digits(self, mut each: impl FnMut(usize, [u8; 16])) -> [u16; MAX_LANES] {
        let quarter =
            |nth: u32| u64::from(u32::from_le_bytes(four((self.0 >> (16 * nth)) as u16 as u32)));
        let (high, low) = (quarter(0) | quarter(1) << 32, quarter(2) | quarter(3) << 32);
        each(0, (u128::from(high) | u128::from(low) << 64).to_le_bytes());
        [nonzero(high) | nonzero(low) << 8, 0, 0, 0]
    }
}

/// A bit for each of eight ASCII digits that is not zero.
#[inline(always)]
fn nonzero(digits: u64) -> u16 {
    let flags = ((digits + 15 * EACH_BYTE) >> 6) & EACH_BYTE;
    (flags.wrapping_mul(0x0102_0408_1020_4080) >> 56) as u16
}
