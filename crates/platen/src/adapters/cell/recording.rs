//! Text that must be read to its end before its start can be written.

use crate::buffer::InlineString;
use crate::writer::{Context, STAGE, stream};
use crate::{Error, Result, Writer};

/// Takes a piece of text, and then bytes that are not UTF-8.
type Take<'t> = &'t mut dyn FnMut(&str, &[u8]) -> Result;

/// What a value has written. Short text is kept, and long text is asked for again.
pub(super) struct Recording<'a> {
    write: &'a dyn Fn(&mut Writer<'_>) -> Result,
    context: Context<'a>,
    held: InlineString<STAGE>,
    /// The checksum of the text, if `held` is not all of it.
    sum: Option<u64>,
}

impl<'a> Recording<'a> {
    #[inline]
    pub(super) fn new(context: Context<'a>, write: &'a dyn Fn(&mut Writer<'_>) -> Result) -> Self {
        let context = Context { may_repeat: true, sees_pieces: false, ..context };
        Self { write, context, held: InlineString::new(), sum: None }
    }

    /// Has the value write its text, and shows each piece to `read`.
    #[inline]
    pub(super) fn record(&mut self, read: &mut dyn FnMut(&str)) -> Result {
        let (held, sum) = (&mut self.held, &mut self.sum);
        run(self.write, &self.context, &mut |text, invalid| {
            read(text);
            if !invalid.is_empty() {
                read("\u{fffd}");
            }
            if !(sum.is_none() && invalid.is_empty() && held.try_push(text)) {
                let before = sum.unwrap_or_else(|| checksum(0, held, &[]));
                *sum = Some(checksum(before, text, invalid));
            }
            Ok(())
        })
    }

    /// The text, if it is short.
    #[inline]
    pub(super) fn text(&self) -> Option<&str> {
        self.sum.is_none().then_some(&self.held)
    }

    /// Hands each piece of the text to `write`.
    #[inline]
    pub(super) fn replay(
        &self,
        out: &mut Writer<'_>,
        write: &mut dyn FnMut(&str, &mut Writer<'_>) -> Result,
    ) -> Result {
        let Some(expected) = self.sum else { return write(&self.held, out) };
        let mut sum = 0;
        run(self.write, &self.context, &mut |text, invalid| {
            sum = checksum(sum, text, invalid);
            write(text, out)?;
            if invalid.is_empty() { Ok(()) } else { out.write_invalid(invalid) }
        })?;
        match sum == expected {
            true => Ok(()),
            false => Err(Error::custom("the value in a cell changed while it was formatted")),
        }
    }
}

/// Hands what `write` writes to `take`.
#[inline]
pub(super) fn run(
    write: &dyn Fn(&mut Writer<'_>) -> Result,
    context: &Context<'_>,
    take: Take<'_>,
) -> Result {
    stream(take, &Context { sees_pieces: false, ..*context }, write)
}

/// FNV-1a's step.
#[inline]
fn checksum(sum: u64, text: &str, invalid: &[u8]) -> u64 {
    let step = |sum: u64, &byte| (sum ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    text.as_bytes().iter().chain(invalid).fold(sum, step)
}
