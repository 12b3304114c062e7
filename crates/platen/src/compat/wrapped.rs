//! An argument of a call that stays std's. The field keeps its own spec, so a value with no kernel
//! costs just what it did.

use core::fmt;
use core::marker::PhantomData;

use platen_syntax::Route;
use platen_syntax::standard::PLAIN;

use super::kernel::{Chosen, Debugging, Usual, scalar_and_route};
use crate::value::scalar::Scalar;
use crate::value::way::Way;
use crate::writer::{Context, stream};
use crate::{Result, Spec, Writer};

/// A spec, as a value.
pub struct Options<const BITS: u64, const FILL: char>;

pub struct Wrapped<'a, T, W, const BITS: u64, const FILL: char>(&'a T, PhantomData<W>);

#[inline(always)]
pub fn wrap<T: Chosen<Usual, R, N, F>, R, N, F, const BITS: u64, const FILL: char>(
    value: &T,
    _: N,
    _: F,
    _: Options<BITS, FILL>,
) -> Wrapped<'_, T, T::Way, BITS, FILL> {
    Wrapped(value, PhantomData)
}

impl<T, W: Way<T>, const BITS: u64, const FILL: char> Wrapped<'_, T, W, BITS, FILL> {
    /// `None` if the value's own impl is the better way. One copy serves all calls with this type
    /// and spec, so the spec can fold into the kernel.
    #[inline(always)]
    fn write(&self, f: &mut fmt::Formatter<'_>) -> Option<fmt::Result> {
        if const { BITS == PLAIN.parts().0 } {
            return match W::scalar(self.0) {
                Some(scalar) => write_plain(f, scalar),
                None if W::EXISTS => Some(to_formatter(f, |out| W::format(self.0, out, &PLAIN))),
                None => None,
            };
        }
        let (scalar, route) = scalar_and_route::<T, W, BITS>(self.0)?;
        let spec = const { &Spec::from_parts(BITS, FILL, "") };
        Some(to_formatter(
            f,
            #[inline(always)]
            |out| scalar.format_inline(route, out, spec),
        ))
    }
}

macro_rules! std_traits {
    ($($trait:ident)*) => {$(
        impl<T: fmt::$trait, W: Way<T>, const BITS: u64, const FILL: char> fmt::$trait for Wrapped<'_, T, W, BITS, FILL> {
            #[inline]
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                match self.write(f) {
                    Some(written) => written,
                    None => self.0.fmt(f),
                }
            }
        }
    )*};
}

std_traits!(Display Debug LowerHex UpperHex Octal Binary LowerExp UpperExp Pointer);

/// The value of a bare `{:?}` or `{:#?}`.
pub struct Debugged<'a, T, W>(&'a T, PhantomData<W>);

#[inline(always)]
pub fn wrap_debug<T: Chosen<Debugging, R, N, F>, R, N, F>(
    value: &T,
    _: N,
    _: F,
) -> Debugged<'_, T, T::Way> {
    Debugged(value, PhantomData)
}

impl<T: fmt::Debug, W: Way<T>> fmt::Debug for Debugged<'_, T, W> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !W::EXISTS {
            return self.0.fmt(f);
        }
        let layout = crate::value::debug::Layout::of(f);
        crate::writer::to_formatter(f, |out| W::format_in_layout(self.0, out, layout))
    }
}

/// `{}` of a number, by a function that all crates share.
#[inline(always)]
fn write_plain(f: &mut fmt::Formatter<'_>, scalar: Scalar<'_>) -> Option<fmt::Result> {
    macro_rules! by_variant {
        ($($variant:ident($type:ty))*) => {
            Some(match scalar {
                $(Scalar::$variant(value) => {
                    #[inline(never)]
                    fn shared(f: &mut fmt::Formatter<'_>, value: $type) -> fmt::Result {
                        to_formatter(f, #[inline(always)] |out| Scalar::$variant(value).format_inline(Route::Plain, out, &PLAIN))
                    }
                    shared(f, value)
                })*
                Scalar::Str(text) => f.write_str(text),
                Scalar::Char(character) => fmt::Write::write_char(f, character),
                _ => return None,
            })
        };
    }
    by_variant!(I8(i8) I16(i16) I32(i32) U32(u32) I64(i64) U64(u64) I128(i128) U128(u128) F32(f32) F64(f64))
}

/// Kernels have no use for the styling that a formatter is lent.
#[inline(always)]
fn to_formatter(
    f: &mut fmt::Formatter<'_>,
    render: impl FnOnce(&mut Writer<'_>) -> Result,
) -> fmt::Result {
    stream(|text, _| f.write_str(text), Context::DEFAULT, render)
}
