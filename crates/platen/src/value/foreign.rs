//! The bridge to `core::fmt`, both ways.

use core::fmt;

use platen_syntax::StdTrait;

use super::choice::Has;
use super::inference::Torn;
use super::options;
use super::strategy::{StdImpl, Strategy, With};
use crate::writer::{COMPACT, Context, to_formatter};
use crate::{Format, Result, Spec, Syntax, Writer};

/// By the std trait that the [`StdTrait`] `TRAIT` names.
pub struct UseStd<const TRAIT: u8>;

/// A `T` whose `Format` is its std trait `TRAIT`.
pub(crate) type Bridged<'a, T, const TRAIT: u8> = With<'a, T, UseStd<TRAIT>>;

pub type UseDisplay = UseStd<{ StdTrait::Display as u8 }>;
pub type UseDebug = UseStd<{ StdTrait::Debug as u8 }>;

macro_rules! std_strategies {
    ($($trait:ident: $rests:expr;)*) => {$(
        impl<T: fmt::$trait + ?Sized> Strategy<T> for UseStd<{ StdTrait::$trait as u8 }> {
            const SYNTAX: Syntax = Syntax::foreign(&$rests);
            const STD: Option<StdImpl<T>> = Some(fmt::$trait::fmt);

            #[inline]
            fn format(value: &T, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                if options::are_default(spec) {
                    // Where the spec is known to be empty, the code for options is not linked.
                    return Self::format_debug(value, out);
                }
                write_with_options(&Impl(value, fmt::$trait::fmt), out, spec)
            }

            #[inline]
            fn format_debug(value: &T, out: &mut Writer<'_>) -> Result {
                write_arguments(format_args!("{:?}", Impl(value, fmt::$trait::fmt)), out)
            }
        }

        impl<T: Format + fmt::$trait + ?Sized> Torn<UseStd<{ StdTrait::$trait as u8 }>> for T {}

        impl<T: fmt::$trait + ?Sized, P> Has<UseStd<{ StdTrait::$trait as u8 }>, P, ()> for T {
            type Strategy = UseStd<{ StdTrait::$trait as u8 }>;
        }
    )*};
}

std_strategies! {
    Display: [];
    Debug: ["?", "x?", "X?"];
    LowerHex: ["x"];
    UpperHex: ["X"];
    Octal: ["o"];
    Binary: ["b"];
    LowerExp: ["e"];
    UpperExp: ["E"];
    Pointer: ["p"];
}

/// A value and a function that writes it, as a `Debug`: the one trait that every set of options has
/// a literal for.
pub(crate) struct Impl<'a, T: ?Sized, F>(pub(crate) &'a T, pub(crate) F);

impl<T: ?Sized, F: Fn(&T, &mut fmt::Formatter<'_>) -> fmt::Result> fmt::Debug for Impl<'_, T, F> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.1(self.0, f)
    }
}

/// The specs of a value that is written by [`write_display`].
pub(crate) const DISPLAY: Syntax = Syntax::foreign(&["?"]);

/// The specs of a value that is written by [`write_debug`].
pub(crate) const DEBUG: Syntax = <UseDebug as Strategy<()>>::SYNTAX;

/// Writes `value` by its `Display`, which gets the precision and the flags of `spec`.
#[inline]
pub(crate) fn write_display<T: fmt::Display + ?Sized>(
    value: &T,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    UseDisplay::format(value, out, spec)
}

/// The same by its `Debug`.
#[inline]
pub(crate) fn write_debug<T: fmt::Debug + ?Sized>(
    value: &T,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    UseDebug::format(value, out, spec)
}

/// Calls `value` with a formatter that has the options of `spec`.
fn write_with_options(value: &dyn fmt::Debug, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    // Pretty text is by far the commonest, and needs none of the other literals.
    if options::are_default(&spec.with_alternate(false)) {
        return write_arguments(format_args!("{value:#?}"), out);
    }
    out.lend(|out| options::write(value, out, spec))
}

/// Writes what std's `format_args!` made.
#[inline(never)]
pub(crate) fn write_arguments(arguments: fmt::Arguments<'_>, out: &mut Writer<'_>) -> Result {
    #[inline(never)]
    fn lending(arguments: fmt::Arguments<'_>, out: &mut Writer<'_>) -> Result {
        out.lend(|out| Ok(fmt::write(out, arguments)?))
    }

    let context = out.context();
    if COMPACT || context.sees_pieces || context.styling.must_lend() {
        return lending(arguments, out);
    }
    match fmt::write(out, arguments) {
        Ok(()) => Ok(()),
        Err(error) => Err(error.into()),
    }
}

/// `Display::fmt` for a type that has `Format`. It gets those of the formatter's options that it takes.
pub fn fmt<T: Format + ?Sized>(value: &T, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let spec = options::spec_of(f, &T::SYNTAX);
    // A logger may format its message once for each of its outputs.
    to_formatter(f, |out| {
        let context = Context { may_repeat: true, ..*out.context() };
        out.with_context(&context, |out| out.format(value, &spec))
    })
}
