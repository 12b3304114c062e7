//! Integers of every size, with std as the reference for the digits.

use platen_syntax::{Dialect, Narrowing};

use crate::support::{integers, render, spec};

macro_rules! for_each_type {
    ($bits:expr, |$value:ident| $body:block) => {
        for_each_type!($bits, $value, $body, u8, i8, u16, i16, u32, i32, u64, i64, u128, i128)
    };
    ($bits:expr, $value:ident, $body:block, $($type:ty),*) => {{
        $(let $value = $bits as $type; $body)*
    }};
}
pub(crate) use for_each_type;

fn group(digits: &str, size: usize, separator: &str) -> String {
    let groups = digits.as_bytes().rchunks(size).rev();
    groups.map(|group| std::str::from_utf8(group).unwrap()).collect::<Vec<_>>().join(separator)
}

#[test]
fn every_small_integer() {
    for value in (0..20_000).chain((0..1_100_000).step_by(37)) {
        assert_eq!(render(value, platen::Spec::EMPTY), value.to_string());
    }
}

#[test]
fn decimal_at_every_width() {
    for (bits, width) in integers(1000).into_iter().zip((0..45).cycle()) {
        let [plain, zeros, centred] =
            [spec(""), spec("+0").with_width(width), spec("é^").with_width(width)];
        for_each_type!(bits, |value| {
            assert_eq!(render(value, plain), format!("{value}"));
            assert_eq!(render(value, zeros), format!("{value:+0width$}"));
            assert_eq!(render(value, centred), format!("{value:é^width$}"));
        });
    }
}

#[test]
fn other_bases_and_grouping_keep_the_sign() {
    for (bits, width) in integers(200).into_iter().zip((0..45).cycle()) {
        for_each_type!(bits, |value| {
            let text = value.to_string();
            let (sign, decimal) = text.split_at(text.starts_with('-').into());
            let magnitude: u128 = decimal.parse().unwrap();
            let (hex, unsigned_width) = (format!("{magnitude:x}"), width.max(1) - sign.len());
            let octal_mark = if magnitude == 0 { "" } else { "0" };

            let check =
                |spec, digits: String| assert_eq!(render(value, spec), sign.to_owned() + &digits);
            check(spec("#0x").with_width(width), format!("{magnitude:#0unsigned_width$x}"));
            check(spec("#X"), format!("0X{magnitude:X}"));
            check(spec("#o"), format!("{octal_mark}{magnitude:o}"));
            check(spec("#b"), format!("{magnitude:#b}"));
            check(spec("_x"), group(&hex, 4, "_"));
            check(
                spec("<,").with_width(width),
                format!("{:unsigned_width$}", group(decimal, 3, ",")),
            );
        });
    }
}

#[test]
fn thousands_at_every_length_and_every_turn_of_a_group() {
    let edges = (0..20).flat_map(|exponent| {
        let power = 10u64.pow(exponent);
        [power - 1, power, power + 1, power.saturating_mul(2) - 1, u64::MAX / power]
    });
    for value in edges.chain(integers(2000).into_iter().map(|bits| bits as u64)) {
        for separator in [".", "\u{a0}", "\u{202f}"] {
            let locale = platen::Locale::C.with_grouping(separator, &[3]);
            let expected = group(&value.to_string(), 3, separator);
            let text = platen::format!(locale: &locale, "{0:L} {0:+L}", value);
            assert_eq!(text, format!("{expected} +{expected}"));
        }
    }
}

/// The expected values are glibc's.
#[test]
fn the_rules_of_printf() {
    let c = |text| spec(text).with_dialect(Dialect::Printf);
    for (value, spec, expected) in [
        (0, c(".0d"), ""),
        (0, c("+.0d"), "+"),
        (0, c("#.0o"), "0"),
        (0, c("#x"), "0"),
        (8, c("#.3o"), "010"),
        (8, c("#.2o"), "010"),
        (-42, c("08.4d"), "   -0042"),
        (255, c("+#8.4X"), "  0X00FF"),
        (-1, c("+u"), "4294967295"),
        (-1, c("o"), "37777777777"),
        (200, c("d").with_narrowing(Narrowing::Char), "-56"),
        (-1, c("x").with_narrowing(Narrowing::Short), "ffff"),
    ] {
        assert_eq!(render(value, spec), expected, "{spec:?}");
    }
}
