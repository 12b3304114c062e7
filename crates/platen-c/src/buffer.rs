//! Writing to the caller's array, as `snprintf` does.

use std::ffi::{c_char, c_int};
use std::ptr::copy_nonoverlapping;

use crate::argument::Argument;
use crate::call::Call;
use crate::failure::{self, Failure};

/// Stores as much of the text of `call` as fits, and gives the result for C.
///
/// # Safety
///
/// `start` is null or has room for `size` bytes.
#[inline(always)]
pub unsafe fn format<const PRINTF: bool>(
    start: *mut c_char,
    size: usize,
    call: Call<'_, PRINTF>,
) -> c_int {
    if start.is_null() && size > 0 {
        return failure::null("the buffer");
    }
    let buffer = Buffer { start: start.cast(), size };
    match call.format {
        Some(b"{}") if !PRINTF => buffer.format_lone_field(call.args),
        _ => buffer.format_any(call.format, call.args),
    }
}

/// The invariant: `start` has room for `size` bytes.
#[derive(Clone, Copy)]
struct Buffer {
    start: *mut u8,
    size: usize,
}

impl Buffer {
    /// The commonest string of all gets a function in which the parser folds away.
    #[inline(never)]
    fn format_lone_field<const PRINTF: bool>(self, args: &[Argument<PRINTF>]) -> c_int {
        self.finish(failure::catch(move || self.format(Call { format: Some(b"{}"), args })))
    }

    #[inline(never)]
    fn format_any<const PRINTF: bool>(
        self,
        format: Option<&[u8]>,
        args: &[Argument<PRINTF>],
    ) -> c_int {
        self.finish(failure::catch(move || self.format(Call { format, args })))
    }

    /// Nothing is stored until all is formatted, so the buffer may also be an argument.
    #[inline(always)]
    fn format<const PRINTF: bool>(self, call: Call<'_, PRINTF>) -> Result<c_int, Failure> {
        call.lend_text(
            #[inline(always)]
            move |text| self.store(text),
        )
    }

    #[inline(always)]
    fn finish(self, result: Result<c_int, Failure>) -> c_int {
        result.unwrap_or_else(move |failure| {
            self.store(b"");
            failure.report()
        })
    }

    #[inline(always)]
    fn store(self, text: &[u8]) {
        let Some(room) = self.size.checked_sub(1) else { return };
        let len = text.len().min(room);
        // SAFETY: every move ends within `len`, which is within `text` and less than `size`.
        // `text` is in platen's own memory, so the two do not overlap.
        unsafe {
            let copy =
                |at, size| copy_nonoverlapping(text.as_ptr().add(at), self.start.add(at), size);
            self.start.add(len).write(0);
            if let 4..=16 = len {
                // `memcpy` branches on the length, which for a number is hard to predict.
                for at in [0, len / 8 * 4, len - 4 - len / 8 * 4, len - 4] {
                    copy(at, 4);
                }
            } else {
                copy(0, len);
            }
        }
    }
}
