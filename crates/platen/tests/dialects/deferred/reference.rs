//! An encoder that follows `docs/deferred.md`.

/// A tag, its number and its text.
pub type Value<'a> = (u8, u128, &'a [u8]);

pub fn text(text: &[u8]) -> Value<'_> {
    (0x72, text.len() as u128, text)
}

pub fn encode(values: &[Value<'_>]) -> Vec<u8> {
    let mix = |x: u64| x.wrapping_mul(0x9e3779b97f4a7c15).rotate_left(29);
    let little_endian = |bytes: &[u8]| bytes.iter().rfold(0, |n, &byte| n << 8 | u128::from(byte));
    let (mut body, mut sum) = (Vec::new(), 0u64);
    for &(tag, number, text) in values {
        body.push(tag);
        body.extend(&number.to_le_bytes()[..1 << (tag & 15)]);
        body.extend(text);

        let block = |piece: &[u8]| match piece.len() {
            ..4 => little_endian(piece),
            n => {
                let starts = [0, n - 4 - n / 8 * 4, n / 8 * 4, n - 4];
                little_endian(&starts.map(|at| &piece[at..at + 4]).concat())
            }
        };
        let blocks = if tag == 0x72 { text.chunks(16).map(block).collect() } else { vec![number] };
        sum = sum.wrapping_add(u64::from(tag) + 256 * text.len() as u64);
        for block in blocks {
            sum = mix(sum ^ block as u64 ^ mix((block >> 64) as u64));
        }
    }
    let size = (body.len() as u32 + 12).to_le_bytes();
    let start = [0xf9, 1, size[0] ^ size[2], size[1] ^ size[3]];
    [&start[..], &size, &body, &((sum ^ sum >> 32) as u32).to_le_bytes()].concat()
}

/// CRC-32C, one bit at a time.
pub fn crc32c(bytes: &[u8]) -> u32 {
    let bits = bytes.iter().flat_map(|byte| (0..8).map(move |bit| u32::from(byte >> bit & 1)));
    !bits.fold(!0, |crc, bit| (crc >> 1) ^ (((crc ^ bit) & 1) * 0x82f6_3b78))
}

pub fn text_2(tag: u8, text: &[u8]) -> Vec<u8> {
    [&[tag][..], &(text.len() as u32).to_le_bytes(), text].concat()
}

/// A record of version 2 with these values.
pub fn encode_2(body: &[u8]) -> Vec<u8> {
    let size = (body.len() as u32 + 12).to_le_bytes();
    [&[0xf9, 2], &crc32c(&size).to_le_bytes()[..2], &size, body, &crc32c(body).to_le_bytes()]
        .concat()
}
