//! A pattern for `tracing`.

use std::fmt;

use tracing::Level;

use super::fields::{Fields, Style, Wanted};
use super::parts::{Parts, Registry};
use super::{spans, text};
use crate::line::Line;
use crate::pattern::Entry;

impl<S: Registry> Entry for Parts<'_, S> {
    fn level(&self) -> usize {
        match *self.metadata.level() {
            Level::ERROR => 0,
            Level::WARN => 1,
            Level::INFO => 2,
            Level::DEBUG => 3,
            Level::TRACE => 4,
        }
    }

    fn target(&self) -> &str {
        self.metadata.target()
    }

    fn file(&self) -> Option<&str> {
        self.metadata.file()
    }

    fn line(&self) -> Option<u32> {
        self.metadata.line()
    }

    fn module(&self) -> Option<&str> {
        self.metadata.module_path()
    }

    fn write_message(&self, line: &mut Line) -> fmt::Result {
        Fields::new(line, Style::PLAIN, Wanted::Message).write(|to| self.event.record(to))
    }

    fn write_fields(&self, line: &mut Line) -> fmt::Result {
        Fields::new(line, Style::PLAIN, Wanted::AllButMessage).write(|to| self.event.record(to))
    }

    fn write_spans(&self, line: &mut Line) {
        if let Some(leaf) = self.span() {
            spans::from_root(&leaf, &mut |span| {
                text::write_span(line, self.options, span);
                line.push(":");
            });
            line.text.pop();
        }
    }
}
