//! Telling a built-in type by its identity.
//!
//! The other macros pick a trait by autoref, which needs the type to be known at the call. std's
//! do not, so these bound a value by std's trait alone and look at its type once it is
//! monomorphic. In an optimised build nothing is left of the comparisons.

#[cfg(feature = "alloc")]
use alloc::{borrow::Cow, boxed::Box, rc::Rc, string::String};
use core::any::TypeId;
use core::ffi::c_void;
use core::ptr::NonNull;

use crate::Format;
use crate::value::scalar::Scalar;

/// The value, if it is built in.
#[inline]
pub(super) fn scalar<T>(value: &T) -> Option<Scalar<'_>> {
    // SAFETY: it is the value's own type, and the value is borrowed for as long as the result.
    unsafe { identify(typeid::of::<T>(), NonNull::from(value).cast()) }
}

/// The value, if it is one of the commonest raw pointers.
#[inline]
pub(super) fn pointer<T>(value: &T) -> Option<Scalar<'_>> {
    let id = typeid::of::<T>();
    (points_to::<u8>(id) || points_to::<()>(id) || points_to::<c_void>(id)).then(|| {
        // SAFETY: `T` is a thin raw pointer.
        Scalar::Pointer(unsafe { NonNull::from(value).cast::<*const ()>().read() }.addr())
    })
}

#[inline(always)]
fn points_to<T: 'static>(id: TypeId) -> bool {
    id == TypeId::of::<*const T>() || id == TypeId::of::<*mut T>()
}

/// It is not generic, so that a build without optimisation has one copy.
///
/// # Safety
///
/// `value` points to a value that is borrowed for `'a`, and whose type is `id` but for lifetimes.
#[cfg_attr(not(debug_assertions), inline(always))]
unsafe fn identify<'a>(id: TypeId, value: NonNull<()>) -> Option<Scalar<'a>> {
    macro_rules! each {
        ($($type:ty),*) => {
            $(each!(@exactly $type, &$type, &&$type, &mut $type);)*
        };
        (@exactly $($type:ty),*) => {$(
            if id == TypeId::of::<$type>() {
                // SAFETY: the caller's promise. Every lifetime in `$type` is covariant.
                return Format::scalar(unsafe { value.cast::<$type>().as_ref() });
            }
        )*};
    }
    each!(&str, usize, u8, u16, u32, u64, i32, i64, f64, f32, char, bool);
    #[cfg(feature = "alloc")]
    {
        each!(String);
        each!(@exactly Cow<str>, &Cow<str>, Box<str>, &Box<str>, Rc<str>, &Rc<str>);
        #[cfg(target_has_atomic = "ptr")]
        each!(@exactly alloc::sync::Arc<str>, &alloc::sync::Arc<str>);
    }
    each!(isize, i8, i16, u128, i128);
    None
}
