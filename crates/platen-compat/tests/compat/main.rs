//! The macros against std's, which stay within reach as `std::format!` and so on.

#[macro_use]
extern crate platen_compat;

/// Asserts that a call gives what std's gives, by `format!`, `write!` and `writeln!`.
macro_rules! same {
    ($($call:tt)*) => {{
        use std::fmt::Write as _;
        let (expected, mut text) = (std::format!($($call)*), format!($($call)*));
        write!(text, $($call)*).unwrap();
        writeln!(text, $($call)*).unwrap();
        $crate::assert_thrice(&text, &expected, stringify!($($call)*));
    }};
}

#[track_caller]
fn assert_thrice(text: &str, expected: &str, call: &str) {
    assert_eq!(text, expected.repeat(3) + "\n", "{call}");
}

mod calls;
mod debug;
mod destinations;
mod names;
mod pieces;
mod programs;
mod scope;
mod stack;
mod strict;
mod template;
mod types;
mod values;
