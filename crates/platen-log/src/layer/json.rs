//! An event as JSON, in tracing-subscriber's layout.
//!
//! Every member is written with a comma after it, and [`close`] takes the last one back.

use std::{fmt, thread};

use platen::compiled;
use tracing::field::{Field, Visit};
use tracing::{Event, Metadata};
use tracing_subscriber::registry::{LookupSpan, SpanRef};

use super::parts::{Parts, Registry};
use super::{Options, spans, text};
use crate::escape::Json;
use crate::line::Line;

pub(super) fn event(line: &mut Line, parts: &Parts<'_, impl Registry>) -> fmt::Result {
    let &Parts { options, event, metadata, .. } = parts;
    write_head(line, options, event, metadata)?;
    if options.current_span || options.span_list {
        write_spans(line, parts);
    }
    if options.thread_names || options.thread_ids {
        write_thread(line, options)?;
    }
    close(line, "}\n");
    Ok(())
}

/// All that comes before the spans.
fn write_head(
    line: &mut Line,
    options: &Options,
    event: &Event<'_>,
    metadata: &Metadata<'_>,
) -> fmt::Result {
    line.push("{");
    if options.time {
        line.push("\"timestamp\":\"");
        let start = line.len();
        text::write_time(line, options)?;
        if options.timer.is_some() {
            line.escape_from::<Json>(start);
        }
        line.push("\",");
    }
    if options.level {
        line.push("\"level\":\"");
        line.push(metadata.level().as_str());
        line.push("\",");
    }
    if !options.flatten_event {
        line.push("\"fields\":{");
    }
    let mut fields = Fields { line, result: Ok(()) };
    event.record(&mut fields);
    fields.result?;
    if !options.flatten_event {
        close(line, "},");
    }
    if options.target {
        line.push("\"target\":");
        string(line, metadata.target());
    }
    let (file, number) = text::place(options, metadata);
    if let Some(file) = file {
        line.push("\"filename\":");
        string(line, file);
    }
    if let Some(number) = number {
        compiled::format_to!(&mut line.text, "\"line_number\":{number},");
    }
    Ok(())
}

fn write_spans(line: &mut Line, parts: &Parts<'_, impl Registry>) {
    let &Parts { options, event, context, .. } = parts;
    let Some(span) = parts.span_or_current() else { return };
    if options.current_span {
        line.push("\"span\":");
        write_span(line, options, &span);
    }
    if options.span_list {
        line.push("\"spans\":[");
        // tracing-subscriber lists the current spans, even if the event names another parent.
        let leaf = if event.parent().is_some() { context.lookup_current() } else { Some(span) };
        if let Some(leaf) = leaf {
            spans::from_root(&leaf, &mut |span| write_span(line, options, span));
        }
        close(line, "],");
    }
}

fn write_span<'a, S: LookupSpan<'a>>(line: &mut Line, options: &Options, span: &SpanRef<'a, S>) {
    line.push("{");
    spans::with_fields(span, options, |members| line.push(members));
    line.push("\"name\":\"");
    line.push_escaped::<Json>(span.name());
    line.push("\"},");
}

fn write_thread(line: &mut Line, options: &Options) -> fmt::Result {
    let thread = thread::current();
    let name = thread.name().filter(|_| options.thread_names);
    if let Some(name) = name {
        line.push("\"threadName\":");
        string(line, name);
    }
    if options.thread_ids || name.is_none() {
        key(line, if options.thread_ids { "threadId" } else { "threadName" });
        formatted(line, format_args!("{:?}", thread.id()))?;
    }
    Ok(())
}

/// Ends an object or an array.
#[inline(always)]
pub(super) fn close(line: &mut Line, end: &str) {
    if line.text.ends_with(',') {
        line.text.pop();
    }
    line.push(end);
}

#[inline]
pub(super) fn key(line: &mut Line, name: &str) {
    line.push("\"");
    line.push_escaped::<Json>(name);
    line.push("\":");
}

#[inline]
pub(super) fn string(line: &mut Line, text: &str) {
    line.push("\"");
    line.push_escaped::<Json>(text);
    line.push("\",");
}

/// A string of what std's `format_args!` made.
#[inline]
pub(super) fn formatted(line: &mut Line, text: fmt::Arguments<'_>) -> fmt::Result {
    line.push("\"");
    let start = line.len();
    line.push_fmt(text)?;
    line.escape_from::<Json>(start);
    line.push("\",");
    Ok(())
}

/// An integer or a `bool`.
#[inline]
pub(super) fn bare(line: &mut Line, value: impl platen::Format) {
    line.push_number(value);
    line.push(",");
}

/// A float as serde_json writes it.
pub(super) fn float(line: &mut Line, value: f64) {
    let start = line.len();
    match value.abs() {
        0.0 | 1e-4..1e16 => {
            compiled::format_to!(&mut line.text, "{value}");
            line.push(if value == value as i64 as f64 { ".0," } else { "," });
        }
        size if !size.is_finite() => line.push("null,"),
        _ => {
            platen::format_to!(&mut line.text, "{value}");
            let (out, scientific) = line.split_off(start);
            respell(out, scientific);
        }
    }
}

/// serde_json keeps to decimals for one more power of ten, and pads no exponent.
#[cold]
fn respell(out: &mut String, scientific: &str) {
    match scientific.split_once("e-0") {
        Some((digits, "5")) => {
            out.push_str(if digits.starts_with('-') { "-0.0000" } else { "0.0000" });
            out.extend(digits.chars().filter(char::is_ascii_digit));
        }
        Some((digits, exponent)) => out.extend([digits, "e-", exponent]),
        None => out.push_str(scientific),
    }
    out.push(',');
}

/// Writes an event's fields. A type that JSON lacks becomes a string of its `Debug`.
struct Fields<'a> {
    line: &'a mut Line,
    result: fmt::Result,
}

impl Visit for Fields<'_> {
    fn record_debug(&mut self, field: &Field, value: &dyn fmt::Debug) {
        key(self.line, field.name());
        self.result = self.result.and_then(|()| formatted(self.line, format_args!("{value:?}")));
    }

    fn record_str(&mut self, field: &Field, value: &str) {
        key(self.line, field.name());
        string(self.line, value);
    }

    fn record_u64(&mut self, field: &Field, value: u64) {
        key(self.line, field.name());
        bare(self.line, value);
    }

    fn record_i64(&mut self, field: &Field, value: i64) {
        key(self.line, field.name());
        bare(self.line, value);
    }

    fn record_bool(&mut self, field: &Field, value: bool) {
        key(self.line, field.name());
        bare(self.line, value);
    }

    fn record_f64(&mut self, field: &Field, value: f64) {
        key(self.line, field.name());
        float(self.line, value);
    }
}
