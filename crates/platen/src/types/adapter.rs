//! Values whose `Format` is one of std's traits, and the small functions around `Format`.

use core::fmt::{self, Debug, Display};

use crate::value::foreign::{self, write_debug, write_display};
use crate::value::inference::known;
use crate::{Format, Result, Spec, Syntax, Writer};

/// Gives `value` a [`Format`] that is its `Display`.
///
/// An argument needs no wrapper. This is for where `Format` itself is asked for: by
/// [`to_string`](crate::to_string), by an [`ArgStore`](crate::ArgStore), and for the items of a
/// [`join`](crate::join) in std's macros.
///
/// ```
/// let escapes = ['\n', 'é'].map(|character| platen::display(character.escape_default()));
/// assert_eq!(platen::format!("{::>7}", escapes), r"[     \n,  \u{e9}]");
/// ```
pub const fn display<T: Display>(value: T) -> ByDisplay<T> {
    ByDisplay(value)
}

/// Gives `value` a [`Format`] that is its `Debug`. It takes `#` and `x?` as `Debug` does.
///
/// ```
/// let orders = [1.cmp(&2), 2.cmp(&2)];
/// let text = platen::format!("{}", platen::join(orders.map(platen::debug), "/"));
/// assert_eq!(text, "Less/Equal");
/// ```
pub const fn debug<T: Debug>(value: T) -> ByDebug<T> {
    ByDebug(value)
}

/// What [`display`] gives.
#[derive(Clone, Copy)]
pub struct ByDisplay<T>(T);

/// What [`debug`] gives.
#[derive(Clone, Copy)]
pub struct ByDebug<T>(T);

macro_rules! adapter {
    ($adapter:ident: $trait:ident, $syntax:expr, $write:ident) => {
        impl<T: $trait> Format for $adapter<T> {
            const SYNTAX: Syntax = $syntax;

            #[inline]
            fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                $write(&self.0, out, spec)
            }
        }

        known!([T,] $adapter<T>: Other);
        adapter!($adapter: $trait as Display);
        adapter!($adapter: $trait as Debug);
    };
    ($adapter:ident: $trait:ident as $other:ident) => {
        impl<T: $trait> $other for $adapter<T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                $trait::fmt(&self.0, f)
            }
        }
    };
}

adapter!(ByDisplay: Display, foreign::DISPLAY, write_display);
adapter!(ByDebug: Debug, foreign::DEBUG, write_debug);

/// For the types that need `Format` only to be elements.
macro_rules! displayed {
    ($($type:ty),*) => {$(
        impl Format for $type {
            const SYNTAX: Syntax = foreign::DISPLAY;

            #[inline]
            fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                write_display(self, out, spec)
            }
        }

        known!([] $type: Other);
    )*};
}

displayed!(dyn Display + '_, dyn Display + Send + '_, dyn Display + Send + Sync + '_);
displayed!(fmt::Arguments<'_>, core::panic::Location<'_>);
#[cfg(feature = "std")]
displayed!(std::io::ErrorKind, std::path::Display<'_>, std::process::ExitStatus);

/// The address of `value`. A reference itself formats as what it refers to.
///
/// ```
/// let shared = std::rc::Rc::new(1);
/// assert_eq!(platen::format!("{}", platen::ptr(&*shared)), format!("{shared:p}"));
/// ```
pub const fn ptr<T: ?Sized>(value: &T) -> *const () {
    core::ptr::from_ref(value).cast()
}
