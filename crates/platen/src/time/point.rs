//! Time points: counts of seconds since the epoch of a clock.

use super::impls::{display, moments};
use crate::kernel::time::Moment;
use crate::kernel::time::calendar::NANOS_PER_SECOND;

/// A reading of the Unix, TAI or GPS clock. `{}` is `%F %T`, with 0, 3, 6 or 9 decimals.
///
/// It shows as the date and time of its own clock, on which every day has 86,400 seconds. There is
/// no table of leap seconds, and so no conversion from one clock to another.
///
/// ```
/// use platen::time::TimePoint;
///
/// assert_eq!(platen::format!("{:%F %T %Z}", TimePoint::tai(0, 0)), "1958-01-01 00:00:00 TAI");
/// assert_eq!(platen::format!("{:%F %Z}", TimePoint::gps(604_800, 0)), "1980-01-13 GPS");
/// assert_eq!(platen::format!("{}", TimePoint::utc(-1, 500_000_000)), "1969-12-31 23:59:59.500");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TimePoint {
    seconds: i64,
    nanosecond: u32,
    scale: Scale,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Scale {
    Utc,
    Tai,
    Gps,
}

/// In each, whole seconds in `nanoseconds` carry, as far as an `i64` can count.
impl TimePoint {
    /// The time `seconds` and then `nanoseconds` after 1970-01-01, as Unix counts. `%Z` is `UTC`.
    #[inline]
    pub const fn utc(seconds: i64, nanoseconds: u32) -> Self {
        Self::new(Scale::Utc, seconds, nanoseconds)
    }

    /// The time `seconds` and then `nanoseconds` after 1958-01-01. `%Z` is `TAI`.
    #[inline]
    pub const fn tai(seconds: i64, nanoseconds: u32) -> Self {
        Self::new(Scale::Tai, seconds, nanoseconds)
    }

    /// The time `seconds` and then `nanoseconds` after 1980-01-06. `%Z` is `GPS`.
    #[inline]
    pub const fn gps(seconds: i64, nanoseconds: u32) -> Self {
        Self::new(Scale::Gps, seconds, nanoseconds)
    }

    #[inline]
    const fn new(scale: Scale, seconds: i64, nanoseconds: u32) -> Self {
        let seconds = seconds.saturating_add((nanoseconds / NANOS_PER_SECOND) as i64);
        Self { seconds, nanosecond: nanoseconds % NANOS_PER_SECOND, scale }
    }

    #[inline(always)]
    fn moment(self) -> Moment<'static> {
        let (days_after_1970, name) = match self.scale {
            Scale::Utc => (0, &"UTC"),
            Scale::Tai => (-4383, &"TAI"),
            Scale::Gps => (3657, &"GPS"),
        };
        Moment::since(days_after_1970, self.seconds, self.nanosecond).in_zone(0, name)
    }
}

moments! {
    for TimePoint: ZONED_DATE_TIME else "%F %T", |point| point.moment();
}

display! {
    for TimePoint;
}
