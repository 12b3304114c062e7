//! The types of `chrono`.

use core::fmt::{Display, Write};

use chrono::{DateTime, Datelike, NaiveDate, NaiveDateTime, NaiveTime};
use chrono::{Offset, TimeDelta, TimeZone, Timelike};

use super::duration::Exact;
use super::impls::{lengths, moments};
use crate::Result;
use crate::kernel::time::calendar::{Clock, Day, NANOS_PER_SECOND};
use crate::kernel::time::{Moment, NameWriter, Zone};

moments! {
    for NaiveDate: DATE else Display, |date| Moment::civil(day(date), Clock::MIDNIGHT);
    for NaiveTime: TIME else Display, |time| Moment::civil(Day::EPOCH, clock(*time));
    for NaiveDateTime: DATE_TIME else Display,
        |time| Moment::civil(day(&time.date()), clock(time.time()));
    [Tz: TimeZone<Offset: Display>] for DateTime<Tz>: ZONED_DATE_TIME else Display, |time| {
        // `naive_local` would panic at the ends of the range.
        let offset = time.offset().fix().local_minus_utc();
        let local = Moment::since(0, time.timestamp() + i64::from(offset), time.timestamp_subsec_nanos());
        Moment::civil(local.day, with_leap(local.clock)).in_zone(offset, time)
    };
}

lengths! {
    for TimeDelta, |delta| Exact::new(delta.num_seconds(), delta.subsec_nanos());
}

/// As chrono's own `%Z`: `UTC`, a name from `chrono-tz`, or else the offset.
impl<Tz: TimeZone<Offset: Display>> Zone for DateTime<Tz> {
    fn write_name(&self, out: &mut NameWriter<'_, '_>) -> Result {
        Ok(out.write_fmt(format_args!("{}", self.offset()))?)
    }
}

#[inline(always)]
fn day(date: &NaiveDate) -> Day {
    Day { year: date.year().into(), month: date.month() as u8, day: date.day() as u8 }
}

#[inline(always)]
fn clock(time: NaiveTime) -> Clock {
    with_leap(Clock::after_midnight(time.num_seconds_from_midnight(), time.nanosecond()))
}

/// chrono holds a leap second as a second billion of nanoseconds in the second before.
#[inline(always)]
fn with_leap(clock: Clock) -> Clock {
    match clock.nanosecond.checked_sub(NANOS_PER_SECOND) {
        Some(nanosecond) => Clock { second: clock.second + 1, nanosecond, ..clock },
        None => clock,
    }
}
