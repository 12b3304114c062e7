//! The report, with std's macros.

include!("../report.rs");
