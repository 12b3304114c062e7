//! A field of a literal: a value, the strategy that was chosen for it, and a constant spec.

use core::fmt;
use core::marker::PhantomData;

use platen_syntax::{Class, Family, printf};

use crate::kernel::text::pad;
use crate::types::primitive::Count;
use crate::value::cell::JSON_COLLECTION;
use crate::value::format::check_precision;
use crate::value::literal::LiteralSpec;
use crate::value::scalar::Scalar;
use crate::value::strategy::{Strategy, With};
use crate::writer::{Context, staged, to_formatter};
use crate::{Error, Result, Spec, Writer};

pub struct Field<'a, T: ?Sized, S, L> {
    pub(crate) value: &'a T,
    types: PhantomData<fn(S, L)>,
}

impl<T: ?Sized, S, L> Copy for Field<'_, T, S, L> {}

impl<T: ?Sized, S, L> Clone for Field<'_, T, S, L> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<'a, T: ?Sized, S: Strategy<T>, L: LiteralSpec> Field<'a, T, S, L> {
    const IS_PLAIN: bool = matches!(L::SPEC.family(), Family::Plain);
    const IS_DEBUG: bool = L::SPEC.is_bare_debug();

    /// Whether the value may be a string or a `char` that is only copied.
    pub(super) const MAY_BE_TEXT: bool =
        Self::IS_PLAIN && matches!(S::SYNTAX.class(), Some(Class::Text | Class::Char));

    /// Whether the value writes itself to a formatter that has no options.
    pub(super) const IS_FOREIGN: bool = S::STD.is_some() && (Self::IS_PLAIN || Self::IS_DEBUG);

    #[inline(always)]
    pub(crate) fn new(value: &'a T) -> Self {
        Self { value, types: PhantomData }
    }

    /// Writes the field. `counts` are the widths and precisions that it takes from arguments.
    ///
    /// With `INLINE` a number's kernel is inlined too, and the spec folds into it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn write<const INLINE: bool>(self, out: &mut Writer<'_>, counts: &[i32]) -> Result {
        const { assert!(!S::SYNTAX.is_refused(), "{}", JSON_COLLECTION) };
        if const { L::IS_REPEATED } && S::scalar(self.value).is_none() {
            let context = Context { may_repeat: true, ..*out.context() };
            return out.with_context(&context, |out| self.write_once::<INLINE>(out, counts));
        }
        self.write_once::<INLINE>(out, counts)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write_once<const INLINE: bool>(self, out: &mut Writer<'_>, counts: &[i32]) -> Result {
        if const { L::COUNTS > 0 } {
            self.write_as::<INLINE>(out, &resolve(L::SPEC, counts)?)
        } else if const { matches!(L::SPEC.words().as_bytes(), [b'%', ..]) } {
            S::format_pattern::<L>(self.value, out)
        } else if const { Self::IS_DEBUG } {
            S::format_debug(self.value, out)
        } else {
            self.write_as::<INLINE>(out, const { &L::SPEC })
        }
    }

    /// `spec` is the field's, with its counts.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write_as<const INLINE: bool>(self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        let (value, scalar) = (With::<T, S>::new(self.value), S::scalar(self.value));
        if const { printf::fits_text(&L::SPEC) } {
            return fit(scalar, out, spec, &|out| {
                out.format_by(Family::Plain, &value, &Spec::EMPTY)
            });
        }
        let family = const { L::SPEC.family() };
        if const { L::SPEC.precision_is_pending() } {
            check_precision::<With<T, S>>(family, spec)?;
        }
        match scalar {
            Some(scalar) if INLINE => scalar.format_inline(family, out, spec),
            Some(scalar) => scalar.format(family, out, spec),
            None if const { Self::IS_PLAIN && S::STD.is_some() } => {
                S::format_debug(self.value, out)
            }
            None => out.format_by(family, &value, spec),
        }
    }

    /// Writes a field that has no counts to a formatter that has no options.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn fmt(self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let write = {
            #[inline(always)]
            |out: &mut Writer<'_>| self.write::<true>(out, &[])
        };
        match (S::scalar(self.value), S::STD) {
            (Some(Scalar::Str(text)), _) if Self::IS_PLAIN => f.write_str(text),
            (Some(Scalar::Char(it)), _) if Self::IS_PLAIN => fmt::Write::write_char(f, it),
            (Some(_), _) => staged(f, write),
            (None, Some(fmt)) if Self::IS_FOREIGN => fmt(self.value, f),
            (None, _) => to_formatter(f, write),
        }
    }
}

/// printf's `%.3s`, which cuts and pads what `write` writes of any value.
#[inline]
pub(crate) fn fit(
    scalar: Option<Scalar<'_>>,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
    write: &dyn Fn(&mut Writer<'_>) -> Result,
) -> Result {
    match scalar {
        Some(text @ Scalar::Str(_)) => text.format(Family::Any, out, spec),
        _ => pad::fit(out, spec, write),
    }
}

/// The value of a width or precision, saturating.
#[inline]
pub fn count<T: Count + ?Sized>(count: &T) -> i32 {
    count.scalar().and_then(Scalar::count).unwrap_or_default()
}

/// Fills in the widths and precisions that come from arguments.
#[inline]
pub(crate) fn resolve<'a>(spec: Spec<'a>, counts: &'a [i32]) -> Result<Spec<'a>> {
    spec.resolve(counts).map_err(Error::new)
}
