//! Copying short text without a call.

/// Copies `from` to `to`, touching no byte outside either.
///
/// # Safety
///
/// `to` is writable for `from.len()` bytes that do not overlap `from`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) unsafe fn copy(from: &[u8], to: *mut u8) {
    use core::ptr::copy_nonoverlapping;

    use super::COMPACT;

    let (len, from) = (from.len(), from.as_ptr());
    // SAFETY: in each arm every offset plus the size of its move is at most `len`.
    unsafe {
        let mov = |at: usize, size: usize| copy_nonoverlapping(from.add(at), to.add(at), size);
        if COMPACT || len > 16 {
            if COMPACT || len > 32 {
                return mov(0, len);
            }
            mov(0, 16);
            mov(len - 16, 16);
        } else if len >= 4 {
            // Words vary in length unpredictably, so four overlapping moves cover them all.
            let middle = len / 8 * 4;
            mov(0, 4);
            mov(middle, 4);
            mov(len - 4 - middle, 4);
            mov(len - 4, 4);
        } else if len > 0 {
            mov(0, 1);
            mov(len / 2, 1);
            mov(len - 1, 1);
        }
    }
}
