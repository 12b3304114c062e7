//! `write!` to any `fmt::Write`, and to the writer itself.
//!
//! A destination that we do not know gets one call of its `write_fmt`, since that is where it takes
//! its lock or frames its message.

use core::fmt;

use crate::call::{Call, Target};
use crate::value::identity::with_formatter;
use crate::value::options::has_no_options;
use crate::writer::{COMPACT, Styling};
use crate::{Result, Writer};

/// `write!` for a `fmt::Write`. As a method it borrows and dereferences as std's `write_fmt` does.
pub trait WriteFmt: fmt::Write {
    #[inline]
    #[doc(hidden)]
    fn __platen_write(&mut self, call: impl Call) -> fmt::Result {
        call.send(ToFmt(self))
    }
}

impl<W: fmt::Write + ?Sized> WriteFmt for W {}

impl Writer<'_> {
    /// `write!` for a writer. An inherent method comes before those of the traits.
    #[doc(hidden)]
    #[inline]
    pub fn __platen_write(&mut self, call: impl Call) -> Result {
        call.send(self)
    }
}

pub(crate) struct ToFmt<'a, W: ?Sized>(pub(crate) &'a mut W);

/// Generic code reaches the destinations that need no `write_fmt` through here too.
impl<W: fmt::Write + ?Sized> Target for ToFmt<'_, W> {
    type Output = fmt::Result;

    #[inline(always)]
    fn run(self, call: impl Call) -> fmt::Result {
        #[cfg(feature = "alloc")]
        if let Some(string) = crate::value::identity::downcast::<W, alloc::string::String>(self.0) {
            return Ok(super::append_call(string, call)?);
        }
        let direct = with_formatter(
            self.0,
            #[inline(always)]
            |f| f.run(call),
        );
        match direct {
            Some(written) => written,
            None => Styling::DEFAULT.lend(|| self.0.write_fmt(format_args!("{}", Shown(call)))),
        }
    }

    #[inline]
    fn run_text(self, text: fmt::Arguments<'static>) -> fmt::Result {
        self.0.write_fmt(text)
    }
}

impl Target for &mut fmt::Formatter<'_> {
    type Output = fmt::Result;

    const IS_FORMATTER: bool = true;

    /// A formatter that has no options need not enter `fmt::write` again.
    #[inline(always)]
    fn run(self, call: impl Call) -> fmt::Result {
        if !COMPACT && has_no_options(self) { call.fmt(self) } else { afresh(self, &Shown(call)) }
    }

    #[inline]
    fn run_text(self, text: fmt::Arguments<'static>) -> fmt::Result {
        self.write_fmt(text)
    }
}

/// Writes `call` without the options of `f`.
#[cold]
fn afresh(f: &mut fmt::Formatter<'_>, call: &dyn fmt::Display) -> fmt::Result {
    f.write_fmt(format_args!("{call}"))
}

/// A call as a `Display`, for a formatter that has no options.
struct Shown<C>(C);

impl<C: Call> fmt::Display for Shown<C> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
