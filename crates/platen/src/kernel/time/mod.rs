//! Dates, times and durations.
//!
//! Every time type turns itself into a [`Moment`] or a [`Length`], and a [`Printer`] writes that,
//! one item of the pattern at a time. At run time a loop reads the items; in a literal constants
//! read them, and the same code folds to a few stores for each.

pub(crate) mod calendar;
mod length;
mod localized;
mod number;
mod printer;

use core::ops::Range;

use platen_syntax::time::{self, Item};

use self::calendar::{Clock, Day};
pub(crate) use self::length::{Length, Magnitude, format_length};
use self::printer::Printer;
use crate::kernel::text::pad;
use crate::value::format::Pattern;
use crate::{Result, Spec, Syntax, Writer};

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

/// What knows the name of a time zone. It is asked only for `%Z`, since that can take a search.
pub(crate) trait Zone {
    fn write_name(&self, out: &mut Writer<'_>) -> Result;
}

impl Zone for &str {
    fn write_name(&self, out: &mut Writer<'_>) -> Result {
        out.write_str(self)
    }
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
    let needed = match moment.clock.nanosecond {
        0 => 0,
        nanosecond if nanosecond % 1_000_000 == 0 => 3,
        nanosecond if nanosecond % 1_000 == 0 => 6,
        _ => 9,
    };
    format(moment, out, &spec.with_precision(spec.precision().or(Some(needed))).with_rest(pattern))
}

/// Writes `moment` as a constant spec asks, padding included, with code of its own for each item.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn format_pattern<P: Pattern>(moment: &Moment<'_>, out: &mut Writer<'_>) -> Result {
    if const { P::SPEC.width() == 0 } {
        return unrolled::<P>(moment, out);
    }
    let padding = const { Syntax::PLAIN.split(&P::SPEC).0 };
    pad::pad(out, &padding, &|out| unrolled::<P>(moment, out))
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn unrolled<P: Pattern>(moment: &Moment<'_>, out: &mut Writer<'_>) -> Result {
    let (printer, pattern) = (Printer::new(moment, &P::SPEC), const { P::SPEC.words() });
    macro_rules! items {
        ($($nth:literal)*; $others:literal) => {
            $(if const { start_of(P::SPEC.words(), $nth) < P::SPEC.words().len() } {
                match const { nth_item(P::SPEC.words(), $nth) } {
                    (Item::Conversion(conversion), _) => printer.inlined(out, conversion)?,
                    (Item::Separator(byte), _) => number::separator(out, byte)?,
                    (Item::Text, place) => out.write_str(&pattern[place])?,
                }
            })*
            if const { start_of(P::SPEC.words(), $others) < P::SPEC.words().len() } {
                return printer.pattern(out, &pattern[const { start_of(P::SPEC.words(), $others) }..]);
            }
        };
    }
    items!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19; 20);
    Ok(())
}

/// Where the `nth` item of `pattern` starts, or its end if it has no such item.
const fn start_of(pattern: &str, mut nth: usize) -> usize {
    let mut at = 0;
    while nth > 0 && at < pattern.len() {
        (at, nth) = (at + time::read(pattern.as_bytes().split_at(at).1).1, nth - 1);
    }
    at
}

/// The `nth` item of `pattern`, and its place. Past the last there is empty text.
const fn nth_item(pattern: &str, nth: usize) -> (Item, Range<usize>) {
    let place = start_of(pattern, nth)..start_of(pattern, nth + 1);
    match pattern.as_bytes().split_at(place.start).1 {
        [] => (Item::Text, place),
        rest => (time::read(rest).0, place),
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
