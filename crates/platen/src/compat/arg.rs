//! An argument of one of std's macros: for a kernel if it is built in, or else for its own impl.

use core::marker::PhantomData;
use core::ptr::NonNull;
use core::{fmt, hint, mem};

use platen_syntax::standard::{MAX_COUNT, PLAIN};
use platen_syntax::{Class, Dialect, Route};

use super::identity;
use crate::call::arg::Arg as Kernel;
use crate::value::scalar::Scalar;
use crate::writer::{Context, stream};
use crate::{Result, Spec, Writer};

pub enum Arg<'a> {
    /// A built-in value, or a count.
    Kernel(Kernel<'a>),
    Foreign(Foreign<'a>),
}

/// Writes a `T` by one of std's traits, with a field's options, to a formatter that has none.
type Fallback<T> = fn(&T, &mut fmt::Formatter<'_>, Counts) -> fmt::Result;

type Erased = unsafe fn(NonNull<()>, &mut fmt::Formatter<'_>, Counts) -> fmt::Result;

/// The values of `width$` and `precision$`, where a field has them.
#[derive(Clone, Copy, Default)]
pub struct Counts {
    pub width: usize,
    pub precision: usize,
}

/// A `&T` and a `Fallback<T>`.
pub struct Foreign<'a> {
    value: NonNull<()>,
    fallback: Erased,
    borrow: PhantomData<&'a ()>,
}

impl Foreign<'_> {
    #[inline(always)]
    pub(super) fn fmt(&self, f: &mut fmt::Formatter<'_>, counts: Counts) -> fmt::Result {
        // SAFETY: `arg` pairs the value with a function for its type.
        unsafe { (self.fallback)(self.value, f, counts) }
    }
}

/// The value of a field whose spec is like the one with these `BITS`.
#[inline]
pub fn arg<T, const BITS: u64>(value: &T, fallback: Fallback<T>) -> Arg<'_> {
    let kernel = scalar_and_route::<T, BITS>(value);
    match kernel.and_then(|(scalar, route)| Kernel::scalar(scalar, route)) {
        Some(kernel) => Arg::Kernel(kernel),
        None => Arg::Foreign(Foreign {
            value: NonNull::from(value).cast(),
            // SAFETY: a `&T` and a `NonNull<()>` are passed alike, since `T` is sized.
            fallback: unsafe { mem::transmute::<Fallback<T>, Erased>(fallback) },
            borrow: PhantomData,
        }),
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
    Arg::Kernel(Kernel::count(if count <= MAX_COUNT {
        count as i32
    } else {
        past_the_limit(count)
    }))
}

/// The fallback of `{}`.
pub fn display<T: fmt::Display>(value: &T, f: &mut fmt::Formatter<'_>, _: Counts) -> fmt::Result {
    value.fmt(f)
}

/// The fallback of `{:?}`.
pub fn debug<T: fmt::Debug>(value: &T, f: &mut fmt::Formatter<'_>, _: Counts) -> fmt::Result {
    value.fmt(f)
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn scalar_and_route<T, const BITS: u64>(value: &T) -> Option<(Scalar<'_>, Route)> {
    let scalar = match const { Spec::from_bits(BITS).letter() } {
        b'p' => identity::pointer(value),
        _ => identity::scalar(value),
    }?;
    Some((scalar, const { routes(&Spec::from_bits(BITS)) }[scalar.class() as usize]?))
}

/// The narrowest route for `spec`, for each class that has one.
const fn routes(spec: &Spec<'_>) -> [Option<Route>; Class::ALL.len()] {
    let mut routes = [None; Class::ALL.len()];
    let mut class = 0;
    while class < routes.len() && matches!(spec.dialect(), Dialect::Std) {
        routes[class] = route(Class::ALL[class], spec);
        class += 1;
    }
    routes
}

const fn route(class: Class, spec: &Spec<'_>) -> Option<Route> {
    let has_flags = spec.with_letter(0).parts().0 != PLAIN.parts().0;
    Some(match (class, spec.letter(), spec.precision()) {
        (Class::Integer, b'e' | b'E', _) => return None,
        (Class::Pointer, ..) if has_flags => return None,
        (Class::Integer, b'x' | b'X', _) => Route::Hex,
        (Class::Integer, b'o' | b'b', _) => Route::Any,
        (Class::Float, b'e' | b'E', _) => Route::Exponent,
        (Class::Float, _, Some(_)) => Route::Fixed,
        (Class::Float, b'?', _) => Route::Padded,
        (Class::Text | Class::Char, b'?', _) | (Class::Text | Class::Char, _, Some(_)) => {
            Route::Any
        }
        _ if has_flags => Route::Padded,
        _ => Route::Plain,
    })
}

/// The value of a call that is one field and no text. std's macro has the field's own spec, so a
/// value with no kernel costs just what it did.
#[repr(transparent)]
pub struct Sole<T, const BITS: u64, const FILL: char>(T);

impl<T, const BITS: u64, const FILL: char> Sole<T, BITS, FILL> {
    #[inline(always)]
    pub fn new(value: &T) -> &Self {
        // SAFETY: `Self` is a transparent wrapper of `T`.
        unsafe { NonNull::from(value).cast().as_ref() }
    }

    /// `None` if the value's own impl is the better way. One copy serves all calls with this type
    /// and spec, so the spec can fold into the kernel.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write(&self, f: &mut fmt::Formatter<'_>) -> Option<fmt::Result> {
        let (scalar, route) = scalar_and_route::<T, BITS>(&self.0)?;
        if const { BITS == PLAIN.parts().0 } {
            // std hands text on with no need of a stage.
            let is_number = matches!(scalar.class(), Class::Integer | Class::Float);
            return is_number.then(|| write_plain(f, scalar));
        }
        let spec = const { &Spec::from_parts(BITS, FILL, "") };
        Some(to_formatter(
            f,
            #[inline(always)]
            |out| scalar.format_inline(route, out, spec),
        ))
    }
}

macro_rules! sole {
    ($($trait:ident)*) => {$(
        impl<T: fmt::$trait, const BITS: u64, const FILL: char> fmt::$trait for Sole<T, BITS, FILL> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.write(f).unwrap_or_else(|| self.0.fmt(f))
            }
        }
    )*};
}

sole!(Display Debug LowerHex UpperHex Octal Binary LowerExp UpperExp Pointer);

/// `{}` of a number, by a function that all crates share.
#[cfg_attr(not(debug_assertions), inline(always))]
fn write_plain(f: &mut fmt::Formatter<'_>, scalar: Scalar<'_>) -> fmt::Result {
    macro_rules! by_variant {
        ($($variant:ident($type:ty))*) => {
            match scalar {
                $(Scalar::$variant(value) => {
                    #[inline(never)]
                    fn shared(f: &mut fmt::Formatter<'_>, value: $type) -> fmt::Result {
                        to_formatter(f, #[inline(always)] |out| Scalar::$variant(value).format_inline(Route::Plain, out, &PLAIN))
                    }
                    shared(f, value)
                })*
                _ => to_formatter(f, |out| scalar.format(Route::Plain, out, &PLAIN)),
            }
        };
    }
    by_variant!(I32(i32) U32(u32) I64(i64) U64(u64) F64(f64))
}

/// Kernels have no use for the styling that a formatter is lent.
#[inline(always)]
pub(super) fn to_formatter(
    f: &mut fmt::Formatter<'_>,
    render: impl FnOnce(&mut Writer<'_>) -> Result,
) -> fmt::Result {
    stream(|text| f.write_str(text), Context::DEFAULT, render)
}
