//! A cargo feature changes no output. jiff is here with or without its feature.

use std::fmt::{self, Debug, Display};

use platen::color::{Effects, styled};

/// A value as it is without the feature: it has only std's traits.
struct Hidden<T>(T);

impl<T: Display> Display for Hidden<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl<T: Debug> Debug for Hidden<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

macro_rules! check_styled {
    ($($value:expr),* $(,)?) => {$(
        check_styled!(@specs $value; "{}" "{:40}" "{:*^40.2}" "{:>#40}" "{:040}" "{:40?}");
    )*};
    (@specs $value:expr; $($text:literal)*) => {{
        let (value, bold) = ($value, Effects::BOLD);
        $(check!(platen::format!($text, styled(Hidden(value), bold)), $text, styled(value, bold));)*
        let expected = platen::format!("{:40}", styled(styled(&Hidden(value), bold), bold));
        check!(expected, "{:40}", styled(styled(&value, bold), bold));
    }};
}

#[test]
fn a_styled_value_of_jiff_is_padded_alike() {
    let date = jiff::civil::date(2024, 3, 9);
    check!("\x1b[1m2024-03-09\x1b[0m  ", "{:12}", styled(date, Effects::BOLD));
    check_styled!(date, date.iso_week_date(), jiff::SignedDuration::from_millis(1500));
}

#[cfg(feature = "chrono")]
#[test]
fn a_styled_value_of_chrono_is_padded_alike() {
    check_styled!(chrono::NaiveDate::MIN, chrono::TimeDelta::seconds(5));
}

#[cfg(feature = "time")]
#[test]
fn a_styled_value_of_time_is_padded_alike() {
    check_styled!(time::Date::MAX, time::Duration::SECOND);
}

#[cfg(feature = "jiff")]
#[test]
fn with_a_pattern_the_style_covers_the_fill() {
    let date = styled(jiff::civil::date(2024, 3, 9), Effects::BOLD);
    check!("\x1b[1m2024-03-09  \x1b[0m", "{:12%F}", date);
}
