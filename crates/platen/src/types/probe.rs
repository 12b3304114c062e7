//! How the derive learns which traits a generic type has, to choose its bounds.

use core::fmt::{self, Debug, Display};
use core::marker::PhantomData;

use crate::{Format, Result, Spec, Writer};

/// Implemented by the derive, whatever the type's parameters are.
pub trait Derived {}

/// Stands in for a type parameter that has `Format`, and perhaps `Debug` or `Display`.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct StandIn<const DEBUG: bool, const DISPLAY: bool>;

impl<const DEBUG: bool, const DISPLAY: bool> Format for StandIn<DEBUG, DISPLAY> {
    fn format(&self, _: &mut Writer<'_>, _: &Spec<'_>) -> Result {
        Ok(())
    }
}

impl<const DISPLAY: bool> Debug for StandIn<true, DISPLAY> {
    fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
        Ok(())
    }
}

impl<const DEBUG: bool> Display for StandIn<DEBUG, true> {
    fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
        Ok(())
    }
}

/// Method resolution takes the first impl of `__platen_probe` whose bounds hold, and looks no further.
///
/// [`Derived`] comes first, since asking a derived type for `Format` could lead back to the type
/// that asks.
pub struct Probe<T: ?Sized>(pub PhantomData<T>);

const FORMAT: usize = 0;
const DEBUG: usize = 1;
const DISPLAY: usize = 2;
const NOTHING: usize = 3;

macro_rules! probes {
    ($($name:ident: [$($bound:path)?] for $type:ty = $answer:ident;)*) => {
        pub mod probes {
            use super::*;

            $(
                pub trait $name {
                    /// The answer is the length.
                    fn __platen_probe(&self) -> [(); $answer] {
                        [(); $answer]
                    }
                }

                impl<T: ?Sized $(+ $bound)?> $name for $type {}
            )*
        }
    };
}

probes! {
    __PlatenDerived: [Derived] for &&&&Probe<T> = FORMAT;
    __PlatenFormat: [Format] for &&&Probe<T> = FORMAT;
    __PlatenDebug: [Debug] for &&Probe<T> = DEBUG;
    __PlatenDisplay: [Display] for &Probe<T> = DISPLAY;
    __PlatenNothing: [] for Probe<T> = NOTHING;
}

/// The first trait that a probe found.
pub struct Found(usize);

/// A constant cannot call the probe, and need not: its type has the answer.
pub const fn found<const ANSWER: usize>(_: fn() -> [(); ANSWER]) -> Found {
    Found(ANSWER)
}

/// With none of the traits, the type needs more of its parameters, and the bound will ask for that.
impl Found {
    pub const fn is_format(self) -> bool {
        self.0 == FORMAT
    }

    pub const fn needs_debug(self, takes_debug: bool) -> bool {
        takes_debug && matches!(self.0, DEBUG | NOTHING)
    }

    pub const fn needs_display(self, takes_debug: bool) -> bool {
        self.0 == DISPLAY || !takes_debug && self.0 != FORMAT
    }
}

/// `<If<C> as Select>::Then<T>` is `T` if `C` holds, and otherwise a type that meets any bound.
pub struct If<const CONDITION: bool>;

pub trait Select {
    type Then<T: ?Sized>: ?Sized;
}

impl Select for If<true> {
    type Then<T: ?Sized> = T;
}

impl Select for If<false> {
    type Then<T: ?Sized> = u8;
}
