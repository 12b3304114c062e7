//! Text: strings, characters and words, padded, cut and escaped.

pub(crate) mod ansi;
mod counter;
mod escape;
mod fill;
mod measure;
pub(crate) mod pad;
pub(crate) mod quote;
mod scan;
#[cfg_attr(not(feature = "unicode"), path = "no_unicode.rs")]
mod unicode;

use core::str::Utf8Chunk;

use platen_syntax::{Dialect, Family};

pub(crate) use self::escape::{
    push_escaped, write_escaped_char, write_numeric_escape, write_quoted_bytes, write_quoted_str,
};
pub(crate) use self::fill::fill_before;
use self::fill::{padded, write_with_gap};
pub use self::measure::columns;
pub(crate) use self::measure::{Unit, char_columns};
use crate::buffer::COMPACT;
use crate::{Result, Spec, Writer};

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn format_str(
    family: Family,
    text: &str,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    match family {
        Family::Plain => out.write_str(text),
        Family::Padded => padded(text, out, spec),
        _ => any_str(text, out, spec),
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn format_char(
    family: Family,
    character: char,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    match family {
        Family::Plain => out.write_char(character),
        // With any of these a `char` is a number or a mismatch, so escaping need not be linked.
        Family::Padded | Family::Hex | Family::Fixed | Family::Exponent => {
            padded_char(character, out, spec)
        }
        Family::Any => any_char(character, out, spec),
    }
}

/// For printable ASCII that is never quoted, such as `true`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn format_word(
    family: Family,
    word: &str,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    match family {
        Family::Plain => out.write_str(word),
        _ => any_word(word, out, spec),
    }
}

/// For what is mostly UTF-8, such as a path. `?` loses no byte; without it U+FFFD stands for each
/// stretch that is not UTF-8.
pub(crate) fn format_bytes(bytes: &[u8], out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    let bytes = needed(bytes, spec);
    if let Ok(text) = core::str::from_utf8(bytes) {
        return any_str(text, out, spec);
    }
    pad::fit(out, spec, &|out| {
        if spec.letter() == b'?' {
            return write_quoted_bytes(bytes, out);
        }
        bytes.utf8_chunks().try_for_each(|chunk| {
            out.write_str(chunk.valid())?;
            out.write_str(if chunk.invalid().is_empty() { "" } else { "\u{fffd}" })
        })
    })
}

/// A start of `bytes` that gives the same text under the precision of `spec`, so that many fields
/// that cut one long value do not each read all of it.
pub(crate) fn needed<'a>(bytes: &'a [u8], spec: &Spec<'_>) -> &'a [u8] {
    // The last character may be cut in two, and the last cluster too.
    const DOUBT: usize = 8;
    let Some(precision) =
        spec.text_precision().filter(|_| !COMPACT && spec.dialect() != Dialect::Std)
    else {
        return bytes;
    };
    let mut len = precision.saturating_add(64);
    while let Some(start) = bytes.get(..len) {
        let size = |chunk: Utf8Chunk<'_>| columns(chunk.valid()) + chunk.invalid().len();
        // What ends a style may lie in the part that is cut.
        let is_style = |&byte: &u8| byte == ansi::ESCAPE || ansi::is_shift(byte.into());
        if spec.letter() != b'?' && start.iter().any(is_style) {
            break;
        }
        if start.utf8_chunks().map(size).sum::<usize>() > precision + DOUBT {
            return start;
        }
        len = len.saturating_mul(2);
    }
    bytes
}

fn padded_char(character: char, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    let taken = match Unit::of(spec) {
        Unit::Columns => char_columns(character),
        Unit::Chars => 1,
    };
    let gap = spec.width().saturating_sub(taken);
    write_with_gap(character.encode_utf8(&mut [0; 4]), gap, out, spec)
}

fn any_word(word: &str, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    let word = spec.precision().and_then(|precision| word.get(..precision)).unwrap_or(word);
    write_with_gap(word, spec.width().saturating_sub(word.len()), out, spec)
}

fn any_str(text: &str, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    if spec.letter() == b'?' && spec.width() == 0 && spec.precision().is_none() {
        return write_quoted_str(text, out, spec.dialect());
    }
    fitted_str(text, out, spec)
}

#[inline(never)]
fn fitted_str(text: &str, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    match (spec.letter(), spec.text_precision()) {
        (b'?', _) => {
            let len = needed(text.as_bytes(), spec).len();
            let text = (len..).find_map(|len| text.get(..len)).unwrap_or(text);
            quoted(out, spec, |out| escape::write_quoted_str(text, out, spec.dialect()))
        }
        (_, Some(precision)) => truncated(text, precision, out, spec),
        (_, None) => padded(text, out, spec),
    }
}

fn any_char(character: char, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    match (spec.letter(), spec.precision()) {
        (b'?', _) => {
            quoted(out, spec, |out| escape::write_quoted_char(character, out, spec.dialect()))
        }
        // C's `%c` ignores a precision.
        (b'c', _) | (_, None) => padded_char(character, out, spec),
        (_, Some(precision)) => truncated(character.encode_utf8(&mut [0; 4]), precision, out, spec),
    }
}

/// Applies the width and precision to the quoted text, except that std's `?` ignores both.
#[inline]
fn quoted(
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
    write: impl Fn(&mut Writer<'_>) -> Result,
) -> Result {
    if spec.dialect() == Dialect::Std || (spec.width() == 0 && spec.precision().is_none()) {
        return write(out);
    }
    pad::fit(out, spec, &write)
}

fn truncated(text: &str, precision: usize, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    let kept = Unit::of(spec).prefix(text, precision);
    if kept.has_escape && kept.len < text.len() {
        // What ends a style or a link may lie in the part that is cut.
        return pad::fit(out, spec, &|out| out.write_str(text));
    }
    write_with_gap(&text[..kept.len], spec.width().saturating_sub(kept.size), out, spec)
}
