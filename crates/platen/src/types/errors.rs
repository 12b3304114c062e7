//! Errors: `{}` is the message, and `{:#}` adds the chain of sources.

use core::error::Error;

use crate::value::foreign::{self, write_debug, write_display};
use crate::value::inference::known;
use crate::{Format, Result, Spec, Syntax, Writer};

fn format_error(error: &dyn Error, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    if spec.letter() == b'?' {
        return write_debug(error, out, spec);
    }
    // An error that saw the `#` might write its sources too.
    let each = spec.with_alternate(false);
    write_display(error, out, &each)?;
    let mut cause = error.source().filter(|_| spec.alternate());
    while let Some(error) = cause {
        out.write_str(": ")?;
        write_display(error, out, &each)?;
        cause = error.source();
    }
    Ok(())
}

macro_rules! errors {
    ($($type:ty),*) => {$(
        impl Format for $type {
            const SYNTAX: Syntax = foreign::DISPLAY.called("an error");

            #[inline]
            fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                format_error(self, out, spec)
            }
        }

        known!([] $type: Other);
    )*};
}

errors!(dyn Error + '_, dyn Error + Send + '_, dyn Error + Send + Sync + '_);

// These are what a `Result` most often holds.
errors!(
    core::array::TryFromSliceError,
    core::char::CharTryFromError,
    core::char::ParseCharError,
    core::convert::Infallible,
    core::fmt::Error,
    core::net::AddrParseError,
    core::num::ParseFloatError,
    core::num::ParseIntError,
    core::num::TryFromIntError,
    core::str::ParseBoolError,
    core::str::Utf8Error
);

#[cfg(feature = "alloc")]
errors!(alloc::ffi::NulError, alloc::string::FromUtf8Error, alloc::string::FromUtf16Error);

#[cfg(feature = "std")]
errors!(std::env::VarError, std::io::Error, std::time::SystemTimeError);

/// Its `{:#}` quotes the format string, as its `Display` does.
impl Format for crate::Error {
    const SYNTAX: Syntax = foreign::DISPLAY.called("an error");

    #[inline]
    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        match spec.letter() {
            b'?' => write_debug(self, out, spec),
            _ => write_display(self, out, spec),
        }
    }
}
