//! The buffer in which a line is put together, and the values that every layout writes alike.

use std::cell::RefCell;
use std::fmt::{self, Write};

use platen::{Format, Template, compiled};

use crate::escape::{self, Escapes};

/// A thread does not keep a buffer that one huge line has grown past this.
const MOST_KEPT: usize = 1 << 20;

#[derive(Default)]
pub(crate) struct Line {
    pub(crate) text: String,
    /// Holds the end of `text` while that is rewritten.
    spare: String,
}

impl Line {
    /// Lends `write` an empty line: the thread's own, unless a value logs while it is being
    /// formatted or the thread is ending.
    #[inline(always)]
    pub(crate) fn with<R>(mut write: impl FnMut(&mut Self) -> R) -> R {
        thread_local! {
            static LINE: RefCell<Line> =
                const { RefCell::new(Line { text: String::new(), spare: String::new() }) };
        }
        let kept = LINE.try_with(|line| {
            let mut line = line.try_borrow_mut().ok()?;
            // A panic may have left some text.
            line.text.clear();
            let result = write(&mut line);
            if line.text.capacity() > MOST_KEPT {
                *line = Self::default();
            }
            Some(result)
        });
        kept.ok().flatten().unwrap_or_else(|| write(&mut Self::default()))
    }

    #[inline(always)]
    pub(crate) fn len(&self) -> usize {
        self.text.len()
    }

    #[inline(always)]
    pub(crate) fn push(&mut self, text: &str) {
        self.text.push_str(text);
    }

    /// Appends `text`, with the escapes `E`.
    #[inline]
    pub(crate) fn push_escaped<E: Escapes>(&mut self, text: &str) {
        if E::passes(text) { self.push(text) } else { E::push_all(&mut self.text, text) }
    }

    /// Appends `text` as std's `Debug` does.
    pub(crate) fn push_quoted(&mut self, text: &str) {
        if escape::debug_only_quotes(text) {
            self.push("\"");
            self.push(text);
            self.push("\"");
        } else {
            // Neither a `str` nor a `String` fails.
            let _ = write!(self.text, "{text:?}");
        }
    }

    /// Appends a number as std's `Debug` does.
    #[inline]
    pub(crate) fn push_number(&mut self, number: impl Format) {
        compiled::format_to!(&mut self.text, "{number:?}");
    }

    /// Appends what std's `format_args!` made. It fails if a value does.
    #[inline]
    pub(crate) fn push_fmt(&mut self, arguments: fmt::Arguments<'_>) -> fmt::Result {
        self.text.write_fmt(arguments)
    }

    /// Applies the escapes `E` to the text from `start` on.
    #[inline]
    pub(crate) fn escape_from<E: Escapes>(&mut self, start: usize) {
        if !E::passes(&self.text[start..]) {
            let (text, end) = self.split_off(start);
            E::push_all(text, end);
        }
    }

    /// Replaces the text from `start` on by what `field` makes of it.
    pub(crate) fn format_from(&mut self, start: usize, field: &Template) -> platen::Result {
        let (text, end) = self.split_off(start);
        field.format_to(text, platen::args![end])
    }

    /// Cuts the text at `start`, and gives it and what was cut.
    pub(crate) fn split_off(&mut self, start: usize) -> (&mut String, &str) {
        self.spare.clear();
        self.spare.push_str(&self.text[start..]);
        self.text.truncate(start);
        (&mut self.text, &self.spare)
    }
}
