//! Records of `log`, and patterns.

use std::hint::black_box;
use std::sync::{Arc, Mutex};
use std::time::SystemTime;

use env_logger::{Builder, Target};
use harness::inputs::{self, LogLine};
use harness::names::PLATEN;
use harness::suite::Suite;
use harness::workload::{Calls, Workload};
use log::LevelFilter;
use platen_log::{Pattern, for_log};
use spdlog::formatter::{Formatter, FormatterContext, PatternFormatter, pattern, runtime_pattern};
use spdlog::sink::{GetSinkProp, Sink, SinkProp};
use spdlog::{RecordOwned, StringBuf};

use crate::memory::{self, Memory};

const ENV_LOGGER: &str = "env_logger";
const SPDLOG: &str = "spdlog-rs";
const SPDLOG_COMPILED: &str = "spdlog-rs compiled";

pub const SUITE: Suite = Suite {
    name: "log",
    title: "Records of log",
    workloads: &[("record", record), ("pattern", pattern_alone)],
    comparisons: &[(PLATEN, &[ENV_LOGGER]), (PLATEN, &[SPDLOG]), (PLATEN, &[SPDLOG_COMPILED])],
};

/// A whole call, through env_logger.
fn record() -> Workload {
    let build = |builder: &mut Builder| {
        builder.filter_level(LevelFilter::Info).target(Target::Pipe(Box::new(Memory))).build()
    };
    let pattern = Pattern::parse("[{time:%FT%TZ} {level:<5} {target}] {message}").unwrap();
    let ours = build(Builder::new().format(move |out, record| pattern.write(out, record)));
    let theirs = build(&mut Builder::new());
    log::set_max_level(LevelFilter::Info);

    let calls = Calls::new(inputs::log_line);
    let inputs = calls.inputs();
    calls
        .looping(ENV_LOGGER, move |last, range| {
            for LogLine { request, user, millis, .. } in &inputs[range] {
                let user = user.get();
                log::info!(logger: theirs, "request {request} from {user} took {millis:.3} ms");
            }
            *last = memory::last_line();
        })
        .looping(PLATEN, move |last, range| {
            for LogLine { request, user, millis, .. } in &inputs[range] {
                let user = user.get();
                for_log::info!(logger: ours, "request {request} from {user} took {millis:.3f} ms");
            }
            *last = memory::last_line();
        })
        .done()
}

/// The layout alone, of a message that is already text, and one reading of the clock.
fn pattern_alone() -> Workload {
    let calls = Calls::over(inputs::sample(inputs::COUNT / 8, |rng| {
        let LogLine { request, user, .. } = inputs::log_line(rng);
        format!("request {request} from {} is finished", user.get())
    }));
    let (messages, records) = (calls.inputs(), spdlog_records(calls.inputs()));
    let pattern = Pattern::parse("{time:%FT%T%.3f} {level} {target}: {message}").unwrap();
    let parsed = runtime_pattern!("{date}T{time}.{millisecond} {level} {logger}: {payload}{eol}");
    let compiled = pattern!("{date}T{time}.{millisecond} {level} {logger}: {payload}{eol}");
    calls
        .looping(SPDLOG, by_spdlog(PatternFormatter::new(parsed.unwrap()), records))
        .looping(SPDLOG_COMPILED, by_spdlog(PatternFormatter::new(compiled), records))
        .looping(PLATEN, move |last, range| {
            for message in &messages[range] {
                last.clear();
                let mut record = log::Record::builder();
                let written = pattern
                    .write(last, &record.target("server").args(format_args!("{message}")).build());
                black_box((written.unwrap(), &mut *last));
            }
            *last = memory::without_time(last).to_ascii_lowercase();
        })
        .done()
}

fn by_spdlog(
    formatter: impl Formatter,
    records: &'static [RecordOwned],
) -> impl FnMut(&mut Vec<u8>, std::ops::Range<usize>) {
    let mut line = StringBuf::new();
    move |last, range| {
        for record in &records[range] {
            line.clear();
            // Its logger reads the clock before it calls the formatter.
            black_box(SystemTime::now());
            formatter.format(&record.as_ref(), &mut line, &mut FormatterContext::new()).unwrap();
            black_box(&mut line);
        }
        *last = memory::without_time(line.as_bytes()).to_ascii_lowercase();
    }
}

/// Only a logger can make spdlog-rs's records.
fn spdlog_records(messages: &[String]) -> &'static [RecordOwned] {
    #[derive(Default)]
    struct Keeper(SinkProp, Mutex<Vec<RecordOwned>>);

    impl GetSinkProp for Keeper {
        fn prop(&self) -> &SinkProp {
            &self.0
        }
    }

    impl Sink for Keeper {
        fn log(&self, record: &spdlog::Record<'_>) -> spdlog::Result<()> {
            self.1.lock().unwrap().push(record.to_owned());
            Ok(())
        }

        fn flush(&self) -> spdlog::Result<()> {
            Ok(())
        }
    }

    let keeper = Arc::new(Keeper::default());
    let logger = spdlog::Logger::builder().name("server").sink(keeper.clone()).build().unwrap();
    messages.iter().for_each(|message| spdlog::info!(logger: logger, "{message}"));
    std::mem::take(&mut *keeper.1.lock().unwrap()).leak()
}
