//! The shortest decimal that reads back as the same float.
//!
//! This is Raffaello Giulietti's Schubfach in the form that Xiang JunBo (xjb) and Victor
//! Zverovich (Żmij) gave it. The value is scaled until its neighbours are between 0.1 and 1
//! away. Then at most one integer reads back as the value, and if none does, one more digit is
//! enough. A single product with a power of ten settles both.

use super::binary::{Binary, Ieee};
use super::decimal::Decimal;
use super::power::{self, Power};
use crate::kernel::digits::{self, DigitVector, E8, pow10, select};

/// Which of two shortest decimals to take when they are equally close.
#[derive(Clone, Copy)]
pub(super) enum Tie {
    ToEven,
    /// As std does.
    Up,
}

/// The shortest decimal of a finite value.
#[inline(always)]
pub(super) fn of<F: Ieee>(value: F, tie: Tie) -> Decimal {
    if super::FAST && is_ordinary(value) {
        return of_ordinary(value, tie);
    }
    of_unusual(value.to_f64(), F::IS_SINGLE, tie)
}

/// Whether the value is normal and not a power of two.
#[inline(always)]
pub(super) fn is_ordinary<F: Ieee>(value: F) -> bool {
    (1..F::NOT_FINITE).contains(&value.exponent_field()) && value.fraction_field() != 0
}

/// The shortest decimal of a value that [`is_ordinary`].
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn of_ordinary<F: Ieee>(value: F, tie: Tie) -> Decimal {
    let Candidate { integer, tenths, scale } = Candidate::new(Binary::of_normal(value), false, tie);
    // The tenths join the digits as late as they can, since they take longest to find.
    if F::FRACTION_BITS == f64::FRACTION_BITS {
        // The integer has 15 or 16 digits.
        let full = integer >= pow10(15);
        let (head, last) = (select(full, integer, integer * 10), select(full, tenths, 0));
        let head = DigitVector::of_halves((head / E8) as u32, (head % E8 + (tenths - last)) as u32);
        Decimal::new(head, last, 14 + i32::from(full) - scale)
    } else {
        // The integer has 6 to 8.
        let (seven, eight) = (integer >= pow10(6), integer >= pow10(7));
        let all = integer * 10 + tenths;
        let high = select(eight, integer, select(seven, all, all * 10));
        let head = DigitVector::of_halves(high as u32, select(eight, tenths * pow10(7), 0) as u32);
        Decimal::new(head, 0, 5 + i32::from(seven) + i32::from(eight) - scale)
    }
}

#[inline(never)]
fn of_unusual(value: f64, is_single: bool, tie: Tie) -> Decimal {
    let (all, last) = of_any(value, is_single, tie);
    let len = digits::count(all);
    Decimal::of(all, len, last + len as i32 - 1)
}

/// The shortest decimal of any finite value, zero, subnormals and powers of two included, as an
/// integer that may end in zeros and the power of ten of its last digit.
#[inline]
pub(super) const fn of_any(value: f64, is_single: bool, tie: Tie) -> (u64, i32) {
    let (value, bias) = match is_single {
        true => (Binary::of(value).narrowed(), f32::BIAS),
        false => (Binary::of(value), f64::BIAS),
    };
    if value.significand == 0 {
        return (0, 0);
    }
    let narrow_below = value.exponent > 1 - bias && value.significand.is_power_of_two();
    let Candidate { integer, tenths, scale } = Candidate::new(value, narrow_below, tie);
    (integer * 10 + tenths, -1 - scale)
}

/// `(integer + tenths / 10) / 10^scale`.
struct Candidate {
    integer: u64,
    tenths: u64,
    scale: i32,
}

impl Candidate {
    /// `narrow_below` marks a power of two, whose lower neighbour is half as far as its upper.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn new(value: Binary, narrow_below: bool, tie: Tie) -> Self {
        /// Puts the product's point at a fixed bit, whatever the exponent.
        const HEADROOM: i32 = 6;
        const QUARTER: u64 = 1 << 62;
        /// A half, and xjb's allowance for the bits that the power lacks.
        const HALF: u128 = (1 << 63) + 6;

        let scale = -1
            - if narrow_below {
                power::log10_of_three_quarters_pow2(value.exponent)
            } else {
                power::log10_of_pow2(value.exponent)
            };
        let power = Power::of_ten(scale);
        // From -4 to 0.
        let shift = value.exponent + power::log2_of_pow10(scale);
        let scaled = power.times(value.significand << (shift + 1 + HEADROOM)) >> HEADROOM;
        let (integer, fraction) = ((scaled >> 64) as u64, scaled as u64);

        // How far a decimal may lie from the value. A reader rounds ties to even, so an even
        // significand owns the ends of its interval.
        let reach_up = (power.high() >> -shift) + (!value.significand & 1);
        let reach_down = reach_up >> narrow_below as u32;
        let ceiling_fits = fraction.overflowing_add(reach_up).1;
        let floor_fits = fraction < reach_down;

        let mut tenths = ((fraction as u128 * 10 + HALF) >> 64) as u64;
        // Only 0.25 and 0.75 are ties, and the second is already even.
        if fraction == QUARTER && matches!(tie, Tie::ToEven) {
            tenths = 2;
        }
        if narrow_below {
            let lowest = ((fraction.wrapping_sub(reach_down) as u128 * 10) >> 64) as u64 + 1;
            tenths = if tenths < lowest { lowest } else { tenths };
        }
        Self {
            integer: integer + ceiling_fits as u64,
            tenths: select(ceiling_fits | floor_fits, 0, tenths),
            scale,
        }
    }
}
