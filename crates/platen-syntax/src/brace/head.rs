//! The standard parts of a spec: all that comes before the rest.
//!
//! It is `const` because the compiler reads element specs when it checks a collection.

use crate::text::{char_at, peek};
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
pub(super) const fn parse(text: &str, at: usize) -> Result<(Spec<'static>, usize), Fault> {
    read::<true, false>(Spec::EMPTY, text, at)
}

/// Reads the parts that follow the sign into `spec`.
pub(super) const fn parse_after_sign<'a>(
    spec: Spec<'a>,
    text: &str,
    at: usize,
) -> Result<(Spec<'a>, usize), Fault> {
    read::<true, true>(spec, text, at)
}

/// [`parse`], unless there is a fault or a count. That needs no call.
#[inline(always)]
pub(super) fn parse_without_counts(text: &str, at: usize) -> Option<(Spec<'static>, usize)> {
    read::<false, false>(Spec::EMPTY, text, at).ok()
}

#[inline(always)]
const fn read<'a, const COUNTS: bool, const AFTER_SIGN: bool>(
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

    if AFTER_SIGN {
        // The fill and the alignment have been read.
    } else if !byte.is_ascii() {
        let after_fill = at + byte.leading_ones() as usize;
        if let Some(align) = alignment(peek(text, after_fill)) {
            take!(spec.with_fill(char_at(text, at)).with_align(align), after_fill + 1);
        }
    } else if let (Some(align), false) =
        (alignment(peek(text, at + 1)), matches!(byte, b'{' | b'}'))
    {
        take!(spec.with_fill(byte as char).with_align(align), at + 2);
    } else if let Some(align) = alignment(byte) {
        take!(spec.with_align(align), at + 1);
    }

    if byte <= b'0' && byte != b'.' {
        if let (Some(sign), false) = (sign(byte), AFTER_SIGN) {
            take!(spec.with_sign(sign), at + 1);
        }
        if byte == b'#' {
            take!(spec.with_alternate(true), at + 1);
        }
        if byte == b'0' {
            take!(spec.with_zero(true), at + 1);
        }
    }

    if byte.is_ascii_digit() {
        let (width, end) = attempt!(count(text, at));
        take!(spec.with_width(width), end);
    } else if COUNTS && byte == b'{' {
        take!(spec.with_pending_width(), attempt!(skip_count(text, at)));
    }

    if byte == b',' {
        take!(spec.with_grouping(Grouping::Comma), at + 1);
    } else if byte == b'_' {
        take!(spec.with_grouping(Grouping::Underscore), at + 1);
    }

    if byte == b'.' {
        match peek(text, at + 1) {
            b'0'..=b'9' => {
                let (precision, end) = attempt!(count(text, at + 1));
                take!(spec.with_precision(Some(precision)), end);
            }
            _ if !COUNTS => return Err(Fault::MissingPrecision),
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
const fn sign(byte: u8) -> Option<Sign> {
    match byte {
        b'-' => Some(Sign::Minus),
        b'+' => Some(Sign::Plus),
        b' ' => Some(Sign::Space),
        _ => None,
    }
}

/// The width or precision whose first digit is at `at`, and where it ends.
#[inline(always)]
const fn count(text: &str, mut at: usize) -> Result<(usize, usize), Fault> {
    let mut count = (peek(text, at) - b'0') as usize;
    loop {
        at += 1;
        match peek(text, at) {
            digit @ b'0'..=b'9' => count = count * 10 + (digit - b'0') as usize,
            _ => return Ok((count, at)),
        }
        if count > MAX_COUNT {
            return Err(Fault::CountTooLarge);
        }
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
