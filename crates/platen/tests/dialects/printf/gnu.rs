//! What glibc and gettext add to C: `%m`, the flag `I` and `%<PRIu64>`.

use platen::printf::{sprintf, to_braces, vsprintf};
use platen::{ErrorKind, Template, args};

use super::prints;

#[test]
fn every_macro_of_gettext_is_its_conversion() {
    let bits = ["8", "16", "32", "64"];
    let sized = ["", "LEAST", "FAST"].map(|kind| bits.map(|bits| format!("{kind}{bits}")));
    for size in sized.as_flattened().iter().map(String::as_str).chain(["MAX", "PTR"]) {
        for letter in "diouxX".chars() {
            let (spelled, plain) =
                (format!("%1$#9.3<PRI{letter}{size}>>"), format!("%#9.3{letter}>"));
            for args in [args![-70_000], args![u64::MAX]] {
                assert_eq!(vsprintf(&spelled, args).unwrap(), vsprintf(&plain, args).unwrap());
            }
        }
    }
    prints!("18446744073709551615 00ff", "%<PRIu64> %04<PRIx8>", u64::MAX, 255u8);
    assert_eq!(to_braces("%5<PRIu64>").unwrap(), "{:5d}");
}

#[test]
fn a_faulty_macro_is_marked_whole() {
    for field in ["%<PRIu63>", "%<PRIs64>", "%5<PRIu64", "%<PRIuLEAST>", "%<>", "%<", "%<PRIu640>"]
    {
        let error = vsprintf(&format!("a {field} b"), args![1]).unwrap_err();
        assert_eq!((error.kind(), error.range()), (ErrorKind::Syntax, Some(2..2 + field.len())));
        assert!(error.to_string().starts_with("gettext has no such macro"), "{error}");
    }
    for text in ["%<PRIé64>", "%<PRI", "%l<PRIu64>", "%w7d", "%wf", "%w"] {
        assert_eq!(vsprintf(text, args![1]).unwrap_err().kind(), ErrorKind::Syntax, "{text}");
    }
}

#[test]
fn a_length_may_be_in_bits() {
    prints!(
        "-1 2345 12345 ff 12345",
        "%w8d %w16x %w32x %wf8x %wf16x",
        255,
        0x12345,
        0x12345,
        -1,
        0x12345
    );
}

#[test]
fn a_percent_sign_ignores_flags() {
    prints!("%|%|%|%|7", "% %|%-%|%.2%|%l%|%d", 7);
    prints!("% 7", "%1$% %1$d", 7);
}

#[test]
fn the_flag_i_changes_nothing_in_c() {
    prints!("42|  -7|1.50|ff|ab", "%Id|%I4d|%I.2f|%Ix|%Is", 42, -7, 1.5, 255, "ab");
    assert_eq!(to_braces("%Id").unwrap_err().kind(), ErrorKind::Mismatch);
}

/// The values are glibc's, but for the padding, which it counts in bytes.
#[cfg(feature = "locales")]
#[test]
fn the_flag_i_asks_for_the_locale_s_digits() {
    for (name, text, expected) in [
        ("fa_IR", "%1$Id %1$I'u %1$d %1$Ix", "۱۲۳۴۵۶۷ ۱٬۲۳۴٬۵۶۷ 1234567 12d687"),
        ("fa_IR", "%2$I.2f %2$Ie %2$Ig %2$Ia", "۱٫۵۰ ۱٫۵۰۰۰۰۰e+۰۰ ۱٫۵ 0x1.8p+0"),
        ("fa_IR", "%1$I9d|%1$I+010d|%1$Ihhd", "  ۱۲۳۴۵۶۷|+۰۰۱۲۳۴۵۶۷|-۱۲۱"),
        ("ps_AF", "%Id", "١٢٣۴٥٦٧"),
        ("hi_IN", "%Id %I.2f", "१२३४५६७ १.५०"),
        ("de_DE", "%Id", "1234567"),
    ] {
        let locale = platen::Locale::named(name).unwrap();
        let args = args![1234567, 1.5];
        assert_eq!(vsprintf(text, args.with_locale(&locale)).unwrap(), expected);
    }
    let burmese = platen::Locale::named("my_MM").unwrap();
    assert_eq!(sprintf!(locale: &burmese, "%Id %I.1f", std::num::Wrapping(12), 0.5f32), "၁၂ ၀.၅");
}

#[cfg(unix)]
mod percent_m {
    use std::{fmt, fs};

    use super::*;

    const MISSING: &str = "No such file or directory";

    /// Sets `errno` to `ENOENT`.
    fn fail() {
        fs::metadata("no/such/file").unwrap_err();
    }

    /// Sets `errno` to `ENOTDIR` when it is formatted.
    struct Careless;

    impl fmt::Display for Careless {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            fs::metadata("/dev/null/x").unwrap_err();
            f.write_str("x")
        }
    }

    #[test]
    fn it_takes_no_argument_and_is_fitted_as_a_string() {
        fail();
        prints!(format!("a: {MISSING} 1"), "%s: %m %d", "a", 1);
        prints!(format!("{MISSING} 2 1"), "%m %2$d %1$d", 1, 2);
        prints!(format!("{MISSING} 1"), "%2$m %d", 1);
        prints!(format!("{MISSING:>27}|{MISSING:27}|No su"), "%027m|%-27m|%.5m");
        prints!("  No 1", "%*.*m %d", 4, 2, 1);
    }

    #[test]
    fn the_error_is_read_before_any_value_is_formatted() {
        let (args, template) = (args![Careless], Template::parse_printf("%s %m").unwrap());
        let ways: [&dyn Fn() -> String; 6] = [
            &|| sprintf!("%s %m", Careless),
            &|| vsprintf("%s %m", args).unwrap(),
            &|| vsprintf("%s %m", args.with_limit(99)).unwrap(),
            &|| template.format(args).unwrap(),
            &|| template.bind(args).unwrap().to_string(),
            &|| platen::printf::runtime("%s %m", args).unwrap().to_string(),
        ];
        for way in ways {
            fail();
            assert_eq!(way(), format!("x {MISSING}"));
        }
    }

    #[test]
    fn it_has_no_equal_in_braces() {
        assert_eq!(to_braces("a %m").unwrap_err().range(), Some(2..4));
    }
}
