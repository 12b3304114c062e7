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
#[inline(always)]
pub(super) const fn parse(text: &str, mut at: usize) -> Result<(Spec<'static>, usize), Fault> {
    let mut spec = Spec::EMPTY;

    let fill = char_at(text, at);
    let after_fill = at + fill.len_utf8();
    if let (Some(align), false) = (alignment(peek(text, after_fill)), matches!(fill, '{' | '}')) {
        spec = spec.with_fill(fill).with_align(align);
        at = after_fill + 1;
    } else if let Some(align) = alignment(peek(text, at)) {
        spec = spec.with_align(align);
        at += 1;
    }

    if let Some(sign) = sign(peek(text, at)) {
        spec = spec.with_sign(sign);
        at += 1;
    }
    if peek(text, at) == b'#' {
        spec = spec.with_alternate(true);
        at += 1;
    }
    if peek(text, at) == b'0' {
        spec = spec.with_zero(true);
        at += 1;
    }

    match peek(text, at) {
        b'0'..=b'9' => {
            let (width, end) = attempt!(count(text, at));
            (spec, at) = (spec.with_width(width), end);
        }
        b'{' => (spec, at) = (spec.with_pending_width(), attempt!(skip_count(text, at))),
        _ => {}
    }

    match peek(text, at) {
        b',' => (spec, at) = (spec.with_grouping(Grouping::Comma), at + 1),
        b'_' => (spec, at) = (spec.with_grouping(Grouping::Underscore), at + 1),
        _ => {}
    }

    if peek(text, at) == b'.' {
        at += 1;
        match peek(text, at) {
            b'0'..=b'9' => {
                let (precision, end) = attempt!(count(text, at));
                (spec, at) = (spec.with_precision(Some(precision)), end);
            }
            b'{' => (spec, at) = (spec.with_pending_precision(), attempt!(skip_count(text, at))),
            _ => return Err(missing_precision(text, at)),
        }
    }

    if peek(text, at) == b'L' {
        if spec.grouping().is_some() {
            return Err(Fault::TwoGroupings);
        }
        (spec, at) = (spec.with_grouping(Grouping::Locale), at + 1);
    }
    Ok((spec, at))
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
const fn sign(byte: u8) -> Option<Sign> {
    match byte {
        b'-' => Some(Sign::Minus),
        b'+' => Some(Sign::Plus),
        b' ' => Some(Sign::Space),
        _ => None,
    }
}

#[inline]
const fn count(text: &str, at: usize) -> Result<(usize, usize), Fault> {
    match number(text, at) {
        (count @ 0..=MAX_COUNT, end) => Ok((count, end)),
        _ => Err(Fault::CountTooLarge),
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
