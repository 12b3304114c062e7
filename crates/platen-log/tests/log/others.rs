//! With the filters, writers and layers of other crates.

use std::{env, fs, process, thread};

use tracing::{Dispatch, debug, dispatcher, info, info_span, subscriber};
use tracing_subscriber::prelude::*;
use tracing_subscriber::{EnvFilter, registry, reload};

use crate::support::{Writes, logged, plain};

#[test]
fn env_filter_chooses_the_events_and_the_spans() {
    let writes = Writes::default();
    let filter = EnvFilter::new("info,noisy=off,[job{id=2}]=debug");
    let layer = plain().with_writer(writes.clone()).with_filter(filter);
    // Another layer wants everything, so the hidden span exists.
    let subscriber = registry().with(layer).with(platen_log::layer().with_writer(std::io::sink));
    subscriber::with_default(subscriber, || {
        for id in 1..=2 {
            let _job = info_span!("job", id).entered();
            let _hidden = info_span!(target: "noisy", "hidden").entered();
            let _step = info_span!("step").entered();
            info!("start");
            debug!("detail");
        }
        info!(target: "noisy", "never");
    });
    assert_eq!(
        writes.take(),
        [
            " INFO job{id=1}:step: start\n",
            " INFO job{id=2}:hidden:step: start\n",
            "DEBUG job{id=2}:hidden:step: detail\n"
        ]
    );
}

#[test]
fn each_layer_has_its_own_view_of_a_span() {
    let writes = Writes::default();
    let layers = [plain().with_ansi(true), plain(), plain(), plain().json().with_span_list(false)];
    let layers = Vec::from(layers.map(|layer| layer.with_level(false).with_writer(writes.clone())));
    subscriber::with_default(registry().with(layers), || {
        let span = info_span!("job", id = tracing::field::Empty).entered();
        span.record("id", 1);
        info!("a");
    });
    let lines = writes.take();
    assert!(lines[0].contains("\x1b[3mid\x1b[0m"));
    let json = "{\"fields\":{\"message\":\"a\"},\"span\":{\"id\":1,\"name\":\"job\"}}\n";
    assert_eq!(lines[1..], ["job{id=1}: a\n", "job{id=1}: a\n", json]);
}

#[test]
fn a_reloaded_layer_keeps_the_fields_of_open_spans() {
    let writes = Writes::default();
    let (layer, handle) = reload::Layer::new(plain().with_writer(writes.clone()));
    subscriber::with_default(registry().with(layer), || {
        let span = info_span!("job", id = 1, step = tracing::field::Empty).entered();
        handle.reload(plain().with_level(false).with_writer(writes.clone())).unwrap();
        info!("a");
        span.record("step", 2);
        info!("b");
    });
    assert_eq!(writes.take(), ["job{id=1}: a\n", "job{id=1 step=2}: b\n"]);
}

#[test]
fn a_writer_can_choose_by_level() {
    let (errors, others) = (Writes::default(), Writes::default());
    let layer = plain().with_writer(errors.clone());
    let layer =
        layer.map_writer(|to| to.with_max_level(tracing::Level::ERROR).or_else(others.clone()));
    subscriber::with_default(registry().with(layer), || {
        tracing::error!("a");
        info!("b");
    });
    assert_eq!([errors.take(), others.take()], [["ERROR a\n"], [" INFO b\n"]]);
}

#[test]
fn threads_write_whole_lines_to_files() {
    const THREADS: u64 = 4;
    const LINES: u64 = 500;
    let folder = env::temp_dir().join(format!("platen-log-{}", process::id()));
    let file = |name| tracing_appender::rolling::never(&folder, name);
    let (queue, flush) = tracing_appender::non_blocking::NonBlockingBuilder::default()
        .lossy(false)
        .finish(file("queued"));
    let json = || platen_log::layer().json();
    let layers = json().with_writer(queue).and_then(json().with_writer(file("direct")));
    let dispatch = Dispatch::new(registry().with(layers));
    thread::scope(|scope| {
        for worker in 0..THREADS {
            let dispatch = &dispatch;
            scope.spawn(move || {
                let _default = dispatcher::set_default(dispatch);
                let _span = info_span!("worker", worker).entered();
                (0..LINES).for_each(|line| info!(line, "a \"line\"\n"));
            });
        }
    });
    drop(flush);

    for name in ["queued", "direct"] {
        let mut next = [0; THREADS as usize];
        for line in fs::read_to_string(folder.join(name)).unwrap().lines() {
            let event: serde_json::Value = serde_json::from_str(line).unwrap();
            let next = &mut next[event["span"]["worker"].as_u64().unwrap() as usize];
            assert_eq!(
                event["fields"],
                serde_json::json!({ "message": "a \"line\"\n", "line": *next })
            );
            *next += 1;
        }
        assert_eq!(next, [LINES; THREADS as usize]);
    }
    fs::remove_dir_all(folder).unwrap();
}

#[test]
fn env_logger_filters_and_the_pattern_formats() {
    let lines = logged("{level:<5} {target}: {message}", |logger| {
        log::warn!(logger: logger, target: "noisy", "never");
        log::info!(logger: logger, target: "app", "{:.2}", 1234.5);
    });
    assert_eq!(lines, ["INFO  app: 1234.50\n"]);
}
