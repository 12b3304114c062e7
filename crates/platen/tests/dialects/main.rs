//! printf, templates from translators and strangers, and deferred formatting.

#![cfg(feature = "std")]

mod deferred;
mod dynamic;
mod printf;
mod random;
mod templates;
