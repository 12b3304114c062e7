//! Collections and a user's own types.

use std::fmt::Write;

use super::Suite;
use crate::inputs::{self, Text};
use crate::names::*;
use crate::peers::Cpp;
use crate::workload::{Calls, Workload};

pub const SUITE: Suite = Suite {
    name: "collections",
    title: "Collections and user types",
    workloads: &[("range", range), ("join", join), ("struct", derived), ("display", display)],
    comparisons: &[(PLATEN, &[STD]), (PLATEN, &[FMT]), (COMPILED, &[FMT_COMPILE])],
};

/// Lists of 1,000 integers.
fn lists() -> Calls<[u32; 1000]> {
    Calls::over(inputs::generate(inputs::u32).as_chunks().0)
}

fn range() -> Workload {
    with_both!(lists().cpp("range"), |x| "{}" | "{:?}", x).done()
}

fn join() -> Workload {
    with_platen!(lists().cpp("join"), |x| "{}", platen::join(x, ", "))
        // std has no `join` that does not collect, so it gets the loop that people write.
        .rust(STD, |out, x| {
            write!(out, "{}", x[0]).unwrap();
            x[1..].iter().for_each(|item| write!(out, ", {item}").unwrap());
        })
        .done()
}

#[repr(C)]
struct SharedOrder {
    id: u32,
    item: Text,
    cents: i64,
    paid: bool,
}

#[derive(Debug, platen::Format)]
struct Order {
    id: u32,
    item: &'static str,
    cents: i64,
    paid: bool,
}

fn order(x: &SharedOrder) -> Order {
    Order { id: x.id, item: x.item.get(), cents: x.cents, paid: x.paid }
}

fn derived() -> Workload {
    Calls::new(|rng| SharedOrder {
        id: inputs::u32(rng),
        item: inputs::word(rng),
        cents: inputs::i64(rng),
        paid: rng.pick(&[false, true]),
    })
    .cpp("struct")
    .converted(PLATEN, order, |out, x| platen::format_to!(out, "{x}"))
    .converted(COMPILED, order, |out, x| platen::compiled::format_to!(out, "{x}"))
    .converted(STD, order, |out, x| write!(out, "{x:?}").unwrap())
    .done()
}

fn display() -> Workload {
    with_both!(Calls::new(inputs::version).cpp("display"), |x| "{}", x).done()
}
