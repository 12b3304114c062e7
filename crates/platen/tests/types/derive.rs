#![deny(warnings, clippy::pedantic)]

use std::cell::Cell;
use std::collections::BTreeMap;
use std::fmt::Debug;
use std::marker::PhantomData;
use std::net::Ipv4Addr;
use std::path::PathBuf;
use std::time::Duration;

use platen::Format;

#[derive(Debug, Format)]
struct Unit;

#[derive(Debug, Format)]
struct Empty {}

#[derive(Debug, Format)]
struct Pair(i8, Unit);

#[derive(Debug, Format)]
struct Everything<'a, const N: usize> {
    r#type: &'a str,
    out: char,
    spec: [f64; N],
    map: BTreeMap<String, Option<(u8,)>>,
    foreign: (Duration, Cell<bool>, PathBuf, std::cmp::Ordering),
    address: Result<Ipv4Addr, ()>,
    pair: Pair,
}

#[derive(Debug, Format)]
enum Tree<T> {
    Leaf,
    Node { value: T, children: Vec<Tree<T>> },
    Boxed(Box<Self>),
}

#[derive(Format)]
enum Never {}

#[derive(Clone, Copy, Debug, Format)]
#[repr(C, packed)]
struct Packed<T>(u8, T);

#[derive(Debug, Format)]
struct Unsized<T: ?Sized>(u8, T);

#[test]
fn the_default_is_what_debug_shows() {
    macro_rules! each {
        ($($value:expr),*) => {$(
            let value = $value;
            check!(format!("{value:?}"), "{}", value);
        )*};
    }
    let everything = Everything {
        r#type: "a\0\u{7f}'\"e\u{301}",
        out: '\u{1}',
        spec: [1.0, 1e20, 1e-7, f64::NAN, -0.0],
        map: BTreeMap::from([("\u{7f}".into(), Some((1,))), ("b".into(), None)]),
        foreign: (Duration::from_millis(1500), Cell::new(true), "\u{7f}".into(), 1.cmp(&2)),
        address: Ok(Ipv4Addr::LOCALHOST),
        pair: Pair(-1, Unit),
    };
    let tree = Tree::Node { value: "a", children: vec![Tree::Boxed(Box::new(Tree::Leaf))] };
    each!(
        Unit,
        Empty {},
        everything,
        tree,
        Packed(1, 2_u64),
        &Unsized(1, [2_u8]) as &Unsized<[u8]>
    );
    check!("**Unit None", "{:*>6} {}", Unit, None::<Never>);
}

#[derive(Debug, Format)]
#[format("({x}, {y:.1f})", display)]
struct Point {
    x: i32,
    y: f64,
}

#[derive(Format)]
#[format("some event")]
enum Event {
    #[format("{1}/{0:02x}")]
    Key(u8, char, ()),
    #[format("to {to.x} in {ms:>{width}} ms")]
    Move {
        to: Point,
        ms: u32,
        width: usize,
    },
    #[format("{} of {total}: {}", _0.len(), platen::join(_0, "+"), total = _1 * 2)]
    Batch(Vec<u8>, u8),
    #[format("{{{} {last}}}", last = _1)]
    Braces(u8, u8),
    #[format("{out}{spec}{args}{type}")]
    Names {
        out: u8,
        spec: u8,
        args: u8,
        r#type: u8,
    },
    #[format(transparent)]
    Other(std::char::ToUppercase),
    Quit,
}

#[test]
fn a_template_names_fields() {
    let point = || Point { x: 1, y: 2.0 };
    check!("  (1, 2.0)", "{:>10}", point());
    check!("a/0a", "{}", Event::Key(10, 'a', ()));
    check!("to 1 in   5 ms", "{}", Event::Move { to: point(), ms: 5, width: 3 });
    check!("1234", "{}", Event::Names { out: 1, spec: 2, args: 3, r#type: 4 });
    check!("2 of 6: 1+2", "{}", Event::Batch(vec![1, 2], 3));
    check!(
        "{1 2}|SS|some event",
        "{}|{}|{}",
        Event::Braces(1, 2),
        Event::Other('ß'.to_uppercase()),
        Event::Quit
    );
}

#[test]
fn display_comes_from_the_same_definition() {
    assert_eq!(format!("{:*^10}", Point { x: 1, y: 2.0 }), "*(1, 2.0)*");
    assert_eq!(format!("{:+06.1} {:4}", Metres(1.25), Metres(1.0)), "+001.2    1");
}

#[derive(Format)]
#[format(transparent, display)]
struct Metres(f64);

#[derive(Format)]
#[format(transparent)]
struct Tagged<'a, T, Tag> {
    value: &'a T,
    #[format(skip)]
    tag: PhantomData<Tag>,
}

#[derive(Format)]
#[format(transparent)]
struct Shout(std::char::ToUppercase);

#[test]
fn transparent_takes_the_specs_of_the_field() {
    check!("001.50|    1.5", "{0:06.2f}|{0:7}", Metres(1.5));
    check!("[0xa]", "{::#x}", Tagged::<_, fn()> { value: &[10], tag: PhantomData });
    check!("  SS", "{:>4}", Shout('ß'.to_uppercase()));
    refuse!("is a float", "{:x}", Metres(1.5));
}

#[derive(Debug, Format)]
struct Login {
    #[format("{:#06x}")]
    flags: u16,
    at: Point,
    #[format(skip)]
    _password: &'static str,
}

#[derive(Format)]
struct Session(Login, #[format(skip)] ());

#[test]
fn fields_keep_their_attributes_inside_another_type() {
    let login = || Login { flags: 1, at: Point { x: 1, y: 2.0 }, _password: "secret" };
    check!("Session(Login { flags: 0x0001, at: (1, 2.0), .. }, ..)", "{}", Session(login(), ()));
}

#[derive(Format)]
struct Next<I: Iterator, Tag>(Option<I::Item>, <I as Iterator>::Item, PhantomData<Tag>);

#[derive(Format)]
#[format("{0:?}")]
struct Debugged<T, U>(T, U);

#[derive(Format)]
#[format(bound = "T: Debug")]
struct Bounded<T>(Vec<T>);

#[test]
fn only_what_is_written_needs_a_bound() {
    struct Opaque;
    let next = Next::<std::vec::IntoIter<u8>, fn()>(Some(1), 2, PhantomData);
    check!("Next(Some(1), 2, PhantomData<fn()>)", "{}", next);
    check!("Less Bounded([Less])", "{} {}", Debugged(1.cmp(&2), Opaque), Bounded(vec![1.cmp(&2)]));
}

#[no_implicit_prelude]
mod bare {
    use ::platen as renamed;

    macro_rules! declare {
        ($name:ident $field:ident $text:literal) => {
            #[derive(renamed::Format)]
            #[format(crate = "renamed", $text)]
            pub struct $name {
                pub $field: u8,
            }
        };
    }
    declare!(Declared level "level {level}");

    #[derive(renamed::Format)]
    #[format(crate = "renamed", transparent, display)]
    pub struct Outer(pub Declared);
}

#[test]
fn needs_no_name_in_scope() {
    assert_eq!(bare::Outer(bare::Declared { level: 1 }).to_string(), "level 1");
}
