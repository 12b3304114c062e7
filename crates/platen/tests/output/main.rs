//! The print macros, `Output`, colour, and the other destinations.

#![cfg(feature = "std")]

mod buffers;
mod child;
mod color;
mod matrix;
mod print;
mod stream;
mod wide;
mod writers;

use platen::{Error, Format, Spec, Writer};

/// Writes its text and then fails.
struct Failing<'a>(&'a str);

impl Format for Failing<'_> {
    fn format(&self, out: &mut Writer<'_>, _: &Spec<'_>) -> platen::Result {
        out.write_str(self.0)?;
        Err(Error::custom("out of order"))
    }
}
