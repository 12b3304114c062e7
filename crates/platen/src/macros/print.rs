//! The macros that print.

/// Prints to standard output.
///
/// It stays in order with std's `print!`, and `cargo test` captures it. The call is formatted
/// first and then written at once, so no other thread's output falls within it. [Styles](crate::color)
/// are left out where they would not be seen. For many lines [`Output`](crate::Output) is faster.
///
/// # Panics
///
/// If the write fails, as std's does, and where [`format!`](crate::format) does.
#[macro_export]
macro_rules! print {
    ($($call:tt)*) => {{ $crate::__private::print($crate::__platen_call!([] $($call)*)); }};
}

/// [`print!`](crate::print), and then a newline.
///
/// ```
/// platen::println!("{:>8.3f}", 2.5);
/// ```
#[macro_export]
macro_rules! println {
    () => { $crate::print!("\n") };
    ($($call:tt)*) => {{ $crate::__private::print($crate::__platen_call!([line] $($call)*)); }};
}

/// [`print!`](crate::print) to standard error.
#[macro_export]
macro_rules! eprint {
    ($($call:tt)*) => {{ $crate::__private::eprint($crate::__platen_call!([] $($call)*)); }};
}

/// [`eprint!`](crate::eprint), and then a newline.
#[macro_export]
macro_rules! eprintln {
    () => { $crate::eprint!("\n") };
    ($($call:tt)*) => {{ $crate::__private::eprint($crate::__platen_call!([line] $($call)*)); }};
}
