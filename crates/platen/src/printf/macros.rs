//! The macros, which the module exports by their short names.

/// Formats to a new `String`. The text and its conversions are checked at compile time.
///
/// Before the text may come `locale: &locale`, for the `'` flag.
///
/// ```
/// use platen::printf::sprintf;
///
/// assert_eq!(sprintf!("%5d|%-*s|%e", 42, 4, "ab", 0.5), "   42|ab  |5.000000e-01");
/// ```
///
/// # Panics
///
/// If a value's own impl fails, a `*` is past its limit, or `%c` gets a number that is no character.
#[cfg(feature = "alloc")]
#[doc(hidden)]
#[macro_export]
macro_rules! __platen_sprintf {
    ($($call:tt)*) => {{ $crate::__private::format($crate::__platen_printf_call!([] $($call)*)) }};
}

/// Prints to standard output, as [`print!`](crate::print) does.
///
/// ```
/// platen::printf::printf!("%d bottles\n", 99);
/// ```
#[cfg(feature = "std")]
#[doc(hidden)]
#[macro_export]
macro_rules! __platen_printf {
    ($($call:tt)*) => {{ $crate::__private::print($crate::__platen_printf_call!([] $($call)*)); }};
}

/// Writes to a `fmt::Write`, an `io::Write` or a [`Writer`](crate::Writer), as
/// [`write!`](crate::write) does.
///
/// ```
/// let mut file = Vec::new();
/// platen::printf::fprintf!(file, "%04x\n", 255)?;
/// assert_eq!(file, b"00ff\n");
/// # Ok::<(), std::io::Error>(())
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __platen_fprintf {
    ($destination:expr, $($call:tt)*) => {{
        use $crate::__private::write::*;
        $destination.__platen_write($crate::__platen_printf_call!([] $($call)*))
    }};
}

/// A call in the printf dialect. An option becomes a value that wraps the rest of the call.
#[doc(hidden)]
#[macro_export]
macro_rules! __platen_printf_call {
    ($form:tt $option:ident: $value:expr, $($call:tt)*) => {
        $crate::__platen_call!($form $option: $value, "{}", $crate::__platen_printf_call!([nested] $($call)*))
    };
    ($form:tt $($text:expr $(, $arg:expr)* $(,)?)?) => {
        $crate::__private::printf!($crate $form $($text $($arg)*)?)
    };
}

/// The argument of `%m`.
#[cfg(feature = "std")]
#[doc(hidden)]
#[macro_export]
macro_rules! __platen_os_error {
    () => {
        $crate::__private::OsError::last()
    };
}

#[cfg(not(feature = "std"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __platen_os_error {
    () => {
        ::core::compile_error!("`%m` needs platen's feature `std`")
    };
}
