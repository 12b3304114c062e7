//! Random spans and events. They are made without macros, so that names and types can vary.

use std::error::Error;
use std::fmt;

use tracing::callsite::{Callsite, Identifier};
use tracing::field::{self, FieldSet, Value, ValueSet};
use tracing::metadata::Kind;
use tracing::span::EnteredSpan;
use tracing::{Event, Level, Metadata, Span};

use crate::random::Random;

#[rustfmt::skip]
const NAMES: &[&str] = &[
    "message", "message", "a", "b", "id", "user.name", "r#type", "type", "r#message", "r#", "name",
    "log.target", "log.", "logs", "a.sources", "Zed", "größe", "with space", "quo\"te", "new\nline",
    "a_name_of_more_than_sixteen_bytes", "",
];

#[rustfmt::skip]
const PIECES: &[&str] = &[
    "a", "word", " ", "some plain text of more than a block", "\"", "'", "\\", "\n", "\r", "\t", "\0",
    "\x07", "\x08", "\x0b", "\x0c", "\x1b[31m", "\x1f", "\x7f", "\u{80}", "\u{9b}", "\u{9f}", "\u{a0}",
    "é", "e\u{301}", "€", "\u{200b}", "\u{2028}", "\u{202e}", "\u{2066}", "日本", "🦀", "{}", ",", "=", "/",
];

const LEVELS: [Level; 5] = [Level::ERROR, Level::WARN, Level::INFO, Level::DEBUG, Level::TRACE];

/// Makes `steps` random calls to the current subscriber.
pub fn run(random: &mut Random, steps: usize) {
    let (mut spans, mut entered) = (Vec::<Span>::new(), Vec::<EnteredSpan>::new());
    for _ in 0..steps {
        let any_span = spans.get(random.below(spans.len() + 1)).cloned();
        let parent = any_span.as_ref().and_then(Span::id);
        match (random.below(12), any_span) {
            (0..2, _) => {
                let (metadata, is_child) = (metadata(random, Kind::SPAN), random.below(4) == 0);
                let span = with_values(random, metadata, |values| match is_child {
                    true => Span::child_of(parent, metadata, values),
                    false => Span::new(metadata, values),
                });
                entered.push(span.clone().entered());
                spans.push(span);
            }
            (2, Some(span)) => entered.push(span.entered()),
            (3, _) => drop(entered.pop()),
            (4, Some(span)) => spans.retain(|other| *other != span),
            (5..7, Some(span)) => {
                with_values(random, span.metadata().unwrap(), |values| _ = span.record_all(values));
            }
            (7, _) => from_log(random),
            (8, _) => {
                let metadata = metadata(random, Kind::EVENT);
                with_values(random, metadata, |values| Event::child_of(parent, metadata, values));
            }
            _ => {
                let metadata = metadata(random, Kind::EVENT);
                with_values(random, metadata, |values| Event::dispatch(metadata, values));
            }
        }
    }
}

fn from_log(random: &mut Random) {
    let (target, file, message) = (text(random), text(random), text(random));
    tracing_log::format_trace(
        &log::Record::builder()
            .level(log::Level::iter().nth(random.below(5)).unwrap())
            .target(&target)
            .file(random.pick(&[None, Some(&*file)]))
            .line(random.pick(&[None, Some(7)]))
            .module_path(random.pick(&[None, Some("a::b")]))
            .args(format_args!("{message}"))
            .build(),
    )
    .unwrap();
}

fn metadata(random: &mut Random, kind: Kind) -> &'static Metadata<'static> {
    struct Nowhere;

    impl Callsite for Nowhere {
        fn set_interest(&self, _: tracing::subscriber::Interest) {}

        fn metadata(&self) -> &Metadata<'_> {
            unreachable!("it is never registered")
        }
    }

    let names = Vec::from_iter((0..random.below(MOST_FIELDS + 1)).map(|_| random.pick(NAMES)));
    Box::leak(Box::new(Metadata::new(
        random.pick(&NAMES[2..]),
        random.pick(&["app", "app::db::connection_pool", "", "\"\x1b"]),
        random.pick(&LEVELS),
        random.pick(&[None, Some("src/main.rs"), Some("C:\\src\\main.rs")]),
        random.pick(&[None, Some(1), Some(4096)]),
        random.pick(&[None, Some("app")]),
        FieldSet::new(names.leak(), Identifier(&Nowhere)),
        kind,
    )))
}

const MOST_FIELDS: usize = 5;

fn with_values<R>(
    random: &mut Random,
    metadata: &Metadata<'_>,
    then: impl FnOnce(&ValueSet<'_>) -> R,
) -> R {
    let values = Vec::from_iter(metadata.fields().iter().map(|_| value(random)));
    let values = Vec::from_iter(values.iter().map(|value| Some(&**value)));
    then(&metadata.fields().value_set_all(&values))
}

fn value(random: &mut Random) -> Box<dyn Value> {
    let number = random.bits() >> random.below(64);
    match random.below(15) {
        0 => Box::new(number),
        1 => Box::new((number as i64).wrapping_neg()),
        2 => Box::new(u128::from(number) << random.below(65)),
        3 => Box::new(-i128::from(number)),
        4 => Box::new(number % 2 == 0),
        5 => Box::new(float(random)),
        6 => Box::new(float(random) as f32),
        7 => Box::new(Box::<[u8]>::from(text(random).as_bytes())),
        8 => Box::new(field::debug((text(random), Some(number)))),
        9 => Box::new(field::display(text(random))),
        10 => Box::new(error(random)),
        11 | 12 => Box::new(field::Empty),
        _ => Box::new(text(random)),
    }
}

pub fn text(random: &mut Random) -> String {
    let kinds = random.pick(&[4, PIECES.len()]);
    random.text(&PIECES[..kinds], 4)
}

pub fn float(random: &mut Random) -> f64 {
    let size = match random.below(5) {
        0 => f64::from_bits(random.bits()),
        1 => random.below(1000) as f64 * 10f64.powi(random.below(40) as i32 - 20),
        // These have few bits, so two shortest decimals may be equally near.
        2 => random.below(1000) as f64 * 2f64.powi(random.below(100) as i32 - 40),
        3 => (random.bits() >> 11) as f64 / 4.0,
        _ => random.pick(&[0.0, 1e-5, 1e-4, 1e15, 1e16, 5e-324, f64::MAX, f64::INFINITY, f64::NAN]),
    };
    size * random.pick(&[1.0, -1.0])
}

#[derive(Debug)]
struct Failure(String, Option<Box<dyn Error>>);

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl Error for Failure {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        self.1.as_deref()
    }
}

fn error(random: &mut Random) -> Box<dyn Error> {
    Box::new(Failure(text(random), (random.below(2) == 0).then(|| error(random))))
}
