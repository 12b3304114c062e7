//! What `#[derive(Format)]` expands to. Only the place of the derive knows which traits a field has.

use core::fmt::{self, Debug, Display};
use core::marker::PhantomData;

use platen_syntax::{Dialect, StdTrait};

use super::elementwise::Elementwise;
use super::join::Iterating;
use crate::value::choice::{Has, Or};
use crate::value::debug::{FastDebug, Layout, UseFastDebug};
use crate::value::foreign::{self, UseDebug, UseDisplay};
use crate::value::identity;
use crate::value::literal::LiteralSpec;
use crate::value::scalar::Scalar;
use crate::value::strategy::{Strategy, UseFormat};
use crate::{Format, Result, Spec, Syntax, Writer};

const DISPLAY: u8 = StdTrait::Display as u8;

/// The order for a field that is written as `Debug` would write it.
type LikeDebug = Or<Both, Or<UseDebug, Or<UseFormat, Or<UseDisplay, Elementwise<DISPLAY>>>>>;

/// The order for a field in a format string.
pub type LikeDisplay = Or<UseFormat, Or<Declared, Elementwise<DISPLAY>>>;

/// For a type with `Format` and `Debug`: by `Debug`, unless `Format` stands for it.
pub struct Both;

impl<T: Format + Debug + ?Sized> Strategy<T> for Both {
    const SYNTAX: Syntax = Syntax::PLAIN;

    #[inline]
    fn format(value: &T, out: &mut Writer<'_>, _: &Spec<'_>) -> Result {
        match T::STANDS_FOR_DEBUG {
            true => out.format_debug(value, Dialect::Std),
            false => foreign::write_debug(value, out, &Spec::EMPTY),
        }
    }
}

impl<T: Format + Debug + ?Sized, P> Has<Both, P, ()> for T {
    type Strategy = Both;
}

/// By `Display`. The type may be a parameter that is declared to have that, and a number in its
/// place is still written as ours.
pub struct Declared;

impl<T: Display + ?Sized> Strategy<T> for Declared {
    const SYNTAX: Syntax = foreign::DISPLAY;

    #[inline]
    fn format(value: &T, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        foreign::write_display(value, out, spec)
    }

    #[inline]
    fn scalar(value: &T) -> Option<Scalar<'_>> {
        identity::number(value).or_else(|| identity::rarer_number(value))
    }
}

impl<T: Display + ?Sized, P> Has<Declared, P, ()> for T {
    type Strategy = Declared;
}

/// Declares the trait of the fields that have a strategy for `$choice`. Their types are declared, so
/// none waits for inference.
macro_rules! field {
    ($name:ident: $choice:ty, $label:literal, $note:literal) => {
        #[diagnostic::on_unimplemented(message = "a field of type `{Self}` cannot be formatted", label = $label, note = $note)]
        pub trait $name<P, R, S> {}

        #[diagnostic::do_not_recommend]
        impl<T: Has<$choice, P, R, Strategy = S> + ?Sized, P, R, S> $name<P, R, S> for T {}
    };
}

field!(
    Field: LikeDebug, "this has none of `platen::Format`, `Debug` and `Display`",
    "leave it out with `#[format(skip)]`, or if it is generic give the type a `#[format(bound = \"…\")]`"
);
field!(
    OnlyField: Or<Iterating<DISPLAY>, LikeDisplay>, "this has neither `platen::Format` nor `Display`",
    "`transparent` hands every spec to the field; for its `Debug`, write `#[format(\"{{0:?}}\")]`"
);
field!(
    DebugField: Or<UseFastDebug, UseDebug>, "this doesn't implement `Debug`",
    "`#[format(debug)]` writes each field by its `Debug`, unless it has `#[format(skip)]`"
);

/// Writes a field of a type that has no format string.
#[inline]
pub fn field<T, P, R, S: Strategy<T>>(value: &T, _: fn() -> P, out: &mut Writer<'_>) -> Result
where
    T: Field<P, R, S> + ?Sized,
{
    S::format_field(value, out)
}

/// The items of `Format` for a `transparent` struct around a `T`.
pub struct Transparent<T: ?Sized, W>(PhantomData<W>, PhantomData<T>);

#[inline(always)]
pub const fn transparent<T, P, R, S: Strategy<T>>(
    _: PhantomData<T>,
    _: fn() -> P,
) -> Transparent<T, S>
where
    T: OnlyField<P, R, S> + ?Sized,
{
    Transparent(PhantomData, PhantomData)
}

impl<T: ?Sized, W: Strategy<T>> Transparent<T, W> {
    pub const fn syntax(self) -> Syntax {
        W::SYNTAX
    }

    #[inline]
    pub fn format(self, value: &T, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        W::format(value, out, spec)
    }

    #[inline]
    pub fn scalar(self, value: &T) -> Option<Scalar<'_>> {
        W::scalar(value)
    }

    pub fn check_literal<L: LiteralSpec>(self) {
        W::check_literal::<L>();
    }
}

/// Writes a field for `#[format(debug)]`, by its `Debug`.
#[inline]
pub fn debug_field<T, P, R, S: Strategy<T>>(
    value: &T,
    _: fn() -> P,
    out: &mut Writer<'_>,
    layout: Layout,
) -> Result
where
    T: Debug + DebugField<P, R, S> + ?Sized,
{
    S::format_in_layout(value, out, layout)
}

/// Does nothing but use a variable.
#[inline(always)]
pub fn used<T: ?Sized>(_: &T) {}

/// `Debug` for text that a function writes.
pub struct Written<F>(F);

#[inline]
pub fn written<F: Fn(&mut Writer<'_>) -> Result>(write: F) -> Written<F> {
    Written(write)
}

impl<F: Fn(&mut Writer<'_>) -> Result> Debug for Written<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        crate::writer::to_formatter(f, &self.0)
    }
}

impl<F: Fn(&mut Writer<'_>) -> Result> FastDebug for Written<F> {
    #[inline]
    fn write_debug(&self, out: &mut Writer<'_>, layout: Layout) -> Result {
        if layout.is_line() { self.0(out) } else { layout.foreign(self, out) }
    }
}

pub type Bool = bool;
