//! `write!` to any `fmt::Write`, and to the writer itself.
//!
//! A destination that we do not know gets one call of its `write_fmt`, since that is where it takes
//! its lock or frames its message.

use core::fmt;

use crate::call::{Render, Text};
use crate::value::identity::with_formatter;
use crate::value::options::has_no_options;
use crate::writer::{COMPACT, Styling};
use crate::{Result, Writer};

/// A call as a `Display`, for a formatter that has no options.
struct Shown<R>(R);

impl<R: Render> fmt::Display for Shown<R> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.show(f)
    }
}

/// `write!` to a formatter. One that has no options need not enter `fmt::write` again.
#[inline(always)]
fn to_formatter(f: &mut fmt::Formatter<'_>, call: impl Render) -> fmt::Result {
    #[cold]
    fn afresh(f: &mut fmt::Formatter<'_>, call: &dyn fmt::Display) -> fmt::Result {
        f.write_fmt(format_args!("{call}"))
    }

    if !COMPACT && has_no_options(f) { call.show(f) } else { afresh(f, &Shown(call)) }
}

#[inline(always)]
fn to_fmt<W: fmt::Write + ?Sized>(destination: &mut W, call: impl Render) -> fmt::Result {
    #[cfg(feature = "alloc")]
    if let Some(string) = crate::value::identity::downcast::<W, alloc::string::String>(destination)
    {
        let appended = super::append(
            string,
            #[inline(always)]
            |out| call.render(out),
        );
        return if appended.is_ok() { Ok(()) } else { Err(fmt::Error) };
    }
    match with_formatter(
        destination,
        #[inline(always)]
        |f| to_formatter(f, call),
    ) {
        Some(written) => written,
        None => Styling::DEFAULT.lend(|| destination.write_fmt(format_args!("{}", Shown(call)))),
    }
}

/// `write!` for a `fmt::Write`. As a method it borrows and dereferences as std's `write_fmt` does.
pub trait WriteFmt: fmt::Write {
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[doc(hidden)]
    fn __platen_write<R: Render>(&mut self, call: R) -> fmt::Result {
        if R::IS_TEXT {
            let Text(_, arguments) = call.text();
            return self.write_fmt(arguments);
        }
        call.enter(
            self,
            #[inline(always)]
            |this, call| to_fmt(this, call),
        )
    }
}

impl<W: fmt::Write + ?Sized> WriteFmt for W {}

impl Writer<'_> {
    /// `write!` for a writer. An inherent method comes before those of the traits.
    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __platen_write(&mut self, call: impl Render) -> Result {
        call.enter(
            self,
            #[inline(always)]
            |this, call| call.render(this),
        )
    }
}
