//! Placing an error in a run-time string.

use core::ops::Range;

use platen_syntax::ParseError;

use crate::Error;

impl Error {
    /// The error for a fault in the grammar of `text`.
    #[cold]
    pub(crate) fn parsing(text: &str, error: ParseError) -> Self {
        Self::new(error.fault).at(text, error.place)
    }

    /// Places it in the format string `text`, unless a string nested in that one has done so.
    #[cold]
    pub(crate) fn at(self, text: &str, place: Range<usize>) -> Self {
        if self.range().is_some() { self } else { quote(self.placed(&place), text, place) }
    }
}

#[cfg(feature = "alloc")]
fn quote(error: Error, text: &str, place: Range<usize>) -> Error {
    use platen_syntax::{Excerpt, Fault, brace};

    let is_spec = matches!(error.fault(), Fault::Mismatch | Fault::NotAsInOriginal);
    let field = text.get(place.clone()).filter(|_| is_spec);
    let error = error.hinting(field.and_then(brace::Reordered::of));
    let typo = field.and_then(brace::typo);
    error.quoting(&Excerpt { text, place, columns: crate::kernel::text::char_columns }, typo)
}

#[cfg(not(feature = "alloc"))]
fn quote(error: Error, _: &str, _: Range<usize>) -> Error {
    error
}
