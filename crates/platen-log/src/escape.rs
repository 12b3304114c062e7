//! Which characters a layout escapes, and how.
//!
//! Nearly all text has none, so text is first scanned eight bytes at a time, and rewritten only if it must be.

use platen::format_to;

use crate::scan::{Marks, Word, any};

/// A set of characters, and their escapes.
pub(crate) trait Escapes {
    /// Marks the bytes of `word` that may start such a character.
    fn suspects(word: Word) -> Marks;

    /// Appends `character`, or its escape if it has one.
    fn push(out: &mut String, character: char);

    /// Whether `text` has no suspect.
    #[inline(always)]
    fn passes(text: &str) -> bool {
        !any(text.as_bytes(), Self::suspects)
    }

    /// Appends `text` with its escapes.
    #[cold]
    fn push_all(out: &mut String, mut text: &str) {
        while let Some(at) = text.bytes().position(|byte| Self::suspects(Word::of(byte)).any()) {
            let mut rest = text[at..].chars();
            out.push_str(&text[..at]);
            rest.next().into_iter().for_each(|character| Self::push(out, character));
            text = rest.as_str();
        }
        out.push_str(text);
    }
}

/// What could end a line or steer a terminal: the control characters, Unicode's separators of lines
/// and paragraphs, and its overrides of direction.
pub(crate) struct Controls;

impl Escapes for Controls {
    #[inline(always)]
    fn suspects(word: Word) -> Marks {
        word.below(0x20) | word.equals(0x7f) | word.equals(0xc2) | word.equals(0xe2)
    }

    /// Most text is printable ASCII, which takes half as long to tell.
    #[inline(always)]
    fn passes(text: &str) -> bool {
        !any(text.as_bytes(), |word| word.below(0x20) | word.above_tilde()) || !has_suspect(text)
    }

    fn push(out: &mut String, character: char) {
        let code = u32::from(character);
        match character {
            '\t' => out.push_str("\\t"),
            '\n' => out.push_str("\\n"),
            '\r' => out.push_str("\\r"),
            '\0'..='\x1f' | '\x7f' => format_to!(out, "\\x{code:02x}"),
            '\u{80}'..='\u{9f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => {
                format_to!(out, "\\u{{{code:x}}}");
            }
            _ => out.push(character),
        }
    }
}

#[inline(never)]
fn has_suspect(text: &str) -> bool {
    any(text.as_bytes(), Controls::suspects)
}

/// Those of the [`Controls`] that tracing-subscriber escapes in a message or an error.
#[cfg(feature = "tracing")]
pub(crate) struct Ansi;

#[cfg(feature = "tracing")]
impl Escapes for Ansi {
    #[inline(always)]
    fn suspects(word: Word) -> Marks {
        Controls::suspects(word)
    }

    #[inline(always)]
    fn passes(text: &str) -> bool {
        Controls::passes(text)
    }

    fn push(out: &mut String, character: char) {
        match character {
            '\x07' | '\x08' | '\x0c' | '\x1b' | '\x7f'..='\u{9f}' => Controls::push(out, character),
            _ => out.push(character),
        }
    }
}

/// What serde_json escapes in a string.
#[cfg(feature = "tracing")]
pub(crate) struct Json;

#[cfg(feature = "tracing")]
impl Escapes for Json {
    #[inline(always)]
    fn suspects(word: Word) -> Marks {
        word.below(0x20) | word.equals(b'"') | word.equals(b'\\')
    }

    fn push(out: &mut String, character: char) {
        match character {
            '"' | '\\' => out.extend(['\\', character]),
            '\x08' => out.push_str("\\b"),
            '\x0c' => out.push_str("\\f"),
            '\t' | '\n' | '\r' => Controls::push(out, character),
            _ => format_to!(out, "\\u{:04x}", u32::from(character)),
        }
    }
}

/// Whether std's `Debug` surely writes `text` as it is, between quotes.
#[inline]
pub(crate) fn debug_only_quotes(text: &str) -> bool {
    !any(text.as_bytes(), |word| {
        word.below(0x20) | word.above_tilde() | word.equals(b'"') | word.equals(b'\\')
    })
}
