//! References and smart pointers, which format as what they point to.

use super::Builtin;
use crate::call::check::{Among, Literal};
use crate::format::Pattern;
use crate::scalar::Scalar;
use crate::{Format, Result, Spec, Syntax, Writer};

macro_rules! pointers {
    ($($type:ty $(where T: $bound:path)?),*) => {$(
        impl<T: Format + ?Sized $(+ $bound)?> Format for $type {
            const SYNTAX: Syntax = T::SYNTAX;

            #[inline]
            fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                T::format(self, out, spec)
            }

            #[inline]
            fn scalar(&self) -> Option<Scalar<'_>> {
                T::scalar(self)
            }

            #[inline(always)]
            fn format_pattern<P: Pattern>(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                T::format_pattern::<P>(self, out, spec)
            }

            fn check_literal<L: Literal>() {
                T::check_literal::<L>();
            }
        }

        impl<T: Builtin + ?Sized $(+ $bound)?> Builtin for $type {}

        impl<T, const I: bool, const F: bool, const S: bool, const C: bool, const B: bool, const P: bool>
            Among<I, F, S, C, B, P> for $type
        where
            T: Among<I, F, S, C, B, P> + ?Sized $(+ $bound)?,
        {
        }
    )*};
}

pointers!(&T, &mut T);

#[cfg(feature = "alloc")]
pointers!(alloc::boxed::Box<T>, alloc::rc::Rc<T>, alloc::borrow::Cow<'_, T> where T: alloc::borrow::ToOwned);

#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
pointers!(alloc::sync::Arc<T>);
