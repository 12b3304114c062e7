//! The types of the crate `time`.

use core::fmt;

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
    for UtcDateTime: ZONED_DATE_TIME else Display, |time| utc(*time);
}

/// Stands in for `time::Timestamp` in the releases of `time` that lack it. Those that have it need a
/// newer compiler than platen does, so the manifest cannot ask for one.
#[allow(dead_code)]
enum Timestamp {}

#[allow(dead_code)]
impl Timestamp {
    fn to_utc(&self) -> UtcDateTime {
        match *self {}
    }
}

impl fmt::Display for Timestamp {
    fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {}
    }
}

const _: () = {
    // Within this block the real type hides the stand-in, if there is one.
    #[allow(unused_imports)]
    use time::*;

    moments! {
        for Timestamp: ZONED_DATE_TIME else Display, |time| utc(time.to_utc());
    }
};

lengths! {
    for Duration, |duration| Exact::new(duration.whole_seconds(), duration.subsec_nanoseconds());
}

#[inline(always)]
fn clock(time: Time) -> Clock {
    let (hour, minute, second, nanosecond) = time.as_hms_nano();
    Clock { hour, minute, second, nanosecond }
}

#[inline(always)]
fn utc(time: UtcDateTime) -> Moment<'static> {
    civil(time.date(), time.time()).in_zone(0, &"UTC")
}

#[inline(always)]
fn civil<'a>(date: Date, time: Time) -> Moment<'a> {
    let (year, month, day) = date.to_calendar_date();
    Moment::civil(Day { year: year.into(), month: month.into(), day }, clock(time))
}
