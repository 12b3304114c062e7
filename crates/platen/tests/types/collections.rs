use std::collections::{BTreeMap, BTreeSet, BinaryHeap, HashMap, HashSet, LinkedList, VecDeque};

#[test]
fn every_kind_agrees_with_debug() {
    macro_rules! kinds {
        ($($value:expr),*) => {$(
            let value = $value;
            check!(format!("{value:?}"), "{}", value);
            as_std!("{:?}": value);
        )*};
    }
    let mut wrapped = VecDeque::from([2, 3]);
    wrapped.push_front(1);
    kinds!(
        &[1, -2][..],
        [0_u8; 0],
        vec!["a", "b\n"],
        wrapped,
        LinkedList::from(['a', '\'']),
        BinaryHeap::from([1, 5, 3]),
        BTreeSet::from([true, false]),
        HashSet::from([1, 2, 3]),
        BTreeMap::from([("a", vec![(1, 'x')]), ("b", vec![])]),
        HashMap::from([(1, "a"), (2, "b")]),
        Box::<[String]>::from([String::from("é")]),
        (),
        (1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, "twelve")
    );
}

#[test]
fn debug_keeps_the_marks_of_a_type() {
    check!("[1] (1)", "{} {}", [1.0], (1,));
    check!("[1.0] (1,) 1", "{:?} {:?} {:n?}", [1.0], (1,), (1,));
}

#[test]
fn flags_of_debug_are_for_the_numbers_inside() {
    as_std!("{:.2?}", "{:+?}", "{:06.1?}": [("long name", 1.0, 'c')]);
    as_std!("{:03?}", "{:02x?}", "{:#?}", "{:#06X?}": BTreeMap::from([("key", [10_u8])]));
    as_std!("{:08?}", "{:08x?}": [0_u8; 0]);
    check!("[\"lo]", "{::.3?}", ["long"]);
}

#[test]
fn element_specs_reach_any_depth() {
    let grid = vec![vec![1.0, 2.5], vec![]];
    check!("[[1.0, 2.5], []]", "{:::.1f}", grid);
    check!("[[  1, 2.5], []]", "{:::>3}", grid);
    check!("[  [1, 2.5],         []]", "{: <1: >10}", grid);
    check!("[[ 1.00,  2.50], []]", "{:::{}.{}f}", grid, 5, 2);
    check!("\"k\": (0xa, 0xb)", "{:n::#x}", BTreeMap::from([("k", (10, 11_u8))]));
    check!("[Some(0.5), None]", "{::.1f}", [Some(0.5), None]);
}

#[test]
fn characters_make_a_string() {
    check!("\"a\n\"", "{:s}", ['a', '\n']);
    check!(r#"  "a\n\"'""#, "{:>10?s}", ['a', '\n', '"', '\'']);
    check!(r#""\t""#, "{:?s}", [std::cell::Cell::new('\t')]);
    refuse!("only characters", "{:s}", ["a"]);
    refuse!("only characters", "{:s}", ('a',));
    refuse!("only characters", "{:?s}", BTreeMap::from([(1, 'a')]));
}

#[test]
fn a_wrong_spec_is_refused_with_no_element_to_try_it_on() {
    refuse!("holds a string, which has no format \"x\"", "{::x}", Vec::<String>::new());
    refuse!("holds a string", "{::d}", (1, "a"));
    refuse!("second colon", "{:.2f}", [1.0]);
}

#[test]
fn elements_with_only_debug_go_to_std() {
    #[derive(Debug)]
    struct Unit;
    as_std!("{:?}", "{:#?}": [(Unit, Some(Unit))]);
    check!("  [Unit]", "{:>8?}", [Unit]);
}

#[test]
fn the_type_of_the_elements_may_be_inferred_later() {
    let mut list = Vec::new();
    assert_eq!(platen::format!("{list} {list:?}"), "[] []");
    list.push(1_u8);
}

#[test]
fn printf_pads_the_whole() {
    let text = platen::printf::sprintf!("%s|%8s|%.2s", ['a'], Some(1), (1, 2));
    assert_eq!(text, "['a']| Some(1)|(1");
}
