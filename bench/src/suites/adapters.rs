//! The adapters, beside the crates that people use for the same jobs.

use std::fmt::Write;

use corpus::Rng;
use humansize::SizeFormatter;

use super::Suite;
use crate::agreement::Agreement;
use crate::inputs;
use crate::names::*;
use crate::workload::{Calls, Workload};

const BYTESIZE: &str = "bytesize";
const HUMANSIZE: &str = "humansize";
/// Its `display`, in std's `write!`.
const CONST_HEX: &str = "const-hex";
/// Its `Buffer` on the stack, and then `push_str`.
const CONST_HEX_BUFFER: &str = "const-hex Buffer";
/// platen's own `{:.2f}` of the same floats.
const FIXED: &str = "{:.2f}";

pub const SUITE: Suite = Suite {
    name: "adapters",
    title: "Adapters",
    workloads: &[("byte-size", byte_size), ("hex-32", hex), ("si", si)],
    comparisons: &[
        (PLATEN, &[BYTESIZE, HUMANSIZE]),
        (PLATEN, &[CONST_HEX]),
        (PLATEN, &[CONST_HEX_BUFFER]),
        (COMPILED, &[CONST_HEX_BUFFER]),
        (PLATEN, &[STD]),
        (PLATEN, &[FIXED]),
    ],
};

/// Sizes of 1 to 44 bits, so up to 16 TiB.
fn byte_size() -> Workload {
    let options = humansize::BINARY.decimal_places(1);
    let size = |rng: &mut Rng| (rng.bits() | 1 << 63) >> (64 - rng.within(1..=44));
    with_platen!(Calls::new(size), |x| "{}", platen::byte_size(*x))
        .rust(BYTESIZE, |out, x| write!(out, "{}", bytesize::ByteSize(*x).display().iec()).unwrap())
        .rust(HUMANSIZE, move |out, x| write!(out, "{}", SizeFormatter::new(*x, &options)).unwrap())
        .relax(Agreement::Size, &[BYTESIZE, HUMANSIZE])
        .done()
}

fn hex() -> Workload {
    let digest = |rng: &mut Rng| -> [u8; 32] { std::array::from_fn(|_| rng.bits() as u8) };
    with_platen!(Calls::new(digest), |x| "{:x}", platen::bytes(x))
        .rust(STD, |out, x| x.iter().for_each(|byte| write!(out, "{byte:02x}").unwrap()))
        .rust(CONST_HEX, |out, x| write!(out, "{:x}", const_hex::display(x)).unwrap())
        .rust(CONST_HEX_BUFFER, |out, x| out.push_str(const_hex::Buffer::<32>::new().format(x)))
        .done()
}

fn si() -> Workload {
    with_platen!(Calls::new(inputs::everyday), |x| "{}", platen::si(*x))
        .rust(FIXED, |out, x| platen::format_to!(out, "{:.2f}", *x))
        .relax(Agreement::Rounded, &[FIXED])
        .done()
}
