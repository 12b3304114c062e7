//! What the macros expand to.

pub(crate) mod arg;
pub(crate) mod arguments;
pub(crate) mod check;
pub(crate) mod erased;
pub(crate) mod probe;
pub(crate) mod program;
pub(crate) mod sole;

use crate::{Error, Result, Spec, Writer};

/// A format string with its arguments, ready for any destination.
pub trait Render: Sized {
    /// Writes the text.
    fn render(self, out: &mut Writer<'_>) -> Result;

    /// The text, if the string has no fields. A destination takes that with no writer.
    #[inline]
    fn as_text(&self) -> Option<&'static str> {
        None
    }

    /// Calls `body`, which sets up the destination, in a function that all such calls share.
    #[inline(never)]
    fn enter<D, T>(self, destination: D, body: impl FnOnce(D, Self) -> T) -> T {
        body(destination, self)
    }
}

impl Render for &'static str {
    #[inline]
    fn render(self, out: &mut Writer<'_>) -> Result {
        out.write_str(self)
    }

    #[inline]
    fn as_text(&self) -> Option<&'static str> {
        Some(self)
    }
}

/// A call of one of the `compiled` macros.
#[derive(Clone, Copy)]
pub struct Inline<F>(F);

impl<F: FnOnce(&mut Writer<'_>) -> Result> Inline<F> {
    #[inline]
    pub fn new(write: F) -> Self {
        Self(write)
    }
}

impl<F: FnOnce(&mut Writer<'_>) -> Result> Render for Inline<F> {
    #[inline(always)]
    fn render(self, out: &mut Writer<'_>) -> Result {
        self.0(out)
    }

    #[inline(always)]
    fn enter<D, T>(self, destination: D, body: impl FnOnce(D, Self) -> T) -> T {
        body(destination, self)
    }
}

/// Fills in the widths and precisions that come from arguments.
#[inline]
pub fn resolve<'a>(spec: Spec<'a>, counts: &'a [i32]) -> Result<Spec<'a>> {
    spec.resolve(counts).map_err(Error::new)
}

/// Passes the text that a macro such as `file!` gave to `concat!`, too late to be parsed.
pub const fn without_braces(text: &str) -> &str {
    let mut at = 0;
    while at < text.len() {
        assert!(
            !matches!(text.as_bytes()[at], b'{' | b'}'),
            "braces must be in literals: what a macro other than `concat!` or `stringify!` gives is plain text"
        );
        at += 1;
    }
    text
}
