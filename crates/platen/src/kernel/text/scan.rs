//! Finding the end of plain text, which is printable ASCII, many bytes at a time.

use self::native::leading;
use crate::{Result, Writer};

const BLOCK: usize = 16;

/// Firmware would rather have one small loop.
const BY_BLOCKS: bool = usize::BITS >= 64;

/// Whether `text` is plain, if that can be told without a loop.
#[inline(always)]
pub(super) fn is_short_and_plain(text: &str) -> bool {
    BY_BLOCKS && gather(text.as_bytes()).is_some_and(|block| leading::<false>(block) == BLOCK)
}

/// Whether `text` can stand between double quotes as it is, if that can be told without a loop.
#[inline(always)]
pub(super) fn is_short_and_quotable(text: &str) -> bool {
    BY_BLOCKS && gather(text.as_bytes()).is_some_and(|block| leading::<true>(block) == BLOCK)
}

/// How many plain bytes `bytes` starts with.
#[inline]
pub(super) fn plain_len(bytes: &[u8]) -> usize {
    run::<false>(bytes)
}

/// Writes the plain start of `text`, up to any `"` or `\`, and gives the rest.
#[inline(always)]
pub(super) fn write_quotable<'t>(mut text: &'t str, out: &mut Writer<'_>) -> Result<&'t str> {
    // Storing each block before it is judged saves a copy of a length that cannot be predicted.
    while let Some(&block) = text.as_bytes().first_chunk().filter(|_| BY_BLOCKS) {
        let mut room = out.reserve(BLOCK)?;
        room.put(0, block);
        // SAFETY: the first `len` bytes of the block, and so of `text`, are ASCII.
        let keep = |len: usize| unsafe {
            room.commit(len);
            text.get_unchecked(len..)
        };
        match leading::<true>(block) {
            BLOCK => text = keep(BLOCK),
            len => return Ok(keep(len)),
        }
    }
    let (plain, rest) = text.split_at_checked(run::<true>(text.as_bytes())).unwrap_or((text, ""));
    out.write_str(plain).map(|()| rest)
}

#[inline(always)]
fn run<const QUOTED: bool>(bytes: &[u8]) -> usize {
    let Some(&last) = bytes.last_chunk().filter(|_| BY_BLOCKS) else {
        if BY_BLOCKS && gather(bytes).is_some_and(|block| leading::<QUOTED>(block) == BLOCK) {
            return bytes.len();
        }
        return bytes.iter().take_while(|&&byte| is_plain::<QUOTED>(byte)).count();
    };
    let mut rest = bytes;
    while let Some((&block, after)) = rest.split_first_chunk() {
        match leading::<QUOTED>(block) {
            BLOCK => rest = after,
            len => return bytes.len() - rest.len() + len,
        }
    }
    bytes.len() - BLOCK + leading::<QUOTED>(last)
}

#[inline(always)]
fn is_plain<const QUOTED: bool>(byte: u8) -> bool {
    matches!(byte, b' '..=b'~') && !(QUOTED && matches!(byte, b'"' | b'\\'))
}

/// A block that holds each of 1 to 16 bytes at least once, and nothing else.
#[cfg_attr(not(debug_assertions), inline(always))]
fn gather(bytes: &[u8]) -> Option<[u8; BLOCK]> {
    let len = bytes.len();
    let quarters = match len {
        4..=BLOCK => {
            let quarter = |at: usize| bytes.get(at..)?.first_chunk().copied();
            let middle = len / 8 * 4;
            [quarter(0)?, quarter(middle)?, quarter(len - 4 - middle)?, quarter(len - 4)?]
        }
        1..=3 => [[bytes[0], bytes[len / 2], bytes[len - 1], bytes[0]]; 4],
        _ => return None,
    };
    quarters.as_flattened().try_into().ok()
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod native {
    use core::arch::x86_64::*;

    /// How many plain bytes `block` starts with.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn leading<const QUOTED: bool>(block: [u8; super::BLOCK]) -> usize {
        // SAFETY: the target has SSE2, and the load is of the block's 16 bytes.
        let plain = unsafe {
            let bytes = _mm_loadu_si128(block.as_ptr().cast());
            let all = |byte: u8| _mm_set1_epi8(byte as i8);
            // Adding one makes DEL negative, as the bytes above it are, and 0xff zero.
            let mut plain = _mm_cmpgt_epi8(_mm_add_epi8(bytes, all(1)), all(b' '));
            if QUOTED {
                plain = _mm_andnot_si128(_mm_cmpeq_epi8(bytes, all(b'"')), plain);
                plain = _mm_andnot_si128(_mm_cmpeq_epi8(bytes, all(b'\\')), plain);
            }
            _mm_movemask_epi8(plain)
        };
        if plain == 0xffff { super::BLOCK } else { plain.trailing_ones() as usize & 15 }
    }
}

#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
mod native {
    use core::arch::aarch64::*;

    /// How many plain bytes `block` starts with.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn leading<const QUOTED: bool>(block: [u8; super::BLOCK]) -> usize {
        // SAFETY: the target has NEON, and the load is of the block's 16 bytes.
        let others = unsafe {
            let bytes = vld1q_u8(block.as_ptr());
            let mut others = vcgtq_u8(vsubq_u8(bytes, vdupq_n_u8(b' ')), vdupq_n_u8(b'~' - b' '));
            if QUOTED {
                others = vorrq_u8(others, vceqq_u8(bytes, vdupq_n_u8(b'"')));
                others = vorrq_u8(others, vceqq_u8(bytes, vdupq_n_u8(b'\\')));
            }
            // NEON has no mask of bytes, but narrowing leaves four bits of each.
            vget_lane_u64::<0>(vreinterpret_u64_u8(vshrn_n_u16::<4>(vreinterpretq_u16_u8(others))))
        };
        others.trailing_zeros() as usize / 4
    }
}

#[cfg(not(any(
    all(target_arch = "x86_64", target_feature = "sse2"),
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little")
)))]
use self::portable as native;

#[allow(dead_code, reason = "where there is a native version, only the tests use this one")]
mod portable {
    const fn all(byte: u8) -> u64 {
        u64::from_ne_bytes([byte; 8])
    }

    /// How many plain bytes `block` starts with.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn leading<const QUOTED: bool>(block: [u8; super::BLOCK]) -> usize {
        let block = u128::from_le_bytes(block);
        let (low, high) = (others::<QUOTED>(block as u64), others::<QUOTED>((block >> 64) as u64));
        (u128::from(low) | u128::from(high) << 64).trailing_zeros() as usize / 8
    }

    /// The top bit of each byte that is not plain. With seven bits to a byte no sum carries.
    #[inline(always)]
    fn others<const QUOTED: bool>(word: u64) -> u64 {
        let seven = word & all(0x7f);
        let mut plain = !word & (seven + all(0x80 - b' ')) & !(seven + all(1));
        if QUOTED {
            plain &= ((seven ^ all(b'"')) + all(0x7f)) & ((seven ^ all(b'\\')) + all(0x7f));
        }
        !plain & all(0x80)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn finds_every_byte_everywhere<const QUOTED: bool>() {
        for len in 1..=2 * BLOCK + 3 {
            for (at, byte) in (0..len).flat_map(|at| (0..=255).map(move |byte| (at, byte))) {
                let mut bytes = [b'~'; 3 * BLOCK];
                bytes[at] = byte;
                let expected = if is_plain::<QUOTED>(byte) { len } else { at };
                assert_eq!(run::<QUOTED>(&bytes[..len]), expected);
                if len == BLOCK {
                    assert_eq!(
                        portable::leading::<QUOTED>(*bytes.first_chunk().unwrap()),
                        expected
                    );
                }
            }
        }
    }

    #[test]
    fn blocks_agree_with_bytes() {
        finds_every_byte_everywhere::<false>();
        finds_every_byte_everywhere::<true>();
    }
}
