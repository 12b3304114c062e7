//! The strategies to format a value: by its `Format`, by one of std's traits, or part by part.

use core::fmt;
use core::marker::PhantomData;

use platen_syntax::{Dialect, Fault};

use super::cell::Cell;
use super::debug::Layout;
use super::literal::LiteralSpec;
use super::scalar::Scalar;
use crate::{Error, Format, Result, Spec, Syntax, Writer};

/// An impl of one of std's traits.
pub type StdImpl<T> = fn(&T, &mut fmt::Formatter<'_>) -> fmt::Result;

/// A strategy to format a `T`. Its items are those of [`Format`], for a type that need not have it.
pub trait Strategy<T: ?Sized>: Sized {
    const SYNTAX: Syntax;

    /// The impl that writes the value, if this strategy adds nothing to it.
    const STD: Option<StdImpl<T>> = None;

    /// Whether there is such a strategy at all. Only `args!` may find that there is none.
    const EXISTS: bool = true;

    fn format(value: &T, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result;

    #[inline(always)]
    fn scalar(_: &T) -> Option<Scalar<'_>> {
        None
    }

    #[inline]
    fn cell(value: &T) -> Cell<'_> {
        Cell::of(Self::scalar(value), const { Self::SYNTAX.class() })
    }

    #[inline]
    fn format_unwrapped(value: &T, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        out.format(&With::<T, Self>::new(value), spec)
    }

    /// Writes the value as `{:?}` asks. With [`STD`](Self::STD) that is by the impl, with no options.
    #[inline]
    fn format_debug(value: &T, out: &mut Writer<'_>) -> Result {
        out.format_debug(&With::<T, Self>::new(value), Dialect::Brace)
    }

    /// Writes the value as a field of a derived type.
    #[inline]
    fn format_field(value: &T, out: &mut Writer<'_>) -> Result {
        Self::format(value, out, &Spec::EMPTY)
    }

    /// Writes the value as a part of one that `Debug` lays out.
    #[inline]
    fn format_in_layout(value: &T, out: &mut Writer<'_>, layout: Layout) -> Result
    where
        T: fmt::Debug,
    {
        layout.foreign(&value, out)
    }

    #[inline]
    fn format_pattern<P: LiteralSpec>(value: &T, out: &mut Writer<'_>) -> Result {
        out.format(&With::<T, Self>::new(value), &P::SPEC)
    }

    fn check_literal<L: LiteralSpec>() {}
}

/// By the type's own [`Format`].
pub struct UseFormat;

impl<T: Format + ?Sized> Strategy<T> for UseFormat {
    const SYNTAX: Syntax = T::SYNTAX;

    #[inline(always)]
    fn format(value: &T, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        value.format(out, spec)
    }

    #[inline(always)]
    fn scalar(value: &T) -> Option<Scalar<'_>> {
        value.scalar()
    }

    #[inline(always)]
    fn cell(value: &T) -> Cell<'_> {
        value.__cell()
    }

    #[inline]
    fn format_unwrapped(value: &T, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        value.__format_unwrapped(out, spec)
    }

    #[inline]
    fn format_field(value: &T, out: &mut Writer<'_>) -> Result {
        out.format_debug(value, if T::STANDS_FOR_DEBUG { Dialect::Std } else { Dialect::Brace })
    }

    #[inline(always)]
    fn format_pattern<P: LiteralSpec>(value: &T, out: &mut Writer<'_>) -> Result {
        value.format_pattern::<P>(out)
    }

    fn check_literal<L: LiteralSpec>() {
        T::check_literal::<L>();
    }
}

/// The strategy of a type that lacks a trait.
pub struct Absent;

impl<T: ?Sized> Strategy<T> for Absent {
    const SYNTAX: Syntax = Syntax::PLAIN;
    const EXISTS: bool = false;

    fn format(_: &T, _: &mut Writer<'_>, _: &Spec<'_>) -> Result {
        Err(Error::new(Fault::Mismatch))
    }
}

/// A value whose [`Format`] is the strategy `W`.
pub struct With<'a, T: ?Sized, W>(pub(crate) &'a T, PhantomData<W>);

impl<'a, T: ?Sized, W> With<'a, T, W> {
    #[inline(always)]
    pub(crate) fn new(value: &'a T) -> Self {
        Self(value, PhantomData)
    }
}

impl<T: ?Sized, W: Strategy<T>> Format for With<'_, T, W> {
    const SYNTAX: Syntax = W::SYNTAX;

    #[inline(always)]
    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        W::format(self.0, out, spec)
    }

    #[inline(always)]
    fn scalar(&self) -> Option<Scalar<'_>> {
        W::scalar(self.0)
    }

    #[inline(always)]
    fn __cell(&self) -> Cell<'_> {
        W::cell(self.0)
    }

    #[inline]
    fn __format_unwrapped(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        W::format_unwrapped(self.0, out, spec)
    }

    fn check_literal<L: LiteralSpec>() {
        W::check_literal::<L>();
    }
}

/// The same, for a value that it owns.
pub(crate) struct Owned<T, W>(T, PhantomData<W>);

impl<T, W> Owned<T, W> {
    #[inline(always)]
    pub(crate) fn new(item: T) -> Self {
        Self(item, PhantomData)
    }
}

impl<T, W: Strategy<T>> Format for Owned<T, W> {
    const SYNTAX: Syntax = W::SYNTAX;

    #[inline(always)]
    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        W::format(&self.0, out, spec)
    }

    #[inline(always)]
    fn scalar(&self) -> Option<Scalar<'_>> {
        W::scalar(&self.0)
    }
}

/// The syntax of a value that is made of parts, in an impl of [`Strategy`]. After `$grammar` come the
/// type and the strategy of each part.
macro_rules! made_of {
    ($whole:ty: $grammar:ident($($part:ty: $strategy:ty),*) $($methods:tt)*) => {
        const SYNTAX: $crate::Syntax =
            $crate::Syntax::$grammar(&[$(<$strategy as Strategy<$part>>::SYNTAX),*]) $($methods)*;

        fn check_literal<Field: $crate::value::literal::LiteralSpec>() {
            $(<$strategy as Strategy<$part>>::check_literal::<
                $crate::value::literal::Inside<$crate::value::strategy::With<'_, $whole, Self>, Field>,
            >();)*
        }
    };
}
pub(crate) use made_of;

/// The items of [`Format`] for a type that is formatted by `$strategy`.
macro_rules! format_by {
    ($strategy:ty) => {
        const SYNTAX: $crate::Syntax = <$strategy as Strategy<Self>>::SYNTAX;

        #[inline]
        fn format(&self, out: &mut $crate::Writer<'_>, spec: &$crate::Spec<'_>) -> $crate::Result {
            <$strategy as Strategy<Self>>::format(self, out, spec)
        }

        fn check_literal<Field: $crate::value::literal::LiteralSpec>() {
            <$strategy as Strategy<Self>>::check_literal::<Field>();
        }
    };
}
pub(crate) use format_by;

/// The items of [`Format`] that see through an `Option`, for a type that is formatted by `$strategy`.
macro_rules! cell_by {
    ($strategy:ty) => {
        #[inline(always)]
        fn __cell(&self) -> $crate::value::cell::Cell<'_> {
            <$strategy as Strategy<Self>>::cell(self)
        }

        #[inline]
        fn __format_unwrapped(
            &self,
            out: &mut $crate::Writer<'_>,
            spec: &$crate::Spec<'_>,
        ) -> $crate::Result {
            <$strategy as Strategy<Self>>::format_unwrapped(self, out, spec)
        }
    };
}
pub(crate) use cell_by;
