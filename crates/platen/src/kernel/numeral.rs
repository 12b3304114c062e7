//! Laying out a decimal number whose digits arrive in pieces, and the unit that follows it.

use super::field::{self, Prefix};
use super::grouping::{self, Punctuation};
use super::integer::Magnitude;
use super::text::Unit;
use crate::locale::Numeric;
use crate::writer::ShortStr;
use crate::{Result, Sign, Spec, Writer};

/// All that must be known of a number before its first digit is written.
#[derive(Clone, Copy)]
pub(crate) struct Numeral<'a> {
    pub(crate) negative: bool,
    /// How many digits stand before the point. It is at least one.
    pub(crate) whole: usize,
    pub(crate) decimals: usize,
    pub(crate) label: Label<'a>,
}

impl Numeral<'_> {
    /// Writes a whole field. Zeros make up for the digits that `digits` does not supply.
    pub(crate) fn write(
        &self,
        out: &mut Writer<'_>,
        spec: &Spec<'_>,
        digits: &mut dyn FnMut(&mut DigitWriter<'_, '_>) -> Result,
    ) -> Result {
        let Self { negative, whole, decimals, label } = *self;
        let marks = grouping::of(spec, true, out).unwrap_or(Numeric::C);
        let columns = || marks.columns(whole, decimals > 0) + decimals + label.width(spec);
        let after = field::open_lazily(out, spec, Prefix::sign(negative, spec), columns)?;

        let (left, separators) = grouping::cut(marks.groups, whole);
        let mut writer = DigitWriter { out, marks, left, separators, decimals };
        digits(&mut writer)?;
        writer.write_zeros(usize::MAX)?;
        label.write(out)?;
        field::close(out, spec, after)
    }
}

/// Writes an infinity or NaN as a float's `{}` does, with `label` after it.
#[cold]
pub(crate) fn write_not_finite(
    value: f64,
    label: Label<'_>,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    let word = if value.is_nan() { "nan" } else { "inf" };
    let (spec, sign) = (spec.with_zero(false), Prefix::sign(value.is_sign_negative(), spec));
    let after = field::open(out, &spec, sign, word.len() + label.width(&spec))?;
    out.write_str(word)?;
    label.write(out)?;
    field::close(out, &spec, after)
}

/// The decimal digits of `value`, which it writes at the end of `buffer`.
pub(crate) fn spell(value: u128, buffer: &mut [u8]) -> &str {
    match value.word() {
        Some(word) => word.spell(10, b'a', buffer).as_str(),
        None => value.spell(10, b'a', buffer).as_str(),
    }
}

/// Puts the separators and the point between the digits of a [`Numeral`], and drops any digits
/// that it has no place for.
pub(crate) struct DigitWriter<'o, 'w> {
    out: &'o mut Writer<'w>,
    marks: Numeric<'w>,
    /// The digits that the current group still lacks. The decimals count as a last group.
    left: usize,
    /// The separators that are still to come.
    separators: usize,
    /// The decimals, until the point has been written.
    decimals: usize,
}

impl DigitWriter<'_, '_> {
    pub(crate) fn write(&mut self, mut digits: &str) -> Result {
        while let len @ 1.. = self.take(digits.len())? {
            let (group, others) = digits.split_at(len);
            self.out.write_str(group)?;
            digits = others;
        }
        Ok(())
    }

    pub(crate) fn write_zeros(&mut self, mut count: usize) -> Result {
        while let len @ 1.. = self.take(count)? {
            field::fill(self.out, '0', len)?;
            count -= len;
        }
        Ok(())
    }

    /// Writes the mark that is due before the next digit, if any is. Returns how many of `wanted`
    /// digits can follow before the next mark.
    fn take(&mut self, wanted: usize) -> Result<usize> {
        if self.left == 0 && wanted > 0 {
            if self.separators > 0 {
                self.separators -= 1;
                self.left = grouping::group_size(self.marks.groups, self.separators);
                self.out.write_str(self.marks.separator)?;
            } else if self.decimals > 0 {
                self.left = core::mem::take(&mut self.decimals);
                self.out.write_str(self.marks.decimal_point)?;
            }
        }
        let len = wanted.min(self.left);
        self.left -= len;
        Ok(len)
    }
}

/// What follows the digits: an exponent, a symbol and a unit, any of which may be absent.
#[derive(Clone, Copy)]
pub(crate) struct Label<'a> {
    pub(crate) exponent: Option<i32>,
    pub(crate) symbol: &'a Symbol,
    pub(crate) unit: &'a str,
}

impl Label<'_> {
    pub(crate) const NONE: Self = Self { exponent: None, symbol: &Symbol::new(""), unit: "" };

    /// How much of the width of `spec` it takes.
    #[inline]
    pub(super) fn width(&self, spec: &Spec<'_>) -> usize {
        let exponent = self.exponent.map_or(0, |exponent| if exponent.abs() < 100 { 4 } else { 5 });
        let unit = match self.unit {
            "" => 0,
            unit => spec.width() - Unit::of(spec).gap(unit, spec.width()),
        };
        exponent + usize::from(self.symbol.columns) + unit
    }

    #[inline(always)]
    pub(super) fn write(&self, out: &mut Writer<'_>) -> Result {
        const EXPONENT: Spec<'_> = Spec::EMPTY.with_sign(Sign::Plus).with_zero(true).with_width(3);
        if let Some(exponent) = self.exponent {
            out.write_char('e')?;
            super::integer::Integer::padded(exponent, out, &EXPONENT)?;
        }
        self.symbol.text.write(out)?;
        if self.unit.is_empty() { Ok(()) } else { out.write_str(self.unit) }
    }
}

/// A prefix such as `k` or ` MiB`. One store writes it, since its length cannot be predicted.
pub(crate) struct Symbol {
    text: ShortStr<4>,
    columns: u8,
}

impl Symbol {
    /// `text` has at most four bytes, and each of its characters takes one column.
    pub(crate) const fn new(text: &str) -> Self {
        let (mut columns, mut bytes) = (0, text.as_bytes());
        while let [byte, others @ ..] = bytes {
            let starts_character = byte.leading_ones() != 1;
            (columns, bytes) = (columns + starts_character as u8, others);
        }
        Self { text: ShortStr::new(text).expect("a symbol has at most four bytes"), columns }
    }
}
