//! Applying an exponent, by moving the point.

use core::fmt::{self, Display};

use super::for_each_piece;

/// Displays a number that has an exponent as one that has none.
pub(super) struct Shifted<'a> {
    /// Its text has been checked.
    pub(super) value: &'a dyn Display,
    pub(super) negative: bool,
    /// How many of its digits come before the point. Zeros make up for any that it lacks.
    pub(super) point: isize,
}

impl Display for Shifted<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if self.negative { "-" } else { "" })?;
        // The digits that are still to come before the point, until that is written.
        let mut whole = usize::try_from(self.point).ok();
        if whole.is_none() {
            f.write_str(".")?;
            write_zeros(self.point.unsigned_abs(), f)?;
        }
        let mut is_exponent = false;
        for_each_piece(self.value, &mut |piece| {
            let mantissa =
                if is_exponent { "" } else { piece.split(['e', 'E']).next().unwrap_or_default() };
            is_exponent |= mantissa.len() < piece.len();
            for digits in mantissa.split(['+', '-', '.']) {
                match whole.and_then(|len| digits.split_at_checked(len)) {
                    Some((before, after)) => {
                        whole = None;
                        write!(f, "{before}.{after}")?;
                    }
                    None => {
                        whole = whole.map(|len| len.saturating_sub(digits.len()));
                        f.write_str(digits)?;
                    }
                }
            }
            Ok(())
        })?;
        write_zeros(whole.unwrap_or(0), f)
    }
}

fn write_zeros(count: usize, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    const ZEROS: &str = "0000000000000000000000000000000000000000000000000000000000000000";
    (0..count / ZEROS.len()).try_for_each(|_| f.write_str(ZEROS))?;
    f.write_str(&ZEROS[..count % ZEROS.len()])
}
