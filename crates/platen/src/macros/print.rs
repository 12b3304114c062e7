//! The macros that print.

/// Prints to standard output, as std's `print!` does, under one lock for the call.
#[macro_export]
macro_rules! print {
    ($($call:tt)*) => {{ $crate::__private::print($crate::__platen_call!([stored] $($call)*)); }};
}

/// [`print!`](crate::print), and then a newline.
///
/// ```
/// platen::println!("{:>8.3f}", 3.14159);
/// ```
#[macro_export]
macro_rules! println {
    () => { $crate::print!("\n") };
    ($($call:tt)*) => {{ $crate::__private::print($crate::__platen_call!([stored line] $($call)*)); }};
}

/// Prints to standard error, as std's `eprint!` does, under one lock for the call.
#[macro_export]
macro_rules! eprint {
    ($($call:tt)*) => {{ $crate::__private::eprint($crate::__platen_call!([stored] $($call)*)); }};
}

/// [`eprint!`](crate::eprint), and then a newline.
#[macro_export]
macro_rules! eprintln {
    () => { $crate::eprint!("\n") };
    ($($call:tt)*) => {{ $crate::__private::eprint($crate::__platen_call!([stored line] $($call)*)); }};
}
