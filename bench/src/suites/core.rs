//! The twelve workloads behind the headline.

use std::hint::black_box;

use corpus::Rng;
use platen::compiled;

use super::{Comparison, Suite};
use crate::agreement::Agreement;
use crate::inputs;
use crate::names::*;
use crate::peers::Cpp;
use crate::workload::{Calls, Floor, Workload};

pub const SUITE: Suite = Suite {
    name: "core",
    title: "Core workloads",
    workloads: &[
        ("u32", || u32(inputs::u32)),
        ("i64", i64),
        ("hex", hex),
        ("f64-random", f64_random),
        ("f64-everyday", f64_everyday),
        ("fixed", fixed),
        ("exponent", exponent),
        ("padded", padded),
        ("mixed", mixed),
        ("log", log),
        ("string", string),
        ("time", super::time::stamp),
    ],
    comparisons: COMPARISONS,
};

pub const COMPARISONS: &[Comparison] = &[
    (PLATEN, &[STD]),
    (PLATEN, &[FMT]),
    (COMPILED, &[FMT_COMPILE]),
    (COMPILED, &["itoap", "itoa"]),
    (COMPILED, &["zmij"]),
    (VFORMAT, &[FMT]),
    (PLATEN, &["jiff", "chrono", FMT, "strftime"]),
];

pub fn with_integer_crates<T: itoap::Integer + itoa::Integer>(calls: Calls<T>) -> Calls<T> {
    calls
        .rust("itoap", |out, &x| itoap::write_to_string(out, x))
        .rust("itoa", |out, &x| out.push_str(itoa::Buffer::new().format(x)))
}

pub fn with_zmij<T: zmij::Float>(calls: Calls<T>) -> Calls<T> {
    calls.rust("zmij", |out, &x| out.push_str(zmij::Buffer::new().format(x)))
}

pub fn u32(input: impl FnMut(&mut Rng) -> u32) -> Workload {
    let calls = Calls::new(input).cpp("u32");
    with_integer_crates(with_both!(calls, |x| "{}", *x)).done()
}

fn i64() -> Workload {
    let calls = Calls::new(inputs::i64).cpp("i64");
    with_integer_crates(with_both!(calls, |x| "{}", *x)).done()
}

fn hex() -> Workload {
    let calls = Calls::new(inputs::u32).cpp("hex");
    with_both!(calls, |x| "{:#010x}", *x).done()
}

fn f64_random() -> Workload {
    let calls = Calls::new(inputs::random_f64).cpp("f64");
    // std's `{}` would write hundreds of zeros.
    with_zmij(with_both!(calls, |x| "{}" | "{:e}", *x))
        .relax(Agreement::F64, &[STD, SNPRINTF, "zmij"])
        .done()
}

fn f64_everyday() -> Workload {
    let calls = Calls::new(inputs::everyday).cpp("f64");
    with_zmij(with_both!(calls, |x| "{}", *x)).relax(Agreement::F64, &[SNPRINTF, "zmij"]).done()
}

fn fixed() -> Workload {
    let calls = Calls::new(inputs::everyday).cpp("fixed");
    with_both!(calls, |x| "{:.2f}" | "{:.2}", *x).done()
}

fn exponent() -> Workload {
    let calls = Calls::new(inputs::random_f64).cpp("exponent");
    with_both!(calls, |x| "{:.6e}", *x).relax(Agreement::Decimal, &[STD]).done()
}

fn padded() -> Workload {
    let calls = Calls::new(inputs::word).cpp("padded");
    with_both!(calls, |x| "{:>20}", x.get()).done()
}

fn mixed() -> Workload {
    with_both!(
        Calls::new(inputs::mixed).cpp("mixed"),
        |x| "{:.10f}:{:04}:{:+}:{}:{}:{}:%\n" | "{:.10}:{:04}:{:+}:{}:{:p}:{}:%\n",
        x.fixed,
        x.padded,
        x.shortest,
        x.word.get(),
        x.pointer,
        x.letter
    )
    .done()
}

fn log() -> Workload {
    with_both!(
        Calls::new(inputs::log_line).cpp("log"),
        |x| "[{}] request {} from {} took {:.3f} ms\n" | "[{}] request {} from {} took {:.3} ms\n",
        x.level.get(),
        x.request,
        x.user.get(),
        x.millis
    )
    .rust("formatx", |out, x| {
        let text = "[{}] request {} from {} took {:.3} ms\n";
        *out = formatx::formatx!(text, x.level.get(), x.request, x.user.get(), x.millis).unwrap();
    })
    .done()
}

/// The one workload in which each call allocates a new string.
fn string() -> Workload {
    Calls::new(inputs::inbox)
        .floor(Floor::Allocate)
        .cpp("string")
        .rust(PLATEN, |out, x| {
            let user = x.user.get();
            *out = platen::format!("user {} has {} new messages in the inbox", user, x.unread);
        })
        .rust(COMPILED, |out, x| {
            let user = x.user.get();
            *out = compiled::format!("user {} has {} new messages in the inbox", user, x.unread);
        })
        .rust(VFORMAT, |out, x| {
            let text = black_box("user {} has {} new messages in the inbox");
            *out = platen::vformat(text, platen::args![x.user.get(), x.unread]).unwrap();
        })
        .rust(STD, |out, x| {
            *out = format!("user {} has {} new messages in the inbox", x.user.get(), x.unread);
        })
        .done()
}
