//! Bytes that need not be UTF-8.

use super::Writer;
use crate::Result;

impl Writer<'_> {
    /// Writes `bytes` as they are if the destination takes bytes, and otherwise with U+FFFD for each
    /// stretch that is not UTF-8. Such a stretch goes straight to the sink, never to the window.
    pub(crate) fn write_bytes(&mut self, bytes: &[u8]) -> Result {
        for chunk in bytes.utf8_chunks() {
            self.write_str(chunk.valid())?;
            match chunk.invalid() {
                [] => {}
                invalid if self.context.takes_bytes => self.write_invalid(invalid)?,
                _ => self.write_char(char::REPLACEMENT_CHARACTER)?,
            }
        }
        Ok(())
    }

    /// Writes bytes that are not UTF-8, to a destination that takes them.
    pub(crate) fn write_invalid(&mut self, invalid: &[u8]) -> Result {
        self.sink_after_commit(|sink, staged| sink.take_invalid(staged, invalid))
    }
}
