//! What the macros expand to.

pub(crate) mod arg;
pub(crate) mod arguments;
pub(crate) mod check;
pub(crate) mod field;
pub(crate) mod kind;
pub(crate) mod program;
pub(crate) mod select;
pub(crate) mod single;
pub(crate) mod target;

use core::fmt;

use crate::writer::to_formatter;
use crate::{Error, Result, Spec, Writer};

/// A format string with its arguments, ready for any destination.
pub trait Render: Copy {
    /// Whether the string has no fields. A destination then takes [`text`](Self::text) with no writer.
    const IS_TEXT: bool = false;

    /// Writes the call.
    fn render(self, out: &mut Writer<'_>) -> Result;

    /// Writes the call to a formatter that has no options.
    #[inline(always)]
    fn show(self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        to_formatter(
            f,
            #[inline(always)]
            |out| self.render(out),
        )
    }

    /// The text of a string that has no fields.
    #[inline(always)]
    fn text(self) -> Text {
        Text("", format_args!(""))
    }

    /// Calls `body`, which sets up the destination, in a function that all such calls share.
    #[inline(never)]
    fn enter<D, T>(self, destination: D, body: impl FnOnce(D, Self) -> T) -> T {
        body(destination, self)
    }
}

/// A string with no fields, and the same as std has it, for a destination's `write_fmt`.
#[derive(Clone, Copy)]
pub struct Text(pub &'static str, pub fmt::Arguments<'static>);

impl Render for Text {
    const IS_TEXT: bool = true;

    #[inline]
    fn render(self, out: &mut Writer<'_>) -> Result {
        out.write_str(self.0)
    }

    #[inline(always)]
    fn text(self) -> Text {
        self
    }
}

/// A string with no fields, for a destination that has no `write_fmt`.
impl Render for &'static str {
    const IS_TEXT: bool = true;

    #[inline]
    fn render(self, out: &mut Writer<'_>) -> Result {
        out.write_str(self)
    }

    #[inline(always)]
    fn text(self) -> Text {
        Text(self, format_args!(""))
    }
}

/// A call of one of the `compiled` macros: references to the arguments, and code that writes them.
#[derive(Clone, Copy)]
pub struct Inline<A, F>(A, F);

impl<A: Copy, F: Fn(A, &mut Writer<'_>) -> Result + Copy> Inline<A, F> {
    #[inline]
    pub fn new(values: A, write: F) -> Self {
        Self(values, write)
    }
}

impl<A: Copy, F: Fn(A, &mut Writer<'_>) -> Result + Copy> Render for Inline<A, F> {
    #[inline(always)]
    fn render(self, out: &mut Writer<'_>) -> Result {
        self.1(self.0, out)
    }

    #[inline(always)]
    fn enter<D, T>(self, destination: D, body: impl FnOnce(D, Self) -> T) -> T {
        body(destination, self)
    }
}

/// Gives a name to the arguments of a call that needs one for them.
///
/// A pattern cannot bind the name of a `static` or a constant in scope, whatever its hygiene. So an
/// expansion binds a name only in a block that has no code of the user's, where it has first
/// imported [`shield`] by that name.
#[inline(always)]
pub fn bind<A, T>(values: A, then: impl FnOnce(A) -> T) -> T {
    then(values)
}

/// A function, whose name a pattern may bind. See [`bind`].
pub fn shield() {}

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
