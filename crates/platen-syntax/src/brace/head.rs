//! The standard parts of a spec: all that comes before the rest.
//!
//! It is `const` because the compiler reads element specs when it checks a collection.

use crate::text::{char_at, number, peek};
use crate::{Align, Fault, Grouping, MAX_COUNT, Sign, Spec};

/// `?`, which constants cannot use.
macro_rules! attempt {
    ($result:expr) => {
        match $result {
            Ok(value) => value,
            Err(fault) => return Err(fault),
        }
    };
}
pub(super) use attempt;

/// Reads the standard parts at `at`, and says where the rest starts.
#[inline]
pub(super) const fn parse(text: &str, mut at: usize) -> Result<(Spec<'static>, usize), Fault> {
    let (mut spec, first) = (Spec::EMPTY, peek(text, at));
    let after_fill = at + if first.is_ascii() { 1 } else { first.leading_ones() as usize };
    if let (Some(align), false) = (alignment(peek(text, after_fill)), matches!(first, b'{' | b'}'))
    {
        (spec, at) = (spec.with_fill(char_at(text, at)).with_align(align), after_fill + 1);
    } else if let Some(align) = alignment(first) {
        (spec, at) = (spec.with_align(align), at + 1);
    }
    if let Some(sign) = sign(peek(text, at)) {
        (spec, at) = (spec.with_sign(sign), at + 1);
    }
    parse_after_sign(spec, text, at)
}

/// Reads the parts that follow the sign into `spec`.
#[inline]
pub(super) const fn parse_after_sign<'a>(
    mut spec: Spec<'a>,
    text: &str,
    mut at: usize,
) -> Result<(Spec<'a>, usize), Fault> {
    let mut byte = peek(text, at);
    /// Takes a part into the spec, and goes on at `$next`.
    macro_rules! take {
        ($spec:expr, $next:expr) => {{
            (spec, at) = ($spec, $next);
            byte = peek(text, at);
        }};
    }

    if byte == b'#' {
        take!(spec.with_alternate(true), at + 1);
    }
    if byte == b'0' {
        take!(spec.with_zero(true), at + 1);
    }

    if byte.is_ascii_digit() {
        let (width, end) = attempt!(count(text, at));
        take!(spec.with_width(width), end);
    } else if byte == b'{' {
        take!(spec.with_pending_width(), attempt!(skip_count(text, at)));
    }

    if byte == b',' {
        take!(spec.with_grouping(Grouping::Comma), at + 1);
    } else if byte == b'_' {
        take!(spec.with_grouping(Grouping::Underscore), at + 1);
    }

    if byte == b'.' {
        match peek(text, at + 1) {
            b'0'..=b'9' => match count(text, at + 1) {
                Ok((precision, end)) => take!(spec.with_precision(Some(precision)), end),
                Err(_) if may_be_for_text(text, at + 1) => {
                    return Ok((spec.with_long_precision(), at + 1));
                }
                Err(fault) => return Err(fault),
            },
            b'{' => take!(spec.with_pending_precision(), attempt!(skip_count(text, at + 1))),
            _ => return Err(missing_precision(text, at + 1)),
        }
    }

    match (byte, spec.grouping()) {
        (b'L', Some(_)) => Err(Fault::TwoGroupings),
        (b'L', None) => Ok((spec.with_grouping(Grouping::Locale), at + 1)),
        _ => Ok((spec, at)),
    }
}

#[inline]
pub(crate) const fn alignment(byte: u8) -> Option<Align> {
    match byte {
        b'<' => Some(Align::Left),
        b'>' => Some(Align::Right),
        b'^' => Some(Align::Center),
        _ => None,
    }
}

#[inline]
pub(super) const fn sign(byte: u8) -> Option<Sign> {
    match byte {
        b'-' => Some(Sign::Minus),
        b'+' => Some(Sign::Plus),
        b' ' => Some(Sign::Space),
        _ => None,
    }
}

/// The width or precision whose first digit is at `at`, and where it ends.
#[inline]
const fn count(text: &str, mut at: usize) -> Result<(usize, usize), Fault> {
    let mut count = (peek(text, at) - b'0') as u32;
    loop {
        at += 1;
        match peek(text, at) {
            digit @ b'0'..=b'9' => count = count * 10 + (digit - b'0') as u32,
            _ => return Ok((count as usize, at)),
        }
        if count > MAX_COUNT as u32 {
            return Err(Fault::CountTooLarge);
        }
    }
}

/// Whether no more than `s` or `?` follows the digits at `at`.
#[cold]
const fn may_be_for_text(text: &str, at: usize) -> bool {
    let end = number(text, at).1;
    matches!(
        text.as_bytes().split_at(end).1,
        [] | [b'}', ..] | [b's' | b'?'] | [b's' | b'?', b'}', ..]
    )
}

/// Gives `head` its rest, which after a long precision starts with that.
#[inline]
pub(super) const fn finish<'a>(head: Spec<'a>, rest: &'a str) -> Spec<'a> {
    match rest.as_bytes() {
        _ if !head.has_long_precision() => head.with_rest(rest),
        [.., b'?'] => head.with_digits(rest, b'?'),
        _ => head.with_digits(rest, b's'),
    }
}

/// Where the `{…}` at `at` ends. What it holds is for the field's parser to read.
pub(super) const fn skip_count(text: &str, mut at: usize) -> Result<usize, Fault> {
    loop {
        at += 1;
        match peek(text, at) {
            b'}' => return Ok(at + 1),
            b'{' | 0 => return Err(Fault::BadCount),
            _ => {}
        }
    }
}

/// Tells std's spellings of a precision from none at all.
#[cold]
const fn missing_precision(text: &str, mut at: usize) -> Fault {
    if peek(text, at) == b'*' {
        return Fault::StdStar;
    }
    while matches!(peek(text, at), b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z' | b'_' | 0x80..) {
        at += 1;
    }
    if peek(text, at) == b'$' { Fault::StdCount } else { Fault::MissingPrecision }
}
