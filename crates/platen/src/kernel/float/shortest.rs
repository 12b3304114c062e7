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
#[derive(Clone, Copy, PartialEq)]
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
    let narrow_below = value.exponent_field() > 1 && value.fraction_field() == 0;
    of_any(Binary::of(value), narrow_below, tie)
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

/// Also serves zero, subnormals and powers of two.
#[inline(never)]
fn of_any(value: Binary, narrow_below: bool, tie: Tie) -> Decimal {
    if value.significand == 0 {
        return Decimal::zero();
    }
    let Candidate { integer, tenths, scale } = Candidate::new(value, narrow_below, tie);
    let all = integer * 10 + tenths;
    let len = digits::count(all);
    Decimal::of(all, len, len as i32 - 2 - scale)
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
    fn new(value: Binary, narrow_below: bool, tie: Tie) -> Self {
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
        let reach_down = reach_up >> u32::from(narrow_below);
        let ceiling_fits = fraction.overflowing_add(reach_up).1;
        let floor_fits = fraction < reach_down;

        let mut tenths = ((u128::from(fraction) * 10 + HALF) >> 64) as u64;
        // Only 0.25 and 0.75 are ties, and the second is already even.
        if fraction == QUARTER && tie == Tie::ToEven {
            tenths = 2;
        }
        if narrow_below {
            let lowest = u128::from(fraction.wrapping_sub(reach_down)) * 10;
            tenths = tenths.max((lowest >> 64) as u64 + 1);
        }
        Self {
            integer: integer + u64::from(ceiling_fits),
            tenths: select(ceiling_fits | floor_fits, 0, tenths),
            scale,
        }
    }
}
