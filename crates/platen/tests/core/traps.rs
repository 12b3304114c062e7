//! Where macros tend to differ from std's.

use std::cell::{Cell, RefCell};
use std::future::Future;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

/// Asserts that both kinds of macro give what std's does.
macro_rules! as_std {
    ($($call:tt)*) => {
        assert_eq!(platen::format!($($call)*), std::format!($($call)*));
        assert_eq!(platen::compiled::format!($($call)*), std::format!($($call)*));
    };
}

#[test]
fn captures_see_what_the_literal_sees() {
    // The expansion has variables of these names.
    let (args, out, value, via) = (1, 2, 3, 4);
    as_std!("{args} {out} {value} {via}");
    as_std!("{} {}", args + out, value * via);

    macro_rules! with_own_variable {
        ($text:literal) => {{
            let args = "inner";
            (platen::format!($text), platen::format!("{args}"))
        }};
    }
    assert_eq!(with_own_variable!("{args}"), ("1".into(), "inner".into()));
}

#[test]
fn keywords_are_names() {
    let r#type = "raw";
    as_std!("{type}");
    as_std!("{match}", r#match = 1);
    assert_eq!(platen::vformat("{match}", platen::args![r#match = 1]).unwrap(), "1");
}

#[test]
fn members_are_captured_without_a_move() {
    struct User {
        name: String,
        r#ref: (u8, usize),
    }
    impl User {
        fn label(&self) -> String {
            platen::format!("{self.name:>{self.ref.1}}")
        }
    }
    let user = User { name: "Ada".into(), r#ref: (7, 5) };
    assert_eq!(platen::format!("{user.name} {user.ref.0}"), "Ada 7");
    assert_eq!(platen::compiled::format!("{u.name}", u = &user), "Ada");
    assert_eq!(user.label(), "  Ada");
}

#[test]
fn arguments_are_evaluated_once_from_left_to_right() {
    let count = Cell::new(0);
    let next = || count.replace(count.get() + 1);
    assert_eq!(platen::format!("{last} {1} {0} {1}", next(), next(), last = next()), "2 1 0 1");
    assert_eq!(platen::compiled::format!("{1} {0} {1}", next(), next()), "4 3 4");
    assert_eq!(platen::vformat("{1} {0}", platen::args![next(), next()]).unwrap(), "6 5");
}

#[test]
fn a_value_is_read_after_all_are_evaluated() {
    let shared = Cell::new(1);
    as_std!("{:?} {:?}", shared, shared.set(2));
}

#[test]
fn arguments_are_borrowed() {
    let (owned, boxed): (String, Box<str>) = ("a".into(), "b".into());
    assert_eq!(platen::format!("{} {} {}", owned, *boxed, owned[..1]), "a b a");
    assert_eq!(owned + &boxed, "ab");
}

#[test]
fn temporaries_live_through_the_call() {
    let cell = RefCell::new(String::from("a b"));
    as_std!("{} {}", cell.borrow().to_uppercase().trim(), *cell.borrow());
    cell.borrow_mut().clear();
}

#[test]
fn arguments_are_outside_any_closure() {
    fn doubled(text: &str) -> Option<[String; 2]> {
        let number = || text.parse::<u8>().ok();
        Some([platen::format!("{0}{0}", number()?), platen::compiled::format!("{0}{0}", number()?)])
    }
    assert_eq!(doubled("4").unwrap(), ["44", "44"]);
    assert_eq!(doubled("x"), None);
}

#[test]
fn an_argument_may_read_the_destination() {
    let mut text = String::from("ab");
    platen::write!(text, "{}", text.len()).unwrap();
    platen::format_to!(&mut text, "{}", text.len());
    platen::compiled::write!(text, "{}", text.len()).unwrap();
    platen::compiled::format_to!(&mut text, "{}", text.len());
    assert_eq!(text, "ab2345");
}

#[test]
fn a_future_stays_send() {
    async fn pass<T>(value: T) -> T {
        value
    }
    fn run<T>(future: impl Future<Output = T> + Send) -> Poll<T> {
        pin!(future).poll(&mut Context::from_waker(Waker::noop()))
    }
    let text = run(async {
        let mut text = pass(platen::format!("{} {}", 1, pass(2).await)).await;
        text += &pass(platen::compiled::format!(" {} {}", 3, pass(4).await)).await;
        pass(platen::write!(text, " {} {}", 5, pass(6).await)).await.unwrap();
        platen::format_to!(&mut text, " {} {}", 7, pass(8).await);
        platen::print!("{}{}", "", pass("").await);
        pass(platen::formatted_size!("{}", text)).await;
        text += pass(platen::format_to_n!(&mut [0; 4], " {}{}", 9, pass("").await).0).await;
        text
    });
    assert_eq!(text, Poll::Ready("1 2 3 4 5 6 7 8 9".into()));
}

#[test]
fn a_name_may_be_a_constant_that_needs_dropping_or_a_future() {
    const EMPTY: String = String::new();
    const PAIR: (String, u8) = (String::new(), 7);
    as_std!("{:.3}", EMPTY);
    as_std!("{EMPTY:.3}|{:03}", PAIR.1);
    as_std!("{:.3}|{:.3}", EMPTY, PAIR.0);

    let (one, two) = (1, std::future::ready(2));
    let future: std::pin::Pin<Box<dyn Future<Output = String> + Send>> =
        Box::pin(async move { platen::format!("{} {:02}", one, two.await) });
    let text = pin!(future).poll(&mut Context::from_waker(Waker::noop()));
    assert_eq!(text, Poll::Ready("1 02".into()));
}

#[test]
fn the_string_may_come_from_a_macro() {
    macro_rules! tagged {
        ($tag:ident, $text:expr $(, $arg:expr)*) => {
            as_std!(concat!("[", stringify!($tag), ' ', 1, true, 2.5, -3, "] ", $text) $(, $arg)*);
        };
    }
    tagged!(net, "{} of {}", 1, 2);
    tagged!(net, concat!("{", "}"), 1);
    as_std!(concat!(file!(), ":", line!(), " {}"), 1);
    as_std!(env!("CARGO_PKG_NAME"));
}

#[test]
fn literals_are_read_as_the_compiler_reads_them() {
    as_std!(
        "\x7b\u{7d}\t\0\\\"\'\u{1_F600} a\
             b",
        1
    );
    as_std!(r##"\n"#{}"##, 1);
    as_std!("");
    as_std!("{{}}",);
    as_std!("{a}", a = 1 == 2,);
    as_std!("{}", { 1 } == 1);
}

#[test]
fn text_of_every_length_around_the_fields() {
    macro_rules! doubling {
        ($text:expr;) => {};
        ($text:expr; $one:tt $($more:tt)*) => {
            as_std!(concat!($text, "{}", $text, "é{:é>3}", $text), 1, 2);
            doubling!(concat!($text, $text, "x"); $($more)*);
        };
    }
    doubling!(""; 0 1 3 7 15 31 63 127 255 511);
}

#[test]
fn types_are_inferred() {
    fn generic<T: platen::Format, D: std::fmt::Display + ?Sized>(ours: T, std: &D) -> String {
        platen::format!("{ours:>3}{std:>3}")
    }
    assert_eq!(generic(1, "a"), "  1  a");

    let (integer, float) = (255, 0.5);
    assert_eq!(platen::format!("{integer:x} {float:.2f} {:{integer}}", "").trim_end(), "ff 0.50");
    let _: (u8, f32) = (integer, float);
}

#[test]
fn arguments_can_be_held() {
    let (name, count) = ("tea", 3);
    let message = platen::format_args!("{count} {name} {}", 4);
    assert_eq!(platen::format!("{message:>9}|{message}"), "  3 tea 4|3 tea 4");
    assert_eq!(std::format!("{message:*^9}"), "*3 tea 4*");
}

#[test]
fn an_argument_is_never_a_format_string() {
    let text = "{} {0} %s {{";
    as_std!("{text}");
    assert_eq!(platen::vformat("{}", platen::args![text]).unwrap(), text);
}
