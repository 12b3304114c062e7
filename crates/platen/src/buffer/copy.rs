//! Copying short text without a call.

use super::COMPACT;

/// Copies `from` to `to`, touching no byte outside either.
///
/// # Safety
///
/// `to` is writable for `from.len()` bytes that do not overlap `from`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) unsafe fn copy(from: &[u8], to: *mut u8) {
    let (len, from) = (from.len(), from.as_ptr());
    // In a debug build `copy_nonoverlapping` and `add` check their arguments, at ten times the cost.
    macro_rules! moves {
        ($size:literal at $($at:expr),+) => {{
            $(*to.wrapping_add($at).cast::<[u8; $size]>() = *from.wrapping_add($at).cast();)+
        }};
    }
    // SAFETY: in each arm every offset plus the size of its move is at most `len`.
    unsafe {
        if COMPACT || len > 16 {
            if COMPACT || len > 32 {
                return core::ptr::copy_nonoverlapping(from, to, len);
            }
            moves!(16 at 0, len - 16);
        } else if len >= 4 {
            // Words vary in length unpredictably, so four overlapping moves cover them all.
            let middle = len / 8 * 4;
            moves!(4 at 0, middle, len - 4 - middle, len - 4);
        } else if len > 0 {
            moves!(1 at 0, len / 2, len - 1);
        }
    }
}
