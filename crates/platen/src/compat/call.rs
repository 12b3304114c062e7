//! The destinations that platen-compat's macros write to without std's.

#[cfg(feature = "alloc")]
use alloc::string::String;
use core::fmt;

use crate::call::Call;
#[cfg(feature = "alloc")]
use crate::{Error, Writer, call::Target, destination::growable::collect};

/// `format!`.
#[cfg(feature = "alloc")]
#[inline]
#[must_use]
pub fn format(call: impl Call) -> String {
    call.send(StdString)
}

/// A new string, and std's panic if a value fails.
#[cfg(feature = "alloc")]
struct StdString;

#[cfg(feature = "alloc")]
impl Target for StdString {
    type Output = String;

    #[inline(always)]
    fn run(self, call: impl Call) -> String {
        let write = {
            #[inline(always)]
            |out: &mut Writer<'_>| call.write(out)
        };
        collect(write).unwrap_or_else(|error| fail(error))
    }
}

/// `format!` of a call that stays std's.
#[cfg(feature = "alloc")]
#[must_use]
pub fn format_std(call: fmt::Arguments<'_>) -> String {
    collect(|out| crate::value::foreign::write_arguments(call, out))
        .unwrap_or_else(|error| fail(error))
}

#[cfg(feature = "alloc")]
#[cold]
fn fail(_: Error) -> ! {
    panic!(
        "a formatting trait implementation returned an error when the underlying stream did not: {:?}",
        fmt::Error
    )
}

/// `write!` for a destination that is a `&mut Formatter`.
pub trait ToFormatter {
    fn __platen_is_formatter(&mut self) -> bool;

    fn __platen_fmt(&mut self, call: impl Call) -> fmt::Result;
}

impl ToFormatter for fmt::Formatter<'_> {
    #[inline(always)]
    fn __platen_is_formatter(&mut self) -> bool {
        true
    }

    #[inline]
    fn __platen_fmt(&mut self, call: impl Call) -> fmt::Result {
        call.send(self)
    }
}

/// The same methods for any other destination, which keeps its `write_fmt`.
pub trait ToOther {
    #[inline(always)]
    fn __platen_is_formatter(&self) -> bool {
        false
    }

    fn __platen_fmt<R>(&self, _: impl Sized) -> R {
        unreachable!("a macro asks first")
    }
}

impl<T: ?Sized> ToOther for T {}
