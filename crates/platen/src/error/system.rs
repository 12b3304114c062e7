//! An `io::Error` that also says what was being done.

use alloc::string::String;
use core::fmt;
use std::io;

/// Puts a formatted message before that of an `io::Error`.
///
/// The result is an `io::Error` of the same kind, and its `source` is the original, which has the
/// system's error code.
///
/// ```
/// use std::{error::Error, io::ErrorKind};
///
/// let path = "no/such/file";
/// let error = std::fs::read(path)
///     .map_err(|error| platen::system_error!(error, "cannot open {}", path))
///     .unwrap_err();
/// assert!(error.to_string().starts_with("cannot open no/such/file: "));
/// assert_eq!(error.kind(), ErrorKind::NotFound);
/// assert!(error.source().is_some());
/// ```
#[macro_export]
macro_rules! system_error {
    ($error:expr, $($call:tt)*) => { $crate::__private::system_error($error, $crate::format!($($call)*)) };
}

/// `system_error!`.
#[cold]
#[must_use]
pub fn system_error(source: impl Into<io::Error>, message: String) -> io::Error {
    let source = source.into();
    io::Error::new(source.kind(), SystemError { message, source })
}

#[derive(Debug)]
struct SystemError {
    message: String,
    source: io::Error,
}

impl fmt::Display for SystemError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.message, self.source)
    }
}

impl core::error::Error for SystemError {
    fn source(&self) -> Option<&(dyn core::error::Error + 'static)> {
        Some(&self.source)
    }
}
