//! The Gregorian calendar, extended to all years. The year before 1 is 0.

pub(crate) const SECONDS_PER_DAY: u32 = 86_400;
pub(crate) const NANOS_PER_SECOND: u32 = 1_000_000_000;

/// The days in 400 years, after which both dates and weekdays repeat.
const CYCLE: u32 = 146_097;

/// The days from 0000-03-01 to 1970-01-01. A year that starts in March ends with its leap day.
const UNIX_EPOCH: i64 = 719_468;

/// A day of the calendar.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Day {
    pub(crate) year: i64,
    /// From 1 to 12.
    pub(crate) month: u8,
    /// From 1.
    pub(crate) day: u8,
}

/// What a clock shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Clock {
    pub(crate) hour: u8,
    pub(crate) minute: u8,
    /// Up to 60.
    pub(crate) second: u8,
    pub(crate) nanosecond: u32,
}

impl Clock {
    pub(crate) const MIDNIGHT: Self = Self { hour: 0, minute: 0, second: 0, nanosecond: 0 };

    /// The clock `seconds` into a day.
    #[inline(always)]
    pub(crate) fn after_midnight(seconds: u32, nanosecond: u32) -> Self {
        let minutes = seconds / 60;
        let (hour, minute, second) = (minutes / 60, minutes % 60, seconds % 60);
        Self { hour: hour as u8, minute: minute as u8, second: second as u8, nanosecond }
    }

    /// The hour from 1 to 12.
    #[inline]
    pub(super) fn hour_of_twelve(self) -> u8 {
        (self.hour + 11) % 12 + 1
    }
}

/// The day, and the second of that day, that come `seconds` after an epoch, which is itself
/// `epoch` days after 1970-01-01.
#[inline(always)]
pub(crate) fn split(seconds: i64, epoch: i32) -> (Day, u32) {
    const DAY: u64 = SECONDS_PER_DAY as u64;

    #[cold]
    fn far(seconds: i64, epoch: i64) -> (Day, u32) {
        let days = seconds.div_euclid(DAY as i64) + epoch;
        let day = Day::since_origin(days.rem_euclid(CYCLE.into()) as u32);
        let year = day.year + 400 * days.div_euclid(CYCLE.into());
        (Day { year, ..day }, seconds.rem_euclid(DAY as i64) as u32)
    }

    let epoch = UNIX_EPOCH + i64::from(epoch);
    match seconds.wrapping_add(epoch * DAY as i64) as u64 {
        near if near >> 44 == 0 => (Day::since_origin((near / DAY) as u32), (near % DAY) as u32),
        _ => far(seconds, epoch),
    }
}

impl Day {
    /// Stands in where a value has no date.
    pub(crate) const EPOCH: Self = Self { year: 1970, month: 1, day: 1 };

    /// The day that comes `days`, fewer than 2^30, after 0000-03-01.
    ///
    /// The method and its constants are from Neri and Schneider, "Euclidean affine functions and
    /// their application to calendar algorithms": each step is one product, split in two.
    #[inline(always)]
    fn since_origin(days: u32) -> Self {
        const PER_YEAR: u32 = 2_939_745;
        const PER_MONTH: u32 = 2_141;
        let quarters = 4 * days + 3;
        let years = u64::from((quarters % CYCLE) | 3) * u64::from(PER_YEAR);
        let year = quarters / CYCLE * 100 + (years >> 32) as u32;
        let months = years as u32 / (4 * PER_YEAR) * PER_MONTH + 197_913;
        let (month, day) = (months >> 16, (months & 0xffff) / PER_MONTH + 1);
        let next_year = u32::from(month > 12);
        Self {
            year: (year + next_year).into(),
            month: (month - 12 * next_year) as u8,
            day: day as u8,
        }
    }

    /// How many days its month has.
    pub(crate) fn month_len(self) -> u8 {
        match self.month {
            2 => 28 + u8::from(is_leap(self.year)),
            4 | 6 | 9 | 11 => 30,
            _ => 31,
        }
    }

    /// The days since 1970-01-01.
    pub(super) fn since_1970(self) -> i64 {
        let year = self.year - i64::from(self.month <= 2);
        let of_cycle = year.rem_euclid(400) as u32;
        let days = of_cycle * 365 + of_cycle / 4 - of_cycle / 100 + self.since_march();
        year.div_euclid(400) * i64::from(CYCLE) + i64::from(days) - UNIX_EPOCH
    }

    /// The day of the year, from 1.
    #[inline]
    pub(super) fn ordinal(self) -> u32 {
        match self.month {
            ..=2 => self.since_march() - 305,
            _ => self.since_march() + 60 + u32::from(is_leap(self.year)),
        }
    }

    /// The day of the week, from 0 for Sunday.
    #[inline]
    pub(super) fn weekday(self) -> u32 {
        // The origin was a Wednesday, and a common year is a day more than whole weeks.
        const FAR_BACK: i64 = 400 << 40;
        let year = ((self.year + FAR_BACK - i64::from(self.month <= 2)) as u64 % 400) as u32;
        (3 + year + year / 4 - year / 100 + self.since_march()) % 7
    }

    /// The days since the last Monday.
    #[inline]
    pub(super) fn since_monday(self) -> u32 {
        (self.weekday() + 6) % 7
    }

    /// The year and week of ISO 8601, in which a week belongs to the year of its Thursday.
    pub(super) fn iso_week(self) -> (i64, u32) {
        let year_len = |year| 365 + i32::from(is_leap(year));
        let (year, thursday) = match self.ordinal() as i32 + 3 - self.since_monday() as i32 {
            day @ ..1 => (self.year - 1, day + year_len(self.year - 1)),
            day if day > year_len(self.year) => (self.year + 1, 1),
            day => (self.year, day),
        };
        (year, (thursday as u32).div_ceil(7))
    }

    /// The days since the last first of March.
    #[inline]
    fn since_march(self) -> u32 {
        let months = u32::from(if self.month <= 2 { self.month + 9 } else { self.month - 3 });
        // Five months have 153 days.
        (153 * months + 2) / 5 + u32::from(self.day) - 1
    }
}

#[inline]
fn is_leap(year: i64) -> bool {
    year % if year % 25 == 0 { 16 } else { 4 } == 0
}
