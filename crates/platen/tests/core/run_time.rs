//! Arguments for run-time strings.

use platen::{ArgList, ArgStore, Template, args, vformat};

#[test]
fn a_named_argument_has_a_position_too() {
    assert_eq!(vformat("{1} {b} {0}", args![1, b = 2]).unwrap(), "2 2 1");
}

#[test]
fn a_name_with_dots_is_one_name() {
    let mut store = ArgStore::new();
    store.push_named("user.name", "Ada");
    assert_eq!(vformat("{user.name}", store.args()).unwrap(), "Ada");
}

#[test]
fn a_store_is_reused() {
    let mut store = ArgStore::new();
    store.push_named("a", 1).push_named("a", 2);
    assert_eq!(vformat("{0} {a}", store.args()).unwrap(), "1 2");
    store.clear();
    assert!(vformat("{a}", store.args()).is_err());
}

#[test]
fn a_list_keeps_its_temporaries_and_crosses_functions() {
    fn twice(args: ArgList<'_>) -> String {
        vformat("{0}{0}", args).unwrap()
    }
    let args = args!["a".repeat(2)];
    assert_eq!(twice(args) + &twice(args), "aaaaaaaa");
    assert_eq!(vformat("{{}}", args![]).unwrap(), "{}");
}

#[test]
fn a_template_is_shared_between_threads() {
    let template = Template::parse("{:>{}}").unwrap();
    let copy = template.clone();
    std::thread::scope(|scope| {
        scope.spawn(|| assert_eq!(template.format(args![1, 2]).unwrap(), " 1"));
        scope.spawn(move || assert_eq!(copy.format(args!["a", 3]).unwrap(), "  a"));
    });
}
