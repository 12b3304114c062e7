//! A field of CSV.

use super::quoted;
use super::wrapper::{Wrapper, wrapper};
use crate::kernel::text::quote::Quoting;
use crate::value::cell::Cell;
use crate::{Error, Format, Result, Spec, Writer};

/// Shows a value as a field of CSV (RFC 4180), in quotes only if its text needs them.
///
/// The spec is for the value, but a width pads outside the quotes. A `Some` is unwrapped and `None`
/// is an empty field, while an empty string is `""`.
///
/// Text that a spreadsheet would run as a formula gets a `'` before it. That is text which starts
/// with `=`, `+`, `-`, `@`, a tab or a carriage return, and is not a number.
///
/// ```
/// use platen::csv;
///
/// let line = platen::format!("{},{:.2f},{}", csv("Smith, \"Al\""), csv(Some(-1.5)), csv(None::<u8>));
/// assert_eq!(line, r#""Smith, ""Al""",-1.50,"#);
/// assert_eq!(platen::format!("{} {}", csv("=1+1"), csv("=1+1").verbatim()), "'=1+1 =1+1");
/// ```
///
/// In platen's macros the value may have only `Display`. Elsewhere it needs [`Format`], which
/// [`display`](crate::display) gives it.
pub const fn csv<T>(value: T) -> Csv<T> {
    Csv { value, delimiter: ',', guards: true }
}

/// A value that is shown as a field of CSV. [`csv`](crate::csv) makes one.
#[derive(Clone, Copy)]
#[must_use]
pub struct Csv<T> {
    value: T,
    delimiter: char,
    guards: bool,
}

impl<T> Csv<T> {
    /// The same, in a file whose fields `delimiter` separates, in place of a comma.
    ///
    /// With a double quote or a line break as the delimiter, formatting fails.
    ///
    /// ```
    /// use platen::csv;
    ///
    /// assert_eq!(platen::format!("{};{}", csv("a,b").delimiter(';'), csv("a;b").delimiter(';')), "a,b;\"a;b\"");
    /// ```
    pub const fn delimiter(mut self, delimiter: char) -> Self {
        self.delimiter = delimiter;
        self
    }

    /// The same with no `'` before a formula, for a file that only programs read.
    pub const fn verbatim(mut self) -> Self {
        self.guards = false;
        self
    }

    #[inline(always)]
    fn quoting(&self) -> Option<Quoting> {
        let Self { delimiter, guards, .. } = *self;
        (!matches!(delimiter, '"' | '\r' | '\n')).then_some(Quoting::Csv { delimiter, guards })
    }
}

impl<T> Wrapper for Csv<T> {
    #[inline]
    fn write<V: Format>(&self, value: &V, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        match self.quoting() {
            Some(quoting) => quoted::format(value, quoting, out, spec),
            None => Err(Error::custom("a CSV delimiter cannot be a double quote or a line break")),
        }
    }

    #[inline(always)]
    fn cell<'a>(&'a self, value: Cell<'a>) -> Cell<'a> {
        self.quoting().map_or(Cell::OTHER, |quoting| quoted::cell(value, quoting))
    }
}

wrapper!(Csv<T>, |inner| inner.unwrapped().quoted());
