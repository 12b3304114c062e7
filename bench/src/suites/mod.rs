//! The workloads, with a file for each suite.

/// Adds platen's contenders for a format string to a `Calls`.
macro_rules! with_platen {
    ($calls:expr, |$x:ident| $format:tt, $($argument:expr),+) => {
        $calls
            .rust($crate::names::PLATEN, |out, $x| platen::format_to!(out, $format, $($argument),+))
            .rust($crate::names::COMPILED, |out, $x| {
                platen::compiled::format_to!(out, $format, $($argument),+)
            })
            .rust($crate::names::VFORMAT, |out, $x| {
                // Hidden from the optimiser, as a string from a file would be.
                let text = std::hint::black_box($format);
                platen::vformat_to(out, text, platen::args![$($argument),+]).unwrap()
            })
    };
}

/// Adds std's `write!` for a format string to a `Calls`.
macro_rules! with_std {
    ($calls:expr, |$x:ident| $format:tt, $($argument:expr),+) => {
        $calls.rust($crate::names::STD, |out, $x| {
            use std::fmt::Write;
            write!(out, $format, $($argument),+).unwrap()
        })
    };
}

/// Adds platen's contenders and std's. std's format string follows `|` where it is another.
macro_rules! with_both {
    ($calls:expr, |$x:ident| $format:tt | $std:tt, $($argument:expr),+) => {
        with_std!(with_platen!($calls, |$x| $format, $($argument),+), |$x| $std, $($argument),+)
    };
    ($calls:expr, |$x:ident| $format:tt, $($argument:expr),+) => {
        with_both!($calls, |$x| $format | $format, $($argument),+)
    };
}

mod adapters;
#[cfg(feature = "c")]
mod c;
mod collections;
mod compat;
mod core;
mod extra;
mod locale;
mod log_line;
mod output;
mod parity;
#[cfg(feature = "rotation")]
mod rotation;
mod time;

use harness::suite::{Comparison, Suite};

pub const SUITES: &[&Suite] = &[
    &core::SUITE,
    &extra::SUITE,
    &collections::SUITE,
    &adapters::SUITE,
    &time::SUITE,
    &locale::SUITE,
    &output::SUITE,
    &parity::SUITE,
    &log_line::SUITE,
    &compat::SUITE,
    &compat::CUSTOM_SUITE,
    #[cfg(feature = "c")]
    &c::SUITE,
];
