//! What follows the digits of a float: an exponent, or a percent sign.

use crate::kernel::parts::Ending;
use crate::kernel::place::Body;
use crate::writer::{Ascii, Builder};

const LEAST: i32 = -324;
const GREATEST: i32 = 308;

/// Up to five ASCII characters.
#[derive(Clone, Copy)]
pub(super) struct Suffix {
    first: u8,
    /// With the first in the lowest byte.
    others: u32,
    len: u8,
}

impl Suffix {
    pub(super) const PERCENT: Self = Self { first: b'%', others: 0, len: 1 };

    /// C's exponent: a sign and at least two digits.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn exponent(exponent: i32, upper: bool) -> Self {
        static SPELLED: [u32; (GREATEST - LEAST + 1) as usize] = {
            let (mut all, mut exponent) = ([0; (GREATEST - LEAST + 1) as usize], LEAST);
            while exponent <= GREATEST {
                all[(exponent - LEAST) as usize] = spell(exponent);
                exponent += 1;
            }
            all
        };
        let others = match super::FAST {
            true => SPELLED[((exponent - LEAST) as usize).min(SPELLED.len() - 1)],
            false => spell(exponent),
        };
        Self {
            first: if upper { b'E' } else { b'e' },
            others,
            len: 4 + u8::from(others >> 24 != 0),
        }
    }

    /// std's exponent: no plus, and no leading zero.
    #[inline(always)]
    pub(super) fn bare_exponent(exponent: i32, upper: bool) -> Self {
        let Self { first, mut others, len } = Self::exponent(exponent, upper);
        let (zero, plus) = (exponent.abs() < 10, exponent >= 0);
        others = (others >> (8 * u8::from(zero))) & !0xff | u32::from(b'-');
        let len = len - u8::from(zero) - u8::from(plus);
        Self { first, others: others >> (8 * u8::from(plus)), len }
    }
}

impl Body for Suffix {
    #[inline(always)]
    fn len(self) -> usize {
        self.len.into()
    }

    #[inline(always)]
    fn push(self, text: &mut Builder<'_>) {
        let start = text.len();
        text.push(Ascii::<1>::repeat(self.first));
        text.push(Ascii::from_u32(self.others));
        text.truncate(start + self.len());
    }
}

/// A sign and two or three digits, with the sign in the lowest byte.
const fn spell(exponent: i32) -> u32 {
    (Ending::exponent(b'e', true, 2, exponent).word >> 8) as u32
}
