//! The grammars of [platen](../platen/index.html), and the rules for which spec fits which type.
//!
//! The macros and the run time both use this crate, so a string means the same to both. Each
//! dialect is a parser that yields [`Piece`]s; a [`Syntax`] says which [`Spec`]s a type takes.
//!
//! This is an inner part of platen, with no stable interface of its own. Depend on `platen`.

#![no_std]
#![deny(unsafe_code)]

pub mod brace;
mod excerpt;
mod fault;
mod mismatch;
mod piece;
pub mod prefixed;
pub mod printf;
mod rules;
mod scan;
mod spec;
pub mod standard;
mod std_trait;
mod syntax;
mod text;
pub mod time;

pub use excerpt::Excerpt;
pub use fault::{Fault, ParseError};
pub use mismatch::Mismatch;
pub use piece::{ArgRef, Counts, Field, Piece, Pieces};
pub use rules::Rules;
pub use spec::{Align, Dialect, Family, Grouping, Narrowing, Sign, Spec};
pub use std_trait::StdTrait;
pub use syntax::{Class, SpecParser, Syntax};
pub use text::{char_at, equal};

/// Whether to take the least code rather than the least time.
const COMPACT: bool = cfg!(any(feature = "small", target_os = "none"));

/// The largest width or precision. On a 16-bit target it is less than `isize::MAX`.
pub const MAX_COUNT: usize = if usize::BITS > 16 { 1_000_000u32 as usize } else { 30_000 };

/// How deep element specs may nest.
pub const MAX_DEPTH: usize = 16;

/// How many arguments one field can read as counts: a width and a precision at each depth.
pub const MAX_COUNTS: usize = 2 * (MAX_DEPTH + 1);
