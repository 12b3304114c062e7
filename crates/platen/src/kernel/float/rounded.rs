//! Rounding to an ordinary precision with one product.
//!
//! Each function gives the exact answer or `None`, which leaves the value to [`super::exact`].

use super::binary::Binary;
use super::decimal::Decimal;
use super::power::{self, Power};
use crate::kernel::digits::{E16, pow10, select};

const HALF: u64 = 1 << 63;

/// Sixteen decimals in each word, and zeros after the last.
pub(super) type Words = [u64; 4];

/// Rounds the value to `decimals`, if it has at most 64 bits before its point and 128 after it.
/// Returns the integer and the words that the decimals take.
#[inline(always)]
pub(super) fn to_decimals(
    value: Binary,
    decimals: usize,
    words: &mut Words,
) -> Option<(u64, &[u64])> {
    let Binary { significand, exponent } = value;
    let (integer, mut fraction) = match exponent {
        0..=11 => (significand << exponent, 0),
        -128..0 => {
            let integer = significand >> (-exponent).min(63);
            (integer, u128::from(significand) << (128 + exponent))
        }
        _ if significand == 0 => (0, 0),
        _ => return None,
    };
    let chunks = words.get_mut(..decimals.div_ceil(16))?;

    let (mut last, mut unit) = (integer, 1);
    for (nth, chunk) in chunks.iter_mut().enumerate() {
        let len = (decimals - 16 * nth).min(16);
        let low = u128::from(fraction as u64) * u128::from(pow10(len));
        let high = (fraction >> 64) * u128::from(pow10(len)) + (low >> 64);
        fraction = high << 64 | u128::from(low as u64);
        (last, unit) = ((high >> 64) as u64, pow10(16 - len));
        *chunk = last * unit;
    }

    let mut carry = select(fraction > (1 << 127) - u128::from(last & 1), unit, 0);
    for chunk in chunks.iter_mut().rev() {
        *chunk += carry;
        if *chunk < E16 {
            return Some((integer, chunks));
        }
        (*chunk, carry) = (0, 1);
    }
    Some((integer + carry, chunks))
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
