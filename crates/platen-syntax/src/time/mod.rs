//! Time patterns: the `%F %T` of `{:%F %T}`.
//!
//! It is all `const`, so the compiler checks a literal with the code that later formats it.

mod parts;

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

/// `"%" ["-" | "_" | "0"] ["E" | "O"] letter`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Conversion {
    /// The padding, if a modifier sets it.
    pub pad: Option<Pad>,
    /// Which of the locale's forms it asks for.
    pub form: Form,
    /// The first byte of the letter, or 0 if the pattern ends before it.
    pub letter: u8,
}

impl Conversion {
    /// `%` and `letter`, with no modifier.
    #[inline(always)]
    pub const fn plain(letter: u8) -> Self {
        Self { pad: None, form: Form::Usual, letter }
    }
}

/// What fills a number to its usual width.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pad {
    /// `0`
    Zeros,
    /// `_`
    Spaces,
    /// `-`
    Nothing,
}

/// The forms that a locale may have for a conversion.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// No modifier.
    Usual,
    /// `E`: by its eras.
    Era,
    /// `O`: in its own digits.
    Digits,
}

/// The first item of `pattern`, which is not empty, and its length. Items are whole characters.
///
/// `%Y-%m-%d` reads as `%F` and `%H:%M:%S` as `%T`, which mean the same in fewer steps.
#[inline(always)]
pub const fn read(pattern: &[u8]) -> (Item, usize) {
    let (conversion, len) = match *pattern {
        [b'%', b'Y', ..] if starts_with(pattern, *b"%Y-%m-%d") => (Conversion::plain(b'F'), 8),
        [b'%', b'H', ..] if starts_with(pattern, *b"%H:%M:%S") => (Conversion::plain(b'T'), 8),
        [b'%', letter @ b'A'..=b'z', ..] if !matches!(letter, b'E' | b'O' | b'_') => {
            (Conversion::plain(letter), 2)
        }
        [b'%', ..] => read_modified(pattern),
        [byte @ ..0x80, b'%', ..] | [byte @ ..0x80] => return (Item::Separator(byte), 1),
        _ => return (Item::Text, text_len(pattern)),
    };
    (Item::Conversion(conversion), len)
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

#[inline(always)]
const fn read_modified(pattern: &[u8]) -> (Conversion, usize) {
    let (pad, rest) = match pattern {
        [_, b'0', rest @ ..] => (Some(Pad::Zeros), rest),
        [_, b'_', rest @ ..] => (Some(Pad::Spaces), rest),
        [_, b'-', rest @ ..] => (Some(Pad::Nothing), rest),
        [_, rest @ ..] | rest => (None, rest),
    };
    let (form, rest) = match rest {
        [b'E', rest @ ..] => (Form::Era, rest),
        [b'O', rest @ ..] => (Form::Digits, rest),
        _ => (Form::Usual, rest),
    };
    let (letter, letter_len) = match *rest {
        [] => (0, 0),
        [letter @ ..0x80, ..] => (letter, 1),
        [lead, ..] => (lead, lead.leading_ones() as usize),
    };
    (Conversion { pad, form, letter }, pattern.len() - rest.len() + letter_len)
}
