//! The types of `jiff`.

use jiff::civil::{Date, DateTime, ISOWeekDate, Time};
use jiff::{SignedDuration, Span, Timestamp, ZonedDateTime};
use platen_syntax::Fault;

use super::duration::Exact;
use super::impls::{lengths, moments};
use crate::kernel::time::calendar::{Clock, Day, NANOS_PER_SECOND};
use crate::kernel::time::{Moment, NameWriter, Zone};
use crate::{Error, Result};

moments! {
    for Date: DATE else Display, |date| Moment::civil(day(*date), Clock::MIDNIGHT);
    for ISOWeekDate: DATE else Display, |week| Moment::civil(day(week.date()), Clock::MIDNIGHT);
    for Time: TIME else Display, |time| Moment::civil(Day::EPOCH, clock(*time));
    for DateTime: DATE_TIME else Display, |time| civil(*time);
    for ZonedDateTime: ZONED_DATE_TIME else Display,
        |zoned| civil(zoned.datetime()).in_zone(zoned.offset().seconds(), zoned);
    for Timestamp: ZONED_DATE_TIME else Display, |time| {
        // Before 1970 both parts are negative.
        let (seconds, nanos) = (time.as_second(), time.subsec_nanosecond());
        let borrow = i32::from(nanos < 0);
        let nanosecond = (nanos + borrow * NANOS_PER_SECOND as i32) as u32;
        Moment::since(0, seconds - i64::from(borrow), nanosecond).in_zone(0, &"UTC")
    };
}

lengths! {
    for SignedDuration, |duration| Exact::new(duration.as_secs(), duration.subsec_nanos());
    for Span, |span| exact(span)?;
}

impl Zone for ZonedDateTime {
    fn write_name(&self, out: &mut NameWriter<'_, '_>) -> Result {
        out.write(self.time_zone().to_offset_info(self.timestamp()).abbreviation())
    }
}

#[inline(always)]
fn day(date: Date) -> Day {
    Day { year: date.year().into(), month: date.month() as u8, day: date.day() as u8 }
}

#[inline(always)]
fn clock(time: Time) -> Clock {
    let (hour, minute, second) = (time.hour() as u8, time.minute() as u8, time.second() as u8);
    Clock { hour, minute, second, nanosecond: time.subsec_nanosecond() as u32 }
}

#[inline(always)]
fn civil<'a>(time: DateTime) -> Moment<'a> {
    Moment::civil(day(time.date()), clock(time.time()))
}

/// A day counts as 24 hours, and a week as seven of those.
fn exact(span: &Span) -> Result<Exact> {
    match span.to_duration(jiff::SpanRelativeTo::days_are_24_hours()) {
        Ok(duration) => Ok(Exact::new(duration.as_secs(), duration.subsec_nanos())),
        Err(_) => Err(Error::new(Fault::NoClockFields).saying(&format_args!(
            "the span {span} has months or years, whose length varies, so it takes no time pattern"
        ))),
    }
}
