//! Lines that std takes, where the type of an argument is known late or never named.

use std::collections::{BTreeMap, HashMap};
use std::fmt::{self, Debug, Display};
use std::ops::Mul;
use std::rc::Rc;

use platen::{Format, Spec, Writer, args, join, vformat};

/// Has only `Display`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Id(u32);

impl Display for Id {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{}", self.0)
    }
}

macro_rules! times {
    ($($type:ty)*) => {$(
        impl Mul<$type> for Id {
            type Output = Id;

            fn mul(self, by: $type) -> Id {
                Id(self.0 * u32::try_from(by).unwrap())
            }
        }
    )*};
}
times!(i32 u64);

/// Has only `Format`.
struct Ours;

impl Format for Ours {
    fn format(&self, out: &mut Writer<'_>, _: &Spec<'_>) -> platen::Result {
        out.write_str("ours")
    }
}

/// Has only `LowerHex`.
struct Key(u8);

impl fmt::LowerHex for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::LowerHex::fmt(&self.0, f)
    }
}

#[test]
fn a_type_may_be_inferred_by_later_code() {
    let parse = |text: &str| text.parse().map_err(|e| platen::format!("bad id: {e}"));
    let id: Result<std::net::Ipv4Addr, _> = parse("x");
    assert_eq!(id.unwrap_err(), "bad id: invalid IPv4 address syntax");

    let (plain, padded) = (|x| platen::format!("{x}"), |x| platen::compiled::format!("{x:>4}"));
    let (hex, debug) = (|x| platen::format!("{x:#04x}"), |x| platen::format!("{x:?} {x:#?}"));
    let (cut, at_run_time) = (|x| platen::format!("{x:.2}"), |x| vformat("{:>3}", args![x]));
    assert_eq!([plain(Id(1)), padded(Id(2))], ["#1", "  #2"]);
    assert_eq!([hex(Key(10)), debug(1.cmp(&2))], ["0x0a", "Less Less"]);
    assert_eq!([cut("abc"), at_run_time(Id(3)).unwrap()], ["ab", " #3"]);

    let mut orders = Vec::new();
    assert_eq!(platen::format!("{orders:?}"), "[]");
    orders.push(1.cmp(&2));

    let mut best = None;
    assert_eq!(platen::format!("{:.2} {}", &best, &best), "None None");
    best = Some(Id(1));
    assert!(best.is_some());
}

#[test]
fn a_type_may_depend_on_that_of_a_literal() {
    assert_eq!(platen::format!("{}", Id(2) * 3), "#6");
}

#[test]
#[should_panic = "never"]
#[allow(unreachable_code, clippy::diverging_sub_expression)]
fn an_argument_may_diverge() {
    let _ = platen::format!("{:?} {}", { panic!("never") }, todo!());
}

#[test]
fn our_format_still_comes_first() {
    let late = |x| platen::format!("{x}");
    assert_eq!(late(1e20), "1e+20");

    fn by_std<T: Display + Debug>(value: T) -> String {
        platen::format!("{value} {value:?}")
    }
    assert_eq!(by_std(1e20), format!("{0} {0:?}", 1e20));
}

#[test]
fn parts_need_only_display() {
    let ids = vec![Id(1), Id(2)];
    check!("[#1, #2] [  #1,   #2]", "{ids} {ids::>4}", ids = ids);
    check!("#1, #2|[#2]", "{:n}|{}", &ids, ids[1..]);
    check!(
        "Some(#1) Err(#2) Ok(0xa)",
        "{} {} {:#x}",
        Some(Id(1)),
        Err::<u8, _>(Id(2)),
        Ok::<_, Id>(10)
    );
    check!(r#"{"a": [#1]}"#, "{}", BTreeMap::from([(String::from("a"), vec![Id(1)])]));
    check!("{#1: 1e+20}", "{}", HashMap::from([(Id(1), 1e20)]));
    check!(r#"[(#1, ours, "a", [1])]"#, "{}", Rc::new([(&Id(1), Ours, "a", vec![1])]));
    check!("Some(0xa)", "{:#x}", Some(Key(10)));
    refuse!("has no format \"x\"", "{::x}", ids);
}

#[test]
fn a_join_takes_what_an_argument_may_be() {
    let ids = [Id(1), Id(2)];
    check!(" #1/ #2", "{:>3}", join(&ids, "/"));
    check!("#1 2 ours", "{}", join((Id(1), 2, Ours), " "));
    check!("0a:0b", "{:02x}", join([Key(10), Key(11)], ":"));
    check!("Less,Equal", "{:?}", join([1, 2].map(|n| n.cmp(&2)), ","));
    check!("[#1+#2]", "{}", [join(ids, "+")]);
    check!("", "{}", join((), "+"));

    fn generic<J: platen::Joinable<Kind>, Kind>(items: J) -> String {
        platen::to_string(join(items, "+"))
    }
    assert_eq!([generic([1, 2]), generic((1, "a"))], ["1+2", "1+a"]);
}

#[test]
fn a_join_gives_the_same_text_twice() {
    let words = || vec![String::from("a"), String::from("b")];
    let borrowed = words();
    let (cheap, owned) = (join(&borrowed, ","), join(words(), ","));
    assert_eq!([platen::format!("{cheap}"), platen::format!("{cheap:>2}")], ["a,b", " a, b"]);
    assert_eq!([owned.to_string(), owned.to_string()], ["a,b", "a,b"]);
    assert_eq!(platen::format!("{0} {0}", join(words(), ",")), "a,b a,b");

    let twice = |message: &dyn Display| [message.to_string(), message.to_string()];
    assert_eq!(twice(&platen::format_args!("<{}>", join(words(), ""))), ["<ab>", "<ab>"]);
    let args = args![join(words(), "")];
    assert_eq!(platen::format!("{}", platen::runtime("{0}{0}", args).unwrap()), "abab");
}

#[test]
fn any_of_stds_traits_will_do_at_run_time() {
    assert_eq!(vformat("{:#x}", args![Key(255)]).unwrap(), "0xff");
    refuse!("neither `Format` nor `Display`", "{}", Key(255));
}

#[test]
fn an_impl_sees_the_alignment() {
    struct Spy;

    impl Display for Spy {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            write!(f, "{:?}", f.align())
        }
    }
    as_std!("{:>}", "{:<}", "{:^+.1}", "{:>2}", "{}": Spy);
}

#[test]
fn zeros_beat_an_alignment_in_stds_dialect() {
    macro_rules! each {
        ($($text:literal)*) => {$(
            let template = platen::Template::parse_std($text).unwrap();
            assert_eq!(template.format(args![platen::display(80)]).unwrap(), format!($text, 80));
            assert_eq!(template.format(args![platen::display("ab")]).unwrap(), format!($text, "ab"));
        )*};
    }
    each!("{:>06}" "{:<06}" "{:*^+06}" "{:é>06}" "{:06}");
}

#[test]
fn pointers_are_as_in_std() {
    let (number, bytes) = (1, [1_u8, 2]);
    as_std!("{:?}": &raw const bytes[..]);
    as_std!("{:?}": [&raw const bytes[..]]);
    assert_eq!(platen::format!("{0:p}{0:>20p}", &number), format!("{0:p}{0:>20p}", &number));
    refuse!("is an integer", "{:p}", &number);
    as_std!("{:p}": &raw const number);
    let shared = std::sync::Arc::new(platen::time::Date::new(2024, 1, 1).unwrap());
    as_std!("{:p}": shared);
}

#[test]
fn the_longest_exponent_is_an_error() {
    struct Float;

    impl fmt::LowerExp for Float {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            fmt::LowerExp::fmt(&0.5, f)
        }
    }
    assert_eq!(vformat("{:.65535e}", args![Float]).unwrap_err().kind(), platen::ErrorKind::Limit);
    assert!(platen::write!(String::new(), "{:.{}e}", Float, 65_535).is_err());
    assert_eq!(vformat("{:.65534e}", args![Float]).unwrap().len(), 65_539);
}

#[test]
fn a_future_with_a_run_time_string_is_send() {
    fn require_send(_: impl Future + Send) {}
    async fn take(_: String) {}

    require_send(async {
        let (n, id) = (1, Id(1));
        take(vformat("{n} {}", args![id, n = n])?).await;
        Ok::<_, platen::Error>(())
    });
}

#[test]
fn a_let_holds_the_temporaries_of_a_message() {
    let message = platen::format_args!("{} {:02}", "a".to_uppercase(), 1 + 1);
    assert_eq!(platen::format!("{message}|{message}"), "A 02|A 02");
}

#[test]
fn a_wrapper_with_both_traits_waits_for_what_it_holds() {
    #[derive(Default)]
    struct Late(u8);

    impl Display for Late {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            Display::fmt(&self.0, f)
        }
    }

    struct Both<T>(T);

    impl<T: Format> Format for Both<T> {
        fn format(&self, out: &mut Writer<'_>, _: &Spec<'_>) -> platen::Result {
            out.write_str("format")
        }
    }

    impl<T: Display> Display for Both<T> {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("display")
        }
    }

    let (mut ours, mut theirs) = (Both(Default::default()), Both(Default::default()));
    assert_eq!(platen::format!("{ours} {theirs}"), "format display");
    let parts = (Id(1), &theirs, [&ours], Ours);
    assert_eq!(platen::format!("{parts}"), "(#1, display, [format], ours)");
    assert_eq!(platen::format!("{}", join([&theirs], "")), "display");
    (ours.0, theirs.0) = (1_u8, Late(1));
    assert_eq!(ours.0.to_string(), theirs.0.to_string());
}

#[test]
fn a_trait_may_be_on_the_pointer_alone() {
    trait Shape {}
    impl Shape for () {}

    impl Debug for Box<dyn Shape> {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("shape")
        }
    }

    struct Mine;

    impl Display for &Mine {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("mine")
        }
    }

    let shapes: [Box<dyn Shape>; 1] = [Box::new(())];
    assert_eq!(platen::format!("{shapes:?} {} {}", &Mine, [&Mine]), "[shape] mine [mine]");
}
