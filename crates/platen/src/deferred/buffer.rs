//! Where records go.

use core::{fmt, mem};

use platen_syntax::Fault;

use super::capture::{Captured, Values};
use super::encoder::Version;
use crate::{Error, Result};

/// `capture!`, as a method, so that an argument may read the buffer.
pub trait RecordBuffer {
    /// Nothing, if the buffer can grow.
    type Outcome;

    /// Appends the record, or nothing.
    fn __platen_capture<C: Version, V: Values<C>>(&mut self, call: Captured<V>) -> Self::Outcome;
}

#[cfg(feature = "alloc")]
impl RecordBuffer for alloc::vec::Vec<u8> {
    type Outcome = ();

    #[inline(always)]
    fn __platen_capture<C: Version, V: Values<C>>(&mut self, call: Captured<V>) {
        call.encoder().expect("a record is smaller than 4 GiB").append_to(self);
    }
}

impl RecordBuffer for &mut [u8] {
    type Outcome = Result;

    #[inline(always)]
    fn __platen_capture<C: Version, V: Values<C>>(&mut self, call: Captured<V>) -> Result {
        let size = write(self, call)?;
        *self = &mut mem::take(self)[size..];
        Ok(())
    }
}

/// Writes the record at the start of `free` if it fits, and gives its size.
#[inline(always)]
fn write<C: Version>(free: &mut [u8], call: Captured<impl Values<C>>) -> Result<usize> {
    match call.encoder().and_then(|encoder| encoder.write_to(free)) {
        Some(size) => Ok(size),
        None => Err(Error::new(Fault::BufferFull)),
    }
}

/// Records in memory that does not grow: an array, or a slice that is borrowed or boxed.
///
/// A record that does not fit is refused whole, with an error of kind
/// [`Destination`](crate::ErrorKind::Destination).
///
/// ```
/// use platen::deferred::{FixedBuffer, Records};
///
/// let mut log = FixedBuffer::new([0; 100]);
/// while platen::deferred::capture!(&mut log, "{} V", 3.3).is_ok() {}
/// assert_eq!(Records::new(log.as_bytes()).count(), 3);
/// ```
#[derive(Clone)]
pub struct FixedBuffer<B> {
    bytes: B,
    len: usize,
}

impl<B: AsRef<[u8]> + AsMut<[u8]>> FixedBuffer<B> {
    /// An empty buffer in `bytes`, whatever they hold.
    pub const fn new(bytes: B) -> Self {
        Self { bytes, len: 0 }
    }

    /// The records so far.
    pub fn as_bytes(&self) -> &[u8] {
        self.bytes.as_ref().get(..self.len).unwrap_or_default()
    }

    /// Forgets the records.
    pub fn clear(&mut self) {
        self.len = 0;
    }
}

impl<B: AsMut<[u8]>> RecordBuffer for FixedBuffer<B> {
    type Outcome = Result;

    #[inline(always)]
    fn __platen_capture<C: Version, V: Values<C>>(&mut self, call: Captured<V>) -> Result {
        self.len += write(self.bytes.as_mut().get_mut(self.len..).unwrap_or_default(), call)?;
        Ok(())
    }
}

impl<B> fmt::Debug for FixedBuffer<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FixedBuffer").field("len", &self.len).finish_non_exhaustive()
    }
}
