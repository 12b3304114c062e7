//! The log line by other routes: printf, a parsed template, and a record to be formatted later.

use platen::deferred::Records;
use platen::printf::fprintf;

use super::Suite;
use crate::inputs::{self, LogLine};
use crate::names::*;
use crate::peers::Cpp;
use crate::workload::{Calls, Workload};

pub const SUITE: Suite = Suite {
    name: "log-line",
    title: "printf, templates and deferred formatting",
    workloads: &[("printf", printf), ("template", template), ("capture", capture)],
    comparisons: &[
        (PLATEN, &[SNPRINTF]),
        (PLATEN, &["fish-printf"]),
        (TEMPLATE, &["formatx"]),
        (TEMPLATE, &["formatx Template"]),
        (TEMPLATE, &[PLATEN]),
        (CAPTURE, &[PLATEN]),
    ],
};

const STD_SYNTAX: &str = "[{}] request {} from {} took {:.3} ms\n";

fn braces() -> Calls<LogLine> {
    with_both!(
        Calls::new(inputs::log_line).cpp("log"),
        |x| "[{}] request {} from {} took {:.3f} ms\n" | "[{}] request {} from {} took {:.3} ms\n",
        x.level.get(),
        x.request,
        x.user.get(),
        x.millis
    )
}

fn printf() -> Workload {
    Calls::new(inputs::log_line)
        .cpp("log")
        .rust(PLATEN, |out, x| {
            let (level, user) = (x.level.get(), x.user.get());
            fprintf!(
                out,
                "[%s] request %u from %s took %.3f ms\n",
                level,
                x.request,
                user,
                x.millis
            )
            .unwrap();
        })
        .rust("fish-printf", |out, x| {
            let text = "[%s] request %u from %s took %.3f ms\n";
            fish_printf::sprintf!(=> out, text, x.level.get(), x.request, x.user.get(), x.millis);
        })
        .done()
}

/// formatx cannot append: each of its calls returns a new string.
fn template() -> Workload {
    let parsed = formatx::Template::new(STD_SYNTAX).unwrap();
    let ours = platen::Template::parse("[{}] request {} from {} took {:.3f} ms\n").unwrap();
    braces()
        .rust(TEMPLATE, move |out, x| {
            let (level, user) = (x.level.get(), x.user.get());
            ours.format_to(out, platen::args![level, x.request, user, x.millis]).unwrap();
        })
        .rust("formatx", |out, x| {
            let (level, user) = (x.level.get(), x.user.get());
            *out = formatx::formatx!(STD_SYNTAX, level, x.request, user, x.millis).unwrap();
        })
        .rust("formatx Template", move |out, x| {
            let mut call = parsed.render();
            call.arg(x.level.get()).arg(&x.request).arg(x.user.get()).arg(&x.millis);
            *out = call.finish().unwrap();
        })
        .done()
}

fn capture() -> Workload {
    let call = |out: &mut Vec<u8>, x: &LogLine| {
        let (level, user) = (x.level.get(), x.user.get());
        platen::deferred::capture!(
            out,
            "[{}] request {} from {} took {:.3f} ms\n",
            level,
            x.request,
            user,
            x.millis
        );
    };
    let read =
        |bytes: &Vec<u8>| Records::new(bytes).map(|record| record.unwrap().to_string()).collect();
    braces().encoded(CAPTURE, call, read).done()
}
