//! A checked call as a value.

use core::fmt;

use super::Render;
use super::arg::Arg;
use super::program::{Borrowed, Program, Stored};
use crate::locale::Locale;
use crate::value::foreign;
use crate::{Format, Result, Spec, Writer};

/// A format string and its arguments, checked but not yet formatted: what
/// [`format_args!`](crate::format_args) gives.
///
/// Its type says nothing of the arguments, so a function that takes it need not be generic. It is
/// [`Format`] and [`Display`](fmt::Display), and a width applies to the whole text.
///
/// ```
/// fn report(message: platen::Arguments<'_>) -> String {
///     platen::format!("[{:>9}]", message)
/// }
/// assert_eq!(report(platen::format_args!("{} of {}", 3, 12)), "[  3 of 12]");
/// ```
#[derive(Clone, Copy)]
pub struct Arguments<'a> {
    /// Public because only a struct literal lets a `let` keep the call alive.
    #[doc(hidden)]
    pub call: &'a dyn Message,
}

/// A call, whatever its arguments are.
pub trait Message {
    fn write(&self, out: &mut Writer<'_>) -> Result;
}

impl<const N: usize> Message for Stored<'_, N> {
    fn write(&self, out: &mut Writer<'_>) -> Result {
        write(self.borrow(), out)
    }
}

/// A call whose arguments are temporaries. A `let` keeps those alive only if all that lies between
/// is literals of structs, tuples and references, so they are erased later.
pub struct Unerased<'a, A, F: Fn(A) -> [Arg<'a>; N], const N: usize> {
    pub values: A,
    pub erase: F,
    pub program: Program<N>,
}

impl<'a, A: Copy, F: Fn(A) -> [Arg<'a>; N], const N: usize> Message for Unerased<'a, A, F, N> {
    fn write(&self, out: &mut Writer<'_>) -> Result {
        Stored::new((self.erase)(self.values), self.program).write(out)
    }
}

#[inline(never)]
fn write(call: Borrowed<'_>, out: &mut Writer<'_>) -> Result {
    call.render(out)
}

impl Format for Arguments<'_> {
    fn format(&self, out: &mut Writer<'_>, _: &Spec<'_>) -> Result {
        self.call.write(out)
    }
}

impl fmt::Display for Arguments<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        foreign::fmt(self, f)
    }
}

impl fmt::Debug for Arguments<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        foreign::fmt(self, f)
    }
}

/// A value or a call, and the locale to format it in.
#[derive(Clone, Copy)]
pub struct Localized<'a, T>(&'a Locale, T);

/// The option `locale: …` of a macro.
#[inline]
pub fn locale<T>(locale: &Locale, value: T) -> Localized<'_, T> {
    Localized(locale, value)
}

impl<T: Format> Format for Localized<'_, T> {
    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        out.with_locale(self.0, |out| self.1.format(out, spec))
    }
}

impl<R: Render> Render for Localized<'_, R> {
    #[inline(always)]
    fn render(self, out: &mut Writer<'_>) -> Result {
        out.with_locale(
            self.0,
            #[inline(always)]
            |out| self.1.render(out),
        )
    }

    #[inline(always)]
    fn enter<D, T>(self, destination: D, body: impl FnOnce(D, Self) -> T) -> T {
        let Self(locale, call) = self;
        call.enter(
            destination,
            #[inline(always)]
            move |destination, call| body(destination, Self(locale, call)),
        )
    }
}
