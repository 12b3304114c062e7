//! Our bytes beside tracing-subscriber's. Both layers see the same calls.

use std::fmt;
use std::sync::Mutex;
use std::thread;
use std::time::SystemTime;

use tracing::{info, info_span};
use tracing_subscriber::fmt::format::{FmtSpan, Writer};
use tracing_subscriber::prelude::*;
use tracing_subscriber::{Layer, Registry, registry};

use crate::random::Random;
use crate::script;
use crate::support::Writes;

type Boxed = Box<dyn Layer<Registry> + Send + Sync>;

/// Our layer and theirs, after the same calls of their methods.
macro_rules! both {
    ($($methods:tt)*) => {
        [
            Box::new(|to| platen_log::layer()$($methods)*.with_writer(to).boxed()) as Box<dyn FnOnce(Writes) -> Boxed>,
            Box::new(|to| tracing_subscriber::fmt::layer()$($methods)*.with_writer(to).boxed()),
        ]
    };
}

type Both<'a> = [Box<dyn FnOnce(Writes) -> Boxed + 'a>; 2];

/// What each layer writes.
fn run(layers: Both<'_>, calls: impl FnOnce()) -> [Vec<String>; 2] {
    // Each side aligns a thread's name to the longest that it has seen, in any test.
    static IN_TURN: Mutex<()> = Mutex::new(());
    let _turn = IN_TURN.lock();

    let writes = [Writes::default(), Writes::default()];
    let layers = Vec::from_iter(layers.into_iter().zip(&writes).map(|(make, to)| make(to.clone())));
    tracing::subscriber::with_default(registry().with(layers), calls);
    writes.map(|writes| writes.take())
}

/// Gives the number of lines.
#[track_caller]
fn agree(layers: Both<'_>, calls: impl FnOnce()) -> usize {
    let [ours, theirs] = run(layers, calls);
    for (ours, theirs) in ours.iter().zip(&theirs) {
        assert_eq!(ours, theirs);
    }
    assert_eq!(ours.len(), theirs.len());
    ours.len()
}

type Timer = fn(&mut Writer<'_>) -> fmt::Result;

const NOON: Timer = |out| out.write_str("\"noon\"");

/// Compares the layouts that `$layout` chooses, under random options and scripts.
macro_rules! compare_scripts {
    (|$on:ident| $($layout:tt)*) => {{
        let mut lines = 0;
        for seed in 0..300 {
            let random = &mut Random(seed);
            let $on = [(); 11].map(|()| random.below(2) == 0);
            let events = [FmtSpan::NONE, FmtSpan::NEW, FmtSpan::ACTIVE, FmtSpan::FULL];
            let events = &events[random.below(4)];
            macro_rules! with_options {
                ($time:ident $arguments:tt, $events:expr) => {
                    both!($($layout)*
                        .with_ansi($on[0])
                        .with_ansi_sanitization($on[1])
                        .with_level($on[2])
                        .with_target($on[3])
                        .with_file($on[4])
                        .with_line_number($on[5])
                        .with_thread_names($on[6])
                        .with_thread_ids($on[7])
                        .with_span_events($events)
                        .$time $arguments)
                };
            }
            let layers = match seed % 2 {
                0 => with_options!(without_time(), events.clone()),
                // How long a span took differs between the two.
                _ => with_options!(with_timer(NOON), events.clone() & (FmtSpan::NEW | FmtSpan::ACTIVE)),
            };
            lines += agree(layers, || script::run(random, 40));
        }
        assert!(lines > 5000, "{lines}");
    }};
}

#[test]
fn text_is_the_same() {
    compare_scripts!(|on|);
}

#[test]
fn compact_text_is_the_same() {
    compare_scripts!(|on| .compact());
}

#[test]
fn json_is_the_same() {
    compare_scripts!(|on| .json().flatten_event(on[8]).with_current_span(on[9]).with_span_list(on[10]));
}

#[test]
fn the_defaults_are_the_same() {
    let calls = || script::run(&mut Random(1), 200);
    assert!(agree(both!(.with_timer(NOON)), calls) > 50);
    assert!(agree(both!(.with_timer(NOON).json()), calls) > 50);
}

#[test]
fn floats_are_the_same() {
    let calls = || {
        let random = &mut Random(2);
        (0..10_000).for_each(|_| info!(x = script::float(random)));
    };
    assert_eq!(agree(both!(.without_time()), calls), 10_000);
    assert_eq!(agree(both!(.without_time().json()), calls), 10_000);
}

#[test]
fn characters_are_escaped_alike() {
    let calls = || {
        for character in ('\0'..'\u{370}').chain('\u{2000}'..'\u{2100}') {
            let text = character.to_string();
            info!(text, shown = %text, "{text} at the start, and at the end {text}");
        }
    };
    assert!(agree(both!(.without_time()), calls) > 1000);
    assert!(agree(both!(.without_time().json()), calls) > 1000);
}

#[test]
fn deep_spans_are_the_same() {
    fn nest(depth: u32) {
        let _span = info_span!("level", depth).entered();
        info!("here");
        if depth < 70 {
            nest(depth + 1);
        }
    }
    assert_eq!(agree(both!(.without_time()), || nest(1)), 70);
    assert_eq!(agree(both!(.without_time().json()), || nest(1)), 70);
}

#[test]
fn threads_are_shown_alike() {
    let calls = || {
        let dispatch = &tracing::dispatcher::get_default(Clone::clone);
        for name in [Some("a".repeat(60)), None, Some("größe".into()), Some("b".repeat(70))] {
            let thread = name.into_iter().fold(thread::Builder::new(), thread::Builder::name);
            let log = || tracing::dispatcher::with_default(dispatch, || info!("hello"));
            thread::scope(|scope| thread.spawn_scoped(scope, log).unwrap().join().unwrap());
        }
    };
    for ids in [false, true] {
        agree(both!(.without_time().with_thread_names(true).with_thread_ids(ids)), calls);
        agree(both!(.without_time().with_thread_names(true).with_thread_ids(ids).json()), calls);
    }
}

#[test]
fn failures_are_handled_alike() {
    let broken: Timer = |out| out.write_str("half").and(Err(fmt::Error));
    assert_eq!(agree(both!(.with_timer(broken)), || info!("a")), 1);
    assert_eq!(agree(both!(.with_timer(broken).json()), || info!("a")), 0);
    assert_eq!(
        agree(both!(.with_timer(broken).json().log_internal_errors(true)), || info!("a")),
        1
    );
}

#[test]
fn the_time_is_now_and_has_their_form() {
    let second = |time| platen::format!("{:%FT%T}", time);
    for layers in [both!(.with_ansi(false)), both!(.with_ansi(true)), both!(.json())] {
        let before = second(SystemTime::now());
        let [ours, theirs] = run(layers, || info!("a")).map(|lines| lines.concat());
        let shape = |line: &str| line.replace(|found: char| found.is_ascii_digit(), "0");
        assert_eq!(shape(&ours), shape(&theirs));
        let time = &ours[ours.find('-').unwrap() - 4..][..before.len()];
        assert!(*before <= *time && *time <= *second(SystemTime::now()), "{time}");
    }
}

#[test]
fn a_closed_span_tells_its_times() {
    let lines = run(both!(.with_ansi(false).with_span_events(FmtSpan::CLOSE)), || {
        let span = info_span!("job", id = 7);
        span.in_scope(|| span.in_scope(|| thread::sleep(std::time::Duration::from_millis(20))));
    });
    for line in lines.map(|lines| lines.concat()) {
        let (head, times) = line.split_once(" time.busy=").unwrap();
        assert!(head.ends_with("INFO job{id=7}: log::comparison: close"), "{line}");
        let (busy, idle) = times.split_once(" time.idle=").unwrap();
        let millis = busy.strip_suffix("ms").map(|number| number.parse::<f64>().unwrap());
        assert!(millis.is_none_or(|millis| millis >= 20.0) && !busy.contains(['n', 'µ']), "{line}");
        assert!(idle.ends_with("s\n"), "{line}");
    }
}
