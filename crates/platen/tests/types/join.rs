use std::cell::Cell;

use platen::{ErrorKind, args, display, join};

#[test]
fn takes_whatever_a_loop_does() {
    fn generic(items: impl IntoIterator<Item = u8>) -> String {
        platen::to_string(join(items, "+"))
    }
    let words = vec!["a", "b"];
    check!("a, b", "{}", join(&words, ", "));
    check!("ab", "{}", join(words.clone(), ""));
    check!("1→2", "{}", join((1..).take(2), '→'));
    check!("", "{}", join([0; 0], String::from(", ")));
    check!("a b", "{}", join(words.iter().map(display), " "));
    check!("1,2;3", "{}", join([&[1, 2][..], &[3]].map(|row| join(row, ",")), ";"));
    assert_eq!(generic([1, 2]), "1+2");
}

#[test]
fn separators_of_every_length_agree_with_std() {
    let words = vec!["a"; 300];
    for separator in (0..12).flat_map(|len| ["-".repeat(len), "é".repeat(len)]) {
        check!(words.join(&separator), "{}", join(&words, &separator));
    }
}

#[test]
fn the_whole_spec_is_for_each_item() {
    check!("0a:ff", "{:02x}", join([10, 255], ":"));
    check!("*a*|*b*", "{:*^3}", join(["a", "b"], "|"));
    check!("::1 ::2", "{::>3}", join([1, 2], " "));
    check!("  1.0   2.0", "{:{}.{}f}", join([1.0, 2.0], " "), 5, 1);
    check!("\"a\" \"b\"", "{:?}", join(["a", "b"], " "));
    check!("[0x1]/[0x2]", "{::#x}", join([[1], [2]], "/"));
    check!("  1 2", "{:>5}", platen::format_args!("{}", join([1, 2], " ")));
    refuse!("holds a string", "{:x}", join(["a"], ""));
}

#[test]
fn tuples_repeat() {
    let row = (1, "a", 2.5);
    check!("  1|  a|2.5", "{:>3}", join(&row, "|"));
    check!("1a2.5 1a2.5", "{0} {0}", join(row, ""));
    check!("1", "{}", join((1,), "|"));
    refuse!("holds a string", "{:d}", join((1, "a"), ""));
}

#[test]
fn an_iterator_is_read_once_and_only_when_formatted() {
    let reads = Cell::new(0);
    let joined = join((0..3).inspect(|_| reads.set(reads.get() + 1)), "");
    assert_eq!(reads.get(), 0);
    assert_eq!(platen::format!("{:>4}", platen::format_args!("{joined}")), " 012");
    assert_eq!(reads.get(), 3);

    let error = platen::vformat("{}", args![joined]).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Value);
    assert!(format!("{error:#}").contains("repeatable"), "{error:#}");
    assert!(platen::vformat("{}", args![joined.repeatable()]).is_err());
}

#[test]
fn a_repeatable_join_repeats() {
    check!("1,2 1,2", "{0} {0}", join(&[1, 2], ",").repeatable());
}

#[test]
fn checking_a_run_time_string_leaves_the_iterator() {
    let args = args![join([104, 105], "")];
    assert_eq!(platen::runtime("{:c}", args).unwrap().to_string(), "hi");
}

#[test]
fn goes_into_the_macros_of_std() {
    assert_eq!(format!("{:5.1}", join([1.0, 2.0], ",")), "  1.0,  2.0");
}

#[test]
fn the_traits_in_the_signatures_can_be_named() {
    use platen::adapters::{IntoItems, Items, Map, Pair};

    fn commas<J: IntoItems<Kind, Items: Items>, Kind>(items: J) -> platen::Join<J::Items, char> {
        platen::join(items, ',')
    }

    fn entries<I: Iterator<Item: Pair>>(pairs: I) -> Map<I> {
        platen::map(pairs)
    }

    let mut bytes = [0; 32];
    let (numbers, pairs) = (commas((1, 2.5)), entries([(1, 2)].into_iter()));
    assert_eq!(platen::format_to_n!(&mut bytes, "{numbers} {pairs}").0, "1,2.5 {1: 2}");
}
