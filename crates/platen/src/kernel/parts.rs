//! Any number, laid out but not yet written.
//!
//! The general way to every integer and float ends here. All of that way is `const`, so the same
//! code serves rare specs, firmware and `const_format!`.

use super::field::{self, Prefix};
use super::grouping::{self, Punctuation};
use crate::buffer::ConstBuffer;
use crate::writer::{Ascii, AsciiStr};
use crate::{Result, Spec, Writer};

/// The parts of a number, in the order that they are written.
#[derive(Clone, Copy)]
pub(crate) struct NumberParts<'a> {
    pub(super) prefix: Prefix,
    /// Zeros that are never grouped.
    pub(super) zeros: usize,
    pub(super) integer: Digits<'a>,
    pub(super) point: bool,
    /// The zeros between the point and `fraction`.
    pub(super) fraction_zeros: usize,
    pub(super) fraction: Digits<'a>,
    pub(super) ending: Ending,
    pub(super) kind: Kind,
    /// Whether the flag `0` applies.
    pub(super) takes_zeros: bool,
}

/// The first `len` characters of `text`, and zeros if it has fewer.
#[derive(Clone, Copy)]
pub(super) struct Digits<'a> {
    pub(super) text: AsciiStr<'a>,
    pub(super) len: usize,
}

#[derive(Clone, Copy)]
pub(super) enum Kind {
    Decimal,
    /// `_` groups it by four.
    OtherBase,
    /// `inf` or `nan`, which is not grouped.
    Word,
}

/// An exponent or a percent sign, with its first character in the lowest byte.
#[derive(Clone, Copy)]
pub(super) struct Ending {
    pub(super) word: u64,
    len: usize,
}

impl Ending {
    pub(super) const NONE: Self = Self { word: 0, len: 0 };
    pub(super) const PERCENT: Self = Self { word: b'%' as u64, len: 1 };

    /// `letter`, a minus or perhaps a `plus`, and at least `digits` digits.
    pub(super) const fn exponent(letter: u8, plus: bool, digits: usize, exponent: i32) -> Self {
        let (mut ending, mut rest) = (Self::NONE, exponent.unsigned_abs());
        while ending.len < digits || rest != 0 {
            (ending, rest) = (ending.after(b'0' + (rest % 10) as u8), rest / 10);
        }
        if exponent < 0 || plus {
            ending = ending.after(if exponent < 0 { b'-' } else { b'+' });
        }
        ending.after(letter)
    }

    const fn after(self, first: u8) -> Self {
        Self { word: self.word << 8 | first as u64, len: self.len + 1 }
    }
}

impl<'a> NumberParts<'a> {
    /// A number with no point.
    #[inline]
    pub(super) const fn whole(prefix: Prefix, text: AsciiStr<'a>, kind: Kind) -> Self {
        let (integer, ending) = (Digits { text, len: text.len() }, Ending::NONE);
        let fraction = Digits { text: AsciiStr::EMPTY, len: 0 };
        Self {
            prefix,
            zeros: 0,
            integer,
            point: false,
            fraction_zeros: 0,
            fraction,
            ending,
            kind,
            takes_zeros: true,
        }
    }

    /// The columns of all but the prefix, the integer and the point.
    #[inline]
    const fn other_columns(&self) -> usize {
        self.zeros + self.fraction_zeros + self.fraction.len + self.ending.len
    }

    /// Writes the whole field.
    #[inline(never)]
    pub(super) fn write(
        &self,
        out: &mut Writer<'_>,
        spec: &Spec<'_>,
        punctuation: Option<&dyn Punctuation>,
    ) -> Result {
        let Self { integer, fraction, point, .. } = *self;
        let spec = &spec.with_zero(spec.zero() && self.takes_zeros);
        let marks = punctuation.filter(|_| !matches!(self.kind, Kind::Word));
        let bare = integer.len + usize::from(point);
        let columns =
            || marks.map_or(bare, |marks| marks.columns(integer.len, point)) + self.other_columns();
        let after = field::open_lazily(out, spec, self.prefix, columns)?;
        field::fill(out, '0', self.zeros)?;
        match marks {
            Some(marks) => marks.write_integer(out, integer.text, integer.len)?,
            None => field::write_digits(out, integer.text, integer.len)?,
        }
        if point {
            out.write_str(marks.map_or(".", Punctuation::point))?;
            field::fill(out, '0', self.fraction_zeros)?;
            field::write_digits(out, fraction.text, fraction.len)?;
        }
        out.write_ascii(Ascii::from_u64(self.ending.word), self.ending.len % 8)?;
        field::close(out, spec, after)
    }

    /// The same in a constant, for a spec without `L`.
    #[inline]
    pub(crate) const fn push(&self, out: &mut ConstBuffer<'_>, spec: &Spec<'_>) {
        let spec = &spec.with_zero(spec.zero() && self.takes_zeros);
        let (separator, groups): (_, &[u8]) = match (spec.grouping(), self.kind) {
            (None, _) | (_, Kind::Word) => ("", &[]),
            (Some(grouping), kind) => {
                grouping::without_locale(grouping, matches!(kind, Kind::Decimal))
            }
        };
        let (mut len, mut separators) = grouping::cut(groups, self.integer.len);
        let columns = self.prefix.len() + self.integer.len + separators + self.point as usize;
        let (before, zeros, after) = field::padding(spec, columns + self.other_columns());

        out.fill(spec.fill(), before);
        Digits { text: self.prefix.ascii().as_ascii_str(), len: self.prefix.len() }.push(out);
        out.fill('0', zeros + self.zeros);
        let mut text = Digits { text: self.integer.text, len }.push(out);
        while separators > 0 {
            separators -= 1;
            len = grouping::group_size(groups, separators);
            out.push_str(separator);
            text = Digits { text, len }.push(out);
        }
        out.fill('.', self.point as usize);
        out.fill('0', self.fraction_zeros);
        self.fraction.push(out);
        let ending = Ascii::from_u64(self.ending.word);
        Digits { text: ending.as_ascii_str(), len: self.ending.len }.push(out);
        out.fill(spec.fill(), after);
    }
}

impl<'a> Digits<'a> {
    /// Returns the text that is left over.
    #[inline]
    const fn push(self, out: &mut ConstBuffer<'_>) -> AsciiStr<'a> {
        let (shown, others) = self.text.split(self.len);
        out.push_str(shown.as_str());
        out.fill('0', self.len - shown.len());
        others
    }
}
