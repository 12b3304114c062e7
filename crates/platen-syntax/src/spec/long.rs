//! A precision past the limit. A string may have one, since there it only cuts.
//!
//! The bits of a spec have room only to mark it. Its value stays where it came from: the digits of a
//! literal are the spec's words, and an argument's value is its one count.

use super::{Dialect, PRECISION, Spec};
use crate::text::number;

const MARK: u64 = 1_000_002 << PRECISION.shift;

#[doc(hidden)]
impl<'a> Spec<'a> {
    #[inline(always)]
    pub const fn has_long_precision(&self) -> bool {
        self.bits & PRECISION.mask() == MARK
    }

    /// The precision, however long it is.
    #[inline]
    pub const fn text_precision(&self) -> Option<usize> {
        if !self.has_long_precision() {
            return self.precision();
        }
        Some(match *self.counts {
            _ if !self.rest.is_empty() => number(self.rest, 0).0,
            // A larger count has saturated.
            [count, ..] if count < i32::MAX && count as u64 <= usize::MAX as u64 => count as usize,
            _ => usize::MAX,
        })
    }

    pub(crate) const fn with_long_precision(self) -> Self {
        self.with_bits(self.bits & !PRECISION.mask() | MARK)
    }

    /// Keeps `text`, which starts with the digits of the long precision.
    pub(crate) const fn with_digits(self, text: &'a str, letter: u8) -> Self {
        Self { rest: text, ..self.with_long_precision().with_letter(letter) }
    }

    /// Whether the last count of this spec is a precision that a string could take. `is_own` says
    /// that it is not for the elements.
    pub(super) const fn may_end_in_long_precision(&self, is_own: bool) -> bool {
        if is_own {
            return matches!(
                (self.dialect(), self.rest().as_bytes()),
                (Dialect::Brace | Dialect::Printf, [] | b"s" | b"?")
            );
        }
        let ([before @ .., b'}'] | [before @ .., b'}', b's' | b'?']) = self.rest.as_bytes() else {
            return false;
        };
        let mut before = before;
        while let [others @ .., last] = before {
            if *last == b'{' {
                break;
            }
            before = others;
        }
        // A `z` is for a float, which reads it after it has looked for such a precision.
        matches!(before, [.., b'.', b'{']) && !has_z(before)
    }
}

/// Whether the innermost spec of `text` may have the flag `z`.
const fn has_z(mut text: &[u8]) -> bool {
    while let [others @ .., last] = text {
        if matches!(*last, b'z' | b':') {
            return *last == b'z';
        }
        text = others;
    }
    false
}
