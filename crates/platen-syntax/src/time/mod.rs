//! Time patterns: the `%F %T` of `{:%F %T}`.
//!
//! It is all `const`, so the compiler checks a literal with the code that later formats it.

mod parts;

pub use parts::TimeParts;

/// One step of a pattern.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Item {
    /// Text that stands for itself.
    Text,
    /// `%F`, or `%Y-%m-%d`.
    Date,
    /// `%T`, or `%H:%M:%S`.
    Clock,
    /// A date, this ASCII character and a clock: the commonest pattern by far.
    Stamp(u8),
    /// Any other `%`, whether or not it means something.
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
#[inline(always)]
pub const fn read(pattern: &[u8]) -> (Item, usize) {
    if let Some(run) = read_run(pattern) {
        return run;
    }
    if let [b'%', ..] = pattern {
        return read_conversion(pattern);
    }
    let mut len = 1;
    while len < pattern.len() && pattern[len] != b'%' {
        len += 1;
    }
    (Item::Text, len)
}

/// The date, clock or stamp that `pattern` starts with, if any, and its length.
#[inline(always)]
pub const fn read_run(pattern: &[u8]) -> Option<(Item, usize)> {
    if let Some(date) = spelled(pattern, b'F', *b"%Y-%m-%d") {
        if let (_, [between @ ..0x80, after @ ..]) = pattern.split_at(date) {
            if let (Some(clock), false) = (spelled(after, b'T', *b"%H:%M:%S"), *between == b'%') {
                return Some((Item::Stamp(*between), date + 1 + clock));
            }
        }
        return Some((Item::Date, date));
    }
    match spelled(pattern, b'T', *b"%H:%M:%S") {
        Some(clock) => Some((Item::Clock, clock)),
        None => None,
    }
}

/// The length of the run that `pattern` starts with, as one letter or in full.
#[inline(always)]
const fn spelled(pattern: &[u8], letter: u8, in_full: [u8; 8]) -> Option<usize> {
    match (pattern.first_chunk(), pattern) {
        (Some(start), _) if u64::from_ne_bytes(*start) == u64::from_ne_bytes(in_full) => Some(8),
        (_, [b'%', second, ..]) if *second == letter => Some(2),
        _ => None,
    }
}

#[inline(always)]
const fn read_conversion(pattern: &[u8]) -> (Item, usize) {
    if let [_, letter @ (b'A'..=b'D' | b'F'..=b'N' | b'P'..=b'Z' | b'a'..=b'z'), ..] = *pattern {
        return (Item::Conversion(Conversion { pad: None, form: Form::Usual, letter }), 2);
    }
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
    (Item::Conversion(Conversion { pad, form, letter }), pattern.len() - rest.len() + letter_len)
}
