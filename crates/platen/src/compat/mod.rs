//! What platen-compat's macros expand to in an optimised build.
//!
//! A call becomes the program that platen's own macros make, in std's dialect. A destination gets it
//! as one `Display` value, through its own `write_fmt`. A call with few fields gains nothing by
//! that, so it stays std's, and only its arguments are wrapped.

pub(crate) mod arg;
pub(crate) mod call;
mod kernel;
pub(crate) mod wrapped;
