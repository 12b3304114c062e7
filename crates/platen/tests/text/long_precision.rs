//! A string's precision only cuts, so it has no limit. That of any other type has.

use platen::{ErrorKind, args, format_to_n, formatted_size};

const CUT: usize = 1_500_000;

#[test]
fn a_short_string_is_whole() {
    let mut bytes = [0; 64];
    let (text, _) = format_to_n!(
        &mut bytes,
        "{0:.{1}}|{0:>4.2000000}|{0:.99999999999999999999?}|{2:.{1}}|{3::.{1}}",
        "abc",
        usize::MAX,
        Some("d"),
        ["e"]
    );
    assert_eq!(text, "abc| abc|\"abc\"|Some(d)|[e]");
    assert_eq!(platen::const_format!("{:.2000000}", "abc"), "abc");
}

#[test]
fn a_long_string_is_cut_exactly() {
    let text = &*"x".repeat(CUT + 9);
    assert_eq!(formatted_size!("{text:.1500000}{text:.{CUT}}{text:.{CUT}?}"), 3 * CUT);
    assert_eq!(formatted_size!("{:.{CUT}}", platen::bytes(text.as_bytes())), CUT);
    assert_eq!(formatted_size!("{0::.{CUT}}{0::.1500000}", [text]), 2 * (CUT + 2));
    for string in ["{0:.1500000}", "{0:.{1}}", "{0:9.{1}s}", "{0:.1500000?}"] {
        let args = args![text, CUT];
        assert_eq!(formatted_size!("{}", platen::runtime(string, args).unwrap()), CUT, "{string}");
    }
}

#[cfg(feature = "alloc")]
#[test]
fn printf_and_templates_cut_exactly_too() {
    use platen::printf::{sprintf, to_braces, vsprintf};

    let text = &*"x".repeat(CUT + 9);
    assert_eq!(sprintf!("%.*s%.1500000s", CUT, text, text).len(), 2 * CUT);
    assert_eq!(sprintf!("%.*s|%.2000000s", i32::MAX, "abc", 1.5), "abc|1.5");
    let args = args![CUT, text];
    for string in ["%2$.1500000s", "%2$.*1$s", "%-9.*s"] {
        assert_eq!(vsprintf(string, args).unwrap().len(), CUT, "{string}");
        let template = platen::Template::parse(&to_braces(string).unwrap()).unwrap();
        assert_eq!(template.format(args).unwrap().len(), CUT, "{string}");
        let template = platen::Template::parse_printf(string).unwrap();
        assert_eq!(template.format(args).unwrap().len(), CUT, "{string}");
    }
}

#[test]
fn no_other_type_takes_one() {
    let args =
        args![CUT, 1.5, [1.5], Some(1.5), platen::si(1.5), std::net::Ipv4Addr::LOCALHOST, "text"];
    for string in [
        "{1:.1500000}",
        "{1:.{0}}",
        "{1:.{0}?}",
        "{1:.{0}f}",
        "{1:z.{0}}",
        "{2::.{0}}",
        "{2::z.{0}}",
        "{2::.1500000}",
        "{2:.{0}?}",
        "{2::{0}}",
        "{3:.{0}}",
        "{4:.{0}}",
        "{4:.1500000}",
        "{5:.{0}}",
        "{6:{0}}",
        "{6:{0}.{0}}",
    ] {
        assert_eq!(platen::runtime(string, args).unwrap_err().kind(), ErrorKind::Limit, "{string}");
    }
}

#[test]
#[expect(deprecated, reason = "a float's precision with no type is what a string's looks like")]
fn nor_does_it_in_a_literal() {
    let mut out = String::new();
    assert!(platen::write!(out, "{:.{CUT}}", 1.5).is_err());
    assert!(platen::write!(out, "{::.{CUT}}", [1.5]).is_err());
    assert!(platen::write!(out, "{:.{CUT}}", platen::si(1.5)).is_err());
    #[cfg(feature = "alloc")]
    assert!(platen::write_rows!(out, for x in [1.5; 100], "{x:.{CUT}}").is_err());
    assert!(out.len() < 9);
}
