//! What the macros expand to: a [`Call`], which is sent to a [`Target`].

pub(crate) mod arg;
pub(crate) mod arguments;
pub(crate) mod check;
pub(crate) mod compiled;
pub(crate) mod erased;
pub(crate) mod field;
pub(crate) mod order;
pub(crate) mod single;

use core::fmt;

use self::arg::Arg;
use self::erased::Erased;
use crate::writer::to_formatter;
use crate::{Result, Writer};

/// A format string with its arguments, ready for any destination.
pub trait Call: Copy {
    fn write(self, out: &mut Writer<'_>) -> Result;

    /// Writes the call to a formatter that has no options.
    #[inline(always)]
    fn fmt(self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        to_formatter(
            f,
            #[inline(always)]
            |out| self.write(out),
        )
    }

    /// Has `target` run the call. Each form decides which calls share that code.
    fn send<T: Target>(self, target: T) -> T::Output;
}

/// A destination, and what one macro does with it.
pub trait Target: Sized {
    type Output;

    /// Whether it is known to be a formatter, which a foreign value needs no writer to reach.
    const IS_FORMATTER: bool = false;

    /// Starts a writer, and writes `call` to it.
    fn run(self, call: impl Call) -> Self::Output;

    /// The one function that all erased calls share. Their parts arrive in registers.
    #[inline(never)]
    fn run_erased(self, text: &'static str, args: &[Arg<'_>]) -> Self::Output {
        self.run(Erased { text, args })
    }

    /// Writes a string that has no fields.
    #[inline(never)]
    fn run_text(self, text: fmt::Arguments<'static>) -> Self::Output {
        self.run(text)
    }
}

/// A string with no fields is std's own value, since that is what a `write_fmt` takes.
impl Call for fmt::Arguments<'static> {
    #[inline]
    fn write(self, out: &mut Writer<'_>) -> Result {
        out.write_str(text_of(self))
    }

    #[inline]
    fn send<T: Target>(self, target: T) -> T::Output {
        target.run_text(self)
    }
}

#[inline]
pub(crate) fn text_of(text: fmt::Arguments<'static>) -> &'static str {
    text.as_str().unwrap_or_default()
}

/// Gives a name to the arguments of a call that needs one for them.
///
/// A pattern cannot bind the name of a `static` or a constant in scope, whatever its hygiene. So an
/// expansion binds a name only in a block that has no code of the user's, where it has first
/// imported [`shadow`] by that name.
#[inline]
pub fn bind<A, T>(values: A, then: impl FnOnce(A) -> T) -> T {
    then(values)
}

/// A function, whose name a pattern may bind. See [`bind`].
pub fn shadow() {}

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
