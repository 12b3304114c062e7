//! Widths and precisions that come from arguments.

use super::{Align, Dialect, PRECISION_PENDING, Spec, WIDTH_PENDING};
use crate::{COMPACT, Fault, MAX_COUNT};

#[doc(hidden)]
impl<'a> Spec<'a> {
    /// Marks the width as coming from an argument. A stand-in holds its place for the checks.
    #[inline]
    pub const fn with_pending_width(self) -> Self {
        self.set(WIDTH_PENDING, 1).with_width(1)
    }

    /// Marks the precision as coming from an argument.
    #[inline]
    pub const fn with_pending_precision(self) -> Self {
        self.set(PRECISION_PENDING, 1).with_precision(Some(0))
    }

    #[inline]
    pub const fn width_is_pending(&self) -> bool {
        self.get(WIDTH_PENDING) != 0
    }

    #[inline]
    pub const fn precision_is_pending(&self) -> bool {
        self.get(PRECISION_PENDING) != 0
    }

    #[inline]
    pub const fn has_pending_counts(&self) -> bool {
        self.bits & (WIDTH_PENDING.mask() | PRECISION_PENDING.mask()) != 0
    }

    /// Checks the values of a field's counts and fills them in.
    #[inline]
    pub const fn resolve(self, counts: &'a [i32]) -> Result<Self, Fault> {
        match *counts {
            [count] if !COMPACT && count as u32 <= MAX_COUNT as u32 => Ok(self.with_counts(counts)),
            _ => self.resolve_any(counts),
        }
    }

    const fn resolve_any(mut self, counts: &'a [i32]) -> Result<Self, Fault> {
        // In C a negative width aligns left and a negative precision is none.
        let signed = matches!(self.dialect(), Dialect::Printf);
        let (mut unread, mut is_width) = (counts, self.width_is_pending());
        while let [count, ref others @ ..] = *unread {
            if count < 0 && !signed {
                return Err(Fault::NegativeCount);
            }
            let is_too_large = count.unsigned_abs() > MAX_COUNT as u32 && (count > 0 || is_width);
            let is_own =
                counts.len() == 1 + self.width_is_pending() as usize && self.precision_is_pending();
            if is_too_large
                && (is_width || !others.is_empty() || !self.may_end_in_long_precision(is_own))
            {
                return Err(Fault::CountTooLarge);
            }
            if count < 0 && is_width {
                self = self.with_align(Align::Left).with_zero(false);
            }
            (unread, is_width) = (others, false);
        }
        Ok(self.with_counts(counts))
    }

    /// Takes the pending width and precision from the front of `counts`, and keeps the others.
    #[inline]
    pub const fn with_counts(mut self, mut counts: &'a [i32]) -> Self {
        if let (true, [width, others @ ..]) = (self.width_is_pending(), counts) {
            self = self.set(WIDTH_PENDING, 0).with_width(width.unsigned_abs() as usize);
            counts = others;
        }
        if let (true, [precision, others @ ..]) = (self.precision_is_pending(), counts) {
            let precision = if *precision < 0 { None } else { Some(*precision as usize) };
            self = self.set(PRECISION_PENDING, 0).with_precision(precision);
            if counts[0] > MAX_COUNT as i32 {
                return Self { counts, ..self.with_long_precision() };
            }
            counts = others;
        }
        Self { counts, ..self }
    }
}
