//! Checking a translation when it is loaded.

use platen::ErrorKind::{self, *};
use platen::{Checker, Template, args};

use crate::random::Random;

/// The kind of each fault, and the field that it is in.
fn faults<'a>(checker: &Checker<'_>, text: &'a str) -> Vec<(ErrorKind, &'a str)> {
    let errors = checker.parse(text).err().into_iter().flatten();
    errors.map(|error| (error.kind(), error.range().map_or("", |range| &text[range]))).collect()
}

#[test]
fn every_fault_is_reported_in_order() {
    let sample = args![0.0, name = "", count = 0];
    assert_eq!(
        faults(
            &Checker::for_args(sample).strict(),
            "{nmae} ｛count：d｝ { 0 } {name:d} } ｛x｝ {name"
        ),
        [
            (MissingArgument, "{nmae}"),
            (Syntax, "｛count：d｝"),
            (Syntax, "{ 0 }"),
            (Mismatch, "{name:d}"),
            (Syntax, "}"),
            (Syntax, "{name"),
            (UnusedArgument, ""),
            (UnusedArgument, ""),
        ]
    );
}

#[test]
fn only_a_strict_check_minds_the_unused() {
    let (sample, original) =
        (args![1, name = "", w = 5], Template::parse("{} {name:{w}}").unwrap());
    for checker in [Checker::for_args(sample), Checker::for_original(&original)] {
        let dropped = Template::parse("{name} {name}").unwrap();
        assert_eq!(checker.check(&dropped), Ok(()));
        let strict = checker.strict();
        assert_eq!(faults(&strict, "{name} {0:>{w}}"), []);
        let unused = strict.check(&dropped).unwrap_err().to_string();
        assert_eq!(unused, "no field uses argument 0\nno field uses argument \"w\"");
    }
    assert_eq!(faults(&Checker::for_args(sample).strict(), "{0}{1}{2}"), []);
    let map = std::collections::BTreeMap::from([("a", 1)]);
    assert_eq!(
        faults(&Checker::for_args((&map).into()).strict(), "{0}"),
        [(MissingArgument, "{0}"), (UnusedArgument, "")]
    );
}

#[test]
fn a_translator_reads_the_string_a_caret_and_the_cause() {
    let original = Template::parse("{name} has {count:d}").unwrap();
    let errors = Checker::for_original(&original).parse("{nom} a {“count”}").unwrap_err();
    let expected = r#"there is no argument "nom": the names on offer are "count", "name" (at byte 0)
    "{nom} a {“count”}"
     ^^^^^
there is a curly quote inside the braces (at byte 8)
    "{nom} a {“count”}"
             ^^^^^^^^^
help: put quotes outside the braces"#;
    assert_eq!(format!("{errors:#}"), expected);
}

#[test]
fn a_spec_passes_if_the_original_vouches_for_it() {
    for (original, passing, failing) in [
        ("{}", &["{0:*^9}", ""][..], &["{:d}", "{:.3}", "{:?}", "{1}", "{0:{0}}"][..]),
        ("{:?}", &["{:>9?}"], &["{}"]),
        ("{:d}", &["{}", "{:L}", "{:+,}", "{:#x}"], &["{:.2f}", "{:s}", "{:c}"]),
        ("{:.2f}", &["{:.1Lf}", "{:e}", "{:.0%}"], &["{:d}"]),
        ("{:,}", &["{:L}", "{:_}"], &["{:d}", "{:f}"]),
        ("{:%Y-%m-%d}", &["{:%d.%m.%Y}", "{:L%A %x}"], &["{:%H:%M}", "{:d}"]),
        ("{:%F %R}", &["{:%I:%M %p, %B %e}"], &["{:%Z}"]),
        ("{::.2f}", &["{:>20:.2f}", "{}"], &["{::d}"]),
        ("{:{}}", &["{1:d} {0:^{1}}"], &["{1:{0}}"]),
    ] {
        let template = Template::parse(original).unwrap();
        let checker = Checker::for_original(&template);
        for text in passing {
            assert_eq!(faults(&checker, text), [], "{text} for {original}");
        }
        for text in failing {
            assert_eq!(faults(&checker, text).len(), 1, "{text} for {original}");
        }
    }
}

#[test]
fn printf_is_checked_the_same_way() {
    let (sample, original) = (args!["", 0], Template::parse_printf("%s has %d").unwrap());
    for checker in [Checker::for_args(sample), Checker::for_original(&original)] {
        assert!(checker.parse_printf("%2$'5i: %1$.8s {").is_ok());
        assert_eq!(checker.parse_printf("%d %y %f %s").unwrap_err().len(), 4);
    }
}

#[test]
fn what_passes_a_check_formats() {
    let parts =
        [">", "5", "+", "#", "0", ",", ".2", "L", "d", "f", "x", "s", "?", "p", "{1}", " ", "｝"];
    let null = std::ptr::null::<u8>();
    let lists = [args![-7, 3], args![2.5, 3], args!["text", 3], args![null, 3]];
    let (mut random, mut passed) = (Random(6), 0);
    for _ in 0..5000 {
        let [original, text] = [(); 2].map(|()| format!("{{0:{}}}", random.text(&parts, 3)));
        for args in lists {
            let formats = platen::vformat(&text, args).is_ok();
            assert_eq!(Checker::for_args(args).parse(&text).is_ok(), formats, "{text}");
            let Ok(template) = Checker::for_args(args).parse(&original) else { continue };
            if Checker::for_original(&template).parse(&text).is_ok() {
                assert!(formats, "{text} for {original}");
                passed += 1;
            }
        }
    }
    assert!(passed > 1000, "only {passed} passed");
}

#[test]
fn a_fault_repeats_only_the_start_of_what_is_long() {
    let long = "0".repeat(10_000);
    let named = Template::parse(&format!("{{n{long}}}")).unwrap();
    let flagged = Template::parse_printf(&format!("%{long}d")).unwrap();
    for errors in [
        Checker::for_original(&named).parse("{x}{y}").unwrap_err(),
        Checker::for_original(&flagged).parse_printf("%1$s%1$f").unwrap_err(),
    ] {
        assert!(errors.len() == 2 && format!("{errors:#}").len() < 800, "{errors:#}");
    }
}

#[test]
fn zeros_that_pass_a_check_pad_the_number_inside() {
    let original = Template::parse("{a:.2f}").unwrap();
    let template = Checker::for_original(&original).parse("{a:08.2f}").unwrap();
    let format = |args: platen::ArgList<'_>| template.format(args).unwrap();
    assert_eq!(format(args![a = Some(1.5)]), format!("{:08.2?}", Some(1.5)));
    assert_eq!(format(args![a = Ok::<_, &str>(-1.5)]), "Ok(-0001.50)");
    assert_eq!(format(args![a = 1.0..2.0]), format!("{:08.2?}", 1.0..2.0));
    assert_eq!(format(args![a = None::<f64>]), "None    ");
    assert_eq!(
        platen::format!("{0:04} {0:>08} {0:04?}", Some(7)),
        "Some(0007)  Some(7) Some(0007)"
    );
    assert!(platen::vformat("{:08}", args![Some("text")]).is_err());
}
