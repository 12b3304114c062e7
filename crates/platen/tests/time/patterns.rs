//! Patterns: what they take, and that literals and run-time strings read them alike.

use std::time::{Duration, UNIX_EPOCH};

use platen::time::{Date, DateTime, TimePoint, seconds};
use platen::{Format, Spec, Syntax, Writer};

use crate::{CONVERSIONS, Random, refusal};

fn sample() -> DateTime {
    DateTime::new(2024, 3, 9, 4, 5, 6).unwrap().with_nanosecond(987_654_321).unwrap()
}

#[test]
fn padding_modifiers() {
    check!("9| 9|09|9| 9|09", "{:%-d|%_d|%0d|%-e|%_e|%0e}", sample());
    check!("69| 69|069|4|4:5:6| 3", "{:%-j|%_j|%0j|%-I|%-H:%-M:%-S|%_m}", sample());
}

#[test]
fn decimals_are_cut() {
    check!("04:05:06", "{:%T}", sample());
    check!("06", "{:.0%S}", sample());
    check!("06.9", "{:.1%S}", sample());
    check!("04:05:06.98765", "{:.5%H:%M:%S}", sample());
    check!("06.98765432100000000000", "{:.20%S}", sample());
    check!("04:05:06.98|04:05:06 AM", "{:.2%X|%r}", sample());
    check!("2024-03-09 04:05:06.98", "{:.2}", sample());
    assert_eq!(platen::format!("{:>{}.{}%T}", sample(), 12, 2), " 04:05:06.98");
    assert_eq!(platen::compiled::format!("{:.{}%S}", sample(), 4), "06.9876");
}

#[test]
fn offsets_and_zones() {
    let at = |seconds| sample().with_offset(seconds).unwrap();
    check!("+0545 +05:45 +05:45", "{:%z %Ez %Oz}", at(5 * 3600 + 45 * 60));
    check!("-0330", "{:%z}", at(-3 * 3600 - 30 * 60));
    check!("-00:44", "{:%Ez}", at(-44 * 60 - 30));
    check!("2024-03-09 04:05:06 -01:00", "{:.0}", at(-3600));
    check!("2024-03-09 04:05:06 {%Z}", "{:.0}", at(0).with_zone("{%Z}"));
}

#[test]
fn a_leap_second_is_60() {
    check!("2016-12-31 23:59:60", "{}", DateTime::new(2016, 12, 31, 23, 59, 60).unwrap());
}

#[test]
fn the_width_is_for_the_whole() {
    check!("2024-03-09  |", "{:12%F}|", sample());
    check!("**3月9日**", "{:*^10%-m月%-d日}", sample());
    check!("  2024-03-09", "{:>12}", Date::new(2024, 3, 9).unwrap());
    assert_eq!(format!("{:>23.1}", sample()), "  2024-03-09 04:05:06.9");
}

#[test]
fn a_pattern_works_through_references_and_in_collections() {
    check!("04:05", "{:%R}", &&Box::new(sample()));
    check!("[03/09/24, 03/09/24]", "{::%D}", [sample(); 2]);
    check!("[1s, 20ms]", "{}", [Duration::from_secs(1), Duration::from_millis(20)]);
}

#[test]
fn a_type_of_ones_own_can_take_patterns() {
    struct Birthday(u8, u8);

    impl Format for Birthday {
        const SYNTAX: Syntax = Date::SYNTAX;

        fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> platen::Result {
            out.format(&Date::new(2000, self.0, self.1)?, spec)
        }
    }

    check!("29 Feb", "{:%e %b}", Birthday(2, 29));
    check!("  29 Feb", "{:>8%e %b}", Birthday(2, 29));
}

#[test]
fn a_long_literal_agrees_with_a_run_time_string() {
    macro_rules! agree {
        ($($text:literal)*) => {$(
            let mut random = Random(11);
            for _ in 0..100 {
                let time = TimePoint::utc(random.next() as i64 >> 27, random.next() as u32);
                check!(platen::vformat($text, platen::args![time]).unwrap(), $text, time);
            }
        )*};
    }
    agree! {
        "{:%a %A %b %B %c %C %d %D %e %F %g %G %h %H %I %j %m %M %n %p}"
        "{:.7%r%R%S%t%T%u%U%V%w%W%x%X%y%Y%z%Z%%%Ez%Od%EY, and then some text}"
        "{:%H%I%M%S%p%m%j%h%G%g%F%e%D%-d é %_H}"
    }
}

#[test]
fn the_error_says_which_part_is_missing() {
    let date = Date::new(2024, 3, 9).unwrap();
    for (message, lack) in [
        (refusal("{:%F}", seconds(1)), "is a duration, which has no date for \"%F\""),
        (refusal("{:%X}", Duration::ZERO), "has no time of day for \"%X\""),
        (refusal("{:%F %H}", date), "is a date, which has no time of day for \"%H\""),
        (refusal("{:%z}", sample()), "has no offset from UTC for \"%z\""),
        (refusal("{:%Z}", sample().with_offset(0).unwrap()), "has no time zone for \"%Z\""),
        (refusal("{:%Q}", UNIX_EPOCH), "has no count of a unit for \"%Q\""),
        (refusal("{:%é}", UNIX_EPOCH), "has no conversion \"%é\""),
        (refusal("{:%F%}", UNIX_EPOCH), "`%%` is a percent sign"),
        (refusal("{:on %F}", UNIX_EPOCH), "a time pattern starts with `%`"),
        (refusal("{:.2}", seconds(1)), "takes no precision"),
        (refusal("{:.2}", date), "takes no precision"),
    ] {
        assert!(message.contains(lack), "{message}");
    }
}

/// What the check lets through must format, and what it refuses must not panic if it is forwarded.
#[test]
fn random_patterns_never_panic() {
    struct Unchecked<'a, T>(T, &'a str);

    impl<T: Format> Format for Unchecked<'_, T> {
        fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> platen::Result {
            out.format(&self.0, &spec.with_rest(self.1))
        }
    }

    fn try_out(value: impl Format + Copy, pattern: &str) {
        let text = format!("{{:{pattern}}}");
        let forwarded = platen::vformat("{}", platen::args![Unchecked(value, pattern)]);
        match platen::vformat(&text, platen::args![value]) {
            Ok(checked) => assert_eq!(forwarded.unwrap(), checked),
            Err(error) => assert_eq!(error.kind(), platen::ErrorKind::Mismatch, "{text}"),
        }
    }

    let pieces: Vec<_> =
        CONVERSIONS.split(' ').chain("% %- %_ %E %O é 日 - %Q %q %k".split(' ')).collect();
    let mut random = Random(3);
    for _ in 0..3000 {
        let mut piece = || pieces[random.next() as usize % pieces.len()];
        let pattern = ["%%", piece(), piece(), piece()].concat();
        try_out(TimePoint::gps(i64::MIN, 1), &pattern);
        try_out(Date::new(i32::MAX, 12, 31).unwrap(), &pattern);
        try_out(seconds(f64::MIN), &pattern);
        try_out(Duration::MAX, &pattern);
    }
}
