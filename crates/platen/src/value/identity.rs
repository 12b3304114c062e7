//! Telling a type by its identity, in generic code that knows only std's traits of it.
//!
//! In an optimised build nothing is left of the comparisons.

use core::any::TypeId;
use core::ptr;

/// Whether `T` is `U`, lifetimes aside.
#[inline(always)]
pub(crate) fn is<T: ?Sized, U: ?Sized + 'static>() -> bool {
    typeid::of::<T>() == TypeId::of::<U>()
}

/// A type that has no lifetime in it, so that its identity says all there is to know.
#[cfg_attr(not(feature = "std"), allow(dead_code, reason = "its users need a feature"))]
pub(crate) trait NoLifetime: 'static {}

#[cfg(feature = "alloc")]
impl NoLifetime for alloc::string::String {}
#[cfg(feature = "alloc")]
impl NoLifetime for alloc::vec::Vec<u8> {}

/// `value` as a `U`, if it is one or a `&mut` to one.
#[cfg(feature = "alloc")]
#[inline(always)]
pub(crate) fn downcast<T: ?Sized, U: NoLifetime>(value: &mut T) -> Option<&mut U> {
    let value = ptr::from_mut(value);
    // SAFETY: `is` has just said that `T` is the type cast to, but for lifetimes. `U` has none, and
    // an inner `&mut U` outlives the borrow of it, which is all that the result claims.
    unsafe {
        if is::<T, U>() {
            Some(&mut *value.cast())
        } else if is::<T, &'static mut U>() {
            Some(&mut **value.cast::<&mut U>())
        } else {
            None
        }
    }
}

/// Runs `write` on `destination`, if that is a formatter or a `&mut` to one.
#[inline(always)]
pub(crate) fn with_formatter<T: ?Sized, R>(
    destination: &mut T,
    write: impl FnOnce(&mut core::fmt::Formatter<'_>) -> R,
) -> Option<R> {
    type Formatter<'a> = core::fmt::Formatter<'a>;

    let destination = ptr::from_mut(destination);
    // SAFETY: `is` has just said that `T` is the type cast to, but for lifetimes, and `write` takes
    // a formatter of any lifetime.
    Some(write(unsafe {
        if is::<T, Formatter<'static>>() {
            &mut *destination.cast()
        } else if is::<T, &'static mut Formatter<'static>>() {
            &mut **destination.cast::<&mut Formatter<'_>>()
        } else {
            return None;
        }
    }))
}

/// Runs `write` on `destination`, if that is a writer or a `&mut` to one.
#[cfg(feature = "alloc")]
#[inline(always)]
pub(crate) fn with_writer<T: ?Sized, R>(
    destination: &mut T,
    write: impl FnOnce(&mut crate::Writer<'_>) -> R,
) -> Option<R> {
    use crate::Writer;

    let destination = ptr::from_mut(destination);
    // SAFETY: as in `with_formatter`.
    Some(write(unsafe {
        if is::<T, Writer<'static>>() {
            &mut *destination.cast()
        } else if is::<T, &'static mut Writer<'static>>() {
            &mut **destination.cast::<&mut Writer<'_>>()
        } else {
            return None;
        }
    }))
}

macro_rules! numbers {
    ($(#[$doc:meta])* $name:ident: $($type:ty)*; $($twice:ty)*) => {
        numbers!(@exactly $(#[$doc])* $name: $($type, &$type,)* $(&&$twice,)*);
    };
    (@exactly $(#[$doc:meta])* $name:ident: $($type:ty,)*) => {
        $(#[$doc])*
        #[inline]
        pub(crate) fn $name<T: ?Sized>(value: &T) -> Option<super::scalar::Scalar<'_>> {
            let (id, value) = (typeid::of::<T>(), ptr::from_ref(value));
            $(if id == TypeId::of::<$type>() {
                // SAFETY: `T` is `$type`, but for the lifetimes of references, which outlive `value`.
                return crate::Format::scalar(unsafe { &*value.cast::<$type>() });
            })*
            None
        }
    };
}

numbers! {
    /// The value, if it is a number of one of the common types, or a reference to one.
    #[cfg(any(feature = "compat", feature = "derive"))]
    number: f64 f32 usize u64 i64 u32 i32 u16 u8;
}

numbers! {
    /// The same for the other types, and for a reference to a reference.
    #[cfg(feature = "derive")]
    rarer_number: isize i16 i8 u128 i128;
    f64 f32 usize u64 i64 u32 i32 u16 u8 isize i16 i8 u128 i128
}
