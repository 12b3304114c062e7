//! The digits of the bases that are powers of two.

use super::Magnitude;
use crate::kernel::digits::DigitVector;
use crate::kernel::in_place::Body;
use crate::writer::{Ascii, Builder};
use crate::{Result, Writer};

/// A magnitude as `len` hexadecimal digits.
#[derive(Clone, Copy)]
pub(super) struct Hex<M> {
    value: M,
    upper: bool,
    len: usize,
}

impl<M: Magnitude> Hex<M> {
    /// The digits of one word, or of two.
    pub(super) const DIGITS: usize = if size_of::<M>() > 8 { 32 } else { 16 };

    /// Zeros make up `least` digits, which are at most [`DIGITS`](Self::DIGITS).
    #[inline(always)]
    pub(super) fn new(value: M, upper: bool, least: usize) -> Self {
        let bits = value.into() | 1;
        let last = if Self::DIGITS > 16 { bits.ilog2() } else { (bits as u64).ilog2() };
        Self { value, upper, len: least.max(last as usize / 4 + 1) }
    }
}

impl<M: Magnitude> Body for Hex<M> {
    #[inline(always)]
    fn len(self) -> usize {
        self.len
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn push(self, text: &mut Builder<'_>) {
        let digits = |word: u64| DigitVector::hex(word, self.upper).ascii();
        let spare_bits = 4 * (Self::DIGITS - self.len);
        if Self::DIGITS > 16 {
            let (start, leftmost) = (text.len(), self.value.into() << spare_bits);
            text.push(digits((leftmost >> 64) as u64));
            text.push(digits(leftmost as u64));
            text.truncate(start + self.len);
        } else {
            text.push_first(digits((self.value.into() as u64) << spare_bits), self.len);
        }
    }
}

/// Writes the two hexadecimal digits of a byte.
#[inline(always)]
pub(super) fn write_byte(byte: u8, upper: bool, out: &mut Writer<'_>) -> Result {
    let alphabet = if upper { b"0123456789ABCDEF" } else { b"0123456789abcdef" };
    let (high, low) = (alphabet[byte as usize / 16], alphabet[byte as usize % 16]);
    out.write_ascii(Ascii::from_u16(high as u16 | (low as u16) << 8), 2)
}

/// Writes the last `len` digits of `value` in base `2^BITS`, which is 2 or 8.
#[inline(always)]
pub(super) fn write<const BITS: usize>(value: u64, len: usize, out: &mut Writer<'_>) -> Result {
    const EACH: u64 = u64::from_le_bytes([1; 8]);
    let len = len.clamp(1, 64usize.div_ceil(BITS));
    let mut rest = u128::from(value) << (128 - len * BITS);
    let mut text = out.builder(64)?;
    // Half of the words are all that 32 bits need.
    for _ in 0..(if len * BITS <= 32 { 32usize } else { 64 }).div_ceil(8 * BITS) {
        let mut lanes = (rest >> (128 - 8 * BITS)) as u64;
        rest <<= 8 * BITS;
        lanes = if BITS == 1 {
            // Eight copies, laid so that each byte ends in another bit.
            (lanes.wrapping_mul(0x8040_2010_0804_0201) >> 7) & EACH
        } else {
            lanes = (lanes | lanes << 20) & 0x0000_0fff_0000_0fff;
            lanes = (lanes | lanes << 10) & 0x003f_003f_003f_003f;
            ((lanes | lanes << 5) & (7 * EACH)).swap_bytes()
        };
        text.push(Ascii::from_u64(lanes | (EACH * u64::from(b'0'))));
    }
    text.truncate(len);
    text.finish();
    Ok(())
}
