//! Separators between groups of digits, and the decimal point.

use platen_syntax::Grouping;

use super::field::{self, Prefix};
use super::integer::Magnitude;
use super::{text, thousands};
use crate::locale::Numeric;
use crate::writer::{AsciiStr, Context};
use crate::{Result, Spec, Writer};

/// How a number is punctuated. It is a trait so that only a program that groups links the code.
pub(super) trait Punctuation {
    /// The columns that `len` digits before the point take, with the point if there is one.
    fn columns(&self, len: usize, point: bool) -> usize;

    /// Writes `len` digits before the point: `digits`, then zeros.
    fn write_integer(&self, out: &mut Writer<'_>, digits: AsciiStr<'_>, len: usize) -> Result;

    /// Writes `value`, which has `len` digits, before the point.
    fn write_word(&self, out: &mut Writer<'_>, value: u64, len: usize) -> Result;

    fn point(&self) -> &str;
}

/// The punctuation that `spec` asks for, if any.
#[inline]
pub(super) fn of<'a>(spec: &Spec<'_>, decimal: bool, out: &Writer<'a>) -> Option<Numeric<'a>> {
    in_context(spec, decimal, out.context())
}

/// The same, where there is no writer.
#[inline(always)]
pub(super) fn in_context<'a>(
    spec: &Spec<'_>,
    decimal: bool,
    context: &Context<'a>,
) -> Option<Numeric<'a>> {
    if spec.localized() {
        return Some(context.locale().numeric());
    }
    spec.grouping().map(|grouping| {
        let (separator, groups) = without_locale(grouping, decimal);
        Numeric { separator, groups, ..Numeric::C }
    })
}

/// The separator and the sizes of the groups for `,` or `_`.
#[inline]
pub(super) const fn without_locale(
    grouping: Grouping,
    decimal: bool,
) -> (&'static str, &'static [u8]) {
    (if matches!(grouping, Grouping::Comma) { "," } else { "_" }, if decimal { &[3] } else { &[4] })
}

impl Punctuation for Numeric<'_> {
    fn columns(&self, len: usize, point: bool) -> usize {
        let point = if point { text::columns(self.decimal_point) } else { 0 };
        len + cut(self.groups, len).1 * text::columns(self.separator) + point
    }

    fn write_integer(&self, out: &mut Writer<'_>, mut digits: AsciiStr<'_>, len: usize) -> Result {
        let (mut size, separators) = cut(self.groups, len);
        for nth in (0..separators).rev() {
            field::write_digits(out, digits, size)?;
            out.write_str(self.separator)?;
            digits = digits.split(size).1;
            size = group_size(self.groups, nth);
        }
        field::write_digits(out, digits, size)
    }

    fn write_word(&self, out: &mut Writer<'_>, value: u64, len: usize) -> Result {
        thousands::write(out, self, Prefix::NONE, value, len)
            .unwrap_or_else(|| self.write_integer(out, value.spell(10, b'a', &mut [0; 20]), len))
    }

    fn point(&self) -> &str {
        self.decimal_point
    }
}

/// The size of the `nth` group from the right, or 0 if it takes all that is left.
pub(super) const fn group_size(groups: &[u8], nth: usize) -> usize {
    match groups {
        [] => 0,
        [.., last] => (if nth < groups.len() { groups[nth] } else { *last }) as usize,
    }
}

/// The size of the leftmost group of `len` digits, and how many groups follow it.
pub(super) const fn cut(groups: &[u8], mut len: usize) -> (usize, usize) {
    let mut others = 0;
    loop {
        match group_size(groups, others) {
            size if size == 0 || size >= len => return (len, others),
            size => (len, others) = (len - size, others + 1),
        }
    }
}
