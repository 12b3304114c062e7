//! Dates, times, durations and locales, beyond the vectors.

/// Asserts that the default and the `compiled` macros and a run-time string all give `$expected`.
macro_rules! check {
    ($expected:expr, locale: $locale:expr, $text:literal, $value:expr) => {{
        let (locale, value) = ($locale, $value);
        assert_eq!(platen::format!(locale: locale, $text, value), $expected);
        assert_eq!(platen::compiled::format!(locale: locale, $text, value), $expected);
        let result = platen::vformat($text, platen::args![value].with_locale(locale));
        assert_eq!(result.unwrap(), $expected);
    }};
    ($expected:expr, $text:literal, $value:expr) => {{
        let value = $value;
        assert_eq!(platen::format!($text, value), $expected);
        assert_eq!(platen::compiled::format!($text, value), $expected);
        assert_eq!(platen::vformat($text, platen::args![value]).unwrap(), $expected);
    }};
}

mod calendar;
mod conversions;
mod durations;
mod features;
mod glibc;
#[cfg(feature = "locales")]
mod locale_names;
mod locales;
#[cfg(feature = "locales")]
mod named_locales;
mod other_crates;
mod patterns;
#[cfg(all(windows, feature = "locales"))]
mod windows;

/// Every conversion of a time point.
const CONVERSIONS: &str = "%a %A %b %B %c %C %d %D %e %F %g %G %h %H %I %j %m %M %n %p %r %R %S %t \
    %T %u %U %V %w %W %x %X %y %Y %z %Z %% %Ec %EC %Ex %EX %Ey %EY %Ez %Od %Oe %OH %OI %Om %OM %OS \
    %Ou %OU %OV %Ow %OW %Oy %Oz";

/// Every letter with every kind of flag, width and mark, whether or not that means anything.
fn spellings() -> impl Iterator<Item = String> {
    let flags = ["", "-", "_", "0", "^", "#", "00", "^_"].into_iter();
    let marks = ["", "1", "2", "3", "9", "20", "E", "O", ".", ".3", ":", "::", ":::"];
    let starts = flags.flat_map(move |flag| marks.map(|mark| format!("%{flag}{mark}")));
    let letters = ('A'..='Z').chain('a'..='z').chain(['%', '+']);
    starts.flat_map(move |start| letters.clone().map(move |letter| format!("{start}{letter}")))
}

/// The message of the error that `text` gives for `value`.
#[track_caller]
fn refusal(text: &str, value: impl platen::Format) -> String {
    platen::vformat(text, platen::args![value]).unwrap_err().to_string()
}

/// A seeded xorshift generator.
struct Random(u64);

impl Random {
    fn next(&mut self) -> u64 {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        self.0
    }

    fn within(&mut self, least: i64, most: i64) -> i64 {
        least + (self.next() % (most - least + 1) as u64) as i64
    }
}
