//! Every macro, with every option and every shape of call: each pair expands to types of its own.

use std::str;

use platen::color::Effects;
use platen::printf::{fprintf, printf, sprintf};
use platen::{Locale, MemoryBuffer, Output, compiled};

use crate::child::{printed, running};

static GERMAN: Locale = Locale::C.with_decimal_point(",");

/// Calls `$check!(expected, call…)` with each option before the call.
macro_rules! options {
    ($check:ident, $plain:literal, $german:literal, $($call:tt)*) => {
        $check!($plain, $($call)*);
        $check!($german, locale: &GERMAN, $($call)*);
        $check!(concat!("\x1b[1m", $plain, "\x1b[0m"), style: Effects::BOLD, $($call)*);
        $check!(concat!("\x1b[1m", $german, "\x1b[0m"), style: Effects::BOLD, locale: &GERMAN, $($call)*);
        $check!(concat!("\x1b[1m", $german, "\x1b[0m"), locale: &GERMAN, style: Effects::BOLD, $($call)*);
    };
}

macro_rules! brace_calls {
    ($check:ident) => {
        options!($check, "text", "text", "text");
        options!($check, "7", "7", "{}", 7);
        options!($check, "0.5", "0,5", "{:L}", 0.5);
        options!($check, "a:  0.5", "a:  0,5", "{}:{:{}L}", 'a', 0.5, 5);
    };
}

macro_rules! printf_calls {
    ($check:ident) => {
        options!($check, "text", "text", "text");
        options!($check, "7", "7", "%d", 7);
        options!($check, "a:  0.5", "a:  0,5", "%c:%'*.1f", 'a', 5, 0.5);
    };
}

/// What `$write!` appends to each kind of destination.
macro_rules! assert_writes {
    ($($write:ident)::+, $expected:expr, $($call:tt)*) => {
        let (mut text, mut bytes, mut memory) = (String::new(), Vec::new(), MemoryBuffer::<4>::new());
        $($write)::+!(text, $($call)*).unwrap();
        $($write)::+!(bytes, $($call)*).unwrap();
        $($write)::+!(memory, $($call)*).unwrap();
        assert_eq!([&text, str::from_utf8(&bytes).unwrap(), &memory], [$expected; 3]);

        let mut output = Output::new(Vec::new());
        $($write)::+!(output, $($call)*).unwrap();
        let unstyled = $expected.replace("\x1b[1m", "").replace("\x1b[0m", "");
        assert_eq!(output.into_inner().unwrap(), unstyled.as_bytes());
    };
}

#[test]
fn into_buffers() {
    macro_rules! check {
        ($expected:expr, $($call:tt)*) => {
            assert_eq!(platen::format!($($call)*), $expected);
            assert_eq!(compiled::format!($($call)*), $expected);
            assert_eq!(platen::format_args!($($call)*).to_string(), $expected);
            assert_eq!(platen::formatted_size!($($call)*), $expected.len());
            assert_eq!(platen::format_to_n!(&mut [0; 40], $($call)*).0, $expected);
            let mut text = String::new();
            platen::format_to!(&mut text, $($call)*);
            compiled::format_to!(&mut text, $($call)*);
            assert_eq!(text, $expected.repeat(2));
            let error = platen::system_error!(std::io::Error::other("why"), $($call)*);
            assert_eq!(error.to_string(), concat!($expected, ": why"));
        };
    }
    brace_calls!(check);
}

#[test]
fn into_streams() {
    macro_rules! check {
        ($expected:expr, $($call:tt)*) => {
            assert_writes!(platen::write, $expected, $($call)*);
            assert_writes!(compiled::writeln, concat!($expected, "\n"), $($call)*);
        };
    }
    brace_calls!(check);
}

#[test]
fn in_the_printf_dialect() {
    macro_rules! check {
        ($expected:expr, $($call:tt)*) => {
            assert_eq!(sprintf!($($call)*), $expected);
            assert_writes!(fprintf, $expected, $($call)*);
        };
    }
    printf_calls!(check);
}

#[test]
fn onto_the_standard_streams() {
    // Each call is followed by std's of what it should have printed.
    macro_rules! brace {
        ($expected:expr, $($call:tt)*) => {
            platen::print!($($call)*);
            platen::println!($($call)*);
            println!("{0}{0}", $expected);
            platen::eprint!($($call)*);
            platen::eprintln!($($call)*);
            eprintln!("{0}{0}", $expected);
        };
    }
    macro_rules! c {
        ($expected:expr, $($call:tt)*) => {
            printf!($($call)*);
            println!("\n{}", $expected);
        };
    }
    let mut command = running(|| {
        brace_calls!(brace);
        printf_calls!(c);
    });
    let (out, err) = printed(command.env("CLICOLOR_FORCE", "1"));
    let lines: Vec<_> = out.lines().chain(err.lines()).collect();
    assert_eq!(lines.len(), 2 * 5 * (4 + 3 + 4));
    lines.chunks(2).for_each(|pair| assert_eq!(pair[0], pair[1]));
}
