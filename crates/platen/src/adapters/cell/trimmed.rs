//! A number without the zeros at the end of its decimals.

use core::mem;

use super::recording::{self, Recording};
use super::wrapper::{Wrapper, wrapper};
use super::{Write, is_number, padded};
use crate::kernel::text::columns;
use crate::value::cell::{Cell, Content};
use crate::{Format, Result, Sign, Spec, Syntax, Writer};

/// Shows a number with at most the decimals of its spec: zeros at their end are dropped, and so is
/// a point with nothing after it. A number that shows as zero has no minus.
///
/// ```
/// use platen::trimmed;
///
/// let sizes = [1.5, 2.0, 100.0, -0.0001, 0.12345].map(trimmed);
/// assert_eq!(platen::format!("{::.3f}", sizes), "[1.5, 2, 100, 0, 0.123]");
/// assert_eq!(platen::format!("{:.4e} {:.2%}", trimmed(1500.0), trimmed(0.125)), "1.5e+03 12.5%");
/// ```
///
/// It works on the value's text, so that may also be a [`decimal`](crate::decimal), a
/// [`scaled`](crate::scaled) or, in platen's macros, a value that has only `Display`.
pub const fn trimmed<T>(value: T) -> Trimmed<T> {
    Trimmed { value }
}

/// A number that is shown without zeros at the end. [`trimmed`](crate::trimmed) makes one.
#[derive(Clone, Copy)]
#[must_use]
pub struct Trimmed<T> {
    value: T,
}

impl<T> Wrapper for Trimmed<T> {
    #[inline]
    fn write<V: Format>(&self, value: &V, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        write(&V::SYNTAX, out, spec, &|out, spec| out.format(value, spec))
    }

    #[inline]
    fn write_unwrapped<V: Format>(
        &self,
        value: &V,
        out: &mut Writer<'_>,
        spec: &Spec<'_>,
    ) -> Result {
        write(const { &V::SYNTAX.unwrapped() }, out, spec, &|out, spec| {
            value.__format_unwrapped(out, spec)
        })
    }

    #[inline(always)]
    fn cell<'a>(&'a self, value: Cell<'a>) -> Cell<'a> {
        match value.content {
            _ if value.quoting.is_some() => Cell::OTHER,
            Content::Scalar(scalar) if is_number(scalar) => Cell { is_trimmed: true, ..value },
            Content::Null => value,
            _ => Cell::new(Content::Numeral),
        }
    }
}

wrapper!(Trimmed<T>, |inner| inner.padding_itself());

/// Writes what `inner` writes, which is a value of `syntax`, trimmed.
#[inline]
pub(super) fn write(
    syntax: &Syntax,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
    inner: Write<'_>,
) -> Result {
    padded(syntax, out, spec, &|out, spec| {
        // What is left of the width is for zeros, unless it is for the elements of a collection.
        let width = if spec.zero() && !syntax.is_collection() { spec.width() } else { 0 };
        if width == 0 {
            return trim(out, spec, inner);
        }
        let bare = |out: &mut Writer<'_>| trim(out, &spec.with_width(0), inner);
        let (mut text, mut zeros) = (Recording::new(*out.context(), &bare), width);
        text.record(&mut |piece| zeros = zeros.saturating_sub(columns(piece)))?;
        text.replay(out, &mut |piece, out| {
            let (sign, rest) = piece.split_at(usize::from(piece.starts_with(['+', '-', ' '])));
            let is_number = rest.starts_with(|first: char| first.is_ascii_digit());
            let zeros = mem::take(&mut zeros);
            out.fill(' ', if is_number { 0 } else { zeros })?;
            out.write_str(sign)?;
            out.fill('0', if is_number { zeros } else { 0 })?;
            out.write_str(rest)
        })
    })
}

#[inline]
fn trim(out: &mut Writer<'_>, spec: &Spec<'_>, inner: Write<'_>) -> Result {
    let mut trimmer = Trimmer {
        point: if spec.localized() { out.locale().numeric().decimal_point } else { "." },
        plus: match spec.sign() {
            Some(Sign::Plus) => "+",
            Some(Sign::Space) => " ",
            _ => "",
        },
        radix: if matches!(spec.letter(), b'a' | b'A') { 16 } else { 10 },
        place: Place::Outside,
        held: Held::default(),
    };
    let context = out.context();
    recording::run(&|out| inner(out, spec), context, &mut |text, invalid| {
        trimmer.read(text, out)?;
        if invalid.is_empty() {
            return Ok(());
        }
        trimmer.end_number(None, out)?;
        out.write_invalid(invalid)
    })?;
    trimmer.end_number(None, out)
}

/// Passes text on, and trims each number in it.
struct Trimmer<'a> {
    point: &'a str,
    /// What stands for a minus that is dropped.
    plus: &'a str,
    /// That of the decimals.
    radix: u32,
    place: Place,
    held: Held,
}

#[derive(Clone, Copy, PartialEq)]
enum Place {
    Outside,
    /// After a letter, where a `-` is no sign.
    Word,
    Whole,
    Point,
    Decimals,
}

/// What is not yet written, since it may be dropped. It comes in this order.
#[derive(Default)]
struct Held {
    minus: bool,
    zero: bool,
    point: bool,
    zeros: usize,
}

impl Trimmer<'_> {
    #[inline]
    fn read(&mut self, mut text: &str, out: &mut Writer<'_>) -> Result {
        while let Some(character) = text.chars().next() {
            let mut len = character.len_utf8();
            let is_decimal = matches!(self.place, Place::Point | Place::Decimals);
            match character {
                '0' if is_decimal => {
                    (self.place, self.held.zeros) = (Place::Decimals, self.held.zeros + 1)
                }
                '0' if self.held.minus && !self.held.zero => {
                    (self.place, self.held.zero) = (Place::Whole, true)
                }
                _ if character.is_digit(if is_decimal { self.radix } else { 10 }) => {
                    self.release(out)?;
                    self.place = if is_decimal { Place::Decimals } else { Place::Whole };
                    out.write_char(character)?;
                }
                _ if self.place == Place::Whole
                    && !self.point.is_empty()
                    && text.starts_with(self.point) =>
                {
                    (self.place, self.held.point, len) = (Place::Point, true, self.point.len());
                }
                _ => {
                    let is_sign = character == '-' && self.place == Place::Outside;
                    self.end_number(Some(character), out)?;
                    self.place =
                        if character.is_alphanumeric() { Place::Word } else { Place::Outside };
                    if is_sign { self.held.minus = true } else { out.write_char(character)? }
                }
            }
            text = &text[len..];
        }
        Ok(())
    }

    /// Ends the number, if there is one, before the character `next`.
    #[inline]
    fn end_number(&mut self, next: Option<char>, out: &mut Writer<'_>) -> Result {
        if self.place == Place::Decimals {
            (self.held.point, self.held.zeros) = (false, 0);
        }
        // `-0,5` and `-0x1f` go on.
        let may_go_on =
            self.place == Place::Whole && matches!(next, Some(',' | 'x' | 'X' | 'b' | 'B'));
        if self.held.zero && !may_go_on {
            self.held.minus = false;
            out.write_str(self.plus)?;
        }
        self.place = Place::Outside;
        self.release(out)
    }

    #[inline]
    fn release(&mut self, out: &mut Writer<'_>) -> Result {
        let Held { minus, zero, point, zeros } = mem::take(&mut self.held);
        for (is_held, text) in [(minus, "-"), (zero, "0"), (point, self.point)] {
            if is_held {
                out.write_str(text)?;
            }
        }
        if zeros > 0 { out.fill('0', zeros) } else { Ok(()) }
    }
}
