//! What platen-compat's macros expand to.
//!
//! A call becomes one `Display` value, which std's own macro hands to the destination. That value
//! stages its text and its built-in arguments and passes them on in one piece. Any other argument
//! gets the destination itself, so it sees errors, and causes effects, just when it did before.

pub(crate) mod arg;
pub(crate) mod call;
mod identity;
