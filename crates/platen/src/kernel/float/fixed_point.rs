//! The quickest way to `f` and `e`, for everyday values and precisions.
//!
//! The value becomes a binary fixed-point number. Half a unit of the last decimal is added, so that
//! cutting off is rounding, and each product of the fraction with 1,000 then brings up three decimals.
//! A tie, or a value too near one to tell, gives `None`.

use super::binary::{Binary, Ieee};
use super::power::{self, Power};
use super::suffix::Suffix;
use super::{decimal, layout};
use crate::Spec;
use crate::kernel::digits::{self, pow10, select};
use crate::kernel::in_place::Body;
use crate::kernel::integer::push_ten;
use crate::writer::{Ascii, Builder};

/// Past this, too many values are too near a tie.
const MOST_DECIMALS: usize = 15;

/// Half of `10^-decimals` in units of `2^-64`, rounded down.
const HALVES: [u64; MOST_DECIMALS + 1] = {
    let (mut halves, mut decimals) = ([1 << 63; MOST_DECIMALS + 1], 1);
    while decimals <= MOST_DECIMALS {
        halves[decimals] = halves[decimals - 1] / 10;
        decimals += 1;
    }
    halves
};

/// The point, if there are decimals, and the first `len` decimals of `fraction / 2^64`.
#[derive(Clone, Copy)]
struct Decimals {
    fraction: u64,
    len: usize,
}

impl Decimals {
    /// `None` unless the true fraction, which may be up to `error` units more, has the same
    /// decimals and some more after them.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn new(fraction: u64, error: u64, len: usize) -> Option<Self> {
        let (rest, doubt) = (fraction.wrapping_mul(pow10(len)), error * pow10(len));
        (rest.wrapping_add(doubt) > doubt).then_some(Self { fraction, len })
    }

    #[inline(always)]
    fn len(self) -> usize {
        self.len + usize::from(self.len > 0)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn push(self, text: &mut Builder<'_>) {
        let (start, mut rest) = (text.len(), self.fraction);
        text.push(decimal::POINT);
        for first in [0, 3, 6, 9, 12] {
            if self.len <= first {
                break;
            }
            text.push_first(digits::next_triple(&mut rest), 3);
        }
        text.truncate(start + self.len());
    }
}

/// `f` of a value below 2^32.
#[derive(Clone, Copy)]
pub(super) struct Fixed {
    integer: u32,
    decimals: Decimals,
}

impl Fixed {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn new(value: f64, spec: &Spec<'_>) -> Option<Self> {
        let decimals = layout::precision(spec);
        let half = *HALVES.get(decimals)?;
        // Zero and the subnormals get a bit that they do not have, and lose it in the shift.
        let shift = (1023 + 31u32).checked_sub(value.exponent_field())?.min(127);
        let significand = value.bits() << 11 | 1 << 63;
        let sum = (u128::from(significand) << 32 >> shift) + u128::from(half);
        let integer = u32::try_from(sum >> 64).ok()?;
        Some(Self { integer, decimals: Decimals::new(sum as u64, 2, decimals)? })
    }
}

impl Body for Fixed {
    #[inline(always)]
    fn len(self) -> usize {
        self.integer.len() + self.decimals.len()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn push(self, text: &mut Builder<'_>) {
        // Six digits are nearly always enough, so the branch is well predicted.
        push_ten(self.integer.into(), self.integer.len(), 2, text);
        self.decimals.push(text);
    }
}

/// A normal value, rounded to one digit and so many decimals.
#[derive(Clone, Copy)]
pub(super) struct Mantissa {
    first: u8,
    decimals: Decimals,
    /// The power of ten of the first digit.
    pub(super) place: i32,
}

impl Mantissa {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn new(value: f64, decimals: usize) -> Option<Self> {
        const POINT: i32 = 60;
        const ONE: u64 = 1 << POINT;
        /// The product is under 2 units short, ten times that once it is scaled, and the half 1.
        const ERROR: u64 = 21;

        let half = *HALVES.get(decimals)? >> (64 - POINT);
        if !value.is_normal() {
            return None;
        }
        let Binary { significand, exponent } = Binary::of_normal(value);
        // The first digit is in this place, or in the one after it.
        let place = power::log10_of_pow2(exponent + 52) + 1;
        let product = u128::from(significand << 11) * u128::from(Power::of_ten(-place).high());
        let shift = 10 - POINT - exponent - power::log2_of_pow10(-place);
        let scaled = (product >> 64) as u64 >> shift;

        let one_short = scaled < ONE;
        let mut sum = select(one_short, scaled.wrapping_mul(10), scaled) + half;
        let mut place = place - i32::from(one_short);
        let decimals = Decimals::new(sum << (64 - POINT), ERROR << (64 - POINT), decimals)?;
        if sum >= 10 * ONE {
            // The decimals are all zeros.
            (sum, place) = (ONE, place + 1);
        }
        Some(Self { first: b'0' + (sum >> POINT) as u8, decimals, place })
    }

    /// The digits as ASCII, the first in the lowest byte, if there are at most six decimals. Other
    /// digits may follow them.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn word(self) -> u64 {
        let (mut word, mut rest) = (u64::from(self.first), u128::from(self.decimals.fraction));
        for at in [1, 3, 5] {
            if at > self.decimals.len {
                break;
            }
            rest = u128::from(rest as u64) * 100;
            word |= u64::from(u16::from_le_bytes(digits::two((rest >> 64) as u32))) << (8 * at);
        }
        word
    }
}

/// `e` of a normal value.
#[derive(Clone, Copy)]
pub(super) struct Exponential {
    mantissa: Mantissa,
    suffix: Suffix,
}

impl Exponential {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn new(value: f64, spec: &Spec<'_>) -> Option<Self> {
        let mantissa = Mantissa::new(value, layout::precision(spec))?;
        Some(Self { mantissa, suffix: layout::exponent_suffix(mantissa.place, spec) })
    }
}

impl Body for Exponential {
    #[inline(always)]
    fn len(self) -> usize {
        1 + self.mantissa.decimals.len() + self.suffix.len()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn push(self, text: &mut Builder<'_>) {
        text.push(Ascii::from_u8(self.mantissa.first));
        self.mantissa.decimals.push(text);
        self.suffix.push(text);
    }
}
