//! A call that is one field and no text but perhaps a newline, where the way in costs as much as the value.

use core::fmt;

use platen_syntax::Route;

use super::arg::Arg;
use super::{Render, field, target};
use crate::value::scalar::Scalar;
use crate::value::way::Way;
use crate::writer::to_formatter;
use crate::{Result, Spec, Writer};

/// Whether the commonest types have a way in of their own. Without optimisation that would only
/// take longer to build.
const HAS_SHORT_WAYS: bool = !crate::writer::COMPACT && !cfg!(debug_assertions);

/// It needs no program, and travels in registers.
#[derive(Clone, Copy)]
pub struct Single<'a> {
    arg: Arg<'a>,
    /// The bits of a spec that has no other part.
    spec: u64,
    /// The same value, if it is built in and the field is `{}`.
    plain: Option<Scalar<'a>>,
}

impl<'a> Single<'a> {
    #[inline]
    pub fn new(arg: Arg<'a>, spec: u64) -> Self {
        Self { arg, spec, plain: None }
    }

    /// For `{}`.
    #[inline]
    pub(crate) fn plain<T: ?Sized, W: Way<T>>(value: &'a T) -> Self {
        let arg = field::erase::<T, W, { Route::Plain as u8 }>(value);
        Self { arg, spec: 0, plain: if HAS_SHORT_WAYS { W::scalar(value) } else { None } }
    }
}

impl<'a> Render for Single<'a> {
    #[inline(always)]
    fn render(self, out: &mut Writer<'_>) -> Result {
        match self.plain {
            Some(scalar) if HAS_SHORT_WAYS => scalar.format_inline(Route::Plain, out, &Spec::EMPTY),
            _ => self.arg.write(out, &Spec::from_bits(self.spec)),
        }
    }

    #[inline(always)]
    fn show(self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.plain {
            Some(Scalar::Str(text)) if HAS_SHORT_WAYS => f.write_str(text),
            Some(_) if HAS_SHORT_WAYS => to_formatter(
                f,
                #[inline(always)]
                |out| self.render(out),
            ),
            _ => match target::show(&self.arg, &Spec::EMPTY, f) {
                Some(shown) => shown,
                None => staged(self.arg, self.spec, f),
            },
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn enter<D, T>(self, destination: D, body: impl FnOnce(D, Self) -> T) -> T {
        // In these the writer dissolves into the kernel.
        macro_rules! by_variant {
            ($($variant:ident($type:ty))*) => {$(
                if let Some(Scalar::$variant(value)) = self.plain {
                    #[inline(never)]
                    fn shared<'a, D, T>(destination: D, value: $type, body: impl FnOnce(D, Single<'a>) -> T) -> T {
                        body(destination, Single { arg: Arg::count(0), spec: 0, plain: Some(Scalar::$variant(value)) })
                    }
                    return shared(destination, value, body);
                }
            )*};
        }
        if HAS_SHORT_WAYS {
            by_variant!(I32(i32) U32(u32) I64(i64) U64(u64) F64(f64) Str(&'a str));
        }
        self.arg.pass(
            destination,
            self.spec,
            #[inline(always)]
            |destination, spec, arg| body(destination, Single::new(arg, spec)),
        )
    }
}

/// It has a frame of its own, since a foreign value may recurse and needs no stage.
#[inline(never)]
fn staged(arg: Arg<'_>, spec: u64, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    to_formatter(f, |out| arg.write(out, &Spec::from_bits(spec)))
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
    fn show(self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.show(f)?;
        f.write_str("\n")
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
