//! Telling whether the short strings of a call are UTF-8, which nearly all are by being ASCII.

use std::str;

#[inline(always)]
pub fn text(bytes: &[u8]) -> Option<&str> {
    if is_ascii(bytes) {
        // SAFETY: ASCII is UTF-8.
        return Some(unsafe { str::from_utf8_unchecked(bytes) });
    }
    checked(bytes)
}

/// Out of line, so that its result comes back in registers and the caller needs no frame.
#[inline(never)]
fn checked(bytes: &[u8]) -> Option<&str> {
    str::from_utf8(bytes).ok()
}

/// std's version reads a short string byte by byte. This one reads words that overlap.
#[inline(always)]
fn is_ascii(bytes: &[u8]) -> bool {
    let all = if let (Some(first), Some(last)) = (bytes.first_chunk(), bytes.last_chunk()) {
        let mut all = u64::from_ne_bytes(*first) | u64::from_ne_bytes(*last);
        let mut rest = &bytes[8..];
        while let Some((word, after @ [_, ..])) = rest.split_first_chunk() {
            all |= u64::from_ne_bytes(*word);
            rest = after;
        }
        all
    } else if let (Some(first), Some(last)) = (bytes.first_chunk(), bytes.last_chunk()) {
        (u32::from_ne_bytes(*first) | u32::from_ne_bytes(*last)).into()
    } else if let (Some(first), Some(last)) = (bytes.first(), bytes.last()) {
        (first | bytes[bytes.len() / 2] | last).into()
    } else {
        0
    };
    all & u64::from_ne_bytes([0x80; 8]) == 0
}
