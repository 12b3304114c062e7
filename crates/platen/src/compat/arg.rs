//! An argument of one of std's macros: for a kernel if it is built in, or else for its own impl.

use core::marker::PhantomData;
use core::ptr::NonNull;
use core::{fmt, hint, mem};

use platen_syntax::standard::{MAX_COUNT, PLAIN};
use platen_syntax::{Class, Dialect, Route};

use super::identity;
use crate::call::arg::Arg as Kernel;
use crate::call::{Render, sole};
use crate::destination::stream;
use crate::scalar::Scalar;
use crate::writer::Context;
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
    match kernel::<T, BITS>(value) {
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
fn kernel<T, const BITS: u64>(value: &T) -> Option<Kernel<'_>> {
    let scalar = match const { Spec::from_bits(BITS).letter() } {
        b'p' => identity::pointer(value),
        _ => identity::scalar(value),
    }?;
    Kernel::scalar(scalar, const { routes(&Spec::from_bits(BITS)) }[scalar.class() as usize]?)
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
}

macro_rules! sole {
    ($($trait:ident)*) => {$(
        impl<T: fmt::$trait, const BITS: u64, const FILL: char> fmt::$trait for Sole<T, BITS, FILL> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let scalar = identity::scalar(&self.0).filter(|_| BITS == const { PLAIN.parts().0 });
                match (kernel::<T, BITS>(&self.0), scalar.map(Scalar::class)) {
                    // std hands text on with no need of a stage.
                    (None, _) | (_, Some(Class::Text | Class::Char | Class::Bool)) => self.0.fmt(f),
                    (Some(kernel), Some(Class::Integer)) => write(f, sole::Sole::plain(kernel, scalar)),
                    (Some(kernel), _) if FILL == ' ' => write(f, sole::Sole::new(kernel, BITS)),
                    (Some(kernel), _) => write_filled(f, &kernel, const { &Spec::from_parts(BITS, FILL, "") }),
                }
            }
        }
    )*};
}

sole!(Display Debug LowerHex UpperHex Octal Binary LowerExp UpperExp Pointer);

#[cfg_attr(not(debug_assertions), inline(always))]
fn write(f: &mut fmt::Formatter<'_>, call: sole::Sole<'_>) -> fmt::Result {
    call.enter(
        f,
        #[inline(always)]
        |f, call| {
            to_formatter(
                f,
                #[inline(always)]
                |out| call.render(out),
            )
        },
    )
}

fn write_filled(f: &mut fmt::Formatter<'_>, kernel: &Kernel<'_>, spec: &Spec<'_>) -> fmt::Result {
    to_formatter(f, |out| kernel.format(out, spec))
}

/// Kernels have no use for the styling that a formatter is lent.
#[inline(always)]
pub(super) fn to_formatter(
    f: &mut fmt::Formatter<'_>,
    render: impl FnOnce(&mut Writer<'_>) -> Result,
) -> fmt::Result {
    stream::stream(|text| f.write_str(text), Context::DEFAULT, render)
}
