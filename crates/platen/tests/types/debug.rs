//! The faster ways to the bytes of `Debug`, against std's own.

use std::collections::{BTreeMap, BTreeSet, HashSet, VecDeque};
use std::net::{IpAddr, SocketAddr};
use std::path::Path;
use std::time::Duration;

#[test]
fn stds_types() {
    let map = BTreeMap::from([("a\n", vec![Some((1.0,)), None]), ("", Vec::new())]);
    let nested = (Ok::<_, ()>(map), Err::<(), _>('\''), [(); 2], Box::new(VecDeque::from([-1_i8])));
    as_std!("{:?}", "{:#?}", "{:x?}", "{:#X?}", "{:+.1?}", "{:#05?}": nested);
    as_std!("{:?}", "{:#?}": Some((BTreeSet::from([true]), HashSet::from(["\u{7f}"]), f32::NAN)));
    as_std!("{:?}", "{:#?}": Some([Path::new("a'\"\u{301}\t"), Path::new("")]));
    for text in ["10.0.0.255:80", "[::1]:8"] {
        let socket: SocketAddr = text.parse().unwrap();
        as_std!("{:?}", "{:#?}", "{:.4?}": (socket, IpAddr::clone(&socket.ip())));
    }
}

#[test]
fn scalars_with_any_flags() {
    macro_rules! each {
        ($($value:expr),*) => {$(
            apart!(as_std!("{:#?}", "{:x?}", "{:#X?}", "{:+#.2?}", "{:.1x?}", "{:#08?}", "{:#06x?}": $value));
        )*};
    }
    each!(-2_i8, 255_u8, i64::MIN, u128::MAX, 1.0, -1e20_f32, f64::NAN, "a\0", '\n', true);
}

#[test]
fn durations() {
    let nanos =
        (0..20).flat_map(|zeros| [1, 15, 999, 1001, 12_345].map(|n: u128| n * 10_u128.pow(zeros)));
    for nanos in nanos.chain([0]) {
        let duration =
            Duration::new((nanos / 1_000_000_000) as u64, (nanos % 1_000_000_000) as u32);
        as_std!("{:?}", "{:#?}", "{:.2?}": duration);
    }
    as_std!("{:?}": Duration::MAX);
}

/// Declares each type in a module with our derive, and in one with std's.
#[cfg(feature = "derive")]
macro_rules! twins {
    ($($item:item)*) => {
        mod ours {
            $(#[derive(platen::Format)] #[format(debug)] $item)*
        }

        #[allow(dead_code)]
        mod theirs {
            $(#[derive(Debug)] $item)*
        }
    };
}

#[cfg(feature = "derive")]
twins! {
    pub struct Unit;
    pub struct Empty {}
    pub struct Account<T> { pub id: u32, pub r#type: &'static str, pub ratio: f64, pub other: T, pub tree: Tree }
    pub enum Tree { Leaf, Node(Vec<Tree>, Option<Box<Tree>>), Foreign { range: std::cell::Cell<(u8, u8)> } }
    #[repr(C, packed)] pub struct Packed(pub u8, pub u32);
}

#[cfg(feature = "derive")]
#[test]
fn the_derive_agrees_with_stds_under_every_flag() {
    macro_rules! value {
        ($module:ident) => {{
            use $module::*;
            let foreign = Tree::Foreign { range: (10, 11).into() };
            let tree = Tree::Node(vec![Tree::Leaf, foreign], Some(Box::new(Tree::Leaf)));
            vec![Account {
                id: 255,
                r#type: "a\n",
                ratio: 0.25,
                other: (Unit, Empty {}, Packed(1, 2)),
                tree,
            }]
        }};
    }
    let (ours, theirs) = (value!(ours), value!(theirs));
    macro_rules! each {
        ($($text:literal)*) => {$(
            assert_eq!(format!($text, ours), format!($text, theirs));
        )*};
    }
    each!("{:?}" "{:#?}" "{:x?}" "{:#X?}" "{:+.1?}" "{:*^7?}" "{:#06?}" "{:>?}" "{:-?}");
    check!(format!("{theirs:?} {theirs:#?} {theirs:#x?}"), "{0:?} {0:#?} {0:#x?}", ours);
}

#[cfg(feature = "derive")]
#[test]
fn the_derive_keeps_its_attributes() {
    #[derive(platen::Format)]
    #[format(debug)]
    enum Event {
        Login {
            #[format("{:#06x}")]
            flags: u16,
            #[format(skip)]
            _password: (),
        },
        Hidden(#[format(skip)] ()),
        #[format("one\n{0}")]
        Lines(u8),
        #[format(transparent)]
        Other(Option<u8>),
    }

    let events = [
        Event::Login { flags: 1, _password: () },
        Event::Hidden(()),
        Event::Lines(2),
        Event::Other(None),
    ];
    let line = "[Login { flags: 0x0001, .. }, Hidden(..), one\n2, None]";
    let pretty = "[\n    Login {\n        flags: 0x0001,\n        ..\n    },\n    Hidden(..),\n    one\n    2,\n    None,\n]";
    check!(format!("{line}{pretty}"), "{0:?}{0:#?}", events);
    assert_eq!(format!("{0:?}{0:#?}{0:x?}{0:#x?}", events), [line, pretty].concat().repeat(2));
}
