//! Events of `tracing`.

use harness::inputs::{self, LogLine};
use harness::names::PLATEN;
use harness::suite::Suite;
use harness::workload::{Calls, Workload};
use tracing::{Dispatch, dispatcher, info, info_span};
use tracing_subscriber::filter::LevelFilter;
use tracing_subscriber::prelude::*;
use tracing_subscriber::{Layer, Registry, fmt, registry};

use crate::memory::{self, Memory};

const SUBSCRIBER: &str = "tracing-subscriber";
const JSON_SUBSCRIBER: &str = "json-subscriber";

pub const SUITE: Suite = Suite {
    name: "tracing",
    title: "Events of tracing",
    workloads: &[
        ("text", || text(false, in_spans(event))),
        ("colour", || text(true, in_spans(event))),
        ("json", || json(in_spans(event))),
        ("text-bare", || text(false, each(message))),
        ("json-bare", || json(each(message))),
        ("text-span", || text(false, each(request))),
        ("json-span", || json(each(request))),
        ("level-off", level_off),
    ],
    comparisons: &[(PLATEN, &[SUBSCRIBER]), (PLATEN, &[JSON_SUBSCRIBER])],
};

fn event(x: &LogLine) {
    let (user, cached) = (x.user.get(), x.request.is_multiple_of(2));
    info!(user, request = x.request, millis = x.millis, cached, "finished the request");
}

fn message(x: &LogLine) {
    info!("request {} from {} is finished", x.request, x.user.get());
}

/// A span that is made for one event.
fn request(x: &LogLine) {
    let _span = info_span!("request", id = x.request, user = x.user.get()).entered();
    info!(millis = x.millis, "finished");
}

trait Run: Fn(&[LogLine]) + Copy + 'static {}

impl<F: Fn(&[LogLine]) + Copy + 'static> Run for F {}

fn each(call: impl Fn(&LogLine) + Copy + 'static) -> impl Run {
    move |inputs: &[LogLine]| inputs.iter().for_each(call)
}

fn in_spans(call: impl Fn(&LogLine) + Copy + 'static) -> impl Run {
    move |inputs: &[LogLine]| {
        let _outer = info_span!("connection", peer = "10.1.2.3:52044", id = 9041).entered();
        let _inner = info_span!("route", method = "GET", path = "/api/v1/orders").entered();
        inputs.iter().for_each(call);
    }
}

/// Adds a contender, and the subscriber that it logs to.
fn add(
    calls: Calls<LogLine>,
    name: &'static str,
    layer: impl Layer<Registry> + Send + Sync,
    run: impl Run,
) -> Calls<LogLine> {
    let (inputs, dispatch) =
        (calls.inputs(), Dispatch::new(registry().with(layer).with(LevelFilter::INFO)));
    calls.looping(name, move |last, range| {
        dispatcher::with_default(&dispatch, || run(&inputs[range]));
        *last = memory::last_line();
    })
}

fn text(ansi: bool, run: impl Run) -> Workload {
    let calls = Calls::new(inputs::log_line);
    let calls = add(calls, SUBSCRIBER, fmt::layer().with_ansi(ansi).with_writer(|| Memory), run);
    add(calls, PLATEN, platen_log::layer().with_ansi(ansi).with_writer(|| Memory), run).done()
}

fn json(run: impl Run) -> Workload {
    let calls = Calls::new(inputs::log_line);
    let calls = add(calls, SUBSCRIBER, fmt::layer().json().with_writer(|| Memory), run);
    let calls = add(calls, JSON_SUBSCRIBER, json_subscriber::layer().with_writer(|| Memory), run);
    add(calls, PLATEN, platen_log::layer().json().with_writer(|| Memory), run).done()
}

fn level_off() -> Workload {
    let theirs = each(|x| tracing::debug!(id = x.request, "took {:.3} ms", x.millis));
    let ours =
        each(|x| platen_log::for_tracing::debug!(id = x.request, "took {:.3f} ms", x.millis));
    let calls = add(Calls::new(inputs::log_line), SUBSCRIBER, fmt::layer(), theirs);
    add(calls, PLATEN, platen_log::layer(), ours).done()
}
