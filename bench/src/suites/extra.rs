//! Workloads off the beaten path, which keep the headline honest.

use super::Suite;
use super::core::{self, with_integer_crates, with_zmij};
use crate::agreement::Agreement;
use crate::inputs;
use crate::names::*;
use crate::peers::Cpp;
use crate::workload::{Calls, Workload};

pub const SUITE: Suite = Suite {
    name: "extra",
    title: "Extra workloads",
    workloads: &[
        ("u128", u128),
        ("f32", f32),
        ("general", general),
        ("exponent-17", exponent_17),
        ("fixed-30", fixed_30),
        ("sequential", || core::u32(inputs::sequential())),
        ("cjk", cjk),
        ("escaped", escaped),
        ("literal", literal),
        ("twelve", twelve),
        #[cfg(feature = "rotation")]
        ("rotation", super::rotation::workload),
    ],
    comparisons: core::COMPARISONS,
};

fn u128() -> Workload {
    let calls = Calls::new(inputs::u128).cpp("u128");
    with_integer_crates(with_both!(calls, |x| "{}", *x)).done()
}

fn f32() -> Workload {
    let calls = Calls::new(inputs::random_f32).cpp("f32");
    with_zmij(with_both!(calls, |x| "{}" | "{:e}", *x))
        .relax(Agreement::F32, &[STD, SNPRINTF, "zmij"])
        .done()
}

fn general() -> Workload {
    let calls = Calls::new(inputs::everyday).cpp("general");
    // std has no `g`, so it gets the same six digits in its own way.
    with_both!(calls, |x| "{:g}" | "{:.5e}", *x).relax(Agreement::Decimal, &[STD]).done()
}

fn exponent_17() -> Workload {
    let calls = Calls::new(inputs::random_f64).cpp("exponent-17");
    with_both!(calls, |x| "{:.17e}", *x).relax(Agreement::Decimal, &[STD]).done()
}

fn fixed_30() -> Workload {
    let calls = Calls::new(inputs::everyday).cpp("fixed-30");
    with_both!(calls, |x| "{:.30f}" | "{:.30}", *x).done()
}

fn cjk() -> Workload {
    let calls = Calls::new(inputs::cjk_word).cpp("cjk");
    // std counts characters and not columns: less work, and too much padding.
    with_both!(calls, |x| "{:>20}", x.get()).relax(Agreement::Unpadded, &[STD]).done()
}

fn escaped() -> Workload {
    let calls = Calls::new(inputs::prose()).cpp("escaped");
    with_both!(calls, |x| "{:?}", x.get()).done()
}

fn literal() -> Workload {
    with_both!(
        Calls::new(inputs::u32).cpp("literal"),
        |x| "The connection was closed by the other side before the whole of the reply had \
             arrived. The request will be sent again in {} milliseconds, unless it is cancelled \
             first, and no data has been lost.\n",
        *x
    )
    .done()
}

#[rustfmt::skip]
fn twelve() -> Workload {
    with_both!(
        Calls::new(inputs::twelve).cpp("twelve"),
        |x| "{},{},{},{},{},{},{},{},{},{},{},{}\n",
        x.counts[0], x.words[0].get(), x.deltas[0], x.counts[1], x.words[1].get(), x.prices[0],
        x.counts[2], x.words[2].get(), x.deltas[1], x.counts[3], x.words[3].get(), x.prices[1]
    )
    .done()
}
