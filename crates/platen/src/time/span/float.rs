//! Durations whose count is a float.

use platen_syntax::time::TimeParts;

use super::{Count, DAY, SECOND, Sealed, Span, Unit, clock, number_spec};
use crate::kernel::float;
use crate::kernel::time::calendar::SECONDS_PER_DAY;
use crate::kernel::time::{Length, Magnitude, format_length};
use crate::{Result, Spec, Writer};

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

    /// Writes how many whole periods of so many nanoseconds there are, by long division, for a count
    /// that is too large for [`nanos`](Self::nanos).
    fn write_quotient(self, unit: Unit, period: u128, out: &mut Writer<'_>) -> Result {
        let mut rest = u128::from(self.digits) * u128::from(unit.nanos());
        let mut has_begun = false;
        for _ in 0..=self.exponent {
            has_begun |= rest >= period;
            if has_begun {
                out.format(&(rest / period), &Spec::EMPTY)?;
            }
            rest = rest % period * 10;
        }
        Ok(())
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
            fn write_whole(&self, seconds: u32, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                let period = u128::from(u64::from(seconds) * SECOND);
                match self.decimal().map(|decimal| (decimal, decimal.nanos(self.unit))) {
                    Some((_, Some(nanos))) => out.format(&(nanos / period), spec),
                    Some((decimal, None)) if seconds < SECONDS_PER_DAY => {
                        decimal.write_quotient(self.unit, period, out)
                    }
                    // So many days that a float has no fraction.
                    _ => {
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
