//! Wrappers, cells, locks and atomics, which format as the value that they hold. None of them waits.

use core::cell::{Cell, OnceCell, RefCell};
use core::cmp::Reverse;
use core::num::{Saturating, Wrapping};
#[cfg(feature = "std")]
use std::sync::{Mutex, OnceLock, RwLock, TryLockError, TryLockResult};

use crate::value::inference::known;
use crate::{Format, Result, Spec, Writer, syntax};

macro_rules! wrappers {
    ($($type:ident)*) => {$(
        impl<T: Format> Format for $type<T> {
            syntax!(like(T));

            #[inline]
            fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                self.0.format(out, spec)
            }

            #[inline]
            fn scalar(&self) -> Option<crate::value::scalar::Scalar<'_>> {
                self.0.scalar()
            }
        }

        known!([T,] $type<T> => Container(T));
    )*};
}

wrappers!(Wrapping Saturating Reverse);

impl<T: Format + Copy> Format for Cell<T> {
    syntax!(like(T));

    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        self.get().format(out, spec)
    }
}

known!([T,] Cell<T> => Container(T));

/// For a holder whose value may be out of reach. The words for that are those of `Debug`.
macro_rules! holders {
    ($($(#[$only:meta])* $type:ident<T $(: ?$sized:ident)?>: |$holder:ident| $value:expr, $absent:literal;)*) => {$(
        $(#[$only])*
        impl<T: Format $(+ ?$sized)?> Format for $type<T> {
            syntax!(like(T));

            fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                let $holder = self;
                match $value {
                    Some(value) => T::format(&value, out, spec),
                    None => out.write_str($absent),
                }
            }
        }

        $(#[$only])*
        known!([T $(: ?$sized)?,] $type<T> => Container(T));
    )*};
}

holders! {
    RefCell<T: ?Sized>: |cell| cell.try_borrow().ok(), "<borrowed>";
    OnceCell<T>: |cell| cell.get(), "<uninit>";
    #[cfg(feature = "std")] OnceLock<T>: |lock| lock.get(), "<uninit>";
    #[cfg(feature = "std")] Mutex<T: ?Sized>: |lock| even_if_poisoned(lock.try_lock()), "<locked>";
    #[cfg(feature = "std")] RwLock<T: ?Sized>: |lock| even_if_poisoned(lock.try_read()), "<locked>";
}

#[cfg(feature = "std")]
fn even_if_poisoned<G>(attempt: TryLockResult<G>) -> Option<G> {
    match attempt {
        Ok(guard) => Some(guard),
        Err(TryLockError::Poisoned(poisoned)) => Some(poisoned.into_inner()),
        Err(TryLockError::WouldBlock) => None,
    }
}

macro_rules! atomics {
    ($($size:literal: $($atomic:ident $(<$param:ident>)? = $type:ty),*;)*) => {$($(
        #[cfg(target_has_atomic = $size)]
        impl$(<$param>)? Format for core::sync::atomic::$atomic$(<$param>)? {
            const SYNTAX: crate::Syntax = <$type>::SYNTAX;

            #[inline]
            fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                self.load(core::sync::atomic::Ordering::Relaxed).format(out, spec)
            }
        }
    )*)*};
}

atomics! {
    "8": AtomicBool = bool, AtomicI8 = i8, AtomicU8 = u8;
    "16": AtomicI16 = i16, AtomicU16 = u16;
    "32": AtomicI32 = i32, AtomicU32 = u32;
    "64": AtomicI64 = i64, AtomicU64 = u64;
    "ptr": AtomicIsize = isize, AtomicUsize = usize, AtomicPtr<T> = *mut T;
}
