//! What the layer keeps in a span: its fields, formatted once.
//!
//! No value is formatted while a span is locked, since it might panic, or log in that span.

use std::fmt;

use tracing::span::Record;
use tracing_subscriber::registry::{LookupSpan, Scope, SpanRef};

use super::fields::{Fields, Style, Wanted};
use super::members::Members;
use super::timing::Timing;
use super::{Layout, Options};
use crate::line::Line;

/// The span's extension, with an entry for each of our layers.
struct Layers(Vec<Kept>);

#[derive(Clone)]
struct Kept {
    layer: u64,
    /// How `fields` is written. `None` is JSON.
    style: Option<Style>,
    fields: String,
    /// For JSON, where each member is in `fields`.
    members: Members,
    timing: Option<Timing>,
}

impl Layers {
    /// The place of the layer's entry. A layer that `reload` put in after the span began takes that
    /// of one in the same style.
    #[inline]
    fn find(&self, options: &Options) -> Option<usize> {
        let own = self.0.iter().position(|kept| kept.layer == options.id);
        own.or_else(|| self.0.iter().rposition(|kept| kept.style == style(options)))
    }
}

impl Kept {
    fn new(options: &Options) -> Self {
        let (fields, members) = Default::default();
        Self { layer: options.id, style: style(options), fields, members, timing: None }
    }

    /// Adds the fields that are in `line`.
    fn add(&mut self, line: &mut Line, members: Members) {
        if self.style.is_none() {
            return self.members.merge(&mut self.fields, members, line);
        }
        if !self.fields.is_empty() {
            self.fields.push(' ');
        }
        self.fields.push_str(&line.text);
    }
}

fn style(options: &Options) -> Option<Style> {
    (!matches!(options.layout, Layout::Json)).then(|| Style::of(options))
}

/// Writes `values` to `line`. It fails if one of them does.
fn write(line: &mut Line, options: &Options, values: &Record<'_>) -> Result<Members, fmt::Error> {
    match style(options) {
        Some(style) => Fields::new(line, style, Wanted::All)
            .write(|fields| values.record(fields))
            .map(|()| Members::default()),
        None => Members::write(line, values),
    }
}

/// Gives a new span its entry.
pub(super) fn start<'a, S: LookupSpan<'a>>(
    span: &SpanRef<'a, S>,
    options: &Options,
    values: &Record<'_>,
) {
    let mut kept = Kept::new(options);
    Line::with(|line| {
        if let Ok(members) = write(line, options, values) {
            kept.add(line, members);
        }
    });
    kept.timing = options.times_spans().then(Timing::start);
    let mut extensions = span.extensions_mut();
    match extensions.get_mut() {
        Some(Layers(layers)) => layers.push(kept),
        None => extensions.insert(Layers(vec![kept])),
    }
}

/// Adds fields that are recorded later.
pub(super) fn record<'a, S: LookupSpan<'a>>(
    span: &SpanRef<'a, S>,
    options: &Options,
    values: &Record<'_>,
) {
    let lacks_entry = Line::with(|line| {
        let members = write(line, options, values);
        members.is_ok_and(|members| update(span, options, |kept| kept.add(line, members)).is_none())
    });
    if lacks_entry {
        start(span, options, values);
    }
}

/// Calls `step` on the span's timing, if it has one.
pub(super) fn time<'a, S: LookupSpan<'a>, R>(
    span: &SpanRef<'a, S>,
    options: &Options,
    step: fn(&mut Timing) -> R,
) -> Option<R> {
    update(span, options, |kept| kept.timing.as_mut().map(step))?
}

fn update<'a, S: LookupSpan<'a>, R>(
    span: &SpanRef<'a, S>,
    options: &Options,
    change: impl FnOnce(&mut Kept) -> R,
) -> Option<R> {
    let mut extensions = span.extensions_mut();
    let layers = extensions.get_mut::<Layers>()?;
    let mut at = layers.find(options)?;
    if layers.0[at].layer != options.id {
        layers.0.push(Kept { layer: options.id, ..layers.0[at].clone() });
        at = layers.0.len() - 1;
    }
    Some(change(&mut layers.0[at]))
}

/// Calls `read` with the span's formatted fields.
#[inline]
pub(super) fn with_fields<'a, S: LookupSpan<'a>>(
    span: &SpanRef<'a, S>,
    options: &Options,
    read: impl FnOnce(&str),
) {
    let extensions = span.extensions();
    let kept = extensions.get::<Layers>().and_then(|layers| layers.0.get(layers.find(options)?));
    read(kept.map_or("", |kept| &kept.fields));
}

/// Calls `each` on `leaf` and the spans around it, from the outermost.
#[inline]
pub(super) fn from_root<'a, S: LookupSpan<'a>>(
    leaf: &SpanRef<'a, S>,
    each: &mut impl FnMut(&SpanRef<'a, S>),
) {
    /// Deeper than this, the spans wait on the heap and not on the stack.
    const DEEPEST: usize = 64;

    fn outer<'a, S: LookupSpan<'a>>(
        span: &SpanRef<'a, S>,
        depth: usize,
        each: &mut impl FnMut(&SpanRef<'a, S>),
    ) {
        match span.parent() {
            Some(parent) if depth < DEEPEST => outer(&parent, depth + 1, each),
            Some(parent) => rest(parent.scope(), each),
            None => {}
        }
        each(span);
    }

    #[cold]
    fn rest<'a, S: LookupSpan<'a>>(scope: Scope<'a, S>, each: &mut impl FnMut(&SpanRef<'a, S>)) {
        scope.from_root().for_each(|span| each(&span));
    }

    outer(leaf, 0, each);
}
