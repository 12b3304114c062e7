//! A decimal that fits in registers, and its two layouts.

use super::suffix::Suffix;
use crate::kernel::digits::{DigitVector, E8, pow10, select, two};
use crate::kernel::in_place::Body;
use crate::writer::{Ascii, AsciiStr, Builder};

pub(super) const POINT: Ascii<1> = Ascii::new(*b".");

/// Eighteen digits, padded with zeros on the right.
#[derive(Clone, Copy)]
pub(super) struct Decimal {
    /// The first sixteen.
    head: DigitVector,
    /// The values of the last two, with the first in the low byte.
    tail: u16,
    /// The power of ten of the first.
    pub(super) exponent: i32,
}

impl Decimal {
    pub(super) const DIGITS: usize = 18;

    /// From sixteen digits and a seventeenth.
    #[inline(always)]
    pub(super) fn new(head: DigitVector, last: u64, exponent: i32) -> Self {
        Self { head, tail: last as u16, exponent }
    }

    #[inline(always)]
    pub(super) fn zero() -> Self {
        Self::new(DigitVector::new(0), 0, 0)
    }

    /// From an integer of `len` digits.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn of(digits: u64, len: usize, exponent: i32) -> Self {
        let (high, low, tail) = if super::FAST && len <= 8 {
            (digits * pow10(8 - len), 0, 0)
        } else {
            let all = digits * pow10(Self::DIGITS - len);
            let (high, head) = (all / (100 * E8), all / 100);
            (high, head - high * E8, u16::from_le_bytes(two((all % 100) as u32)) & 0x0f0f)
        };
        Self { head: DigitVector::of_halves(high as u32, low as u32), tail, exponent }
    }

    /// How many digits there are without the zeros at the end; at least one.
    #[inline(always)]
    pub(super) fn trimmed_len(self) -> usize {
        let with_tail = 17 + u64::from(self.tail > 0xff);
        select(self.tail != 0, with_tail, self.head.trimmed_len() as u64) as usize
    }

    #[inline(always)]
    pub(super) fn text(self, buffer: &mut [u8; Self::DIGITS]) -> AsciiStr<'_> {
        buffer[..16].copy_from_slice(&self.head.ascii().bytes());
        buffer[16..].copy_from_slice(&self.tail().bytes());
        AsciiStr::masked(buffer)
    }

    #[inline(always)]
    fn tail(self) -> Ascii<2> {
        Ascii::from_u16(self.tail & 0x0f0f | 0x3030)
    }
}

/// A decimal with no exponent.
#[derive(Clone, Copy)]
pub(super) struct Positional {
    digits: Decimal,
    /// Those before the first digit, the one before the point included.
    zeros: usize,
    /// Of the digits after those, and the point.
    len: usize,
}

impl Positional {
    /// Shows at least `shown` digits, from 1 to 18, and perhaps a point with none after it.
    /// `None` if the point is too far from the first digit.
    #[inline(always)]
    pub(super) fn new(digits: Decimal, shown: usize, keep_point: bool) -> Option<Self> {
        debug_assert!((1..=Decimal::DIGITS).contains(&shown));
        if !(-8..16).contains(&digits.exponent) {
            return None;
        }
        let (zeros, whole) = ((-digits.exponent).max(0) as usize, digits.exponent + 1);
        let without_decimals = digits.exponent.max(0) as u64 + 1 + u64::from(keep_point);
        let len = select(shown as i32 > whole, shown as u64 + 1, without_decimals) as usize;
        Some(Self { digits, zeros, len })
    }
}

impl Body for Positional {
    #[inline(always)]
    fn len(self) -> usize {
        self.zeros + self.len
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn push(self, text: &mut Builder<'_>) {
        let Self { digits, zeros, .. } = self;
        let whole = digits.exponent + 1;
        let start = text.len();
        // Every digit goes where it belongs if it follows the point. Those that do not move back.
        text.push_first(Ascii::<16>::repeat(b'0'), zeros + 1);
        text.push(digits.head.ascii());
        text.push(digits.tail());
        text.overwrite(start + zeros, digits.head.with_gap(whole));
        text.overwrite(start + digits.exponent.max(0) as usize + 1, POINT);
        text.discard(Decimal::DIGITS + 1 - self.len);
    }
}

/// A decimal with an exponent.
#[derive(Clone, Copy)]
pub(super) struct Scientific {
    digits: Decimal,
    /// Of the digits and the point.
    len: usize,
    suffix: Suffix,
}

impl Scientific {
    /// Shows `shown` digits, from 1 to 18, and perhaps a point with none after it.
    #[inline(always)]
    pub(super) fn new(digits: Decimal, shown: usize, keep_point: bool, suffix: Suffix) -> Self {
        debug_assert!((1..=Decimal::DIGITS).contains(&shown));
        Self { digits, len: shown + usize::from(keep_point | (shown > 1)), suffix }
    }
}

impl Body for Scientific {
    #[inline(always)]
    fn len(self) -> usize {
        self.len + self.suffix.len()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn push(self, text: &mut Builder<'_>) {
        let (start, head) = (text.len(), self.digits.head.ascii());
        text.push_first(head, 1);
        text.push(head);
        text.push(self.digits.tail());
        text.overwrite(start + 1, POINT);
        text.discard(Decimal::DIGITS + 1 - self.len);
        self.suffix.push(text);
    }
}
