//! The macros and the run-time API, beyond the bytes that the vectors fix.

mod destinations;
mod errors;
mod run_time;
mod strict;
mod traps;
