//! Time patterns: the `%F %T` of `{:%F %T}`.
//!
//! It is all `const`, so the compiler checks a literal with the code that later formats it.

mod conversion;
mod parts;
mod spelling;

pub use conversion::{Case, Conversion, Form, Pad};
pub use parts::TimeParts;

/// One step of a pattern.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Item {
    /// One ASCII character that stands for itself, as most separators are.
    Separator(u8),
    /// Any other text that stands for itself.
    Text,
    /// A `%`, whether or not it means something.
    Conversion(Conversion),
}

/// The first item of `pattern`, which is not empty, and its length. Items are whole characters.
#[inline(always)]
pub const fn read(pattern: &[u8]) -> (Item, usize) {
    if let Some((letter, len)) = read_plain(pattern) {
        return (Item::Conversion(Conversion::plain(letter)), len);
    }
    match *pattern {
        [b'%', ..] => {
            let (conversion, len) = Conversion::read(pattern);
            (Item::Conversion(conversion), len)
        }
        [byte @ ..0x80, b'%', ..] | [byte @ ..0x80] => (Item::Separator(byte), 1),
        _ => (Item::Text, text_len(pattern)),
    }
}

/// The letter and length of the first item of `pattern`, if that is a conversion with nothing
/// between the `%` and the letter. Most are, so the loops that run often ask this first.
///
/// `%Y-%m-%d` reads as `%F` and `%H:%M:%S` as `%T`, which mean the same in fewer steps.
#[inline(always)]
pub const fn read_plain(pattern: &[u8]) -> Option<(u8, usize)> {
    match *pattern {
        [b'%', b'Y', ..] if starts_with(pattern, *b"%Y-%m-%d") => Some((b'F', 8)),
        [b'%', b'H', ..] if starts_with(pattern, *b"%H:%M:%S") => Some((b'T', 8)),
        [b'%', b'E' | b'O' | b'^' | b'_', ..] => None,
        [b'%', letter @ b'A'..=b'z', ..] => Some((letter, 2)),
        _ => None,
    }
}

#[inline(always)]
const fn starts_with(pattern: &[u8], start: [u8; 8]) -> bool {
    matches!(pattern.first_chunk(), Some(found) if u64::from_ne_bytes(*found) == u64::from_ne_bytes(start))
}

#[inline(always)]
const fn text_len(pattern: &[u8]) -> usize {
    let mut len = 1;
    while len < pattern.len() && pattern[len] != b'%' {
        len += 1;
    }
    len
}
