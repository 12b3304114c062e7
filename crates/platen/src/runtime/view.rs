//! An argument whose spec is not known until run time.

use platen_syntax::{Fault, Route, Via, printf};

use crate::call::arg::Arg;
use crate::scalar::Scalar;
use crate::{Error, Format, Result, Spec, Syntax, Writer};

/// A value that can be asked for each of the ways to format it.
pub trait Dynamic {
    /// The value as a spec that asks for `via` would format it.
    fn view(&self, via: Via) -> View<'_>;

    /// The short way: writes a built-in value that takes `spec`, straight through its kernel.
    ///
    /// For anything else it writes nothing, and the error is `Fault::Misfit`.
    #[inline]
    fn write_scalar(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        match (self.view(Via::Display), self.view(Via::Debug)) {
            (View::Scalar(scalar), View::Scalar(_)) => write_checked(scalar, out, spec),
            _ => Err(Error::new(Fault::Misfit)),
        }
    }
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

/// Where the variant is known this is a jump, to a function that all values of the type share.
#[cfg_attr(not(debug_assertions), inline(always))]
fn write_checked(scalar: Scalar<'_>, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    if spec.is_empty() {
        return scalar.format(Route::Plain, out, spec);
    }
    macro_rules! by_variant {
        ($($variant:ident($type:ty))*) => {
            match scalar {
                $(Scalar::$variant(value) => {
                    #[inline(never)]
                    fn write(value: $type, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                        let scalar = Scalar::$variant(value);
                        if !scalar.class().takes(spec) || printf::fits_text(spec) {
                            return Err(Error::new(Fault::Misfit));
                        }
                        scalar.format(spec.route(), out, spec)
                    }
                    write(value, out, spec)
                })*
            }
        };
    }
    by_variant! {
        I8(i8) I16(i16) I32(i32) U32(u32) I64(i64) U64(u64) I128(i128) U128(u128) F32(f32) F64(f64)
        Str(&str) Char(char) Bool(bool) Pointer(usize)
    }
}

/// An argument of `args!`. Only the call site can tell which traits it has, so `view` comes from there.
#[allow(missing_docs)]
pub struct Held<'a, T: ?Sized, V: Fn(&T, Via) -> View<'_>> {
    pub value: &'a T,
    pub view: V,
}

impl<T: ?Sized, V: Fn(&T, Via) -> View<'_>> Dynamic for Held<'_, T, V> {
    #[inline]
    fn view(&self, via: Via) -> View<'_> {
        (self.view)(self.value, via)
    }
}

/// A value of which only `Format` is known.
impl<T: Format> Dynamic for T {
    #[inline]
    fn view(&self, _: Via) -> View<'_> {
        View::of(self)
    }
}
