//! What follows the digits of a float: an exponent, or a percent sign.

use crate::kernel::in_place::Body;
use crate::kernel::parts::Ending;
use crate::writer::{Ascii, Builder};

const LEAST: i32 = -324;
const GREATEST: i32 = 308;

/// Up to five ASCII characters.
#[derive(Clone, Copy)]
pub(super) struct Suffix {
    /// With the first in the lowest byte.
    word: u64,
    len: usize,
}

impl Suffix {
    pub(super) const PERCENT: Self = Self { word: b'%' as u64, len: 1 };

    /// C's exponent: a sign and at least two digits.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn exponent(exponent: i32, upper: bool) -> Self {
        Self::new(upper, spelled(exponent), 3 + usize::from(exponent.unsigned_abs() >= 100))
    }

    /// std's exponent: no plus, and no leading zero.
    #[inline(always)]
    pub(super) fn bare_exponent(exponent: i32, upper: bool) -> Self {
        let (zero, plus) = (usize::from(exponent.abs() < 10), usize::from(exponent >= 0));
        let text = (spelled(exponent) >> (8 * zero)) & !0xff | u32::from(b'-');
        Self::new(upper, text >> (8 * plus), 3 + usize::from(exponent.abs() >= 100) - zero - plus)
    }

    /// The letter, and `len` characters of `text`.
    #[inline(always)]
    fn new(upper: bool, text: u32, len: usize) -> Self {
        // Masking here, in 32 bits, spares the wider mask of the store.
        let letter = if upper { b'E' } else { b'e' };
        Self { word: u64::from(text & 0x7f7f_7f7f) << 8 | u64::from(letter), len: 1 + len }
    }
}

impl Body for Suffix {
    #[inline(always)]
    fn len(self) -> usize {
        self.len
    }

    #[inline(always)]
    fn push(self, text: &mut Builder<'_>) {
        text.push_first(Ascii::from_u64(self.word), self.len);
    }
}

/// C's exponent, and its length.
#[inline(always)]
pub(in crate::kernel) fn exponent_text(exponent: i32, upper: bool) -> (Ascii<8>, usize) {
    let Suffix { word, len } = Suffix::exponent(exponent, upper);
    (Ascii::from_u64(word), len)
}

/// A sign and two or three digits, with the sign in the lowest byte.
#[inline(always)]
fn spelled(exponent: i32) -> u32 {
    static ALL: [u32; (GREATEST - LEAST + 1) as usize] = {
        let (mut all, mut exponent) = ([0; (GREATEST - LEAST + 1) as usize], LEAST);
        while exponent <= GREATEST {
            let ending = Ending::exponent(b'e', true, 2, exponent);
            all[(exponent - LEAST) as usize] = (ending.word >> 8) as u32;
            exponent += 1;
        }
        all
    };
    ALL[((exponent - LEAST) as usize).min(ALL.len() - 1)]
}
