//! Faster versions of std's formatting macros, with the same format strings and the same output.
//!
//! Add this `extern crate` line to the root of your crate, and change nothing else:
//!
//! ```
//! #[macro_use]
//! extern crate platen_compat;
//!
//! fn main() {
//!     let (name, price) = ("tea", 3.5);
//!     assert_eq!(format!("{name:<6}{price:>8.2} {:?}", Some(1)), "tea       3.50 Some(1)");
//! }
//! ```
//!
//! Now [`format!`], [`write!`], [`writeln!`] and the four print macros in your crate are the ones
//! on this page. They accept what std's accept, and give the same bytes.
//!
//! [platen] formats integers, floats, strings, `char`, `bool` and IP addresses. With `{:?}` or
//! `{:#?}` it also formats `Duration`, paths, and `Option`, `Result`, tuples and std's common
//! collections of such values. Any other argument goes to its own impl, with the same options.
//!
//! # What to know
//!
//! - Only optimised builds use platen. With debug assertions on, as in a normal `cargo build`, these
//!   macros simply call std's.
//! - A destination may get the text in fewer, longer pieces than std would give it.
//! - An import such as `use alloc::format` wins over the line, and the compiler does not say so.
//!
//! The page `docs/migrating.md` in the repository lists every difference, and shows how to find
//! such imports. To use std's syntax in a string that arrives at run time, see
//! `platen::Template::parse_std`.
//!
//! # Features
//!
//! The feature `std` is on by default, and adds the print macros. `alloc` adds `format!`. With
//! neither, the crate is `no_std` and allocates nothing. `always` uses platen in a debug build too,
//! so that your tests run the code that you ship.

#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

/// Formats to a new `String`, as [`alloc::format!`] does.
#[cfg(feature = "alloc")]
#[macro_export]
macro_rules! format {
    // The block ends the arguments' temporaries before the caller's next `.await`.
    ($($call:tt)*) => {{ $crate::__platen_expand!(format ($($call)*)) }};
}

/// Calls the destination's `write_fmt`, as [`core::write!`] does.
#[macro_export]
macro_rules! write {
    ($destination:expr, $($call:tt)*) => { $crate::__platen_expand!(write ($($call)*) $destination) };
    ($($call:tt)*) => { $crate::__private::write!($($call)*) };
}

/// [`write!`], and then a newline.
#[macro_export]
macro_rules! writeln {
    ($destination:expr, $($call:tt)*) => { $crate::__platen_expand!(writeln ($($call)*) $destination) };
    ($($call:tt)*) => { $crate::__private::writeln!($($call)*) };
}

/// Prints to standard output, as [`std::print!`] does.
#[cfg(feature = "std")]
#[macro_export]
macro_rules! print {
    ($($call:tt)*) => { $crate::__platen_expand!(print ($($call)*)) };
}

/// [`print!`], and then a newline.
#[cfg(feature = "std")]
#[macro_export]
macro_rules! println {
    ($($call:tt)*) => { $crate::__platen_expand!(println ($($call)*)) };
}

/// Prints to standard error, as [`std::eprint!`] does.
#[cfg(feature = "std")]
#[macro_export]
macro_rules! eprint {
    ($($call:tt)*) => { $crate::__platen_expand!(eprint ($($call)*)) };
}

/// [`eprint!`], and then a newline.
#[cfg(feature = "std")]
#[macro_export]
macro_rules! eprintln {
    ($($call:tt)*) => { $crate::__platen_expand!(eprintln ($($call)*)) };
}

/// std comes optimised, so in a build that is not, its own macros are the faster.
#[cfg(all(debug_assertions, not(feature = "always")))]
#[doc(hidden)]
#[macro_export]
macro_rules! __platen_expand {
    ($name:ident ($($call:tt)*) $($destination:expr)?) => {
        $crate::__private::$name!($($destination,)? $($call)*)
    };
}

#[cfg(any(not(debug_assertions), feature = "always"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __platen_expand {
    ($($call:tt)*) => { $crate::__private::expand!($crate $($call)*) };
}

/// What the macros need. Nothing here is public API, and any release may change it.
#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "alloc")]
    pub use alloc::format;
    pub use core::{format_args, write, writeln};
    #[cfg(feature = "std")]
    pub use std::{eprint, eprintln, print, println};

    pub use platen::__private::compat::*;
}
