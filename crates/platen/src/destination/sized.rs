//! A fixed slice, which keeps what fits and counts the rest.

use core::str;

use platen_syntax::Fault;

use crate::call::{Call, Target};
use crate::writer::{Context, Sink};
use crate::{Error, Result, Writer};

/// It lends nothing, so that no byte past the text is touched.
struct Truncating<'a> {
    bytes: &'a mut [u8],
    /// How many of the bytes are text, which is UTF-8.
    len: usize,
    /// The size of the whole text.
    size: usize,
}

impl Sink for Truncating<'_> {
    fn take(&mut self, text: &str) -> Result {
        // Once something has been cut, nothing may follow it, however short.
        if let (true, Some(spare)) = (self.len == self.size, self.bytes.get_mut(self.len..)) {
            let fitted = fit(text.as_bytes(), spare.len());
            if let Some(target) = spare.get_mut(..fitted.len()) {
                target.copy_from_slice(fitted);
                self.len += fitted.len();
            }
        }
        self.size = self.size.saturating_add(text.len());
        Ok(())
    }

    fn can_insert(&mut self) -> bool {
        true
    }

    fn insert(&mut self, back: usize, fill: char, count: usize) -> Result {
        let at = self.size.checked_sub(back).ok_or(Error::new(Fault::DestinationFailed))?;
        let mut bytes = [0; 4];
        let fill = fill.encode_utf8(&mut bytes).as_bytes();
        let added = fill.len().saturating_mul(count);
        self.size = self.size.saturating_add(added);
        let Some(moved) = self.bytes.get(at..self.len) else { return Ok(()) };
        if moved.first().is_some_and(|byte| byte & 0xc0 == 0x80) {
            return Err(Error::new(Fault::DestinationFailed));
        }
        let room = self.bytes.len() - at;
        let kept = fit(moved, room.saturating_sub(added)).len();
        let filled = added.min(room - room % fill.len());
        self.bytes.copy_within(at..at + kept, at + filled);
        self.bytes[at..at + filled]
            .iter_mut()
            .zip(fill.iter().cycle())
            .for_each(|(to, from)| *to = *from);
        self.len = at + filled + kept;
        Ok(())
    }
}

/// The whole characters within the first `room` bytes of `text`.
fn fit(text: &[u8], mut room: usize) -> &[u8] {
    while room > 0 && text.get(room).is_some_and(|byte| byte & 0xc0 == 0x80) {
        room -= 1;
    }
    text.get(..room).unwrap_or(text)
}

/// `format_to_n!`.
#[inline]
pub fn format_to_n(bytes: &mut [u8], call: impl Call) -> (&str, usize) {
    call.send(bytes)
}

impl<'a> Target for &'a mut [u8] {
    type Output = (&'a str, usize);

    #[inline(always)]
    fn run(self, call: impl Call) -> Self::Output {
        let mut sink = Truncating { bytes: self, len: 0, size: 0 };
        let write = {
            #[inline(always)]
            |out: &mut Writer<'_>| call.write(out)
        };
        Writer::scope(&mut sink, Context::DEFAULT, write).unwrap_or_else(|error| error.raise());
        let text = sink.bytes.get(..sink.len).unwrap_or_default();
        // SAFETY: the sink keeps whole characters only.
        (unsafe { str::from_utf8_unchecked(text) }, sink.size)
    }
}

/// `formatted_size!`.
#[inline]
#[must_use]
pub fn formatted_size(call: impl Call) -> usize {
    format_to_n(&mut [], call).1
}

/// Formats and keeps nothing, to learn whether it fails.
pub(crate) fn rehearse(write: impl FnOnce(&mut Writer<'_>) -> Result) -> Result {
    let context = Context { rehearsal: true, ..*Context::DEFAULT };
    Writer::scope(&mut Truncating { bytes: &mut [], len: 0, size: 0 }, &context, write)
}
