//! Copying a record after one check of its size.
//!
//! Checking each store takes up to twice the instructions. To do without, the size and the copy
//! must agree, so both read the same [`List`] of plain values, and run no code from outside.

use core::ptr::copy_nonoverlapping;

use super::capture::CapturedText;
use super::encoding::{
    CHECKSUM_SIZE, Checksum, HEADER_SIZE, TEXT_HEAD_SIZE, Tag, Words, header, text_head,
    word_offsets,
};
use super::value::Value;
use crate::buffer::copy;

/// A format string, and the part of the checksum that the compiler can work out.
#[derive(Clone, Copy)]
pub struct Format<C> {
    pub(super) tag: u8,
    pub(super) text: &'static str,
    pub(super) checksum: C,
}

/// A version of the encoding, as the checksum that every processor can make.
pub trait Version: Checksum {
    type Quick: Checksum;

    /// The same checksum, if this processor has a quick way to it.
    fn quick(self) -> Option<Self::Quick>;

    fn format(text: CapturedText) -> Format<Self>;
}

/// A record that has been measured, and can be written.
#[derive(Clone, Copy)]
pub(super) struct Encoder<L, C> {
    format: Format<C>,
    values: L,
    /// How many bytes [`Self::write`] fills. Only [`Self::new`] sets it.
    size: u32,
}

impl<L: List, C: Version> Encoder<L, C> {
    /// The result is `None` if the record is too large for its header or for this platform.
    #[inline(always)]
    pub(super) fn new(format: Format<C>, values: L) -> Option<Self> {
        let size = (HEADER_SIZE + CHECKSUM_SIZE) as u64 + size(format.text.into()) + values.size();
        usize::try_from(size).ok()?;
        Some(Self { format, values, size: size.try_into().ok()? })
    }

    /// Writes the record at the start of `free` if it fits, and gives its size.
    #[inline(always)]
    pub(super) fn write_to(&self, free: &mut [u8]) -> Option<usize> {
        let place = free.get_mut(..self.size as usize)?;
        // SAFETY: `place` has `size` bytes, and is borrowed uniquely.
        unsafe { self.write(place.as_mut_ptr()) };
        Some(place.len())
    }

    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(super) fn append_to(&self, bytes: &mut alloc::vec::Vec<u8>) {
        let size = self.size as usize;
        bytes.reserve(size);
        let len = bytes.len();
        // SAFETY: `size` bytes were just reserved after `len`, and `write` fills them all.
        unsafe {
            self.write(bytes.as_mut_ptr().add(len));
            bytes.set_len(len + size);
        }
    }

    /// # Safety
    ///
    /// `self.size` bytes at `start` are writable, and nothing borrows them.
    #[inline(always)]
    unsafe fn write(&self, start: *mut u8) {
        // SAFETY: the caller's promise.
        unsafe {
            match self.format.checksum.quick() {
                Some(checksum) => self.write_with(start, checksum),
                // By value, so that only this arm puts the values in memory.
                None => self.write_slowly(start),
            }
        }
    }

    /// # Safety
    ///
    /// As [`write`](Self::write).
    #[cold]
    #[inline(never)]
    unsafe fn write_slowly(self, start: *mut u8) {
        // SAFETY: the caller's promise.
        unsafe { self.write_with(start, self.format.checksum) }
    }

    /// # Safety
    ///
    /// As [`write`](Self::write).
    #[inline(always)]
    unsafe fn write_with(&self, start: *mut u8, checksum: impl Checksum) {
        let Format { tag, text, .. } = self.format;
        // SAFETY: these are the four parts that `new` added up: header, text, values and checksum.
        unsafe {
            let cursor = Cursor { at: start, checksum }.bytes(&header(checksum, self.size));
            let cursor = cursor.bytes(&text_head(tag, text.len())).bytes(text.as_bytes());
            let cursor = self.values.write(cursor);
            cursor.bytes(&cursor.checksum.finish());
        }
    }
}

/// Values in order, as `(first, (second, ()))`.
///
/// # Safety
///
/// `size` gives the same answer each time, and `write` fills just that many bytes and moves past them.
pub unsafe trait List: Copy {
    /// No call has enough text to overflow 64 bits.
    fn size(&self) -> u64;

    /// # Safety
    ///
    /// `self.size()` bytes at the cursor are writable, and nothing borrows them.
    unsafe fn write<C: Checksum>(&self, cursor: Cursor<C>) -> Cursor<C>;
}

// SAFETY: it counts nothing and writes nothing.
unsafe impl List for () {
    #[inline(always)]
    fn size(&self) -> u64 {
        0
    }

    #[inline(always)]
    unsafe fn write<C: Checksum>(&self, cursor: Cursor<C>) -> Cursor<C> {
        cursor
    }
}

// SAFETY: a `Value` cannot change, and each arm of `write` matches that arm of `size`.
unsafe impl<Others: List> List for (Value<'_>, Others) {
    #[inline(always)]
    fn size(&self) -> u64 {
        size(self.0) + self.1.size()
    }

    #[inline(always)]
    unsafe fn write<C: Checksum>(&self, cursor: Cursor<C>) -> Cursor<C> {
        let value = self.0;
        // SAFETY: there is room for `size(value)` bytes, and then for the others.
        unsafe {
            let cursor = match value.somes {
                0 => cursor,
                somes => cursor.number(Value::new(Tag::Some, somes.into())),
            };
            self.1.write(match value.tag {
                Tag::Text if C::INLINES_TEXT => cursor.text(value.text),
                Tag::Text => cursor.shared_text(value.text),
                _ => cursor.number(value),
            })
        }
    }
}

#[inline(always)]
fn size(value: Value<'_>) -> u64 {
    let somes = if value.somes > 0 { 2 } else { 0 };
    match value.tag {
        Tag::Text => somes + TEXT_HEAD_SIZE as u64 + value.text.len() as u64,
        tag => somes + 1 + tag.number_size() as u64,
    }
}

/// Where the next byte goes, and the checksum so far. It travels in two registers.
#[derive(Clone, Copy)]
pub struct Cursor<C> {
    at: *mut u8,
    checksum: C,
}

impl<C: Checksum> Cursor<C> {
    /// # Safety
    ///
    /// `bytes.len()` bytes at the cursor are writable, and nothing borrows them.
    #[inline(always)]
    unsafe fn bytes(self, bytes: &[u8]) -> Self {
        // SAFETY: there is room for `bytes`, and since they are borrowed they lie elsewhere.
        unsafe {
            copy_nonoverlapping(bytes.as_ptr(), self.at, bytes.len());
            Self { at: self.at.add(bytes.len()), ..self }
        }
    }

    /// # Safety
    ///
    /// `1 + value.tag.number_size()` bytes at the cursor are writable, and nothing borrows them.
    #[inline(always)]
    unsafe fn number(self, value: Value<'_>) -> Self {
        let size = value.tag.number_size();
        // SAFETY: there is room for the tag and `size` bytes.
        unsafe {
            Self { checksum: self.checksum.number(value), ..self }
                .bytes(&[value.tag as u8])
                .bytes(&value.number.to_le_bytes()[..size.min(16)])
                .bytes(&value.more.to_le_bytes()[..size.saturating_sub(16)])
        }
    }

    /// One copy of this serves every call site.
    ///
    /// # Safety
    ///
    /// As [`text`](Self::text).
    #[inline(never)]
    unsafe fn shared_text(self, text: &str) -> Self {
        // SAFETY: the caller's promise.
        unsafe { self.text(text) }
    }

    /// For a word it has no loop, and saves no register.
    ///
    /// # Safety
    ///
    /// `TEXT_HEAD_SIZE + text.len()` bytes at the cursor are writable, and nothing borrows them.
    #[inline(always)]
    unsafe fn text(self, text: &str) -> Self {
        // SAFETY: there is room for the head and the text. With 4 to 15 bytes, `word_offsets` gives
        // words that lie inside the text and cover it, and `len % 4` is at most `len - 4`.
        unsafe {
            let at = self.bytes(&text_head(Tag::Text as u8, text.len())).at;
            if !matches!(text.len(), 4..16) {
                return Self { at, ..self }.any_text(text);
            }
            let word = |offset: usize| text.as_ptr().add(offset).cast::<[u8; 4]>().read();
            let mut words = Words { covering: [[0; 4]; 4], after_odd: word(text.len() % 4) };
            for (kept, offset) in words.covering.iter_mut().zip(word_offsets(text.len())) {
                *kept = word(offset);
                at.add(offset).cast::<[u8; 4]>().write(*kept);
            }
            Self {
                at: at.add(text.len()),
                checksum: self.checksum.short_text(text.as_bytes(), words),
            }
        }
    }

    /// # Safety
    ///
    /// `text.len()` bytes at the cursor are writable, and nothing borrows them.
    #[inline(never)]
    unsafe fn any_text(self, text: &str) -> Self {
        let checksum = self.checksum.text(text.as_bytes());
        // SAFETY: there is room for `text`, and since it is borrowed it lies elsewhere.
        unsafe {
            copy(text.as_bytes(), self.at);
            Self { at: self.at.add(text.len()), checksum }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::capture::Version2;
    use super::*;

    #[test]
    fn the_slow_way_writes_the_same_bytes() {
        let letters = "The quick brown fox jumps over the lazy dog";
        for text in (0..letters.len()).map(|len| &letters[..len]) {
            let values = (Value::from(text), (Value::from(Some(1.5)), ()));
            let format = Version2::format(CapturedText::new("{} {}", false));
            let encoder = Encoder::new(format, values).unwrap();
            let (mut usual, mut slow) = ([0; 100], [0; 100]);
            encoder.write_to(&mut usual).unwrap();
            // SAFETY: the record has just fitted as many bytes.
            unsafe { encoder.write_slowly(slow.as_mut_ptr()) };
            assert_eq!(usual, slow);
        }
    }
}
