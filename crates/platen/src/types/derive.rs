//! What `#[derive(Format)]` expands to. Only the place of the derive knows which traits a field has.

use core::fmt::{Debug, Display};
use core::marker::PhantomData;
use core::ops::Deref;

use platen_syntax::Dialect;

use super::style;
use crate::call::check::Literal;
use crate::call::probe::ladder;
use crate::value::foreign;
use crate::value::scalar::Scalar;
use crate::{Format, Result, Spec, Syntax, Writer};

// A field, to be written as `Debug` would.
ladder!([] [] () Field DebugField FormatField DisplayField BareField);

macro_rules! rungs {
    ($($rung:ident where T: [$($bound:tt)*], |$value:ident, $out:ident| $write:expr;)*) => {$(
        impl<T: ?Sized + $($bound)*> $rung<'_, T> {
            #[inline]
            pub fn write(&self, $out: &mut Writer<'_>) -> Result {
                let $value = self.0;
                $write
            }
        }
    )*};
}

rungs! {
    Field where T: [Format + Debug], |value, out| match T::STANDS_FOR_DEBUG {
        true => by_format(value, out),
        false => foreign::write_debug(value, out, &Spec::EMPTY),
    };
    DebugField where T: [Debug], |value, out| foreign::write_debug(value, out, &Spec::EMPTY);
    FormatField where T: [Format], |value, out| by_format(value, out);
    DisplayField where T: [Display], |value, out| foreign::write_display(value, out, &Spec::EMPTY);
}

impl<T: ?Sized> BareField<'_, T> {
    pub fn write(&self, _: &mut Writer<'_>) -> Result
    where
        T: Shown,
    {
        Ok(())
    }
}

/// Never implemented: the bound is there for its message.
#[diagnostic::on_unimplemented(
    message = "a field of type `{Self}` cannot be formatted",
    label = "this has none of `platen::Format`, `Debug` and `Display`",
    note = "leave it out with `#[format(skip)]`, or if it is generic give the type a `#[format(bound = \"…\")]`"
)]
pub trait Shown {}

#[inline]
fn by_format<T: Format + ?Sized>(value: &T, out: &mut Writer<'_>) -> Result {
    style::write_debug(value, out, if T::STANDS_FOR_DEBUG { Dialect::Std } else { Dialect::Brace })
}

/// The items of `Format` for a `transparent` struct around a `T`. An inherent item comes before
/// that of [`ByDisplay`] if its bounds hold.
pub struct Transparent<T: ?Sized>(PhantomData<T>);

impl<T: Format + ?Sized> Transparent<T> {
    pub const SYNTAX: Syntax = T::SYNTAX;

    #[inline]
    pub fn format(value: &T, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        value.format(out, spec)
    }

    #[inline]
    pub fn scalar(value: &T) -> Option<Scalar<'_>> {
        value.scalar()
    }

    pub fn check_literal<L: Literal>() {
        T::check_literal::<L>();
    }
}

/// The same items, for a field that has no `Format`.
pub trait ByDisplay<T: ?Sized> {
    const SYNTAX: Syntax = foreign::DISPLAY;

    #[inline]
    fn format(value: &T, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result
    where
        T: Display,
    {
        foreign::write_display(value, out, spec)
    }

    #[inline]
    fn scalar(_: &T) -> Option<Scalar<'_>> {
        None
    }

    fn check_literal<L>() {}
}

impl<T: ?Sized> ByDisplay<T> for Transparent<T> {}
