//! `{:L}`, with a comma between thousands.

use platen::Locale;

use super::Suite;
use crate::inputs;
use crate::names::*;
use crate::peers::Cpp;
use crate::workload::{Calls, Workload};

pub const SUITE: Suite = Suite {
    name: "locale",
    title: "Locales",
    workloads: &[("grouped", grouped)],
    comparisons: &[(PLATEN, &[FMT, "format_facet", "num-format"])],
};

fn grouped() -> Workload {
    static ENGLISH: Locale = Locale::C.with_grouping(",", &[3]);
    Calls::new(inputs::i64)
        .cpp("grouped")
        .rust(PLATEN, |out, x| platen::format_to!(out, locale: &ENGLISH, "{:L}", *x))
        .rust(COMPILED, |out, x| platen::compiled::format_to!(out, locale: &ENGLISH, "{:L}", *x))
        .rust("num-format", |out, x| {
            let mut buffer = num_format::Buffer::new();
            buffer.write_formatted(x, &num_format::Locale::en);
            out.push_str(&buffer);
        })
        .done()
}
