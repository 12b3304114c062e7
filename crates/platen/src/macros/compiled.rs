//! The same macros, with code specialised for each call: faster, and larger.
//!
//! The default macros turn a literal into a table that shared code walks. These turn it into code,
//! so use them for the few calls that a profile shows to be hot. The output is the same.
//!
//! ```
//! let mut row = String::new();
//! platen::compiled::format_to!(&mut row, "{},{:.2f}", 7, 0.5);
//! assert_eq!(row, "7,0.50");
//! ```

/// [`format!`](crate::format), specialised for the call.
#[cfg(feature = "alloc")]
#[doc(hidden)]
#[macro_export]
macro_rules! __platen_compiled_format {
    ($($call:tt)*) => {{ $crate::__private::format($crate::__platen_call!([compiled] $($call)*)) }};
}

/// [`format_to!`](crate::format_to), specialised for the call.
#[doc(hidden)]
#[macro_export]
macro_rules! __platen_compiled_format_to {
    ($($call:tt)*) => { $crate::__platen_format_to!([compiled] $($call)*) };
}

/// [`write!`](crate::write), specialised for the call.
#[doc(hidden)]
#[macro_export]
macro_rules! __platen_compiled_write {
    ($destination:expr, $($call:tt)*) => { $crate::__platen_write!($destination, [compiled] $($call)*) };
}

/// [`writeln!`](crate::writeln), specialised for the call.
#[doc(hidden)]
#[macro_export]
macro_rules! __platen_compiled_writeln {
    ($destination:expr $(,)?) => { $crate::compiled::write!($destination, "\n") };
    ($destination:expr, $($call:tt)*) => { $crate::__platen_write!($destination, [compiled line] $($call)*) };
}

#[cfg(feature = "alloc")]
#[doc(inline)]
pub use __platen_compiled_format as format;
#[doc(inline)]
pub use {
    __platen_compiled_format_to as format_to, __platen_compiled_write as write,
    __platen_compiled_writeln as writeln,
};
