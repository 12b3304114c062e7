//! std's formatting macros with std's output, on the kernels of [platen].
//!
//! Add one line to the root of a crate:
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
//! From then on [`format!`], [`write!`], [`writeln!`] and the four print macros in that crate are
//! these. They take what std's take and give the same bytes. Integers, floats, strings, `char` and
//! `bool` go through platen; any other argument goes to its own impl, with the same options.
//!
//! A destination gets the text in fewer, longer pieces than std would give it.
//!
//! For std's syntax at run time, see `platen::Template::parse_std`.
//!
//! # Features
//!
//! `std`, the default, brings the print macros, and `alloc` brings `format!`. With neither the
//! crate is `no_std` and allocates nothing.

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
    // The block ends the erased arguments before the caller's next `.await`.
    ($($call:tt)*) => {{ $crate::__private::compat::expand!($crate format ($($call)*)) }};
}

/// Calls the destination's `write_fmt`, as [`core::write!`] does.
#[macro_export]
macro_rules! write {
    ($destination:expr, $($call:tt)*) => {
        $destination.write_fmt($crate::__private::compat::expand!($crate format_args ($($call)*)))
    };
    ($($call:tt)*) => { ::core::write!($($call)*) };
}

/// [`write!`], and then a newline.
#[macro_export]
macro_rules! writeln {
    ($destination:expr, $($call:tt)*) => {
        $destination.write_fmt($crate::__private::compat::expand!($crate format_argsln ($($call)*)))
    };
    ($($call:tt)*) => { ::core::writeln!($($call)*) };
}

/// Prints to standard output, as [`std::print!`] does.
#[cfg(feature = "std")]
#[macro_export]
macro_rules! print {
    ($($call:tt)*) => { $crate::__private::compat::expand!($crate print ($($call)*)) };
}

/// [`print!`], and then a newline.
#[cfg(feature = "std")]
#[macro_export]
macro_rules! println {
    ($($call:tt)*) => { $crate::__private::compat::expand!($crate println ($($call)*)) };
}

/// Prints to standard error, as [`std::eprint!`] does.
#[cfg(feature = "std")]
#[macro_export]
macro_rules! eprint {
    ($($call:tt)*) => { $crate::__private::compat::expand!($crate eprint ($($call)*)) };
}

/// [`eprint!`], and then a newline.
#[cfg(feature = "std")]
#[macro_export]
macro_rules! eprintln {
    ($($call:tt)*) => { $crate::__private::compat::expand!($crate eprintln ($($call)*)) };
}

/// What the macros need. Nothing here is public API, and any release may change it.
#[doc(hidden)]
pub mod __private {
    pub mod compat {
        #[cfg(feature = "alloc")]
        pub use alloc::format;
        use core::fmt::Arguments;
        pub use core::format_args;
        #[cfg(feature = "std")]
        pub use std::{eprint, eprintln, print, println};

        pub use platen::__private::compat::*;

        /// A destination that gives back what it is handed. Stable Rust has no other way to a
        /// `format_args!` that ends in a newline.
        pub struct Keep;

        impl Keep {
            #[inline(always)]
            pub fn write_fmt(self, arguments: Arguments<'_>) -> Arguments<'_> {
                arguments
            }
        }

        pub use crate::__platen_format_argsln as format_argsln;
    }
}

/// `format_args!`, and then a newline.
#[doc(hidden)]
#[macro_export]
macro_rules! __platen_format_argsln {
    ($($call:tt)*) => { ::core::writeln!($crate::__private::compat::Keep, $($call)*) };
}
