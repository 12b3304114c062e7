//! Slips in a field: those of word processors and input methods, and an expression for a name.

use super::head::alignment;
use super::reference::is_name_char;
use crate::Fault;
use crate::text::{char_at, peek};

/// The fault of a character that looks like part of a field, or like nothing, and is none.
#[inline(never)]
pub(super) const fn of_char(found: char) -> Option<Fault> {
    Some(match found {
        '\u{2018}'..='\u{201f}' | '«' | '»' | '‹' | '›' | '「'..='』' => Fault::CurlyQuote,
        '｛' | '｝' => Fault::FullWidthBrace,
        '！'..='＠' | '。' => Fault::FullWidthMark,
        // The two joiners between these belong in Persian and Indic words.
        '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' => Fault::Invisible,
        '\u{2060}' | '\u{2066}'..='\u{2069}' | '\u{feff}' => Fault::Invisible,
        _ => return None,
    })
}

/// [`char::is_whitespace`], without the table that firmware would have to link.
#[inline(never)]
pub(super) const fn is_space(found: char) -> bool {
    matches!(found, '\t'..='\r' | ' ' | '\u{85}' | '\u{a0}' | '\u{1680}' | '\u{2000}'..='\u{200a}')
        || matches!(found, '\u{2028}' | '\u{2029}' | '\u{202f}' | '\u{205f}' | '\u{3000}')
}

/// The slip that is the likely cause of an error in `field`, if there is one.
pub fn typo(field: &str) -> Option<Fault> {
    if peek(field, 0) != b'{' {
        return None;
    }
    let end = skip(field, 1, |found| is_name_char(found) || found == '.');
    match peek(field, end) {
        b':' => {
            // Any character is at home as a fill, and so in an element spec, or in a time pattern.
            let after_fill = end + 1 + char_at(field, end + 1).len_utf8();
            let has_fill = alignment(peek(field, after_fill)).is_some();
            first_slip(field, if has_fill { after_fill } else { end + 1 }, '%')
        }
        _ if is_expression(field) => Some(Fault::Expression),
        _ => first_slip(field, 1, ':'),
    }
}

/// Whether `field` starts with what looks like code: `v.len()`, `v[0]`, `*p` or `a + 1`.
fn is_expression(field: &str) -> bool {
    let start = skip(field, 1, is_space);
    let name = skip(field, start, |found| matches!(found, '&' | '*' | '!' | '-' | '('));
    let end = skip(field, name, |found| is_name_char(found) || found == '.');
    let next = peek(field, skip(field, end, is_space));
    let has_operator =
        name > start || matches!(next, b'(' | b'[' | b'+' | b'-' | b'*' | b'/' | b'%' | b'?');
    end > name && !matches!(peek(field, name), b'.' | b'0'..=b'9') && has_operator
}

/// The fault of the first odd character from `at` up to a `:` or `stop`, or else of a space there.
#[inline(never)]
fn first_slip(field: &str, mut at: usize, stop: char) -> Option<Fault> {
    let mut space = None;
    while at < field.len() {
        match char_at(field, at) {
            found if found == ':' || found == stop => break,
            found if of_char(found).is_some() => return of_char(found),
            found => {
                space = space.or(is_space(found).then_some(Fault::SpaceInField));
                at += found.len_utf8();
            }
        }
    }
    space
}

/// Where the characters from `at` on that pass `test` end.
#[inline(never)]
fn skip(text: &str, mut at: usize, test: fn(char) -> bool) -> usize {
    while at < text.len() && test(char_at(text, at)) {
        at += char_at(text, at).len_utf8();
    }
    at
}

/// Whether the `}` at `at` closes a `｛`.
pub(super) fn closes_full_width(text: &str, at: usize) -> bool {
    let mut braces = (0..at).rev().map(|at| starting_at(text, at));
    braces.find(|found| matches!(found, '{' | '}' | '｛' | '｝')) == Some('｛')
}

/// The character that starts at `at`, or NUL if none does.
pub(super) fn starting_at(text: &str, at: usize) -> char {
    if text.is_char_boundary(at) { char_at(text, at) } else { '\0' }
}

#[cfg(test)]
mod tests {
    #[test]
    fn spaces_are_those_of_std() {
        assert!(('\0'..='\u{ffff}').all(|it| super::is_space(it) == it.is_whitespace()));
    }
}
