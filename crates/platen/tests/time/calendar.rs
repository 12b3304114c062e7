//! The calendar, against jiff's.

use jiff::Timestamp;
use jiff::tz::Offset;
use platen::time::{Date, DateTime, TimePoint};

use crate::Random;

const CYCLE: i64 = 146_097 * 86_400;

fn assert_agrees(seconds: i64) {
    let time = Offset::UTC.to_datetime(Timestamp::from_second(seconds).unwrap());
    let week = time.iso_week_date();
    let expected = format!(
        "{} {} {} {}",
        time.year(),
        week.year(),
        time.year().div_euclid(100),
        time.strftime("%m %d %T %j %a %u %w %U %W %V %I %p %B"),
    );
    check!(
        expected,
        "{:%-Y %-G %-C %m %d %T %j %a %u %w %U %W %V %I %p %B}",
        TimePoint::utc(seconds, 0)
    );
}

#[test]
fn random_instants_agree_with_jiff() {
    let mut random = Random(0x2545_f491_4f6c_dd1d);
    for _ in 0..5000 {
        assert_agrees(random.within(Timestamp::MIN.as_second(), Timestamp::MAX.as_second()));
    }
}

#[test]
fn the_turn_of_each_year_and_february_in_a_cycle_agrees_with_jiff() {
    for year in -200..=200 {
        for (month, days) in [(1, -4..4), (3, -1..1)] {
            let first = jiff::civil::date(year, month, 1).at(0, 0, 0, 0);
            let first = Offset::UTC.to_timestamp(first).unwrap().as_second();
            days.for_each(|day| assert_agrees(first + day * 86_400));
        }
    }
}

#[test]
fn far_years_repeat_the_cycle_of_400() {
    let mut random = Random(7);
    let samples = (0..2000).map(|nth| random.next() as i64 >> (nth % 32));
    for seconds in samples.chain([i64::MIN, i64::MAX]) {
        for clock in [TimePoint::utc, TimePoint::tai, TimePoint::gps] {
            let near = clock(seconds.rem_euclid(CYCLE), 0);
            let year: i64 = platen::format!("{:%Y}", near).parse().unwrap();
            let year = year + 400 * seconds.div_euclid(CYCLE);
            let expected = platen::format!("{} {:%m %d %T %a %j %V}", year, near);
            check!(expected, "{:%-Y %m %d %T %a %j %V}", clock(seconds, 0));
        }
    }
    check!("292277026596-12-04 15:30:07", "{}", TimePoint::utc(i64::MAX, 0));
    check!("-292277022657-01-27 08:29:52", "{}", TimePoint::utc(i64::MIN, 0));
}

#[test]
fn each_clock_has_its_epoch() {
    check!("1970-01-01 00:00:00 +0000 UTC", "{:%F %T %z %Z}", TimePoint::utc(0, 0));
    check!("1957-12-31 23:59:59 +0000 TAI", "{:%F %T %z %Z}", TimePoint::tai(-1, 0));
    check!("1980-01-06 00:00:00 Sun GPS", "{:%F %T %a %Z}", TimePoint::gps(0, 0));
    check!("1970-01-01 00:00:02.500", "{}", TimePoint::utc(0, 2_500_000_000));
}

#[test]
fn times_before_1970_floor() {
    use std::time::{Duration, UNIX_EPOCH};
    check!("1969-12-31 23:59:59.999999999", "{}", UNIX_EPOCH - Duration::from_nanos(1));
    check!("23:59:58", "{:%T}", UNIX_EPOCH - Duration::from_millis(1500));
    check!("23:59:59.000", "{:.3%T}", UNIX_EPOCH - Duration::from_secs(1));
}

#[test]
fn years_of_few_and_many_digits() {
    let date = |year| Date::new(year, 6, 15).unwrap();
    check!("0000-06-15|   0|0|00|00", "{:%F|%_Y|%-Y|%C|%y}", date(0));
    check!("0987-06-15| 987|987|09|87", "{:%F|%_Y|%-Y|%C|%y}", date(987));
    check!("-002-06-15|  -2|-2|-01|02", "{:%F|%_Y|%-Y|%C|%y}", date(-2));
    check!("-1234-06-15|-13|34", "{:%F|%C|%y}", date(-1234));
    check!("12345-06-15|123|45", "{:%Y-%m-%d|%C|%y}", date(12345));
    check!("-2147483648-06-15", "{}", date(i32::MIN));
}

#[test]
fn a_date_exists_when_jiff_says_so() {
    for year in [-400, -100, -4, -1, 0, 1900, 2000, 2023, 2024] {
        for (month, day) in (0..=13).flat_map(|month| (0..=32).map(move |day| (month, day))) {
            let exists = jiff::civil::Date::new(year, month as i8, day as i8).is_ok();
            assert_eq!(Date::new(year.into(), month, day).is_ok(), exists, "{year}-{month}-{day}");
        }
    }
}

#[test]
fn a_field_out_of_range_is_named() {
    let noon = DateTime::new(2023, 1, 1, 12, 0, 0).unwrap();
    let errors = [
        (Date::new(2023, 2, 29).err(), "the day is 29, but must be from 1 to 28"),
        (Date::new(2023, 0, 1).err(), "the month is 0"),
        (DateTime::new(2023, 1, 1, 24, 0, 0).err(), "the hour is 24"),
        (DateTime::new(2023, 1, 1, 0, 60, 0).err(), "the minute is 60"),
        (DateTime::new(2023, 1, 1, 0, 0, 61).err(), "the second is 61"),
        (noon.with_nanosecond(1_000_000_000).err(), "the nanosecond is 1000000000"),
        (noon.with_offset(i32::MIN).err(), "the offset is -2147483648"),
        (noon.with_offset(26 * 3600).err(), "the offset is 93600"),
    ];
    for (error, start) in errors {
        let message = error.unwrap().to_string();
        assert!(message.starts_with(start), "{message}");
    }
}
