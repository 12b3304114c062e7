//! `Pattern`, for `log` and for `tracing`.

use std::thread;
use std::time::SystemTime;

use platen::ErrorKind;
use platen_log::Pattern;
use tracing::{info, info_span, warn};

use crate::random::Random;
use crate::script;
use crate::support::{logged, traced, with_pattern};

fn written(pattern: &str, record: &log::Record<'_>) -> String {
    let mut out = Vec::new();
    Pattern::parse(pattern).unwrap().write(&mut out, record).unwrap();
    String::from_utf8(out).unwrap()
}

#[test]
fn every_name_shows_its_part() {
    let pattern = "{level}|{target}|{spans}|{message}|{fields}|{file}:{line}|{module}|{thread}";
    let thread = thread::current().name().unwrap().to_owned();
    let end = |line| format!("|{}:{line}|log::pattern|{thread}\n", file!());

    let mut line = 0;
    let lines = traced(with_pattern(pattern), || {
        let outer = info_span!("request", id = 7, user = tracing::field::Empty).entered();
        let _inner = info_span!("query").entered();
        outer.record("user", "ada");
        line = line!() + 1;
        warn!(target: "db", rows = 3, took = 2.0, r#type = "a b", ok = true, "slow {}", 1);
    });
    let start =
        r#"WARN|db|request{id=7 user="ada"}:query|slow 1|rows=3 took=2.0 type="a b" ok=true"#;
    assert_eq!(lines, [start.to_owned() + &end(line)]);

    let lines = logged(pattern, |logger| {
        line = line!() + 1;
        log::warn!(logger: logger, target: "db", rows = -3, took = 2.0, a = "b", c:? = [1]; "slow");
    });
    assert_eq!(lines, [r#"WARN|db||slow|rows=-3 took=2.0 a="b" c=[1]"#.to_owned() + &end(line)]);
}

#[test]
fn every_name_takes_a_spec() {
    let pattern = "{level:<5}|{level:.1}|{target:*^6}|{message:.5}|{message:?}|{fields:>5}|\
                   {spans:2}|{file:.3}|{line:04}|{line:#x}|{module:>4}|{thread:.2}|{time:>4%Z}";
    let mut record = log::Record::builder();
    record.target("db").file(Some("main.rs")).line(Some(26)).module_path(Some("app"));
    assert_eq!(
        written(pattern, &record.key_values(&("a", 1)).args(format_args!("日本語です")).build()),
        "INFO |I|**db**|日本|\"日本語です\"|  a=1|  |mai|0026|0x1a| app|pa| UTC\n"
    );
}

#[test]
fn what_an_event_lacks_is_empty() {
    let pattern = "{message}|{fields}|{spans}|{file}|{line}|{line:3}|{module}";
    assert_eq!(written(pattern, &log::Record::builder().build()), "|||||   |\n");
    assert_eq!(traced(with_pattern("{message}|{fields}|{spans}"), || info!(a = 1)), ["|a=1|\n"]);
}

#[test]
fn text_around_the_fields_is_kept() {
    let record = log::Record::builder().args(format_args!("{{level}}")).build();
    assert_eq!(written("", &record), "\n");
    assert_eq!(written("{{{{{message}}}\t\x1b[1m{{}}", &record), "{{{level}}\t\x1b[1m{}\n");
}

#[test]
fn a_thread_with_no_name_shows_its_id() {
    let thread = thread::spawn(|| written("{thread}", &log::Record::builder().build()));
    assert_eq!(format!("{:?}\n", thread.thread().id()), thread.join().unwrap());
}

#[test]
fn the_time_is_now() {
    let now = || platen::format!("{:%FT%T%.6f}", SystemTime::now());
    let before = now();
    let line = written("{time:%FT%T%.6f} {time:%FT%T%.6f}", &log::Record::builder().build());
    let (first, second) = line.trim_end().split_once(' ').unwrap();
    assert!(*before <= *first && first == second && *first <= *now(), "{line}");
}

#[test]
fn an_event_from_log_keeps_its_place() {
    let mut record = log::Record::builder();
    record.target("old").file(Some("a.rs")).line(Some(2)).module_path(Some("m"));
    let lines = traced(with_pattern("{target} {file}:{line} {module} {message}|{fields}"), || {
        tracing_log::format_trace(&record.args(format_args!("hello")).build()).unwrap();
    });
    assert_eq!(lines, ["old a.rs:2 m hello|\n"]);
}

#[test]
fn controls_are_escaped() {
    let text = "a\nb\r\t\0\x1b[2J\x7f\u{9b}\u{2028}\u{202e}é€";
    let escaped = r"a\nb\r\t\x00\x1b[2J\x7f\u{9b}\u{2028}\u{202e}é€";
    let lines = logged("{target} {message} {fields}", |logger| {
        log::info!(logger: logger, target: text, (text):% = text; "{text}");
    });
    assert_eq!(lines, [format!("{escaped} {escaped} {escaped}={escaped}\n")]);
}

#[test]
fn no_value_can_forge_a_line() {
    let pattern = "{target} {spans} {message} {message:>9.20} {fields} {fields:.7} {file} {module}";
    let layer = with_pattern(pattern).with_ansi(true).with_ansi_sanitization(false);
    let lines = traced(layer, || script::run(&mut Random(3), 400));
    assert!(lines.len() > 100);
    for line in lines {
        let is_unsafe =
            |found: char| found.is_control() || "\u{2028}\u{202e}\u{2066}".contains(found);
        assert!(!line.strip_suffix('\n').unwrap().contains(is_unsafe), "{line:?}");
    }
}

#[test]
fn a_bad_pattern_is_refused_with_its_place() {
    let names = r#""fields", "file", "level", "line", "message", "module", "spans", "target", "thread", "time""#;
    assert_eq!(
        format!("{:#}", Pattern::parse("{level} {msg}").unwrap_err()),
        format!(
            "there is no argument \"msg\": the names on offer are {names} (at byte 8)\n    \
             \"{{level}} {{msg}}\"\n             ^^^^^"
        )
    );
    for (text, kind, place) in [
        ("a {}", ErrorKind::MissingArgument, 2..4),
        ("{line:x} {0}", ErrorKind::MissingArgument, 9..12),
        ("{message.len}", ErrorKind::MissingArgument, 0..13),
        ("{message:{width}}", ErrorKind::MissingArgument, 0..17),
        ("{message:{line}}", ErrorKind::Mismatch, 0..16),
        ("{time:.{line}%T}", ErrorKind::Mismatch, 0..16),
        ("{level} {message:.2f}", ErrorKind::Mismatch, 8..21),
        ("{line:s}", ErrorKind::Mismatch, 0..8),
        ("{time:%Q}", ErrorKind::Mismatch, 0..9),
        ("{level", ErrorKind::Syntax, 0..6),
    ] {
        let error = text.parse::<Pattern>().unwrap_err();
        assert_eq!((error.kind(), error.range()), (kind, Some(place)), "{error:#}");
        assert!(format!("{error:#}").contains('^'));
    }
}

#[test]
fn a_pattern_that_parses_can_be_used() {
    let names = ["time", "level", "message", "line", "thread", "x", ""];
    let options = [
        ">", "%", "<", "9", ".", "3", "?", "L", "%T", "%f", "%.3f", "x", "s", "0", "#", "é",
        "{line}",
    ];
    let (random, mut valid) = (&mut Random(4), 0);
    for _ in 0..3000 {
        let text = format!("{{{}:{}}}", random.pick(&names), random.text(&options, 3));
        if Pattern::parse(&text).is_ok() {
            assert!(written(&text, &log::Record::builder().line(Some(65)).build()).ends_with('\n'));
            valid += 1;
        }
    }
    assert!(valid > 500, "{valid}");
}
