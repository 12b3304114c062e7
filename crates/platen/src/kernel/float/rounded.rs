//! Rounding to an ordinary precision with one product.
//!
//! Each function gives the exact answer or `None`, which leaves the value to [`super::exact`].

use super::binary::Binary;
use super::decimal::Decimal;
use super::power::{self, Power};
use crate::kernel::digits::{self, Sixteen, pow10, select};

const HALF: u64 = 1 << 63;

/// A value as an integer and a 64-bit fraction, if it has no other bits.
#[inline(always)]
fn split(value: Binary) -> Option<(u64, u64)> {
    let point = -value.exponent as u32;
    if (1..64).contains(&point) {
        Some((value.significand >> point, value.significand << (64 - point)))
    } else {
        None
    }
}

/// The value rounded to `decimals`, from the units or before, if that is at most sixteen digits
/// and the value is not tiny.
#[inline(always)]
pub(super) fn to_short_decimals(value: Binary, decimals: usize) -> Option<Decimal> {
    let (integer, fraction) = split(value)?;
    if decimals > 15 || integer + 1 >= pow10(16 - decimals) {
        return None;
    }
    let product = u128::from(fraction) * u128::from(pow10(decimals));
    let scaled = integer * pow10(decimals) + (product >> 64) as u64;
    let scaled = scaled + u64::from(product as u64 > HALF - (scaled & 1));
    let len = digits::count(scaled).max(decimals + 1);
    let head = Sixteen::new(scaled * pow10(16 - len));
    Some(Decimal::new(head, 0, (len - decimals - 1) as i32))
}

/// The value rounded to `decimals`, as its integer and those decimals, if each fits a word.
#[inline(always)]
pub(super) fn to_decimals(value: Binary, decimals: usize) -> Option<(u64, u64)> {
    if decimals > 19 || value.exponent > 11 {
        return None;
    }
    let unit = pow10(decimals);
    let (integer, product) = match split(value) {
        Some((integer, fraction)) => (integer, u128::from(fraction) * u128::from(unit)),
        None if value.exponent >= 0 => (value.significand << value.exponent, 0),
        None => {
            // The last bit that is kept stands for all that are not.
            let product = u128::from(value.significand) * u128::from(unit);
            let excess = (-value.exponent - 64).min(127);
            (0, product >> excess | u128::from(product >> excess << excess != product))
        }
    };
    let fraction = (product >> 64) as u64;
    let last = if decimals == 0 { integer } else { fraction };
    let fraction = fraction + u64::from(product as u64 > HALF - (last & 1));
    Some(if fraction == unit { (integer + 1, 0) } else { (integer, fraction) })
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
        return Some(Decimal::zero());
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
    let carried = rounded == pow10(len);
    Some(Decimal::of(select(carried, pow10(len - 1), rounded), len, place + i32::from(carried)))
}
