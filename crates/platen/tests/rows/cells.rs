//! What each adapter writes.

use std::cell::Cell;

use platen::{ErrorKind, args, bytes, csv, decimal, join, json, scaled, some_or, trimmed, vformat};

use crate::{GERMAN, Shown};

/// Checks each case through a literal, and through the same string at run time.
macro_rules! cases {
    ($($text:literal, $value:expr => $expected:expr;)*) => {$(
        assert_eq!(platen::format!(locale: &GERMAN, $text, $value), $expected, "{}", stringify!($value));
        assert_eq!(vformat($text, args![$value].with_locale(&GERMAN)).unwrap(), $expected);
    )*};
}

/// Checks each pair of a string and its text, at run time.
fn check(value: impl platen::Format, cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        assert_eq!(vformat(text, args![value].with_locale(&GERMAN)).unwrap(), *expected, "{text}");
    }
}

#[test]
fn csv_quotes_only_what_needs_it() {
    for (text, expected) in [
        ("plain text", "plain text"),
        (" a\tb; ", " a\tb; "),
        ("", r#""""#),
        ("a,b", r#""a,b""#),
        ("5\" disk", r#""5"" disk""#),
        ("a\nb", "\"a\nb\""),
        ("a\r", "\"a\r\""),
    ] {
        assert_eq!(platen::to_string(csv(text)), expected);
        assert_eq!(platen::format!("{}", csv(Shown(text))), expected);
    }
    check(csv(1234.5), &[("{:.2f}", "1234.50"), ("{:,}", "\"1,234.5\""), ("{:L}", "\"1.234,5\"")]);
    check(csv(1234.5).delimiter(';'), &[("{:L}", "1.234,5")]);
    check(csv(1.5).delimiter('.'), &[("{}", "\"1.5\""), ("{:.0f}", "2")]);
    check(csv("a§b").delimiter('§'), &[("{}", "\"a§b\""), ("{:.1}", "a")]);
    check(csv("a¨b").delimiter('§'), &[("{}", "a¨b")]);
    check(csv(44), &[("{:c}", "\",\""), ("{:#x}", "0x2c")]);
    check(csv([1, 2]), &[("{}", "\"[1, 2]\""), ("{::>2}", "\"[ 1,  2]\"")]);
    let error = vformat("{}", args![csv(1).delimiter('"')]).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Value);
}

#[test]
fn csv_guards_formulas_but_not_numbers() {
    for formula in
        ["=1+1", "+A1", "-1+2", "@SUM(A1)", "\tx", "-", "-1-", "-e5", "-1e", "+1 555", "-inf"]
    {
        assert_eq!(platen::to_string(csv(formula)), format!("'{formula}"));
        assert_eq!(platen::format!("{}", csv(Shown(formula))), format!("'{formula}"));
        assert_eq!(platen::to_string(csv(formula).verbatim()), formula);
    }
    for harmless in ["-1.50", "+7", "-.5", "-1e-07", "-12%", "a=b", "'=1"] {
        assert_eq!(platen::to_string(csv(harmless)), harmless);
    }
    check(csv("\r=1"), &[("{}", "\"'\r=1\"")]);
    check(csv("=a,b"), &[("{}", "\"'=a,b\"")]);
    check(csv("=1").delimiter('\''), &[("{}", "\"'=1\"")]);
    check(csv('='), &[("{}", "'=")]);
    check(csv(61), &[("{:c}", "'=")]);
    check(csv(-255), &[("{:#x}", "-0xff"), ("{:+}", "-255")]);
    check(csv(f64::NEG_INFINITY), &[("{}", "-inf")]);
    check(csv(decimal("-1234.5")).delimiter(';'), &[("{:L}", "-1.234,5")]);
}

#[test]
fn json_is_bare_only_for_what_json_has() {
    check(
        json(1234),
        &[("{}", "1234"), ("{:#d}", "1234"), ("{:,}", "\"1,234\""), ("{:x}", "\"4d2\"")],
    );
    check(
        json(5),
        &[("{:,}", "\"5\""), ("{:x}", "\"5\""), ("{:+}", "\"+5\""), ("{:03}", "\"005\"")],
    );
    check(json(-0.01), &[("{:z.1f}", "0.0"), ("{:.1E}", "-1.0E-02"), ("{:.0%}", "\"-1%\"")]);
    check(
        json(2.0),
        &[("{:?}", "2.0"), ("{:#.0f}", "\"2.\""), ("{:#.1f}", "2.0"), ("{:L}", "\"2\"")],
    );
    check(json(f32::NAN), &[("{}", "null"), ("{:+,.2f}", "null"), ("{:06}", "  null")]);
    check(json(true), &[("{}", "true"), ("{:d}", "1")]);
    check(json(u128::MAX), &[("{}", &u128::MAX.to_string())]);
    check(json('"'), &[("{}", r#""\"""#)]);
    check(json("12"), &[("{}", "\"12\""), ("{:.1}", "\"1\"")]);
    check(json(Cell::new(f64::INFINITY)), &[("{}", "null")]);
    check(json(Cell::new(7)), &[("{}", "7")]);
    check(json(decimal("1.50")), &[("{}", "1.50"), ("{:,}", "\"1.50\"")]);
    check(json(scaled(i128::MIN, 38)), &[("{:.2f}", "-1.70")]);
    check(json(platen::si(1500)), &[("{}", "\"1.50k\"")]);
    check(json(bytes(b"a\xff")), &[("{}", "\"a\u{fffd}\"")]);
    check(csv(json("a")), &[("{}", r#""""a""""#)]);
    check(json(csv(1)), &[("{}", "\"1\"")]);
}

#[test]
fn json_refuses_a_collection() {
    for error in [vformat("{}", args![json([1, 2])]), vformat("{}", args![json(Some((1, 2)))])] {
        let error = error.unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Mismatch);
        assert!(error.to_string().contains("`join`"), "{error}");
    }
}

#[test]
fn options_are_unwrapped_and_a_width_pads_outside() {
    let (known, unknown) = (Some(Shown("a,b")), None::<Shown<u8>>);
    cases! {
        "{:08.2f}", csv(Some(-1.5)) => "-0001.50";
        "{:8}|", csv(&known) => "\"a,b\"   |";
        "{:>3}|", csv(&unknown) => "   |";
        "{:8.1Lf}", csv(Some(Some(1.5))) => "   \"1,5\"";
        "{:*^7}", json(Some("a")) => "**\"a\"**";
        "{:6}", json(None::<u8>) => "  null";
        "{:5}|", some_or(&unknown, "n/a") => "n/a  |";
        "{:.1}", some_or(known, "n/a") => "a";
        "{:05.1f}", some_or(None::<f64>, "n/a") => "  n/a";
        "{}", csv(some_or(None::<u8>, "a,b")) => "\"a,b\"";
        "{:.2f}", json(trimmed(Some(1.5))) => "1.5";
    }
    check(some_or(None::<&str>, "n/a"), &[("{:.1}", "n/a"), ("{:4}", "n/a "), ("{:?}", "n/a")]);
    check(
        some_or(None::<platen::adapters::Scaled>, "-"),
        &[("{:3}", "  -"), ("{:z3.1f}", "  -"), ("{:<3}", "-  ")],
    );
    check(some_or(Some("a"), "n/a"), &[("{}", "a"), ("{:?}", "\"a\"")]);
    check(some_or(csv(None::<u8>), "n/a"), &[("{}", "")]);
    check(some_or(Some(csv("a,b")), "NULL"), &[("{}", "\"a,b\"")]);
}

#[test]
fn they_work_in_collections_and_in_other_macros() {
    cases! {
        "{}", vec![csv("a"), csv("b,c")] => r#"[a, "b,c"]"#;
        "{:.1f}", join([Some(1.25), None].map(json), ',') => "1.2,null";
        "{}", [json(Shown(1))] => r#"["1"]"#;
        "{}", csv(join([Shown(1), Shown(2)], ',')) => "\"1,2\"";
    }
    assert_eq!(format!("{:>6} {}", csv("a,b"), scaled(5, 1)), " \"a,b\" 0.5");
    assert_eq!(
        platen::printf::sprintf!("%s %.3f %d", json("a"), trimmed(0.5), csv(Some(1))),
        "\"a\" 0.5 1"
    );
    assert_eq!(platen::compiled::format!("{:.2f}", trimmed(scaled(150, 2))), "1.5");
}

#[test]
fn trimmed_drops_zeros_and_a_lone_minus() {
    for (value, expected) in
        [(1.5, "1.5"), (2.0, "2"), (100.0, "100"), (-0.0001, "0"), (-10.0101, "-10.01")]
    {
        assert_eq!(platen::format!("{:.3f}", trimmed(value)), expected);
    }
    check(
        trimmed(-1500.0),
        &[("{:.3e}", "-1.5e+03"), ("{:.2Lf}", "-1.500"), ("{:,.2f}", "-1,500"), ("{:?}", "-1500")],
    );
    check(
        trimmed(-1.5),
        &[
            ("{:6.3f}", "  -1.5"),
            ("{:06.3f}", "-001.5"),
            ("{:<06.3f}", "-1.5  "),
            ("{:.3a}", "-0x1.8p+0"),
        ],
    );
    check(trimmed(-0.0), &[("{}", "0"), ("{:+.1f}", "+0"), ("{:e}", "0e+00"), ("{:03.0f}", "000")]);
    check(trimmed(-0.05), &[("{:.3f}", "-0.05"), ("{:.2%}", "-5%"), ("{:.3Lf}", "-0,05")]);
    check(trimmed(f64::NEG_INFINITY), &[("{:06.2f}", "  -inf")]);
    check(trimmed(100), &[("{}", "100")]);
    check(trimmed([1.0, -0.001, 2.5]), &[("{::.2f}", "[1, 0, 2.5]")]);
    assert_eq!(
        platen::format!("{:.3}|{}", trimmed(Shown(2.5)), trimmed(Shown("-0,50"))),
        "2.5|-0,50"
    );
    assert_eq!(platen::format!("{:.2000f}", trimmed(0.125)), "0.125");
}

#[test]
fn scaled_is_the_decimal_with_those_digits() {
    let mut random = crate::Random(1);
    for _ in 0..400 {
        let (count, places) = (crate::integer(&mut random), random.below(22));
        let digits = format!("{:01$}", count.unsigned_abs(), places + 1);
        let (whole, fraction) = digits.split_at(digits.len() - places);
        let text = format!("{}{whole}.{fraction}", if count < 0 { "-" } else { "" });
        for spec in ["{}", "{:.0f}", "{:+,.2f}", "{:z.1}", "{:024.5L}"] {
            assert_eq!(
                vformat(spec, args![scaled(count, places)]),
                vformat(spec, args![decimal(&text)])
            );
        }
    }
    check(scaled(25u8, 1u32), &[("{:.0f}", "2")]);
    check(scaled(-12, -3i8), &[("{}", "-12000"), ("{:.1f}", "-12000.0")]);
    check(scaled(0, -3), &[("{}", "0")]);
    assert_eq!(vformat("{}", args![scaled(1, u64::MAX)]).unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn long_text_is_read_twice_and_must_not_change() {
    let long = "x".repeat(2000);
    let items = [long.clone(), "a,b".to_owned()].into_iter();
    assert_eq!(platen::format!("{}", csv(join(items, ""))), format!("\"{long}a,b\""));

    struct Fickle<'a>(&'a str, Cell<bool>);
    impl std::fmt::Display for Fickle<'_> {
        fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            write!(f, "{}{}", self.0, if self.1.replace(true) { "," } else { "." })
        }
    }
    let error = vformat("{}", args![csv(Fickle(&long, Cell::new(false)))]).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Value);
}
