//! References and smart pointers, which format as what they point to.

use core::fmt;
use core::marker::PhantomData;
use core::ops::Deref;

use platen_syntax::StdTrait;

use super::elementwise::Elementwise;
use super::primitive::Count;
use crate::value::cell::Cell;
use crate::value::choice::{Builtin, Has, SameAsStd};
use crate::value::foreign::UseStd;
use crate::value::inference::known;
use crate::value::literal::LiteralSpec;
use crate::value::scalar::Scalar;
use crate::value::strategy::Strategy;
use crate::{Format, Result, Spec, Syntax, Writer};

/// As what a pointer points to, by the strategy `W`.
pub struct UseDeref<W>(PhantomData<W>);

impl<T: Deref, W: Strategy<T::Target>> Strategy<T> for UseDeref<W> {
    const SYNTAX: Syntax = W::SYNTAX;

    #[inline]
    fn format(pointer: &T, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        W::format(pointer, out, spec)
    }

    #[inline(always)]
    fn cell(pointer: &T) -> Cell<'_> {
        W::cell(pointer)
    }

    #[inline]
    fn format_unwrapped(pointer: &T, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        W::format_unwrapped(pointer, out, spec)
    }

    fn check_literal<L: LiteralSpec>() {
        W::check_literal::<L>();
    }
}

/// For `{:p}` of a pointer that has `Format`: the address, unless what it points to takes `p` itself.
pub struct UseAddress;

type StdPointer = UseStd<{ StdTrait::Pointer as u8 }>;

const fn takes_p(syntax: &Syntax) -> bool {
    syntax.check_const(&Spec::EMPTY.with_letter(b'p')).is_ok()
}

impl<T: Format + fmt::Pointer + ?Sized> Strategy<T> for UseAddress {
    const SYNTAX: Syntax =
        if takes_p(&T::SYNTAX) { T::SYNTAX } else { <StdPointer as Strategy<T>>::SYNTAX };

    #[inline]
    fn format(pointer: &T, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        match const { takes_p(&T::SYNTAX) } {
            true => pointer.format(out, spec),
            false => StdPointer::format(pointer, out, spec),
        }
    }

    #[inline]
    fn scalar(pointer: &T) -> Option<Scalar<'_>> {
        pointer.scalar().filter(|_| const { takes_p(&T::SYNTAX) })
    }

    fn check_literal<L: LiteralSpec>() {
        T::check_literal::<L>();
    }
}

impl<T: Format + fmt::Pointer + ?Sized, P> Has<UseAddress, P, ()> for T {
    type Strategy = UseAddress;
}

macro_rules! pointers {
    ($($type:ty $(where T: $bound:path)?),*) => {$(
        impl<T: Format + ?Sized $(+ $bound)?> Format for $type {
            crate::syntax!(like(T));
            const STANDS_FOR_DEBUG: bool = T::STANDS_FOR_DEBUG;

            #[inline]
            fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                T::format(self, out, spec)
            }

            #[inline]
            fn scalar(&self) -> Option<Scalar<'_>> {
                T::scalar(self)
            }

            #[inline(always)]
            fn __cell(&self) -> Cell<'_> {
                T::__cell(self)
            }

            #[inline]
            fn __format_unwrapped(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                T::__format_unwrapped(self, out, spec)
            }

            #[inline(always)]
            fn format_pattern<P: LiteralSpec>(&self, out: &mut Writer<'_>) -> Result {
                T::format_pattern::<P>(self, out)
            }
        }

        impl<T: Builtin + ?Sized $(+ $bound)?> Builtin for $type {}

        impl<T: SameAsStd + ?Sized $(+ $bound)?> SameAsStd for $type {}

        #[diagnostic::do_not_recommend]
        impl<T: Count + ?Sized $(+ $bound)?> Count for $type {}

        impl<T: Has<Elementwise<TRAIT>, P, R> + ?Sized $(+ $bound)?, P, R, const TRAIT: u8> Has<Elementwise<TRAIT>, P, R> for $type {
            type Strategy = UseDeref<T::Strategy>;
        }

        known!([T: ?Sized $(+ $bound)?,] $type => T);
    )*};
}

pointers!(&T, &mut T, core::cell::Ref<'_, T>, core::cell::RefMut<'_, T>);

#[cfg(feature = "alloc")]
pointers!(alloc::boxed::Box<T>, alloc::rc::Rc<T>, alloc::borrow::Cow<'_, T> where T: alloc::borrow::ToOwned);

#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
pointers!(alloc::sync::Arc<T>);

#[cfg(feature = "std")]
pointers!(
    std::sync::MutexGuard<'_, T>,
    std::sync::RwLockReadGuard<'_, T>,
    std::sync::RwLockWriteGuard<'_, T>
);

impl<P: Deref<Target: Format>> Format for core::pin::Pin<P> {
    crate::syntax!(like(P::Target));

    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        P::Target::format(self, out, spec)
    }
}
