//! Texts that follow each other in one string, each after its length.
//!
//! A macro hands the library the text between a call's fields in this form, which needs no pointers
//! and so no relocations. A length is ASCII: one byte, or [`LONG`] and then four of seven bits each.

use core::fmt;

const LONG: u8 = 0x7f;

/// Appends `text` after its length. It fails from 256 MiB on.
pub fn push(out: &mut impl fmt::Write, text: &str) -> fmt::Result {
    let len = u32::try_from(text.len()).ok().filter(|len| len >> 28 == 0).ok_or(fmt::Error)?;
    if len < LONG.into() {
        out.write_char((len as u8).into())?;
    } else {
        out.write_char(LONG.into())?;
        [21, 14, 7, 0]
            .iter()
            .try_for_each(|shift| out.write_char(((len >> shift) as u8 & 0x7f).into()))?;
    }
    out.write_str(text)
}

/// The first text, and what follows it. A string that [`push`] did not make may give nothing.
#[inline(always)]
pub fn split(texts: &str) -> (&str, &str) {
    if let [len @ ..LONG, ..] = *texts.as_bytes() {
        if let Some(halves) = texts.get(1..).and_then(|rest| rest.split_at_checked(len.into())) {
            return halves;
        }
    }
    split_long(texts).unwrap_or_default()
}

#[cold]
fn split_long(texts: &str) -> Option<(&str, &str)> {
    let (head, rest) = texts.split_at_checked(5)?;
    let len = head.bytes().skip(1).fold(0, |len: u32, bits| len << 7 | u32::from(bits));
    rest.split_at_checked(len.try_into().ok()?)
}
