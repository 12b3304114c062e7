//! Quoting text for `?`, with {fmt}'s escapes or with std's.
//!
//! Both escape what is not printable: control and format characters, separators other than the
//! space, and what is private or unassigned. std also escapes combining marks.

use platen_syntax::Dialect;

use super::scan;
use crate::buffer::ConstBuffer;
use crate::kernel::integer::spell;
use crate::writer::Ascii;
use crate::{Result, Writer};

/// The letter of each escape that has one. It is a table because which escape comes next cannot be
/// predicted.
const LETTERS: &[u8; 128] = &{
    let mut letters = [0; 128];
    (letters[0x09], letters[0x0a], letters[0x0d]) = (b't', b'n', b'r');
    (letters[0x22], letters[0x27], letters[0x5c]) = (b'"', b'\'', b'\\');
    letters
};

pub(crate) fn write_quoted_str(text: &str, out: &mut Writer<'_>, dialect: Dialect) -> Result {
    // The quotes are written as padding is, in the same stores as the text.
    if scan::is_short_and_plain::<true>(text) && out.try_write_filled(text, '"', 1, 2) {
        return Ok(());
    }
    quote_and_escape(text, out, dialect)
}

#[inline(never)]
fn quote_and_escape(text: &str, out: &mut Writer<'_>, dialect: Dialect) -> Result {
    out.write_char('"')?;
    write_escaped_str(text, out, dialect)?;
    out.write_char('"')
}

pub(super) fn write_quoted_char(character: char, out: &mut Writer<'_>, dialect: Dialect) -> Result {
    out.write_char('\'')?;
    write_between('\'', character, out, dialect)?;
    out.write_char('\'')
}

/// Writes `bytes` between double quotes. A byte that is not UTF-8 becomes `\x{ad}`, which no
/// character does.
pub(crate) fn write_quoted_bytes(bytes: &[u8], out: &mut Writer<'_>) -> Result {
    out.write_char('"')?;
    for chunk in bytes.utf8_chunks() {
        write_escaped_str(chunk.valid(), out, Dialect::Brace)?;
        for &byte in chunk.invalid() {
            write_code("\\x{", byte.into(), 2, out)?;
            out.write_char('}')?;
        }
    }
    out.write_char('"')
}

/// Writes `character` as it stands within a quoted string.
pub(crate) fn write_escaped_char(character: char, out: &mut Writer<'_>) -> Result {
    write_between('"', character, out, Dialect::Brace)
}

fn write_escaped_str(mut text: &str, out: &mut Writer<'_>, dialect: Dialect) -> Result {
    while !text.is_empty() {
        text = scan::write_quotable(text, out)?;
        let mut characters = text.chars();
        text = match characters.next() {
            Some(character @ '\0'..='\x7f') => {
                write_escape(character, out, dialect)?;
                characters.as_str()
            }
            Some(_) => write_other_script(text, out, dialect)?,
            None => break,
        };
    }
    Ok(())
}

/// Writes as far as the next escape or run of ASCII, and gives the rest.
#[inline(never)]
fn write_other_script<'t>(
    text: &'t str,
    out: &mut Writer<'_>,
    dialect: Dialect,
) -> Result<&'t str> {
    let mut characters = text.chars();
    loop {
        let rest = characters.as_str();
        // A lone ASCII character is most likely the space between two words.
        let is_over = rest.as_bytes().first_chunk::<2>().is_some_and(|two| two.is_ascii());
        let next = if is_over { None } else { characters.next() };
        if next.is_none_or(|character| needs_escape('"', character, dialect)) {
            out.write_str(text.get(..text.len() - rest.len()).unwrap_or_default())?;
            next.map_or(Ok(()), |character| write_escape(character, out, dialect))?;
            return Ok(characters.as_str());
        }
    }
}

fn write_between(quote: char, character: char, out: &mut Writer<'_>, dialect: Dialect) -> Result {
    if needs_escape(quote, character, dialect) {
        write_escape(character, out, dialect)
    } else {
        out.write_char(character)
    }
}

#[inline(always)]
fn needs_escape(quote: char, character: char, dialect: Dialect) -> bool {
    if character.is_ascii() {
        return is_escaped_ascii(quote, character);
    }
    !is_common(character) && is_escaped_by_table(character, dialect)
}

#[inline(always)]
const fn is_escaped_ascii(quote: char, character: char) -> bool {
    character.is_ascii_control() || character == quote || character == '\\'
}

/// Pushes `character` as it stands between `quote`s, and says so, unless that takes `core`'s tables.
#[inline]
pub(crate) const fn push_escaped(quote: char, character: char, out: &mut ConstBuffer<'_>) -> bool {
    if !is_escaped_ascii(quote, character) {
        out.fill(character, 1);
        return character.is_ascii() || is_common(character);
    }
    out.push_str("\\");
    match LETTERS[character as usize] {
        0 => {
            out.push_str(if character < '\x10' { "x0" } else { "x" });
            out.push_str(spell::word(character as u64, 16, b'a', &mut [0; 2]).as_str());
        }
        letter => out.fill(letter as char, 1),
    }
    true
}

/// The busiest runs of characters that no dialect escapes. `core` is slow to search its tables.
#[inline(always)]
const fn is_common(character: char) -> bool {
    matches!(character,
        '\u{a1}'..='\u{ac}' | '\u{ae}'..='\u{2ff}' // Latin
        | '\u{391}'..='\u{3a1}' | '\u{3a3}'..='\u{482}' | '\u{48a}'..='\u{52f}' // Greek, Cyrillic
        | '\u{5d0}'..='\u{5ea}' | '\u{620}'..='\u{64a}' // Hebrew, Arabic
        | '\u{904}'..='\u{939}' | '\u{e01}'..='\u{e30}' // Devanagari, Thai
        | '\u{1e00}'..='\u{1eff}' // Vietnamese
        | '\u{2010}'..='\u{2027}' | '\u{20a0}'..='\u{20bf}' // punctuation, currencies
        | '\u{2190}'..='\u{2426}' | '\u{2460}'..='\u{2b73}' // arrows, boxes, symbols
        | '\u{3001}'..='\u{3029}' | '\u{3041}'..='\u{3096}' | '\u{309b}'..='\u{30ff}' // kana
        | '\u{3220}'..='\u{a48c}' | '\u{ac00}'..='\u{d7a3}' // ideographs, Hangul
        | '\u{ff01}'..='\u{ff9d}' | '\u{1f300}'..='\u{1f6d7}' | '\u{1f900}'..='\u{1f9ff}' // emoji
    )
}

#[inline(never)]
fn is_escaped_by_table(character: char, dialect: Dialect) -> bool {
    if dialect == Dialect::Std {
        return character.escape_debug().len() > 1;
    }
    // `str::escape_debug` spares a mark that follows a letter, and so tells what is printable.
    let mut pair = [b'a'; 5];
    let len = 1 + character.encode_utf8(&mut pair[1..]).len();
    core::str::from_utf8(&pair[..len]).is_ok_and(|pair| pair.escape_debug().nth(1) == Some('\\'))
}

#[cfg_attr(target_pointer_width = "64", inline(always))]
fn write_escape(character: char, out: &mut Writer<'_>, dialect: Dialect) -> Result {
    match LETTERS.get(usize::try_from(u32::from(character)).unwrap_or(usize::MAX)) {
        Some(&letter @ 1..) => {
            out.write_ascii(Ascii::from_u16(u16::from_le_bytes([b'\\', letter])), 2)
        }
        _ if character == '\0' && dialect == Dialect::Std => out.write_str("\\0"),
        _ => write_numeric_escape(character.into(), out, dialect),
    }
}

pub(crate) fn write_numeric_escape(code: u32, out: &mut Writer<'_>, dialect: Dialect) -> Result {
    match code {
        _ if dialect == Dialect::Std => {
            write_code("\\u{", code, (code | 1).ilog2() / 4 + 1, out)?;
            out.write_char('}')
        }
        ..=0xff => write_code("\\x", code, 2, out),
        0x100..=0xffff => write_code("\\u", code, 4, out),
        _ => write_code("\\U", code, 8, out),
    }
}

fn write_code(prefix: &str, code: u32, digits: u32, out: &mut Writer<'_>) -> Result {
    out.write_str(prefix)?;
    (0..digits).rev().try_for_each(|nth| {
        out.write_char(char::from(b"0123456789abcdef"[(code >> (4 * nth)) as usize & 15] & 0x7f))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn common_characters_are_printable_and_not_marks() {
        for character in ('\0'..='\u{1ffff}').filter(|&character| is_common(character)) {
            assert_eq!(character.escape_debug().len(), 1, "{character:?}");
        }
    }
}
