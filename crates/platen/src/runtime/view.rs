//! An argument whose spec is not known until run time.

use platen_syntax::{Route, Via};

use super::field;
use crate::call::arg::Arg;
use crate::value::scalar::Scalar;
use crate::writer::COMPACT;
use crate::{Format, Result, Spec, Syntax, Writer};

/// A value that can be asked for each of the ways to format it.
pub trait Dynamic {
    /// The value as `spec`, which asks for `via`, would format it. Only a
    /// [`Variant`](crate::dynamic::Variant) reads the spec, whose counts must be resolved.
    fn view(&self, via: Via, spec: &Spec<'_>) -> View<'_>;

    /// Checks a spec that has no counts, and writes the value. A mismatch's error has no words yet.
    fn write(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result;
}

/// A value, as one trait formats it.
pub enum View<'a> {
    Scalar(Scalar<'a>),
    Other(Arg<'a>, &'static Syntax),
    /// It does not have that trait.
    None,
}

impl<'a> View<'a> {
    #[inline]
    pub(crate) fn of<T: Format + ?Sized>(value: &'a T) -> Self {
        match value.scalar() {
            Some(scalar) => Self::Scalar(scalar),
            None => Self::Other(Arg::borrowed::<T, { Route::Any as u8 }>(value), &T::SYNTAX),
        }
    }
}

/// [`Dynamic::write`]. Where the type is known this is a jump.
#[cfg_attr(not(debug_assertions), inline(always))]
fn write(value: &impl Dynamic, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    match (value.view(Via::Display, spec), value.view(Via::Debug, spec)) {
        (View::Scalar(scalar), View::Scalar(_)) if spec.is_empty() => {
            scalar.format(Route::Plain, out, spec)
        }
        (View::Scalar(scalar), View::Scalar(_)) => write_scalar(scalar, value, out, spec),
        _ => field::write_checked(value, out, spec),
    }
}

/// Takes an everyday spec straight to its kernel, in a function that all values of a type share.
#[cfg_attr(not(debug_assertions), inline(always))]
fn write_scalar(
    scalar: Scalar<'_>,
    value: &dyn Dynamic,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    macro_rules! by_variant {
        ($($variant:ident($type:ty))*) => {
            match scalar {
                $(Scalar::$variant(inner) if !COMPACT => {
                    #[inline(never)]
                    fn write(inner: $type, out: &mut Writer<'_>, spec: &Spec<'_>, value: &dyn Dynamic) -> Result {
                        let scalar = Scalar::$variant(inner);
                        match scalar.class().everyday_route(spec) {
                            Some(route) => scalar.format(route, out, spec),
                            None => field::write_checked(value, out, spec),
                        }
                    }
                    write(inner, out, spec, value)
                })*
                _ => field::write_checked(value, out, spec),
            }
        };
    }
    by_variant!(I32(i32) U32(u32) I64(i64) U64(u64) F32(f32) F64(f64) Str(&str))
}

/// An argument of `args!`. Only the call site can tell which traits it has, so `view` comes from there.
#[allow(missing_docs)]
pub struct Held<'a, T: ?Sized, V: Fn(&T, Via) -> View<'_>> {
    pub value: &'a T,
    pub view: V,
}

impl<T: ?Sized, V: Fn(&T, Via) -> View<'_>> Dynamic for Held<'_, T, V> {
    #[inline]
    fn view(&self, via: Via, _: &Spec<'_>) -> View<'_> {
        (self.view)(self.value, via)
    }

    fn write(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        write(self, out, spec)
    }
}

/// A value of which only `Format` is known.
impl<T: Format> Dynamic for T {
    #[inline]
    fn view(&self, _: Via, _: &Spec<'_>) -> View<'_> {
        View::of(self)
    }

    fn write(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        write(self, out, spec)
    }
}
