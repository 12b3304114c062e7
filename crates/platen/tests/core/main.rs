//! The macros and the run-time API, beyond the bytes that the vectors fix.

mod destinations;
mod errors;
mod expanded;
mod hygiene;
#[cfg(target_arch = "x86_64")]
mod layers;
mod run_time;
mod strict;
mod traps;
