//! The decimal digits of a built-in number, however many there are.

use core::iter;

use super::rounding::{Rounder, Rounding};
use crate::kernel::numeral::{Label, Numeral};
use crate::{Result, Spec, Writer};

/// A magnitude before it is rounded.
#[derive(Clone, Copy)]
pub(super) struct Digits<'a> {
    /// It neither starts nor ends with a 0, so zero has no digits.
    text: &'a str,
    /// The power of ten of the first digit. That of zero is 0.
    exponent: i32,
}

impl<'a> Digits<'a> {
    pub(super) fn new(text: &'a str, exponent: i32) -> Self {
        Self { text: text.trim_end_matches('0'), exponent: 0 }.times_pow10(exponent)
    }

    pub(super) fn times_pow10(self, power: i32) -> Self {
        Self { exponent: if self.text.is_empty() { 0 } else { self.exponent + power }, ..self }
    }

    /// How many significant digits there are. Zero has one.
    pub(super) fn len(self) -> usize {
        self.text.len().max(1)
    }

    pub(super) fn round_to_significant(self, len: usize) -> Rounded<'a> {
        let (kept, dropped) = self.text.split_at(len.min(self.text.len()));
        let mut rounder = Rounder::default();
        rounder.keep(kept);
        rounder.discard(dropped);
        let rounding = rounder.finish();
        let exponent =
            if rounding.is_zero { 0 } else { self.exponent + i32::from(rounding.carries) };
        Rounded { unchanged: &kept[..rounding.unchanged], rounding, exponent }
    }

    pub(super) fn round_to_decimals(self, decimals: usize) -> Rounded<'a> {
        match usize::try_from(self.exponent + 1 + decimals as i32) {
            Ok(len) => self.round_to_significant(len),
            // It is less than a tenth of the last place.
            Err(_) => Self::new("", 0).round_to_significant(1),
        }
    }
}

/// A magnitude that is ready to be written.
#[derive(Clone, Copy)]
pub(super) struct Rounded<'a> {
    unchanged: &'a str,
    rounding: Rounding,
    /// The power of ten of the first digit.
    pub(super) exponent: i32,
}

impl Rounded<'_> {
    /// The part before the point, saturating.
    pub(super) fn whole_part(self) -> u32 {
        let digits = self.unchanged.bytes().chain(self.rounding.raised).chain(iter::repeat(b'0'));
        let append =
            |whole: u32, digit| whole.saturating_mul(10).saturating_add(u32::from(digit - b'0'));
        digits.take((self.exponent + 1).max(0) as usize).fold(0, append)
    }

    /// Writes a whole field.
    pub(super) fn write(
        self,
        negative: bool,
        decimals: usize,
        label: Label<'_>,
        out: &mut Writer<'_>,
        spec: &Spec<'_>,
    ) -> Result {
        let negative = self.rounding.keeps_minus(negative, spec);
        let whole = self.exponent.max(0) as usize + 1;
        Numeral { negative, whole, decimals, label }.write(out, spec, &mut |digits| {
            digits.write_zeros((-self.exponent).max(0) as usize)?;
            digits.write(self.unchanged)?;
            self.rounding.write_raised(digits)
        })
    }
}
