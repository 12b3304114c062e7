//! `Format` for the types of `core`, `alloc` and `std`, and for adapters such as `join`.

pub(crate) mod adapter;
mod cell;
pub(crate) mod collection;
mod debug;
#[cfg(feature = "derive")]
pub(crate) mod derive;
pub(crate) mod elementwise;
mod errors;
pub(crate) mod join;
mod nested;
mod net;
mod numbers;
pub(crate) mod pointer;
pub(crate) mod primitive;
#[cfg(feature = "derive")]
pub(crate) mod probe;
pub(crate) mod source;
pub(crate) mod style;
mod system;
pub(crate) mod wide;

/// Calls `$each!` for each tuple of 1 to 12, with a type, a second name and the index of each part.
macro_rules! for_tuples {
    ($each:ident) => {
        for_tuples!($each [] A WA 0 B WB 1 C WC 2 D WD 3 E WE 4 F WF 5 G WG 6 H WH 7 I WI 8 J WJ 9 K WK 10 L WL 11);
    };
    ($each:ident [$($done:tt)*]) => {};
    ($each:ident [$($done:tt)*] $type:ident $strategy:ident $index:tt $($more:tt)*) => {
        $each!($($done)* $type $strategy $index);
        for_tuples!($each [$($done)* $type $strategy $index] $($more)*);
    };
}
use for_tuples;

/// The strategy `UseFormat`, once for each part of a tuple.
macro_rules! own {
    ($part:ident) => {
        UseFormat
    };
}
use own;
