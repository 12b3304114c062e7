//! A line's layout from a config file.

mod clock;
mod parse;
#[cfg(feature = "log")]
mod record;

use std::fmt;
use std::str::FromStr;
use std::thread;
use std::time::SystemTime;

use platen::{Error, Result, Template, some_or};

use self::clock::Clock;
use crate::escape::Controls;
use crate::line::Line;

/// The layout of a log line: a format string that is checked once, and may come from a config file.
///
/// | Name | Is |
/// |---|---|
/// | `time` | The time, in UTC. It takes a [time pattern](platen::time), and with none is as in RFC 3339. |
/// | `level` | `ERROR`, `WARN`, `INFO`, `DEBUG` or `TRACE`. |
/// | `target` | The target, which is the module unless the call names another. |
/// | `message` | The message. |
/// | `fields` | The other fields, as in `user="ada" tries=3`. |
/// | `spans` | The spans, from the outermost, as in `request{id=7}:query`. |
/// | `file`, `line`, `module` | Where the call is. |
/// | `thread` | The thread's name, or else its id. |
///
/// `line` takes the specs of an integer, and the rest those of a string. What an event lacks is
/// empty. Control characters in a value are escaped, so it cannot forge a line or steer a terminal.
///
/// ```
/// use platen_log::Pattern;
///
/// assert!(Pattern::parse("{time:%T%.3f} {level:<5} {target}: {message:.80} {fields}").is_ok());
///
/// let error = Pattern::parse("{level} {msg}").unwrap_err();
/// assert_eq!(error.range(), Some(8..13));
/// ```
#[derive(Clone)]
pub struct Pattern {
    text: Box<str>,
    steps: Box<[Step]>,
}

/// One piece of a line.
#[derive(Clone)]
enum Step {
    /// The text up to the next step, for each level from `ERROR` on. `{level}` is part of it.
    Text([Box<str>; 5]),
    Time(Clock),
    /// With a spec, a template of that one field.
    Line(Option<Template>),
    Part(Part, Option<Template>),
}

/// What is text in an event.
#[derive(Clone, Copy)]
enum Part {
    Target,
    Message,
    Fields,
    Spans,
    File,
    Module,
    Thread,
}

/// The names of the levels, in the order of [`Entry::level`].
pub(crate) const LEVELS: [&str; 5] = ["ERROR", "WARN", "INFO", "DEBUG", "TRACE"];

/// An event of `tracing` or a record of `log`. The pattern escapes what these methods write.
pub(crate) trait Entry {
    /// The place in [`LEVELS`].
    fn level(&self) -> usize;
    fn target(&self) -> &str;
    fn file(&self) -> Option<&str>;
    fn line(&self) -> Option<u32>;
    fn module(&self) -> Option<&str>;
    fn write_message(&self, line: &mut Line) -> fmt::Result;
    fn write_fields(&self, line: &mut Line) -> fmt::Result;
    fn write_spans(&self, line: &mut Line);
}

impl Pattern {
    /// Reads and checks a pattern.
    ///
    /// # Errors
    ///
    /// If `text` breaks the grammar, uses an unknown name, or gives a name a spec that it does not
    /// take. Print the error with `{:#}` to get carets under the place.
    pub fn parse(text: &str) -> Result<Self> {
        Ok(Self { text: text.into(), steps: parse::steps(text)?.into() })
    }

    /// The string that it was parsed from.
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// Shows the time in `zone`, and not in UTC.
    ///
    /// ```
    /// let zone = jiff::tz::TimeZone::fixed(jiff::tz::offset(9)); // Or `TimeZone::system()`.
    /// let pattern = platen_log::Pattern::parse("{time:%T %:z} {message}")?.with_zone(zone);
    /// # Ok::<(), platen::Error>(())
    /// ```
    #[cfg(feature = "jiff")]
    #[must_use]
    pub fn with_zone(mut self, zone: jiff::tz::TimeZone) -> Self {
        for step in &mut self.steps {
            if let Step::Time(clock) = step {
                clock.set_zone(zone.clone());
            }
        }
        self
    }

    /// Appends the line for `entry`, and its newline.
    #[inline]
    pub(crate) fn format(&self, line: &mut Line, entry: &impl Entry) -> Result {
        // Two fields of one line must show the same time.
        let mut now = None;
        for step in &self.steps {
            match step {
                Step::Text(texts) => line.push(&texts[entry.level()]),
                Step::Time(clock) => {
                    clock.write(&mut line.text, *now.get_or_insert_with(SystemTime::now))?;
                }
                Step::Line(None) => entry.line().into_iter().for_each(|n| line.push_number(n)),
                Step::Line(Some(field)) => {
                    field.format_to(&mut line.text, platen::args![some_or(entry.line(), "")])?;
                }
                Step::Part(part, field) => {
                    let start = line.len();
                    part.write(line, entry)?;
                    if let Some(field) = field {
                        line.format_from(start, field)?;
                    }
                }
            }
        }
        Ok(())
    }
}

impl Part {
    #[inline(always)]
    fn write(self, line: &mut Line, entry: &impl Entry) -> fmt::Result {
        let start = line.len();
        let mut text = |text: &str| {
            line.push_escaped::<Controls>(text);
            Ok(())
        };
        match self {
            Self::Target => return text(entry.target()),
            Self::File => return text(entry.file().unwrap_or_default()),
            Self::Module => return text(entry.module().unwrap_or_default()),
            Self::Message => entry.write_message(line)?,
            Self::Fields => entry.write_fields(line)?,
            Self::Spans => entry.write_spans(line),
            Self::Thread => write_thread(line)?,
        }
        line.escape_from::<Controls>(start);
        Ok(())
    }
}

fn write_thread(line: &mut Line) -> fmt::Result {
    let thread = thread::current();
    match thread.name() {
        Some(name) => line.push(name),
        None => line.push_fmt(format_args!("{:?}", thread.id()))?,
    }
    Ok(())
}

impl FromStr for Pattern {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::parse(text)
    }
}

impl fmt::Debug for Pattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Pattern").field(&self.text).finish()
    }
}
