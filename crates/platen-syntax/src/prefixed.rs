//! Texts that follow each other in one string, each after its length.
//!
//! A macro hands the library the text around a call's fields in this form, which needs no pointers
//! and so no relocations. A length is ASCII: one byte, or `LONG` and then four of seven bits each.
//! The last text runs to the end, after a byte that says nothing.

use core::{fmt, str};

const LONG: u8 = 0x7f;

/// An empty text, and an empty last one.
pub const NO_TEXT: &str = "\0\0";

/// Appends `text`, which is not the last. It fails from 256 MiB on.
pub fn push(out: &mut impl fmt::Write, text: &str) -> fmt::Result {
    let len = u32::try_from(text.len()).ok().filter(|len| len >> 28 == 0).ok_or(fmt::Error)?;
    if len < LONG.into() {
        out.write_char((len as u8).into())?;
    } else {
        out.write_char(LONG.into())?;
        for shift in [21, 14, 7, 0] {
            out.write_char(((len >> shift) as u8 & 0x7f).into())?;
        }
    }
    out.write_str(text)
}

/// Appends the last text.
pub fn push_last(out: &mut impl fmt::Write, text: &str) -> fmt::Result {
    out.write_char('\0')?;
    out.write_str(text)
}

/// The first text, and the others. A string that [`push`] did not make may give nothing.
#[inline(always)]
#[allow(unsafe_code)]
pub fn split(texts: &str) -> (&str, &str) {
    if let [len @ ..LONG, rest @ ..] = texts.as_bytes() {
        if let Some((text, others @ [..0x80, ..])) = rest.split_at_checked(*len as usize) {
            // SAFETY: both are parts of a `str` that start just after or at an ASCII byte, and end
            // at one or at its end.
            return unsafe { (str::from_utf8_unchecked(text), str::from_utf8_unchecked(others)) };
        }
    }
    split_long(texts).unwrap_or_default()
}

/// The last text, once [`split`] has taken the others.
#[inline(always)]
pub fn last(texts: &str) -> &str {
    if texts.len() > 1 { texts.get(1..).unwrap_or_default() } else { "" }
}

#[cold]
fn split_long(texts: &str) -> Option<(&str, &str)> {
    let (&[_, a, b, c, d], _) = texts.as_bytes().split_first_chunk()?;
    let len = [a, b, c, d].iter().fold(0, |len: u32, &bits| len << 7 | u32::from(bits));
    texts.get(5..)?.split_at_checked(len.try_into().ok()?)
}

#[cfg(test)]
mod tests {
    extern crate std;

    use std::string::String;

    use super::*;

    #[test]
    fn texts_of_every_length_come_back() {
        for len in (0..70).chain([8191, 8192, 1 << 20]) {
            let (first, second) = ("é".repeat(len), "é".repeat(len) + "\x7f");
            let mut texts = String::new();
            [&first, &second].iter().for_each(|text| push(&mut texts, text).unwrap());
            push_last(&mut texts, "→").unwrap();
            let (one, others) = split(&texts);
            let (two, others) = split(others);
            assert!(one == first && two == second && last(others) == "→", "{len}");
        }
    }

    /// Safe code can make a call of any string.
    #[test]
    fn no_string_is_split_within_a_character() {
        let pieces = ["", "\0", "\x01", "\x02", "\x03", "\x7f", "\x7f\0\0\0", "é", "→"];
        for n in 0..pieces.len().pow(4) {
            let texts: String = [1, 9, 81, 729].map(|step| pieces[n / step % 9]).concat();
            let (text, others) = split(&texts);
            for part in [text, others, last(&texts)] {
                assert!(
                    str::from_utf8(part.as_bytes()).is_ok() && texts.contains(part),
                    "{texts:?}"
                );
            }
        }
    }
}
