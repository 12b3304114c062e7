//! What the macros expand to.

pub(crate) mod arg;
pub(crate) mod arguments;
pub(crate) mod check;
pub(crate) mod probe;
pub(crate) mod program;

use crate::{Error, Result, Spec, Writer};

/// A format string with its arguments, ready for any destination.
pub trait Render: Sized {
    /// Whether the code that sets up the destination belongs at the call site.
    const INLINE: bool = false;

    /// Writes the text.
    fn render(self, out: &mut Writer<'_>) -> Result;
}

/// Calls `body`, which is shared by all call sites unless `R` is specialised for one.
#[inline(always)]
pub(crate) fn enter<D, R: Render, T>(destination: D, call: R, body: impl FnOnce(D, R) -> T) -> T {
    #[inline(never)]
    fn shared<D, R, T>(destination: D, call: R, body: impl FnOnce(D, R) -> T) -> T {
        body(destination, call)
    }
    if R::INLINE { body(destination, call) } else { shared(destination, call, body) }
}

/// A call of one of the `compiled` macros.
#[derive(Clone, Copy)]
pub struct Inline<F>(F);

impl<F: FnOnce(&mut Writer<'_>) -> Result> Inline<F> {
    #[inline(always)]
    pub fn new(write: F) -> Self {
        Self(write)
    }
}

impl<F: FnOnce(&mut Writer<'_>) -> Result> Render for Inline<F> {
    const INLINE: bool = true;

    #[inline(always)]
    fn render(self, out: &mut Writer<'_>) -> Result {
        self.0(out)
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
