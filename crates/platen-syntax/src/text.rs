//! The operations on `str` that `core` does not yet offer to constants.

/// `&text[start..end]`, or nothing if that would panic.
#[allow(unsafe_code, reason = "`from_utf8` is slow, and large for firmware")]
#[inline]
pub(crate) const fn slice(text: &str, start: usize, end: usize) -> &str {
    if start > end || end > text.len() || is_within_char(text, start) || is_within_char(text, end) {
        return "";
    }
    let bytes = text.as_bytes().split_at(end).0.split_at(start).1;
    // SAFETY: these are whole characters of a `str`.
    unsafe { core::str::from_utf8_unchecked(bytes) }
}

#[inline]
const fn is_within_char(text: &str, at: usize) -> bool {
    peek(text, at) & 0xc0 == 0x80
}

/// `?`, which a `const fn` cannot use.
macro_rules! attempt {
    ($result:expr) => {
        match $result {
            Ok(value) => value,
            Err(error) => return Err(error),
        }
    };
}
pub(crate) use attempt;

/// `a == b`.
pub const fn equal(a: &str, b: &str) -> bool {
    let (a, b) = (a.as_bytes(), b.as_bytes());
    let mut at = 0;
    while at < a.len() && at < b.len() && a[at] == b[at] {
        at += 1;
    }
    at == a.len() && at == b.len()
}

pub(crate) const fn contains(text: &str, byte: u8) -> bool {
    let mut at = 0;
    while at < text.len() && text.as_bytes()[at] != byte {
        at += 1;
    }
    at < text.len()
}

/// The byte at `at`, or 0 past the end, which no grammar gives a meaning.
#[inline]
pub(crate) const fn peek(text: &str, at: usize) -> u8 {
    if at < text.len() { text.as_bytes()[at] } else { 0 }
}

/// The character that starts at `at`, which must be inside `text`.
#[inline(never)]
pub const fn char_at(text: &str, at: usize) -> char {
    let first = peek(text, at);
    if first.is_ascii() {
        return first as char;
    }
    let len = first.leading_ones() as usize;
    let mut code = (first & (0x7f >> len)) as u32;
    let mut read = 1;
    while read < len {
        code = code << 6 | (peek(text, at + read) & 0x3f) as u32;
        read += 1;
    }
    match char::from_u32(code) {
        Some(found) => found,
        None => char::REPLACEMENT_CHARACTER,
    }
}

/// The number whose digits start at `at`, saturating, and where they end.
#[inline]
pub(crate) const fn number(text: &str, mut at: usize) -> (usize, usize) {
    let mut value = 0usize;
    while peek(text, at).is_ascii_digit() {
        value = value.saturating_mul(10).saturating_add((peek(text, at) - b'0') as usize);
        at += 1;
    }
    (value, at)
}

/// An ASCII character as a string.
#[allow(unsafe_code, reason = "`from_utf8` is a call of 35 instructions in every `Spec::rest`")]
#[inline]
pub(crate) const fn ascii(byte: u8) -> &'static str {
    const ALL: &[u8; 128] = &{
        let mut all = [0; 128];
        let mut byte = 0;
        while byte < all.len() {
            all[byte] = byte as u8;
            byte += 1;
        }
        all
    };
    // SAFETY: every byte of `ALL` is below 128.
    unsafe { core::str::from_utf8_unchecked(core::slice::from_ref(&ALL[byte as usize & 0x7f])) }
}
