//! A cap on the size of the output.

use platen_syntax::Fault;

use crate::writer::{Context, Sink};
use crate::{Error, Result, Writer};

/// Runs `write`, and fails before more than `limit` bytes would reach `out`.
pub(super) fn within(
    limit: usize,
    out: &mut Writer<'_>,
    context: &Context<'_>,
    write: &dyn Fn(&mut Writer<'_>) -> Result,
) -> Result {
    let mut sink = Capped { out, left: Some(limit) };
    let result = Writer::scope(&mut sink, context, write);
    if sink.left.is_some() {
        return result;
    }
    // On its way up the error may have been dropped, or lost its cause in a `fmt::Error`.
    Err(Error::new(Fault::OutputTooLarge)
        .saying(&format_args!("the output is longer than its limit of {limit} bytes")))
}

/// It lends nothing, so the text comes in pieces no larger than the stage or an argument.
struct Capped<'o, 'w> {
    out: &'o mut Writer<'w>,
    /// `None` once the limit is passed.
    left: Option<usize>,
}

impl Capped<'_, '_> {
    fn spend(&mut self, len: usize) -> Result {
        self.left = self.left.and_then(|left| left.checked_sub(len));
        if self.left.is_some() { Ok(()) } else { Err(Error::new(Fault::OutputTooLarge)) }
    }
}

impl Sink for Capped<'_, '_> {
    fn take(&mut self, text: &str) -> Result {
        self.spend(text.len())?;
        self.out.write_str(text)
    }

    fn take_invalid(&mut self, text: &str, invalid: &[u8]) -> Result {
        self.take(text)?;
        self.spend(invalid.len())?;
        self.out.write_invalid(invalid)
    }

    /// Without this, a long value that waits for its padding would gather on the heap, uncounted.
    fn can_insert(&mut self) -> bool {
        self.out.with_sink(|sink| sink.can_insert()).unwrap_or(false)
    }

    fn insert(&mut self, back: usize, fill: char, count: usize) -> Result {
        self.spend(count.saturating_mul(fill.len_utf8()))?;
        self.out.with_sink(|sink| sink.insert(back, fill, count))?
    }
}
