//! An argument with its type erased.

use core::marker::PhantomData;
use core::mem::MaybeUninit;

use platen_syntax::Route;

use crate::value::format::Pattern;
use crate::value::scalar::Scalar;
use crate::{Format, Result, Spec, Writer};

pub(super) type Word = MaybeUninit<*const ()>;

/// The second word comes last, so that a kernel finds `(value, out, spec)` already in place.
pub(super) type Thunk = unsafe fn(Word, &mut Writer<'_>, &Spec<'_>, Word) -> Result;

/// A built-in value, or a reference to any other, and the function that formats it.
///
/// Two words hold a `&str` or a fat pointer. A call site stores only those that its value fills.
#[derive(Clone, Copy)]
pub struct Arg<'a> {
    words: [Word; 2],
    thunk: Thunk,
    borrow: PhantomData<&'a ()>,
}

impl<'a> Arg<'a> {
    /// Erases `value` for specs of one route.
    #[inline]
    pub(crate) fn new<T: Format + ?Sized, const ROUTE: u8>(value: &'a T) -> Self {
        match value
            .scalar()
            .and_then(|scalar| Self::scalar(scalar, const { Route::from_index(ROUTE) }))
        {
            Some(arg) => arg,
            None => Self::borrowed::<T, ROUTE>(value),
        }
    }

    #[inline]
    pub(crate) fn borrowed<T: Format + ?Sized, const ROUTE: u8>(value: &'a T) -> Self {
        unsafe fn thunk<T: Format + ?Sized, const ROUTE: u8>(
            first: Word,
            out: &mut Writer<'_>,
            spec: &Spec<'_>,
            second: Word,
        ) -> Result {
            // SAFETY: `borrowed` pairs this function with a `&T` that outlives the `Arg`.
            let value = unsafe { unpack::<&T>(first, second) };
            out.format_by(const { Route::from_index(ROUTE) }, value, spec)
        }
        Self::pack(value, thunk::<T, ROUTE>)
    }

    /// Erases `value` for the one spec of `P`, whatever spec it is then given.
    #[inline]
    pub(crate) fn with_pattern<T: Format + ?Sized, P: Pattern>(value: &'a T) -> Self {
        Self::pack(value, |first, out, _, second| {
            // SAFETY: this function is paired with a `&T` that outlives the `Arg`.
            unsafe { unpack::<&T>(first, second) }.format_pattern::<P>(out)
        })
    }

    /// A width or precision.
    #[inline]
    pub fn count(count: i32) -> Self {
        // It saturates on a 16-bit target, where it is then past the limit.
        let count =
            isize::try_from(count).unwrap_or(if count < 0 { isize::MIN } else { isize::MAX });
        Self::pack(count, |_, _, _, _| Ok(()))
    }

    #[inline(always)]
    pub(crate) fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        // SAFETY: every constructor pairs the words with a thunk that unpacks the same type.
        unsafe { (self.thunk)(self.words[0], out, spec, self.words[1]) }
    }

    /// The parts, which a call can pass in registers.
    #[inline(always)]
    pub(super) fn split(self) -> ((Word, Word), Thunk) {
        (self.words.into(), self.thunk)
    }

    /// # Safety
    ///
    /// The parts come from `split` of an `Arg<'a>`.
    #[inline(always)]
    pub(super) unsafe fn join(words: (Word, Word), thunk: Thunk) -> Self {
        Self { words: words.into(), thunk, borrow: PhantomData }
    }

    /// The value that `count` was given. Of any other argument it is some number.
    #[inline]
    pub(crate) fn as_count(&self) -> i32 {
        // SAFETY: `pack` fills the first word, at least, with an integer or a pointer.
        unsafe { self.words[0].assume_init() }.addr() as isize as i32
    }

    /// `value` is an integer or a reference. It must fill its words: a load that is wider than the
    /// store before it stalls.
    #[inline(always)]
    fn pack<V: Copy>(value: V, thunk: Thunk) -> Self {
        const {
            assert!(size_of::<V>() == size_of::<Word>() || size_of::<V>() == size_of::<[Word; 2]>())
        };
        let mut words = [Word::uninit(); 2];
        // SAFETY: the words are large enough.
        unsafe { words.as_mut_ptr().cast::<V>().write_unaligned(value) };
        Self { words, thunk, borrow: PhantomData }
    }
}

/// # Safety
///
/// The words come from `Arg::pack::<V>`, and what they borrow is still alive.
#[inline(always)]
unsafe fn unpack<V>(first: Word, second: Word) -> V {
    // SAFETY: the caller's promise.
    unsafe { [first, second].as_ptr().cast::<V>().read_unaligned() }
}

/// Gives each scalar a thunk for each route. They are not generic, so they are compiled once, here.
macro_rules! scalar_thunks {
    ($($(#[$only:meta])* $variant:ident($value:ident) as $packed:ty = $pack:expr, $unpack:expr;)*) => {
        impl<'a> Arg<'a> {
            #[cfg_attr(not(debug_assertions), inline(always))]
            pub(crate) fn scalar(scalar: Scalar<'a>, route: Route) -> Option<Self> {
                match scalar {
                    $($(#[$only])* Scalar::$variant($value) => {
                        let thunk = scalar_thunks!(@pick route, $variant($value) as $packed = $unpack;
                            Plain Padded Hex Fixed Exponent Any);
                        Some(Self::pack::<$packed>($pack, thunk))
                    })*
                    #[allow(unreachable_patterns)]
                    _ => None,
                }
            }
        }
    };
    (@pick $route:ident, $variant:ident($value:ident) as $packed:ty = $unpack:expr; $($each:ident)*) => {
        match $route {
            $(Route::$each => {
                unsafe fn thunk(first: Word, out: &mut Writer<'_>, spec: &Spec<'_>, second: Word) -> Result {
                    // SAFETY: `Arg::scalar` pairs this function with that type.
                    let $value = unsafe { unpack::<$packed>(first, second) };
                    Scalar::$variant($unpack).format(Route::$each, out, spec)
                }
                thunk as Thunk
            })*
        }
    };
}

scalar_thunks! {
    I8(value) as usize = value as usize, value as i8;
    I16(value) as usize = value as usize, value as i16;
    #[cfg(not(target_pointer_width = "16"))]
    I32(value) as usize = value as u32 as usize, value as i32;
    #[cfg(not(target_pointer_width = "16"))]
    U32(value) as usize = value as usize, value as u32;
    #[cfg(not(target_pointer_width = "16"))]
    I64(value) as i64 = value, value;
    #[cfg(not(target_pointer_width = "16"))]
    U64(value) as u64 = value, value;
    #[cfg(target_pointer_width = "64")]
    I128(value) as i128 = value, value;
    #[cfg(target_pointer_width = "64")]
    U128(value) as u128 = value, value;
    #[cfg(not(target_pointer_width = "16"))]
    F32(value) as usize = value.to_bits() as usize, f32::from_bits(value as u32);
    #[cfg(not(target_pointer_width = "16"))]
    F64(value) as u64 = value.to_bits(), f64::from_bits(value);
    Str(value) as &str = value, value;
    #[cfg(not(target_pointer_width = "16"))]
    Char(value) as usize = value as usize, char::from_u32(value as u32).unwrap_or_default();
    Bool(value) as usize = value as usize, value != 0;
    Pointer(value) as usize = value, value;
}
