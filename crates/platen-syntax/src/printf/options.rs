//! The flags, width and precision of a field.
//!
//! A spec keeps only what has an effect on its conversion, so the kernels need not know which
//! flags C ignores.

use core::num::NonZeroUsize;

use super::conversion::Conversion;
use crate::{Align, COMPACT, Dialect, Fault, Grouping, MAX_COUNT, Narrowing, Sign, Spec};

const fn bits(spec: Spec<'_>) -> u64 {
    spec.parts().0
}

const MINUS: u64 = bits(Spec::EMPTY.with_sign(Sign::Minus));
const PLUS: u64 = bits(Spec::EMPTY.with_sign(Sign::Plus));
const SPACE: u64 = bits(Spec::EMPTY.with_sign(Sign::Space));
const LEFT: u64 = bits(Spec::EMPTY.with_align(Align::Left));
const RIGHT: u64 = bits(Spec::EMPTY.with_align(Align::Right));
const ZERO: u64 = bits(Spec::EMPTY.with_zero(true));
const ALTERNATE: u64 = bits(Spec::EMPTY.with_alternate(true));
const GROUPING: u64 = bits(Spec::EMPTY.with_grouping(Grouping::Locale));
const DIGITS: u64 = bits(Spec::EMPTY.with_local_digits(true));
const NARROWING: u64 = Length::CHAR.0 | Length::SHORT.0;

const _: () = assert!(MINUS | PLUS == SPACE);

/// `$function($byte)`, which is 0 outside the range, by a table unless the build is compact.
macro_rules! lookup {
    ($function:ident, $first:literal..=$last:literal, $byte:expr) => {{
        static TABLE: [u64; ($last - $first + 1) as usize] = {
            let (mut table, mut byte) = ([0; ($last - $first + 1) as usize], $first);
            while byte <= $last {
                table[(byte - $first) as usize] = $function(byte);
                byte += 1;
            }
            table
        };
        match TABLE.get(usize::from($byte).wrapping_sub($first.into())) {
            _ if COMPACT => $function($byte),
            Some(&found) => found,
            None => 0,
        }
    }};
}

const fn flag(byte: u8) -> u64 {
    match byte {
        b'0' => ZERO,
        b'-' => LEFT,
        b'+' => PLUS,
        b' ' => MINUS,
        b'#' => ALTERNATE,
        b'\'' => GROUPING,
        b'I' => DIGITS,
        _ => 0,
    }
}

/// What a length means to the output. An argument knows its own size, so most mean nothing.
#[derive(Clone, Copy)]
pub(super) struct Length(u64);

impl Length {
    pub(super) const NONE: Self = Self(0);
    pub(super) const CHAR: Self = Self(bits(Spec::EMPTY.with_narrowing(Narrowing::Char)));
    pub(super) const SHORT: Self = Self(bits(Spec::EMPTY.with_narrowing(Narrowing::Short)));
    /// The `l` of `%lc`.
    pub(super) const WIDE_CHAR: Self = Self(bits(Spec::EMPTY.with_wide_char()));
}

/// A place in a field.
pub(super) struct Reader<'a> {
    pub(super) bytes: &'a [u8],
    pub(super) at: usize,
}

impl Reader<'_> {
    #[inline(always)]
    fn peek(&self) -> u8 {
        self.bytes.get(self.at).copied().unwrap_or(0)
    }

    #[inline(always)]
    pub(super) fn eat(&mut self, byte: u8) -> bool {
        let found = self.peek() == byte;
        self.at += usize::from(found);
        found
    }

    /// Every flag, whatever the conversion will be.
    #[inline(always)]
    pub(super) fn flags(&mut self) -> Spec<'static> {
        let mut flags = 0;
        while let found @ 1.. = lookup!(flag, b' '..=b'I', self.peek()) {
            flags |= found;
            self.at += 1;
        }
        // A space has left `MINUS`, so that a plus can override it.
        Spec::from_bits(match flags & SPACE {
            MINUS => flags | SPACE,
            SPACE => flags & !MINUS,
            _ => flags,
        })
    }

    /// No digits are 0.
    #[inline(always)]
    pub(super) fn digits(&mut self) -> Result<usize, Fault> {
        let mut count = 0;
        while let digit @ b'0'..=b'9' = self.peek() {
            count = count * 10 + u32::from(digit - b'0');
            if count > MAX_COUNT as u32 {
                return Err(Fault::CountTooLarge);
            }
            self.at += 1;
        }
        Ok(count as usize)
    }
}

/// Reads what follows the `%` of a field such as `%08x` or `%-10.3f`: at most one flag, two digits
/// each of width and precision, and a common conversion. Gives its length and the bits of its spec.
#[inline(never)]
pub(super) fn read_everyday(mut rest: &[u8]) -> Option<(NonZeroUsize, u64)> {
    #[inline(always)]
    fn count(rest: &mut &[u8]) -> usize {
        let count;
        (count, *rest) = match **rest {
            [tens @ b'0'..=b'9', ones @ b'0'..=b'9', ref after @ ..] => {
                (tens % 16 * 10 + ones % 16, after)
            }
            [ones @ b'0'..=b'9', ref after @ ..] => (ones % 16, after),
            _ => (0, *rest),
        };
        count.into()
    }

    let (len, mut options) = (rest.len(), Spec::EMPTY);
    if let [found @ (b'0' | b'-' | b'+' | b'#'), after @ ..] = rest {
        (options, rest) = (Spec::from_bits(lookup!(flag, b' '..=b'I', *found)), after);
    }
    // A zero here is a flag.
    if let [b'1'..=b'9', ..] = rest {
        options = options.with_width(count(&mut rest));
    }
    if let [b'.', after @ ..] = rest {
        rest = after;
        options = options.with_precision(Some(count(&mut rest)));
    }
    let (letter, after) = Conversion::read_common(rest)?;
    Some((NonZeroUsize::new(len - after.len() + 1)?, bits(spec(letter, options, Length::NONE))))
}

/// The spec of a conversion, from all the `options` that were written before it.
#[inline(always)]
pub(super) fn spec(letter: u8, options: Spec<'_>, length: Length) -> Spec<'static> {
    let kept = (bits(options) | length.0) & !lookup!(ignored_by, b'A'..=b'x', letter);
    let spec = Spec::from_bits(match options.width() {
        0 => kept & !(LEFT | ZERO),
        _ if kept & LEFT != 0 => kept & !ZERO,
        _ if kept & ZERO != 0 => kept,
        _ => kept | RIGHT,
    });
    if letter == b's' && spec.precision().is_none() && !spec.width_is_pending() {
        // This is `{}` or `{:>8}`, and so takes their paths.
        return spec;
    }
    spec.with_letter(letter).with_dialect(Dialect::Printf)
}

/// The bits of a spec that mean nothing to a conversion.
const fn ignored_by(letter: u8) -> u64 {
    const SIGN: u64 = MINUS | PLUS;
    const NUMERIC: u64 = SIGN | ALTERNATE | GROUPING | DIGITS | ZERO;

    match letter {
        b'd' => ALTERNATE,
        b'u' => SIGN | ALTERNATE,
        b'o' | b'x' | b'X' | b'b' | b'B' => SIGN | DIGITS,
        b'a' | b'A' => NARROWING | DIGITS,
        b'p' => NARROWING | ALTERNATE | GROUPING | DIGITS,
        b'c' => NUMERIC,
        b's' => NUMERIC | NARROWING,
        b'e'..=b'g' | b'E'..=b'G' => NARROWING,
        _ => 0,
    }
}
