//! Numbers, text, `bool` and raw pointers: the types that have a kernel.

use core::num::{NonZeroI8, NonZeroI16, NonZeroI32, NonZeroI64, NonZeroI128, NonZeroIsize};
use core::num::{NonZeroU8, NonZeroU16, NonZeroU32, NonZeroU64, NonZeroU128, NonZeroUsize};
use core::ptr::NonNull;

use platen_syntax::Class;

use crate::value::choice::{Builtin, SameAsStd};
use crate::value::inference::known;
use crate::value::scalar::Scalar;
use crate::{Format, Result, Spec, Syntax, Writer};

/// A type that can be a width or precision.
#[diagnostic::on_unimplemented(
    message = "a width or precision must be an integer, and this is `{Self}`",
    label = "a field uses this as its width or precision"
)]
pub trait Count: Format {}

/// The traits that differ by class. Inference knows the floats already.
macro_rules! by_class {
    (Float [] $type:ty) => {
        impl Builtin for $type {}
        impl SameAsStd for $type {}
    };
    (Pointer [$param:ident] $type:ty) => {
        // `Debug` shows the metadata of a wide pointer, so only a thin one is ours.
        impl<$param> Builtin for $type {}
    };
    (Integer [] $type:ty) => {
        #[diagnostic::do_not_recommend]
        impl Count for $type {}
        by_class!(@primitive Integer $type);
    };
    ($class:ident [] $type:ty) => { by_class!(@primitive $class $type); };
    (@primitive $class:ident $type:ty) => {
        by_class!(Float [] $type);
        known!([] $type: Primitive<class::$class>);
    };
}

macro_rules! scalars {
    ($($(<$param:ident>)? for $($type:ty),+: $class:ident, |$value:ident| $scalar:expr;)*) => {
        $(scalars!(@each [$($param)?] $class, $value, $scalar, $($type),+);)*
    };
    (@each $params:tt $class:ident, $value:ident, $scalar:expr, $($type:ty),+) => {
        $(scalars!(@one $params $class, $value, $scalar, $type);)+
    };
    (@one [$($param:ident)?] $class:ident, $value:ident, $scalar:expr, $type:ty) => {
        impl<$($param: ?Sized)?> Format for $type {
            const SYNTAX: Syntax = Class::$class.syntax();
            // `Debug` shows the metadata of a wide pointer.
            const STANDS_FOR_DEBUG: bool = !matches!(Class::$class, Class::Pointer);

            #[inline]
            fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                out.format(self, spec)
            }

            #[inline]
            fn scalar(&self) -> Option<Scalar<'_>> {
                let $value = self;
                Some($scalar)
            }
        }

        by_class!($class [$($param)?] $type);
    };
}

scalars! {
    for i8: Integer, |value| Scalar::I8(*value);
    for i16: Integer, |value| Scalar::I16(*value);
    for i32: Integer, |value| Scalar::I32(*value);
    for u8, u16: Integer, |value| Scalar::U32(u32::from(*value));
    for u32: Integer, |value| Scalar::U32(*value);
    for i64: Integer, |value| Scalar::I64(*value);
    for u64: Integer, |value| Scalar::U64(*value);
    for i128: Integer, |value| Scalar::I128(*value);
    for u128: Integer, |value| Scalar::U128(*value);
    for isize: Integer, |value| signed_size(*value);
    for usize: Integer, |value| size(*value);
    for NonZeroI8: Integer, |value| Scalar::I8(value.get());
    for NonZeroI16: Integer, |value| Scalar::I16(value.get());
    for NonZeroI32: Integer, |value| Scalar::I32(value.get());
    for NonZeroU8, NonZeroU16, NonZeroU32: Integer, |value| Scalar::U32(NonZeroU32::from(*value).get());
    for NonZeroI64: Integer, |value| Scalar::I64(value.get());
    for NonZeroU64: Integer, |value| Scalar::U64(value.get());
    for NonZeroI128: Integer, |value| Scalar::I128(value.get());
    for NonZeroU128: Integer, |value| Scalar::U128(value.get());
    for NonZeroIsize: Integer, |value| signed_size(value.get());
    for NonZeroUsize: Integer, |value| size(value.get());
    for f32: Float, |value| Scalar::F32(*value);
    for f64: Float, |value| Scalar::F64(*value);
    for str: Text, |value| Scalar::Str(value);
    for char: Char, |value| Scalar::Char(*value);
    for bool: Bool, |value| Scalar::Bool(*value);
    <T> for *const T, *mut T: Pointer, |value| Scalar::Pointer(value.addr());
    <T> for NonNull<T>: Pointer, |value| Scalar::Pointer(value.addr().get());
}

#[cfg(feature = "alloc")]
scalars! {
    for alloc::string::String: Text, |value| Scalar::Str(value);
}

#[inline]
fn signed_size(value: isize) -> Scalar<'static> {
    if isize::BITS > 32 { Scalar::I64(value as i64) } else { Scalar::I32(value as i32) }
}

#[inline]
fn size(value: usize) -> Scalar<'static> {
    if usize::BITS > 32 { Scalar::U64(value as u64) } else { Scalar::U32(value as u32) }
}
