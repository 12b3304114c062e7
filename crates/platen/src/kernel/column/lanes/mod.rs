//! The vector operations that the column code is written in, and the choice among their twins.

/// Declares methods of a vector twin that are instructions on registers.
#[allow(unused_macros, reason = "the target may have no vector twin")]
macro_rules! instructions {
    ($(fn $name:ident($($parameter:tt)*) -> $result:ty $body:block)*) => {$(
        #[inline(always)]
        fn $name($($parameter)*) -> $result {
            // SAFETY: only its `run` names a twin's type, where the processor is known to have the
            // instructions, and none of these touches memory.
            unsafe { $body }
        }
    )*};
}

#[allow(dead_code, reason = "beside a vector twin only the tests use it")]
mod portable;

#[cfg(all(target_arch = "x86_64", target_feature = "sse2", feature = "std"))]
#[path = "avx2.rs"]
mod native;
#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
#[path = "neon.rs"]
mod native;
#[cfg(not(any(
    all(target_arch = "x86_64", target_feature = "sse2", feature = "std"),
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little")
)))]
use self::portable as native;

pub(super) use self::native::{accelerated, is_able};
use super::Job;

/// The most lanes that a twin has.
pub(super) const MAX_LANES: usize = 4;

/// A few 64-bit words side by side. Each operation reads them as integers or as `f64`s.
pub(super) trait Lanes: Copy {
    const LEN: usize;

    fn from_fn(word: impl Fn(usize) -> u64) -> Self;
    /// The first words of the lanes' pairs, and the second.
    #[inline(always)]
    fn from_pairs<'p>(pair: impl Fn(usize) -> &'p [u64; 2]) -> (Self, Self) {
        (Self::from_fn(|lane| pair(lane)[0]), Self::from_fn(|lane| pair(lane)[1]))
    }
    /// Reads the first `LEN` words.
    fn load(words: &[u64]) -> Self;
    /// Writes the first `LEN` words.
    fn store(self, words: &mut [u64]);

    fn and(self, other: Self) -> Self;
    fn or(self, other: Self) -> Self;
    /// `self & !other`.
    fn and_not(self, other: Self) -> Self;
    fn shl(self, bits: i32) -> Self;
    fn shr(self, bits: i32) -> Self;
    fn wrapping_sub(self, other: Self) -> Self;
    /// The low half of each word, times `factor`.
    fn mul_low_half(self, factor: u32) -> Self;

    fn add(self, other: Self) -> Self;
    fn sub(self, other: Self) -> Self;
    fn mul(self, other: Self) -> Self;
    /// Exactly what `product`, which is `self.mul(other)`, lacks of the true product. The factors
    /// are below 10^299, and the product is zero or above 10^-290.
    fn mul_error(self, other: Self, product: Self) -> Self;
    /// To the nearest whole number, and a tie to the even one.
    fn round(self) -> Self;
    /// All ones where `self < other`, which is never so of NaN.
    fn less(self, other: Self) -> Self;
    /// A bit for each lane of a comparison.
    fn to_bits(self) -> u64;

    /// Reads each word as four values below 10,000, with the first in the lowest 16 bits. Calls
    /// `each` with a lane's number and its sixteen digits, which are ASCII for any word. Gives, for
    /// each lane, a bit for each digit that is not zero.
    fn each_digits(self, each: impl FnMut(usize, [u8; 16])) -> [u16; MAX_LANES];

    #[inline(always)]
    fn splat(word: u64) -> Self {
        Self::from_fn(|_| word)
    }

    #[inline(always)]
    fn float(value: f64) -> Self {
        Self::splat(value.to_bits())
    }

    #[inline(always)]
    fn abs(self) -> Self {
        self.and(Self::splat(u64::MAX >> 1))
    }
}

/// Code for a column, written once for every twin. It gives a bit for each value that it leaves
/// to the ordinary code.
pub(super) trait Kernel {
    fn run<L: Lanes>(job: &mut Job<'_>) -> u64;
}

/// Runs `K` with the target's twin. Panics unless the processor [`is_able`].
pub(super) fn run<K: Kernel>(job: &mut Job<'_>) -> u64 {
    #[cfg(test)]
    if job.plan.is_portable {
        return portable::run::<K>(job);
    }
    native::run::<K>(job)
}
