//! A pattern for `tracing`.

use std::fmt;

use tracing::{Event, Level, Metadata, Subscriber};
use tracing_subscriber::layer::Context;
use tracing_subscriber::registry::LookupSpan;

use super::fields::{Fields, Style, Wanted};
use super::{Options, spans, text};
use crate::line::Line;
use crate::pattern::Entry;

pub(super) struct Parts<'a, S> {
    pub(super) options: &'a Options,
    pub(super) event: &'a Event<'a>,
    pub(super) metadata: &'a Metadata<'a>,
    pub(super) context: &'a Context<'a, S>,
}

impl<S: Subscriber + for<'a> LookupSpan<'a>> Entry for Parts<'_, S> {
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
        if let Some(leaf) = self.context.event_span(self.event) {
            spans::from_root(&leaf, &mut |span| {
                text::write_span(line, self.options, span);
                line.push(":");
            });
            line.text.pop();
        }
    }
}
