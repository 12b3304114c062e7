//! Durations that know their unit.

use platen_syntax::time::TimeParts;
use platen_syntax::{Grouping, Route};

use super::impls::display;
use crate::kernel::float;
use crate::kernel::time::calendar::{Clock, NANOS_PER_SECOND, SECONDS_PER_DAY};
use crate::kernel::time::{Length, Magnitude, format_length};
use crate::{Format, Result, Spec, Syntax, Writer};

const SECOND: u64 = NANOS_PER_SECOND as u64;
const DAY: u64 = SECONDS_PER_DAY as u64 * SECOND;

/// A signed or fractional number of some unit of time, from [`seconds`] or one of its kin.
///
/// `{}` is the count and the unit, which a pattern has as `%Q` and `%q`. With no precision, `%S`
/// and `%T` show the decimals that the unit has, and at least six for a count that is not whole.
///
/// ```
/// use platen::time::{hours, millis, seconds};
///
/// assert_eq!(platen::format!("{0} is {0:%T}", millis(61_500)), "61500ms is 00:01:01.500");
/// assert_eq!(platen::format!("{:%j days, %-H hours}", hours(50)), "2 days, 2 hours");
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
            fn write_days(&self, out: &mut Writer<'_>) -> Result {
                let days = self.count / self.unit.per_day() as $magnitude;
                out.format_by(Route::Plain, &days, &Spec::EMPTY)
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

/// A count of `digits × 10^exponent`.
///
/// A float is split into hours, minutes and seconds as the decimal that `{}` shows for it. Cutting
/// its binary value would make `01.2` of 1.3 seconds.
#[derive(Clone, Copy)]
struct Decimal {
    digits: u64,
    exponent: i32,
}

impl Decimal {
    /// In nanoseconds, if a `u128` holds them.
    fn nanos(self, unit: Unit) -> Option<u128> {
        let scaled = u128::from(self.digits) * u128::from(unit.nanos());
        match (self.exponent, 10u128.checked_pow(self.exponent.unsigned_abs())) {
            (0.., power) => scaled.checked_mul(power?),
            (_, None) => Some(0),
            // A third of a minute has no exact decimal, but is to be 20 seconds.
            (_, Some(power)) if unit.nanos() > SECOND => Some((scaled + power / 2) / power),
            (_, Some(power)) => Some(scaled / power),
        }
    }

    fn nanos_of_day(self, unit: Unit) -> u64 {
        let of_day = |nanos: u128| (nanos % u128::from(DAY)) as u64;
        match self.nanos(unit) {
            Some(nanos) => of_day(nanos),
            None => {
                let start = of_day(u128::from(self.digits) * u128::from(unit.nanos()));
                (0..self.exponent).fold(start, |nanos, _| nanos * 10 % DAY)
            }
        }
    }

    fn is_whole(self) -> bool {
        let divides = |power| self.digits % power == 0;
        self.exponent >= 0
            || self.digits == 0
            || 10u64.checked_pow(self.exponent.unsigned_abs()).is_some_and(divides)
    }
}

macro_rules! floats {
    ($($type:ty),*) => {$(
        impl Count for $type {}

        impl Sealed for $type {
            const PARTS: TimeParts = TimeParts::DURATION;

            fn format_span(span: Span<Self>, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                let Span { count, unit } = span;
                let magnitude = &Span { count: count.abs(), unit };
                let (clock, decimals) = match magnitude.decimal() {
                    Some(decimal) => {
                        let least = if decimal.is_whole() { 0 } else { 6 };
                        (Ok(clock(decimal.nanos_of_day(unit))), unit.decimals().max(least))
                    }
                    None => (Err(if count.is_nan() { "nan" } else { "inf" }), 0),
                };
                format_length(&Length { negative: count < 0.0, clock, decimals, magnitude }, out, spec)
            }
        }

        impl Span<$type> {
            fn decimal(&self) -> Option<Decimal> {
                let (digits, exponent) = match self.count {
                    0.0 => (0, 0),
                    count if count.is_finite() => float::shortest_decimal(count),
                    _ => return None,
                };
                Some(Decimal { digits, exponent })
            }
        }

        impl Magnitude for Span<$type> {
            fn write_days(&self, out: &mut Writer<'_>) -> Result {
                match self.decimal().and_then(|decimal| decimal.nanos(self.unit)) {
                    Some(nanos) => out.format(&(nanos / u128::from(DAY)), &Spec::EMPTY),
                    // So many that a float has no fraction.
                    None => {
                        let days = f64::from(self.count) / self.unit.per_day() as f64;
                        out.format(&days, &Spec::EMPTY.with_precision(Some(0)).with_letter(b'f'))
                    }
                }
            }

            fn write_count(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                let letter = if spec.precision().is_some() { b'f' } else { b'g' };
                let spec = number_spec(spec).with_precision(spec.precision()).with_letter(letter);
                out.format(&self.count, &spec)
            }

            fn unit(&self) -> &'static str {
                self.unit.symbol()
            }
        }
    )*};
}

floats!(f32, f64);
