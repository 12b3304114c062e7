//! Erasing the value of a field, once its way is chosen.

use core::fmt;
use core::marker::PhantomData;

use platen_syntax::Route;

use super::arg::{Arg, Packed};
use crate::types::primitive::Count;
use crate::value::scalar::Scalar;
use crate::value::way::{By, Way};
use crate::writer::COMPACT;
use crate::{Result, Spec, Writer};

const PLAIN: u8 = Route::Plain as u8;

/// Erases `value` for specs of one [`Route`].
#[inline]
pub(crate) fn erase<T: ?Sized, W: Way<T>, const ROUTE: u8>(value: &T) -> Arg<'_> {
    if let Some(scalar) = W::scalar(value) {
        if let Some(arg) = erase_scalar(scalar, const { Route::from_index(ROUTE) }) {
            return arg;
        }
    }
    Arg::new::<Routed<'_, T, W, ROUTE>>(value)
}

/// Declares a name for [`Packed`], whose value is a `&T`.
macro_rules! borrowed {
    ($(#[$doc:meta])* $name:ident[$($generics:tt)*][$($args:tt)*] $(, $phantom:ident)? { $($items:tt)* }) => {
        $(#[$doc])*
        pub(crate) struct $name<'a, T: ?Sized, W, $($generics)*>(PhantomData<(&'a T, W, $($phantom)?)>);

        impl<'a, T: ?Sized, W: Way<T>, $($generics)*> Packed for $name<'a, T, W, $($args)*> {
            type Value = &'a T;

            $($items)*

            #[inline(always)]
            fn show(value: &T, f: &mut fmt::Formatter<'_>, _: &Spec<'_>) -> fmt::Result {
                match W::STD {
                    Some(show) => show(value, f),
                    None => Err(fmt::Error),
                }
            }
        }
    };
}
pub(super) use borrowed;

borrowed!(
    /// With the spec that it is given, which is of this route.
    Routed[const ROUTE: u8][ROUTE] {
        const IS_FOREIGN: bool = ROUTE == PLAIN && W::STD.is_some();

        #[inline(always)]
        fn write(value: &T, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
            if Self::IS_FOREIGN {
                return W::format_debug(value, out);
            }
            out.format_by(const { Route::from_index(ROUTE) }, &By::<T, W>::new(value), spec)
        }
    }
);

/// Gives each scalar a function for each route. They are not generic over the value, so all types
/// that format as one scalar share them.
macro_rules! scalars {
    ($($(#[$only:meta])* $variant:ident($value:ident) as $packed:ty = $pack:expr, $unpack:expr;)*) => {
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub(crate) fn erase_scalar<'a>(scalar: Scalar<'a>, route: Route) -> Option<Arg<'a>> {
            Some(match (scalar, route) {
                (Scalar::Str(text), Route::Plain) => Arg::text(text),
                (Scalar::Char(character), Route::Plain) => Arg::new::<PlainChar>(character as Wide),
                $($(#[$only])* (Scalar::$variant($value), _) => {
                    struct Kernel<'a, const ROUTE: u8>(PhantomData<&'a ()>);

                    impl<'a, const ROUTE: u8> Packed for Kernel<'a, ROUTE> {
                        type Value = $packed;

                        #[inline(always)]
                        fn write($value: $packed, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                            Scalar::$variant($unpack).format(const { Route::from_index(ROUTE) }, out, spec)
                        }
                    }

                    scalars!(@pick route, $pack; Plain Padded Hex Fixed Exponent Any)
                })*
                #[allow(unreachable_patterns, reason = "on a wide target every scalar fits")]
                _ => return None,
            })
        }
    };
    (@pick $route:ident, $pack:expr; $($each:ident)*) => {
        match $route {
            $(Route::$each => Arg::new::<Kernel<'a, { Route::$each as u8 }>>($pack),)*
        }
    };
}

/// At least 32 bits, and a whole word.
#[cfg(not(target_pointer_width = "16"))]
pub(super) type Wide = usize;
#[cfg(target_pointer_width = "16")]
pub(super) type Wide = u32;

scalars! {
    I8(value) as Wide = value as Wide, value as i8;
    I16(value) as Wide = value as Wide, value as i16;
    I32(value) as Wide = value as u32 as Wide, value as i32;
    U32(value) as Wide = value as Wide, value as u32;
    #[cfg(not(target_pointer_width = "16"))]
    I64(value) as i64 = value, value;
    #[cfg(not(target_pointer_width = "16"))]
    U64(value) as u64 = value, value;
    #[cfg(target_pointer_width = "64")]
    I128(value) as i128 = value, value;
    #[cfg(target_pointer_width = "64")]
    U128(value) as u128 = value, value;
    F32(value) as Wide = value.to_bits() as Wide, f32::from_bits(value as u32);
    #[cfg(not(target_pointer_width = "16"))]
    F64(value) as u64 = value.to_bits(), f64::from_bits(value);
    Str(value) as &'a str = value, value;
    Char(value) as Wide = value as Wide, char::from_u32(value as u32).unwrap_or_default();
    Bool(value) as Wide = value as Wide, value != 0;
    Pointer(value) as usize = value, value;
}

/// A character with no spec. As in std it is a piece of its own, since it may be a newline.
struct PlainChar;

impl Packed for PlainChar {
    type Value = Wide;

    const IS_FOREIGN: bool = !COMPACT;

    #[inline(always)]
    fn write(code: Wide, out: &mut Writer<'_>, _: &Spec<'_>) -> Result {
        out.write_char(char::from_u32(code as u32).unwrap_or_default())
    }

    #[inline(always)]
    fn show(code: Wide, f: &mut fmt::Formatter<'_>, _: &Spec<'_>) -> fmt::Result {
        fmt::Write::write_char(f, char::from_u32(code as u32).unwrap_or_default())
    }
}

/// The value of a width or precision, saturating.
#[inline]
pub fn count<T: Count + ?Sized>(count: &T) -> i32 {
    count.scalar().and_then(Scalar::count).unwrap_or_default()
}
