//! How a value is formatted: the trait, the built-in values, and the bridge to `core::fmt`.

pub(crate) mod foreign;
pub(crate) mod format;
#[cfg(feature = "locales")]
mod local_digits;
pub(crate) mod scalar;
pub(crate) mod syntax;
