//! An argument with its type erased.
//!
//! The invariant: the words of an [`Arg`] hold the type that its [`Vtable`] unpacks. Only
//! `with_role` pairs the two, and it takes both from one impl of [`Packed`].

use core::fmt;
use core::marker::PhantomData;
use core::mem::MaybeUninit;

use crate::{Result, Spec, Writer};

type Word = MaybeUninit<*const ()>;

/// How a value that fits two words is written. It is implemented by types that are only names.
pub(crate) trait Packed {
    /// An integer, or one or two references or pointers. It must fill its words: a load that is
    /// wider than the store before it stalls.
    type Value: Copy;

    /// Whether [`show`](Self::show) writes the value.
    const IS_FOREIGN: bool = false;

    fn write(value: Self::Value, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result;

    /// Has the value write itself to a formatter that has no options.
    #[inline]
    fn show(_: Self::Value, _: &mut fmt::Formatter<'_>, _: &Spec<'_>) -> fmt::Result {
        Err(fmt::Error)
    }
}

const TEXT: u8 = 1;
const COUNT: u8 = 2;

type Show = unsafe fn(Word, &mut fmt::Formatter<'_>, &Spec<'_>, Word) -> fmt::Result;

/// The second word comes last, so that a kernel finds `(value, out, spec)` already in place.
struct Vtable {
    write: unsafe fn(Word, &mut Writer<'_>, &Spec<'_>, Word) -> Result,
    show: Option<Show>,
    /// [`TEXT`], [`COUNT`] or 0.
    role: u8,
}

/// A built-in value, or a reference to any other, and the functions that format it.
///
/// A call site stores only the words that its value fills.
#[derive(Clone, Copy)]
pub struct Arg<'a> {
    words: [Word; 2],
    vtable: &'static Vtable,
    borrow: PhantomData<&'a ()>,
}

#[repr(C)]
union Packing<V: Copy> {
    value: V,
    words: [Word; 2],
}

impl<'a> Arg<'a> {
    #[inline(always)]
    pub(crate) fn new<P: Packed<Value: 'a>>(value: P::Value) -> Self {
        Self::with_role::<P, 0>(value)
    }

    #[inline(always)]
    fn with_role<P: Packed<Value: 'a>, const ROLE: u8>(value: P::Value) -> Self {
        unsafe fn write<P: Packed>(
            a: Word,
            out: &mut Writer<'_>,
            spec: &Spec<'_>,
            b: Word,
        ) -> Result {
            // SAFETY: by the invariant the words hold a `P::Value`, which the `Arg` still borrows.
            P::write(unsafe { Packing { words: [a, b] }.value }, out, spec)
        }
        unsafe fn show<P: Packed>(
            a: Word,
            f: &mut fmt::Formatter<'_>,
            spec: &Spec<'_>,
            b: Word,
        ) -> fmt::Result {
            // SAFETY: by the invariant the words hold a `P::Value`, which the `Arg` still borrows.
            P::show(unsafe { Packing { words: [a, b] }.value }, f, spec)
        }

        const { assert!(size_of::<P::Value>() <= size_of::<[Word; 2]>()) };
        let vtable = const {
            &Vtable {
                write: write::<P>,
                show: if P::IS_FOREIGN { Some(show::<P>) } else { None },
                role: ROLE,
            }
        };
        // SAFETY: a word may be uninitialised, and the value is no larger than the two.
        Self { words: unsafe { Packing { value }.words }, vtable, borrow: PhantomData }
    }

    /// A string with no spec.
    #[inline(always)]
    pub(crate) fn text(text: &'a str) -> Self {
        Self::with_role::<PlainText<'a>, TEXT>(text)
    }

    /// A width or precision.
    #[inline]
    pub fn count(count: i32) -> Self {
        // It saturates on a 16-bit target, where it is then past the limit.
        let saturated = if count < 0 { isize::MIN } else { isize::MAX };
        Self::with_role::<Number, COUNT>(count.try_into().unwrap_or(saturated))
    }

    #[inline(always)]
    pub(crate) fn write(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        // SAFETY: by the invariant the function unpacks the type that the words hold.
        unsafe { (self.vtable.write)(self.words[0], out, spec, self.words[1]) }
    }

    #[inline(always)]
    pub(crate) fn is_foreign(&self) -> bool {
        self.vtable.show.is_some()
    }

    /// Has a foreign value write itself to `f`, which has no options. `None` for any other.
    #[inline(always)]
    pub(crate) fn show(&self, f: &mut fmt::Formatter<'_>, spec: &Spec<'_>) -> Option<fmt::Result> {
        let show = self.vtable.show?;
        // SAFETY: by the invariant the function unpacks the type that the words hold.
        Some(unsafe { show(self.words[0], f, spec, self.words[1]) })
    }

    /// The value, if it is a string with no spec.
    #[inline(always)]
    pub(crate) fn as_text(&self) -> Option<&'a str> {
        if self.vtable.role != TEXT {
            return None;
        }
        // SAFETY: only `text` gives this role, to words that hold a `&'a str`.
        Some(unsafe { Packing { words: self.words }.value })
    }

    /// The value of a width or precision, and 0 for any other argument.
    #[inline]
    pub(crate) fn as_count(&self) -> i32 {
        if self.vtable.role != COUNT {
            return 0;
        }
        // SAFETY: only `count` gives this role, to words that hold an `isize`.
        unsafe { Packing::<isize> { words: self.words }.value as i32 }
    }

    /// Calls `then` with `self` and the others, in a function that all such calls share. The
    /// argument travels there in three registers, where as a whole it would go through memory.
    #[inline(always)]
    pub(super) fn pass<A, B, T>(self, a: A, b: B, then: impl FnOnce(A, B, Self) -> T) -> T {
        #[inline(never)]
        fn shared<'a, A, B, T>(
            a: A,
            b: B,
            words: (Word, Word),
            vtable: &'static Vtable,
            then: impl FnOnce(A, B, Arg<'a>) -> T,
        ) -> T {
            then(a, b, Arg { words: [words.0, words.1], vtable, borrow: PhantomData })
        }
        shared(a, b, (self.words[0], self.words[1]), self.vtable, then)
    }
}

struct PlainText<'a>(PhantomData<&'a str>);

impl<'a> Packed for PlainText<'a> {
    type Value = &'a str;

    #[inline(always)]
    fn write(text: &str, out: &mut Writer<'_>, _: &Spec<'_>) -> Result {
        out.write_str(text)
    }
}

struct Number;

impl Packed for Number {
    type Value = isize;

    fn write(_: isize, _: &mut Writer<'_>, _: &Spec<'_>) -> Result {
        Ok(())
    }
}
