//! The kernels: one for each job, shared by every dialect, macro and destination.
//!
//! Each has an entry point that takes a [`Family`](platen_syntax::Family), is inlined, and does no
//! more than pick a function for it, so a caller whose family is a constant links only that one.
//! Those functions take `(value, out, spec)`, in that order, so that a call with an erased argument
//! reaches them by a jump. A kernel pads its own output. It may be handed a spec that its type does
//! not take, by a `Format` impl that forwards without a check: it then ignores the stray part or
//! returns an error, and never panics.

pub(crate) mod column;
pub(crate) mod digits;
mod field;
pub(crate) mod float;
mod grouping;
mod in_place;
pub(crate) mod integer;
pub(crate) mod numeral;
pub(crate) mod parts;
pub(crate) mod text;
mod thousands;
pub(crate) mod time;
mod vector;

pub(crate) use self::field::pads_with_zeros;
