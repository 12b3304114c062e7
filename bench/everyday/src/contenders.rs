//! Compiles calls.rs once for each contender, with that contender's macros.
//!
//! The two calls whose source text must differ are here.

#![expect(clippy::duplicate_mod, reason = "one source text keeps the comparison fair")]

use std::io;

use crate::inputs::Entry;

#[path = "."]
pub mod with_std {
    use std::{format, println, write, writeln};

    use super::{Entry, io};

    mod calls;
    pub use calls::*;

    /// `to_string` is std's fastest way, and does not go through `format!`.
    pub fn counter(counter: &usize) -> String {
        counter.to_string()
    }

    pub fn line_with_float(out: &mut dyn io::Write, entry: &Entry) -> io::Result<()> {
        writeln!(out, "{},{},{:.2}", entry.number, entry.name, entry.price)
    }
}

#[path = "."]
pub mod with_compat {
    use platen_compat::{format, println, write, writeln};

    use super::{Entry, io};

    mod calls;
    pub use calls::*;

    pub fn counter(counter: &usize) -> String {
        format!("{counter}")
    }

    pub fn line_with_float(out: &mut dyn io::Write, entry: &Entry) -> io::Result<()> {
        writeln!(out, "{},{},{:.2}", entry.number, entry.name, entry.price)
    }
}

#[path = "."]
pub mod with_platen {
    use platen::{format, println, write, writeln};

    use super::{Entry, io};

    mod calls;
    pub use calls::*;

    pub fn counter(counter: &usize) -> String {
        format!("{counter}")
    }

    pub fn line_with_float(out: &mut dyn io::Write, entry: &Entry) -> io::Result<()> {
        writeln!(out, "{},{},{:.2f}", entry.number, entry.name, entry.price)
    }
}
