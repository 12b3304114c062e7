//! The report, with the one line.

#[macro_use]
extern crate platen_compat;

include!("../report.rs");
