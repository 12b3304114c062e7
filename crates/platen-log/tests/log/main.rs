//! platen-log, beside tracing-subscriber and with the crates that it works with.

mod allocation;
mod comparison;
mod faults;
mod macros;
mod others;
mod pattern;
#[path = "../../../platen/tests/dialects/random.rs"]
mod random;
mod script;
mod support;
