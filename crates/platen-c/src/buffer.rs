//! Writing to the caller's array, as `snprintf` does. Every other destination starts here too.

use core::cell::Cell;
use core::ffi::{c_char, c_int};
use core::mem::MaybeUninit;
use core::ptr;

use platen::__c::{self, Batch, Grammar, Spill};

use crate::argument::Argument;
use crate::call::Call;
use crate::failure::{self, Failed};

/// Nothing is stored until a text is complete or longer than this. A signal handler has little stack.
const BATCH: usize = 512;

/// Stores as much of the text as fits, and gives the result for C. Its parameters are those of
/// `platen_vformat`, which is then only a jump.
///
/// # Safety
///
/// `start` is null or has room for `size` bytes, and the rest is as [`Call::new`] asks.
#[inline(never)]
pub unsafe fn store<G: Grammar + 'static>(
    start: *mut c_char,
    size: usize,
    format: *const c_char,
    format_size: usize,
    args: *const Argument<G>,
    count: usize,
) -> c_int {
    if start.is_null() && size > 0 {
        return failure::result(Err(failure::null("the buffer")));
    }
    let buffer = Buffer { start: start.cast(), size, len: Cell::new(0) };
    let mut bytes = [MaybeUninit::uninit(); BATCH];
    let mut batch = Batch::new(&mut bytes, &buffer);
    // SAFETY: the caller's promise.
    let call = unsafe { Call::new(format, format_size, args, count) };
    let is_sound = match call.parts() {
        Ok((format, args)) => __c::write(format, args, &mut batch),
        Err(Failed) => false,
    };
    let text = batch.held();
    if !is_sound || buffer.len.get() > 0 || text.len() >= buffer.size {
        return buffer.finish(is_sound.then_some(text));
    }
    // SAFETY: the buffer is larger than `text`, which is on our stack.
    unsafe {
        buffer.start.add(text.len()).write(0);
        copy(text, buffer.start);
    }
    text.len() as c_int
}

/// The invariant: `start` has room for `size` bytes.
struct Buffer {
    start: *mut u8,
    size: usize,
    /// Of the text so far, whether or not it has fitted.
    len: Cell<usize>,
}

impl Spill for Buffer {
    fn take(&self, text: &[u8]) -> bool {
        let at = self.len.replace(self.len.get().saturating_add(text.len()));
        if let room @ 1.. = self.size.saturating_sub(1).saturating_sub(at) {
            // SAFETY: the move ends within the buffer. The header forbids an overlap, but programs do
            // append with `snprintf(line, size, "%s…", line)`, so this is a move that allows one.
            unsafe { ptr::copy(text.as_ptr(), self.start.add(at), text.len().min(room)) };
        }
        true
    }
}

impl Buffer {
    /// Ends a text that is long or cut with `last`, or one that has failed with nothing.
    #[inline(never)]
    fn finish(&self, last: Option<&[u8]>) -> c_int {
        let len = last.ok_or(Failed).and_then(|last| {
            self.take(last);
            Some(self.len.get())
                .filter(|&len| len <= c_int::MAX as usize)
                .ok_or_else(failure::too_long)
        });
        if let Some(room) = self.size.checked_sub(1) {
            // SAFETY: `room` is less than the size.
            unsafe { self.start.add(room.min(*len.as_ref().unwrap_or(&0))).write(0) };
        }
        failure::result(len)
    }
}

/// # Safety
///
/// `to` has room for `text`, and does not overlap it.
#[inline(always)]
unsafe fn copy(text: &[u8], to: *mut u8) {
    let len = text.len();
    // SAFETY: each move ends within `len`.
    unsafe {
        let mov = |at, size| ptr::copy_nonoverlapping(text.as_ptr().add(at), to.add(at), size);
        if let 4..=16 = len {
            // `memcpy` branches on the length, which for a number is hard to predict.
            mov(0, 4);
            mov(len / 8 * 4, 4);
            mov(len - 4 - len / 8 * 4, 4);
            mov(len - 4, 4);
        } else {
            mov(0, len);
        }
    }
}
