//! Every way of writing a call that std takes.

use std::cell::{Cell, RefCell};
use std::fmt::{self, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};

#[test]
fn no_fields() {
    same!("");
    same!("{{text}}",);
    let mut text = String::new();
    writeln!(text).unwrap();
    writeln!(text,).unwrap();
    assert_eq!(text, "\n\n");
}

#[test]
fn positions_names_and_captures() {
    let (name, width, r#type, größe) = ("n", 5, 1.25, 2);
    same!("{1} {} {0} {} {{{name}}}", 'a', 'b',);
    same!("{name:width$} {type:.1} {x} {x:?}", x = name.len() == 1);
    same!("{name}", name = "shadowed");
    same!("{type} {match} {fn}", type = 1, match = 2, r#fn = 3);
    same!("{:.*} {2:.*} {}", 1, 0.25, 2, 'x');
    same!("{:1$.2$} {0:>01$}", 0.5, 7, 2);
    same!("{:1$}", 1, &&3);
    same!("{ } {0 } {name :>4 } {:\n}", 1, 2);
    same!("{größe}");
    same!(r#"{} "raw" \n"#, 1);
    same!(
        "\x7b\u{7d} \t\
        {}",
        1,
        2
    );
}

#[test]
fn self_is_captured() {
    trait Show: fmt::Display {
        fn show(&self) -> String {
            format!("<{self:>3}>")
        }
    }
    impl Show for u8 {}
    assert_eq!(7.show(), "<  7>");
}

#[test]
fn text_from_a_macro() {
    same!(concat!("{}", '-', 1, "{x}"), 1, x = 2);
    same!(stringify!({}), 1);
    same!(include_str!("field.txt"), 1.5);
    macro_rules! forward {
        ($text:expr, $($arg:expr),*) => { same!($text, $($arg),*) };
    }
    let captured = 1;
    forward!("{} {captured} {}", 1 + 2, -captured);
}

#[test]
fn commas_inside_arguments() {
    use std::collections::BTreeMap;
    same!("{:?} {}", BTreeMap::<u8, fn() -> u8>::new(), 1 < 2);
    same!("{:?} {}", <BTreeMap<u8, u8>>::new(), 2 > 1);
    same!("{:p} {n}", &raw const *"a" as *const Result<u8, u8>, n = 1 << 2);
    same!("{a} {b}", a = -1, b = &2);
}

#[test]
fn a_fragment_keeps_its_precedence() {
    macro_rules! doubled {
        ($sum:expr) => {
            format!("{} {named} {}", $sum * 2, $sum, named = 2 * $sum)
        };
    }
    assert_eq!(doubled!(1 + 2), "6 6 3");
    assert_eq!(doubled!(4), "8 8 4");
}

#[test]
fn types_that_are_inferred_later() {
    let (mut last, mut text) = (None, String::new());
    for address in [std::net::Ipv4Addr::LOCALHOST; 2] {
        if let Some(last) = &last {
            write!(text, "{last} {last:>10} ").unwrap();
            write!(text, "{last}").unwrap();
        }
        last = Some(address);
    }
    assert_eq!(text, "127.0.0.1  127.0.0.1 127.0.0.1");

    let count = Default::default();
    assert_eq!(format!("{:count$}|{count}", 1), "1|0");
}

#[test]
fn generic_code() {
    fn show<T: fmt::Display, U: fmt::Debug + ?Sized>(a: T, b: &U) -> String {
        format!("{a:>5.1} {b:?}")
    }
    assert_eq!(show(0.25, "b"), "  0.2 \"b\"");
    assert_eq!(show(std::path::Path::new("a").display(), &[1][..]), "    a [1]");
}

#[test]
fn arguments_are_evaluated_once_and_in_order() {
    let calls = Cell::new(0);
    let next = || calls.replace(calls.get() + 1);
    assert_eq!(format!("{last} {1} {0} {1}", next(), next(), last = next()), "2 1 0 1");
}

#[test]
fn temporaries_end_as_they_do_with_std() {
    fn tail() -> String {
        let local = RefCell::new(1);
        format!("{} {}", local.borrow(), *local.borrow())
    }
    assert_eq!(tail(), "1 1");

    let cell = RefCell::new(1);
    let pair = (format!("{}!", *cell.borrow()), cell.replace(2));
    assert_eq!(pair, ("1!".into(), 1));
}

#[test]
fn control_flow_in_arguments() {
    fn parsed(text: &str) -> Result<String, std::num::ParseIntError> {
        Ok(format!("{:03}", text.parse::<u8>()?))
    }
    assert_eq!(parsed("7").unwrap(), "007");
    assert!(parsed("x").is_err());

    async fn echo<T>(value: T) -> T {
        value
    }
    fn finish<T>(future: impl Future<Output = T> + Send) -> std::task::Poll<T> {
        std::pin::pin!(future).poll(&mut std::task::Context::from_waker(std::task::Waker::noop()))
    }
    let text = finish(async {
        let mut text = echo(format!("{} {:>2}", 1, echo(2).await)).await;
        write!(text, " {} {}", 3, echo(4).await).unwrap();
        write!(text, "{}", echo(5).await).unwrap();
        echo(text).await
    });
    assert_eq!(text, std::task::Poll::Ready("1  2 3 45".into()));
}

/// The text, or the message of the panic.
fn outcome(call: impl FnOnce() -> String) -> Result<String, String> {
    catch_unwind(AssertUnwindSafe(call)).map_err(|panic| match panic.downcast::<String>() {
        Ok(message) => *message,
        Err(panic) => panic.downcast_ref::<&str>().unwrap().to_string(),
    })
}

#[test]
fn the_same_panics() {
    struct Failing;
    impl fmt::Display for Failing {
        fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
            Err(fmt::Error)
        }
    }
    assert_eq!(outcome(|| format!("{}", Failing)), outcome(|| std::format!("{}", Failing)));
    let wide = 70_000;
    assert_eq!(outcome(|| format!("{:wide$}", 1)), outcome(|| std::format!("{:wide$}", 1)));
}

#[test]
fn text_after_a_field_is_not_its_alignment() {
    let tag = "p";
    same!("<{tag}>");
    same!("{}<{}^{2: } >", 1, 2, 3);
}
