//! The types of jiff, chrono and time.
#![cfg(any(feature = "chrono", feature = "jiff", feature = "time"))]

/// Asserts that with no pattern each value is as std's macros make it.
macro_rules! check_display {
    ($($value:expr),* $(,)?) => {$({
        let value = &$value;
        check!(format!("{value}"), "{}", value);
        check!(format!("{value:#}"), "{:#}", value);
        check!(format!("{value:.2}"), "{:.2}", value);
        check!(format!("{value:?}"), "{:?}", value);
        check!(format!("{:>60}", value.to_string()), "{:>60}", value);
        // std could not hand these on, so they must not get as far as a macro.
        for text in ["{:.65536}", "{:065536}", "{: }"] {
            assert!(platen::runtime(text, platen::args![value]).is_err(), "{text}");
        }
    })*};
}

#[cfg(feature = "jiff")]
mod with_jiff {
    use jiff::civil::{Date, DateTime, date};
    use jiff::tz::{Offset, TimeZone};
    use jiff::{SignedDuration, Span, Timestamp, ZonedDateTime};

    use crate::refusal;

    fn in_berlin(instant: &str) -> ZonedDateTime {
        let zone = TimeZone::posix("CET-1CEST,M3.5.0,M10.5.0/3").unwrap();
        ZonedDateTime::new(instant.parse().unwrap(), zone)
    }

    #[test]
    fn no_pattern_is_display() {
        let zoned = in_berlin("2024-03-09T13:05:06.123456Z");
        check_display!(zoned, zoned.timestamp(), zoned.datetime(), zoned.date(), zoned.time());
        check_display!(SignedDuration::new(-3723, -5), Span::new().months(2).hours(3));
    }

    #[test]
    fn a_span_of_months_is_refused_before_a_macro_sees_it() {
        let (fixed, varying) = (Span::new().hours(3), Span::new().months(2));
        let args = platen::args![fixed, varying, [Some(fixed), Some(varying)]];
        assert_eq!(platen::runtime("{0:%R} {1}", args).unwrap().to_string(), "03:00 P2M");
        for text in ["{1:%R}", "{2::%R}"] {
            assert_eq!(platen::runtime(text, args).unwrap_err().kind(), platen::ErrorKind::Value);
        }
    }

    #[test]
    fn both_sides_of_a_change_of_the_clocks() {
        check!("01:59:59 +0100 CET", "{:%T %z %Z}", in_berlin("2024-03-31T00:59:59Z"));
        check!("03:00:00 +0200 CEST", "{:%T %z %Z}", in_berlin("2024-03-31T01:00:00Z"));
        check!("02:30 CEST", "{:%R %Z}", in_berlin("2024-10-27T00:30:00Z"));
        check!("02:30 CET", "{:%R %Z}", in_berlin("2024-10-27T01:30:00Z"));
    }

    #[test]
    fn patterns_to_the_ends_of_the_range() {
        check!("-9999-01-01 Mon", "{:%F %a}", Date::MIN);
        check!("9999-12-31 23:59:59.999999999", "{:.9%F %T}", DateTime::MAX);
        check!("-9999-01-02 01:59:59 UTC", "{:%F %T %Z}", Timestamp::MIN);
        check!(
            "1969-12-31 23:59:58.500",
            "{:.3%F %T}",
            Timestamp::from_millisecond(-1500).unwrap()
        );
        let east = ZonedDateTime::new(Timestamp::MAX, TimeZone::fixed(Offset::MAX));
        check!("9999-12-31 23:59:59 +25:59", "{:%F %T %Ez}", east);
        check!("2024-W10-6 is 9 March", "{0} is {0:%-d %B}", date(2024, 3, 9).iso_week_date());
        check!("02:05 PM", "{:%I:%M %p}", jiff::civil::time(14, 5, 6, 0));
        assert!(refusal("{:%z}", date(2024, 1, 1).at(0, 0, 0, 0)).contains("has no offset"));
    }

    #[test]
    fn durations() {
        check!("-00:00:00.5 -500ms", "{0:.1%T} {0:%Q%q}", SignedDuration::from_millis(-500));
        check!("-106751991167300 15:30:08", "{:%j %T}", SignedDuration::MIN);
        check!("-9 01:30", "{:%j %R}", -Span::new().weeks(1).days(2).minutes(90));
        assert!(refusal("{:%T}", Span::new().months(1)).contains("P1M has months or years"));
    }
}

#[cfg(feature = "chrono")]
mod with_chrono {
    use chrono::{DateTime, FixedOffset, NaiveDate, NaiveDateTime, TimeDelta, Utc};

    fn leap_second() -> NaiveDateTime {
        NaiveDate::from_ymd_opt(2016, 12, 31).unwrap().and_hms_milli_opt(23, 59, 59, 1250).unwrap()
    }

    fn east(seconds: i32) -> FixedOffset {
        FixedOffset::east_opt(seconds).unwrap()
    }

    #[test]
    fn no_pattern_is_display() {
        let (time, delta) = (leap_second(), TimeDelta::milliseconds(-1500));
        check_display!(time, time.date(), time.time(), time.and_utc(), delta);
        check_display!(time.and_utc().with_timezone(&east(3600)));
    }

    #[test]
    fn a_leap_second_is_60() {
        let time = leap_second();
        check!("2016-12-31 23:59:60.25", "{:.2%F %T}", time);
        check!("23:59:60", "{:%X}", time.time());
        check!("23:59:60 UTC", "{:%T %Z}", time.and_utc());
        let india = time.and_utc().with_timezone(&east(19_800));
        check!("2017-01-01 05:29:60 +0530 +05:30", "{:%F %T %z %Z}", india);
    }

    #[test]
    fn patterns_to_the_ends_of_the_range() {
        check!("-262143-01-01", "{:%F}", NaiveDate::MIN);
        check!(
            "262143-01-01 00:59:59",
            "{:%F %T}",
            DateTime::<Utc>::MAX_UTC.with_timezone(&east(3600))
        );
        check!(
            "-262144-12-31 23:00",
            "{:%F %R}",
            DateTime::<Utc>::MIN_UTC.with_timezone(&east(-3600))
        );
        check!("-00:00:01.5", "{:.1%T}", TimeDelta::milliseconds(-1500));
        check!("-106751991167 07:12:55.807", "{:.3%j %T}", TimeDelta::MIN);
    }
}

#[cfg(feature = "time")]
mod with_time {
    use time::{Date, Duration, OffsetDateTime, PrimitiveDateTime, UtcDateTime, UtcOffset};

    use crate::refusal;

    fn sample() -> OffsetDateTime {
        let utc = OffsetDateTime::from_unix_timestamp_nanos(1_709_993_106_500_000_000).unwrap();
        utc.to_offset(UtcOffset::from_hms(-3, -30, 0).unwrap())
    }

    #[test]
    fn no_pattern_is_display() {
        let time = sample();
        check_display!(time, time.date(), time.time(), time.to_utc(), PrimitiveDateTime::MAX);
        check_display!(Duration::milliseconds(-1500));
    }

    #[test]
    fn patterns_to_the_ends_of_the_range() {
        check!("Sat 2024-03-09 10:35:06.5 -03:30", "{:.1%a %F %T %Ez}", sample());
        check!("10:35", "{:%R}", sample().time());
        check!("1970-01-01 UTC", "{:%F %Z}", UtcDateTime::UNIX_EPOCH);
        check!("-9999-01-01", "{:%F}", Date::MIN);
        check!("9999-12-31 23:59:59", "{:%F %T}", PrimitiveDateTime::MAX);
        check!("-106751991167300 15:30:08.9", "{:.1%j %T}", Duration::MIN);
        assert!(refusal("{:%Z}", sample()).contains("has no time zone"));
    }

    /// Stands in for `time::Timestamp` in the locked release of `time`, which is older.
    #[allow(dead_code)]
    enum Timestamp {}

    #[allow(dead_code)]
    impl Timestamp {
        fn from_milliseconds(_: i64) -> Result<UtcDateTime, &'static str> {
            Err("this release of `time` has no `Timestamp`")
        }
    }

    #[test]
    #[ignore = "needs `cargo update -p time --ignore-rust-version`, and Rust 1.88"]
    fn a_timestamp_is_as_a_time_in_utc() {
        #[allow(unused_imports)]
        use time::*;

        let time = Timestamp::from_milliseconds(-1500).unwrap();
        check!("1969-12-31 23:59:58.5 UTC -2", "{:.1%F %T %Z %s}", time);
        check_display!(time);
    }
}
