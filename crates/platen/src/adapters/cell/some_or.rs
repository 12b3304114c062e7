//! An `Option` without its `Some(…)`.

use super::padded;
use super::wrapper::{Wrapper, wrapper};
use crate::value::cell::{Cell, Content};
use crate::{Format, Result, Spec, Writer};

/// Shows the value in an `Option`, or else `text`, padded and aligned as the value would be.
///
/// `option` may also be a reference to an `Option`. The spec is for the value.
///
/// ```
/// use platen::some_or;
///
/// let [known, unknown] = [Some(2.5), None].map(|price| some_or(price, "n/a"));
/// assert_eq!(platen::format!("{known:6.2f}|{unknown:6.2f}"), "  2.50|   n/a");
/// ```
///
/// In platen's macros the value may have only `Display`. Elsewhere it needs [`Format`], which
/// [`display`](crate::display) gives it.
pub const fn some_or<T>(option: T, text: &str) -> SomeOr<'_, T> {
    SomeOr { value: option, text }
}

/// An `Option` that is shown as its value or a text. [`some_or`](crate::some_or) makes one.
#[derive(Clone, Copy)]
#[must_use]
pub struct SomeOr<'a, T> {
    value: T,
    text: &'a str,
}

impl<T> Wrapper for SomeOr<'_, T> {
    #[inline]
    fn write<V: Format>(&self, value: &V, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        if !is_none(&value.__cell()) {
            return value.__format_unwrapped(out, spec);
        }
        padded(const { &V::SYNTAX.unwrapped() }, out, spec, &|out, _| out.write_str(self.text))
    }

    #[inline(always)]
    fn cell<'a>(&'a self, value: Cell<'a>) -> Cell<'a> {
        if is_none(&value) { Cell::new(Content::Word(self.text)) } else { value }
    }
}

/// `csv` and `json` have their own text for `None`.
#[inline(always)]
fn is_none(cell: &Cell<'_>) -> bool {
    matches!(cell.content, Content::Null) && cell.quoting.is_none()
}

wrapper!(SomeOr<'a, T>, |inner| inner.unwrapped().padding_itself());
