//! Numbers to ASCII digits, several at a time.

pub(crate) use super::vector::DigitVector;
use crate::writer::Ascii;
pub(crate) use crate::writer::COMPACT;

pub(crate) const E8: u64 = 10u64.pow(8);
pub(crate) const E16: u64 = 10u64.pow(16);

/// `10^exponent`, up to 10^19.
#[inline(always)]
pub(crate) const fn pow10(exponent: usize) -> u64 {
    // As long as a mask, which is cheaper than a bounds check.
    const POWERS: [u64; 32] = {
        let mut powers = [u64::MAX; 32];
        let mut exponent = 0;
        while exponent < 20 {
            powers[exponent] = 10u64.pow(exponent as u32);
            exponent += 1;
        }
        powers
    };
    if COMPACT { 10u64.pow(exponent as u32) } else { POWERS[exponent % 32] }
}

/// How many decimal digits `value` has. Zero has one.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn count(value: u64) -> usize {
    /// By the place of the highest bit: the fewest digits, and the least value with one more.
    const BY_BIT: &([u8; 64], [u64; 64]) = &{
        let (mut fewest, mut limits, mut bit) = ([0; 64], [0; 64], 0);
        while bit < 64 {
            fewest[bit] = (1u64 << bit).ilog10() as u8 + 1;
            limits[bit] = 10u64.pow(fewest[bit] as u32);
            bit += 1;
        }
        (fewest, limits)
    };
    let bit = (value | 1).ilog2() as usize;
    if COMPACT {
        // 1233 / 4096 is nearly log10(2), so the guess is right or one short.
        let guess = ((bit + 1) * 1233) >> 12;
        return guess + (value | 1 >= pow10(guess)) as usize;
    }
    BY_BIT.0[bit] as usize + (value >= BY_BIT.1[bit]) as usize
}

/// The two digits of a value below 100. Any other value gives some ASCII too.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn pair(value: u32) -> Ascii<2> {
    const fn compute(value: u32) -> Ascii<2> {
        Ascii::from_u16(((value / 10) | (value % 10) << 8) as u16 | 0x3030)
    }
    const PAIRS: &[Ascii<2>; 128] = &{
        let (mut pairs, mut value) = ([compute(0); 128], 0);
        while value < 100 {
            pairs[value as usize] = compute(value);
            value += 1;
        }
        pairs
    };
    if COMPACT { compute(value) } else { PAIRS[value as usize % 128] }
}

/// The same as bytes.
#[inline(always)]
pub(crate) const fn two(value: u32) -> [u8; 2] {
    pair(value).bytes()
}

/// The four digits of a value below 10,000.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn four(value: u32) -> [u8; 4] {
    let hundreds = value.wrapping_mul(5243) >> 19;
    let (high, low) = (two(hundreds), two(value.wrapping_sub(hundreds * 100)));
    (u16::from_le_bytes(high) as u32 | (u16::from_le_bytes(low) as u32) << 16).to_le_bytes()
}

/// The eight digits of a value below 10^8.
#[inline(always)]
pub(crate) const fn eight(value: u32) -> [u8; 8] {
    let (high, low) = (four(value / 10_000), four(value % 10_000));
    (u32::from_le_bytes(high) as u64 | (u32::from_le_bytes(low) as u64) << 32).to_le_bytes()
}

/// The three digits of each value below 1,000. A fourth byte holds eight for each leading zero that
/// a number would not show. The length is one that spares a bounds check.
pub(super) static TRIPLES: [Ascii<4>; 1024] = {
    let (mut triples, mut value) = ([Ascii::repeat(0); 1024], 0);
    while value < 1000 {
        let digits = (value / 100) | (value / 10 % 10) << 8 | (value % 10) << 16 | 0x30_3030;
        let zeros = (value < 10) as u32 + (value < 100) as u32;
        triples[value as usize] = Ascii::from_u32(digits | (8 * zeros) << 24);
        value += 1;
    }
    triples
};

/// The three digits of a value below 1,000, and a spare byte. Any value gives ASCII.
#[cfg(feature = "alloc")]
#[inline(always)]
pub(crate) fn triple(value: u32) -> [u8; 4] {
    TRIPLES[value as usize % TRIPLES.len()].bytes()
}

/// The first three decimals of `fraction / 2^64`, which then becomes the fraction behind them.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn next_triple(fraction: &mut u64) -> Ascii<4> {
    let value = if usize::BITS < 64 {
        // There a 128-bit product may be a call.
        ((*fraction >> 32) * 1000 + ((u64::from(*fraction as u32) * 1000) >> 32)) >> 32
    } else {
        ((u128::from(*fraction) * 1000) >> 64) as u64
    };
    *fraction = (u128::from(*fraction) * 1000) as u64;
    TRIPLES[value as usize]
}

/// Divides `high × 2^64 + low` by 10^16, where `high` is less than that.
#[inline(always)]
pub(crate) const fn divide_by_e16(high: u64, low: u64) -> (u64, u64) {
    const RECIPROCAL: u128 = (1 << 117) / E16 as u128;
    // The leading bits give a quotient that is a few short, so what it leaves fits in a word.
    let estimate = ((((high << 10 | low >> 54) as u128 * RECIPROCAL) >> 64) as u64) << 1;
    let rest = low.wrapping_sub(estimate.wrapping_mul(E16));
    if COMPACT {
        // A division of 64 bits would be a large routine.
        let (mut quotient, mut rest) = (estimate, rest);
        while rest >= E16 {
            (quotient, rest) = (quotient + 1, rest - E16);
        }
        return (quotient, rest);
    }
    (estimate + rest / E16, rest % E16)
}

/// `if condition { yes } else { no }`, for a condition that no predictor can guess.
#[inline(always)]
pub(crate) const fn select(condition: bool, yes: u64, no: u64) -> u64 {
    no ^ (yes ^ no) & (condition as u64).wrapping_neg()
}
