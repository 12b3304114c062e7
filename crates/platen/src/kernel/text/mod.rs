//! Text.

use platen_syntax::Route;

use crate::{Align, Result, Spec, Writer};

pub(crate) fn format_str(
    route: Route,
    text: &str,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    if matches!(route, Route::Plain) {
        return out.write_str(text);
    }
    let gap = spec.width().saturating_sub(columns(text));
    let before = match spec.align() {
        Some(Align::Right) => gap,
        Some(Align::Center) => gap / 2,
        _ => 0,
    };
    out.fill(spec.fill(), before)?;
    out.write_str(text)?;
    out.fill(spec.fill(), gap - before)
}

pub(crate) fn format_char(
    route: Route,
    character: char,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    format_str(route, character.encode_utf8(&mut [0; 4]), out, spec)
}

/// For printable ASCII that is never quoted, such as `true`.
pub(crate) fn format_word(
    route: Route,
    word: &str,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    format_str(route, word, out, spec)
}

/// How many terminal columns `text` takes.
pub(crate) fn columns(text: &str) -> usize {
    text.chars().map(char_columns).sum()
}

/// How many terminal columns `found` takes on its own.
pub(crate) fn char_columns(_: char) -> usize {
    1
}
