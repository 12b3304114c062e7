//! The conversions and flags that glibc, jiff and chrono add to C's.

use std::time::{Duration, UNIX_EPOCH};

use jiff::tz::{Offset, TimeZone};
use platen::time::{Date, DateTime, TimePoint, ZonedDateTime, seconds};
use platen::{Locale, args, vformat};

use crate::{Random, refusal, spellings};

/// 04:05:06.012345678 on Saturday 9 March 2024, in India.
fn sample() -> ZonedDateTime<'static> {
    let time = DateTime::new(2024, 3, 9, 4, 5, 6).unwrap().with_nanosecond(12_345_678).unwrap();
    time.with_offset(19_800).unwrap().with_zone("IST")
}

#[test]
fn whatever_we_and_jiff_both_take_gives_the_same_text() {
    // Its own are not C's: it has no locale, and does not pad a century.
    let differs = |pattern: &str| pattern.ends_with(['c', 'r', 'x', 'X']) || pattern.ends_with('C');
    let patterns: Vec<_> = spellings()
        .filter(|pattern| !differs(pattern))
        .filter_map(|pattern| {
            let template = platen::Template::parse(&format!("{{:<{pattern}}}")).ok()?;
            template.format(args![sample()]).is_ok().then_some((pattern, template))
        })
        .collect();
    let (mut random, mut compared) = (Random(14), 0);
    for _ in 0..12 {
        let instant = random.within(0, 99_999_999_999);
        let instant = jiff::Timestamp::new(instant, random.within(0, 999_999_999) as i32).unwrap();
        let offset = Offset::from_seconds(60 * random.within(-900, 900) as i32).unwrap();
        let theirs = jiff::ZonedDateTime::new(instant, TimeZone::fixed(offset));
        let zone = theirs.strftime("%Z").to_string();
        let fields =
            [theirs.month(), theirs.day(), theirs.hour(), theirs.minute(), theirs.second()];
        let [month, day, hour, minute, second] = fields.map(|field| field as u8);
        let ours = DateTime::new(theirs.year().into(), month, day, hour, minute, second).unwrap();
        let ours = ours.with_nanosecond(theirs.subsec_nanosecond() as u32).unwrap();
        let ours = ours.with_offset(offset.seconds()).unwrap().with_zone(&zone);
        for (pattern, template) in &patterns {
            if let Ok(expected) = jiff::fmt::strtime::format(pattern, &theirs) {
                assert_eq!(
                    template.format(args![ours]).unwrap(),
                    expected,
                    "{pattern} of {theirs}"
                );
                compared += 1;
            }
        }
    }
    assert!(compared > 12 * 400, "{compared}");
}

#[test]
fn hours_and_the_half_of_the_day() {
    check!(" 4| 4|4|04|am|AM", "{:%k|%l|%-k|%0l|%P|%p}", sample());
    check!(" 0|12|am", "{:%k|%l|%P}", UNIX_EPOCH);
    check!("13| 1|pm", "{:%k|%l|%P}", seconds(13 * 3600));
}

#[test]
fn fractions() {
    check!("012|012345|012345678|0", "{:%3f|%6f|%9f|%1f}", sample());
    check!("06.012|.012345|.012345678", "{:%S%.3f|%.6f|%.9f}", sample());
    check!("012345678|012", "{:%N|%3N}", sample());
    check!("00.000", "{:%S%.3f}", UNIX_EPOCH);
    check!("06,012", locale: &Locale::C.with_decimal_point(","), "{:L%S%.3f}", sample());
}

#[test]
fn offsets_with_colons() {
    check!("+05:30|+05:30:00", "{:%:z|%::z}", sample());
    let at = |seconds| DateTime::new(1900, 1, 1, 0, 0, 0).unwrap().with_offset(seconds).unwrap();
    check!("-00:44|-00:44:30", "{:%:z|%::z}", at(-44 * 60 - 30));
    check!("+25:59:59", "{:%::z}", at(93_599));
    check!("[+00:00]", "{::%:z}", [UNIX_EPOCH]);
}

#[test]
fn seconds_since_1970_are_those_that_went_in() {
    let mut random = Random(8);
    let samples = (0..2000).map(|nth| random.next() as i64 >> (nth % 64));
    for count in samples.chain([0, i64::MIN, i64::MAX]) {
        check!(count.to_string(), "{:%s}", TimePoint::utc(count, 999_999_999));
        check!(format!("{count:012}|{count:12}"), "{:%012s|%12s}", TimePoint::utc(count, 0));
        check!((i128::from(count) + 315_964_800).to_string(), "{:%s}", TimePoint::gps(count, 0));
        check!((i128::from(count) - 378_691_200).to_string(), "{:%s}", TimePoint::tai(count, 0));
    }
    check!("1709937306012", "{:%s%3f}", sample());
    check!("-2", "{:%s}", UNIX_EPOCH - Duration::from_millis(1500));
    let leap = DateTime::new(2016, 12, 31, 23, 59, 60).unwrap().with_offset(0).unwrap();
    check!("1483228799", "{:%s}", leap);
}

#[test]
fn cases_and_widths() {
    check!("09 SAT MARCH am ist", "{:%d %^a %^B %#p %#Z}", sample());
    check!("SAT", "{:<%^a}", sample());
    check!("00009|    9|  9|002024|0069|  6", "{:%5d|%_5d|%3e|%6Y|%4j|%_3u}", sample());
    check!("006.01", "{:.2%3S}", sample());
    check!("-00002|    -2", "{:%6Y|%_6Y}", Date::new(-2, 1, 1).unwrap());
    let turkish = Locale::C.with_am_pm("ÖÖ", "ÖS");
    check!("öö", locale: &turkish, "{:L%P}", sample());
}

#[test]
fn the_quarter_agrees_with_jiff() {
    for month in 1..=12 {
        let expected = jiff::civil::date(2024, month, 1).strftime("%q").to_string();
        check!(expected, "{:%Oq}", Date::new(2024, month as u8, 1).unwrap());
    }
}

#[test]
fn a_refusal_names_our_spelling_and_that_is_taken() {
    for (theirs, ours) in [
        ("%f", "%9f"),
        ("%f", "%6f"),
        ("%.f", "%.3f"),
        ("%L", "%3f"),
        ("%:::z", "%:z"),
        ("%+", "%FT%T%:z"),
        ("%v", "%e-%b-%Y"),
        ("%q", "%Oq"),
        ("%Q", "%Z"),
        ("%:Q", "%:z"),
        ("%#a", "%^a"),
        ("%^P", "%p"),
        ("%^c", "%^a %^b"),
        ("%1d", "%-d"),
        ("%_0d", "%-d"),
        ("%-^b", "%^b"),
        ("%-5d", "%_5d"),
        ("%3u", "%03u"),
    ] {
        let message = refusal(&format!("{{:%%{theirs}}}"), sample());
        let (cause, advice) = message.split_once(&format!("\"{theirs}\": ")).expect(&message);
        assert!(
            cause.contains("is a date and time") && advice.contains(&format!("`{ours}`")),
            "{message}"
        );
        assert!(vformat(&format!("{{:%%{ours}}}"), args![sample()]).is_ok(), "{ours}");
    }
    for (text, advice) in [
        ("{:%^a}", "write `{:<%^a}`"),
        ("{:%^B %Y}", "write `{:<%^a}`"),
        ("{:%10A}", "as in `{:>10%A}`"),
        ("{:%21Y}", "at most 20 places"),
        ("{:%99999999999999999999d}", "at most 20 places"),
        ("{:%.10f}", "at most nine digits"),
        ("{:%ET}", "leave out the `E`"),
        ("{:%Ed}", "`E` goes with"),
        ("{:%OY}", "`O` goes with"),
        ("{:%:d}", "colons go only with `z`"),
        ("{:%.3S}", "as in `%.3f`"),
    ] {
        let message = refusal(text, sample());
        assert!(message.contains(advice), "{message}");
    }
}

#[test]
fn a_new_conversion_needs_its_part_too() {
    let (date, civil) =
        (Date::new(2024, 3, 9).unwrap(), DateTime::new(2024, 3, 9, 0, 0, 0).unwrap());
    for (message, lack) in [
        (refusal("{:%s}", civil), "has no offset from UTC for \"%s\""),
        (refusal("{:%::z}", civil), "has no offset from UTC for \"%::z\""),
        (refusal("{:%s}", seconds(1)), "`%ES` those of a duration"),
        (refusal("{:%.3f}", date), "has no time of day for \"%.3f\""),
        (refusal("{:%k}", date), "has no time of day for \"%k\""),
        (refusal("{:%OB}", seconds(1)), "has no date for \"%OB\""),
    ] {
        assert!(message.contains(lack), "{message}");
    }
    assert!(std::panic::catch_unwind(|| Locale::C.with_date_time_pattern("%s")).is_err());
}

/// A `Format` impl may hand on a spec that nothing has checked.
#[test]
fn no_spelling_panics_even_unchecked() {
    struct Unchecked<'a, T>(T, &'a str);

    impl<T: platen::Format> platen::Format for Unchecked<'_, T> {
        fn format(&self, out: &mut platen::Writer<'_>, spec: &platen::Spec<'_>) -> platen::Result {
            out.format(&self.0, &spec.with_rest(self.1))
        }
    }

    fn try_out(value: impl platen::Format + Copy, pattern: &str) {
        let forwarded = vformat("{}", args![Unchecked(value, pattern)]);
        if let Ok(checked) = vformat(&format!("{{:<{pattern}}}"), args![value]) {
            assert_eq!(forwarded.unwrap(), checked, "{pattern}");
        }
    }

    for pattern in spellings().chain(["%255f", "%.255f", "%255ET", "%^"].map(String::from)) {
        try_out(TimePoint::tai(i64::MIN, 1), &pattern);
        try_out(platen::time::days(i128::MIN), &pattern);
    }
}
