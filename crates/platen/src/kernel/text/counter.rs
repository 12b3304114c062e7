//! Measuring and cutting text that arrives in chunks, which may end anywhere between characters.

use super::ansi::{ESCAPE, Sequence};
use super::{Unit, unicode};
use crate::Result;
use crate::buffer::InlineString;

/// Where a [`WidthCounter`] sends the text that is within its limit.
pub(crate) type Keep<'k> = &'k mut dyn FnMut(&str) -> Result;

/// Measures text up to a limit, and cuts it there.
///
/// If an escape sequence comes before the cut, those after it are kept too, so that a style or a
/// link that was begun is ended.
pub(crate) struct WidthCounter {
    unit: Unit,
    left: usize,
    is_cut: bool,
    has_escape: bool,
    sequence: Sequence,
    /// The last cluster, which may yet grow. One too long for this is measured in parts.
    open: InlineString<{ unicode::LONGEST_CLUSTER }>,
}

impl WidthCounter {
    #[inline]
    pub(crate) fn new(unit: Unit, limit: usize) -> Self {
        let (sequence, open) = (Sequence::Finished, InlineString::new());
        Self { unit, left: limit, is_cut: false, has_escape: false, sequence, open }
    }

    /// How much of the limit is left. It may still fall, until [`settle`](Self::settle).
    #[inline]
    pub(crate) fn left(&self) -> usize {
        if self.is_cut { 0 } else { self.left }
    }

    /// Reads the next chunk, if only its size matters.
    pub(crate) fn measure(&mut self, text: &str) -> Result {
        let mut characters = text.chars();
        while let (1.., Some(character)) = (self.left(), characters.next()) {
            self.read(character, &mut |_| Ok(()))?;
        }
        Ok(())
    }

    /// Reads the next chunk.
    pub(crate) fn cut(&mut self, text: &str, keep: Keep<'_>) -> Result {
        for character in text.chars() {
            if self.is_cut && !self.has_escape {
                break;
            }
            self.read(character, keep)?;
        }
        Ok(())
    }

    /// Ends the open cluster, as the end of the text does.
    pub(crate) fn settle(&mut self, keep: Keep<'_>) -> Result {
        self.settle_first(self.open.len(), keep)
    }

    fn read(&mut self, character: char, keep: Keep<'_>) -> Result {
        let mut bytes = [0; 4];
        let text: &str = character.encode_utf8(&mut bytes);
        if self.unit == Unit::Chars {
            return if self.spend(1) { keep(text) } else { Ok(()) };
        }
        let first = text.as_bytes()[0];
        if let Some(next) = self.sequence.then(first) {
            if self.sequence == Sequence::Finished {
                self.settle(keep)?;
            }
            self.sequence = next;
            self.has_escape |= !self.is_cut;
            // All that can be open is the escape character.
            let kept =
                if self.has_escape { keep(&self.open).and_then(|()| keep(text)) } else { Ok(()) };
            self.open.clear();
            return kept;
        }
        self.sequence = if first == ESCAPE { Sequence::Begun } else { Sequence::Finished };

        let len = self.open.len();
        if self.open.try_push(text) && (len == 0 || !self.starts_cluster(character, len)) {
            return Ok(());
        }
        self.settle_first(len, keep)?;
        let fits = self.open.try_push(text);
        debug_assert!(fits);
        Ok(())
    }

    /// Whether `character`, which is at `at` in the open text, starts a cluster.
    fn starts_cluster(&self, character: char, at: usize) -> bool {
        (at == 1 && matches!(character, ' '..='~')) || unicode::is_boundary(&self.open, at)
    }

    /// Measures the first `len` bytes of the open text as a cluster, and drops all of it.
    fn settle_first(&mut self, len: usize, keep: Keep<'_>) -> Result {
        let mut kept = Ok(());
        if len > 0 && self.spend(unicode::cluster_columns(&self.open[..len])) {
            kept = keep(&self.open[..len]);
        }
        self.open.clear();
        kept
    }

    /// Takes `size` from what is left, and says whether the text is still within the limit.
    fn spend(&mut self, size: usize) -> bool {
        self.is_cut |= size > self.left;
        self.left = self.left.saturating_sub(size);
        !self.is_cut
    }
}
