//! Numbers to ASCII digits, several at a time.

pub(crate) use super::vector::DigitVector;
pub(crate) use crate::writer::COMPACT;
use crate::writer::Reservation;

pub(crate) const E8: u64 = 10u64.pow(8);
pub(crate) const E16: u64 = 10u64.pow(16);

/// `10^exponent`, up to 10^19.
#[inline(always)]
pub(crate) fn pow10(exponent: usize) -> u64 {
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
pub(crate) fn count(value: u64) -> usize {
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
        return guess + usize::from(value | 1 >= pow10(guess));
    }
    usize::from(BY_BIT.0[bit]) + usize::from(value >= BY_BIT.1[bit])
}

/// The two digits of a value below 100. Any other value gives some ASCII too.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn two(value: u32) -> [u8; 2] {
    const PAIRS: [[u8; 2]; 128] = {
        let mut pairs = [*b"00"; 128];
        let mut value = 0;
        while value < 100 {
            pairs[value as usize] = [b'0' + value / 10, b'0' + value % 10];
            value += 1;
        }
        pairs
    };
    let value = value % 128;
    if COMPACT { [value / 10, value % 10].map(|d| b'0' + d as u8) } else { PAIRS[value as usize] }
}

/// The four digits of a value below 10,000.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn four(value: u32) -> [u8; 4] {
    let hundreds = value.wrapping_mul(5243) >> 19;
    let pair = |value| u32::from(u16::from_le_bytes(two(value)));
    (pair(hundreds) | pair(value.wrapping_sub(hundreds * 100)) << 16).to_le_bytes()
}

/// The eight digits of a value below 10^8.
#[inline(always)]
pub(crate) fn eight(value: u32) -> [u8; 8] {
    let half = |value| u64::from(u32::from_le_bytes(four(value)));
    (half(value / 10_000) | half(value % 10_000) << 32).to_le_bytes()
}

/// Stores the first `2 × pairs` decimals of `fraction / 2^64`, and returns the fraction behind them.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn put_pairs(
    mut fraction: u64,
    pairs: usize,
    room: &mut Reservation<'_>,
    at: usize,
) -> u64 {
    for nth in 0..pairs {
        let pair = if usize::BITS < 64 {
            // There a 128-bit product may be a call.
            ((fraction >> 32) * 100 + ((u64::from(fraction as u32) * 100) >> 32)) >> 32
        } else {
            ((u128::from(fraction) * 100) >> 64) as u64
        };
        room.put(at + 2 * nth, two(pair as u32));
        fraction = (u128::from(fraction) * 100) as u64;
    }
    fraction
}

/// Divides `high × 2^64 + low` by 10^16, where `high` is less than that.
#[inline(always)]
pub(crate) fn divide_by_e16(high: u64, low: u64) -> (u64, u64) {
    const RECIPROCAL: u128 = (1 << 117) / E16 as u128;
    // The leading bits give a quotient that is a few short, so what it leaves fits in a word.
    let estimate = (((u128::from(high << 10 | low >> 54) * RECIPROCAL) >> 64) as u64) << 1;
    let rest = low.wrapping_sub(estimate.wrapping_mul(E16));
    (estimate + rest / E16, rest % E16)
}

/// `if condition { yes } else { no }`, for a condition that no predictor can guess.
#[inline(always)]
pub(crate) fn select(condition: bool, yes: u64, no: u64) -> u64 {
    no ^ (yes ^ no) & u64::from(condition).wrapping_neg()
}

/// Text that can be cut anywhere.
#[derive(Clone, Copy)]
pub(crate) struct Ascii<'a>(&'a [u8]);

impl<'a> Ascii<'a> {
    /// # Safety
    ///
    /// Every byte is ASCII.
    #[inline(always)]
    pub(crate) unsafe fn new(bytes: &'a [u8]) -> Self {
        debug_assert!(bytes.is_ascii());
        Self(bytes)
    }

    #[inline(always)]
    pub(crate) fn len(self) -> usize {
        self.0.len()
    }

    /// The first `len` characters, or all if there are fewer, and the others.
    #[inline(always)]
    pub(crate) fn split(self, len: usize) -> (Self, Self) {
        let (front, back) = self.0.split_at(len.min(self.len()));
        (Self(front), Self(back))
    }

    /// The length without the zeros at the end.
    pub(crate) fn trimmed_len(self) -> usize {
        self.0.iter().rposition(|&digit| digit != b'0').map_or(0, |last| last + 1)
    }

    #[inline(always)]
    pub(crate) fn as_str(self) -> &'a str {
        // SAFETY: ASCII is UTF-8.
        unsafe { core::str::from_utf8_unchecked(self.0) }
    }
}
