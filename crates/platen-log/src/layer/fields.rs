//! Fields as text: the message bare, and the others as `name=value`.

use std::error::Error;
use std::{fmt, iter};

use platen::Format;
use tracing::field::{Field, Visit};

use super::{Layout, Options};
use crate::escape::Ansi;
use crate::line::Line;

pub(super) const BOLD: &str = "\x1b[1m";
pub(super) const DIM: &str = "\x1b[2m";
const ITALIC: &str = "\x1b[3m";
pub(super) const RESET: &str = "\x1b[0m";

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Style {
    pub(super) has_color: bool,
    /// Whether a message and an error get the escapes [`Ansi`].
    sanitizes: bool,
}

impl Style {
    /// For a pattern, which escapes all that it shows.
    pub(super) const PLAIN: Self = Self { has_color: false, sanitizes: false };

    #[inline]
    pub(super) fn of(options: &Options) -> Self {
        match options.layout {
            Layout::Pattern(_) => Self::PLAIN,
            _ => Self { has_color: options.ansi, sanitizes: options.ansi_sanitization },
        }
    }

    /// Appends `text`, in `color` if there is colour.
    #[inline(always)]
    pub(super) fn paint(self, line: &mut Line, color: &str, text: &str) {
        self.set(line, color);
        line.push(text);
        self.set(line, RESET);
    }

    #[inline(always)]
    pub(super) fn set(self, line: &mut Line, color: &str) {
        if self.has_color {
            line.push(color);
        }
    }
}

/// Which fields to write.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Wanted {
    All,
    Message,
    AllButMessage,
}

pub(super) struct Fields<'a> {
    line: &'a mut Line,
    style: Style,
    wanted: Wanted,
    is_first: bool,
    result: fmt::Result,
}

impl<'a> Fields<'a> {
    #[inline]
    pub(super) fn new(line: &'a mut Line, style: Style, wanted: Wanted) -> Self {
        Self { line, style, wanted, is_first: true, result: Ok(()) }
    }

    /// Writes the fields that `visit` shows it. It fails if a value does.
    #[inline]
    pub(super) fn write(mut self, visit: impl FnOnce(&mut Self)) -> fmt::Result {
        visit(&mut self);
        self.result
    }

    /// Writes what comes before the value, and then calls `value`.
    #[inline(always)]
    fn field(&mut self, field: &Field, value: impl FnOnce(&mut Line) -> fmt::Result) {
        let name = field.name();
        let is_message = name == "message";
        if !self.start(name, is_message) {
            return;
        }
        let start = self.line.len();
        self.result = value(self.line);
        if is_message && self.style.sanitizes {
            self.line.escape_from::<Ansi>(start);
        }
    }

    /// Says whether the field is shown.
    #[inline(always)]
    fn start(&mut self, name: &str, is_message: bool) -> bool {
        let unwanted = if is_message { Wanted::AllButMessage } else { Wanted::Message };
        // tracing-log passes the target and the place of a record in fields of this name.
        if self.wanted == unwanted || self.result.is_err() || name.starts_with("log.") {
            return false;
        }
        if !self.is_first {
            self.line.push(" ");
        }
        self.is_first = false;
        if !is_message {
            self.style.paint(self.line, ITALIC, name.strip_prefix("r#").unwrap_or(name));
            self.style.paint(self.line, DIM, "=");
        }
        true
    }

    #[inline(always)]
    fn number(&mut self, field: &Field, value: impl Format) {
        self.field(field, |line| {
            line.push_number(value);
            Ok(())
        });
    }
}

impl Visit for Fields<'_> {
    fn record_debug(&mut self, field: &Field, value: &dyn fmt::Debug) {
        self.field(field, |line| line.push_fmt(format_args!("{value:?}")));
    }

    fn record_str(&mut self, field: &Field, value: &str) {
        self.field(field, |line| {
            if field.name() == "message" {
                line.push(value)
            } else {
                line.push_quoted(value)
            }
            Ok(())
        });
    }

    fn record_u64(&mut self, field: &Field, value: u64) {
        self.number(field, value);
    }

    fn record_i64(&mut self, field: &Field, value: i64) {
        self.number(field, value);
    }

    fn record_f64(&mut self, field: &Field, value: f64) {
        self.number(field, value);
    }

    fn record_bool(&mut self, field: &Field, value: bool) {
        self.number(field, value);
    }

    /// As in `error=cannot load error.sources=[cannot read, no such file]`.
    fn record_error(&mut self, field: &Field, error: &(dyn Error + 'static)) {
        let style = self.style;
        let write = |line: &mut Line, error: &dyn Error| -> fmt::Result {
            let start = line.len();
            line.push_fmt(format_args!("{error}"))?;
            if style.sanitizes {
                line.escape_from::<Ansi>(start);
            }
            Ok(())
        };
        self.field(field, |line| {
            write(line, error)?;
            let Some(first) = error.source() else { return Ok(()) };
            line.push(" ");
            style.paint(line, ITALIC, field.name());
            style.paint(line, ITALIC, ".sources");
            style.paint(line, DIM, "=");
            for (nth, source) in chain(first).enumerate() {
                line.push(if nth == 0 { "[" } else { ", " });
                write(line, source)?;
            }
            line.push("]");
            Ok(())
        });
    }
}

/// `error`, its source, and so on.
pub(super) fn chain(error: &dyn Error) -> impl Iterator<Item = &dyn Error> {
    iter::successors(Some(error), |&error| error.source().map(|source| source as &dyn Error))
}
