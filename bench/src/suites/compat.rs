//! std's macros beside those of platen-compat, on the same source text.

use std::fmt::Write;

use super::Suite;
use crate::inputs;
use crate::names::*;
use crate::workload::{Calls, Floor, Workload};

macro_rules! workload {
    ($input:expr, |$x:ident| $($call:tt)+) => {
        || {
            Calls::new($input)
                .rust(STD, |out, $x| std::write!(out, $($call)+).unwrap())
                .rust(COMPAT, |out, $x| platen_compat::write!(out, $($call)+).unwrap())
                .done()
        }
    };
}

#[rustfmt::skip]
pub const SUITE: Suite = Suite {
    name: "compat",
    title: "platen-compat",
    workloads: &[
        ("u32", workload!(inputs::u32, |x| "{}", x)),
        ("i64", workload!(inputs::i64, |x| "{}", x)),
        ("hex", workload!(inputs::u32, |x| "{:#010x}", x)),
        ("f64-random", workload!(inputs::random_f64, |x| "{:e}", x)),
        ("f64-everyday", workload!(inputs::everyday, |x| "{}", x)),
        ("fixed", workload!(inputs::everyday, |x| "{:.2}", x)),
        ("exponent", workload!(inputs::random_f64, |x| "{:.6e}", x)),
        ("padded", workload!(inputs::word, |x| "{:>20}", x.get())),
        ("mixed", workload!(inputs::mixed, |x| "{:.10}:{:04}:{:+}:{}:{:p}:{}:%\n",
            x.fixed, x.padded, x.shortest, x.word.get(), x.pointer, x.letter)),
        ("log", workload!(inputs::log_line, |x| "[{}] request {} from {} took {:.3} ms\n",
            x.level.get(), x.request, x.user.get(), x.millis)),
        ("string", string),
    ],
    comparisons: &[(COMPAT, &[STD])],
};

/// Apart from the others, since here platen-compat can only hand each argument to std.
#[rustfmt::skip]
pub const CUSTOM_SUITE: Suite = Suite {
    name: "compat-custom",
    title: "platen-compat, where every argument has its own `Display`",
    workloads: &[
        ("one-custom", workload!(inputs::version, |x| "{}", x)),
        ("three-custom", workload!(|rng| [(); 3].map(|()| inputs::version(rng)),
            |x| "upgrading from {} to {} needs at least {}\n", x[0], x[1], x[2])),
    ],
    comparisons: &[(COMPAT, &[STD])],
};

fn string() -> Workload {
    Calls::new(inputs::inbox)
        .floor(Floor::Allocate)
        .rust(STD, |out, x| {
            *out = std::format!("user {} has {} new messages in the inbox", x.user.get(), x.unread);
        })
        .rust(COMPAT, |out, x| {
            *out = platen_compat::format!(
                "user {} has {} new messages in the inbox",
                x.user.get(),
                x.unread
            );
        })
        .done()
}
