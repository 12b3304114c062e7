//! The leading 128 bits of each power of ten: one table for every conversion.

use super::exact::Big;

/// `floor(log10(2^exponent))`, for any exponent that a float has.
#[inline(always)]
pub(super) const fn log10_of_pow2(exponent: i32) -> i32 {
    (exponent * 315_653) >> 20
}

/// `floor(log10(3/4 × 2^exponent))`.
#[inline(always)]
pub(super) const fn log10_of_three_quarters_pow2(exponent: i32) -> i32 {
    (exponent * 315_653 - 131_072) >> 20
}

/// `floor(log2(10^exponent))`.
#[inline(always)]
pub(super) const fn log2_of_pow10(exponent: i32) -> i32 {
    (exponent * 217_707) >> 16
}

/// `10^exponent × 2^(127 - log2_of_pow10(exponent))`, rounded down.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Power(u128);

impl Power {
    #[inline(always)]
    pub(super) const fn of_ten(exponent: i32) -> Self {
        match super::FAST {
            true => table::POWERS[(exponent - table::LEAST) as usize],
            false => Self::compute(exponent),
        }
    }

    const fn compute(exponent: i32) -> Self {
        Self(Big::leading_bits_of_pow10(exponent))
    }

    /// The upper 64 bits.
    #[inline(always)]
    pub(super) const fn high(self) -> u64 {
        (self.0 >> 64) as u64
    }

    /// The upper 128 bits of the 192-bit product.
    #[inline(always)]
    pub(super) const fn times(self, factor: u64) -> u128 {
        let low = self.0 as u64 as u128 * factor as u128;
        self.high() as u128 * factor as u128 + (low >> 64)
    }
}

/// The leading 128 bits of `10^exponent`, and the power of two of the first.
pub(in crate::kernel) const fn leading_bits_of_pow10(exponent: i32) -> (u128, i32) {
    (table::POWERS[(exponent - table::LEAST) as usize].0, log2_of_pow10(exponent))
}

mod table {
    use super::Power;

    /// Scales the largest `f64` to one digit.
    pub(super) const LEAST: i32 = -308;
    /// Scales the smallest `f64` to eighteen digits.
    const GREATEST: i32 = 340;
    const LEN: usize = (GREATEST - LEAST + 1) as usize;

    /// Walks out from 1 with 192 bits, in two halves of 96 that leave room to carry.
    /// What the steps lose never reaches the 128 bits that are kept.
    pub(super) static POWERS: [Power; LEN] = {
        const HALF: u128 = (1 << 96) - 1;
        let mut powers = [Power(0); LEN];

        let (mut index, mut high, mut low) = (-LEAST as usize, 1u128 << 95, 0u128);
        while index < LEN {
            powers[index] = Power(high << 32 | low >> 64);
            high = high * 5 + ((low * 5) >> 96);
            let excess = 32 - high.leading_zeros();
            low = ((high << 96 | (low * 5) & HALF) >> excess) & HALF;
            high >>= excess;
            index += 1;
        }

        (index, high, low) = (-LEAST as usize, 1 << 95, 0);
        while index > 0 {
            low = ((high % 5) << 96 | low) / 5;
            high /= 5;
            let lack = high.leading_zeros() - 32;
            high = high << lack | low >> (96 - lack);
            low = (low << lack) & HALF;
            index -= 1;
            powers[index] = Power(high << 32 | low >> 64);
        }
        powers
    };

    #[test]
    fn equals_exact_arithmetic() {
        for exponent in LEAST..=GREATEST {
            assert_eq!(POWERS[(exponent - LEAST) as usize], Power::compute(exponent), "{exponent}");
        }
    }
}
