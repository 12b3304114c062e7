//! The exact decimal expansion of a float, by big-number arithmetic on the stack.

use super::binary::Binary;
use crate::kernel::digits::{self, DigitVector, E16};
use crate::writer::AsciiStr;

/// Where an expansion is rounded.
#[derive(Clone, Copy)]
pub(super) enum Cut {
    /// After so many places behind the point.
    Decimals(usize),
    /// After so many significant digits.
    Significant(usize),
}

/// Room for an expansion. An `f64` has up to 767 significant digits, and they come in chunks of
/// sixteen that may start with zeros.
pub(super) struct Buffer([[u8; 16]; 50]);

pub(super) const BUFFER: Buffer = Buffer([[0; 16]; 50]);

/// The chunks in the integer part of the largest `f64`.
const INTEGER_CHUNKS: usize = 20;

/// Rounds the value, ties to even. Returns its digits and the power of ten of the first,
/// which is not 0. Every digit after those returned is 0, and zero itself has none.
pub(super) fn expand(value: Binary, cut: Cut, buffer: &mut Buffer) -> (AsciiStr<'_>, i32) {
    let (digits, exponent) = expand_bytes(value, cut, &mut buffer.0);
    (AsciiStr::masked(digits), exponent)
}

fn expand_bytes(value: Binary, cut: Cut, buffer: &mut [[u8; 16]; 50]) -> (&mut [u8], i32) {
    // One limb boundary serves as the point.
    let point = (-value.exponent).max(0).unsigned_abs().div_ceil(64) as usize;
    let mut number = Big::new(value.significand, (value.exponent + 64 * point as i32) as usize);

    let mut first = INTEGER_CHUNKS;
    while number.high > point {
        first -= 1;
        buffer[first] = DigitVector::new(number.divide(point)).ascii().bytes();
    }
    // A value with a fraction has one chunk before it at most; it needs the room behind.
    let mut end = INTEGER_CHUNKS;
    if point > 0 {
        buffer[0] = buffer[INTEGER_CHUNKS - 1];
        (first, end) = (0, end - first);
    }

    // The digits start at `buffer[first]`, with this many before the point.
    let mut whole = 16 * (end - first) as i32;
    number.high = point;
    while end == first {
        if number.is_zero() || matches!(cut, Cut::Decimals(n) if -whole > n as i32) {
            return (&mut [], 0);
        }
        match number.multiply() {
            0 => whole -= 16,
            chunk => {
                buffer[end] = DigitVector::new(chunk).ascii().bytes();
                end += 1;
            }
        }
    }
    // The mask keeps the low half of each byte.
    let zeros =
        (u128::from_le_bytes(buffer[first]) & (u128::MAX / 17)).trailing_zeros() as usize / 8;
    let keep = match cut {
        Cut::Decimals(decimals) => (whole + decimals as i32) as usize,
        Cut::Significant(len) => zeros + len,
    };
    while 16 * (end - first) <= keep && !number.is_zero() {
        buffer[end] = DigitVector::new(number.multiply()).ascii().bytes();
        end += 1;
    }

    let text = buffer[first..end].as_flattened_mut();
    let exponent = whole - zeros as i32 - 1;
    match keep.checked_sub(zeros) {
        Some(keep) => round(&mut text[zeros..], exponent, keep, !number.is_zero()),
        None => (&mut [], 0),
    }
}

/// Rounds to `keep` digits. `more` tells of digits after `text` that are not all 0.
fn round(text: &mut [u8], exponent: i32, keep: usize, more: bool) -> (&mut [u8], i32) {
    let Some((kept, [next, rest @ ..])) = text.split_at_mut_checked(keep) else {
        return (text, exponent);
    };
    let odd = kept.last().is_some_and(|digit| digit & 1 == 1);
    let up = *next > b'5' || *next == b'5' && (more || odd || rest.iter().any(|&d| d != b'0'));
    if !up {
        return (&mut text[..keep], if keep == 0 { 0 } else { exponent });
    }
    match kept.iter().rposition(|&digit| digit != b'9') {
        Some(last) => {
            text[last] += 1;
            (&mut text[..=last], exponent)
        }
        None => {
            text[0] = b'1';
            (&mut text[..1], exponent + 1)
        }
    }
}

/// A natural number, least limb first. Only `limbs[low..high]` can differ from 0.
pub(super) struct Big {
    limbs: [u64; 20],
    low: usize,
    high: usize,
}

impl Big {
    /// `value × 2^shift`.
    fn new(value: u64, shift: usize) -> Self {
        let (low, wide) = (shift / 64, u128::from(value) << (shift % 64));
        let mut limbs = [0; 20];
        limbs[low] = wide as u64;
        limbs[low + 1] = (wide >> 64) as u64;
        let high = low + usize::from(wide != 0) + usize::from(wide >> 64 != 0);
        Self { limbs, low, high }
    }

    fn is_zero(&mut self) -> bool {
        while self.low < self.high && self.limbs[self.low] == 0 {
            self.low += 1;
        }
        self.low >= self.high
    }

    /// Multiplies by 10^16, and returns what is carried out of the highest limb.
    fn multiply(&mut self) -> u64 {
        let mut carry = 0;
        for limb in &mut self.limbs[self.low..self.high] {
            let product = u128::from(*limb) * u128::from(E16) + u128::from(carry);
            (carry, *limb) = ((product >> 64) as u64, product as u64);
        }
        carry
    }

    /// Divides the limbs from `point` upwards by 10^16, and returns the remainder.
    fn divide(&mut self, point: usize) -> u64 {
        let limbs = &mut self.limbs[point..self.high];
        let mut rest = 0;
        for limb in limbs.iter_mut().rev() {
            (*limb, rest) = digits::divide_by_e16(rest, *limb);
        }
        self.high -= usize::from(limbs.last() == Some(&0));
        rest
    }

    /// The leading 128 bits of `10^exponent`.
    pub(super) fn leading_bits_of_pow10(exponent: i32) -> u128 {
        let steps = exponent.div_euclid(16);
        // Three limbs must be left at the end.
        let shift = 64 * if exponent < 0 { 18 } else { 2 };
        let mut number = Self::new(digits::pow10(exponent.rem_euclid(16) as usize), shift);
        for _ in steps..0 {
            number.divide(0);
        }
        for _ in 0..steps {
            let carry = number.multiply();
            if carry != 0 {
                number.limbs[number.high] = carry;
                number.high += 1;
            }
        }
        let [low, middle, top] = [3, 2, 1].map(|back| number.limbs[number.high - back]);
        let spare = top.leading_zeros();
        (u128::from(top) << 64 | u128::from(middle)) << spare | u128::from(low >> 1 >> (63 - spare))
    }
}
