//! `list` and `map`, against the `Vec` and the `BTreeMap` that they imitate.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::fmt;

use platen::{ErrorKind, args, list, map, vformat};

use crate::refusal;
use crate::support::Random;

#[derive(Clone, Copy)]
struct OnlyDisplay(u8);

impl fmt::Display for OnlyDisplay {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{}", self.0)
    }
}

#[derive(Clone, Copy, Debug)]
struct OnlyDebug;

#[test]
fn examples() {
    check!("[1, 2] []", "{} {}", list(1..3), list(0..0));
    check!("**[0x1, 0x2]", "{:*>12:#x}", list(vec![1, 2]));
    check!(r#"["a", "b"] a, b"#, "{} {:n:}", list(["a", "b"]), list("a b".split(' ')));
    check!(r#""ab""#, "{:s}", list("ab".chars()));
    check!(
        r#"{"b": 1.0, "a": 2.5} {}"#,
        "{::.1f} {}",
        map(&[("b", 1.0), ("a", 2.5)]),
        map([(0, 0); 0])
    );
    check!("{1: [00], 2: [00, 01]}", "{:::02}", map((1..3).map(|n| (n, list(0..n)))));
    check!("[1.00k, 2.00k]", "{}", list([1000, 2000].iter().map(platen::si)));
}

#[test]
fn any_spec_does_as_for_stds_collections() {
    let mut random = Random(11);
    for _ in 0..1500 {
        let mut pick = |choices: &[&'static str]| choices[random.below(choices.len())];
        let padding = pick(&["", "", "30", "*^25", ">9", "+", "08", ".1"]);
        let rest =
            pick(&["", "n", "?", "n?", "s", ":", ":>7", ":+.2f", "n:z,.0f", ":?", ":d", "::"]);
        let text = format!("{{:{padding}{rest}}}");
        let values: Vec<_> =
            (0..random.below(5)).map(|_| random.integer(20) as f64 / 8.0).collect();
        let entries: BTreeMap<_, _> = values.iter().map(|&x| (format!("\t{x}"), x)).collect();
        let words: Vec<_> = entries.keys().collect();
        assert_eq!(vformat(&text, args![list(&values)]), vformat(&text, args![values]));
        assert_eq!(vformat(&text, args![list(&words)]), vformat(&text, args![words]));
        assert_eq!(vformat(&text, args![map(&entries)]), vformat(&text, args![entries]));
    }
}

#[test]
fn items_need_only_stds_traits() {
    let tags = [OnlyDisplay(1), OnlyDisplay(2)];
    check!("[#1, #2] [  #1,   #2]", "{} {::>4}", list(&tags), list(tags));
    check!("{#1: #2}", "{}", map(&[(tags[0], tags[1])]));
    check!("{#1: 0xff}", "{::#x}", map([(tags[0], 255)]));
    check!("[[#1, #2]]", "{}", [list(&tags)]);
    check!(
        "[OnlyDebug] {OnlyDebug: OnlyDebug}",
        "{:?} {:?}",
        list([OnlyDebug]),
        map([(OnlyDebug, OnlyDebug)])
    );
}

#[test]
fn debug_is_that_of_stds_collections() {
    let (items, entries) = (vec![Some(1.0), None], BTreeMap::from([("a", 10), ("b", 11)]));
    check!(format!("{items:?} {entries:?}"), "{:?} {:?}", list(&items), map(&entries));
    check!(format!("{items:#?} {entries:x?}"), "{:#?} {:x?}", list(&items), map(&entries));
    assert_eq!(
        format!("{:#?} {:?}", list(&items), map(&entries)),
        format!("{items:#?} {entries:?}")
    );
    assert_eq!(format!("{:>9} {}", list(1..3), map(&entries)), r#"   [1, 2] {"a": 10, "b": 11}"#);
}

#[test]
fn a_second_time() {
    let pairs = [("a", 1)];
    let (borrowed, entries) = (list(&[1, 2]), map(&pairs));
    for _ in 0..2 {
        assert_eq!(
            platen::format!("{borrowed} {borrowed::02} {entries}"),
            r#"[1, 2] [01, 02] {"a": 1}"#
        );
    }

    // As a logger with two outputs does.
    let reads = Cell::new(0);
    let counted = list((1..3).inspect(|_| reads.set(reads.get() + 1)));
    assert_eq!([counted.to_string(), counted.to_string()], ["[1, 2]"; 2]);
    assert_eq!(reads.get(), 2);

    let owned = list(vec![1, 2]);
    assert_eq!(vformat("{}", args![owned]).unwrap(), "[1, 2]");
    assert_eq!(vformat("{::x}", args![owned]).unwrap_err().kind(), ErrorKind::Value);
    assert_eq!(format!("{owned:?}"), "[..]");

    let (owned, entries) = (list(vec![1, 2]).repeatable(), map(vec![(1, 2)]).repeatable());
    for _ in 0..2 {
        assert_eq!(platen::to_string((&owned, &entries)), "([1, 2], {1: 2})");
    }
}

#[test]
fn specs_that_do_not_fit() {
    assert!(refusal("{:.2f}", args![list([1.0])]).contains("is a collection"));
    assert!(refusal("{::d}", args![map([(1, "a")])]).contains("holds a string"));
}
