//! `Format` for the types of `core`, `alloc` and `std`, and for adapters such as `join`.

pub(crate) mod adapter;
mod cell;
mod collection;
#[cfg(feature = "derive")]
#[allow(missing_docs, reason = "only the derive reaches its items")]
pub(crate) mod derive;
mod errors;
pub(crate) mod join;
pub(crate) mod literal;
mod nested;
mod net;
mod pointer;
mod primitive;
mod style;
mod system;
pub(crate) mod wide;

/// The types whose `{:?}` is ours and not their `Debug`: numbers, text, and collections of them.
pub trait Builtin: crate::Format {}

/// Calls `$each!` with the types and the indices of each tuple of 1 to 12.
macro_rules! for_tuples {
    ($each:ident) => {
        for_tuples!($each [] A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8 J 9 K 10 L 11);
    };
    ($each:ident [$($done:tt)*]) => {};
    ($each:ident [$($done:tt)*] $type:ident $index:tt $($more:tt)*) => {
        $each!($($done)* $type $index);
        for_tuples!($each [$($done)* $type $index] $($more)*);
    };
}
use for_tuples;
