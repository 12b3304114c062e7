//! Rows, the adapters for their cells, and long lists of numbers.
//!
//! Without a heap rows take another way, so run this with `--no-default-features` too.

#[cfg(feature = "std")]
mod cells;
#[cfg(feature = "std")]
mod columns;
#[cfg(feature = "std")]
mod exits;
#[cfg(feature = "std")]
mod lists;
mod literals;
mod memory;
#[path = "../dialects/random.rs"]
#[cfg_attr(not(feature = "std"), allow(dead_code))]
mod random;
#[cfg(feature = "std")]
mod round_trip;

use std::fmt;

use platen::Locale;

use self::random::Random;

static GERMAN: Locale = Locale::C.with_decimal_point(",").with_grouping(".", &[3]);

/// A value that has only `Display`.
#[derive(Clone, Copy)]
struct Shown<T>(T);

impl<T: fmt::Display> fmt::Display for Shown<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// Mostly everyday values, among them ties, and now and then one that no lane takes.
fn float(random: &mut Random) -> f64 {
    let whole = integer(random) as f64;
    match random.below(12) {
        0 => f64::from_bits(random.bits()),
        1 => random.pick(&[0.0, -0.0, f64::NAN, f64::NEG_INFINITY, -1e-7, 0.5, 1e15, 5e-324]),
        2 => whole,
        3 | 4 => whole % 1e4 / 8.0,
        5..=7 => whole % 1e7 / 1000.0,
        _ => random.bits() as i64 as f64 / 1e16,
    }
}

fn integer(random: &mut Random) -> i64 {
    random.bits() as i64 >> random.below(64)
}

/// Text with all that CSV and JSON care about.
fn text(random: &mut Random) -> String {
    let plain = ["a", "word", "é", "語", "a longer piece of text", "1", "5.25"];
    let marks = [
        ",", ";", "\"", "\\", "\n", "\r", "\t", "\0", "\x1f", "\x7f", "=", "-", "+", "@", "'", " ",
        "§",
    ];
    match random.below(20) {
        0 => random.text(&plain, 200) + &random.text(&marks, 1),
        1..=9 => random.text(&plain, 3),
        _ => random.text(&[&plain[..], &marks].concat(), 5),
    }
}
