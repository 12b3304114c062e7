//! Rounding to an ordinary precision with one product.
//!
//! Each function gives the exact answer or `None`, which leaves the value to [`super::exact`].

use super::binary::Binary;
use super::decimal::Decimal;
use super::power::{self, Power};
use crate::kernel::digits::{pow10, select};

const HALF: u64 = 1 << 63;

/// A value as an integer and a 64-bit fraction, if it has no other bits.
#[inline(always)]
pub(super) fn split(value: Binary) -> Option<(u64, u64)> {
    let point = -value.exponent as u32;
    if (1..64).contains(&point) {
        Some((value.significand >> point, value.significand << (64 - point)))
    } else {
        None
    }
}

/// `value × 10^decimals`, rounded, if it has at most sixteen digits.
#[inline(always)]
pub(super) fn to_decimals(value: Binary, decimals: usize) -> Option<u64> {
    if decimals > 15 {
        return None;
    }
    let unit = pow10(decimals);
    let (scaled, rest) = match split(value) {
        Some((integer, _)) if integer + 1 >= pow10(16 - decimals) => return None,
        Some((integer, fraction)) => {
            let product = u128::from(fraction) * u128::from(unit);
            (integer * unit + (product >> 64) as u64, product as u64)
        }
        None if value.exponent >= 0 => return None,
        None => scale_tiny(value, unit),
    };
    Some(scaled + u64::from(rest > HALF - (scaled & 1)))
}

/// `value × unit` for a value with 64 or more bits after the point, as an integer and a
/// fraction. The fraction's last bit stands for all that follow.
fn scale_tiny(value: Binary, unit: u64) -> (u64, u64) {
    let product = u128::from(value.significand) * u128::from(unit);
    let excess = (-value.exponent - 64).min(127);
    let kept = product >> excess;
    ((kept >> 64) as u64, kept as u64 | u64::from(kept << excess != product))
}

/// The value rounded to `len` significant digits, one or more.
#[inline(always)]
pub(super) fn to_significant(value: Binary, len: usize) -> Option<Decimal> {
    /// The fraction is under 2 units short before it is multiplied by ten.
    const DOUBT: u64 = 32;

    if len > Decimal::DIGITS {
        return None;
    }
    if value.significand == 0 {
        return Some(Decimal::ZERO);
    }
    // With 60 bits, the product's point lies inside its upper word for every `len`.
    let spare = value.significand.leading_zeros() as i32 - 4;
    let (significand, exponent) = (value.significand << spare, value.exponent - spare);

    // The first digit is in this place, or in the one after it.
    let place = power::log10_of_pow2(exponent + 59) + 1;
    let scale = len as i32 - 1 - place;
    let point = -(exponent + power::log2_of_pow10(scale) + 1) & 63;
    let scaled = Power::of_ten(scale).times(significand) >> point;
    let (integer, fraction) = ((scaled >> 64) as u64, scaled as u64);

    let one_short = integer < pow10(len - 1);
    let factor = select(one_short, 10, 1);
    let fraction = u128::from(fraction) * u128::from(factor);
    let (integer, rest) = (integer * factor + (fraction >> 64) as u64, fraction as u64);
    if HALF.wrapping_sub(rest) < DOUBT {
        return None;
    }

    let (rounded, place) = (integer + (rest >> 63), place - i32::from(one_short));
    Some(if rounded == pow10(len) {
        Decimal::new(1, 1, place + 1)
    } else {
        Decimal::new(rounded, len, place)
    })
}
