//! A checked call as a value.

use core::fmt;

use super::arg::Arg;
use super::compiled::Compiled;
use super::erased::Erased;
use super::{Call, Target};
use crate::locale::Locale;
use crate::value::foreign;
use crate::value::inference::known;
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

impl Message for Erased<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result {
        write_erased(self.text, self.args, out)
    }
}

/// `format_args!` keeps references, and erases them when it is written. A `let` keeps temporaries
/// alive only if all that lies between is literals of structs, tuples and references.
impl<A: Copy, F: Fn(A, &mut Writer<'_>) -> Result> Message for Compiled<A, F> {
    fn write(&self, out: &mut Writer<'_>) -> Result {
        (self.write)(self.values, out)
    }
}

#[inline]
pub fn write_erased(text: &'static str, args: &[Arg<'_>], out: &mut Writer<'_>) -> Result {
    out.run_erased(text, args)
}

impl Target for &mut Writer<'_> {
    type Output = Result;

    #[inline(always)]
    fn run(self, call: impl Call) -> Result {
        call.write(self)
    }

    #[inline]
    fn run_text(self, text: fmt::Arguments<'static>) -> Result {
        text.write(self)
    }
}

impl Format for Arguments<'_> {
    fn format(&self, out: &mut Writer<'_>, _: &Spec<'_>) -> Result {
        self.call.write(out)
    }
}

known!([] Arguments<'_>: Other);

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

/// A call or a target, and the locale to format it in.
#[derive(Clone, Copy)]
pub struct Localized<'a, T>(&'a Locale, T);

/// The option `locale: …` of a macro.
#[inline]
pub fn locale<T>(locale: &Locale, value: T) -> Localized<'_, T> {
    Localized(locale, value)
}

impl<M: Message> Message for Localized<'_, M> {
    fn write(&self, out: &mut Writer<'_>) -> Result {
        out.with_locale(self.0, |out| self.1.write(out))
    }
}

impl<C: Call> Call for Localized<'_, C> {
    #[inline(always)]
    fn write(self, out: &mut Writer<'_>) -> Result {
        out.with_locale(
            self.0,
            #[inline(always)]
            |out| self.1.write(out),
        )
    }

    #[inline]
    fn send<T: Target>(self, target: T) -> T::Output {
        self.1.send(Localized(self.0, target))
    }
}

impl<T: Target> Target for Localized<'_, T> {
    type Output = T::Output;

    #[inline(always)]
    fn run(self, call: impl Call) -> T::Output {
        self.1.run(Localized(self.0, call))
    }
}
