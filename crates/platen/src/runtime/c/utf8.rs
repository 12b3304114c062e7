//! Telling whether the strings of a call are UTF-8.

/// `bytes`, if they are UTF-8, which nearly all are by being ASCII.
#[inline(always)]
pub fn text(bytes: &[u8]) -> Option<&str> {
    /// Out of line, so that its result comes back in registers and the caller needs no frame.
    #[inline(never)]
    fn checked(bytes: &[u8]) -> Option<&str> {
        core::str::from_utf8(bytes).ok()
    }

    ascii(bytes).or_else(|| checked(bytes))
}

/// std's `is_ascii` reads a short string byte by byte. This reads words that overlap.
#[inline(always)]
pub(super) fn ascii(bytes: &[u8]) -> Option<&str> {
    let len = bytes.len();
    let word = |at: usize| bytes[at..].first_chunk().map_or(0, |word| u64::from_ne_bytes(*word));
    let half = |at: usize| bytes[at..].first_chunk().map_or(0, |half| u32::from_ne_bytes(*half));
    let all = match len {
        17.. => {
            let block =
                |at: usize| bytes[at..].first_chunk().map_or(0, |all| u128::from_ne_bytes(*all));
            let (mut all, mut at) = (block(len - 16), 0);
            while at < len - 16 {
                all |= block(at);
                at += 16;
            }
            all as u64 | (all >> 64) as u64
        }
        8.. => word(0) | word(len - 8),
        4.. => (half(0) | half(len - 4)).into(),
        1.. => (bytes[0] | bytes[len / 2] | bytes[len - 1]).into(),
        0 => 0,
    };
    // SAFETY: ASCII is UTF-8.
    (all & u64::from_ne_bytes([0x80; 8]) == 0)
        .then(|| unsafe { core::str::from_utf8_unchecked(bytes) })
}
