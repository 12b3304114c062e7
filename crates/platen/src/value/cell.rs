//! What a value is, seen through any `Option` and any of the adapters for cells.
//!
//! `csv` and `json` ask this to tell a number from text. A column asks it to learn whether it can
//! take a copy of the value and format that later.

use platen_syntax::Class;

use super::scalar::Scalar;
#[cfg(feature = "alloc")]
use crate::kernel::column::Kind;
use crate::kernel::column::Type;
use crate::kernel::text::quote::Quoting;
use crate::kernel::time::Moment;

/// Why a syntax [is refused](crate::Syntax::is_refused).
pub(crate) const JSON_COLLECTION: &str =
    "`json` takes no collection: for an array, write a `join` of `json` items between brackets";

#[derive(Clone, Copy)]
#[cfg_attr(not(feature = "alloc"), allow(dead_code, reason = "only a column reads some parts"))]
pub struct Cell<'a> {
    pub(crate) content: Content<'a>,
    /// The decimals that `scaled` gives a scalar.
    pub(crate) scale: Option<u8>,
    /// Whether a scalar, which is then a number, is `trimmed`.
    pub(crate) is_trimmed: bool,
    pub(crate) quoting: Option<Quoting>,
}

#[derive(Clone, Copy)]
#[cfg_attr(not(feature = "alloc"), allow(dead_code, reason = "only a column reads some parts"))]
pub(crate) enum Content<'a> {
    Scalar(Scalar<'a>),
    /// A time, and its pattern for a spec that has none, unless that goes to its `Display`.
    Time(Moment<'a>, Option<&'static str>),
    /// `None`.
    Null,
    /// The text that `some_or` has for `None`. Of a spec it takes only the padding.
    Word(&'a str),
    /// A number or a `bool` that only its own impl can write.
    Numeral,
    Other,
}

impl<'a> Cell<'a> {
    pub(crate) const OTHER: Self = Self::new(Content::Other);

    #[inline(always)]
    pub(crate) const fn new(content: Content<'a>) -> Self {
        Self { content, scale: None, is_trimmed: false, quoting: None }
    }

    /// For a value that says no more of itself than this.
    #[inline(always)]
    pub(crate) fn of(scalar: Option<Scalar<'a>>, class: Option<Class>) -> Self {
        Self::new(match (scalar, class) {
            (Some(scalar), _) => Content::Scalar(scalar),
            (_, Some(Class::Integer | Class::Float | Class::Bool)) => Content::Numeral,
            _ => Content::Other,
        })
    }

    /// The value and its kind, if the column code can hold it.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn number(&self) -> Option<(u64, Kind)> {
        let Self { content: Content::Scalar(scalar), scale, is_trimmed, quoting } = *self else {
            return None;
        };
        let (bits, value_type) = scalar.column_value()?;
        Some((bits, Kind { value_type, scale, is_trimmed, quoting }))
    }
}

impl Scalar<'_> {
    /// The value as a column holds it.
    #[inline(always)]
    pub(crate) fn column_value(self) -> Option<(u64, Type)> {
        Some(match self {
            Self::I8(value) => (value as u64, Type::Signed),
            Self::I16(value) => (value as u64, Type::Signed),
            Self::I32(value) => (value as u64, Type::Signed),
            Self::I64(value) => (value as u64, Type::Signed),
            Self::U32(value) => (value.into(), Type::Unsigned),
            Self::U64(value) => (value, Type::Unsigned),
            Self::F32(value) => (value.to_bits().into(), Type::F32),
            Self::F64(value) => (value.to_bits(), Type::F64),
            _ => return None,
        })
    }

    /// The inverse, for the specs that a column takes, to which an integer's size is nothing.
    #[inline(always)]
    pub(crate) fn of_column_value(bits: u64, value_type: Type) -> Self {
        match value_type {
            Type::Signed => Self::I64(bits as i64),
            Type::Unsigned => Self::U64(bits),
            Type::F32 => Self::F32(f32::from_bits(bits as u32)),
            Type::F64 => Self::F64(f64::from_bits(bits)),
        }
    }
}
