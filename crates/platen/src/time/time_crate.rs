//! The types of the crate `time`.

use time::{Date, Duration, OffsetDateTime, PrimitiveDateTime, Time, UtcDateTime};

use super::duration::Exact;
use super::impls::{lengths, moments};
use crate::kernel::time::Moment;
use crate::kernel::time::calendar::{Clock, Day};

moments! {
    for Date: DATE else Display, |date| civil(*date, Time::MIDNIGHT);
    for Time: TIME else Display, |time| Moment::civil(Day::EPOCH, clock(*time));
    for PrimitiveDateTime: DATE_TIME else Display, |time| civil(time.date(), time.time());
    for OffsetDateTime: OFFSET_DATE_TIME else Display,
        |time| civil(time.date(), time.time()).with_offset(time.offset().whole_seconds());
    for UtcDateTime: ZONED_DATE_TIME else Display, |time| civil(time.date(), time.time()).in_zone(0, &"UTC");
}

lengths! {
    for Duration, |duration| Exact::new(duration.whole_seconds(), duration.subsec_nanoseconds());
}

#[inline(always)]
fn clock(time: Time) -> Clock {
    let (hour, minute, second, nanosecond) = time.as_hms_nano();
    Clock { hour, minute, second, nanosecond }
}

#[inline(always)]
fn civil<'a>(date: Date, time: Time) -> Moment<'a> {
    let (year, month, day) = date.to_calendar_date();
    Moment::civil(Day { year: year.into(), month: month.into(), day }, clock(time))
}
