//! What every layout starts from.

use tracing::{Event, Metadata, Subscriber};
use tracing_subscriber::layer::Context;
use tracing_subscriber::registry::{LookupSpan, SpanRef};

use super::Options;

/// A subscriber that keeps its spans.
pub(super) trait Registry: Subscriber + for<'a> LookupSpan<'a> {}

impl<S: Subscriber + for<'a> LookupSpan<'a>> Registry for S {}

pub(super) struct Parts<'a, S> {
    pub(super) options: &'a Options,
    pub(super) event: &'a Event<'a>,
    /// The event's own, unless it comes from `log`.
    pub(super) metadata: &'a Metadata<'a>,
    pub(super) context: &'a Context<'a, S>,
}

impl<'a, S: Registry> Parts<'a, S> {
    /// The span that the event is in.
    #[inline]
    pub(super) fn span(&self) -> Option<SpanRef<'a, S>> {
        self.context.event_span(self.event)
    }

    /// The same, but the current span for `parent: None`, as some of tracing-subscriber's layouts have it.
    #[inline]
    pub(super) fn span_or_current(&self) -> Option<SpanRef<'a, S>> {
        let parent = self.event.parent().and_then(|id| self.context.span(id));
        parent.or_else(|| self.context.lookup_current())
    }
}
