//! Whatever has a `write_fmt`, and what it is left with when something fails.

use std::cell::RefCell;
use std::pin::pin;
use std::process::Command;
use std::task::{Context, Poll, Waker};
use std::{env, fmt, io};

#[test]
fn the_trait_in_scope_decides() {
    #[derive(Default)]
    struct Both(String);
    impl fmt::Write for Both {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            self.0.write_str(text)
        }
    }
    impl io::Write for Both {
        fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
            self.0 += &String::from_utf8_lossy(bytes).to_uppercase();
            Ok(bytes.len())
        }
        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }

    let mut both = Both::default();
    {
        use fmt::Write;
        write!(both, "{}{}", 'a', both.0.len()).unwrap();
        write!(&mut both as &mut dyn Write, "{:x}", 11).unwrap();
    }
    {
        use io::Write;
        write!(both, "{}{}", 'c', 1).unwrap();
    }
    assert_eq!(both.0, "a0bC1");
}

#[test]
fn an_inherent_write_fmt() {
    struct Shared(RefCell<String>);
    impl Shared {
        fn write_fmt(&self, arguments: fmt::Arguments<'_>) -> usize {
            *self.0.borrow_mut() += &std::format!("[{arguments}]");
            self.0.borrow().len()
        }
    }
    let shared = Shared(RefCell::default());
    assert_eq!((write!(shared, "{}", 1), writeln!(shared, "{} {}", 2, 3)), (3, 9));
    assert_eq!(shared.0.into_inner(), "[1][2 3\n]");

    struct Consumed;
    impl Consumed {
        fn write_fmt(self, arguments: fmt::Arguments<'_>) -> fmt::Arguments<'_> {
            arguments
        }
    }
    assert_eq!(write!(Consumed, "{:>3}!", 1 + 1).to_string(), "  2!");
    assert_eq!(writeln!(Consumed, "constant").as_str(), Some("constant\n"));
}

#[test]
fn an_async_write_fmt_may_borrow_its_arguments() {
    struct Port(String);
    impl Port {
        async fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) {
            self.0 += &arguments.to_string();
        }
    }
    let calls = pin!(async {
        let (mut port, x) = (Port(String::new()), 1);
        write!(port, "{}", x + 1).await;
        writeln!(port, " {x} {:>3} {x:?} {:.1}", x.to_string(), 0.25).await;
        port.0
    });
    let text = calls.poll(&mut Context::from_waker(Waker::noop()));
    assert_eq!(text, Poll::Ready("2 1   1 1 0.2\n".into()));
}

#[test]
fn the_name_of_a_destination_does_not_matter() {
    struct Port(String);
    impl Port {
        async fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) {
            self.0 += &arguments.to_string();
        }
    }
    let calls = pin!(async {
        let (mut f, x) = (Port(String::new()), 1);
        write!(f, "{x}").await;
        writeln!(f, " {} {:?}", x.to_string(), x + 1).await;
        f.0
    });
    let text = calls.poll(&mut Context::from_waker(Waker::noop()));
    assert_eq!(text, Poll::Ready("1 1 2\n".into()));
}

#[test]
fn a_closure_in_an_argument_has_one_type() {
    use fmt::Write;
    let (mut text, mut kept, mut futures) = (String::new(), None, Vec::new());
    write!(text, "{}", kept.insert([1, 2].iter().map(|x| x + 1)).len()).unwrap();
    write!(text, "{:?}", futures.push(async {})).unwrap();
    assert_eq!(text, "2()");
}

#[test]
fn an_argument_may_leave_a_loop() {
    use fmt::Write;
    let mut text = String::new();
    for n in 0.. {
        write!(text, "{}", if n < 3 { n } else { break }).unwrap();
    }
    assert_eq!(text, "012");
}

#[test]
fn a_destination_named_f_need_not_be_a_formatter() {
    fn text(f: &mut (impl fmt::Write + ?Sized), x: u8) -> fmt::Result {
        write!(f, "{x}{}", x + 1)?;
        writeln!(f, " {x:02} {x} {x:?} {x:#b}")
    }
    fn bytes(mut f: impl io::Write, x: u8) -> io::Result<()> {
        write!(f, "{x}{}", x + 1)?;
        writeln!(f, " {x:02} {x} {x:?} {x:#b}")
    }
    let (mut f, mut vector) = (String::new(), Vec::new());
    text(&mut f, 2).unwrap();
    bytes(&mut vector, 2).unwrap();
    assert_eq!([f.as_bytes(), &vector], [b"23 02 2 2 0b10\n"; 2]);
    assert_eq!(bytes(&mut [0; 3][..], 2).unwrap_err().kind(), io::ErrorKind::WriteZero);

    use fmt::Write;
    write!(f, "{}", f.len()).unwrap();
    assert!(f.ends_with("\n15"));
}

#[test]
fn the_options_of_an_outer_field_do_not_leak() {
    struct Pair<T>(T, T);
    impl<T: fmt::Display> fmt::Display for Pair<T> {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            write!(f, "{}", self.0)?;
            write!(f, "/{}", self.1)
        }
    }
    assert_eq!(format!("{:>+9.1}", Pair(Pair(0.25, 1.0), Pair(2.0, 3.0))), "0.25/1/2/3");
}

#[test]
fn a_full_destination_fails_and_keeps_what_fitted() {
    use io::Write;
    let (mut ours, mut theirs) = ([0; 7], [0; 7]);
    let error = write!(&mut ours[..], "{} and {:.3}", 12, 0.5).unwrap_err();
    let expected = std::write!(&mut theirs[..], "{} and {:.3}", 12, 0.5).unwrap_err();
    assert_eq!((ours, error.kind()), (theirs, expected.kind()));
}

/// An impl that runs a closure.
struct Doing<F>(F);

impl<F: Fn(&mut fmt::Formatter<'_>) -> fmt::Result> fmt::Display for Doing<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0(f)
    }
}

pub(crate) fn doing(body: impl Fn(&mut fmt::Formatter<'_>) -> fmt::Result) -> impl fmt::Display {
    Doing(body)
}

#[test]
fn text_before_a_failing_impl_arrives() {
    use fmt::Write;
    let mut text = String::new();
    let failing = doing(|f| f.write_str("half").and(Err(fmt::Error)));
    assert!(write!(text, "{} {failing} {}", 1, 2).is_err());
    assert_eq!(text, "1 half");

    let panicking = doing(|_| panic!());
    let call = std::panic::AssertUnwindSafe(|| write!(text, " {} {panicking}", 3));
    assert!(std::panic::catch_unwind(call).is_err());
    assert_eq!(text, "1 half 3 ");
}

/// The test runs itself to see the streams.
#[test]
fn printing() {
    if env::var_os("PLATEN_PRINT").is_some() {
        let noisy = doing(|f| {
            print!("({})", 0);
            f.write_str("x")
        });
        print!("<{}", 1);
        print!("{:.1}", 2.25);
        println!();
        println!("{} {noisy} {:?}>", 3, "y");
        eprint!("<{:#x}", 255);
        eprintln!();
        eprintln!("{}{}>", 4, '!');
        return;
    }
    let run = |capture: &[&str]| {
        let mut command = Command::new(env::current_exe().unwrap());
        command.args(["--exact", "destinations::printing"]).args(capture);
        let output = command.env("PLATEN_PRINT", "").env_remove("RUST_TEST_NOCAPTURE").output();
        let output = output.unwrap();
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap())
    };
    let [out, err] = run(&["--nocapture"]);
    assert!(out.contains("<12.2\n3 (0)x \"y\">\n"), "{out}");
    assert_eq!(err, "<0xff\n4!>\n");

    let [out, err] = run(&[]);
    assert!(!out.contains("<12.2") && err.is_empty(), "the harness must capture it: {out}{err}");
}
