//! References and smart pointers, which format as what they point to.

use super::Builtin;
use crate::call::check::Among;
use crate::value::format::Pattern;
use crate::value::scalar::Scalar;
use crate::{Format, Result, Spec, Writer};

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
            fn format_pattern<P: Pattern>(&self, out: &mut Writer<'_>) -> Result {
                T::format_pattern::<P>(self, out)
            }
        }

        impl<T: Builtin + ?Sized $(+ $bound)?> Builtin for $type {}

        impl<T: Among<C> + ?Sized $(+ $bound)?, C> Among<C> for $type {}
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

impl<P: core::ops::Deref<Target: Format>> Format for core::pin::Pin<P> {
    crate::syntax!(like(P::Target));

    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        P::Target::format(self, out, spec)
    }
}
