//! Values and writers that fail, panic or log.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::{fmt, io, thread};

use tracing::field::{Empty, debug};
use tracing::{Dispatch, Event, info, info_span};
use tracing_subscriber::prelude::*;
use tracing_subscriber::registry;

use crate::support::{Layer, Shown, Writes, logged, plain, traced, with_pattern};

/// Each layout, and its line for `info!("whole")` in the span `job{id=1}`.
fn layouts() -> [(Layer, &'static str); 4] {
    [
        (plain(), " INFO job{id=1}: whole\n"),
        (plain().compact(), " INFO job: whole id=1\n"),
        (
            plain().json().with_span_list(false),
            "{\"level\":\"INFO\",\"fields\":{\"message\":\"whole\"},\"span\":{\"id\":1,\"name\":\"job\"}}\n",
        ),
        (with_pattern("{spans} {message:.9}{fields}"), "job{id=1} whole\n"),
    ]
}

/// Gives `value` to events and spans in every way. None of that may show in later lines.
fn leaves_no_trace(value: &dyn fmt::Debug) {
    for (layer, whole) in layouts() {
        let lines = traced(layer, || {
            let span = info_span!("job", id = 1, later = Empty).entered();
            let calls: [&dyn Fn(); 4] = [
                &|| info!("half {value:?}"),
                &|| info!(a = 1, ?value, b = ?2, "half"),
                &|| drop(info_span!("half", ?value)),
                &|| _ = span.record("later", debug(value)),
            ];
            for call in calls {
                let _ = catch_unwind(AssertUnwindSafe(call));
                info!("whole");
            }
        });
        assert_eq!(lines, [whole; 4]);
    }
    let lines = logged("{message} {fields}", |logger| {
        let _ = catch_unwind(AssertUnwindSafe(|| log::info!(logger: logger, "half {value:?}")));
        let _ = catch_unwind(AssertUnwindSafe(|| log::info!(logger: logger, value:?; "half")));
        log::info!(logger: logger, id = 1; "whole");
    });
    assert_eq!(lines, ["whole id=1\n"]);
}

#[test]
fn a_value_that_panics_leaves_later_lines_whole() {
    leaves_no_trace(&Shown(|f| f.write_str("half").map(|()| panic!("on purpose"))));
}

#[test]
fn a_value_that_fails_leaves_later_lines_whole() {
    leaves_no_trace(&Shown(|f| f.write_str("half").and(Err(fmt::Error))));
}

#[test]
fn a_value_that_fails_is_an_error_and_no_panic() {
    let value = Shown(|_| Err(fmt::Error));
    for (layer, _) in layouts() {
        let lines = traced(layer.log_internal_errors(true), || {
            let _span = info_span!("job", ?value).entered();
            info!(name: "upload", ?value, "half");
        });
        assert!(lines[0].starts_with("Unable to format the following event. Name: upload"));
    }
    let (pattern, mut out) = (platen_log::Pattern::parse("a {message}").unwrap(), Vec::new());
    let written =
        pattern.write(&mut out, &log::Record::builder().args(format_args!("{value}")).build());
    assert!(written.is_err() && out.is_empty());
}

#[test]
fn a_value_may_log_while_it_is_formatted() {
    let lines = traced(plain(), || {
        let span = info_span!("job", later = Empty).entered();
        // Under a scoped subscriber the macros drop a nested event, so this one goes round them.
        let dispatch = tracing::dispatcher::get_default(Dispatch::clone);
        let metadata = span.metadata().unwrap();
        let value = Shown(|f| {
            f.write_str("be")?;
            dispatch.event(&Event::new(metadata, &metadata.fields().value_set(&[])));
            f.write_str("fore")
        });
        info!(?value, "outer");
        span.record("later", debug(&value));
        info!("last");
    });
    let (inner, outer) = (" INFO job: \n", " INFO job: outer value=before\n");
    assert_eq!(lines, [inner, outer, inner, " INFO job{later=before}: last\n"]);

    let lines = logged("{message}", |logger| {
        let value = Shown(|f| {
            log::info!(logger: logger, "inner");
            f.write_str("value")
        });
        log::info!(logger: logger, "outer {value}");
    });
    assert_eq!(lines, ["inner\n", "outer value\n"]);
}

struct Broken;

impl io::Write for Broken {
    fn write(&mut self, _: &[u8]) -> io::Result<usize> {
        Err(io::Error::other("this test's writer fails on purpose"))
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[test]
fn a_writer_that_fails_stops_nothing() {
    for reports in [false, true] {
        let writes = Writes::default();
        let broken = plain().log_internal_errors(reports).with_writer(|| Broken);
        let layers = broken.and_then(plain().with_writer(writes.clone()));
        tracing::subscriber::with_default(registry().with(layers), || info!("a"));
        assert_eq!(writes.take(), [" INFO a\n"]);
    }
    let pattern = platen_log::Pattern::parse("{message}").unwrap();
    let error = pattern.write(&mut Broken, &log::Record::builder().build()).unwrap_err();
    assert_eq!(error.kind(), io::ErrorKind::Other);
}

#[test]
fn a_thread_may_log_as_it_ends() {
    struct Last(Writes);

    impl Last {
        fn log(&mut self) {
            let pattern = platen_log::Pattern::parse("{time:%Z} {level}").unwrap();
            pattern.write(&mut self.0, &log::Record::builder().build()).unwrap();
        }
    }

    impl Drop for Last {
        fn drop(&mut self) {
            self.log();
        }
    }

    thread_local!(static LAST: std::cell::RefCell<Option<Last>> = const { std::cell::RefCell::new(None) });
    let writes = Writes::default();
    let last = Last(writes.clone());
    // It is made before our buffers are, and so dropped after them.
    thread::spawn(|| LAST.with_borrow_mut(|slot| slot.insert(last).log())).join().unwrap();
    assert_eq!(writes.take(), ["UTC INFO\n"; 2]);
}

#[test]
fn a_huge_line_is_one_write() {
    let text = "\n".repeat(1 << 20);
    let lines = traced(with_pattern("{message}"), || {
        info!("{text}");
        info!("next");
    });
    assert!(lines == ["\\n".repeat(1 << 20) + "\n", "next\n".into()]);
}
