//! The macros. Each parses its expressions, and hands them and `$crate` to a procedural macro.

pub mod compiled;
#[cfg(feature = "std")]
mod print;
mod rows;

/// Formats to a new `String`.
///
/// The text and its fields are checked at compile time. A field takes the next argument (`{}`), one
/// by number (`{0}`) or by name (`{name}`), or a variable or one of its members (`{user.name}`).
/// Before the text may come options, such as `locale: &locale`.
///
/// ```
/// let (item, price) = ("tea", 1234.5);
/// assert_eq!(platen::format!("{item:<6}{price:>10,.2f}"), "tea     1,234.50");
/// assert_eq!(platen::format!("{:#x} {:{}}", 255, 7, 3), "0xff   7");
/// ```
///
/// # Panics
///
/// If a value's own impl fails, a width or precision from an argument is negative or past
/// 1,000,000, or `{:c}` gets a number that is no character. So do the other macros that return no
/// `Result`.
#[cfg(feature = "alloc")]
#[macro_export]
macro_rules! format {
    // Here and below, the block ends the arguments' temporaries before the caller's next `.await`.
    ($($call:tt)*) => {{ $crate::__private::format($crate::__platen_call!([] $($call)*)) }};
}

/// Appends to a [`Destination`](crate::Destination), such as a `String` or a `Vec<u8>`.
///
/// ```
/// let mut line = String::from("took ");
/// platen::format_to!(&mut line, "{:.1f} ms", 2.25);
/// assert_eq!(line, "took 2.2 ms");
/// ```
#[macro_export]
macro_rules! format_to {
    ($($call:tt)*) => { $crate::__platen_format_to!([] $($call)*) };
}

/// Writes to a `fmt::Write`, an `io::Write` or a [`Writer`](crate::Writer), and returns that
/// destination's kind of `Result`. Neither trait needs to be in scope.
///
/// ```
/// let mut bytes = Vec::new();
/// platen::write!(bytes, "{:04}", 7)?;
/// assert_eq!(bytes, b"0007");
/// # Ok::<(), std::io::Error>(())
/// ```
#[macro_export]
macro_rules! write {
    ($destination:expr, $($call:tt)*) => { $crate::__platen_write!($destination, [] $($call)*) };
}

/// [`write!`](crate::write), and then a newline.
#[macro_export]
macro_rules! writeln {
    ($destination:expr $(,)?) => { $crate::write!($destination, "\n") };
    ($destination:expr, $($call:tt)*) => { $crate::__platen_write!($destination, [line] $($call)*) };
}

/// Checks a call and gives it as [`Arguments`](crate::Arguments), to be formatted later.
///
/// A `let` can hold the result, unless the call has options.
#[macro_export]
macro_rules! format_args {
    ($($call:tt)*) => { $crate::__platen_call!([held] $($call)*) };
}

/// Formats into a byte slice. Gives the text that fitted, cut at a character boundary, and the size
/// in bytes that the whole needs.
///
/// ```
/// let mut bytes = [0; 6];
/// assert_eq!(platen::format_to_n!(&mut bytes, "{} €", 1000), ("1000 ", 8));
/// ```
#[macro_export]
macro_rules! format_to_n {
    ($bytes:expr, $($call:tt)*) => { $crate::__platen_call!([slice $bytes] $($call)*) };
}

/// The size in bytes of what [`format!`](crate::format) would give, with no allocation.
///
/// ```
/// assert_eq!(platen::formatted_size!("{:,}", 1234567), 9);
/// ```
#[macro_export]
macro_rules! formatted_size {
    ($($call:tt)*) => {{ $crate::__private::formatted_size($crate::__platen_call!([] $($call)*)) }};
}

/// Borrows arguments for a run-time format string, as an [`ArgList`](crate::ArgList).
///
/// It takes every type that the other macros take, and allocates nothing.
///
/// ```
/// let args = platen::args![2 + 1, fruit = "plums"];
/// assert_eq!(platen::vformat("{} {fruit}", args)?, "3 plums");
/// # Ok::<(), platen::Error>(())
/// ```
#[macro_export]
macro_rules! args {
    ($($arg:expr),* $(,)?) => {
        $crate::ArgList {
            table: &$crate::__private::arg_list!($crate $($arg)*),
            locale: $crate::__private::None,
            limit: !0,
        }
    };
}

/// A call in the brace dialect. An option becomes a value that wraps the rest of the call.
#[doc(hidden)]
#[macro_export]
macro_rules! __platen_call {
    // A locale wraps the call itself, which is faster.
    ([$($form:tt)*] locale: $locale:expr, $($call:tt)*) => {
        $crate::__platen_call!([$($form)* locale $locale] $($call)*)
    };
    ($form:tt $option:ident: $value:expr, $($call:tt)*) => {
        $crate::__platen_call!($form "{}", $crate::__private::option::$option($value, $crate::__platen_call!([nested] $($call)*)))
    };
    ($form:tt $($text:expr $(, $arg:expr)* $(,)?)?) => {
        $crate::__private::brace!($crate $form $($text $($arg)*)?)
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __platen_format_to {
    // Left to the method call, the borrow starts after the arguments, which may then read it.
    ($form:tt &mut $destination:expr, $($call:tt)*) => { $crate::__platen_format_to!($form $destination, $($call)*) };
    ($form:tt $destination:expr, $($call:tt)*) => {{
        use $crate::__private::FormatTo as _;
        $destination.__platen_format_to($crate::__platen_call!($form $($call)*));
    }};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __platen_write {
    ($destination:expr, $form:tt $($call:tt)*) => {{
        use $crate::__private::write::*;
        $destination.__platen_write($crate::__platen_call!($form $($call)*))
    }};
}
