//! The layer for `tracing`: its options. `events.rs` has what it does with them.

mod events;
mod fields;
mod json;
mod members;
mod parts;
mod pattern;
mod spans;
mod text;
mod timing;

use std::marker::PhantomData;
use std::sync::atomic::{AtomicU64, Ordering};
use std::{env, fmt, io};

use tracing_subscriber::fmt::format::FmtSpan;
use tracing_subscriber::fmt::time::FormatTime;
use tracing_subscriber::fmt::{MakeWriter, TestWriter};

use crate::Pattern;

/// A layer that writes what `tracing_subscriber::fmt::layer()` does, in less time.
///
/// ```
/// use tracing_subscriber::prelude::*;
///
/// let layer = platen_log::layer().json().with_writer(std::io::stderr);
/// tracing_subscriber::registry().with(layer).init();
/// ```
pub fn layer<S>() -> Layer<S> {
    Layer::default()
}

/// What [`layer`] gives. Each method but [`with_pattern`](Self::with_pattern) does what the one of
/// that name does on `tracing_subscriber::fmt::Layer`.
///
/// An event is one call of the writer's `write_all`. If one of its values fails, it is left out.
pub struct Layer<S, W = fn() -> io::Stdout> {
    make_writer: W,
    options: Options,
    subscriber: PhantomData<fn(S)>,
}

struct Options {
    /// Tells this layer's part of a span from another's.
    id: u64,
    layout: Layout,
    /// In place of the system's clock.
    timer: Option<Box<dyn FormatTime + Send + Sync>>,
    span_events: FmtSpan,
    ansi: bool,
    ansi_sanitization: bool,
    log_internal_errors: bool,
    time: bool,
    level: bool,
    target: bool,
    file: bool,
    line_number: bool,
    thread_names: bool,
    thread_ids: bool,
    flatten_event: bool,
    current_span: bool,
    span_list: bool,
}

#[derive(Debug)]
enum Layout {
    Full,
    Compact,
    Json,
    Pattern(Pattern),
}

impl<S> Default for Layer<S> {
    fn default() -> Self {
        static NEXT_ID: AtomicU64 = AtomicU64::new(0);
        let options = Options {
            id: NEXT_ID.fetch_add(1, Ordering::Relaxed),
            layout: Layout::Full,
            timer: None,
            span_events: FmtSpan::NONE,
            ansi: env::var("NO_COLOR").map_or(true, |value| value.is_empty()),
            ansi_sanitization: true,
            log_internal_errors: false,
            time: true,
            level: true,
            target: true,
            file: false,
            line_number: false,
            thread_names: false,
            thread_ids: false,
            flatten_event: false,
            current_span: true,
            span_list: true,
        };
        Self { make_writer: io::stdout, options, subscriber: PhantomData }
    }
}

macro_rules! switches {
    ($($(#[$doc:meta])+ $method:ident: $option:ident,)*) => {$(
        $(#[$doc])+
        #[must_use]
        pub fn $method(mut self, on: bool) -> Self {
            self.options.$option = on;
            self
        }
    )*};
}

impl<S, W> Layer<S, W> {
    /// Writes to what `make_writer` gives, and not to standard output.
    pub fn with_writer<V: for<'a> MakeWriter<'a> + 'static>(self, make_writer: V) -> Layer<S, V> {
        self.map_writer(|_| make_writer)
    }

    /// Writes where `cargo test` captures the output.
    pub fn with_test_writer(self) -> Layer<S, TestWriter> {
        self.with_writer(TestWriter::default())
    }

    /// Writes to what `map` makes of the writer.
    pub fn map_writer<V>(self, map: impl FnOnce(W) -> V) -> Layer<S, V>
    where
        V: for<'a> MakeWriter<'a> + 'static,
    {
        Layer { make_writer: map(self.make_writer), options: self.options, subscriber: PhantomData }
    }

    /// The writer.
    pub fn writer(&self) -> &W {
        &self.make_writer
    }

    /// The writer, to be changed through a `reload::Handle`.
    pub fn writer_mut(&mut self) -> &mut W {
        &mut self.make_writer
    }

    /// Writes each event as a line of JSON.
    #[must_use]
    pub fn json(mut self) -> Self {
        self.options.layout = Layout::Json;
        self
    }

    /// Writes the fields of spans at the end of the line.
    #[must_use]
    pub fn compact(mut self) -> Self {
        self.options.layout = Layout::Compact;
        self
    }

    /// Lays out each line as `pattern` says. The pattern alone then decides what a line shows, and
    /// it has no colour.
    ///
    /// ```
    /// use tracing_subscriber::prelude::*;
    ///
    /// let pattern = "{time:%T%.3f} {level:<5} {spans} {message} {fields}".parse()?;
    /// tracing_subscriber::registry().with(platen_log::layer().with_pattern(pattern)).init();
    /// # Ok::<(), platen::Error>(())
    /// ```
    #[must_use]
    pub fn with_pattern(mut self, pattern: Pattern) -> Self {
        self.options.layout = Layout::Pattern(pattern);
        self
    }

    /// Lets `timer` write the time.
    #[must_use]
    pub fn with_timer(mut self, timer: impl FormatTime + Send + Sync + 'static) -> Self {
        self.options.timer = Some(Box::new(timer));
        self
    }

    /// Leaves out the time of an event, and how long a span took.
    #[must_use]
    pub fn without_time(mut self) -> Self {
        self.options.time = false;
        self
    }

    /// Also writes a line when a span is made, entered, left or closed.
    #[must_use]
    pub fn with_span_events(mut self, kinds: FmtSpan) -> Self {
        self.options.span_events = kinds;
        self
    }

    switches! {
        /// Whether text has colour. It has by default, unless `NO_COLOR` is set.
        with_ansi: ansi,
        /// Whether text escapes what steers a terminal, in a message or an error. It does by default.
        with_ansi_sanitization: ansi_sanitization,
        /// Whether to report an event that cannot be formatted or written. It is off by default.
        log_internal_errors: log_internal_errors,
        /// Whether to show the level. It is on by default.
        with_level: level,
        /// Whether to show the target. It is on by default.
        with_target: target,
        /// Whether to show the file of the call. It is off by default.
        with_file: file,
        /// Whether to show the line of the call. It is off by default.
        with_line_number: line_number,
        /// Whether to show the thread's name. It is off by default.
        with_thread_names: thread_names,
        /// Whether to show the thread's id. It is off by default.
        with_thread_ids: thread_ids,
        /// Whether JSON has an event's fields at the top, and not in `fields`. It is off by default.
        flatten_event: flatten_event,
        /// Whether JSON has `span`. It is on by default.
        with_current_span: current_span,
        /// Whether JSON has `spans`. It is on by default.
        with_span_list: span_list,
    }
}

impl<S, W> fmt::Debug for Layer<S, W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Layer").field("layout", &self.options.layout).finish_non_exhaustive()
    }
}
