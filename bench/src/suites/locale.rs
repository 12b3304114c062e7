//! `{:L}`, with a comma between thousands.

use super::Suite;
use crate::inputs;
use crate::names::*;
use crate::workload::{Calls, Workload};

pub const SUITE: Suite = Suite {
    name: "locale",
    title: "Locales",
    workloads: &[("grouped", grouped)],
    comparisons: &[(PLATEN, &[FMT, "format_facet", "num-format"])],
};

fn grouped() -> Workload {
    Calls::new(inputs::i64)
        .cpp("grouped")
        .rust("num-format", |out, x| {
            let mut buffer = num_format::Buffer::new();
            buffer.write_formatted(x, &num_format::Locale::en);
            out.push_str(&buffer);
        })
        .done()
}
