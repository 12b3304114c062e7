//! Picking the trait that formats an argument.
//!
//! A macro calls a method on a [`Probe`]. If the bounds of that impl do not hold, the compiler
//! tries the type that the probe dereferences to, and so on. So the first trait that a type has
//! wins, in this order: ours, std's, ours again for a `{:?}` with no `Debug`, and none.
//!
//! `VIA` is a [`Via`] and `ROUTE` a [`Route`].

use core::ops::Deref;

use platen_syntax::{Route, Via};

use super::arg::Arg;
use super::sole::Sole;
use crate::printf::text::AsText;
use crate::runtime::view::View;
use crate::types::Builtin;
use crate::value::foreign::{Bridged, Foreign};
use crate::value::format::Pattern;
use crate::{Format, Result, Spec, Writer};

/// The types whose `Format` comes before the std trait `VIA`.
pub trait Native<const VIA: u8>: Format {}

macro_rules! native {
    ($($via:ident)*) => { $(impl<T: Format + ?Sized> Native<{ Via::$via as u8 }> for T {})* };
}
native!(Display LowerHex UpperHex Octal Binary LowerExp UpperExp Pointer);
impl<T: Builtin + ?Sized> Native<{ Via::Debug as u8 }> for T {}

/// Declares types that each wrap a `&T`, and perhaps a marker, and dereference to the next.
macro_rules! ladder {
    ([$($params:tt)*] [$($args:tt)*] ($($marker:ty)?) $rung:ident $($next:ident $($lower:ident)*)?) => {
        #[repr(transparent)]
        pub struct $rung<'a, T: ?Sized, $($params)*>(pub &'a T $(, pub $marker)?);
        ladder!(@deref [$($params)*] [$($args)*] ($($marker)?) $rung $($next $($lower)*)?);
    };
    (@deref $params:tt $args:tt $marker:tt $last:ident) => {};
    (@deref [$($params:tt)*] [$($args:tt)*] $marker:tt $rung:ident $next:ident $($lower:ident)*) => {
        impl<'a, T: ?Sized, $($params)*> Deref for $rung<'a, T, $($args)*> {
            type Target = $next<'a, T, $($args)*>;

            #[inline]
            fn deref(&self) -> &Self::Target {
                // SAFETY: both are transparent wrappers of `&'a T`.
                unsafe { &*core::ptr::from_ref(self).cast() }
            }
        }
        ladder!([$($params)*] [$($args)*] $marker $next $($lower)*);
    };
}
pub(crate) use ladder;

ladder!([const VIA: u8, const ROUTE: u8] [VIA, ROUTE] () Probe Std Fallback Neither);

/// `Display::Plain` and so on name each `Probe`, since a const argument is slow to compile.
#[allow(non_snake_case)]
pub mod aliases {
    macro_rules! aliases {
        ($($via:ident: $($route:ident)*,)*) => {$(
            pub mod $via {
                use core::marker::PhantomData;

                use platen_syntax::{Route, Via};

                use crate::call::check::Check;

                const VIA: u8 = Via::$via as u8;

                $(pub type $route<'a, T> = crate::call::probe::Probe<'a, T, VIA, { Route::$route as u8 }>;)*

                pub fn check<T: ?Sized, C>(value: &T) -> Check<'_, T, C, VIA> {
                    Check(value, PhantomData)
                }
            }
        )*};
    }

    aliases! {
        Display: Plain Padded Fixed Any,
        LowerHex: Hex Any,
        UpperHex: Hex Any,
        LowerExp: Exponent Any,
        UpperExp: Exponent Any,
        Octal: Any,
        Binary: Any,
        Pointer: Any,
        Debug: Any,
        StdDebug: Any,
    }
}

/// Gives a rung its methods, which format `$formatted`.
macro_rules! rung {
    ($rung:ident where T: $bound:path, $this:ty, |$value:ident| $formatted:expr) => {
        impl<'a, T: ?Sized + $bound, const VIA: u8, const ROUTE: u8> $rung<'a, T, VIA, ROUTE> {
            /// For the default macros.
            #[inline]
            pub fn erase(self: $this) -> Arg<'a> {
                let $value = self.0;
                Arg::new::<_, ROUTE>($formatted)
            }

            /// For a call that is just `{}`.
            #[inline]
            pub fn alone(self: $this) -> Sole<'a> {
                let $value = self.0;
                Sole::plain(Arg::new::<_, ROUTE>($formatted), Format::scalar($formatted))
            }

            /// For `%.3s`.
            #[inline]
            pub fn erase_as_text(self: $this) -> Arg<'a> {
                let $value = self.0;
                Arg::borrowed::<_, { Route::Plain as u8 }>(AsText::new($formatted))
            }

            /// For the `compiled` macros.
            #[cfg_attr(not(debug_assertions), inline(always))]
            pub fn write(self: $this, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                let $value = self.0;
                let (value, route) = ($formatted, const { Route::from_index(ROUTE) });
                match value.scalar() {
                    Some(scalar) => scalar.format_inline(route, out, spec),
                    None => out.format_by(route, value, spec),
                }
            }

            /// `erase`, for a spec with a time pattern.
            #[inline]
            pub fn erase_pattern<P: Pattern>(self: $this) -> Arg<'a> {
                let $value = self.0;
                Arg::with_pattern::<_, P>($formatted)
            }

            /// `write`, for a spec with a time pattern.
            #[inline(always)]
            pub fn write_pattern<P: Pattern>(self: $this, out: &mut Writer<'_>) -> Result {
                let $value = self.0;
                Format::format_pattern::<P>($formatted, out)
            }

            /// For `args!`.
            #[inline]
            pub fn view(self: $this) -> View<'a> {
                let $value = self.0;
                View::of($formatted)
            }
        }
    };
}

rung!(Probe where T: Native<VIA>, Self, |value| value);
rung!(Std where T: Foreign<VIA>, &Self, |value| Bridged::<T, VIA>::new(value));
rung!(Fallback where T: Format, &Self, |value| value);

/// With the bound on the method, the compiler names the missing trait and not a missing method.
impl<'a, T: ?Sized, const VIA: u8, const ROUTE: u8> Neither<'a, T, VIA, ROUTE> {
    pub fn erase(&self) -> Arg<'a>
    where
        T: Format,
    {
        Fallback::<T, VIA, ROUTE>(self.0).erase()
    }

    pub fn alone(&self) -> Sole<'a>
    where
        T: Format,
    {
        Sole::new(self.erase(), 0)
    }

    pub fn erase_as_text(&self) -> Arg<'a>
    where
        T: Format,
    {
        self.erase()
    }

    pub fn write(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result
    where
        T: Format,
    {
        Fallback::<T, VIA, ROUTE>(self.0).write(out, spec)
    }

    pub fn erase_pattern<P: Pattern>(&self) -> Arg<'a>
    where
        T: Format,
    {
        Arg::with_pattern::<T, P>(self.0)
    }

    pub fn write_pattern<P: Pattern>(&self, out: &mut Writer<'_>) -> Result
    where
        T: Format,
    {
        self.0.format_pattern::<P>(out)
    }

    pub fn view(&self) -> View<'a> {
        View::None
    }
}

ladder!([] [] () Printable ByDisplay ByDebug ByNothing);

/// Makes it a compile error to put a value in `args!` that no spec could format.
macro_rules! printable {
    ($($rung:ident: $bound:path,)*) => {
        $(impl<T: ?Sized + $bound> $rung<'_, T> {
            #[inline]
            pub fn require(&self) {}
        })*
    };
}
printable!(Printable: Format, ByDisplay: core::fmt::Display, ByDebug: core::fmt::Debug,);

impl<T: ?Sized> ByNothing<'_, T> {
    pub fn require(&self)
    where
        T: Format,
    {
    }
}
