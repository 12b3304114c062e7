//! Dates and times built from their fields. Each type has one part more than the one before, so
//! the compiler knows which conversions a value takes.

use core::ops::RangeInclusive;

use platen_syntax::Fault;

use super::impls::{display, moments};
use crate::kernel::time::Moment;
use crate::kernel::time::calendar::{Clock, Day, NANOS_PER_SECOND, SECONDS_PER_DAY};
use crate::{Error, Result};

/// A day of the Gregorian calendar. `{}` is `%F`.
///
/// ```
/// let date = platen::time::Date::new(2024, 2, 29)?;
/// assert_eq!(platen::format!("{0} is a {0:%A}", date), "2024-02-29 is a Thursday");
/// # Ok::<(), platen::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Date(Day);

/// A date and a time of day, in no zone. `{}` is `%F %T`, with 0, 3, 6 or 9 decimals.
///
/// ```
/// let time = platen::time::DateTime::new(2024, 3, 9, 14, 5, 0)?.with_nanosecond(250_000_000)?;
/// assert_eq!(platen::format!("{}", time), "2024-03-09 14:05:00.250");
///
/// let zoned = time.with_offset(5 * 3600 + 30 * 60)?.with_zone("IST");
/// assert_eq!(platen::format!("{:%R %z %Z}", zoned), "14:05 +0530 IST");
/// # Ok::<(), platen::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct DateTime {
    day: Day,
    clock: Clock,
}

/// A [`DateTime`] and its offset from UTC, for `%z`. `{}` is `%F %T %Ez`.
///
/// Two are equal if their fields are, not if they are the same instant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct OffsetDateTime {
    local: DateTime,
    offset: i32,
}

/// An [`OffsetDateTime`] and the name of its zone, for `%Z`. `{}` is `%F %T %Z`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ZonedDateTime<'a> {
    time: OffsetDateTime,
    zone: &'a str,
}

impl Date {
    /// The month and the day count from 1, and the year before 1 is 0.
    ///
    /// # Errors
    ///
    /// If there is no such day.
    pub fn new(year: i32, month: u8, day: u8) -> Result<Self> {
        let date = Day { year: year.into(), month, day };
        require("month", month.into(), 1..=12)?;
        require("day", day.into(), 1..=date.month_len().into())?;
        Ok(Self(date))
    }
}

impl DateTime {
    /// The date is as for [`Date::new`]. A leap second is 60.
    ///
    /// # Errors
    ///
    /// If a field is out of its range.
    pub fn new(year: i32, month: u8, day: u8, hour: u8, minute: u8, second: u8) -> Result<Self> {
        let Date(day) = Date::new(year, month, day)?;
        require("hour", hour.into(), 0..=23)?;
        require("minute", minute.into(), 0..=59)?;
        require("second", second.into(), 0..=60)?;
        Ok(Self { day, clock: Clock { hour, minute, second, nanosecond: 0 } })
    }

    /// With this fraction of a second.
    ///
    /// # Errors
    ///
    /// If it is a whole second or more.
    pub fn with_nanosecond(self, nanosecond: u32) -> Result<Self> {
        require("nanosecond", nanosecond.into(), 0..=i64::from(NANOS_PER_SECOND) - 1)?;
        Ok(Self { clock: Clock { nanosecond, ..self.clock }, ..self })
    }

    /// The same fields, as the time of a place that is `seconds` ahead of UTC.
    ///
    /// # Errors
    ///
    /// If that is 26 hours or more either way.
    pub fn with_offset(self, seconds: i32) -> Result<OffsetDateTime> {
        // A POSIX time zone can be 24:59:59 from UTC, and an hour more in summer.
        const MOST: i64 = SECONDS_PER_DAY as i64 + 2 * 3600 - 1;
        require("offset", seconds.into(), -MOST..=MOST)?;
        Ok(OffsetDateTime { local: self, offset: seconds })
    }

    #[inline(always)]
    fn moment<'a>(self) -> Moment<'a> {
        Moment::civil(self.day, self.clock)
    }
}

impl OffsetDateTime {
    /// With `name`, such as `CEST`, for its zone.
    pub const fn with_zone(self, name: &str) -> ZonedDateTime<'_> {
        ZonedDateTime { time: self, zone: name }
    }
}

#[inline]
fn require(field: &'static str, value: i64, range: RangeInclusive<i64>) -> Result {
    #[cold]
    fn refuse(field: &str, value: i64, (least, most): (i64, i64)) -> Error {
        Error::new(Fault::NoSuchTime)
            .saying(&format_args!("the {field} is {value}, but must be from {least} to {most}"))
    }
    if range.contains(&value) { Ok(()) } else { Err(refuse(field, value, range.into_inner())) }
}

moments! {
    for Date: DATE else "%F", |date| Moment::civil(date.0, Clock::MIDNIGHT);
    for DateTime: DATE_TIME else "%F %T", |time| time.moment();
    for OffsetDateTime: OFFSET_DATE_TIME else "%F %T %Ez",
        |time| time.local.moment().with_offset(time.offset);
    for ZonedDateTime<'_>: ZONED_DATE_TIME else "%F %T %Z",
        |zoned| zoned.time.local.moment().in_zone(zoned.time.offset, &zoned.zone);
}

display! {
    for Date;
    for DateTime;
    for OffsetDateTime;
    for ZonedDateTime<'_>;
}
