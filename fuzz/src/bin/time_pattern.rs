//! Time patterns, on every kind of value and in several locales. What jiff also has agrees with it.

#![no_main]

use std::time::Duration;

use platen::time::{DateTime, TimePoint, days, hours, nanos};
use platen::{Locale, Template};
use platen_fuzz::{LIMIT, inspect, split, try_template};

const LOCALES: [&str; 10] =
    ["C", "de_DE", "ru_RU", "tr_TR", "ja_JP", "th_TH", "fa_IR", "zh_TW", "en_US", "am_ET"];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((seed, pattern, zone)) = split(bytes) else { return };
    let format = format!("{{:{pattern}}}");
    let locale = Locale::named(LOCALES[zone.len() % LOCALES.len()]).unwrap();
    let attempt = |args: platen::ArgList<'_>| {
        let args = args.with_locale(&locale);
        let direct = platen::vformat(&format, args.with_limit(LIMIT));
        let direct = direct.inspect_err(|error| inspect(error, &format)).ok();
        assert_eq!(direct, try_template(&format, Template::parse(&format), args));
        direct
    };

    let seconds = seed as i64 >> (seed % 64);
    attempt(platen::args![TimePoint::tai(seconds, seed as u32)]);
    attempt(platen::args![Duration::new(seed, seed as u32 % 1_000_000_000)]);
    attempt(platen::args![nanos(i128::from(seconds) << (seed % 65))]);
    attempt(platen::args![days(seed)]);
    attempt(platen::args![hours(f64::from_bits(seed))]);
    let [month, day, hour, second, ..] = seed.to_le_bytes();
    if let Ok(time) = DateTime::new((seed >> 32) as i32, month, day, hour, 59, second) {
        attempt(platen::args![time]);
        attempt(platen::args![time.with_offset(-93_599).unwrap().with_zone(zone)]);
    }

    // The years 1970 to 9575. jiff has no locale, and does not pad a century.
    let nanosecond = (seed % 1_000_000_000) as i32;
    let time = jiff::Timestamp::new((seed % 240_000_000_000) as i64, nanosecond).unwrap();
    let is_pattern =
        pattern.strip_prefix('%').is_some_and(|rest| !rest.starts_with(['<', '>', '^']));
    if is_pattern && !pattern.contains(['{', '}', 'c', 'C', 'r', 'x', 'X']) {
        let theirs = jiff::fmt::strtime::format(pattern, time);
        if let (Some(ours), Ok(theirs)) = (attempt(platen::args![time]), theirs) {
            assert_eq!(ours, theirs);
        }
    }
});
