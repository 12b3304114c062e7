//! printf, templates from translators and strangers, and deferred formatting.

#![cfg(feature = "std")]

mod deferred;
mod printf;
mod random;
mod templates;
