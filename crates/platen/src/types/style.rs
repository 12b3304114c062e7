//! How a value is written when it lies inside another.

use platen_syntax::{Dialect, Family};

use crate::{Format, Result, Spec, Writer};

/// A spec for the values inside another, read once for all of them.
#[derive(Clone, Copy)]
pub(super) struct Style<'a> {
    /// `None` if there is nothing to it but, maybe, a `?`.
    spec: Option<(Family, &'a Spec<'a>)>,
    /// Whose escapes the `?` of the outer value asks for, if it has one.
    debug: Option<Dialect>,
}

impl<'a> Style<'a> {
    /// Text is quoted, and all else is as `{}` writes it.
    pub(super) const DEFAULT: Self = Self { spec: None, debug: None };

    /// Just as `spec` says.
    #[inline]
    pub(super) fn exactly(spec: &'a Spec<'a>) -> Self {
        Self { spec: Some((spec.family(), spec)), debug: None }
    }

    /// For a `spec` that ends in `?`. Its other parts pass text by, as std's do.
    #[inline]
    pub(super) fn debug(spec: &'a Spec<'a>) -> Self {
        let bare = spec.with_letter(0).family() == Family::Plain;
        Self { spec: (!bare).then_some((Family::Any, spec)), debug: Some(spec.dialect()) }
    }

    /// For the parts of a value that has no element spec, and hands on its own.
    #[inline]
    pub(super) fn nested(spec: &'a Spec<'a>) -> Self {
        match spec.family() {
            Family::Plain => Self::DEFAULT,
            _ if spec.letter() == b'?' => Self::debug(spec),
            _ => Self::exactly(spec),
        }
    }

    /// For what the spec does not speak of: the key of a map, the error of a `Result`.
    #[inline]
    pub(super) fn aside(self) -> Self {
        Self { spec: None, ..self }
    }

    /// The spec with which [`write`](Self::write) writes a number.
    #[inline]
    pub(super) fn for_numbers(&self) -> Spec<'a> {
        match (self.spec, self.debug) {
            (Some((_, spec)), _) => *spec,
            (None, Some(dialect)) => Spec::EMPTY.with_letter(b'?').with_dialect(dialect),
            (None, None) => Spec::EMPTY,
        }
    }

    #[inline]
    pub(super) fn write<T: Format + ?Sized>(&self, value: &T, out: &mut Writer<'_>) -> Result {
        let is_text = const { T::SYNTAX.is_bare_text() };
        match (self.spec, self.debug) {
            (Some((family, spec)), debug)
                if debug.is_none() || const { !T::SYNTAX.is_wordlike() } =>
            {
                out.format_by(family, value, spec)
            }
            (_, None) if !is_text => out.format_by(Family::Plain, value, &Spec::EMPTY),
            (_, dialect) => out.format_debug(value, dialect.unwrap_or(Dialect::Brace)),
        }
    }
}
