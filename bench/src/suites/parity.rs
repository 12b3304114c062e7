//! `write!` beside `format_to!`, which should cost the same.

use std::io::Write;

use super::Suite;
use crate::inputs;
use crate::names::*;
use crate::workload::{Calls, Workload};

const WRITE: &str = "write";

pub const SUITE: Suite = Suite {
    name: "parity",
    title: "`write!` and `format_to!` to a `Vec<u8>`",
    workloads: &[("u32-comma", u32_comma), ("u32-pair", u32_pair)],
    comparisons: &[(WRITE, &[PLATEN]), (WRITE, &[STD])],
};

macro_rules! to_bytes {
    (|$x:ident| $($call:tt)*) => {{
        let text = |bytes: &Vec<u8>| String::from_utf8_lossy(bytes).into_owned();
        Calls::new(inputs::u32)
            .encoded(STD, |out, $x| write!(out, $($call)*).unwrap(), text)
            .encoded(PLATEN, |out, $x| platen::format_to!(out, $($call)*), text)
            .encoded(WRITE, |out, $x| platen::write!(out, $($call)*).unwrap(), text)
            .done()
    }};
}

fn u32_comma() -> Workload {
    to_bytes!(|x| "{},", *x)
}

fn u32_pair() -> Workload {
    to_bytes!(|x| "{},{}\n", *x, *x >> 8)
}
