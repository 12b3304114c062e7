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

#[test]
fn totals_do_not_wrap() {
    let long = Duration::from_secs(26 * 3600);
    check!("02:00:00|26:00:00|26:00|26|1560|93600", "{:%T|%ET|%ER|%EH|%EM|%ES}", long);
    check!("-26:30:00", "{:%ET}", minutes(-1590));
    check!("-26:30:00.000000", "{:%ET}", hours(-26.5));
    check!("90:01.500|5401.500|5401.5", "{0:%EM:%S|%ES}|{0:.1%ES}", millis(5_401_500));
    check!("02|2| 2|0002|2:00:00|000", "{:%EH|%-EH|%_EH|%4EH|%-ET|%3j}", hours(2));
    check!("00000000003600000000", "{:%20ES}", hours(1_000_000));
    check!("-inf", "{:%ET}", hours(f64::NEG_INFINITY));
}

#[test]
fn totals_agree_with_exact_arithmetic() {
    use num_bigint::BigUint;

    let totals = |seconds: BigUint| {
        format!("{:02} {:02} {seconds:02}", &seconds / 3600u32, &seconds / 60u32)
    };
    let mut random = Random(26);
    for nth in 0..300 {
        let (count, wide) = (random.next() >> (nth % 64), u128::MAX >> (nth % 128));
        let (big, big_wide) = (BigUint::from(count), BigUint::from(wide));
        check!(totals(&big / 1000u32), "{:.0%EH %EM %ES}", millis(count));
        check!(totals(&big * 60u32), "{:%EH %EM %ES}", minutes(count));
        check!(totals(&big * 86_400u32), "{:%EH %EM %ES}", days(count));
        check!(totals(big.clone()), "{:%EH %EM %ES}", Duration::from_secs(count));
        check!(totals(&big_wide * 86_400u32), "{:%EH %EM %ES}", days(wide));

        let digits = count % 1_000_000_000;
        let float: f64 = format!("{digits}e{nth}").parse().unwrap();
        let exact = BigUint::from(digits) * BigUint::from(10u32).pow(nth);
        check!(totals(&exact * 86_400u32), "{:%EH %EM %ES}", days(float));
        check!(totals(&exact / 1_000_000_000u32), "{:.0%EH %EM %ES}", nanos(float));
    }
}

#[test]
fn a_pattern_with_a_fraction_gets_no_other_decimals() {
    check!("00:00:01.5|01,500", "{:%T%.1f|%S,%3f}", millis(1500));
    check!("01.500 of it", "{:%S of it}", millis(1500));
    check!("-01.250000000", "{:%ES.%N}", seconds(-1.25));
}
