//! The digits of the three unsigned types, with no loop and no branch on how many there are.

use super::spell;
use crate::kernel::digits::{self, DigitVector, E16, TRIPLES, pow10};
use crate::kernel::in_place::Body;
use crate::writer::{AsciiStr, Builder};

/// `u32`, `u64` or `u128`. As a [`Body`] it is decimal.
pub(in crate::kernel) trait Magnitude: Body + Into<u128> {
    /// The most digits that [`push_digits`](Self::push_digits) writes.
    const DIGITS: usize;

    /// Pushes the value as `len` decimal digits, which are at least as many as it has.
    fn push_digits(self, len: usize, text: &mut Builder<'_>);

    /// The value, if it fits 64 bits.
    #[inline(always)]
    fn word(self) -> Option<u64> {
        self.into().try_into().ok()
    }

    /// Spells the value at the end of `buffer`, digit by digit. `ten` is the letter for ten.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn spell(self, radix: u8, ten: u8, buffer: &mut [u8]) -> AsciiStr<'_> {
        match size_of::<Self>() {
            ..=8 => spell::word(self.into() as u64, radix, ten, buffer),
            _ => spell::wide(self.into(), radix, ten, buffer),
        }
    }
}

impl Magnitude for u32 {
    const DIGITS: usize = 10;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn push_digits(self, len: usize, text: &mut Builder<'_>) {
        push_ten(self.into(), len, 4, text);
    }
}

impl Magnitude for u64 {
    const DIGITS: usize = 20;

    /// Up to 10 and 10 digits. A part with none is overwritten by the next.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn push_digits(self, len: usize, text: &mut Builder<'_>) {
        const E10: u64 = 10u64.pow(10);
        let low_len = len.min(10);
        push_ten(self / E10, len - low_len, 4, text);
        push_ten(self % E10, low_len, 4, text);
    }
}

impl Magnitude for u128 {
    const DIGITS: usize = 39;

    /// Up to 7, 16 and 16 digits. A part with none is overwritten by the next.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn push_digits(self, len: usize, text: &mut Builder<'_>) {
        let high = (self >> 64) as u64;
        let (rest, low) = digits::divide_by_e16(high % E16, self as u64);
        let (top, middle) = digits::divide_by_e16(high / E16, rest);

        push_ten(top, len.saturating_sub(32).min(7), 3, text);
        for (part, len) in [(middle, len.saturating_sub(16).min(16)), (low, len.min(16))] {
            text.push_first(DigitVector::new(part * pow10(16 - len)).ascii(), len);
        }
    }
}

/// Pushes `value` as `len` digits, up to ten. It stores `triples` groups of three whatever the
/// length, and branches only if those may be too few.
///
/// These are James Anhalt's fixed-point digits, with the scale looked up by length.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(in crate::kernel) fn push_ten(value: u64, len: usize, triples: usize, text: &mut Builder<'_>) {
    /// Each leaves the first three of so many digits before a point at bit 57. Rounding up adds less
    /// than 10^10 / 2^57 to the product, which is below the 10^-7 that the last digit stands for.
    const SCALES: [u64; 11] = {
        let (mut scales, mut len) = ([0; 11], 1);
        while len <= 10 {
            scales[len] = (1000u128 << 57).div_ceil(10u128.pow(len as u32)) as u64;
            len += 1;
        }
        scales
    };
    let (start, scaled) = (text.len(), u128::from(value << 7) * u128::from(SCALES[len]));
    let mut fraction = scaled as u64;
    text.push_first(TRIPLES[(scaled >> 64) as usize % 1024], 3);
    for stored in 1..4 {
        if stored == triples && len <= 3 * triples {
            break;
        }
        text.push_first(digits::next_triple(&mut fraction), 3);
    }
    text.truncate(start + len);
}

impl Body for u32 {
    /// Kendall Willets's count: the sum carries if the value has the more digits that one of its
    /// bit length can have.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn len(self) -> usize {
        const ADDENDS: [u64; 32] = {
            let (mut addends, mut bit) = ([0; 32], 0);
            while bit < 32 {
                let fewest = (1u64 << bit).ilog10() + 1;
                let carry = (1u64 << 32).saturating_sub(10u64.pow(fewest));
                addends[bit] = ((fewest as u64) << 32) + carry;
                bit += 1;
            }
            addends
        };
        // Not `(self | 1).ilog2()`, whose `bsr` waits for the last value of the register it sets.
        let bit = self.checked_ilog2().unwrap_or(0);
        ((u64::from(self) + ADDENDS[bit as usize]) >> 32) as usize
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn push(self, text: &mut Builder<'_>) {
        self.push_digits(self.len(), text);
    }
}

impl Body for u64 {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn len(self) -> usize {
        digits::count(self)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn push(self, text: &mut Builder<'_>) {
        self.push_digits(self.len(), text);
    }
}

impl Body for u128 {
    const SPAN: usize = 40;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn len(self) -> usize {
        const POWERS: [u128; 39] = {
            let (mut powers, mut exponent) = ([1; 39], 1);
            while exponent < 39 {
                powers[exponent] = powers[exponent - 1] * 10;
                exponent += 1;
            }
            powers
        };
        let guess = ((((self | 1).ilog2() + 1) * 1233) >> 12) as usize;
        guess + usize::from(self | 1 >= POWERS[guess])
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn push(self, text: &mut Builder<'_>) {
        self.push_digits(self.len(), text);
    }
}

/// A magnitude with zeros before it, as `len` decimal digits.
#[derive(Clone, Copy)]
pub(super) struct ZeroPadded<M> {
    pub(super) value: M,
    pub(super) len: usize,
}

impl<M: Magnitude> Body for ZeroPadded<M> {
    const SPAN: usize = M::SPAN;

    #[inline(always)]
    fn len(self) -> usize {
        self.len
    }

    #[inline(always)]
    fn push(self, text: &mut Builder<'_>) {
        self.value.push_digits(self.len, text);
    }
}
