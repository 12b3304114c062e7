//! A call with several fields.

#[cfg(feature = "alloc")]
use alloc::string::String;
use core::fmt;

use crate::call::Render;
use crate::call::program::{Borrowed, Stored};
use crate::destination::stream;

/// It needs a formatter with no options.
impl<const N: usize> fmt::Display for Stored<'_, N> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        show(self.borrow(), f)
    }
}

// These are not generic, so that they are compiled once and not in each crate that formats.
#[inline(never)]
fn show(call: Borrowed<'_>, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    call.show(f)
}

#[inline(never)]
fn to_formatter(call: Borrowed<'_>, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    stream::to_formatter(f, call)
}

/// `format!`.
#[cfg(feature = "alloc")]
#[inline(always)]
#[must_use]
pub fn format<const N: usize>(call: &Stored<'_, N>) -> String {
    #[inline(never)]
    fn collect(call: Borrowed<'_>) -> String {
        let render = {
            #[inline(always)]
            |out: &mut crate::Writer<'_>| call.render(out)
        };
        crate::destination::growable::collect(render).map_err(fmt::Error::from).expect(
            "a formatting trait implementation returned an error when the underlying stream did not",
        )
    }
    collect(call.borrow())
}

/// `write!` for a destination that is a `&mut Formatter`.
pub trait ToFormatter {
    fn __platen_try<const N: usize>(&mut self, call: &Stored<'_, N>) -> Result<fmt::Result, Never>;
}

impl ToFormatter for fmt::Formatter<'_> {
    #[inline(always)]
    fn __platen_try<const N: usize>(&mut self, call: &Stored<'_, N>) -> Result<fmt::Result, Never> {
        Ok(to_formatter(call.borrow(), self))
    }
}

/// Any other destination hands the call back, for its `write_fmt`.
pub trait ToOther {
    #[inline(always)]
    fn __platen_try<C, R>(&self, call: C) -> Result<R, C> {
        Err(call)
    }
}

impl<T: ?Sized> ToOther for T {}

pub enum Never {}

impl fmt::Display for Never {
    fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {}
    }
}
