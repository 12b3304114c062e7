//! The derive asks of a field's type just what it uses, and is as quiet as std's.

#![forbid(
    deprecated,
    unused_variables,
    unused_imports,
    non_snake_case,
    unreachable_patterns,
    private_bounds
)]
#![allow(dead_code, reason = "some types only have to compile")]

use std::cmp::Ordering;
use std::fmt::{self, Display};

use platen::Format;

#[derive(Debug)]
struct OnlyDebug<T>(T);

struct OnlyDisplay<T>(T);

impl<T: Display> Display for OnlyDisplay<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

#[derive(Format)]
struct Outer<'a, T: Clone>(OnlyDebug<&'a T>, Vec<OnlyDebug<T>>);

#[derive(Format)]
#[format("<{0}>")]
struct Shown<T>(OnlyDisplay<T>);

#[derive(Format)]
enum Reading<'a, T: Display> {
    #[format("{value} {more}")]
    Some { value: T, more: &'a T },
}

#[derive(Format)]
struct Even<T>(T, Option<Box<Odd<T>>>);

#[derive(Format)]
struct Odd<T>(Option<Even<T>>);

#[derive(Format)]
struct OnlyFormat;

#[test]
fn bounds_follow_the_traits_that_a_type_has() {
    let outer = Outer(OnlyDebug(&Ordering::Less), Vec::new());
    check!("Outer(OnlyDebug(Less), [])", "{}", outer);
    assert_eq!(*outer.0.0, Ordering::Less);
    check!("<SS>", "{}", Shown(OnlyDisplay('ß'.to_uppercase())));
    check!("SS A", "{}", Reading::Some { value: 'ß'.to_uppercase(), more: &'a'.to_uppercase() });
    check!("1e+20 1e+20", "{}", Reading::Some { value: 1e20, more: &1e20 });
    check!("Odd(Some(Even(OnlyFormat, None)))", "{}", Odd(Some(Even(OnlyFormat, None))));
}

// Each derive below would be an error here if it warned.

#[deprecated]
#[derive(Format)]
#[format(debug, display)]
pub struct Old {
    pub count: u8,
}

#[deprecated]
#[derive(Format)]
#[format("{count}")]
pub struct OldTemplate {
    pub count: u8,
    pub other: u8,
}

#[derive(Format)]
#[format(debug)]
pub enum Partly {
    #[deprecated]
    Variant(u8),
    #[format("{old}")]
    Field {
        #[deprecated]
        old: u8,
    },
}

#[deprecated]
#[derive(Format)]
#[format(transparent)]
pub struct OldNumber(pub f64);

#[test]
fn a_hasher_needs_no_trait() {
    use std::collections::{HashMap, HashSet};
    use std::hash::BuildHasher;

    #[derive(Format)]
    struct Index<S> {
        map: HashMap<u8, u8, S>,
    }

    #[derive(Format)]
    #[format(debug)]
    struct Tags<T, S>(HashSet<T, S>);

    #[derive(Format)]
    struct Store<S: BuildHasher>(Index<S>);

    let store = Store(Index { map: HashMap::from([(1, 2)]) });
    assert_eq!(platen::to_string(store), "Store(Index { map: {1: 2} })");
    assert_eq!(format!("{:?}", Tags(HashSet::from([1]))), "Tags({1})");
}

#[test]
fn a_macro_may_name_the_field() {
    macro_rules! error {
        ($name:ident, $field:ident) => {
            #[derive(Format)]
            #[format("bad {} {}", $field, [$field].map(|$field| $field + 1)[0])]
            struct $name {
                $field: u8,
            }
        };
    }
    error!(Bad, code);
    assert_eq!(platen::to_string(Bad { code: 1 }), "bad 1 2");
}
