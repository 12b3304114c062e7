//! The ways to format a value: by its `Format`, by one of std's traits, or part by part.

use core::fmt;
use core::marker::PhantomData;

use platen_syntax::Dialect;

use super::debug::Layout;
use super::format::Pattern;
use super::literal::Literal;
use super::scalar::Scalar;
use crate::{Format, Result, Spec, Syntax, Writer};

/// An impl of one of std's traits.
pub type StdImpl<T> = fn(&T, &mut fmt::Formatter<'_>) -> fmt::Result;

/// A way to format a `T`. Its items are those of [`Format`], for a type that need not have it.
pub trait Way<T: ?Sized>: Sized {
    const SYNTAX: Syntax;

    /// The impl that writes the value, if this way adds nothing to it.
    const STD: Option<StdImpl<T>> = None;

    /// Whether there is such a way at all. Only `args!` may find that there is none.
    const EXISTS: bool = true;

    /// A type that takes the same specs, where `M` is the [model](super::model) of `T`.
    type Model<M: Format>: Format;

    fn format(value: &T, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result;

    #[inline(always)]
    fn scalar(_: &T) -> Option<Scalar<'_>> {
        None
    }

    /// Writes the value as `{:?}` asks. With [`STD`](Self::STD) that is by the impl, with no options.
    #[inline]
    fn format_debug(value: &T, out: &mut Writer<'_>) -> Result {
        out.format_debug(&By::<T, Self>::new(value), Dialect::Brace)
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
    fn format_pattern<P: Pattern>(value: &T, out: &mut Writer<'_>) -> Result {
        out.format(&By::<T, Self>::new(value), &P::SPEC)
    }

    fn check_literal<L: Literal>() {}
}

/// By the type's own [`Format`].
pub struct Own;

impl<T: Format + ?Sized> Way<T> for Own {
    const SYNTAX: Syntax = T::SYNTAX;

    type Model<M: Format> = M;

    #[inline(always)]
    fn format(value: &T, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        value.format(out, spec)
    }

    #[inline(always)]
    fn scalar(value: &T) -> Option<Scalar<'_>> {
        value.scalar()
    }

    #[inline]
    fn format_field(value: &T, out: &mut Writer<'_>) -> Result {
        out.format_debug(value, if T::STANDS_FOR_DEBUG { Dialect::Std } else { Dialect::Brace })
    }

    #[inline(always)]
    fn format_pattern<P: Pattern>(value: &T, out: &mut Writer<'_>) -> Result {
        value.format_pattern::<P>(out)
    }

    fn check_literal<L: Literal>() {
        T::check_literal::<L>();
    }
}

/// A value whose [`Format`] is the way `W`.
pub struct By<'a, T: ?Sized, W>(pub(crate) &'a T, PhantomData<W>);

impl<'a, T: ?Sized, W> By<'a, T, W> {
    #[inline(always)]
    pub(crate) fn new(value: &'a T) -> Self {
        Self(value, PhantomData)
    }
}

impl<T: ?Sized, W: Way<T>> Format for By<'_, T, W> {
    const SYNTAX: Syntax = W::SYNTAX;

    #[inline(always)]
    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        W::format(self.0, out, spec)
    }

    #[inline(always)]
    fn scalar(&self) -> Option<Scalar<'_>> {
        W::scalar(self.0)
    }

    fn check_literal<L: Literal>() {
        W::check_literal::<L>();
    }
}

/// The syntax of a value that is made of parts, in an impl of [`Way`]. After `$grammar` come the
/// type and the way of each part.
macro_rules! made_of {
    ($whole:ty: $grammar:ident($($part:ty: $way:ty),*) $($methods:tt)*) => {
        const SYNTAX: $crate::Syntax =
            $crate::Syntax::$grammar(&[$(<$way as Way<$part>>::SYNTAX),*]) $($methods)*;

        type Model<Model: $crate::Format> = Model;

        fn check_literal<Field: $crate::value::literal::Literal>() {
            $(<$way as Way<$part>>::check_literal::<
                $crate::value::literal::Inside<$crate::value::way::By<'_, $whole, Self>, Field>,
            >();)*
        }
    };
}
pub(crate) use made_of;

/// The items of [`Format`] for a type that is formatted by `$way`.
macro_rules! format_by {
    ($way:ty) => {
        const SYNTAX: $crate::Syntax = <$way as Way<Self>>::SYNTAX;

        #[inline]
        fn format(&self, out: &mut $crate::Writer<'_>, spec: &$crate::Spec<'_>) -> $crate::Result {
            <$way as Way<Self>>::format(self, out, spec)
        }

        fn check_literal<Field: $crate::value::literal::Literal>() {
            <$way as Way<Self>>::check_literal::<Field>();
        }
    };
}
pub(crate) use format_by;
