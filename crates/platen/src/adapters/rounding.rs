//! Rounding a string of decimal digits that is read once and not stored.

use crate::buffer::COMPACT;
use crate::kernel::numeral::DigitWriter;
use crate::{Result, Spec};

/// Reads the digits that are kept, then those that are dropped, and rounds ties to even.
#[derive(Default)]
pub(super) struct Rounder {
    kept: usize,
    /// The place and the digit where a carry would stop: the last kept one that is not a 9.
    carry_stop: Option<(usize, u8)>,
    is_odd: bool,
    has_nonzero: bool,
    first_dropped: Option<u8>,
    /// Whether any later dropped digit is not 0.
    has_remainder: bool,
}

impl Rounder {
    pub(super) fn keep(&mut self, digits: &str) {
        let digits = digits.as_bytes();
        if let Some(at) = digits.iter().rposition(|&digit| digit != b'9') {
            self.carry_stop = Some((self.kept + at, digits[at]));
        }
        self.is_odd = digits.last().map_or(self.is_odd, |digit| digit % 2 == 1);
        self.has_nonzero = self.has_nonzero || has_nonzero(digits);
        self.kept += digits.len();
    }

    pub(super) fn discard(&mut self, digits: &str) {
        let mut digits = digits.as_bytes();
        if let (None, [first, others @ ..]) = (self.first_dropped, digits) {
            (self.first_dropped, digits) = (Some(*first), others);
        }
        self.has_remainder = self.has_remainder || has_nonzero(digits);
    }

    pub(super) fn finish(&self) -> Rounding {
        let is_up = match self.first_dropped {
            Some(b'5') => self.has_remainder || self.is_odd,
            digit => digit > Some(b'5'),
        };
        let (unchanged, raised, carries) = match self.carry_stop {
            _ if !is_up => (self.kept, None, false),
            Some((at, digit)) => (at, Some(digit + 1), false),
            None => (0, Some(b'1'), true),
        };
        Rounding { unchanged, raised, carries, is_zero: !is_up && !self.has_nonzero }
    }
}

fn has_nonzero(digits: &[u8]) -> bool {
    leading(digits, |digit| digit == b'0') < digits.len()
}

/// How many bytes at the start pass `test`. It reads blocks, which the compiler makes vectors.
#[inline]
pub(super) fn leading(bytes: &[u8], test: impl Fn(u8) -> bool) -> usize {
    const BLOCK: usize = 64;
    let passes = |block: &&[u8]| block.iter().fold(true, |all, &byte| all & test(byte));
    let len =
        if COMPACT { 0 } else { BLOCK * bytes.chunks_exact(BLOCK).take_while(passes).count() };
    len + bytes[len..].iter().take_while(|&&byte| test(byte)).count()
}

/// The rounded digits: some of the original ones, perhaps one that was raised, and then zeros.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Rounding {
    pub(super) unchanged: usize,
    pub(super) raised: Option<u8>,
    /// Whether the raised digit is a new one in front, as when 9.99 becomes 10.0.
    pub(super) carries: bool,
    pub(super) is_zero: bool,
}

impl Rounding {
    /// Whether a value that was `negative` still has its minus, which `z` takes from a zero.
    pub(super) fn keeps_minus(&self, negative: bool, spec: &Spec<'_>) -> bool {
        negative && !(self.is_zero && spec.positive_zero())
    }

    pub(super) fn write_raised(&self, out: &mut DigitWriter<'_, '_>) -> Result {
        self.raised.map_or(Ok(()), |digit| out.write(char::from(digit).encode_utf8(&mut [0; 4])))
    }
}
