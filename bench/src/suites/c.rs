//! The core workloads through platen.h, into an array. C has no type for the twelfth, a time.

use corpus::Rng;

use super::Suite;
use crate::agreement::Agreement;
use crate::inputs;
use crate::names::SNPRINTF;
use crate::peers::Cpp;
use crate::workload::{Calls, Workload};

const PLATEN_SNPRINTF: &str = "platen_snprintf";

pub const SUITE: Suite = Suite {
    name: "c",
    title: "Called from C",
    workloads: &[
        ("u32", || Calls::new(inputs::u32).cpp("c-u32").done()),
        ("i64", || Calls::new(inputs::i64).cpp("c-i64").done()),
        ("hex", || Calls::new(inputs::u32).cpp("c-hex").done()),
        ("f64-random", || shortest(inputs::random_f64)),
        ("f64-everyday", || shortest(inputs::everyday)),
        ("fixed", || Calls::new(inputs::everyday).cpp("c-fixed").done()),
        ("exponent", || Calls::new(inputs::random_f64).cpp("c-exponent").done()),
        ("padded", || Calls::new(inputs::word).cpp("c-padded").done()),
        ("mixed", || Calls::new(inputs::mixed).cpp("c-mixed").done()),
        ("log", || Calls::new(inputs::log_line).cpp("c-log").done()),
        ("string", || Calls::new(inputs::inbox).cpp("c-string").done()),
    ],
    comparisons: &[(PLATEN_SNPRINTF, &[SNPRINTF]), ("platen_format", &["format_to_n"])],
};

/// printf has no shortest form, so both of its contenders use `%.17g`.
fn shortest(input: fn(&mut Rng) -> f64) -> Workload {
    Calls::new(input).cpp("c-f64").relax(Agreement::F64, &[PLATEN_SNPRINTF, SNPRINTF]).done()
}
