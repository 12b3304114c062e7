//! A string that starts on the stack.

use alloc::string::String;
use core::borrow::Borrow;
use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::mem::MaybeUninit;
use core::ops::Deref;

use platen_syntax::Fault;

use super::{Destination, Growable};
use crate::buffer::InlineString;
use crate::call::{Call, Target};
use crate::value::scalar::Scalar;
use crate::writer::Sink;
use crate::{Error, Format, Result, Spec, Syntax, Writer};

/// A string that holds up to `N` bytes inline, and moves to the heap when it outgrows them.
///
/// ```
/// use platen::MemoryBuffer;
///
/// let mut key = MemoryBuffer::<32>::new();
/// platen::format_to!(&mut key, "user:{:06}", 42);
/// key.push('é');
/// assert_eq!(key, "user:000042é");
/// assert!(key.starts_with("user:") && key.is_inline());
/// ```
#[derive(Clone)]
pub struct MemoryBuffer<const N: usize = 500> {
    /// Not used once there is a `heap`.
    inline: InlineString<N>,
    heap: Option<String>,
}

impl<const N: usize> MemoryBuffer<N> {
    /// An empty buffer.
    #[inline]
    pub const fn new() -> Self {
        Self { inline: InlineString::new(), heap: None }
    }

    /// The text.
    #[inline]
    pub fn as_str(&self) -> &str {
        self.heap.as_deref().unwrap_or(&self.inline)
    }

    /// Whether the buffer has never needed the heap.
    #[inline]
    pub fn is_inline(&self) -> bool {
        self.heap.is_none()
    }

    /// Appends `text`.
    #[inline]
    pub fn push_str(&mut self, text: &str) {
        match &mut self.heap {
            Some(heap) => heap.push_str(text),
            None if self.inline.try_push(text) => {}
            None => self.spill(text.len()).push_str(text),
        }
    }

    /// Appends one character.
    #[inline]
    pub fn push(&mut self, character: char) {
        self.push_str(character.encode_utf8(&mut [0; 4]));
    }

    /// Empties the buffer. One that has moved to the heap stays there, and keeps its capacity.
    #[inline]
    pub fn clear(&mut self) {
        self.rewind(0);
    }

    /// Moves to the heap, with room for `more` bytes at least.
    #[cold]
    fn spill(&mut self, more: usize) -> &mut String {
        let mut heap = String::with_capacity(self.inline.len().saturating_add(more).max(2 * N));
        heap.push_str(&self.inline);
        self.heap.insert(heap)
    }

    /// `write!` for a buffer. An inherent method comes before those of the traits.
    #[doc(hidden)]
    #[inline]
    pub fn __platen_write(&mut self, call: impl Call) -> fmt::Result {
        call.send(self)
    }
}

impl<const N: usize> Target for &mut MemoryBuffer<N> {
    type Output = fmt::Result;

    #[inline(always)]
    fn run(self, call: impl Call) -> fmt::Result {
        Ok(super::append_call(self, call)?)
    }
}

impl<const N: usize> Sink for MemoryBuffer<N> {
    #[inline]
    fn take(&mut self, text: &str) -> Result {
        self.push_str(text);
        Ok(())
    }

    #[inline]
    fn spare(&mut self) -> &mut [MaybeUninit<u8>] {
        match &mut self.heap {
            Some(heap) => heap.spare(),
            None => self.inline.spare(),
        }
    }

    #[inline]
    unsafe fn commit(&mut self, len: usize) {
        // SAFETY: the caller's promise, which is about the part that `spare` chose.
        unsafe {
            match &mut self.heap {
                Some(heap) => heap.commit(len),
                None => self.inline.commit(len),
            }
        }
    }

    fn can_insert(&mut self) -> bool {
        true
    }

    fn insert(&mut self, back: usize, fill: char, count: usize) -> Result {
        let added = fill.len_utf8().saturating_mul(count);
        match &mut self.heap {
            Some(heap) => Sink::insert(heap, back, fill, count),
            None if added > self.inline.spare().len() => {
                Sink::insert(self.spill(added), back, fill, count)
            }
            None if self.inline.try_insert(back, fill, count) => Ok(()),
            None => Err(Error::new(Fault::DestinationFailed)),
        }
    }
}

impl<const N: usize> Destination for MemoryBuffer<N> {}

impl<const N: usize> Growable for MemoryBuffer<N> {
    #[inline]
    fn mark(&self) -> usize {
        self.len()
    }

    #[inline]
    fn rewind(&mut self, mark: usize) {
        match &mut self.heap {
            Some(heap) => heap.truncate(mark),
            None => self.inline.truncate(mark),
        }
    }
}

impl<const N: usize> Default for MemoryBuffer<N> {
    #[inline]
    fn default() -> Self {
        Self::new()
    }
}

impl<const N: usize> Deref for MemoryBuffer<N> {
    type Target = str;

    #[inline]
    fn deref(&self) -> &str {
        self.as_str()
    }
}

impl<const N: usize> AsRef<str> for MemoryBuffer<N> {
    #[inline]
    fn as_ref(&self) -> &str {
        self
    }
}

impl<const N: usize> Borrow<str> for MemoryBuffer<N> {
    #[inline]
    fn borrow(&self) -> &str {
        self
    }
}

impl<const N: usize> From<MemoryBuffer<N>> for String {
    fn from(buffer: MemoryBuffer<N>) -> Self {
        buffer.heap.unwrap_or_else(|| Self::from(&*buffer.inline))
    }
}

impl<const N: usize> fmt::Write for MemoryBuffer<N> {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.push_str(text);
        Ok(())
    }
}

impl<const N: usize> Format for MemoryBuffer<N> {
    const SYNTAX: Syntax = str::SYNTAX;

    #[inline]
    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        out.format(self.as_str(), spec)
    }

    #[inline]
    fn scalar(&self) -> Option<Scalar<'_>> {
        Some(Scalar::Str(self))
    }
}

impl<const N: usize> crate::value::choice::Builtin for MemoryBuffer<N> {}
crate::value::inference::known!([const N: usize,] MemoryBuffer<N>: Primitive<class::Text>);

impl<const N: usize> fmt::Display for MemoryBuffer<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt(f)
    }
}

impl<const N: usize> fmt::Debug for MemoryBuffer<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt(f)
    }
}

impl<const N: usize, T: AsRef<str> + ?Sized> PartialEq<T> for MemoryBuffer<N> {
    #[inline]
    fn eq(&self, other: &T) -> bool {
        self.as_str() == other.as_ref()
    }
}

impl<const N: usize> Eq for MemoryBuffer<N> {}

impl<const N: usize> PartialOrd for MemoryBuffer<N> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<const N: usize> Ord for MemoryBuffer<N> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.as_str().cmp(other)
    }
}

impl<const N: usize> Hash for MemoryBuffer<N> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.as_str().hash(state);
    }
}
