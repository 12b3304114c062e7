//! The core workloads but the time through platen.h, into an array or a `std::string`. The added
//! ones only copy a string, which is what `snprintf` does best.

use corpus::Rng;

use super::Suite;
use crate::agreement::Agreement;
use crate::inputs::{self, Text};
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
        ("+word", || Calls::new(inputs::word).cpp("c-long").done()),
        ("+200-bytes", || Calls::new(long("plain text", 200)).cpp("c-long").done()),
        ("+2-kB", || Calls::new(long("plain text", 2000)).cpp("c-long").done()),
        ("+2-kB-cyrillic", || Calls::new(long("текст", 2000)).cpp("c-long").done()),
        ("+2-kB-padded", || Calls::new(long("plain text", 2000)).cpp("c-padded").done()),
        ("+word-cut", || Calls::new(inputs::word).cpp("c-cut").done()),
        ("+2-kB-cut", || Calls::new(long("plain text", 2000)).cpp("c-cut").done()),
    ],
    comparisons: &[
        (PLATEN_SNPRINTF, &[SNPRINTF]),
        ("platen_format", &["format_to_n"]),
        ("platen::format", &["fmt::format"]),
    ],
};

/// Strings of `len` bytes or a little fewer. They are the ends of one text, which stays in the cache.
fn long(ten_bytes: &str, len: usize) -> impl FnMut(&mut Rng) -> Text + use<> {
    let text: &str = (ten_bytes.repeat(len / 10) + "\0").leak();
    move |rng| Text::new(&text[2 * rng.within(0..=16) as usize..len])
}

/// printf has no shortest form, so both of its contenders use `%.17g`.
fn shortest(input: fn(&mut Rng) -> f64) -> Workload {
    Calls::new(input).cpp("c-f64").relax(Agreement::F64, &[PLATEN_SNPRINTF, SNPRINTF]).done()
}
