//! Copying short text without a call.

use core::ptr::copy_nonoverlapping;

/// Copies `from` to `to`, touching no byte outside either.
///
/// # Safety
///
/// `to` is writable for `from.len()` bytes that do not overlap `from`.
#[inline(always)]
pub(crate) unsafe fn copy(from: &[u8], to: *mut u8) {
    let (len, from) = (from.len(), from.as_ptr());
    // SAFETY: in each arm every offset plus the size of its move is at most `len`.
    unsafe {
        let mov = |at: usize, size: usize| copy_nonoverlapping(from.add(at), to.add(at), size);
        match len {
            // Firmware would rather have the call.
            _ if usize::BITS < 64 => mov(0, len),
            // Words vary in length unpredictably, so four overlapping moves cover them all.
            4..=16 => {
                let middle = len / 8 * 4;
                mov(0, 4);
                mov(middle, 4);
                mov(len - 4 - middle, 4);
                mov(len - 4, 4);
            }
            1..=3 => {
                mov(0, 1);
                mov(len / 2, 1);
                mov(len - 1, 1);
            }
            0 => {}
            17..=32 => {
                mov(0, 16);
                mov(len - 16, 16);
            }
            _ => mov(0, len),
        }
    }
}
