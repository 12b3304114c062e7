//! How a value is formatted: the trait, the built-in values, and the bridge to `core::fmt`.

pub(crate) mod cell;
pub(crate) mod choice;
pub(crate) mod debug;
pub(crate) mod foreign;
pub(crate) mod format;
pub(crate) mod identity;
pub(crate) mod inference;
pub(crate) mod literal;
#[cfg(feature = "locales")]
mod local_digits;
pub(crate) mod options;
pub(crate) mod scalar;
pub(crate) mod strategy;
pub(crate) mod syntax;
