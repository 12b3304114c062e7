//! Finding the end of plain text, which is printable ASCII, many bytes at a time.

use crate::kernel::vector::{self, DigitVector};
use crate::{Result, Writer};

const BLOCK: usize = 16;

/// Firmware would rather have one small loop.
const BY_BLOCKS: bool = usize::BITS >= 64;

/// Whether `text` is short and plain. If it is to be `QUOTED`, `"` and `\` are not plain.
#[inline(always)]
pub(super) fn is_short_and_plain<const QUOTED: bool>(text: &str) -> bool {
    BY_BLOCKS && is_plain_block::<QUOTED>(text.as_bytes())
}

#[inline(always)]
fn is_plain_block<const QUOTED: bool>(bytes: &[u8]) -> bool {
    gather(bytes).is_some_and(|block| vector::plain_len::<QUOTED>(block) == BLOCK)
}

/// How many plain bytes `bytes` starts with.
#[inline]
pub(super) fn plain_len(bytes: &[u8]) -> usize {
    run::<false>(bytes)
}

/// Writes the plain start of `text`, up to any `"` or `\`, and gives the rest.
#[inline(always)]
pub(super) fn write_quotable<'t>(text: &'t str, out: &mut Writer<'_>) -> Result<&'t str> {
    let mut bytes = text.as_bytes();
    let from = |rest: &[u8]| text.get(text.len() - rest.len()..).unwrap_or_default();
    // Storing each block before it is judged saves a copy of a length that cannot be predicted.
    while let Some((&block, after)) = bytes.split_first_chunk().filter(|_| BY_BLOCKS) {
        let ascii = DigitVector::of_bytes(block).ascii();
        match vector::plain_len::<true>(block) {
            BLOCK => out.write_ascii(ascii, BLOCK)?,
            len => return out.write_ascii(ascii, len).map(|()| from(&bytes[len..])),
        }
        bytes = after;
    }
    let (plain, rest) = from(bytes).split_at_checked(run::<true>(bytes)).unwrap_or_default();
    out.write_str(plain).map(|()| rest)
}

#[inline(always)]
fn run<const QUOTED: bool>(bytes: &[u8]) -> usize {
    let Some(&last) = bytes.last_chunk().filter(|_| BY_BLOCKS) else {
        let is_plain = BY_BLOCKS && is_plain_block::<QUOTED>(bytes);
        return if is_plain { bytes.len() } else { by_bytes::<QUOTED>(bytes) };
    };
    let mut rest = bytes;
    while let Some((&block, after)) = rest.split_first_chunk() {
        match vector::plain_len::<QUOTED>(block) {
            BLOCK => rest = after,
            len => return bytes.len() - rest.len() + len,
        }
    }
    bytes.len() - BLOCK + vector::plain_len::<QUOTED>(last)
}

/// Whether [`len_without`] is all of `bytes`. Short text takes one branch on its length.
#[inline(always)]
pub(super) fn is_without(bytes: &[u8], below: u8, named: [u8; 2]) -> bool {
    #[inline(never)]
    fn of_any_length(bytes: &[u8], below: u8, named: [u8; 2]) -> bool {
        len_without(bytes, below, named) == bytes.len()
    }

    match (gather(bytes), bytes.first_chunk(), bytes.last_chunk()) {
        (Some(block), ..) if BY_BLOCKS => vector::len_without(block, below, named) == BLOCK,
        (_, Some(&first), Some(&last)) if BY_BLOCKS && bytes.len() <= 2 * BLOCK => {
            (vector::len_without(first, below, named) == BLOCK)
                & (vector::len_without(last, below, named) == BLOCK)
        }
        _ => of_any_length(bytes, below, named),
    }
}

/// How many bytes `bytes` starts with that are neither less than `below` nor one of `named`.
#[inline(always)]
pub(super) fn len_without(bytes: &[u8], below: u8, named: [u8; 2]) -> usize {
    let in_block = |block| vector::len_without(block, below, named);
    let Some(&last) = bytes.last_chunk().filter(|_| BY_BLOCKS) else {
        if BY_BLOCKS && gather(bytes).is_some_and(|block| in_block(block) == BLOCK) {
            return bytes.len();
        }
        return bytes.iter().take_while(|&&byte| byte >= below && !named.contains(&byte)).count();
    };
    let mut rest = bytes;
    while let Some((&block, after)) = rest.split_first_chunk() {
        match in_block(block) {
            BLOCK => rest = after,
            len => return bytes.len() - rest.len() + len,
        }
    }
    bytes.len() - BLOCK + in_block(last)
}

#[inline]
const fn by_bytes<const QUOTED: bool>(bytes: &[u8]) -> usize {
    let (mut at, len) = (0, bytes.len());
    while at < len && is_plain::<QUOTED>(bytes[at]) {
        at += 1;
    }
    at
}

#[inline(always)]
const fn is_plain<const QUOTED: bool>(byte: u8) -> bool {
    matches!(byte, b' '..=b'~') && !(QUOTED && matches!(byte, b'"' | b'\\'))
}

/// A block that holds each of 1 to 16 bytes at least once, and nothing else.
#[cfg_attr(not(debug_assertions), inline(always))]
fn gather(bytes: &[u8]) -> Option<[u8; BLOCK]> {
    let len = bytes.len();
    let quarters = match len {
        4..=BLOCK => {
            let quarter = |at: usize| bytes.get(at..at + 4)?.try_into().ok();
            let (last, second) = (len - 4, (len - 4).min(4));
            [quarter(0)?, quarter(second)?, quarter(last - second)?, quarter(last)?]
        }
        1..=3 => [[bytes[0], bytes[len / 2], bytes[len - 1], bytes[0]]; 4],
        _ => return None,
    };
    quarters.as_flattened().try_into().ok()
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
                        vector::portable::plain_len::<QUOTED>(*bytes.first_chunk().unwrap()),
                        expected
                    );
                }
            }
        }
    }

    #[test]
    fn named_and_low_bytes_are_found_everywhere() {
        for (len, at) in (1..=2 * BLOCK + 3).flat_map(|len| (0..len).map(move |at| (len, at))) {
            for byte in 0..=255 {
                let mut bytes = [0xc3; 3 * BLOCK];
                bytes[at] = byte;
                let expected = if matches!(byte, ..b' ' | b'"' | 0xe2) { at } else { len };
                assert_eq!(len_without(&bytes[..len], b' ', [b'"', 0xe2]), expected);
                assert_eq!(is_without(&bytes[..len], b' ', [b'"', 0xe2]), expected == len);
                if len == BLOCK {
                    let block = *bytes.first_chunk().unwrap();
                    assert_eq!(vector::portable::len_without(block, b' ', [b'"', 0xe2]), expected);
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
