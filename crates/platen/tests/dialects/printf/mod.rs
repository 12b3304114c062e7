//! What the vectors cannot show: the macros, Rust's own types, and the errors.

mod generated;
mod gnu;

use std::net::Ipv4Addr;

use platen::printf::{fprintf, sprintf, to_braces, vsprintf};
use platen::{ErrorKind, Format, Spec, Syntax, Template, Writer, args};

use crate::random::Random;

/// Holds the macro and each run-time path to `$expected`.
macro_rules! prints {
    ($expected:expr, $text:literal $(, $arg:expr)*) => {
        assert_eq!(sprintf!($text $(, $arg)*), $expected);
        assert_eq!(vsprintf($text, args![$($arg),*]).unwrap(), $expected);
        let template = Template::parse_printf($text).unwrap();
        assert_eq!(template.format(args![$($arg),*]).unwrap(), $expected);
    };
}
use prints;

#[test]
fn the_type_decides_the_size() {
    prints!("-9223372036854775808 18446744073709551615", "%d %i", i64::MIN, u64::MAX);
    prints!("ffffffff ffffffff ffffffffffffffff", "%x %llx %x", -1i8, -1i32, -1i64);
    prints!("4294967295 340282366920938463463374607431768211455", "%u %u", -1i16, -1i128);
    prints!("-1 255 -32768 2345", "%hhd %hhu %hd %hx", 255, -1, 32768, 0x12345);
    prints!("65 41 1 é 語", "%d %x %d %c %lc", 'A', 'A', true, 0xe9, '語');
    prints!("0.100000001 0b101", "%.9f %#b", 0.1f32, 5);
}

#[test]
fn stars_and_positions() {
    prints!("7   |  1.50|1.500000", "%*d|%*.*f|%.*f", -4, 7, 6, 2, 1.5, -1, 1.5);
    prints!("  b a b", "%2$*3$s %1$s %2$s", "a", "b", 3u8);
    prints!("x 100% {}", "%.*c 100%% {}", 0, 'x');
}

/// Writes the spec that it is given, which under `%s` must be none.
struct Nosy;

impl Format for Nosy {
    const SYNTAX: Syntax = Syntax::letters("sx").with_precision();

    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> platen::Result {
        out.write_str(if spec.rest().is_empty() && spec.precision().is_none() {
            "none"
        } else {
            "?"
        })
    }
}

#[test]
fn percent_s_is_the_text_of_any_value() {
    let (address, null) = (Ipv4Addr::LOCALHOST, std::ptr::null::<u8>());
    prints!("2.5 true 127.0.0.1 none", "%s %s %s %s", 2.5, true, address, Nosy);
    prints!("  123|3.1|127.0 |no", "%5.3s|%.3s|%-6.5s|%.2s", 12345, 3.125, address, Nosy);
    prints!("  0x0|42  | none", "%*s|%*s|%*s", 5, null, -4, 42, 5, Nosy);
    prints!("   42|   ab|  語|語", "%+05s|%#05s|%4s|%.3s", 42, "ab", "語", "語語");
}

#[test]
fn fprintf_takes_each_kind_of_destination() {
    let (mut text, mut bytes) = (String::new(), Vec::new());
    fprintf!(text, "%zu", text.len()).unwrap();
    fprintf!(&mut bytes, concat!("%", "03d"), 7,).unwrap();
    assert_eq!((&*text, &*bytes), ("0", &b"007"[..]));
    assert!(fprintf!(&mut [0u8; 2][..], "%d", 100).is_err());
}

#[test]
fn the_apostrophe_asks_the_locale() {
    prints!("1234567", "%'d", 1234567);
    #[cfg(feature = "locales")]
    {
        let german = platen::Locale::named("de_DE").unwrap();
        assert_eq!(
            sprintf!(locale: &german, "%'d %'.1f %.1f", 1234, 1234.5, 0.5),
            "1.234 1.234,5 0.5"
        );
    }
}

#[test]
fn errors_name_the_cause_and_the_place() {
    use ErrorKind::*;
    for (text, kind, place, words) in [
        ("50%", Syntax, 2..3, "ends inside"),
        ("a %-5é b", Syntax, 2..7, "no such conversion"),
        ("%5%", Syntax, 0..3, "no such conversion"),
        ("%ln", Syntax, 0..3, "`%n`"),
        ("%0$d", Syntax, 0..4, "from 1"),
        ("%1$*d", Syntax, 0..5, "do not mix"),
        ("%d %1$d", Syntax, 3..7, "do not mix"),
        ("%.1000001f", Limit, 0..10, "1,000,000"),
        ("%f", Mismatch, 0..2, r#"an integer, which has no conversion "f""#),
        ("%2$x", Mismatch, 0..4, r#"a string, which has no conversion "x""#),
        ("%3$d", Mismatch, 0..4, "no conversion"),
        ("%4$x", Mismatch, 0..4, "no conversion"),
        ("%1$*2$d", Mismatch, 0..7, "cannot be a width"),
        ("%5$s", MissingArgument, 0..4, "no argument"),
        ("%c", Value, 0..2, "Unicode"),
    ] {
        let error = vsprintf(text, args![-1, "a", Ipv4Addr::LOCALHOST, Nosy]).unwrap_err();
        assert_eq!((error.kind(), error.range()), (kind, Some(place)), "{text}");
        assert!(error.to_string().contains(words), "{text}: {error}");
    }
}

#[test]
fn braces_are_what_a_person_would_write() {
    for (text, braces) in [
        ("%s: %5s %-5s %.2s", "{}: {:>5} {:<5} {:.2s}"),
        ("%ld %05u %.2X %+.3d %#o", "{:d} {:05d} {:02X} {:+04d} {:#o}"),
        ("{%8.3f} %g%% %'d", "{{{:8.3f}}} {:g}% {:Ld}"),
        ("%s %*.*f", "{0} {3:{1}.{2}f}"),
        ("%2$s $%1$d", "{1} ${0:d}"),
    ] {
        assert_eq!(to_braces(text).unwrap(), braces);
    }
    for field in ["%hd", "%p", "%#x", "%.3d", "%.0u", "%8.3u", "%.*d", "%.*c"] {
        let error = to_braces(&format!("a {field} b")).unwrap_err();
        assert_eq!((error.kind(), error.range()), (ErrorKind::Mismatch, Some(2..2 + field.len())));
    }
}

#[test]
fn no_string_panics_and_the_paths_agree() {
    let parts =
        "% % % % * $ . 0 1 2 9 - # ' + h l d s c f x p n é { \0".split(' ').collect::<Vec<_>>();
    let mut random = Random(1);
    for _ in 0..20_000 {
        let text = random.text(&parts, 8);
        let args = args![-3, 2.5, "é", 4];
        let direct = vsprintf(&text, args);
        let bound = platen::printf::runtime(&text, args).map(|bound| bound.to_string());
        assert_eq!(direct, bound, "{text:?}");
        let parsed = Template::parse_printf(&text).and_then(|template| template.format(args));
        assert_eq!(direct.ok(), parsed.ok(), "{text:?}");
        if let Ok(braces) = to_braces(&text) {
            Template::parse(&braces).unwrap();
        }
    }
}
