//! The vector routines for any processor.

use crate::kernel::digits::{COMPACT, eight};
use crate::writer::Ascii;

const ZEROS: u128 = u128::from_le_bytes([b'0'; 16]);

/// ASCII, with the first digit in the lowest byte.
#[derive(Clone, Copy)]
pub(crate) struct DigitVector(u128);

impl DigitVector {
    /// The decimal digits of two values below 10^8.
    #[inline]
    pub(crate) fn of_halves(high: u32, low: u32) -> Self {
        if COMPACT {
            let mut digits = [0; 16];
            for (half, mut rest) in digits.chunks_exact_mut(8).zip([high, low]) {
                for digit in half.iter_mut().rev() {
                    (*digit, rest) = (b'0' + (rest % 10) as u8, rest / 10);
                }
            }
            return Self(u128::from_le_bytes(digits));
        }
        let word = |half| u128::from(u64::from_le_bytes(eight(half)));
        Self(word(high) | word(low) << 64)
    }

    #[inline]
    pub(crate) fn hex(value: u64, upper: bool) -> Self {
        let word = |half: u64| u128::from(hex_eight(half as u32, upper));
        Self(word(value >> 32) | word(value) << 64)
    }

    #[inline]
    pub(crate) fn of_bytes(bytes: [u8; 16]) -> Self {
        Self(u128::from_le_bytes(bytes))
    }

    /// The bytes without their top bits, which only an argument out of range can have set.
    #[inline]
    pub(crate) fn ascii(self) -> Ascii<16> {
        Ascii::from_u128(self.0)
    }

    /// How many digits there are without the zeros at the end; at least one.
    #[inline]
    pub(crate) fn trimmed_len(self) -> usize {
        16 - (self.0 ^ ZEROS | 1).leading_zeros() as usize / 8
    }

    /// The first `kept` digits, from -16 to 16, then the digits moved one place on, after a 0.
    #[inline]
    pub(crate) fn with_gap(self, kept: i32) -> Ascii<16> {
        let moved = u128::MAX.checked_shl(8 * kept.max(0) as u32).unwrap_or(0);
        Ascii::from_u128(self.0 & !moved | (self.0 << 8 | u128::from(b'0')) & moved)
    }
}

/// Eight hexadecimal digits, with the first in the lowest byte.
#[inline]
fn hex_eight(value: u32, upper: bool) -> u64 {
    const EACH: u64 = u64::from_le_bytes([1; 8]);
    let mut lanes = u64::from(value);
    lanes = (lanes | lanes << 16) & 0x0000_ffff_0000_ffff;
    lanes = (lanes | lanes << 8) & 0x00ff_00ff_00ff_00ff;
    lanes = (lanes | lanes << 4) & (15 * EACH);
    let letters = ((lanes + 6 * EACH) >> 4) & EACH;
    let to_letter = u64::from(letter_offset(upper));
    (lanes + u64::from(b'0') * EACH + letters * to_letter).swap_bytes()
}

/// From the character after `9` to the first letter.
pub(super) const fn letter_offset(upper: bool) -> u8 {
    (if upper { b'A' } else { b'a' }) - b'9' - 1
}

/// How many bytes of printable ASCII `block` starts with. If it is to be `QUOTED`, `"` and `\`
/// end them too.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn plain_len<const QUOTED: bool>(block: [u8; 16]) -> usize {
    let block = u128::from_le_bytes(block);
    let (low, high) = (others::<QUOTED>(block as u64), others::<QUOTED>((block >> 64) as u64));
    (u128::from(low) | u128::from(high) << 64).trailing_zeros() as usize / 8
}

/// The top bit of each byte that is not plain. With seven bits to a byte no sum carries.
#[inline(always)]
fn others<const QUOTED: bool>(word: u64) -> u64 {
    let seven = word & all(0x7f);
    let mut plain = !word & (seven + all(0x80 - b' ')) & !(seven + all(1));
    if QUOTED {
        plain &= ((seven ^ all(b'"')) + all(0x7f)) & ((seven ^ all(b'\\')) + all(0x7f));
    }
    !plain & all(0x80)
}

/// How many bytes `block` starts with that are neither less than `below`, which is from 1 to 128,
/// nor one of `named`.
#[inline(always)]
pub(crate) fn len_without(block: [u8; 16], below: u8, named: [u8; 2]) -> usize {
    // The top bit of each byte that is less than `limit`.
    let less =
        |word: u64, limit: u8| !(((word & all(0x7f)) + all(0x80 - limit)) | word) & all(0x80);
    let found = |word: u64| {
        less(word, below) | less(word ^ all(named[0]), 1) | less(word ^ all(named[1]), 1)
    };
    let block = u128::from_le_bytes(block);
    let (low, high) = (found(block as u64), found((block >> 64) as u64));
    (u128::from(low) | u128::from(high) << 64).trailing_zeros() as usize / 8
}

const fn all(byte: u8) -> u64 {
    u64::from_ne_bytes([byte; 8])
}
