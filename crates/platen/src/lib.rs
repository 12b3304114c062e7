//! Fast, exact text formatting.

#![no_std]
// Lifted when the macros and the run time, which use the rest, are in.
#![allow(dead_code)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod error;
mod format;
mod inline_string;
mod kernel;
mod locale;
mod pad;
mod scalar;
mod types;
mod writer;

pub use error::{Error, ErrorKind, Result};
pub use format::Format;
pub use platen_syntax::{Align, Sign, Spec, Syntax};
pub use writer::Writer;
