//! What a faulty run-time string, or a faulty value, gives.

use platen::{ErrorKind, Template, args, vformat};

#[test]
fn each_fault_has_a_kind_a_range_and_a_message() {
    use ErrorKind::*;
    let args = args![7, -1, 2_000_000, count = "many"];
    for (text, kind, range, message) in [
        ("ab {", Syntax, 3..4, "this field is not closed"),
        ("ab }", Syntax, 3..4, "this `}` closes no field"),
        ("{} {0}", Syntax, 3..6, "automatic and numbered fields do not mix"),
        (
            "{:width$}",
            Syntax,
            0..9,
            "a width or precision from an argument goes in braces, not before a `$`",
        ),
        ("é {4}", MissingArgument, 3..6, "there is no argument 4: 4 are given, counted from 0"),
        ("{total}", MissingArgument, 0..7, r#"there is no argument "total""#),
        (
            "You have {} {count:d}",
            Mismatch,
            12..21,
            r#"argument "count" is a string, which has no format "d""#,
        ),
        ("{:.2}", Mismatch, 0..5, "argument 0 is an integer, which takes no precision"),
        (
            "{:{count}}",
            Mismatch,
            0..10,
            r#"argument "count" is a string, so it cannot be a width or precision"#,
        ),
        ("{0:{1}}", Value, 0..7, "a width or precision cannot be negative"),
        ("{1:c}", Value, 0..5, r#"the number is no Unicode scalar value, so it has no format "c""#),
        ("{0:{2}}", Limit, 0..7, "a width or precision is at most 1,000,000"),
        ("{:99999999999999999999}", Limit, 0..23, "a width or precision is at most 1,000,000"),
    ] {
        let error = vformat(text, args).unwrap_err();
        assert_eq!((error.kind(), error.range()), (kind, Some(range.clone())), "{text}");
        let shown = error.to_string();
        assert!(shown.starts_with(message), "{text}: {shown}");
        assert!(shown.ends_with(&format!(" (at byte {})", range.start)), "{text}: {shown}");
        assert_eq!(platen::runtime(text, args).unwrap_err(), error);
        assert_eq!(Template::parse(text).and_then(|template| template.format(args)), Err(error));
    }
}

#[test]
fn the_long_form_draws_carets() {
    let error = vformat("合計 {:.*}\n", args![1.0]).unwrap_err();
    let expected = r#"a precision from an argument is `.{}`, not `.*` (at byte 7)
    "合計 {:.*}\n"
          ^^^^^
help: write `{:.{}f}`, and pass the precision after the value"#;
    assert_eq!(format!("{error:#}"), expected);
}

#[test]
fn a_late_fault_leaves_the_destination_as_it_was() {
    for capacity in [0, 10, 200, 10_000] {
        let mut text = String::with_capacity(capacity) + "kept";
        platen::vformat_to(&mut text, "{0:é>3000} {0:s}", args![1]).unwrap_err();
        assert_eq!(text, "kept");
    }
}

#[test]
#[should_panic = "a width or precision cannot be negative"]
fn a_macro_with_no_result_panics_with_the_message() {
    let _ = platen::format!("{:{}}", 1, -1);
}

#[test]
fn a_macro_with_a_result_returns_the_error() {
    let error = platen::write!(Vec::new(), "{:.{}f}", 1.0, u64::MAX).unwrap_err();
    assert_eq!(error.to_string(), "a width or precision is at most 1,000,000");
}

#[test]
fn no_short_string_panics() {
    const MARKS: [&str; 14] =
        ["{", "}", ":", "0", "1", ".", "é", ">", "?", "x", "n", "$", "%", "L"];
    let args = args![3, 2.5, n = "ü"];
    let mut accepted = 0;
    for number in 0..MARKS.len().pow(4) {
        let marks = (0..4).map(|place| MARKS[number / MARKS.len().pow(place) % MARKS.len()]);
        let text = format!("{{{}}}", marks.collect::<String>());
        match vformat(&text, args) {
            Ok(_) => accepted += 1,
            Err(error) => assert!(text.get(error.range().unwrap()).is_some(), "{error:#}"),
        }
    }
    assert!(accepted > 100);
}
