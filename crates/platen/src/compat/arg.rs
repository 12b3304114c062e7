//! An argument of one of std's macros: for a kernel if there is one, or else for its own impl.

use core::marker::PhantomData;
use core::{fmt, hint};

use platen_syntax::Route;
use platen_syntax::standard::{MAX_COUNT, PLAIN};

use super::kernel::{Chosen, Debugging, Usual, scalar_and_route};
use crate::call::arg::{Arg, Packed};
use crate::call::field::{erase, erase_scalar};
use crate::call::kind::{BareDebug, Erase};
use crate::value::foreign::{self, Impl, StdDebug, StdDisplay};
use crate::value::scalar::Scalar;
use crate::value::way::Way;
use crate::{Result, Spec, Writer};

/// The value of `{}`.
#[inline]
pub fn display<T: fmt::Display + Chosen<Usual, R, N, F>, R, N, F>(
    value: &T,
    _: N,
    _: F,
) -> Arg<'_> {
    let kernel = match T::Way::scalar(value) {
        Some(Scalar::F64(value)) => Some(Arg::new::<Float<f64>>(value)),
        Some(Scalar::F32(value)) => Some(Arg::new::<Float<f32>>(value)),
        Some(scalar) => erase_scalar(scalar, Route::Plain),
        None => None,
    };
    match kernel {
        Some(kernel) => kernel,
        None if T::Way::EXISTS => erase::<T, T::Way, { Route::Plain as u8 }>(value),
        None => erase::<T, StdDisplay, { Route::Plain as u8 }>(value),
    }
}

/// `{}` of a float, which alone differs from that of the brace dialect.
struct Float<T>(PhantomData<T>);

impl<T: crate::Format + Copy> Packed for Float<T> {
    type Value = T;

    #[inline(always)]
    fn write(value: T, out: &mut Writer<'_>, _: &Spec<'_>) -> Result {
        out.format_by(Route::Plain, &value, &PLAIN)
    }
}

/// The value of `{:?}`.
#[inline]
pub fn debug<T: fmt::Debug + Chosen<Debugging, R, N, F>, R, N, F>(
    value: &T,
    _: N,
    _: F,
) -> Arg<'_> {
    match T::Way::EXISTS {
        true => BareDebug::erase::<T, T::Way>(value),
        false => BareDebug::erase::<T, StdDebug>(value),
    }
}

/// Writes a `T` by one of std's traits, with a field's options, to a formatter that has none.
///
/// Stable Rust sets a formatter's options only from a literal, so each field brings its own. The
/// numbers are the values of `width$` and `precision$`.
type Fallback<T> = fn(&T, &mut fmt::Formatter<'_>, usize, usize) -> fmt::Result;

/// The value of `{:#?}`.
#[inline]
pub fn pretty<T: Chosen<Debugging, R, N, F>, R, N, F>(
    value: &T,
    _: N,
    _: F,
    fallback: Fallback<T>,
) -> Arg<'_> {
    match T::Way::EXISTS {
        true => erase::<T, T::Way, { Route::Any as u8 }>(value),
        false => Arg::new::<WithOptions<'_, T>>((value, fallback)),
    }
}

/// The bits of a spec, as a value.
pub struct Bits<const BITS: u64>;

/// The value of any other field, whose spec is like the one with these `BITS`.
#[inline]
pub fn any<T: Chosen<Usual, R, N, F>, R, N, F, const BITS: u64>(
    value: &T,
    _: N,
    _: F,
    fallback: Fallback<T>,
    _: Bits<BITS>,
) -> Arg<'_> {
    let kernel = scalar_and_route::<T, T::Way, BITS>(value);
    match kernel.and_then(|(scalar, route)| erase_scalar(scalar, route)) {
        Some(kernel) => kernel,
        None => Arg::new::<WithOptions<'_, T>>((value, fallback)),
    }
}

struct WithOptions<'a, T>(PhantomData<&'a T>);

impl<'a, T> Packed for WithOptions<'a, T> {
    type Value = (&'a T, Fallback<T>);

    const IS_FOREIGN: bool = true;

    fn write(packed: Self::Value, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        let value =
            Impl(spec, |spec: &Spec<'_>, f: &mut fmt::Formatter<'_>| Self::show(packed, f, spec));
        foreign::write_arguments(format_args!("{value:?}"), out)
    }

    #[inline(always)]
    fn show(
        (value, fallback): Self::Value,
        f: &mut fmt::Formatter<'_>,
        spec: &Spec<'_>,
    ) -> fmt::Result {
        fallback(value, f, spec.width(), spec.precision().unwrap_or(0))
    }
}

/// A width or precision.
#[inline]
#[track_caller]
pub fn count(&count: &usize) -> Arg<'static> {
    #[cold]
    #[track_caller]
    fn past_the_limit(count: usize) -> i32 {
        // Since Rust 1.87 this panics, as the call would have.
        hint::black_box(format_args!("{:count$}", ""));
        count.try_into().unwrap_or(i32::MAX)
    }
    Arg::count(if count <= MAX_COUNT { count as i32 } else { past_the_limit(count) })
}
