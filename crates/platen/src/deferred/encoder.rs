//! Copying a record after one check of its size. All of the module's unsafe code is here.
//!
//! Checking each store takes up to twice the instructions. To do without, the size and the copy
//! must agree, so both read the same [`List`] of plain values, and run no code from outside.

use core::ptr::copy_nonoverlapping;

use super::encoding::{CHECKSUM_SIZE, Checksum, HEADER_SIZE, Tag, header, word_offsets};
use super::value::Value;
use crate::buffer::copy;

/// A record that has been measured, and can be written.
pub(super) struct Encoder<L> {
    text: &'static str,
    /// That of `text` alone.
    checksum: Checksum,
    values: L,
    /// How many bytes [`Self::write`] fills. Only [`Self::new`] sets it.
    size: u32,
}

impl<L: List> Encoder<L> {
    /// The result is `None` if the record is too large for its header or for this platform.
    #[inline(always)]
    pub(super) fn new(text: &'static str, checksum: Checksum, values: L) -> Option<Self> {
        let size = (HEADER_SIZE + CHECKSUM_SIZE) as u64 + size(Value::text(text)) + values.size();
        usize::try_from(size).ok()?;
        Some(Self { text, checksum, values, size: size.try_into().ok()? })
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
        let cursor = Cursor { at: start, checksum: self.checksum };
        // SAFETY: these are the four parts that `new` added up: header, text, values and checksum.
        unsafe {
            let cursor = cursor.bytes(&header(self.size));
            let cursor = cursor.bytes(&text_head(self.text)).bytes(self.text.as_bytes());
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
pub unsafe trait List {
    /// No call has enough text to overflow 64 bits.
    fn size(&self) -> u64;

    /// # Safety
    ///
    /// `self.size()` bytes at the cursor are writable, and nothing borrows them.
    unsafe fn write(&self, cursor: Cursor) -> Cursor;
}

// SAFETY: it counts nothing and writes nothing.
unsafe impl List for () {
    #[inline(always)]
    fn size(&self) -> u64 {
        0
    }

    #[inline(always)]
    unsafe fn write(&self, cursor: Cursor) -> Cursor {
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
    unsafe fn write(&self, cursor: Cursor) -> Cursor {
        let Value { tag, number, text } = self.0;
        // SAFETY: there is room for `size(self.0)` bytes, and then for the others.
        unsafe {
            self.1.write(match tag {
                Tag::Text => cursor.text(text),
                _ => Cursor { checksum: cursor.checksum.number(tag, number), ..cursor }
                    .bytes(&[tag as u8])
                    .bytes(&number.to_le_bytes()[..tag.number_size()]),
            })
        }
    }
}

#[inline(always)]
fn size(value: Value<'_>) -> u64 {
    match value.tag {
        Tag::Text => TEXT_HEAD_SIZE as u64 + value.text.len() as u64,
        tag => 1 + tag.number_size() as u64,
    }
}

const TEXT_HEAD_SIZE: usize = 1 + Tag::Text.number_size();

/// The tag and the length that come before `text`.
#[inline(always)]
fn text_head(text: &str) -> [u8; TEXT_HEAD_SIZE] {
    let [a, b, c, d] = (text.len() as u32).to_le_bytes();
    [Tag::Text as u8, a, b, c, d]
}

/// Where the next byte goes, and the checksum so far. It travels in two registers.
#[derive(Clone, Copy)]
pub struct Cursor {
    at: *mut u8,
    checksum: Checksum,
}

impl Cursor {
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

    /// One copy of this serves every call site. For a word it has no loop, and saves no register.
    ///
    /// # Safety
    ///
    /// `TEXT_HEAD_SIZE + text.len()` bytes at the cursor are writable, and nothing borrows them.
    #[inline(never)]
    unsafe fn text(self, text: &str) -> Self {
        // SAFETY: there is room for the head and the text. With 4 to 16 bytes, `word_offsets` gives
        // words that lie inside the text and cover it.
        unsafe {
            let at = self.bytes(&text_head(text)).at;
            if !matches!(text.len(), 4..=16) {
                return Self { at, ..self }.any_text(text);
            }
            let mut words = [[0; 4]; 4];
            for (word, offset) in words.iter_mut().zip(word_offsets(text.len())) {
                *word = text.as_ptr().add(offset).cast::<[u8; 4]>().read();
                at.add(offset).cast::<[u8; 4]>().write(*word);
            }
            Self {
                at: at.add(text.len()),
                checksum: self.checksum.text_head(text.len()).words(words),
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
