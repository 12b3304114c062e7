//! The trait of values that can be formatted, and the way that every value is.

use platen_syntax::{Class, Dialect, Family, Fault};

use super::cell::Cell;
use super::literal::LiteralSpec;
use crate::error::attempt;
use crate::kernel::text::{self, pad};
use crate::value::scalar::Scalar;
use crate::{Error, Result, Spec, Syntax, Writer};

/// A value that can be formatted.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not implement `platen::Format`",
    label = "this cannot be formatted",
    note = "wrap a value that has only `Display` or `Debug` in `platen::display` or `platen::debug`"
)]
pub trait Format {
    /// Which specs the type takes. It is data, so the compiler and the run time apply one rule.
    const SYNTAX: Syntax = Syntax::PLAIN;

    /// Whether a derive writes a field of this type by `Format`, though it has `Debug` too: `?` in
    /// std's dialect gives the same text sooner, or the type is derived itself.
    #[doc(hidden)]
    const STANDS_FOR_DEBUG: bool = false;

    /// Writes the value as `spec` asks.
    ///
    /// The caller has checked `spec` against [`SYNTAX`](Self::SYNTAX), and pads the output to its
    /// width.
    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result;

    /// The value, if it formats exactly as a built-in one and cannot change while it is borrowed.
    ///
    /// Once this is inlined a call goes straight to one kernel, and links no other.
    #[doc(hidden)]
    #[inline]
    fn scalar(&self) -> Option<Scalar<'_>> {
        None
    }

    /// What the value is, as a cell of a table.
    #[doc(hidden)]
    #[inline]
    fn __cell(&self) -> Cell<'_> {
        Cell::of(self.scalar(), const { Self::SYNTAX.class() })
    }

    /// [`Writer::format`] of the value inside any `Option`, or of nothing for `None`.
    #[doc(hidden)]
    #[inline]
    fn __format_unwrapped(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        out.format(self, spec)
    }

    /// Fails the build if the type's own parser refuses the field `L` of a literal.
    ///
    /// A constant cannot call the function pointer in a `Syntax`, but an override of this can call
    /// the function by its name.
    #[doc(hidden)]
    fn check_literal<L: LiteralSpec>() {}

    /// [`Writer::format`], for a spec with a time pattern that is known at compile time.
    #[doc(hidden)]
    #[inline]
    fn format_pattern<P: LiteralSpec>(&self, out: &mut Writer<'_>) -> Result {
        out.format(self, &P::SPEC)
    }
}

/// A precision from an argument may be past the limit, and only here is it known what it is for.
#[inline(always)]
pub(crate) fn check_precision<T: Format + ?Sized>(family: Family, spec: &Spec<'_>) -> Result {
    match matches!(family, Family::Any) && const { !T::SYNTAX.takes_long_precision() } {
        true if spec.has_long_precision() => Err(Error::new(Fault::CountTooLarge)),
        _ => Ok(()),
    }
}

impl Writer<'_> {
    /// Writes `value` as `spec` asks, padding included.
    #[inline]
    pub fn format<T: Format + ?Sized>(&mut self, value: &T, spec: &Spec<'_>) -> Result {
        self.format_by(spec.family(), value, spec)
    }

    /// The same, for a caller that knows the spec's family.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn format_by<T: Format + ?Sized>(
        &mut self,
        family: Family,
        value: &T,
        spec: &Spec<'_>,
    ) -> Result {
        attempt!(check_precision::<T>(family, spec));
        if let Some(scalar) = value.scalar() {
            return scalar.format(family, self, spec);
        }
        if matches!(family, Family::Plain) {
            // Given a constant, the optimiser drops the code for every other spec.
            let spec = if const { T::SYNTAX.has_one_plain_form() } { &Spec::EMPTY } else { spec };
            return value.format(self, spec);
        }
        // A value that pads itself needs no copy of the spec, unless there may be a `z` to read.
        if !matches!(family, Family::Any) && const { T::SYNTAX.pads_itself(&Spec::EMPTY) } {
            return value.format(self, spec);
        }
        let (padding, inner) = T::SYNTAX.split(spec);
        if padding.width() == 0 {
            return value.format(self, &inner);
        }
        pad::pad(self, &padding, &|out| value.format(out, &inner))
    }

    /// Writes `value` as a bare `?` asks, by the shortest way to its kernel.
    #[inline]
    pub(crate) fn format_debug<T: Format + ?Sized>(
        &mut self,
        value: &T,
        dialect: Dialect,
    ) -> Result {
        match value.scalar() {
            Some(Scalar::Str(text)) => text::write_quoted_str(text, self, dialect),
            Some(scalar) if matches!(scalar.class(), Class::Integer | Class::Bool) => {
                scalar.format(Family::Plain, self, &Spec::EMPTY)
            }
            _ => {
                let spec = const { Spec::EMPTY.with_letter(b'?') }.with_dialect(dialect);
                self.format_by(Family::Any, value, &spec)
            }
        }
    }
}
