//! printf, templates from translators and strangers, and deferred formatting.

#![cfg(feature = "std")]

mod printf;
mod random;
