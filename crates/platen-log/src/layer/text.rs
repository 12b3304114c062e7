//! An event as text, in tracing-subscriber's layouts `Full` and `Compact`.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::SystemTime;
use std::{fmt, thread};

use platen::compiled;
use tracing::{Level, Metadata};
use tracing_subscriber::fmt::format::Writer;
use tracing_subscriber::registry::{LookupSpan, SpanRef};

use super::fields::{BOLD, DIM, Fields, RESET, Style, Wanted};
use super::parts::{Parts, Registry};
use super::{Options, spans};
use crate::line::Line;

/// `time level thread outer{a=1}:inner: target: file:line: message b=2`
pub(super) fn full(line: &mut Line, parts: &Parts<'_, impl Registry>) -> fmt::Result {
    let &Parts { options, event, metadata, .. } = parts;
    let style = Style::of(options);
    write_head(line, options, *metadata.level())?;
    if let Some(leaf) = parts.span() {
        spans::from_root(&leaf, &mut |span| {
            write_span(line, options, span);
            style.paint(line, DIM, ":");
        });
        line.push(" ");
    }
    if options.target {
        write_label(line, style, metadata.target());
        line.push(" ");
    }
    let (file, number) = place(options, metadata);
    if let Some(file) = file {
        write_label(line, style, file);
    }
    if let Some(number) = number {
        style.set(line, DIM);
        line.push_number(number);
        line.push(":");
        style.set(line, RESET);
    }
    if file.is_some() || number.is_some() {
        line.push(" ");
    }
    Fields::new(line, style, Wanted::All).write(|fields| event.record(fields))?;
    line.push("\n");
    Ok(())
}

/// `time level thread outer:inner: target: file:line: message b=2 a=1`
pub(super) fn compact(line: &mut Line, parts: &Parts<'_, impl Registry>) -> fmt::Result {
    let &Parts { options, event, metadata, .. } = parts;
    let style = Style::of(options);
    write_head(line, options, *metadata.level())?;
    if let Some(leaf) = parts.span_or_current() {
        spans::from_root(&leaf, &mut |span| {
            style.paint(line, BOLD, span.name());
            line.push(":");
        });
        line.push(" ");
    }
    let (file, number) = place(options, metadata);
    if options.target {
        write_label(line, style, metadata.target());
    }
    if let Some(file) = file {
        line.push(if options.target { " " } else { "" });
        write_label(line, style, file);
    }
    if let Some(number) = number {
        style.set(line, DIM);
        line.push_number(number);
        style.set(line, RESET);
        style.paint(line, DIM, ":");
    }
    if options.target || file.is_some() || number.is_some() {
        line.push(" ");
    }
    Fields::new(line, style, Wanted::All).write(|fields| event.record(fields))?;
    if let Some(leaf) = parts.span() {
        spans::from_root(&leaf, &mut |span| {
            spans::with_fields(span, options, |fields| {
                if !fields.is_empty() {
                    line.push(" ");
                    style.paint(line, DIM, fields);
                }
            });
        });
    }
    line.push("\n");
    Ok(())
}

/// `name{fields}`, or only the name if there are none.
#[inline]
pub(super) fn write_span<'a, S: LookupSpan<'a>>(
    line: &mut Line,
    options: &Options,
    span: &SpanRef<'a, S>,
) {
    let style = Style::of(options);
    style.paint(line, BOLD, span.name());
    spans::with_fields(span, options, |fields| {
        if !fields.is_empty() {
            style.paint(line, BOLD, "{");
            line.push(fields);
            style.paint(line, BOLD, "}");
        }
    });
}

/// The file and the line, as far as they are wanted and known.
#[inline]
pub(super) fn place<'a>(
    options: &Options,
    metadata: &Metadata<'a>,
) -> (Option<&'a str>, Option<u32>) {
    (metadata.file().filter(|_| options.file), metadata.line().filter(|_| options.line_number))
}

/// The time of an event, for text and for JSON.
pub(super) fn write_time(line: &mut Line, options: &Options) -> fmt::Result {
    match &options.timer {
        Some(timer) => timer.format_time(&mut Writer::new(&mut line.text))?,
        None => compiled::format_to!(&mut line.text, "{:%FT%T%.6fZ}", SystemTime::now()),
    }
    Ok(())
}

#[inline]
fn write_label(line: &mut Line, style: Style, label: &str) {
    style.paint(line, DIM, label);
    style.paint(line, DIM, ":");
}

/// The time, the level and the thread.
fn write_head(line: &mut Line, options: &Options, level: Level) -> fmt::Result {
    let style = Style::of(options);
    if options.time {
        style.set(line, DIM);
        if write_time(line, options).is_err() {
            line.push("<unknown time>");
        }
        style.set(line, RESET);
        line.push(" ");
    }
    if options.level {
        let (color, name) = match level {
            Level::ERROR => ("\x1b[31m", "ERROR"),
            Level::WARN => ("\x1b[33m", " WARN"),
            Level::INFO => ("\x1b[32m", " INFO"),
            Level::DEBUG => ("\x1b[34m", "DEBUG"),
            Level::TRACE => ("\x1b[35m", "TRACE"),
        };
        style.paint(line, color, name);
        line.push(" ");
    }
    if options.thread_names || options.thread_ids { write_thread(line, options) } else { Ok(()) }
}

fn write_thread(line: &mut Line, options: &Options) -> fmt::Result {
    /// Names are aligned to the longest so far.
    static LONGEST: AtomicUsize = AtomicUsize::new(0);

    let thread = thread::current();
    let name = thread.name().filter(|_| options.thread_names);
    if let Some(name) = name {
        let width = LONGEST.load(Ordering::Relaxed);
        if name.len() > width {
            LONGEST.fetch_max(name.len(), Ordering::Relaxed);
        }
        (name.chars().count()..width).for_each(|_| line.push(" "));
        line.push(name);
        line.push(" ");
    }
    if options.thread_ids || name.is_none() {
        line.push_fmt(format_args!("{:0>2?} ", thread.id()))?;
    }
    Ok(())
}
