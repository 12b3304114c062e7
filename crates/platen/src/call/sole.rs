//! A call that is one field and no text but perhaps a newline, where the way in costs as much as the value.

use platen_syntax::Route;

use super::Render;
use super::arg::{Arg, Thunk, Word};
use crate::value::scalar::Scalar;
use crate::{Result, Spec, Writer};

/// It needs no program, and travels in registers.
#[derive(Clone, Copy)]
pub struct Sole<'a> {
    arg: Arg<'a>,
    /// The bits of a spec that has no other part.
    spec: u64,
    /// The same value, if it is built in and the field is `{}`.
    plain: Option<Scalar<'a>>,
}

impl<'a> Sole<'a> {
    #[inline]
    pub fn new(arg: Arg<'a>, spec: u64) -> Self {
        Self { arg, spec, plain: None }
    }

    /// For `{}`.
    #[inline]
    pub(crate) fn plain(arg: Arg<'a>, scalar: Option<Scalar<'a>>) -> Self {
        Self { arg, spec: 0, plain: scalar }
    }
}

impl<'a> Render for Sole<'a> {
    #[inline(always)]
    fn render(self, out: &mut Writer<'_>) -> Result {
        match self.plain {
            Some(scalar) if HAS_SHORT_WAYS => scalar.format_inline(Route::Plain, out, &Spec::EMPTY),
            _ => self.arg.format(out, &Spec::from_bits(self.spec)),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn enter<D, T>(self, destination: D, body: impl FnOnce(D, Self) -> T) -> T {
        // The commonest types have a way in of their own, where the writer dissolves into the kernel.
        macro_rules! by_variant {
            ($($variant:ident($type:ty))*) => {$(
                if let (true, Some(Scalar::$variant(value))) = (HAS_SHORT_WAYS, self.plain) {
                    #[inline(never)]
                    fn shared<'a, D, T>(destination: D, value: $type, body: impl FnOnce(D, Sole<'a>) -> T) -> T {
                        body(destination, Sole::plain(Arg::count(0), Some(Scalar::$variant(value))))
                    }
                    return shared(destination, value, body);
                }
            )*};
        }
        by_variant!(I32(i32) U32(u32) I64(i64) U64(u64) F64(f64) Str(&'a str));

        #[inline(never)]
        unsafe fn shared<'a, D, T>(
            destination: D,
            words: (Word, Word),
            (thunk, spec): (Thunk, u64),
            body: impl FnOnce(D, Sole<'a>) -> T,
        ) -> T {
            // SAFETY: the caller's promise, which is that of `join`.
            body(destination, Sole::new(unsafe { Arg::join(words, thunk) }, spec))
        }
        let (words, thunk) = self.arg.split();
        // SAFETY: these are the parts of an `Arg<'a>`.
        unsafe { shared(destination, words, (thunk, self.spec), body) }
    }
}

/// A call, and then a newline.
#[derive(Clone, Copy)]
pub struct Line<R>(pub R);

impl<R: Render> Render for Line<R> {
    #[inline(always)]
    fn render(self, out: &mut Writer<'_>) -> Result {
        self.0.render(out)?;
        out.write_str("\n")
    }

    #[inline(always)]
    fn enter<D, T>(self, destination: D, body: impl FnOnce(D, Self) -> T) -> T {
        self.0.enter(
            destination,
            #[inline(always)]
            |destination, call| body(destination, Self(call)),
        )
    }
}

/// Without optimisation they would only take longer to build.
const HAS_SHORT_WAYS: bool = !crate::writer::COMPACT && !cfg!(debug_assertions);
