//! Capturing a call, and reading it back, beside formatting it at once.

use std::net::Ipv4Addr;
use std::time::Duration;

use harness::inputs::{self, LogLine};
use harness::names::{CAPTURE, PLATEN};
use harness::suite::Suite;
use harness::workload::Calls;
use platen::deferred::{self, Records};

const READ: &str = "read";

/// One call: made directly, captured, and read back and formatted.
macro_rules! workload {
    ($($capture:ident)::+, $call:ident) => {
        || {
            let capture = |out: &mut Vec<u8>, x: &LogLine| $call!($($capture)::+, out, x);
            let record = move |x: &LogLine| {
                let mut record = Vec::new();
                capture(&mut record, x);
                record
            };
            Calls::new(inputs::log_line)
                .rust(PLATEN, |out, x| $call!(platen::format_to, out, x))
                .encoded(CAPTURE, capture, |record| {
                    let mut text = String::new();
                    format(record, &mut text);
                    text
                })
                .converted(READ, record, |out, record| format(record, out))
                .done()
        }
    };
}

/// The log line of the other benchmarks.
macro_rules! log_line {
    ($($macro:ident)::+, $out:ident, $x:ident) => {
        $($macro)::+!(
            $out,
            "[{}] request {} from {} took {:.3f} ms\n",
            $x.level.get(), $x.request, $x.user.get(), $x.millis,
        )
    };
}

macro_rules! named {
    ($($macro:ident)::+, $out:ident, $x:ident) => {{
        let (level, request, user, millis) = ($x.level.get(), $x.request, $x.user.get(), $x.millis);
        $($macro)::+!($out, "[{level}] request {request} from {user} took {millis:.3f} ms\n")
    }};
}

macro_rules! numbers {
    ($($macro:ident)::+, $out:ident, $x:ident) => {
        $($macro)::+!($out, "{} {}", $x.millis, $x.request)
    };
}

macro_rules! other_types {
    ($($macro:ident)::+, $out:ident, $x:ident) => {{
        let (peer, took) = (Ipv4Addr::from_bits($x.request), Duration::from_micros($x.request.into()));
        $($macro)::+!($out, "{} took {} for {}\n", peer, took, Some($x.user.get()))
    }};
}

pub const SUITE: Suite = Suite {
    name: "records",
    title: "Captured records",
    workloads: &[
        ("log-line", workload!(deferred::capture, log_line)),
        ("named", workload!(deferred::capture, named)),
        ("numbers", workload!(deferred::capture, numbers)),
        ("other-types", workload!(deferred::capture, other_types)),
        ("version-1", workload!(platen::capture, log_line)),
    ],
    comparisons: &[(CAPTURE, &[PLATEN]), (PLATEN, &[READ])],
};

#[inline]
fn format(records: &[u8], out: &mut String) {
    for record in Records::new(records) {
        platen::format_to!(out, "{}", record.unwrap());
    }
}
