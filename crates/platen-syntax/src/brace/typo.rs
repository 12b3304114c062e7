//! Slips in a field: those of word processors and input methods, and an expression for a name.

use super::head::alignment;
use super::reference::is_name_char;
use crate::Fault;
use crate::text::peek;

/// The fault of a character that looks like part of a field, or like nothing, and is none.
#[inline]
pub(super) fn of_char(found: char) -> Option<Fault> {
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

/// The slip of typing that is the likely cause of an error in `field`, if there is one.
pub fn typo(field: &str) -> Option<Fault> {
    let inside = field.strip_prefix('{')?;
    let (argument, spec) = inside.split_once(':').unwrap_or((inside, ""));
    if !argument.trim_end_matches('}').chars().all(|found| is_name_char(found) || found == '.') {
        return if is_expression(argument) { Some(Fault::Expression) } else { first_in(argument) };
    }
    // Any character is at home as a fill, and so in an element spec, or in a time pattern.
    let mut chars = spec.chars();
    let has_fill = chars.next().is_some() && alignment(peek(chars.as_str(), 0)).is_some();
    first_in(if has_fill { chars.as_str() } else { spec }.split([':', '%']).next()?)
}

/// Whether `argument` looks like code: `v.len()`, `v[0]`, `*p` or `a + 1`.
fn is_expression(argument: &str) -> bool {
    let code = argument.trim_ascii_start().trim_start_matches(['&', '*', '!', '-', '(']);
    let after_name = code.trim_start_matches(|found| is_name_char(found) || found == '.');
    let operator = after_name.trim_ascii_start().as_bytes().first();
    let is_prefixed = code.len() < argument.trim_ascii_start().len();
    code.starts_with(|first: char| is_name_char(first) && !first.is_ascii_digit())
        && (is_prefixed || operator.is_some_and(|operator| b"([+-*/%?".contains(operator)))
}

fn first_in(text: &str) -> Option<Fault> {
    let has_space = text.contains(char::is_whitespace);
    text.chars().find_map(of_char).or(has_space.then_some(Fault::SpaceInField))
}

/// Whether the `}` that follows `before` closes a `｛`.
pub(super) fn closes_full_width(before: &str) -> bool {
    before.chars().rev().find(|found| matches!(found, '{' | '}' | '｛' | '｝')) == Some('｛')
}
