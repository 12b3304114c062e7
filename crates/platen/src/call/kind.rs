//! The kinds of field. A macro names one for each: the spec's route, or a spec with code of its own.

use core::fmt;
use core::marker::PhantomData;

use platen_syntax::Route;

use super::arg::{Arg, Packed};
use super::field::{self, Wide, borrowed};
use crate::kernel::integer;
use crate::kernel::text::{self, pad};
use crate::value::format::Pattern;
use crate::value::literal::Literal;
use crate::value::scalar::Scalar;
use crate::value::way::{By, StdImpl, Way};
use crate::writer::{COMPACT, Context};
use crate::{Format, Result, Spec, Syntax, Writer};

/// What the default macros do with a field.
pub trait Erase {
    fn erase<T: ?Sized, W: Way<T>>(value: &T) -> Arg<'_>;
}

/// What the `compiled` macros do with a field.
pub trait Write {
    fn write<T: ?Sized, W: Way<T>>(value: &T, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result;
}

macro_rules! routes {
    ($($route:ident)*) => {$(
        pub struct $route;

        impl Erase for $route {
            #[inline(always)]
            fn erase<T: ?Sized, W: Way<T>>(value: &T) -> Arg<'_> {
                field::erase::<T, W, { Route::$route as u8 }>(value)
            }
        }

        impl Write for $route {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn write<T: ?Sized, W: Way<T>>(value: &T, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                match W::scalar(value) {
                    Some(scalar) => scalar.format_inline(Route::$route, out, spec),
                    None => out.format_by(Route::$route, &By::<T, W>::new(value), spec),
                }
            }
        }
    )*};
}

routes!(Plain Padded Hex Fixed Exponent Any);

/// `{:?}`.
pub struct BareDebug;

impl Erase for BareDebug {
    #[inline]
    fn erase<T: ?Sized, W: Way<T>>(value: &T) -> Arg<'_> {
        Arg::new::<Debugged<'_, T, W>>(value)
    }
}

impl Write for BareDebug {
    #[inline]
    fn write<T: ?Sized, W: Way<T>>(value: &T, out: &mut Writer<'_>, _: &Spec<'_>) -> Result {
        W::format_debug(value, out)
    }
}

borrowed!(
    Debugged[][] {
        const IS_FOREIGN: bool = W::STD.is_some();

        #[inline(always)]
        fn write(value: &T, out: &mut Writer<'_>, _: &Spec<'_>) -> Result {
            W::format_debug(value, out)
        }
    }
);

/// A spec with the time pattern of `P`.
impl<P: Pattern> Erase for PhantomData<P> {
    #[inline]
    fn erase<T: ?Sized, W: Way<T>>(value: &T) -> Arg<'_> {
        Arg::new::<Patterned<'_, T, W, P>>(value)
    }
}

impl<P: Pattern> Write for PhantomData<P> {
    #[inline(always)]
    fn write<T: ?Sized, W: Way<T>>(value: &T, out: &mut Writer<'_>, _: &Spec<'_>) -> Result {
        W::format_pattern::<P>(value, out)
    }
}

borrowed!(
    Patterned[P: Pattern][P], P {
        #[inline(always)]
        fn write(value: &T, out: &mut Writer<'_>, _: &Spec<'_>) -> Result {
            W::format_pattern::<P>(value, out)
        }
    }
);

/// printf's `%.3s`, which cuts and pads the text of any value.
pub struct Fitted;

impl Erase for Fitted {
    #[inline]
    fn erase<T: ?Sized, W: Way<T>>(value: &T) -> Arg<'_> {
        Arg::new::<AsText<'_, T, W>>(value)
    }
}

borrowed!(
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

/// `{:02x}`, the commonest spec of all, which a loop runs for each byte of a digest.
pub struct HexPair;

impl Erase for HexPair {
    #[inline]
    fn erase<T: ?Sized, W: Way<T>>(value: &T) -> Arg<'_> {
        match W::scalar(value) {
            Some(Scalar::U32(number)) => Arg::new::<HexByte>(number as Wide),
            _ => Arg::new::<AnyHexByte<'_, T, W>>(value),
        }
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

/// A field of the kind `K`, whose value other fields use too. As a way it is `K`, but a value that
/// can be read only once keeps its text.
pub struct Repeated<K>(pub K);

impl<K: Erase> Erase for Repeated<K> {
    #[inline(always)]
    fn erase<T: ?Sized, W: Way<T>>(value: &T) -> Arg<'_> {
        K::erase::<T, Repeated<W>>(value)
    }
}

impl<K: Write> Write for Repeated<K> {
    #[inline(always)]
    fn write<T: ?Sized, W: Way<T>>(value: &T, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        K::write::<T, Repeated<W>>(value, out, spec)
    }
}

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
