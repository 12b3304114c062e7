//! What `#[derive(Format)]` expands to. Only the place of the derive knows which traits a field has.

use core::fmt::{self, Debug, Display};
use core::marker::PhantomData;

use platen_syntax::{Dialect, Via};

use super::join::Iterating;
use super::parts::Parts;
use crate::value::choice::{Has, Or, deferred};
use crate::value::debug::{Fast, FastDebug, Layout};
use crate::value::foreign::{self, StdDebug, StdDisplay};
use crate::value::identity;
use crate::value::literal::Literal;
use crate::value::model::Unknown;
use crate::value::scalar::Scalar;
use crate::value::way::{Own, Way};
use crate::{Format, Result, Spec, Syntax, Writer};

const DISPLAY: u8 = Via::Display as u8;

/// The order for a field that is written as `Debug` would write it.
type LikeDebug = Or<Both, Or<StdDebug, Or<Own, Or<StdDisplay, Parts<DISPLAY>>>>>;

/// The order for the field of a `transparent` struct.
type LikeDisplay = Or<Iterating<DISPLAY>, Or<Own, Or<Declared, Parts<DISPLAY>>>>;

/// For a type with `Format` and `Debug`: by `Debug`, unless `Format` stands for it.
pub struct Both;

impl<T: Format + Debug + ?Sized> Way<T> for Both {
    const SYNTAX: Syntax = Syntax::PLAIN;

    type Model<M: Format> = Unknown;

    #[inline]
    fn format(value: &T, out: &mut Writer<'_>, _: &Spec<'_>) -> Result {
        match T::STANDS_FOR_DEBUG {
            true => out.format_debug(value, Dialect::Std),
            false => foreign::write_debug(value, out, &Spec::EMPTY),
        }
    }
}

impl<T: Format + Debug + ?Sized, P> Has<Both, P, ()> for T {
    type Way = Both;
}

/// By `Display`. The type may be a parameter that is declared to have that, and a number in its
/// place is still written as ours.
pub struct Declared;

impl<T: Display + ?Sized> Way<T> for Declared {
    const SYNTAX: Syntax = foreign::DISPLAY;

    type Model<M: Format> = Unknown;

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
    type Way = Declared;
}

/// Declares the trait of the fields that have a way for `$choice`.
macro_rules! field {
    ($name:ident: $choice:ty, $label:literal, $note:literal) => {
        #[diagnostic::on_unimplemented(message = "a field of type `{Self}` cannot be formatted", label = $label, note = $note)]
        pub trait $name<R, N, F> {
            type Way: Way<Self>;
        }

        deferred! {
            impl[R] $name[R] where [T: Has<$choice, P, R>] {
                type Way = <T as Has<$choice, P, R>>::Way;
            }
        }
    };
}

field!(
    Field: LikeDebug, "this has none of `platen::Format`, `Debug` and `Display`",
    "leave it out with `#[format(skip)]`, or if it is generic give the type a `#[format(bound = \"…\")]`"
);
field!(
    OnlyField: LikeDisplay, "this has neither `platen::Format` nor `Display`",
    "`transparent` hands every spec to the field; for its `Debug`, write `#[format(\"{{0:?}}\")]`"
);
field!(
    DebugField: Or<Fast, StdDebug>, "this doesn't implement `Debug`",
    "`#[format(debug)]` writes each field by its `Debug`, unless it has `#[format(skip)]`"
);

/// Writes a field of a type that has no format string.
#[inline]
pub fn field<T, R, N, F>(value: &T, _: N, _: F, out: &mut Writer<'_>) -> Result
where
    T: Field<R, N, F> + ?Sized,
{
    T::Way::format_field(value, out)
}

/// The items of `Format` for a `transparent` struct around a `T`.
pub struct Transparent<T: ?Sized, W>(PhantomData<W>, PhantomData<T>);

#[inline(always)]
pub const fn transparent<T, N: Copy, F: Copy, R>(
    _: PhantomData<T>,
    _: N,
    _: F,
) -> Transparent<T, T::Way>
where
    T: OnlyField<R, N, F> + ?Sized,
{
    Transparent(PhantomData, PhantomData)
}

impl<T: ?Sized, W: Way<T>> Transparent<T, W> {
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

    pub fn check_literal<L: Literal>(self) {
        W::check_literal::<L>();
    }
}

/// Writes a field for `#[format(debug)]`, by its `Debug`.
#[inline]
pub fn debug_field<T, R, N, F>(
    value: &T,
    _: N,
    _: F,
    out: &mut Writer<'_>,
    layout: Layout,
) -> Result
where
    T: Debug + DebugField<R, N, F> + ?Sized,
{
    T::Way::format_in_layout(value, out, layout)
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
