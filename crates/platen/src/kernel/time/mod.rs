//! Dates, times and durations.
//!
//! Every time type turns itself into a [`Moment`] or a [`Length`], and a [`Printer`] writes that,
//! one item of the pattern at a time. At run time a loop reads the items; in a literal constants
//! read them, and the same code folds to a few stores for each.

pub(crate) mod calendar;
mod length;
mod localized;
mod name;
mod number;
mod printer;

use platen_syntax::time::{self, Item};

use self::calendar::{Clock, Day, SECONDS_PER_DAY};
pub(crate) use self::length::{Length, Magnitude, format_length};
#[cfg(any(feature = "chrono", feature = "jiff"))]
pub(crate) use self::name::NameWriter;
pub(crate) use self::name::Zone;
pub(crate) use self::number::separator;
pub(crate) use self::printer::Printer;
use crate::{Result, Spec, Writer};

/// The fields of a time point. Those that its type lacks hold stand-ins, which no checked pattern
/// reads.
#[derive(Clone, Copy)]
pub(crate) struct Moment<'a> {
    pub(crate) day: Day,
    pub(crate) clock: Clock,
    /// Seconds east of UTC.
    pub(crate) offset: Option<i32>,
    pub(crate) zone: Option<&'a dyn Zone>,
}

impl<'a> Moment<'a> {
    #[inline(always)]
    pub(crate) fn civil(day: Day, clock: Clock) -> Self {
        Self { day, clock, offset: None, zone: None }
    }

    /// The moment `seconds` after an epoch, which is itself `epoch` days after 1970-01-01.
    #[inline(always)]
    pub(crate) fn since(epoch: i32, seconds: i64, nanosecond: u32) -> Self {
        let (day, second) = calendar::split(seconds, epoch);
        Self::civil(day, Clock::after_midnight(second, nanosecond))
    }

    #[inline(always)]
    pub(crate) fn with_offset(self, offset: i32) -> Self {
        Self { offset: Some(offset), ..self }
    }

    #[inline(always)]
    pub(crate) fn in_zone(self, offset: i32, zone: &'a dyn Zone) -> Self {
        Self { zone: Some(zone), ..self.with_offset(offset) }
    }

    /// The whole seconds since 1970, rounded down. A leap second repeats the one before it.
    ///
    /// A clock with another epoch reaches a little past what an `i64` can count from 1970.
    fn unix_seconds(&self) -> i128 {
        let Clock { hour, minute, second, .. } = self.clock;
        let of_day = (i32::from(hour) * 60 + i32::from(minute)) * 60 + i32::from(second.min(59));
        i128::from(self.day.since_1970()) * i128::from(SECONDS_PER_DAY)
            + i128::from(of_day - self.offset.unwrap_or(0))
    }
}

/// Writes `moment` by the pattern of `spec`.
#[inline]
pub(crate) fn format(moment: &Moment<'_>, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    Printer::new(moment, spec).pattern(out, spec.words())
}

/// Writes `moment` by `pattern`, for a spec that has none, with all the decimals that it needs.
#[inline(never)]
pub(crate) fn format_usual(
    moment: &Moment<'_>,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
    pattern: &str,
) -> Result {
    let needed = needed_decimals(moment.clock.nanosecond);
    format(moment, out, &spec.with_precision(spec.precision().or(Some(needed))).with_rest(pattern))
}

/// How many decimals a second has where the spec does not say.
#[inline(always)]
pub(crate) fn needed_decimals(nanosecond: u32) -> usize {
    match nanosecond {
        0 => 0,
        _ if nanosecond % 1_000_000 == 0 => 3,
        _ if nanosecond % 1_000 == 0 => 6,
        _ => 9,
    }
}

/// The items of a pattern, each with its text.
fn items(mut pattern: &str) -> impl Iterator<Item = (Item, &str)> {
    core::iter::from_fn(move || {
        let (item, len) = (!pattern.is_empty()).then(|| time::read(pattern.as_bytes()))?;
        let text;
        (text, pattern) = pattern.split_at_checked(len)?;
        Some((item, text))
    })
}
