//! Durations that are exact to the nanosecond and have no unit of their own: std's, and those of
//! other crates. They show in the largest of `s`, `ms`, `µs` and `ns` that they fill.

use core::time::Duration;

use platen_syntax::Family;
use platen_syntax::time::TimeParts;

use crate::kernel::time::calendar::{Clock, SECONDS_PER_DAY};
use crate::kernel::time::{Length, Magnitude, format_length};
use crate::{Format, Result, Spec, Syntax, Writer};

/// `{}` is `42s`, `100ms` or `1.5s`, and a precision sets its decimals.
impl Format for Duration {
    const SYNTAX: Syntax = Syntax::time(TimeParts::DURATION);

    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        Exact { negative: false, magnitude: *self }.format(out, spec)
    }
}

crate::value::inference::known!([] Duration: Other);

/// A `Duration` with a sign.
pub(super) struct Exact {
    pub(super) negative: bool,
    pub(super) magnitude: Duration,
}

impl Exact {
    /// From parts that do not differ in sign.
    #[cfg(any(feature = "chrono", feature = "jiff", feature = "time"))]
    pub(super) fn new(seconds: i64, nanoseconds: i32) -> Self {
        let magnitude = Duration::new(seconds.unsigned_abs(), nanoseconds.unsigned_abs());
        Self { negative: seconds < 0 || nanoseconds < 0, magnitude }
    }

    pub(super) fn format(self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        let Self { negative, magnitude } = &self;
        let seconds = magnitude.as_secs() % u64::from(SECONDS_PER_DAY);
        let clock = Ok(Clock::after_midnight(seconds as u32, magnitude.subsec_nanos()));
        format_length(&Length { negative: *negative, clock, decimals: 0, magnitude }, out, spec)
    }
}

impl Magnitude for Duration {
    fn write_whole(&self, seconds: u32, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        out.format_by(Family::Padded, &(self.as_secs() / u64::from(seconds)), spec)
    }

    fn write_count(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        let (mut whole, mut fraction, mut len) = in_unit(*self);
        let wanted = spec.precision();
        if let Some(wanted) = wanted.filter(|&wanted| wanted < len as usize) {
            // A tie goes to the even digit, as for a float.
            let (dropped, kept) = (10u32.pow(len - wanted as u32), 10u32.pow(wanted as u32));
            let rest = fraction % dropped;
            (fraction, len) = (fraction / dropped, wanted as u32);
            let is_odd = if len == 0 { whole as u32 } else { fraction } % 2;
            fraction += u32::from(2 * rest + is_odd > dropped);
            (whole, fraction) = (whole + u128::from(fraction / kept), fraction % kept);
        }
        while wanted.is_none() && len > 0 && fraction % 10 == 0 {
            (fraction, len) = (fraction / 10, len - 1);
        }

        match u64::try_from(whole) {
            Ok(whole) if !spec.localized() => out.format_by(Family::Plain, &whole, &Spec::EMPTY)?,
            _ => out.format_by(Family::Any, &whole, &super::span::number_spec(spec))?,
        }
        let decimals = wanted.unwrap_or(len as usize);
        if decimals > 0 {
            out.write_str(if spec.localized() {
                out.locale().numeric().decimal_point
            } else {
                "."
            })?;
        }
        if len > 0 {
            let zeros = Spec::EMPTY.with_zero(true).with_width(len as usize);
            out.format_by(Family::Padded, &fraction, &zeros)?;
        }
        out.fill('0', decimals - len as usize)
    }

    fn unit(&self) -> &'static str {
        ["ns", "µs", "ms", "s"][in_unit(*self).2 as usize / 3]
    }
}

/// The whole units, the nanoseconds that are left, and how many digits those can have.
#[inline]
fn in_unit(duration: Duration) -> (u128, u32, u32) {
    match (duration.as_secs(), duration.subsec_nanos()) {
        (0, nanos @ ..1_000) => (nanos.into(), 0, 0),
        (0, nanos @ ..1_000_000) => ((nanos / 1_000).into(), nanos % 1_000, 3),
        (0, nanos) => ((nanos / 1_000_000).into(), nanos % 1_000_000, 6),
        (seconds, nanos) => (seconds.into(), nanos, 9),
    }
}
