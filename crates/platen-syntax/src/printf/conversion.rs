//! The end of a field: a length and a letter, or one of gettext's macros.

use super::options::Length;
use crate::Fault;

/// What a field converts, and how.
#[derive(Clone, Copy)]
pub(super) struct Conversion {
    /// `i`, `C` and `S` have become `d`, `c` and `s`.
    pub(super) letter: u8,
    pub(super) length: Length,
    size: Size,
}

/// The size that a field declares to C. The numbers are bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Size {
    Default,
    Char,
    Short,
    Long,
    LongLong,
    Max,
    Object,
    Difference,
    Pointer,
    Exact(u8),
    Least(u8),
    Fast(u8),
}

impl Conversion {
    /// The conversion at `at`, and where it ends.
    #[inline(never)]
    pub(super) fn read(text: &[u8], at: usize) -> Result<(Self, usize), Fault> {
        let peek = |at| text.get(at).copied().unwrap_or(0);
        let (len, size) = match (peek(at), peek(at + 1)) {
            (b'<', _) => return Self::read_macro(text, at).ok_or(Fault::UnknownMacro),
            (b'h', b'h') => (2, Size::Char),
            (b'h', _) => (1, Size::Short),
            (b'l', b'l') => (2, Size::LongLong),
            (b'l', _) => (1, Size::Long),
            (b'L' | b'q', _) => (1, Size::LongLong),
            (b'j', _) => (1, Size::Max),
            (b'z' | b'Z', _) => (1, Size::Object),
            (b't', _) => (1, Size::Difference),
            (b'w', _) => length_in_bits(&text[at..]).ok_or(Fault::UnknownConversion)?,
            _ => (0, Size::Default),
        };
        let (letter, size) = match peek(at + len) {
            b'i' => (b'd', size),
            b'C' => (b'c', Size::Long),
            b'S' => (b's', Size::Long),
            letter @ (b'd' | b'u' | b'o' | b'x' | b'X' | b'b' | b'B') => (letter, size),
            letter @ (b'e'..=b'g' | b'E'..=b'G' | b'a' | b'A') => (letter, size),
            letter @ (b'c' | b's' | b'p' | b'm' | b'%') => (letter, size),
            b'n' => return Err(Fault::PercentN),
            _ if at + len == text.len() => return Err(Fault::UnfinishedConversion),
            _ => return Err(Fault::UnknownConversion),
        };
        let length = match (letter, size) {
            (b'c', Size::Long | Size::LongLong) => Length::WIDE_CHAR,
            (b'c', _) => Length::NONE,
            (_, Size::Char | Size::Least(8) | Size::Fast(8)) => Length::CHAR,
            (_, Size::Short | Size::Least(16)) => Length::SHORT,
            _ => Length::NONE,
        };
        Ok((Self { letter, length, size }, at + len + 1))
    }

    /// The letter of a common conversion whose length means nothing, and the text after it.
    #[inline(always)]
    pub(super) fn read_common(text: &[u8]) -> Option<(u8, &[u8])> {
        match text {
            [letter @ (b'c'..=b'g' | b'p' | b's' | b'u' | b'x' | b'X'), after @ ..]
            | [b'l' | b'z', letter @ (b'd' | b'f' | b'u' | b'x'), after @ ..]
            | [b'l', b'l', letter @ (b'd' | b'u' | b'x'), after @ ..] => Some((*letter, after)),
            _ => None,
        }
    }

    /// `<PRIu64>`, which is how a .po file spells a macro of `<inttypes.h>`. In glibc none narrows.
    #[cold]
    fn read_macro(text: &[u8], at: usize) -> Option<(Self, usize)> {
        let (letter, name) = text[at..].strip_prefix(b"<PRI")?.split_first()?;
        let letter = match *letter {
            b'i' => b'd',
            letter @ (b'd' | b'u' | b'o' | b'x' | b'X') => letter,
            _ => return None,
        };
        let words = [("MAX", Size::Max), ("PTR", Size::Pointer)];
        let (size, rest) = words
            .into_iter()
            .find_map(|(word, size)| Some((size, name.strip_prefix(word.as_bytes())?)))
            .or_else(|| bits(name, "LEAST", Size::Least))
            .or_else(|| bits(name, "FAST", Size::Fast))
            .or_else(|| bits(name, "", Size::Exact))?;
        let end = text.len() - rest.strip_prefix(b">")?.len();
        Some((Self { letter, length: Length::NONE, size }, end))
    }
}

/// C23's `w32` and `wf32`, and how many bytes they take.
#[cold]
fn length_in_bits(text: &[u8]) -> Option<(usize, Size)> {
    let (size, rest) = bits(text, "wf", Size::Fast).or_else(|| bits(text, "w", Size::Least))?;
    Some((text.len() - rest.len(), size))
}

/// The size whose number of bits follows `prefix`, and the text after it.
fn bits<'a>(text: &'a [u8], prefix: &str, size: fn(u8) -> Size) -> Option<(Size, &'a [u8])> {
    let text = text.strip_prefix(prefix.as_bytes())?;
    [("8", 8), ("16", 16), ("32", 32), ("64", 64)]
        .into_iter()
        .find_map(|(digits, bits)| Some((size(bits), text.strip_prefix(digits.as_bytes())?)))
}

/// The type that a field asks of its argument in C. Two are equal if they are to `msgfmt -c`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CType {
    /// One letter for all those of the type.
    letter: u8,
    size: Size,
}

impl CType {
    /// The type of a `*`.
    pub const INT: Self = Self { letter: b'd', size: Size::Default };

    /// The type for the field that is written as `field`, if it converts an argument.
    pub fn of(field: &str) -> Option<Self> {
        let ending = field.strip_prefix('%')?.trim_start_matches(super::is_modifier);
        let (Conversion { letter, size, .. }, _) = Conversion::read(ending.as_bytes(), 0).ok()?;
        let (letter, size) = match (letter, size) {
            (b'm' | b'%', _) => return None,
            (b'd', _) => (letter, size),
            (b'u' | b'o' | b'x' | b'X' | b'b' | b'B', _) => (b'u', size),
            (b'c' | b's', Size::Long | Size::LongLong) => (letter, Size::Long),
            (b'c' | b's' | b'p', _) => (letter, Size::Default),
            (_, Size::LongLong) => (b'f', size),
            _ => (b'f', Size::Default),
        };
        Some(Self { letter, size })
    }
}
