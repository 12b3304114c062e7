//! Locales of one's own, and which one a call reads.

use std::time::Duration;

use platen::Locale;
use platen::time::{DateTime, millis, seconds};

#[rustfmt::skip]
static DUTCH: Locale = Locale::C
    .with_decimal_point(",")
    .with_grouping(".", &[3])
    .with_months(
        &["januari", "februari", "maart", "april", "mei", "juni",
          "juli", "augustus", "september", "oktober", "november", "december"],
        &["jan", "feb", "mrt", "apr", "mei", "jun", "jul", "aug", "sep", "okt", "nov", "dec"],
    )
    .with_weekdays(
        &["zondag", "maandag", "dinsdag", "woensdag", "donderdag", "vrijdag", "zaterdag"],
        &["zo", "ma", "di", "wo", "do", "vr", "za"],
    )
    .with_am_pm("VM", "NM")
    .with_date_pattern("%-d-%-m-%Y")
    .with_time_pattern("%T %Z")
    .with_twelve_hour_pattern("%Z %l.%M %P")
    .with_date_time_pattern("%a %x om %X");

fn sample() -> DateTime {
    DateTime::new(2024, 3, 9, 14, 5, 6).unwrap().with_nanosecond(250_000_000).unwrap()
}

#[test]
fn only_l_reads_the_locale() {
    check!("zaterdag za maart mrt NM", locale: &DUTCH, "{:L%A %a %B %b %p}", sample());
    check!("Saturday Mar 03/09/24 06.2", locale: &DUTCH, "{:.1%A %b %x %S}", sample());
    check!("2024-03-09 14:05:06,250", locale: &DUTCH, "{:L}", sample());
    check!("1.234,5s", locale: &DUTCH, "{:L}", Duration::from_millis(1_234_500));
    check!("1.234,50s", locale: &DUTCH, "{:.2L}", seconds(1234.5));
    check!("-61.500ms -01,500", locale: &DUTCH, "{0:L} {0:L%S}", millis(-61_500));
}

#[test]
fn a_zone_that_a_value_lacks_is_left_out_with_its_space() {
    let offset = sample().with_offset(3600).unwrap();
    check!("za 9-3-2024 om 14:05:06| 2.05 nm", locale: &DUTCH, "{:L%c|%r}", sample());
    let bracketed = Locale::C.with_time_pattern("%R\u{a0}(%Ez) %%Z");
    check!("14:05 %Z", locale: &bracketed, "{:L%X}", sample());
    check!("14:05:06 +01:00", locale: &DUTCH, "{:L%X}", offset);
    check!("14:05:06 CET|CET  2.05 nm", locale: &DUTCH, "{:L%X|%r}", offset.with_zone("CET"));
}

#[test]
fn groups_and_separators() {
    let grouped = |separator, sizes| Locale::C.with_grouping(separator, sizes);
    check!("1,23,45,678", locale: &grouped(",", &[3, 2]), "{:L}", 12_345_678);
    check!("12345,678", locale: &grouped(",", &[3, 0]), "{:L}", 12_345_678);
    check!("12345678", locale: &grouped(",", &[]), "{:L}", 12_345_678);
    check!("1&nbsp;234", locale: &grouped("&nbsp;", &[3]), "{:L}", 1234);
    check!("  1\u{202f}234", locale: &grouped("\u{202f}", &[3]), "{:7L}", 1234);
    #[cfg(feature = "unicode")]
    check!(" 1，2345", locale: &grouped("，", &[4]), "{:8L}", 12345);
    assert_eq!(grouped(",", &[3, 3, 3]), grouped(",", &[3]));
    assert_eq!(Locale::C.with_am_pm("AM", "PM"), Locale::default());
}

#[test]
fn thousands_of_every_length() {
    for separator in [",", "\u{a0}", "\u{202f}"] {
        let locale = Locale::C.with_grouping(separator, &[3]);
        let values = (0..20).map(|cut| 12_345_678_901_234_567_890 / 10_i128.pow(cut));
        for value in values.chain([0, 999, 1000, u64::MAX.into(), 1 << 64]) {
            let digits = value.to_string();
            let groups = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy);
            let expected = groups.collect::<Vec<_>>().join(separator);
            check!(expected, locale: &locale, "{:L}", value);
            check!(format!("+{expected}"), locale: &locale, "{:+L}", value);
            if value > 0 {
                check!(format!("-{expected}"), locale: &locale, "{:L}", -value);
            }
        }
    }
}

#[test]
fn every_macro_takes_a_locale() {
    let mut text = platen::format!(locale: &DUTCH, "no fields ");
    platen::format_to!(&mut text, locale: &DUTCH, "{:L} ", 1000);
    platen::writeln!(text, locale: &DUTCH, "{:L}", 2000).unwrap();
    platen::compiled::writeln!(text, locale: &DUTCH, "{:L}", 3000).unwrap();
    platen::format_to!(&mut text, "{}", platen::format_args!(locale: &DUTCH, "{:L}", 4000));
    assert_eq!(text, "no fields 1.000 2.000\n3.000\n4.000");
    assert_eq!(platen::formatted_size!(locale: &DUTCH, "{:L}", 1000), 5);
}

#[test]
fn two_threads_use_two_locales() {
    let swiss = Locale::C.with_grouping("’", &[3]);
    std::thread::scope(|scope| {
        for (locale, expected) in [(&DUTCH, "1.234,5"), (&swiss, "1’234.5")] {
            scope.spawn(move || {
                (0..500).for_each(|_| check!(expected, locale: locale, "{:L}", 1234.5))
            });
        }
    });
}

/// The only test in this binary that has `L` and no locale.
#[test]
fn the_default_serves_a_call_with_no_locale() {
    check!("1234", "{:L}", 1234);
    Locale::set_default(&DUTCH);
    check!("1.234 1234", "{0:L} {0}", 1234);
    check!("maart", "{:L%B}", sample());
    check!("1234", locale: &Locale::C, "{:L}", 1234);
}

#[test]
fn a_pattern_cannot_hold_itself_or_a_part_that_its_values_lack() {
    let builders: [fn() -> Locale; 7] = [
        || Locale::C.with_date_time_pattern("%Ec"),
        || Locale::C.with_date_pattern("%x"),
        || Locale::C.with_date_pattern("%F %H"),
        || Locale::C.with_time_pattern("%X"),
        || Locale::C.with_twelve_hour_pattern("%X"),
        || Locale::C.with_time_pattern("%T%"),
        || Locale::C.with_grouping(",", &[1, 2, 3, 4, 5, 6, 7, 8, 9]),
    ];
    for build in builders {
        assert!(std::panic::catch_unwind(build).is_err());
    }
}
