//! Writing a record.

use core::ptr::copy_nonoverlapping;

use super::encoding::{CHECKSUM_SIZE, Checksum, HEADER_SIZE, Tag, header};
use super::value::{Capture, Value};
use crate::writer::copy;

/// A format string, and the part of the checksum that the compiler can work out.
#[derive(Clone, Copy)]
pub struct CapturedText {
    text: &'static str,
    checksum: Checksum,
}

impl CapturedText {
    /// For a constant.
    pub const fn new(text: &'static str) -> Self {
        Self { text, checksum: Checksum::NEW.text(text.as_bytes()) }
    }
}

/// A call of `capture!`.
pub struct Captured<V>(pub CapturedText, pub V);

/// Points the compiler's message at an argument that a record cannot hold.
#[inline(always)]
pub fn capturable<T: Capture + ?Sized>(value: &T) -> &T {
    value
}

/// The arguments in the order that the fields read them, as `(&a, (&b, ()))`.
pub trait Values {
    /// How many bytes they take. No call has enough text to overflow 64 bits.
    fn size(&self) -> u64;

    /// # Safety
    ///
    /// `size()` bytes are writable at the cursor, and no value lies in them.
    unsafe fn write(&self, cursor: Cursor) -> Cursor;
}

impl Values for () {
    #[inline(always)]
    fn size(&self) -> u64 {
        0
    }

    #[inline(always)]
    unsafe fn write(&self, cursor: Cursor) -> Cursor {
        cursor
    }
}

impl<T: Capture + ?Sized, Others: Values> Values for (&T, Others) {
    #[inline(always)]
    fn size(&self) -> u64 {
        size(self.0.value()) + self.1.size()
    }

    #[inline(always)]
    unsafe fn write(&self, cursor: Cursor) -> Cursor {
        let value = self.0.value();
        // SAFETY: `size` counted this same value, and then the others.
        unsafe {
            self.1.write(match value.tag {
                Tag::Text => cursor.text(value.text),
                _ => cursor.number(value),
            })
        }
    }
}

#[inline(always)]
fn size(value: Value<'_>) -> u64 {
    (1 + value.tag.number_size()) as u64 + value.text.len() as u64
}

impl<V: Values> Captured<V> {
    /// The size of the record, unless it is too large for its header or for this platform.
    #[inline(always)]
    pub(super) fn size(&self) -> Option<usize> {
        let frame = (HEADER_SIZE + CHECKSUM_SIZE) as u64;
        let size = frame + size(Value::text(self.0.text)) + self.1.size();
        u32::try_from(size).ok()?.try_into().ok()
    }

    /// Fills `size` bytes at `start` with the record.
    ///
    /// # Safety
    ///
    /// `size` is what [`Self::size`] gave. That many bytes are writable, and hold no argument.
    #[inline(always)]
    pub(super) unsafe fn write(&self, start: *mut u8, size: usize) {
        let CapturedText { text, checksum } = self.0;
        // SAFETY: these are the parts that `size` counts.
        unsafe {
            let cursor = Cursor { at: start, checksum }
                .bytes(&header(size as u32))
                .text_head(text)
                .bytes(text.as_bytes());
            let cursor = self.1.write(cursor);
            cursor.bytes(&cursor.checksum.finish());
        }
    }
}

/// Where the next byte goes, and the checksum so far. It travels in two registers.
#[derive(Clone, Copy)]
pub struct Cursor {
    at: *mut u8,
    checksum: Checksum,
}

/// Each function needs room at the cursor for what it writes, apart from what it reads.
impl Cursor {
    #[inline(always)]
    unsafe fn bytes(self, bytes: &[u8]) -> Self {
        // SAFETY: the caller's promise.
        unsafe {
            copy_nonoverlapping(bytes.as_ptr(), self.at, bytes.len());
            Self { at: self.at.add(bytes.len()), ..self }
        }
    }

    #[inline(always)]
    unsafe fn number(self, Value { tag, number, .. }: Value<'_>) -> Self {
        let cursor = Self { checksum: self.checksum.number(tag, number), ..self };
        // SAFETY: the caller's promise.
        unsafe { cursor.bytes(&[tag as u8]).bytes(&number.to_le_bytes()[..tag.number_size()]) }
    }

    #[inline(always)]
    unsafe fn text_head(self, text: &str) -> Self {
        // SAFETY: the caller's promise.
        unsafe { self.bytes(&[Tag::Text as u8]).bytes(&(text.len() as u32).to_le_bytes()) }
    }

    /// One copy serves every call site. For a word it has no loop, and saves no register.
    #[inline(never)]
    unsafe fn text(self, text: &str) -> Self {
        #[inline(never)]
        unsafe fn other(cursor: Cursor, text: &str) -> Cursor {
            // SAFETY: the caller's promise.
            unsafe { cursor.any_text(text) }
        }
        // SAFETY: the caller's promise.
        unsafe {
            if matches!(text.len(), 4..=16) { self.any_text(text) } else { other(self, text) }
        }
    }

    #[inline(always)]
    unsafe fn any_text(self, text: &str) -> Self {
        let checksum = self.checksum.text(text.as_bytes());
        // SAFETY: the caller's promise.
        unsafe {
            let at = self.text_head(text).at;
            copy(text.as_bytes(), at);
            Self { at: at.add(text.len()), checksum }
        }
    }
}
