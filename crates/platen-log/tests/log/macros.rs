//! Our macros take what those of `tracing` and `log` do.

use platen_log::{for_log, for_tracing};
use tracing::Level;
use tracing_subscriber::filter::LevelFilter;
use tracing_subscriber::prelude::*;

use crate::support::{Writes, logged, plain, traced, with_pattern};

/// Each call gives the same line by our macro as by tracing's.
macro_rules! as_in_tracing {
    ($($name:ident $call:tt;)*) => {$(
        let ours = traced(plain().with_target(true), || for_tracing::$name! $call);
        assert_eq!(ours.len(), 1);
        assert_eq!(ours, traced(plain().with_target(true), || tracing::$name! $call));
    )*};
}

#[test]
fn tracings_forms_work() {
    struct User {
        name: &'static str,
    }
    const NAME: &str = "constant";
    let (user, id) = (User { name: "ada" }, 7);
    as_in_tracing! {
        error("a");
        warn("{} {id} {b}", 1, b = 2,);
        debug(concat!("a", "{}"), 1);
        trace(id);
        info(id, user.name, ?id, %user.name,);
        info(a = 1, b.c = ?"x", r#type = %"y", "in quotes" = 1 + 1, { NAME } = 2, "{id}");
        info(?user.name, "{}", id);
        info({ a = 1, id }, "{id}");
        info(target: "db", "{id}");
        info(target: "db", target = 1, name = 2, "a");
        info(parent: None, id, "a");
        info(name: "n", target: "db", parent: None, message = "a");
        event(Level::WARN, "{id}");
        event(target: "db", Level::WARN, id, "a");
    }
}

#[test]
fn the_message_is_in_platens_syntax() {
    let (bytes, timings) = (1_048_576, [0.25, 12.0]);
    let expected = ["1,048,576 in [0.2, 12.0] id=7\n"];
    let pattern = "{message} {fields}";
    let by_tracing = || for_tracing::info!(id = 7, "{bytes:,} in {::.1f}", timings);
    assert_eq!(traced(with_pattern(pattern), by_tracing), expected);
    let lines =
        logged(pattern, |to| for_log::info!(logger: to, id = 7; "{bytes:,} in {::.1f}", timings));
    assert_eq!(lines, expected);
}

#[test]
fn a_message_takes_a_locale() {
    let locale = platen::Locale::C.with_decimal_point(",");
    let by_tracing = || for_tracing::info!(a = 1, locale: &locale, "{:L}", 0.5);
    assert_eq!(traced(with_pattern("{message}"), by_tracing), ["0,5\n"]);
    let lines = logged("{message}", |to| for_log::info!(logger: to, locale: &locale, "{:L}", 0.5));
    assert_eq!(lines, ["0,5\n"]);
}

#[test]
fn logs_forms_work() {
    let id = 7;
    let lines = logged("{level} {target} {line} {message}|{fields}", |to| {
        for_log::error!(logger: to, "{} {b}", 1, b = 2);
        for_log::warn!(logger: to, target: "db", id, "a b":? = [1], c:% = 'x'; "{id}",);
        for_log::log!(logger: to, log::Level::Warn, "a");
        for_log::log!(logger: to, target: "db", log::Level::Info, id; "a");
    });
    let first = line!() - 5;
    let expected = [
        format!("ERROR log::macros {first} 1 2|\n"),
        format!("WARN db {} 7|id=7 a b=[1] c=x\n", first + 1),
        format!("WARN log::macros {} a|\n", first + 2),
        format!("INFO db {} a|id=7\n", first + 3),
    ];
    assert_eq!(lines, expected);
}

#[test]
fn nothing_is_evaluated_while_the_level_is_off() {
    let never = || -> u8 { panic!("the level is off") };
    let writes = Writes::default();
    let subscriber = tracing_subscriber::registry().with(plain().with_writer(writes.clone()));
    tracing::subscriber::with_default(subscriber.with(LevelFilter::INFO), || {
        for_tracing::debug!(a = never(), "{}", never());
        for_tracing::info!("on");
    });
    assert_eq!(writes.take(), [" INFO on\n"]);

    let lines = logged("{message}", |to| {
        for_log::debug!(logger: to, a = never(); "{}", never());
        for_log::trace!(target: "db", "{}", never());
        for_log::log!(log::Level::Trace, "{}", never());
        for_log::log!(target: "db", log::Level::Trace, "{}", never());
    });
    assert!(lines.is_empty());
}

#[test]
fn a_task_that_logs_can_be_sent() {
    fn sendable(_: impl Send) {}

    sendable(async {
        let id = 7;
        for_tracing::info!(id, "{id:03}");
        for_log::info!(id; "{id:03}");
        std::future::ready(()).await;
    });
}
