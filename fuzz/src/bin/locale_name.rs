//! The names of locales: case does not count, an error quotes the name, and a locale formats.

#![no_main]

use platen::Locale;
use platen::time::TimePoint;

libfuzzer_sys::fuzz_target!(|name: &str| {
    let found = Locale::named(name);
    assert_eq!(found.as_ref().ok(), Locale::named(&name.to_ascii_uppercase()).ok().as_ref());
    match found {
        Ok(locale) => {
            let time = TimePoint::utc(name.bytes().fold(1, |n, it| n << 3 ^ i64::from(it)), 0);
            let text = platen::format!(
                locale: &locale,
                "{:L} {:L%c %x %X %r %Ec %-EY %Od %^OB %Ob %P}",
                7,
                time
            );
            assert!(text.starts_with("7 "));
        }
        Err(error) => assert!(error.to_string().contains(&format!("{name:?}"))),
    }
});
