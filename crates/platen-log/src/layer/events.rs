//! What the layer does when something happens.

use std::io::{self, Write};
use std::{array, fmt};

use tracing::field::{self, FieldSet, Value};
use tracing::span::{Attributes, Id, Record};
use tracing::{Event, Subscriber};
use tracing_log::NormalizeEvent;
use tracing_subscriber::fmt::MakeWriter;
use tracing_subscriber::fmt::format::FmtSpan;
use tracing_subscriber::layer::Context;
use tracing_subscriber::registry::LookupSpan;

use super::parts::{Parts, Registry};
use super::timing::Timing;
use super::{Layer, Layout, Options, json, spans, text};
use crate::line::Line;

impl<S, W> tracing_subscriber::Layer<S> for Layer<S, W>
where
    S: Subscriber + for<'a> LookupSpan<'a>,
    W: for<'a> MakeWriter<'a> + 'static,
{
    fn on_event(&self, event: &Event<'_>, context: Context<'_, S>) {
        let options = &self.options;
        Line::with(|line| {
            if format(line, options, event, &context).is_err() {
                if !options.log_internal_errors {
                    return;
                }
                describe_failure(line, event);
            }
            let mut writer = self.make_writer.make_writer_for(event.metadata());
            if let (Err(error), true) =
                (writer.write_all(line.text.as_bytes()), options.log_internal_errors)
            {
                drop(writer);
                // `eprintln!` would panic if this failed too.
                let _ = writeln!(io::stderr(), "platen-log: cannot write an event: {error}");
            }
        });
    }

    fn on_new_span(&self, attributes: &Attributes<'_>, id: &Id, context: Context<'_, S>) {
        if let Some(span) = context.span(id) {
            spans::start(&span, &self.options, &Record::new(attributes.values()));
        }
        self.announce(FmtSpan::NEW, id, &["message"], [&"new"], context);
    }

    fn on_record(&self, id: &Id, values: &Record<'_>, context: Context<'_, S>) {
        if let Some(span) = context.span(id) {
            spans::record(&span, &self.options, values);
        }
    }

    fn on_enter(&self, id: &Id, context: Context<'_, S>) {
        self.time(id, &context, Timing::enter);
        self.announce(FmtSpan::ENTER, id, &["message"], [&"enter"], context);
    }

    fn on_exit(&self, id: &Id, context: Context<'_, S>) {
        self.time(id, &context, Timing::exit);
        self.announce(FmtSpan::EXIT, id, &["message"], [&"exit"], context);
    }

    fn on_close(&self, id: Id, context: Context<'_, S>) {
        match self.time(&id, &context, Timing::close) {
            Some([busy, idle]) => {
                let names = &["message", "time.busy", "time.idle"];
                let (busy, idle) = (field::display(busy), field::display(idle));
                self.announce(FmtSpan::CLOSE, &id, names, [&"close", &busy, &idle], context);
            }
            None => self.announce(FmtSpan::CLOSE, &id, &["message"], [&"close"], context),
        }
    }
}

impl<S, W> Layer<S, W>
where
    S: Subscriber + for<'a> LookupSpan<'a>,
    W: for<'a> MakeWriter<'a> + 'static,
{
    /// Writes an event in the span `id`, if events of this kind are wanted.
    #[inline]
    fn announce<const N: usize>(
        &self,
        kind: FmtSpan,
        id: &Id,
        names: &'static [&'static str; N],
        values: [&dyn Value; N],
        context: Context<'_, S>,
    ) {
        if !self.options.announces(kind) {
            return;
        }
        let Some(metadata) = context.metadata(id) else { return };
        let names = FieldSet::new(names, metadata.callsite());
        let mut keys = names.iter();
        let keys = values.map(|_| keys.next().expect("there is a name for each value"));
        let pairs: [_; N] = array::from_fn(|at| (&keys[at], Some(values[at])));
        let values = names.value_set(&pairs);
        let event = Event::new_child_of(id, metadata, &values);
        tracing_subscriber::Layer::on_event(self, &event, context);
    }

    /// Calls `step` on the timing of a span that has one.
    #[inline]
    fn time<R>(&self, id: &Id, context: &Context<'_, S>, step: fn(&mut Timing) -> R) -> Option<R> {
        if !self.options.times_spans() {
            return None;
        }
        spans::time(&context.span(id)?, &self.options, step)
    }
}

impl Options {
    #[inline]
    fn announces(&self, kind: FmtSpan) -> bool {
        self.span_events.clone() & kind != FmtSpan::NONE
    }

    #[inline]
    pub(super) fn times_spans(&self) -> bool {
        self.time && self.announces(FmtSpan::CLOSE)
    }
}

fn format<S: Registry>(
    line: &mut Line,
    options: &Options,
    event: &Event<'_>,
    context: &Context<'_, S>,
) -> fmt::Result {
    // An event that comes from `log` has its target and its place among its fields.
    let from_log = event.normalized_metadata();
    let metadata = from_log.as_ref().unwrap_or_else(|| event.metadata());
    let parts = &Parts { options, event, metadata, context };
    match &options.layout {
        Layout::Full => text::full(line, parts),
        Layout::Compact => text::compact(line, parts),
        Layout::Json => json::event(line, parts),
        Layout::Pattern(pattern) => Ok(pattern.format(line, parts)?),
    }
}

#[cold]
fn describe_failure(line: &mut Line, event: &Event<'_>) {
    line.text.clear();
    platen::format_to!(
        &mut line.text,
        "Unable to format the following event. Name: {}; Fields: {:?}\n",
        event.metadata().name(),
        event.fields(),
    );
}
