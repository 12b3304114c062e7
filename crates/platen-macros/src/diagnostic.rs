//! Compile errors.

use std::ops::Range;

use platen_syntax::Excerpt;
use proc_macro::{Span, TokenStream};

use crate::code::{Code, stream};

pub(crate) type Result<T> = std::result::Result<T, Diagnostic>;

pub(crate) struct Diagnostic {
    message: String,
    span: Span,
}

impl Diagnostic {
    pub(crate) fn new(span: Span, message: impl Into<String>) -> Self {
        Self { message: message.into(), span }
    }

    /// An error that quotes `text` and marks `place`: stable Rust cannot underline part of a literal.
    pub(crate) fn quoting(
        span: Span,
        cause: &str,
        text: &str,
        place: Range<usize>,
        mend: &str,
    ) -> Self {
        let help = if mend.is_empty() { "" } else { "\nhelp: " };
        Self::new(span, format!("{cause}\n{}{help}{mend}", excerpt(text, place)))
    }

    pub(crate) fn into_tokens(self) -> TokenStream {
        let code = Code::new(None).at(self.span);
        stream(code.quote("::core::compile_error! { @ }", [code.string(&self.message)]))
    }
}

pub(crate) fn excerpt(text: &str, place: Range<usize>) -> String {
    Excerpt { text, place, columns }.to_string()
}

/// Near enough to place a caret, and spares every build a second copy of the Unicode tables.
fn columns(character: char) -> usize {
    match u32::from(character) {
        0x300..=0x36f | 0x200b..=0x200f | 0xfe00..=0xfe0f => 0,
        0x2e80..=0xa4cf
        | 0xac00..=0xd7a3
        | 0xff00..=0xff60
        | 0x1f300..=0x1faff
        | 0x20000..=0x3ffff => 2,
        _ => 1,
    }
}
