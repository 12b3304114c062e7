//! The impls of [`Format`](crate::Format) that time types have in common.

/// Implements `Format` for types that make a `Moment`.
///
/// After `else` stands the pattern for a spec that has none, or `Display` for another crate's type.
macro_rules! moments {
    ($(
        $([$($generics:tt)*])? for $type:ty: $parts:ident else $usual:tt, |$value:ident| $moment:expr;
    )*) => {$(
        impl<$($($generics)*)?> $crate::Format for $type {
            const SYNTAX: $crate::Syntax = $crate::time::impls::syntax!($parts, $usual);

            fn format(&self, out: &mut $crate::Writer<'_>, spec: &$crate::Spec<'_>) -> $crate::Result {
                let $value = self;
                if spec.words().is_empty() {
                    return $crate::time::impls::usual!($usual, self, $moment, out, spec);
                }
                $crate::kernel::time::format(&$moment, out, spec)
            }

            #[inline(always)]
            fn __cell(&self) -> $crate::value::cell::Cell<'_> {
                use $crate::value::cell::{Cell, Content};

                let $value = self;
                Cell::new(Content::Time($moment, $crate::time::impls::usual!($usual)))
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn format_pattern<P: $crate::value::literal::LiteralSpec>(&self, out: &mut $crate::Writer<'_>) -> $crate::Result {
                let $value = self;
                $crate::time::literal::format::<P>(&$moment, out)
            }
        }

        $crate::value::inference::known!([$($($generics)*,)?] $type: Other);
    )*};
}

/// Implements `Format` for other crates' durations, from their `Exact` length.
#[cfg(any(feature = "chrono", feature = "jiff", feature = "time"))]
macro_rules! lengths {
    ($(for $type:ty, |$value:ident| $exact:expr;)*) => {$(
        impl $crate::Format for $type {
            const SYNTAX: $crate::Syntax = $crate::time::impls::syntax!(DURATION, Display);

            fn format(&self, out: &mut $crate::Writer<'_>, spec: &$crate::Spec<'_>) -> $crate::Result {
                let $value = self;
                if spec.words().is_empty() {
                    return $crate::time::impls::usual!(Display, self, (), out, spec);
                }
                $crate::time::duration::Exact::format($exact, out, spec)
            }
        }

        $crate::value::inference::known!([] $type: Other);
    )*};
}

macro_rules! syntax {
    ($parts:ident, Display) => {
        $crate::Syntax::foreign_time(platen_syntax::time::TimeParts::$parts)
    };
    ($parts:ident, $pattern:literal) => {
        $crate::Syntax::time(platen_syntax::time::TimeParts::$parts)
    };
}

macro_rules! usual {
    (Display) => {
        None
    };
    ($pattern:literal) => {
        Some($pattern)
    };
    (Display, $value:expr, $moment:expr, $out:ident, $spec:ident) => {{ $crate::value::foreign::write_display($value, $out, $spec) }};
    ($pattern:literal, $value:expr, $moment:expr, $out:ident, $spec:ident) => {
        $crate::kernel::time::format_usual(&$moment, $out, $spec, $pattern)
    };
}

/// Implements `Display` for our own types, as their `{}`.
macro_rules! display {
    ($($([$($generics:tt)*])? for $type:ty;)*) => {$(
        impl<$($($generics)*)?> core::fmt::Display for $type {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                $crate::value::foreign::fmt(self, f)
            }
        }
    )*};
}

#[cfg(any(feature = "chrono", feature = "jiff", feature = "time"))]
pub(super) use lengths;
pub(super) use {display, moments, syntax, usual};
