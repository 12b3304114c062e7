//! Text in a constant, as far as that needs none of Unicode's tables.

use crate::Spec;
use crate::buffer::ConstBuffer;
use crate::kernel::text::{fill_before, push_escaped};

type Outcome = Result<(), &'static str>;

#[inline]
pub(super) const fn write_char(
    character: char,
    out: &mut ConstBuffer<'_>,
    spec: &Spec<'_>,
) -> Outcome {
    write(character.encode_utf8(&mut [0; 4]), '\'', out, spec)
}

/// Writes a whole field. `?` puts `text` between `quote`s.
#[inline]
pub(super) const fn write(
    text: &str,
    quote: char,
    out: &mut ConstBuffer<'_>,
    spec: &Spec<'_>,
) -> Outcome {
    let quote = if spec.letter() == b'?' { Some(quote) } else { None };
    if spec.width() == 0 && spec.precision().is_none() {
        return push(text, quote, out);
    }
    if !has_a_column_for_each_byte(text, quote.is_some()) {
        return Err(
            "a constant can pad or cut only ASCII text, with no escape sequence and no `\\r\\n`",
        );
    }
    let mut measure = ConstBuffer::new(&mut []);
    let outcome = push(text, quote, &mut measure);
    if let Some(precision) = spec.text_precision() {
        measure.truncate(precision);
    }
    let gap = spec.width().saturating_sub(measure.len());
    let before = fill_before(gap, spec);
    out.fill(spec.fill(), before);
    let end = out.len() + measure.len();
    // The outcome is the same as when it was measured.
    let _ = push(text, quote, out);
    out.truncate(end);
    out.fill(spec.fill(), gap - before);
    outcome
}

#[inline]
const fn has_a_column_for_each_byte(text: &str, is_quoted: bool) -> bool {
    let mut bytes = text.as_bytes();
    while let [_, others @ ..] = bytes {
        match bytes {
            [0x80..=0xff, ..] => return false,
            [0x1b, _, ..] | [b'\r', b'\n', ..] if !is_quoted => return false,
            _ => bytes = others,
        }
    }
    true
}

#[inline]
const fn push(text: &str, quote: Option<char>, out: &mut ConstBuffer<'_>) -> Outcome {
    let Some(quote) = quote else {
        out.push_str(text);
        return Ok(());
    };
    out.fill(quote, 1);
    let mut at = 0;
    while at < text.len() {
        let character = platen_syntax::char_at(text, at);
        if !push_escaped(quote, character, out) {
            return Err("a constant cannot tell whether \"?\" escapes a character of this text");
        }
        at += character.len_utf8();
    }
    out.fill(quote, 1);
    Ok(())
}
