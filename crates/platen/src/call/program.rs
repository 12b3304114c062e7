//! Reading the bytes that a macro made of a literal: see [`platen_syntax::program`].

use core::ptr::NonNull;
use core::{slice, str};

use platen_syntax::program::{LONG_TEXT, MOVE, OP_BITS, OP_MASK};

use crate::writer::COMPACT;
use crate::{Result, Spec, Writer};

/// What is left of a program.
#[derive(Clone, Copy)]
pub struct Program(NonNull<u8>);

// SAFETY: it is a `&'static [u8]` without the length. It is alive while arguments are awaited.
unsafe impl Send for Program {}

/// Each function that reads needs its part to be next in the program.
impl Program {
    /// # Safety
    ///
    /// `bytes` is a well-formed program, and is joined only with the arguments that it takes.
    #[inline]
    pub unsafe fn new(bytes: &'static [u8]) -> Self {
        Self(NonNull::from(bytes).cast())
    }

    /// The `len` and the operation of a step.
    #[inline(always)]
    pub(crate) unsafe fn header(&mut self) -> (usize, u8) {
        // SAFETY: the caller's promise.
        let [header] = unsafe { self.bytes() };
        (usize::from(header >> OP_BITS), header & OP_MASK)
    }

    /// The text of a step whose header has this `len`.
    #[inline(always)]
    pub(crate) unsafe fn text(&mut self, len: usize) -> &'static str {
        // SAFETY: the caller's promise.
        unsafe { if len == LONG_TEXT { self.counted_text() } else { self.take(len) } }
    }

    /// Writes the text of a step that has a field, and whose `len` is not 0.
    #[inline(always)]
    pub(crate) unsafe fn write_text(&mut self, len: usize, out: &mut Writer<'_>) -> Result {
        // SAFETY: the caller's promise. The program is padded for the first move, and the second
        // ends with the text, so together they copy it all.
        unsafe {
            if COMPACT || len > 2 * MOVE {
                return out.write_str(self.text(len));
            }
            let mut room = out.reserve(2 * MOVE)?;
            for at in [0, len.saturating_sub(MOVE)] {
                room.put(at, self.0.add(at).cast::<[u8; MOVE]>().read());
            }
            self.0 = self.0.add(len);
            room.commit(len);
        }
        Ok(())
    }

    /// The operands of `SIMPLE`.
    #[inline(always)]
    pub(crate) unsafe fn simple_spec(&mut self) -> Spec<'static> {
        // SAFETY: the caller's promise.
        Spec::from_bits(u64::from_le_bytes(unsafe { self.bytes() }))
    }

    /// The operands of `FULL`: a spec, and how many counts it takes.
    #[inline(always)]
    pub(crate) unsafe fn full_spec(&mut self) -> (Spec<'static>, usize) {
        // SAFETY: the caller's promise.
        unsafe {
            let bits = u64::from_le_bytes(self.bytes());
            let fill = char::from_u32(u32::from_le_bytes(self.bytes())).unwrap_or(' ');
            let [counts] = self.bytes();
            (Spec::from_parts(bits, fill, self.counted_text()), counts.into())
        }
    }

    #[inline(always)]
    unsafe fn counted_text(&mut self) -> &'static str {
        // SAFETY: the caller's promise.
        unsafe {
            let len = u32::from_le_bytes(self.bytes());
            self.take(len as usize)
        }
    }

    #[inline(always)]
    unsafe fn take(&mut self, len: usize) -> &'static str {
        let start = self.0;
        // SAFETY: the caller's promise.
        unsafe {
            self.0 = start.add(len);
            str::from_utf8_unchecked(slice::from_raw_parts(start.as_ptr(), len))
        }
    }

    #[inline(always)]
    unsafe fn bytes<const K: usize>(&mut self) -> [u8; K] {
        let start = self.0;
        // SAFETY: the caller's promise.
        unsafe {
            self.0 = start.add(K);
            start.cast().read()
        }
    }
}
