//! What reaches standard output and standard error.

use std::io::{self, BufRead, BufReader};
use std::process::Stdio;
use std::{fmt, panic, thread};

use platen::Output;
use platen::color::{ColorChoice, Effects, styled};

use crate::Failing;
use crate::child::{self, printed, running};

#[test]
fn stays_in_order_with_std() {
    let (out, err) = printed(&mut running(|| {
        print!("a");
        platen::print!("{}", 'b');
        println!("c");
        platen::println!("{:02}", 4);
        platen::println!();
        eprint!("e");
        platen::eprint!("f");
        platen::eprintln!("{}", "g");
        platen::eprintln!();
    }));
    assert_eq!((&*out, &*err), ("abc\n04\n\n", "efg\n\n"));
}

#[test]
fn is_captured_by_the_test_harness() {
    if child::is_child() {
        platen::println!("{} out", 1);
        return platen::eprintln!("{} err", 2);
    }
    let hidden = child::this_test().output().unwrap();
    assert!(!String::from_utf8_lossy(&hidden.stdout).contains("1 out") && hidden.stderr.is_empty());
    let shown = child::this_test().arg("--show-output").output().unwrap();
    assert!(String::from_utf8_lossy(&shown.stdout).contains("1 out\n2 err\n"));
}

#[test]
fn a_call_is_never_interleaved() {
    let lengths = || [10, 700, 5000, 70_000].into_iter().cycle().take(24);
    let mut command = running(|| {
        let print = |letter: char| {
            let mut output = Output::stdout().with_buffer_size(1000);
            for len in lengths() {
                let half = letter.to_string().repeat(len / 2);
                let text = platen::format_args!("{half}{Yield}{half}");
                let text = styled(text, Effects::BOLD);
                match letter {
                    'a' | 'b' => platen::println!("{text}"),
                    'c' | 'd' => platen::writeln!(output, "{text}").unwrap(),
                    _ => platen::writeln!(io::stdout(), "{text}").unwrap(),
                }
            }
        };
        thread::scope(|scope| {
            ('a'..='f').for_each(|letter| _ = scope.spawn(move || print(letter)))
        });
    });
    let (out, _) = printed(command.env("CLICOLOR_FORCE", "1"));
    let mut lines: Vec<_> = out.lines().collect();
    let line = |letter: char, len| format!("\x1b[1m{}\x1b[0m", letter.to_string().repeat(len));
    let mut expected: Vec<_> =
        ('a'..='f').flat_map(|letter| lengths().map(move |len| line(letter, len))).collect();
    lines.sort_unstable();
    expected.sort_unstable();
    assert!(lines == expected);
}

/// Invites another thread in.
struct Yield;

impl fmt::Display for Yield {
    fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
        thread::yield_now();
        Ok(())
    }
}

#[test]
fn an_argument_may_print_even_from_another_thread() {
    struct Chatty;

    impl fmt::Display for Chatty {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            platen::println!("here");
            thread::spawn(|| platen::println!("there")).join().unwrap();
            f.write_str("done")
        }
    }

    let (out, _) = printed(&mut running(|| platen::println!("[{}]", Chatty)));
    assert_eq!(out, "here\nthere\n[done]\n");
}

#[test]
fn a_call_that_fails_prints_nothing() {
    let (out, err) = printed(&mut running(|| {
        panic::catch_unwind(|| platen::println!("a{}", Failing(&"b".repeat(5000)))).unwrap_err();
    }));
    assert!(out.is_empty() && err.contains("out of order"), "{out}{err}");
}

const PLAIN: &str = "a\nb\nc\n";
const STYLED: &str = "\x1b[1ma\x1b[0m\n\x1b[1mb\x1b[0m\n\x1b[1mc\x1b[0m\n";

fn print_styles() {
    /// Its style has to cross a `fmt::Formatter`.
    struct Foreign;

    impl fmt::Display for Foreign {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            assert_eq!(platen::format!(style: Effects::BOLD, "b"), "\x1b[1mb\x1b[0m");
            platen::write!(f, style: Effects::BOLD, "b")
        }
    }

    match std::env::var("SWITCH").as_deref() {
        Ok("always") => ColorChoice::Always.write_global(),
        Ok("never") => ColorChoice::Never.write_global(),
        _ => {}
    }
    platen::println!(style: Effects::BOLD, "a");
    platen::println!("{}", Foreign);
    platen::writeln!(Output::stdout(), "{}", styled('c', Effects::BOLD)).unwrap();
    platen::eprint!(style: Effects::BOLD, "");
}

#[test]
fn styles_follow_the_stream_the_environment_and_the_switch() {
    type Settings = &'static [(&'static str, &'static str)];
    let cases: [(Settings, bool, bool); 9] = [
        // The settings, and whether a pipe and a terminal get styles.
        (&[], false, true),
        (&[("NO_COLOR", "1")], false, false),
        (&[("NO_COLOR", "")], false, true),
        (&[("CLICOLOR", "0")], false, false),
        (&[("TERM", "dumb")], false, false),
        (&[("CLICOLOR_FORCE", "1")], true, true),
        (&[("CLICOLOR_FORCE", "1"), ("NO_COLOR", "1")], false, false),
        (&[("SWITCH", "always"), ("NO_COLOR", "1")], true, true),
        (&[("SWITCH", "never"), ("CLICOLOR_FORCE", "1")], false, false),
    ];
    let expected = |styled| if styled { (STYLED, "\x1b[1m\x1b[0m") } else { (PLAIN, "") };
    for (settings, on_pipe, on_terminal) in cases {
        let mut command = running(print_styles);
        if let Some(mut command) = child::on_a_terminal(&command) {
            let (both, _) = printed(command.envs(settings.iter().copied()));
            let (out, err) = expected(on_terminal);
            assert_eq!(both, [out, err].concat(), "{settings:?} on a terminal");
        }
        let (out, err) = printed(command.envs(settings.iter().copied()));
        assert_eq!((&*out, &*err), expected(on_pipe), "{settings:?} on a pipe");
    }
}

#[test]
fn output_goes_by_line_only_to_a_terminal() {
    let mut command = running(|| {
        let mut output = Output::stdout();
        platen::writeln!(output, "{}", 1).unwrap();
        platen::write!(output, "{}", 2).unwrap();
        println!("std");
        io::Write::write_all(&mut output, b"3\n").unwrap();
        println!("std");
    });
    if let Some(mut command) = child::on_a_terminal(&command) {
        assert_eq!(printed(&mut command).0, "1\nstd\n23\nstd\n");
    }
    assert_eq!(printed(&mut command).0, "std\nstd\n1\n23\n");
}

#[test]
fn a_closed_pipe_is_an_error() {
    let mut command = running(|| {
        let mut output = Output::stdout();
        let error = (0_u64..).try_for_each(|n| platen::writeln!(output, "{n}")).unwrap_err();
        eprint!("{:?} {:?}", error.kind(), output.close().unwrap_err().kind());
    });
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    BufReader::new(child.stdout.take().unwrap()).lines().find(|line| line.as_ref().unwrap() == "7");
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success());
    assert_eq!(String::from_utf8_lossy(&output.stderr), "BrokenPipe BrokenPipe");
}
