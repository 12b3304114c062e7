//! Finding the end of literal text, many bytes at a time.

#![allow(unsafe_code)]

/// The index of the first brace from `at` on, or the length.
#[inline(always)]
pub(crate) fn find_brace(text: &str, at: usize) -> usize {
    find::<b'{', b'}'>(text.as_bytes(), at)
}

/// The text from `start` up to the first `A` or `B`, which may be none, unless `text` ends there.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn text_before<const A: u8, const B: u8>(text: &str, start: usize) -> Option<&str> {
    const { assert!(A.is_ascii() && B.is_ascii()) };
    let first = *text.as_bytes().get(start)?;
    if first == A || first == B {
        return Some("");
    }
    if !text.is_char_boundary(start) {
        return None;
    }
    let end = find::<A, B>(text.as_bytes(), start + 1);
    // SAFETY: `end` is the length, or the index of an ASCII byte after `start`.
    Some(unsafe { text.get_unchecked(start..end) })
}

/// The index of the first `A` or `B` from `at` on, or the length.
#[inline(always)]
pub(crate) fn find<const A: u8, const B: u8>(bytes: &[u8], at: usize) -> usize {
    if crate::COMPACT {
        return by_bytes::<A, B>(bytes, at);
    }
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    return by_blocks::<A, B, 16, 1>(bytes, at, sse2::<A, B>);
    #[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
    return by_blocks::<A, B, 8, 8>(bytes, at, portable::<A, B>);
}

#[inline(always)]
fn by_bytes<const A: u8, const B: u8>(bytes: &[u8], at: usize) -> usize {
    (at..bytes.len()).find(|&at| bytes[at] == A || bytes[at] == B).unwrap_or(bytes.len())
}

/// `flags` gives `BITS` bits for each byte of a block, of which some are set for an `A` or a `B`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn by_blocks<const A: u8, const B: u8, const N: usize, const BITS: usize>(
    bytes: &[u8],
    mut at: usize,
    flags: impl Fn(&[u8; N]) -> u64,
) -> usize {
    let Some(last) = bytes.last_chunk() else { return by_bytes::<A, B>(bytes, at) };
    let last_start = bytes.len() - N;
    while at < last_start {
        match bytes[at..].first_chunk().map_or(0, &flags) {
            0 => at += N,
            found => return at + found.trailing_zeros() as usize / BITS,
        }
    }
    if at >= bytes.len() {
        return bytes.len();
    }
    match flags(last) >> (BITS * (at - last_start)) {
        0 => bytes.len(),
        found => at + found.trailing_zeros() as usize / BITS,
    }
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
#[inline(always)]
fn sse2<const A: u8, const B: u8>(block: &[u8; 16]) -> u64 {
    use core::arch::x86_64::*;
    // SAFETY: the target has SSE2, and the load is of the block's 16 bytes.
    unsafe {
        let bytes = _mm_loadu_si128(block.as_ptr().cast());
        let equal = |byte: u8| _mm_cmpeq_epi8(bytes, _mm_set1_epi8(byte as i8));
        u64::from(_mm_movemask_epi8(_mm_or_si128(equal(A), equal(B))) as u16)
    }
}

#[allow(dead_code, reason = "where there is a vector version, only the tests use this one")]
#[inline(always)]
fn portable<const A: u8, const B: u8>(block: &[u8; 8]) -> u64 {
    let (word, all) = (u64::from_le_bytes(*block), |byte| u64::from_le_bytes([byte; 8]));
    // With seven bits to a byte no sum carries.
    let differs = |byte| ((word ^ all(byte)) & all(0x7f)) + all(0x7f);
    !((differs(A) & differs(B)) | word) & all(0x80)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn blocks_agree_with_bytes() {
        for (len, place) in (1..40).flat_map(|len| (0..len).map(move |place| (len, place))) {
            for byte in [b'{', b'}', b'z', b'~', b'{' + 0x80, b'}' + 0x80, 0, 0xff] {
                let mut bytes = [b'|'; 40];
                bytes[place] = byte;
                for at in 0..=len {
                    let found = place >= at && matches!(byte, b'{' | b'}');
                    let (bytes, expected) = (&bytes[..len], if found { place } else { len });
                    assert_eq!(find::<b'{', b'}'>(bytes, at), expected);
                    let by_words = by_blocks::<b'{', b'}', 8, 8>(bytes, at, portable::<b'{', b'}'>);
                    assert_eq!(by_words, expected);
                }
            }
        }
    }
}
