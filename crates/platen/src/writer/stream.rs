//! A writer whose text goes to a function, such as the `write_str` of a `fmt::Formatter`.

use core::fmt;

use platen_syntax::Fault;

use super::{Context, Sink, Styling, Writer};
use crate::{Error, Result};

/// A destination that has failed gets no more, even if a `Format` impl carries on.
struct Stream<W, E> {
    write: W,
    failure: Option<E>,
}

impl<W: FnMut(&str, &[u8]) -> Result<(), E>, E> Sink for Stream<W, E> {
    #[inline]
    fn take(&mut self, text: &str) -> Result {
        self.take_invalid(text, &[])
    }

    #[inline(always)]
    fn take_invalid(&mut self, text: &str, invalid: &[u8]) -> Result {
        if self.failure.is_none() && !(text.is_empty() && invalid.is_empty()) {
            self.failure = (self.write)(text, invalid).err();
        }
        if self.failure.is_some() { Err(Error::new(Fault::DestinationFailed)) } else { Ok(()) }
    }
}

/// Hands what `render` writes to `write`, in pieces as large as the stage. If `context`
/// takes bytes, some that are not UTF-8 may follow a piece.
#[inline(always)]
pub(crate) fn stream<E: From<Error>>(
    write: impl FnMut(&str, &[u8]) -> Result<(), E>,
    context: &Context<'_>,
    render: impl FnOnce(&mut Writer<'_>) -> Result,
) -> Result<(), E> {
    let mut sink = Stream { write, failure: None };
    let result = Writer::scope(&mut sink, context, render);
    sink.failure.map_or_else(|| Ok(result?), Err)
}

/// Hands what `render` writes to `f`.
#[inline(always)]
pub(crate) fn to_formatter(
    f: &mut fmt::Formatter<'_>,
    render: impl FnOnce(&mut Writer<'_>) -> Result,
) -> fmt::Result {
    let context = Context { styling: Styling::lent(), sees_pieces: true, ..*Context::DEFAULT };
    stream(|text, _| f.write_str(text), &context, render)
}

/// The same for a kernel, which has no use for a styling and makes no pieces.
#[inline(always)]
pub(crate) fn staged(
    f: &mut fmt::Formatter<'_>,
    render: impl FnOnce(&mut Writer<'_>) -> Result,
) -> fmt::Result {
    stream(|text, _| f.write_str(text), Context::DEFAULT, render)
}

impl Writer<'_> {
    /// Lends the writer to `write`, which calls one of std's traits. A destination that sees its
    /// pieces gets each as the impl writes it.
    #[inline(always)]
    pub(crate) fn lend(&mut self, write: impl FnOnce(&mut dyn fmt::Write) -> Result) -> Result {
        let mut unbuffered = Unbuffered(self);
        let context = unbuffered.0.context;
        if context.sees_pieces {
            unbuffered.0.with_sink(|_| ())?;
        }
        let out: &mut dyn fmt::Write =
            if context.sees_pieces { &mut unbuffered } else { &mut *unbuffered.0 };
        context.styling.lend(|| write(out))
    }
}

struct Unbuffered<'o, 'w>(&'o mut Writer<'w>);

impl fmt::Write for Unbuffered<'_, '_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        Ok(self.0.with_sink(|sink| sink.take(text))??)
    }
}
