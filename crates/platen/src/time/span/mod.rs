//! Durations that know their unit.

mod float;

use platen_syntax::time::TimeParts;
use platen_syntax::{Family, Grouping};

use super::impls::display;
use crate::kernel::time::calendar::{Clock, NANOS_PER_SECOND, SECONDS_PER_DAY};
use crate::kernel::time::{Length, Magnitude, format_length};
use crate::{Format, Result, Spec, Syntax, Writer};

const SECOND: u64 = NANOS_PER_SECOND as u64;
const DAY: u64 = SECONDS_PER_DAY as u64 * SECOND;

/// A duration that knows its unit, as [`seconds`], [`hours`] and the like make it. Its count may be
/// negative, and may be a float.
///
/// `{}` shows the count and the unit, which in a pattern are `%Q` and `%q`. `%T` starts again at
/// zero after each whole day, and `%ET` does not. With no precision, the seconds show the decimals
/// that the unit has, and at least six for a count that is not whole.
///
/// ```
/// use platen::time::{hours, millis, seconds};
///
/// assert_eq!(platen::format!("{0} is {0:%T}", millis(61_500)), "61500ms is 00:01:01.500");
/// assert_eq!(platen::format!("{:%j days, %-H hours}", hours(50)), "2 days, 2 hours");
/// assert_eq!(platen::format!("{:%ET}", hours(50)), "50:00:00");
/// assert_eq!(platen::format!("{:.2}", seconds(1.0 / 3.0)), "0.33s");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Span<C> {
    count: C,
    unit: Unit,
}

/// The types that can count a [`Span`]: the built-in integers and floats.
pub trait Count: Sealed {}

/// Declares each unit, with its function, symbol and length in nanoseconds.
macro_rules! units {
    ($($unit:ident: $function:ident, $plural:literal, $symbol:literal, $nanos:expr;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        enum Unit {
            $($unit,)*
        }

        impl Unit {
            fn symbol(self) -> &'static str {
                [$($symbol),*][self as usize]
            }

            #[inline]
            fn nanos(self) -> u64 {
                [$($nanos),*][self as usize]
            }

            #[inline]
            fn per_day(self) -> u64 {
                [$(DAY / ($nanos)),*][self as usize]
            }
        }

        $(#[doc = concat!("`count` ", $plural, ", whose unit shows as `", $symbol, "`.")]
        #[inline]
        pub const fn $function<C: Count>(count: C) -> Span<C> {
            Span { count, unit: Unit::$unit }
        })*
    };
}

units! {
    Nanos: nanos, "nanoseconds", "ns", 1;
    Micros: micros, "microseconds", "µs", 1_000;
    Millis: millis, "milliseconds", "ms", 1_000_000;
    Seconds: seconds, "seconds", "s", SECOND;
    Minutes: minutes, "minutes", "min", 60 * SECOND;
    Hours: hours, "hours", "h", 3600 * SECOND;
    Days: days, "days of 24 hours", "d", DAY;
}

impl Unit {
    /// How many decimals of a second it takes to show one.
    fn decimals(self) -> usize {
        9usize.saturating_sub(3 * self as usize)
    }
}

/// Public in name only, so that it can bound [`Count`].
pub trait Sealed: Copy {
    #[doc(hidden)]
    const PARTS: TimeParts;

    #[doc(hidden)]
    fn format_span(span: Span<Self>, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result;
}

impl<C: Count> Format for Span<C> {
    const SYNTAX: Syntax = Syntax::time(C::PARTS);

    #[inline]
    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        C::format_span(*self, out, spec)
    }
}

display! {
    [C: Count] for Span<C>;
}

/// The spec for the count of a duration that has `spec`.
pub(super) fn number_spec(spec: &Spec<'_>) -> Spec<'static> {
    if spec.localized() { Spec::EMPTY.with_grouping(Grouping::Locale) } else { Spec::EMPTY }
}

fn clock(nanos_of_day: u64) -> Clock {
    Clock::after_midnight((nanos_of_day / SECOND) as u32, (nanos_of_day % SECOND) as u32)
}

/// Formats each integer by way of a magnitude of 64 or 128 bits.
macro_rules! integers {
    ($($magnitude:ty: $($signed:ty),*; $($unsigned:ty),*;)*) => {$(
        impl Span<$magnitude> {
            fn format_signed(self, negative: bool, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                let Self { count, unit } = self;
                let clock = Ok(clock((count % unit.per_day() as $magnitude) as u64 * unit.nanos()));
                let length = Length { negative, clock, decimals: unit.decimals(), magnitude: &self };
                format_length(&length, out, spec)
            }
        }

        impl Magnitude for Span<$magnitude> {
            fn write_whole(&self, seconds: u32, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                let (unit, period) = (self.unit.nanos(), u64::from(seconds) * SECOND);
                if unit <= period {
                    let whole = self.count / (period / unit) as $magnitude;
                    return out.format_by(Family::Padded, &whole, spec);
                }
                // The product may not fit the type, so its last nine digits are kept apart.
                let (factor, billion) = ((unit / period) as $magnitude, 1_000_000_000);
                let low = self.count % billion * factor;
                let (high, low) = (self.count / billion * factor + low / billion, low % billion);
                if high == 0 {
                    return out.format_by(Family::Padded, &low, spec);
                }
                out.format_by(Family::Padded, &high, &spec.with_width(spec.width().saturating_sub(9)))?;
                out.format_by(Family::Padded, &low, &Spec::EMPTY.with_zero(true).with_width(9))
            }

            fn write_count(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                out.format(&self.count, &number_spec(spec))
            }

            fn unit(&self) -> &'static str {
                self.unit.symbol()
            }
        }

        $(integers!(@count $signed, $magnitude, |count| (count < 0, count.unsigned_abs()));)*
        $(integers!(@count $unsigned, $magnitude, |count| (false, count));)*
    )*};
    (@count $type:ty, $magnitude:ty, |$count:ident| $split:expr) => {
        impl Count for $type {}

        impl Sealed for $type {
            const PARTS: TimeParts = TimeParts::WHOLE_DURATION;

            #[inline]
            fn format_span(span: Span<Self>, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                let Span { count: $count, unit } = span;
                let (negative, count) = $split;
                Span { count: count as $magnitude, unit }.format_signed(negative, out, spec)
            }
        }
    };
}

integers! {
    u64: i8, i16, i32, i64, isize; u8, u16, u32, u64, usize;
    u128: i128; u128;
}
