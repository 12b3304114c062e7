//! UTF-16 and UTF-32 as arguments.

use core::fmt;

use platen_syntax::Dialect;

use crate::kernel::text;
use crate::kernel::text::pad;
use crate::value::foreign;
use crate::{Format, Result, Spec, Syntax, Writer};

/// The code unit of a wide string: `u16` for UTF-16, or `u32` for UTF-32.
pub trait WideUnit: Encoding {}

impl WideUnit for u16 {}
impl WideUnit for u32 {}

pub trait Encoding: Copy + From<u8> + Into<u32> {
    fn encode(text: &str) -> impl Iterator<Item = Self>;

    /// Each character, or the unit that is no part of one.
    fn decode(units: &[Self]) -> impl Iterator<Item = Result<char, u32>>;

    /// The unit's share of the bytes that its character has in UTF-8.
    fn len_utf8(self) -> usize {
        char::from_u32(self.into()).map_or(2, char::len_utf8)
    }
}

impl Encoding for u16 {
    fn encode(text: &str) -> impl Iterator<Item = Self> {
        text.encode_utf16()
    }

    fn decode(units: &[Self]) -> impl Iterator<Item = Result<char, u32>> {
        char::decode_utf16(units.iter().copied())
            .map(|decoded| decoded.map_err(|error| error.unpaired_surrogate().into()))
    }
}

impl Encoding for u32 {
    fn encode(text: &str) -> impl Iterator<Item = Self> {
        text.chars().map(Self::from)
    }

    fn decode(units: &[Self]) -> impl Iterator<Item = Result<char, u32>> {
        units.iter().map(|&unit| char::from_u32(unit).ok_or(unit))
    }
}

/// A wide string as an argument: what [`wide`] gives.
#[derive(Clone, Copy)]
pub struct Wide<'a, U>(&'a [U]);

/// Formats UTF-16 or UTF-32 as a string, and not as a list of numbers.
///
/// A unit that is no part of a character, such as a lone surrogate, becomes U+FFFD. `{:?}` shows
/// its value.
///
/// ```
/// let name: [u16; 3] = [0x68, 0x69, 0xd800];
/// assert_eq!(platen::format!("{0:>4} {0:?}", platen::wide(&name)), " hi\u{fffd} \"hi\\ud800\"");
/// ```
#[inline]
pub fn wide<U: WideUnit>(units: &[U]) -> Wide<'_, U> {
    Wide(units)
}

impl<U: WideUnit> Wide<'_, U> {
    pub(crate) fn chars(&self) -> impl Iterator<Item = char> {
        U::decode(self.0).map(|decoded| decoded.unwrap_or(char::REPLACEMENT_CHARACTER))
    }

    fn write_quoted(&self, out: &mut Writer<'_>) -> Result {
        out.write_char('"')?;
        U::decode(self.0).try_for_each(|decoded| match decoded {
            Ok(character) => text::write_escaped_char(character, out),
            Err(unit) => text::write_numeric_escape(unit, out, Dialect::Brace),
        })?;
        out.write_char('"')
    }
}

impl<U: WideUnit> Format for Wide<'_, U> {
    const SYNTAX: Syntax = str::SYNTAX;

    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        pad::fit(out, spec, &|out| match spec.letter() {
            b'?' => self.write_quoted(out),
            _ => self.chars().try_for_each(|character| out.write_char(character)),
        })
    }
}

impl<U: WideUnit> crate::value::choice::Builtin for Wide<'_, U> {}
crate::value::inference::known!([U,] Wide<'_, U>: Primitive<class::Text>);

impl<U: WideUnit> fmt::Display for Wide<'_, U> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        foreign::fmt(self, f)
    }
}

impl<U: WideUnit> fmt::Debug for Wide<'_, U> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        crate::writer::to_formatter(f, |out| self.write_quoted(out))
    }
}
