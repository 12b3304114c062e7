//! The built-in values, and which kernel serves each.

use platen_syntax::{Class, Dialect, Family};

use crate::kernel::{float, integer, text};
use crate::{Result, Spec, Writer};

/// A value that a kernel formats. Narrow unsigned integers are widened to 32 bits.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs)]
pub enum Scalar<'a> {
    I8(i8),
    I16(i16),
    I32(i32),
    U32(u32),
    I64(i64),
    U64(u64),
    I128(i128),
    U128(u128),
    F32(f32),
    F64(f64),
    Str(&'a str),
    Char(char),
    Bool(bool),
    Pointer(usize),
}

impl Scalar<'_> {
    /// Writes the value, padding included. Where the variant and `family` are known this is one call.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn format(self, family: Family, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        // Only a named locale has digits of its own.
        #[cfg(feature = "locales")]
        if matches!(family, Family::Any) && spec.local_digits() {
            return super::local_digits::format(self, out, spec);
        }
        match self {
            Self::I8(value) => integer::format(
                family,
                widen(value.into(), u8::MAX.into(), family, spec),
                out,
                spec,
            ),
            Self::I16(value) => integer::format(
                family,
                widen(value.into(), u16::MAX.into(), family, spec),
                out,
                spec,
            ),
            Self::I32(value) => integer::format(family, value, out, spec),
            Self::U32(value) => integer::format(family, value, out, spec),
            Self::I64(value) => integer::format(family, value, out, spec),
            Self::U64(value) => integer::format(family, value, out, spec),
            Self::I128(value) => integer::format(family, value, out, spec),
            Self::U128(value) => integer::format(family, value, out, spec),
            Self::F32(value) => float::format(family, value, out, spec),
            Self::F64(value) => float::format(family, value, out, spec),
            Self::Str(value) => text::format_str(family, value, out, spec),
            Self::Char(value) if is_numeric(family, spec) => {
                integer::format(family, value as u32, out, spec)
            }
            Self::Char(value) => text::format_char(family, value, out, spec),
            Self::Bool(value) if is_numeric(family, spec) => {
                integer::format(family, value as u32, out, spec)
            }
            Self::Bool(value) => {
                text::format_word(family, if value { "true" } else { "false" }, out, spec)
            }
            Self::Pointer(address) => integer::format_pointer(family, address, out, spec),
        }
    }

    /// The same, for a caller that wants speed rather than small code.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn format_inline(
        self,
        family: Family,
        out: &mut Writer<'_>,
        spec: &Spec<'_>,
    ) -> Result {
        match self {
            Self::I32(value) => integer::format_inline(family, value, out, spec),
            Self::U32(value) => integer::format_inline(family, value, out, spec),
            Self::I64(value) => integer::format_inline(family, value, out, spec),
            Self::U64(value) => integer::format_inline(family, value, out, spec),
            Self::F32(value) => float::format_inline(family, value, out, spec),
            Self::F64(value) => float::format_inline(family, value, out, spec),
            _ => self.format(family, out, spec),
        }
    }

    /// `spec` in std's dialect, where `x?` is `x` for an integer and `?` for anything else.
    #[inline]
    pub(crate) fn debug_spec<'s>(self, spec: &Spec<'s>) -> Spec<'s> {
        let letter = match spec.words().as_bytes() {
            [hex, b'?'] if self.class() == Class::Integer => *hex,
            [_, b'?'] => b'?',
            _ => spec.letter(),
        };
        spec.with_letter(letter).with_dialect(Dialect::Std)
    }

    pub(crate) const fn class(self) -> Class {
        match self {
            Self::F32(_) | Self::F64(_) => Class::Float,
            Self::Str(_) => Class::Text,
            Self::Char(_) => Class::Char,
            Self::Bool(_) => Class::Bool,
            Self::Pointer(_) => Class::Pointer,
            _ => Class::Integer,
        }
    }

    /// The value as a width or precision, saturating, if it is an integer.
    #[inline]
    pub(crate) fn count(self) -> Option<i32> {
        Some(self.wide()?.clamp(i32::MIN.into(), i32::MAX.into()) as i32)
    }

    /// The value, saturating, if it is an integer.
    #[inline]
    pub(crate) fn wide(self) -> Option<i128> {
        Some(match self {
            Self::I8(value) => value.into(),
            Self::I16(value) => value.into(),
            Self::I32(value) => value.into(),
            Self::U32(value) => value.into(),
            Self::I64(value) => value.into(),
            Self::U64(value) => value.into(),
            Self::I128(value) => value,
            Self::U128(value) => value.try_into().unwrap_or(i128::MAX),
            _ => return None,
        })
    }
}

/// A narrow integer keeps its sign, as in C, except that std shows its own `bits` in other bases.
#[inline(always)]
fn widen(value: i32, bits: i32, family: Family, spec: &Spec<'_>) -> i32 {
    let in_bits = matches!(family, Family::Hex | Family::Any)
        && spec.dialect() == Dialect::Std
        && matches!(spec.letter(), b'x' | b'X' | b'o' | b'b');
    if in_bits { value & bits } else { value }
}

/// Whether `spec` asks for a `char` or a `bool` as a number.
#[inline(always)]
fn is_numeric(family: Family, spec: &Spec<'_>) -> bool {
    !matches!(family, Family::Plain) && !matches!(spec.letter(), 0 | b'c' | b's' | b'?')
}
