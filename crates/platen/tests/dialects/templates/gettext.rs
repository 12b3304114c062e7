//! The checker beside gettext's `msgfmt -c`.

use std::collections::BTreeSet;
use std::fmt::Write as _;
use std::process::Command;

use platen::{Checker, ErrorKind, Template, args};

use crate::random::Random;

fn passes(original: &str, translation: &str, strict: bool) -> bool {
    let original = Template::parse_printf(original).unwrap();
    let checker = Checker::for_original(&original);
    if strict { checker.strict() } else { checker }.parse_printf(translation).is_ok()
}

/// The verdicts are those of gettext 0.21.
#[test]
fn each_argument_keeps_its_c_type() {
    for (original, passing, failing) in [
        ("%d in %s", &["%2$s: %1$Id", "%'i %.3s"][..], &["two in %s", "%s %d", "%s in %s"][..]),
        ("%d", &["%5i"], &["%u", "%ld", "%hd", "%c", "%s", "%1$d %1$u"]),
        ("%u", &["%#x", "%o"], &["%d", "%zu"]),
        ("%lld", &["%Ld", "%qi"], &["%ld", "%<PRId64>"]),
        ("%<PRIu64>", &["%<PRIx64>"], &["%lu", "%<PRId64>", "%<PRIuFAST64>", "%<PRIu32>"]),
        ("%jd", &["%<PRIdMAX>"], &["%<PRIdPTR>"]),
        ("%.2f", &["%g", "%le"], &["%Lf", "%s"]),
        ("%S", &["%ls"], &["%s"]),
        ("%*d", &["%d %d"], &["%s %d"]),
        ("%d %d", &["%*d", "%d %*m"], &["%d %d %d"]),
        ("%s: %m", &["%s", "%m: %1$s", "%s % %"], &["%s: %s"]),
    ] {
        for strict in [false, true] {
            for text in passing {
                assert!(passes(original, text, strict), "{text} for {original}");
            }
            for text in failing {
                assert!(!passes(original, text, strict), "{text} for {original}");
            }
        }
    }
}

#[test]
fn a_shifted_argument_is_told_how_to_skip_one() {
    let original = Template::parse_printf("%d in %s").unwrap();
    let checker = Checker::for_original(&original);
    let errors = checker.parse_printf("two in %s").unwrap_err();
    assert_eq!(errors[0].kind(), ErrorKind::Mismatch);
    assert_eq!(
        errors.to_string(),
        "the original reads argument 0 with `%d`, which is for another type; \
         to skip or reorder arguments, number them, as in `%2$s` (at byte 7)"
    );
    let skipping = checker.parse_printf("two in %2$s").unwrap();
    assert_eq!(skipping.format(args![2, "a"]).unwrap(), "two in a");
}

#[test]
fn percent_m_is_no_argument() {
    let sample = args!["", 0];
    assert!(Checker::for_args(sample).strict().parse_printf("%s %*m").is_ok());
    assert!(Checker::for_args(sample).parse_printf("%*m").is_err());
    let original = Template::parse("{}").unwrap();
    assert!(Checker::for_original(&original).strict().parse_printf("%s: %m").is_ok());
}

#[test]
fn a_strict_check_keeps_the_notation() {
    for (original, passing, failing) in [
        (
            "{x:.2f}",
            &["{x:>9.1Lf}", "{x:F}"][..],
            &["{x:.2}", "{x:.2L}", "{x}", "{x:.2g}", "{x:.2%}"][..],
        ),
        ("{x:.1%}", &["{x:.0L%}"], &["{x:.1}", "{x:.1f}"]),
        ("{x:.3g}", &["{x:.3}"], &["{x:.3f}"]),
        ("{x:e} {x}", &["{x}", "{x:.1E}"], &["{x:.1}"]),
        ("{n:d}", &["{n}", "{n:L}"], &["{n:x}"]),
        ("{n:#x}", &["{n:04X}"], &["{n}", "{n:d}"]),
        ("{s:.9s}", &["{s}", "{s:.5}"], &["{s:?}"]),
        ("{s:.9}", &["{s}", "{s:.5}"], &[]),
        ("{day:%F}", &["{day:%d.%m.%Y}", "{day}"], &[]),
    ] {
        let template = Template::parse(original).unwrap();
        let lenient = Checker::for_original(&template);
        let strict = lenient.clone().strict();
        for text in passing {
            assert_eq!(strict.parse(text).err(), None, "{text} for {original}");
        }
        for text in failing {
            assert_eq!(strict.parse(text).unwrap_err()[0].kind(), ErrorKind::Mismatch, "{text}");
            assert_eq!(lenient.parse(text).err(), None, "{text} for {original}");
        }
    }

    let sample = args![x = 0.5, s = ""];
    assert!(Checker::for_args(sample).strict().parse("{x:.2f} {x:.2g} {s:.2}").is_ok());
    assert!(Checker::for_args(sample).strict().parse("{x:.2} {s}").is_err());
    assert!(Checker::for_args(sample).parse("{x:.2}").is_ok());
}

/// A message of up to three fields. Few types make it likely that two messages agree.
fn message(random: &mut Random, endings: &[&str], flags: &[&str]) -> String {
    let (mut text, is_numbered) = (String::new(), random.below(3) == 0);
    for _ in 0..random.below(4) {
        let position =
            if is_numbered { format!("{}$", 1 + random.below(2)) } else { String::new() };
        let (flag, ending) = (random.pick(flags), random.pick(endings));
        // The one thing that msgfmt takes and we do not is a width on a percent sign.
        let flag = if ending == "%" && flag.contains(['5', '*']) { "" } else { flag };
        write!(text, " %{position}{flag}{ending}").unwrap();
    }
    text
}

#[test]
#[ignore = "needs gettext's msgfmt"]
fn a_strict_check_agrees_with_msgfmt() {
    let endings: Vec<_> =
        "d i u x o ld lu lld Ld qu hd hhd zu Zx jd td f g lf Le a c lc C s ls S p m % y \
        <PRIu64> <PRIx64> <PRId32> <PRIdMAX> <PRIuPTR> <PRIuFAST8> <PRIuLEAST8> <PRIu7>"
            .split_whitespace()
            .collect();
    let flags = ["", "", "", "", "-5", "'", " ", ".2", "*", ".*1$", "I"];
    let (mut random, mut pairs) = (Random(14), Vec::new());
    while pairs.len() < 50_000 {
        let few = &endings[random.below(endings.len() - 2)..][..3];
        // An original has no `I`, and comes from a program that works.
        let original = message(&mut random, few, &flags[..flags.len() - 1]);
        if Template::parse_printf(&original).is_ok() {
            pairs.push((original, message(&mut random, few, &flags)));
        }
    }
    // msgfmt checks nothing against an original that it cannot read, so find those first.
    let unreadable =
        refused_by_msgfmt(pairs.iter().map(|(original, _)| ("", &**original)), "valid C");
    let refused = refused_by_msgfmt(pairs.iter().map(|(a, b)| (&**a, &**b)), "");
    let mut counts = [0, 0];
    for (nth, (original, text)) in pairs.iter().enumerate() {
        if !unreadable.contains(&nth) {
            let verdict = passes(original, text, true);
            assert_eq!(verdict, !refused.contains(&nth), "{text:?} for {original:?}");
            counts[usize::from(verdict)] += 1;
        }
    }
    assert!(counts.iter().all(|&count| count > 5000), "{counts:?}");
}

/// The pairs of which `msgfmt` complains with `words`.
fn refused_by_msgfmt<'a>(
    pairs: impl Iterator<Item = (&'a str, &'a str)>,
    words: &str,
) -> BTreeSet<usize> {
    const LINES_A_PAIR: usize = 3;
    let mut catalogue = String::new();
    for (nth, (original, text)) in pairs.enumerate() {
        writeln!(catalogue, "#, c-format\nmsgid \"{nth}{original}\"\nmsgstr \"-{text}\"").unwrap();
    }
    let directory = env!("CARGO_TARGET_TMPDIR");
    std::fs::write(format!("{directory}/pairs.po"), catalogue).unwrap();
    let mut msgfmt = Command::new("msgfmt");
    msgfmt.args(["--check-format", "-o", "pairs.mo", "pairs.po"]).env("LC_ALL", "C");
    let complaints = msgfmt.current_dir(directory).output().unwrap().stderr;
    let line_of = |complaint: &str| complaint.split(':').nth(1)?.parse::<usize>().ok();
    String::from_utf8_lossy(&complaints)
        .lines()
        .filter(|complaint| complaint.contains(words))
        .filter_map(|complaint| Some((line_of(complaint)? - 1) / LINES_A_PAIR))
        .collect()
}

#[test]
fn an_empty_precision_skips_any_argument() {
    for translation in ["two%.0s in %s", "two%.s in %s", "%2$s%1$.0s"] {
        assert!(passes("%d in %s", translation, true), "{translation}");
    }
    assert!(!passes("%d in %s", "%.1s in %s", false) && !passes("%d %d", "%.*s", false));
    assert!(!passes("%s %d", "%*.0s", false));
    let translation = Template::parse_printf("two%.0s in %s").unwrap();
    assert_eq!(translation.format(platen::args![2, "Oslo"]).unwrap(), "two in Oslo");
}
