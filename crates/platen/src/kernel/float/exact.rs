//! The exact decimal expansion of a float, by big-number arithmetic on the stack.

use super::binary::Binary;
use crate::kernel::digits::{self, COMPACT, E8, E16};
use crate::kernel::integer::spell;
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
pub(super) type Buffer = [u8; 50 * CHUNK];

pub(super) const BUFFER: Buffer = [0; 50 * CHUNK];

const CHUNK: usize = 16;

/// The most digits in the integer part of an `f64`, in whole chunks.
const INTEGER_DIGITS: usize = 20 * CHUNK;

/// Rounds the value, ties to even. Returns its digits and the power of ten of the first,
/// which is not 0. Every digit after those returned is 0, and zero itself has none.
pub(super) const fn expand(value: Binary, cut: Cut, buffer: &mut Buffer) -> (AsciiStr<'_>, i32) {
    // One limb boundary serves as the point.
    let point =
        if value.exponent < 0 { value.exponent.unsigned_abs().div_ceil(64) as usize } else { 0 };
    let mut number = Big::new(value.significand, (value.exponent + 64 * point as i32) as usize);

    // A value with a fraction has one chunk before it at most; it needs the room behind.
    let mut end = if point > 0 { CHUNK } else { INTEGER_DIGITS };
    let mut first = end;
    while number.high > point {
        first -= CHUNK;
        store(number.divide(point), buffer, first);
    }

    // The digits start at `first`, with this many before the point.
    let mut whole = (end - first) as i32;
    number.high = point;
    while end == first {
        if number.is_zero() || matches!(cut, Cut::Decimals(n) if -whole > n as i32) {
            return (AsciiStr::EMPTY, 0);
        }
        match number.multiply() {
            0 => whole -= CHUNK as i32,
            chunk => end = store(chunk, buffer, end),
        }
    }
    while let (false, Some(b"0000")) = (COMPACT, buffer.split_at(first).1.first_chunk()) {
        (first, whole) = (first + 4, whole - 4);
    }
    while buffer[first] == b'0' {
        (first, whole) = (first + 1, whole - 1);
    }
    let keep = match cut {
        Cut::Decimals(decimals) if whole + (decimals as i32) < 0 => return (AsciiStr::EMPTY, 0),
        Cut::Decimals(decimals) => (whole + decimals as i32) as usize,
        Cut::Significant(len) => len,
    };
    while end - first <= keep && !number.is_zero() {
        end = store(number.multiply(), buffer, end);
    }

    let text = buffer.split_at_mut(end).0.split_at_mut(first).1;
    let (len, carried) = round(text, keep, !number.is_zero());
    let exponent = if len == 0 { 0 } else { whole - 1 + carried as i32 };
    (AsciiStr::masked(text.split_at_mut(len).0), exponent)
}

/// Stores the sixteen digits of `chunk` at `at`, and says where they end.
#[inline]
const fn store(chunk: u64, buffer: &mut Buffer, at: usize) -> usize {
    if let Some(place) = buffer.split_at_mut(at).1.first_chunk_mut::<CHUNK>() {
        if COMPACT {
            *place = [b'0'; CHUNK];
            spell::decimal(chunk, place);
        } else {
            let high = u64::from_le_bytes(digits::eight((chunk / E8) as u32));
            let low = u64::from_le_bytes(digits::eight((chunk % E8) as u32));
            *place = (high as u128 | (low as u128) << 64).to_le_bytes();
        }
    }
    at + CHUNK
}

/// Rounds to `keep` digits. `more` tells of digits after `text` that are not all 0. Returns how
/// many digits are left, and whether the first has moved up a place.
#[inline]
const fn round(text: &mut [u8], mut keep: usize, more: bool) -> (usize, bool) {
    if keep >= text.len() {
        return (text.len(), false);
    }
    let mut is_up = text[keep] > b'5';
    if text[keep] == b'5' {
        let mut last = text.len() - 1;
        while text[last] == b'0' {
            last -= 1;
        }
        is_up = more || last > keep || keep > 0 && text[keep - 1] & 1 == 1;
    }
    if !is_up {
        return (keep, false);
    }
    while keep > 0 {
        if text[keep - 1] != b'9' {
            text[keep - 1] += 1;
            return (keep, false);
        }
        keep -= 1;
    }
    text[0] = b'1';
    (1, true)
}

/// A natural number, least limb first. Only `limbs[low..high]` can differ from 0.
pub(super) struct Big {
    limbs: [u64; 20],
    low: usize,
    high: usize,
}

impl Big {
    /// `value × 2^shift`.
    const fn new(value: u64, shift: usize) -> Self {
        let (low, shift) = (shift / 64, shift % 64);
        let mut limbs = [0; 20];
        (limbs[low], limbs[low + 1]) = (value << shift, value >> 1 >> (63 - shift));
        let high = low + (value != 0) as usize + (limbs[low + 1] != 0) as usize;
        Self { limbs, low, high }
    }

    const fn is_zero(&mut self) -> bool {
        while self.low < self.high && self.limbs[self.low] == 0 {
            self.low += 1;
        }
        self.low >= self.high
    }

    /// Multiplies by 10^16, and returns what is carried out of the highest limb.
    const fn multiply(&mut self) -> u64 {
        let (mut at, mut carry) = (self.low, 0);
        while at < self.high {
            let product = self.limbs[at] as u128 * E16 as u128 + carry as u128;
            (carry, self.limbs[at]) = ((product >> 64) as u64, product as u64);
            at += 1;
        }
        carry
    }

    /// Divides the limbs from `point` upwards, of which there are some, by 10^16, and returns the
    /// remainder.
    const fn divide(&mut self, point: usize) -> u64 {
        let (mut at, mut rest) = (self.high, 0);
        while at > point {
            at -= 1;
            (self.limbs[at], rest) = digits::divide_by_e16(rest, self.limbs[at]);
        }
        self.high -= (self.limbs[self.high - 1] == 0) as usize;
        rest
    }

    /// The leading 128 bits of `10^exponent`.
    pub(super) const fn leading_bits_of_pow10(exponent: i32) -> u128 {
        let mut steps = exponent.div_euclid(16);
        // Three limbs must be left at the end.
        let shift = 64 * if exponent < 0 { 18 } else { 2 };
        let mut number = Self::new(digits::pow10(exponent.rem_euclid(16) as usize), shift);
        while steps < 0 {
            number.divide(0);
            steps += 1;
        }
        while steps > 0 {
            let carry = number.multiply();
            if carry != 0 {
                number.limbs[number.high] = carry;
                number.high += 1;
            }
            steps -= 1;
        }
        let [.., low, middle, top] = *number.limbs.split_at(number.high).0 else { return 0 };
        let spare = top.leading_zeros();
        let (high, low) = (
            top << spare | middle >> 1 >> (63 - spare),
            middle << spare | low >> 1 >> (63 - spare),
        );
        (high as u128) << 64 | low as u128
    }
}
