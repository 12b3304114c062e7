//! Time patterns. Each contender starts from its own type for an instant, and shows it in UTC.

use std::hint::black_box;
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use super::Suite;
use crate::inputs;
use crate::names::*;
use crate::peers::Cpp;
use crate::workload::{Calls, Workload};

const RIVALS: &[&str] = &["jiff", "chrono", FMT, "strftime"];

pub const SUITE: Suite = Suite {
    name: "time",
    title: "Other time patterns",
    workloads: &[("iso", iso), ("european", european), ("http", http)],
    comparisons: &[(PLATEN, RIVALS), (COMPILED, RIVALS), (VFORMAT, &[FMT])],
};

macro_rules! workloads {
    ($($function:ident: $name:literal, $format:tt;)*) => {$(
        pub fn $function() -> Workload {
            rivals($name, &$format["{:".len()..$format.len() - 1])
                .converted(PLATEN, system_time, |out, x| platen::format_to!(out, $format, *x))
                .converted(COMPILED, system_time, |out, x| {
                    platen::compiled::format_to!(out, $format, *x)
                })
                .converted(VFORMAT, system_time, |out, x| {
                    platen::vformat_to(out, black_box($format), platen::args![*x]).unwrap()
                })
                .done()
        }
    )*};
}

workloads! {
    stamp: "time", "{:%Y-%m-%d %H:%M:%S}";
    iso: "iso", "{:%FT%T%z}";
    european: "european", "{:%d.%m.%Y %H:%M}";
    http: "http", "{:%a, %d %b %Y %H:%M:%S GMT}";
}

fn system_time(&seconds: &i64) -> SystemTime {
    UNIX_EPOCH + Duration::from_secs(seconds as u64)
}

fn rivals(name: &'static str, pattern: &'static str) -> Calls<i64> {
    let items = chrono::format::StrftimeItems::new(pattern).parse().unwrap();
    let calls = Calls::new(inputs::unix_time).cpp(name).converted(
        "jiff",
        |&seconds| jiff::Timestamp::from_second(seconds).unwrap(),
        move |out, &x| jiff::fmt::strtime::BrokenDownTime::from(x).format(pattern, out).unwrap(),
    );
    let utc = |&seconds: &i64| chrono::DateTime::from_timestamp(seconds, 0).unwrap();
    // chrono is faster on a time with no offset, so it gets one wherever the pattern allows.
    if pattern.contains("%z") {
        return calls.converted("chrono", utc, move |out, x| {
            x.format_with_items(items.iter()).write_to(out).unwrap()
        });
    }
    calls.converted(
        "chrono",
        |seconds| utc(seconds).naive_utc(),
        move |out, x| x.format_with_items(items.iter()).write_to(out).unwrap(),
    )
}
