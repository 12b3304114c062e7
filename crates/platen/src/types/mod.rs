//! `Format` for the types of `core`, `alloc` and `std`.

mod pointer;
mod primitive;

/// The types whose `{:?}` is ours and not their `Debug`: numbers, text, and collections of them.
pub trait Builtin: crate::Format {}
