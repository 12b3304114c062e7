//! Text.

use platen_syntax::Route;

use crate::{Result, Spec, Writer};

pub(crate) fn format_str(_: Route, _: &str, _: &mut Writer<'_>, _: &Spec<'_>) -> Result {
    todo!()
}

pub(crate) fn format_char(_: Route, _: char, _: &mut Writer<'_>, _: &Spec<'_>) -> Result {
    todo!()
}

/// For printable ASCII that is never quoted, such as `true`.
pub(crate) fn format_word(_: Route, _: &str, _: &mut Writer<'_>, _: &Spec<'_>) -> Result {
    todo!()
}

/// How many terminal columns `text` takes.
pub(crate) fn columns(text: &str) -> usize {
    text.chars().map(char_columns).sum()
}

/// How many terminal columns `found` takes on its own.
pub(crate) fn char_columns(_: char) -> usize {
    1
}
