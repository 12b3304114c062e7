//! Separators between groups of digits, and the decimal point.

use platen_syntax::Grouping;

use super::digits::{Ascii, COMPACT, E16, Sixteen, four};
use super::integer::Magnitude;
use super::{field, text};
use crate::locale::Numeric;
use crate::{Result, Spec, Writer};

/// How a number is punctuated. It is a trait so that only a program that groups links the code.
pub(super) trait Punctuation {
    /// The columns that `len` digits before the point take, with the point if there is one.
    fn columns(&self, len: usize, point: bool) -> usize;

    /// Writes `len` digits before the point: `digits`, then zeros.
    fn write_integer(&self, out: &mut Writer<'_>, digits: Ascii<'_>, len: usize) -> Result;

    /// Writes `value`, which has `len` digits, before the point.
    fn write_word(&self, out: &mut Writer<'_>, value: u64, len: usize) -> Result;

    fn point(&self) -> &str;
}

/// The punctuation that `spec` asks for, if any.
#[inline]
pub(super) fn of<'a>(spec: &Spec<'_>, decimal: bool, out: &Writer<'a>) -> Option<Numeric<'a>> {
    let groups: &[u8] = if decimal { &[3] } else { &[4] };
    Some(match spec.grouping()? {
        Grouping::Comma => Numeric { separator: ",", groups, ..Numeric::C },
        Grouping::Underscore => Numeric { separator: "_", groups, ..Numeric::C },
        Grouping::Locale => out.locale().numeric(),
    })
}

impl Punctuation for Numeric<'_> {
    fn columns(&self, len: usize, point: bool) -> usize {
        let point = if point { text::columns(self.decimal_point) } else { 0 };
        len + cut(self.groups, len).1 * text::columns(self.separator) + point
    }

    fn write_integer(&self, out: &mut Writer<'_>, mut digits: Ascii<'_>, len: usize) -> Result {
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
        let in_threes = !COMPACT && matches!(self.groups, [3] | [3, 3]);
        match self.separator.len() {
            1 if in_threes => write_thousands::<1>(out, value, len, self.separator),
            // Such as the narrow space of French.
            3 if in_threes => write_thousands::<3>(out, value, len, self.separator),
            _ => self.write_integer(out, value.spell(10, b'a', &mut [0; 20]), len),
        }
    }

    fn point(&self) -> &str {
        self.decimal_point
    }
}

/// The size of the `nth` group from the right, or 0 if it takes all that is left.
fn group_size(groups: &[u8], nth: usize) -> usize {
    groups.get(nth).or(groups.last()).map_or(0, |&size| size.into())
}

/// The size of the leftmost group of `len` digits, and how many groups follow it.
fn cut(groups: &[u8], mut len: usize) -> (usize, usize) {
    let mut others = 0;
    loop {
        match group_size(groups, others) {
            size if size == 0 || size >= len => return (len, others),
            size => (len, others) = (len - size, others + 1),
        }
    }
}

/// Writes the last `len` of the twenty digits of `value` in groups of three. It stores as many
/// groups as there can be and keeps those that there are, which spares a branch on the length.
#[inline(always)]
fn write_thousands<const GAP: usize>(
    out: &mut Writer<'_>,
    value: u64,
    len: usize,
    separator: &str,
) -> Result {
    let len = len.clamp(1, 20);
    let separators = (len - 1) / 3;
    let first = (len - 3 * separators) % 4;
    let mut mark = [0; GAP];
    mark.copy_from_slice(separator.as_bytes());

    let mut digits = [b'0'; 48];
    digits[..4].copy_from_slice(&four((value / E16) as u32));
    digits[4..20].copy_from_slice(&Sixteen::new(value % E16).ascii());
    let digits = &digits[20 - len..];
    let group = |at: usize| [digits[at], digits[at + 1], digits[at + 2], digits[at + 3]];

    let mut room = out.room::<48>()?;
    room.put(0, group(0));
    for nth in 0..6 {
        room.put(first + nth * (GAP + 3), mark);
        room.put(first + nth * (GAP + 3) + GAP, group(first + 3 * nth));
    }
    // SAFETY: the stores leave no hole, and the length ends after a group of ASCII digits, so
    // every separator in it is whole.
    unsafe { room.commit(len + separators * GAP) };
    Ok(())
}
