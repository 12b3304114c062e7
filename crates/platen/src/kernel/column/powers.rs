//! Each power of ten as the sum of two floats.

use super::lanes::Lanes;
use crate::kernel::float::leading_bits_of_pow10;

/// Lanes take the magnitudes between 10^-RANGE and 10^RANGE, and zero. Then neither a power that
/// scales one nor any part of a product overflows or loses bits as a subnormal.
const RANGE: i32 = 280;
pub(super) const LEAST: f64 = 1e-280;
pub(super) const GREATEST: f64 = 1e280;

/// The index of 10^0. A scale is at most 17 further from it than a magnitude's exponent.
pub(super) const ONE: u64 = RANGE as u64 + 2;
const LEN: usize = 2 * RANGE as usize + 20;

/// The nearest float, and the nearest to what that lacks. Their sum is within 2^-105 of the power,
/// relatively. From 10^0 to 10^22 the second is zero.
static POWERS: [[u64; 2]; LEN] = {
    const fn pow2(exponent: i32) -> f64 {
        f64::from_bits(((exponent + 1023) as u64) << 52)
    }
    let (mut powers, mut index) = ([[0; 2]; LEN], 0);
    while index < LEN {
        let (bits, exponent) = leading_bits_of_pow10(index as i32 - ONE as i32);
        // Two bits less, so that the difference has room for its sign.
        let (bits, unit) = ((bits >> 2) as i128, pow2(exponent));
        let high = bits as f64;
        powers[index] = [
            (high * pow2(-125) * unit).to_bits(),
            ((bits - high as i128) as f64 * pow2(-125) * unit).to_bits(),
        ];
        index += 1;
    }
    powers
};

/// The two parts of the power at each of `indices`.
#[inline(always)]
pub(super) fn at<L: Lanes>(indices: &[u64]) -> (L, L) {
    let indices = &indices[..L::LEN];
    L::from_pairs(|lane| &POWERS[indices[lane] as usize])
}

/// The index of the greatest power of ten that is at most 2^(`origin` + `field`), or with
/// `NEGATED`, 2^(`origin` - `field`). The product is that of `float::power::log10_of_pow2`.
#[inline(always)]
pub(super) fn index_below<L: Lanes, const NEGATED: bool>(origin: i64, field: L) -> L {
    const LOG: u32 = 315_653;
    let (start, step) = (origin * i64::from(LOG) + ((ONE as i64) << 20), field.mul_low_half(LOG));
    match NEGATED {
        true => L::splat(start as u64).wrapping_sub(step).shr(20),
        false => step.wrapping_sub(L::splat(-start as u64)).shr(20),
    }
}

#[test]
fn the_parts_are_the_nearest_floats() {
    extern crate std;
    for (index, [high, low]) in
        POWERS.map(|parts| parts.map(f64::from_bits)).into_iter().enumerate()
    {
        let exponent = index as i64 - ONE as i64;
        assert_eq!(std::format!("1e{exponent}").parse(), Ok(high));
        assert_eq!(low == 0.0, (0..=22).contains(&exponent));
        assert_eq!(high + low / 2.0, high);
    }
}
