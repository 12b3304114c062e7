//! A decimal that fits in registers, and its layout in place.

use crate::kernel::digits::{Ascii, Sixteen, pow10, select, two};
use crate::kernel::field::{self, Prefix};
use crate::{Result, Spec, Writer};

/// Eighteen digits, padded with zeros on the right.
#[derive(Clone, Copy)]
pub(super) struct Decimal {
    /// The first sixteen.
    head: Sixteen,
    /// The last two, as a number.
    tail: u32,
    /// The power of ten of the first.
    pub(super) exponent: i32,
}

impl Decimal {
    pub(super) const DIGITS: usize = 18;

    #[inline(always)]
    pub(super) fn new(head: Sixteen, tail: u32, exponent: i32) -> Self {
        Self { head, tail, exponent }
    }

    #[inline(always)]
    pub(super) fn zero() -> Self {
        Self::new(Sixteen::new(0), 0, 0)
    }

    /// From an integer of `len` digits.
    #[inline(always)]
    pub(super) fn of(digits: u64, len: usize, exponent: i32) -> Self {
        let (head, tail) = if len <= 16 {
            (digits * pow10(16 - len), 0)
        } else {
            let all = digits * pow10(Self::DIGITS - len);
            (all / 100, (all % 100) as u32)
        };
        Self::new(Sixteen::new(head), tail, exponent)
    }

    /// How many digits there are without the zeros at the end, if there are at most seventeen.
    #[inline(always)]
    pub(super) fn shortest_len(self) -> usize {
        select(self.tail != 0, 17, self.head.trimmed_len() as u64) as usize
    }

    /// The same for any number of digits.
    #[inline(always)]
    pub(super) fn trimmed_len(self) -> usize {
        self.shortest_len() + usize::from(self.tail % 10 != 0)
    }

    #[inline(always)]
    pub(super) fn text(self, buffer: &mut [u8; Self::DIGITS]) -> Ascii<'_> {
        buffer[..16].copy_from_slice(&self.head.ascii());
        buffer[16..].copy_from_slice(&two(self.tail));
        // SAFETY: all eighteen bytes are digits.
        unsafe { Ascii::new(buffer) }
    }

    /// Whether [`Short`] can show it with the first digit at `place` and so many decimals.
    #[inline(always)]
    pub(super) fn is_short(place: i32, decimals: usize) -> bool {
        (-8..16).contains(&place) && place + (decimals as i32) < Self::DIGITS as i32
    }
}

/// Up to five ASCII characters after the digits.
#[derive(Clone, Copy)]
pub(super) struct Suffix {
    bytes: u64,
    len: usize,
}

impl Suffix {
    pub(super) const NONE: Self = Self { bytes: 0, len: 0 };
    pub(super) const PERCENT: Self = Self { bytes: b'%' as u64, len: 1 };

    /// C's exponent: a sign and at least two digits.
    #[inline(always)]
    pub(super) fn exponent(exponent: i32, upper: bool) -> Self {
        let (three, magnitude) = three_digits(exponent);
        let short = usize::from(magnitude < 100);
        let sign = u64::from(b'+') + 2 * u64::from(exponent < 0);
        Self { bytes: letter_e(upper) | sign << 8 | three >> (8 * short) << 16, len: 5 - short }
    }

    /// std's exponent: no plus, and no leading zero.
    #[inline(always)]
    pub(super) fn bare_exponent(exponent: i32, upper: bool) -> Self {
        let (three, magnitude) = three_digits(exponent);
        let zeros = usize::from(magnitude < 100) + usize::from(magnitude < 10);
        let minus = usize::from(exponent < 0);
        let signed = three >> (8 * zeros) << (8 * minus) | (u64::from(b'-') * minus as u64);
        Self { bytes: letter_e(upper) | signed << 8, len: 4 + minus - zeros }
    }

    #[inline(always)]
    pub(super) fn len(self) -> usize {
        self.len % 8
    }

    pub(super) fn write(self, out: &mut Writer<'_>) -> Result {
        let mut room = out.room::<8>()?;
        room.put(0, self.bytes.to_le_bytes());
        // SAFETY: all eight bytes are ASCII.
        unsafe { room.commit(self.len()) };
        Ok(())
    }
}

#[inline(always)]
fn letter_e(upper: bool) -> u64 {
    u64::from(if upper { b'E' } else { b'e' })
}

/// The three digits of an exponent, with the first in the lowest byte, and its magnitude.
#[inline(always)]
fn three_digits(exponent: i32) -> (u64, u32) {
    let magnitude = exponent.unsigned_abs() % 512;
    let hundreds = (magnitude * 41) >> 12;
    let others = u16::from_le_bytes(two(magnitude - 100 * hundreds));
    (u64::from(b'0') + u64::from(hundreds) + (u64::from(others) << 8), magnitude)
}

/// A number that a few stores write, whatever its length and wherever its point.
#[derive(Clone, Copy)]
pub(super) struct Short {
    pub(super) digits: Decimal,
    /// The power of ten at which the first digit stands: 0 if there is an exponent.
    pub(super) place: i32,
    /// With `place`, must pass [`Decimal::is_short`].
    pub(super) decimals: usize,
    pub(super) point: bool,
    pub(super) suffix: Suffix,
}

impl Short {
    /// The length without the suffix.
    #[inline(always)]
    fn len(&self) -> usize {
        self.place.max(0) as usize + 1 + usize::from(self.point) + self.decimals
    }

    /// Writes it after a sign, with no padding.
    #[inline(always)]
    pub(super) fn write(&self, out: &mut Writer<'_>, sign: Prefix) -> Result {
        debug_assert!(Decimal::is_short(self.place, self.decimals));
        // The masks change nothing; they show the compiler that each store is in bounds.
        let last_whole = self.place.max(0) as usize % 16;
        let zeros = (last_whole as i32 - self.place) as usize % 16;
        let (start, len) = (sign.len(), self.len() % 32);
        let Decimal { head, tail, .. } = self.digits;

        let gapped = head.with_gap(last_whole + usize::from(zeros == 0));
        let tail = two(tail);

        let mut room = out.room::<{ field::ROOM }>()?;
        room.put(0, sign.bytes());
        room.put(start, [b'0'; 8]);
        // Every digit goes where it belongs if it follows the point. Those that do not move back.
        room.put(start + zeros + 1, head.ascii());
        room.put(start + zeros + 17, tail);
        room.put(start + zeros, gapped);
        room.put(start + last_whole + 1, [b'.']);
        if self.suffix.len() > 0 {
            room.put(start + len, self.suffix.bytes.to_le_bytes());
        }
        // SAFETY: the stores are ASCII and leave no hole before `start + zeros + 19`, which
        // `is_short` keeps `len` within; the suffix follows.
        unsafe { room.commit(start + len + self.suffix.len()) };
        Ok(())
    }

    /// Writes the whole field.
    #[inline(always)]
    pub(super) fn write_padded(
        &self,
        out: &mut Writer<'_>,
        spec: &Spec<'_>,
        sign: Prefix,
    ) -> Result {
        let after = field::open_lazily(out, spec, sign, || self.len() + self.suffix.len())?;
        self.write(out, Prefix::NONE)?;
        field::close(out, spec, after)
    }
}
