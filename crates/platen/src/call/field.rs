//! What an expansion does with the value of a field, once its way is chosen: erase it, or write it.

use core::fmt;
use core::marker::PhantomData;

use platen_syntax::Route;

use super::arg::{Arg, Packed};
use crate::kernel::integer;
use crate::kernel::text::{self, pad};
use crate::types::primitive::Count;
use crate::value::format::Pattern;
use crate::value::literal::Literal;
use crate::value::scalar::Scalar;
use crate::value::way::{By, StdImpl, Way};
use crate::writer::{COMPACT, Context};
use crate::{Format, Result, Spec, Syntax, Writer};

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

borrowed!(
    /// As `{:?}`.
    Debugged[][] {
        const IS_FOREIGN: bool = W::STD.is_some();

        #[inline(always)]
        fn write(value: &T, out: &mut Writer<'_>, _: &Spec<'_>) -> Result {
            W::format_debug(value, out)
        }
    }
);

borrowed!(
    /// With the time pattern of `P`.
    Patterned[P: Pattern][P], P {
        #[inline(always)]
        fn write(value: &T, out: &mut Writer<'_>, _: &Spec<'_>) -> Result {
            W::format_pattern::<P>(value, out)
        }
    }
);

borrowed!(
    /// As printf's `%.3s`, which cuts and pads the text of any value.
    AsText[][] {
        #[inline(always)]
        fn write(value: &T, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
            let value = By::<T, W>::new(value);
            match value.scalar() {
                Some(Scalar::Str(string)) => text::format_str(Route::Any, string, out, spec),
                _ => pad::fit(out, spec, &|out| out.format_by(Route::Plain, &value, &Spec::EMPTY)),
            }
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
type Wide = usize;
#[cfg(target_pointer_width = "16")]
type Wide = u32;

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

/// Declares a module for each route, since a const argument is slow to compile.
macro_rules! routes {
    ($($route:ident)*) => {
        #[allow(non_snake_case)]
        pub mod routes {$(
            pub mod $route {
                use super::super::{Arg, By, Result, Route, Spec, Way, Writer};

                /// For the default macros.
                #[inline]
                pub fn erase<T: ?Sized, W: Way<T>>(value: By<'_, T, W>) -> Arg<'_> {
                    super::super::erase::<T, W, { Route::$route as u8 }>(value.0)
                }

                /// For the `compiled` macros.
                #[cfg_attr(not(debug_assertions), inline(always))]
                pub fn write<T: ?Sized, W: Way<T>>(value: By<'_, T, W>, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                    match W::scalar(value.0) {
                        Some(scalar) => scalar.format_inline(Route::$route, out, spec),
                        None => out.format_by(Route::$route, &value, spec),
                    }
                }
            }
        )*}
    };
}

routes!(Plain Padded Hex Fixed Exponent Any);

/// For `{:?}`.
#[inline]
pub fn erase_debug<T: ?Sized, W: Way<T>>(value: By<'_, T, W>) -> Arg<'_> {
    Arg::new::<Debugged<'_, T, W>>(value.0)
}

#[inline]
pub fn write_debug<T: ?Sized, W: Way<T>>(value: By<'_, T, W>, out: &mut Writer<'_>) -> Result {
    W::format_debug(value.0, out)
}

/// For `{:02x}`, the commonest spec of all, which a loop runs for each byte of a digest.
#[inline]
pub fn erase_hex_byte<T: ?Sized, W: Way<T>>(value: By<'_, T, W>) -> Arg<'_> {
    match W::scalar(value.0) {
        Some(Scalar::U32(number)) => Arg::new::<HexByte>(number as Wide),
        _ => Arg::new::<AnyHexByte<'_, T, W>>(value.0),
    }
}

const HEX_BYTE: &Spec<'_> = &platen_syntax::program::HEX_BYTE;

struct HexByte;

impl Packed for HexByte {
    type Value = Wide;

    #[inline(always)]
    fn write(number: Wide, out: &mut Writer<'_>, _: &Spec<'_>) -> Result {
        match u8::try_from(number) {
            Ok(byte) if !COMPACT => integer::write_hex_byte(byte, false, out),
            _ => Scalar::U32(number as u32).format(Route::Hex, out, HEX_BYTE),
        }
    }
}

borrowed!(
    AnyHexByte[][] {
        #[inline(always)]
        fn write(value: &T, out: &mut Writer<'_>, _: &Spec<'_>) -> Result {
            out.format_by(Route::Hex, &By::<T, W>::new(value), HEX_BYTE)
        }
    }
);

/// For a spec with a time pattern.
#[inline]
pub fn erase_pattern<T: ?Sized, W: Way<T>, P: Pattern>(
    value: By<'_, T, W>,
    _: PhantomData<P>,
) -> Arg<'_> {
    Arg::new::<Patterned<'_, T, W, P>>(value.0)
}

#[inline(always)]
pub fn write_pattern<T: ?Sized, W: Way<T>, P: Pattern>(
    value: By<'_, T, W>,
    _: PhantomData<P>,
    out: &mut Writer<'_>,
) -> Result {
    W::format_pattern::<P>(value.0, out)
}

/// For `%.3s`.
#[inline]
pub fn erase_as_text<T: ?Sized, W: Way<T>>(value: By<'_, T, W>) -> Arg<'_> {
    Arg::new::<AsText<'_, T, W>>(value.0)
}

/// The value of a width or precision, saturating.
#[inline]
pub fn count<T: Count + ?Sized>(count: &T) -> i32 {
    count.scalar().and_then(Scalar::count).unwrap_or_default()
}

/// For a value that several fields of one string use.
#[inline(always)]
pub fn repeated<T: ?Sized, W>(value: By<'_, T, W>) -> By<'_, T, Repeated<W>> {
    By::new(value.0)
}

/// As `W`, but a value that can be read only once keeps its text.
pub struct Repeated<W>(PhantomData<W>);

impl<T: ?Sized, W: Way<T>> Way<T> for Repeated<W> {
    const SYNTAX: Syntax = W::SYNTAX;
    const STD: Option<StdImpl<T>> = W::STD;

    type Model<M: Format> = W::Model<M>;

    #[inline]
    fn format(value: &T, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        let context = Context { may_repeat: true, ..*out.context() };
        out.with_context(&context, |out| W::format(value, out, spec))
    }

    #[inline(always)]
    fn scalar(value: &T) -> Option<Scalar<'_>> {
        W::scalar(value)
    }

    #[inline]
    fn format_debug(value: &T, out: &mut Writer<'_>) -> Result {
        let context = Context { may_repeat: true, ..*out.context() };
        out.with_context(&context, |out| W::format_debug(value, out))
    }

    #[inline(always)]
    fn format_pattern<P: Pattern>(value: &T, out: &mut Writer<'_>) -> Result {
        W::format_pattern::<P>(value, out)
    }

    fn check_literal<L: Literal>() {
        W::check_literal::<L>();
    }
}
