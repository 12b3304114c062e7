//! `decimal`, by example and on bad input.

use std::cell::Cell;
use std::fmt::{self, Display};

use num_bigint::BigInt;
use platen::{ErrorKind, args, decimal, vformat};

use crate::refusal;

/// A value whose `Display` is a closure.
struct Shown<F>(F);

impl<F: Fn(&mut fmt::Formatter<'_>) -> fmt::Result> Display for Shown<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0(f)
    }
}

#[test]
fn money() {
    check!("1,234,567.90 1234567.90", "{0:,.2f} {0:.2}", decimal("1234567.895"));
    check!(
        "2.68 2.66 1,000.00",
        "{:.2f} {:.2f} {:,.2f}",
        decimal("2.675"),
        decimal("2.665"),
        decimal("999.995")
    );
    check!("19.90 19.90 19.900 20", "{0} {0:f} {0:.3f} {0:.0f}", decimal("19.90"));
    check!("-0.00 0.00 +0.00", "{0:.2f} {0:z.2f} {0:+z.2f}", decimal("-0.004"));
    check!("-001_234.5", "{:010_}", decimal("-1234.5"));
    check!("[1.50, 2.00]", "{::.2f}", ["1.5", "2"].map(decimal));
    check!("-1,267,650,600,228,229,401,496,703,205,376", "{:,}", decimal(BigInt::from(-1) << 100));
    assert_eq!(format!("{0:>7.2} {0:?}", decimal("2.675")), "   2.68 2.675");
}

#[test]
fn every_spelling_of_a_plain_number() {
    for (text, expected) in
        [("+7", "7"), ("007.0", "7.0"), ("000", "0"), (".5", "0.5"), ("-5.", "-5")]
    {
        check!(expected, "{}", decimal(text));
    }
}

#[test]
fn other_text_is_an_error_that_says_why() {
    for (text, why) in [
        ("", "no digits"),
        ("-.", "no digits"),
        ("NaN", "'N' at byte 0"),
        ("e5", "'e' at byte 0"),
        ("1e", "an exponent with no digits"),
        ("1e5.0", "'.' at byte 3"),
        ("1e5-", "'-' at byte 3"),
        ("1.2.3", "'.' at byte 3"),
        ("1,000", "',' at byte 1"),
        ("--1", "'-' at byte 1"),
        ("12 ", "' ' at byte 2"),
        ("1.00٣", "'٣' at byte 4"),
    ] {
        let mut kept = String::from("kept");
        let error =
            platen::vformat_to(&mut kept, "sum {:>9.1f}", args![decimal(text)]).unwrap_err();
        assert_eq!((error.kind(), error.range(), &*kept), (ErrorKind::Value, Some(4..12), "kept"));
        assert!(error.to_string().contains(why), "{error}");
    }
}

/// A macro could only panic on them, so `runtime` must not let them through.
#[test]
fn bad_text_is_found_when_a_string_is_bound() {
    assert!(refusal("{}", args![decimal("x")]).contains("plain decimal number"));
    assert!(refusal("{:.2f}", args![decimal(f64::INFINITY)]).contains("'i' at byte 0"));
    assert!(refusal("{::.2f}", args![["1", "x"].map(decimal)]).contains("'x' at byte 0"));
    assert!(refusal("{}", args![vec![Some(decimal("x"))]]).contains("'x' at byte 0"));
    assert!(refusal("{:e}", args![decimal("1")]).contains("is a decimal number"));
}

#[test]
fn a_hundred_thousand_digits() {
    let nines = "9".repeat(99_999);
    check!(format!("1{}.0", ",000".repeat(33_333)), "{:,.1f}", decimal(format!("{nines}.95")));
    check!("1.00", "{:.2f}", decimal(format!("0.{nines}")));
    check!("0.3", "{:.1f}", decimal(format!("0.25{}1", "0".repeat(100_000))));
    check!(format!(" {nines}"), "{:100000}", decimal(&nines));
    assert!(refusal("{}", args![decimal(format!("{nines}x"))]).contains("'x' at byte 99999"));
}

#[test]
fn short_text_is_asked_for_once_and_long_text_twice() {
    for (len, times) in [(128, 1), (100_000, 2)] {
        let asked = Cell::new(0);
        let value = Shown(|f: &mut fmt::Formatter<'_>| {
            asked.set(asked.get() + 1);
            (0..len).try_for_each(|_| f.write_str("7"))
        });
        assert_eq!(platen::format!("{:^9}", decimal(value)), "7".repeat(len));
        assert_eq!(asked.get(), times);
    }
}

#[test]
fn a_value_that_misbehaves_gives_an_error() {
    let message =
        |value: &dyn Display| vformat("{:,}", args![decimal(value)]).unwrap_err().to_string();
    let len = Cell::new(200);
    let growing = Shown(|f: &mut fmt::Formatter<'_>| f.write_str(&"1".repeat(len.replace(300))));
    assert!(message(&growing).contains("changed while it was formatted"));

    let deaf = Shown(|f: &mut fmt::Formatter<'_>| {
        f.write_str("1x").or_else(|_| f.write_str("2")).or(Ok(()))
    });
    assert!(message(&deaf).contains("'x' at byte 1"));
    assert!(
        message(&Shown(|_: &mut fmt::Formatter<'_>| Err(fmt::Error)))
            .contains("could not be formatted")
    );
}

#[test]
fn an_exponent_moves_the_point() {
    check!("0.00000012", "{:.8f}", decimal("1.2E-7"));
    check!("2,500,000,000,000,000,000,000", "{:,}", decimal("25e+20"));
    for (text, expected) in [
        ("1e5", "100000"),
        ("-1.50e1", "-15.0"),
        ("1.5e1", "15"),
        ("+.5e-0", "0.5"),
        (".5e1", "5"),
        ("5.e-1", "0.5"),
        ("00120e-2", "1.20"),
        ("0.0012E3", "1.2"),
        ("0e3", "0"),
        ("-12e-4", "-0.0012"),
    ] {
        assert_eq!(platen::format!("{}", decimal(text)), expected, "{text}");
    }

    // std prints a float's exact digits in both notations, and in several pieces.
    for value in [-1234.5678f64, 9.995e-3, 0.5, 2.5, 1e22, 7e-30] {
        let text = platen::format!("{:.12f}", decimal(format_args!("{value:.200e}")));
        assert_eq!(text, format!("{value:.12}"));
    }

    assert_eq!(platen::formatted_size!("{}", decimal("1e1000000")), 1_000_001);
    for text in ["1e1000001", "1e-99999999999999999999999"] {
        let error = platen::vformat("{:.2f}", args![decimal(text)]).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Limit);
    }
}
