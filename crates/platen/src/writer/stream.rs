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

impl<W: FnMut(&str) -> Result<(), E>, E> Sink for Stream<W, E> {
    #[inline]
    fn take(&mut self, text: &str) -> Result {
        if self.failure.is_none() && !text.is_empty() {
            self.failure = (self.write)(text).err();
        }
        if self.failure.is_some() { Err(Error::new(Fault::DestinationFailed)) } else { Ok(()) }
    }
}

/// Hands what `render` writes to `write`, in pieces as large as the stage.
#[inline(always)]
pub(crate) fn stream<E: From<Error>>(
    write: impl FnMut(&str) -> Result<(), E>,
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
    let context = Context { styling: Styling::lent(), ..*Context::DEFAULT };
    stream(|text| f.write_str(text), &context, render)
}
