//! Durations, with and without a unit.

use std::time::Duration;

use platen::time::{days, hours, micros, millis, minutes, nanos, seconds};

use crate::Random;

#[test]
fn a_plain_duration_reads_as_its_debug_does() {
    let mut random = Random(5);
    let ties = [1_500_000_000, 2_500_000_000, 1_250_000, 1_350_000, 999_999_999, 0, 999];
    let samples = (0..3000).map(|nth| {
        let nanos = random.next() >> (nth % 64);
        nanos - nanos % 10u64.pow(nth % 7)
    });
    for duration in samples.chain(ties).map(Duration::from_nanos).chain([Duration::MAX]) {
        check!(format!("{duration:?}"), "{}", duration);
        for decimals in [0, 1, 2, 5, 9, 12] {
            let ours = platen::format!("{:.{}}", duration, decimals);
            assert_eq!(ours, format!("{duration:.decimals$?}"));
        }
    }
}

#[test]
fn a_plain_duration_takes_patterns() {
    let duration = Duration::new(2 * 86_400 + 3723, 450_000_000);
    check!("2d 01:02:03", "{:%jd %T}", duration);
    check!("01:02:03.4", "{:.1%T}", duration);
    check!("1.5 ms", "{:%Q %q}", Duration::from_micros(1500));
    check!("  1.50s", "{:>7.2}", Duration::from_millis(1500));
    check!("213503982334601 07:00:15.999999999", "{:.9%j %T}", Duration::MAX);
}

#[test]
fn whole_counts_agree_with_exact_arithmetic() {
    let mut random = Random(9);
    let samples = (0..1000).map(|nth| random.next() as i64 >> (nth % 64));
    for count in samples.chain([i64::MIN, i64::MAX]) {
        let second = 1_000_000_000;
        for (span, unit) in [
            (nanos(count), 1),
            (micros(count), 1000),
            (millis(count), 1_000_000),
            (seconds(count), second),
            (minutes(count), 60 * second),
            (hours(count), 3600 * second),
            (days(count), 86_400 * second),
        ] {
            let all = u128::from(count.unsigned_abs()) * unit;
            let (sign, whole) = (if count < 0 { "-" } else { "" }, all / second);
            let (hour, minute) = (whole / 3600 % 24, whole / 60 % 60);
            let rest = format!("{hour:02}:{minute:02}:{:02}.{:09}", whole % 60, all % second);
            check!(format!("{sign}{} {rest}", whole / 86_400), "{:.9%j %T}", span);
        }
    }
}

#[test]
fn every_width_of_count() {
    check!("-128s -00:02:08", "{0} {0:%T}", seconds(i8::MIN));
    check!("1500ms", "{}", millis(Duration::from_millis(1500).as_millis()));
    check!(format!("{0}d {0}", u128::MAX), "{0} {0:%j}", days(u128::MAX));
    check!(format!("{}h -08", i128::MIN), "{0} {0:%H}", hours(i128::MIN));
}

#[test]
fn fractional_counts() {
    check!("1.5s", "{}", seconds(1.5));
    check!("-0.25h is -00:15", "{0} is {0:%R}", hours(-0.25));
    check!("1.23457e+06ms", "{}", millis(1_234_567.0));
    check!("2.00 min", "{:.2%Q %q}", minutes(1.999));
    check!("01.500000", "{:%S}", seconds(1.5));
    check!("02", "{:%S}", seconds(2.0));
    check!("00", "{:%S}", seconds(0.0));
    check!("00.002", "{:%S}", millis(2.0));
    check!("00.000000001", "{:%S}", nanos(1.9));
}

#[test]
fn a_float_is_cut_as_the_decimal_that_it_shows() {
    check!("01.3", "{:.1%S}", seconds(1.3_f32));
    check!("01.234", "{:.3%S}", seconds(1.234));
    check!("00:59.999", "{:.3%M:%S}", seconds(59.999_999_999_9));
    check!("00:00:20.000000", "{:%T}", minutes(1.0 / 3.0));
    check!("00.000000", "{:%S}", seconds(f64::MIN_POSITIVE / 4.0));
    // 10^n leaves 16 of 24 from n = 3 on.
    check!("16:00:00", "{:%T}", hours(1e300));
    check!(format!("{:.0}", 1e300), "{:%j}", days(1e300));
}

#[test]
fn floats_that_are_not_finite() {
    check!("nans nan", "{0} {0:%T}", seconds(f64::NAN));
    check!("-infs -inf:inf", "{0} {0:%H:%M}", seconds(f32::NEG_INFINITY));
}
