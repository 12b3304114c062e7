//! From whole numbers to their sixteen digits.
//!
//! Here and in the other files each loop is kept short, so that the processor can overlap many of its
//! rounds. One long loop waits on its own chain of products, and takes twice the time.

use super::lanes::{Lanes, MAX_LANES};
use super::slot::{DIGITS, Slot};
use super::{BATCH, Job, Values};

/// In a float from here to twice this, the low bits of the fraction are the integer above it.
pub(super) const TWO_52: f64 = (1u64 << 52) as f64;

/// For each value, a bit for each digit that is not zero, with the first digit in the lowest.
pub(super) type Nonzero = [u16; BATCH];

/// The first index of each vector that holds one of `len` values.
#[inline(always)]
pub(super) fn steps<L: Lanes>(len: usize) -> impl Iterator<Item = usize> {
    const { assert!(L::LEN <= MAX_LANES && BATCH % L::LEN == 0) };
    (0..len.min(BATCH).div_ceil(L::LEN)).map(|step| step * L::LEN % BATCH)
}

/// Floats that are whole numbers, from 0 to 2^53, as two halves of eight digits. Each is in the low
/// half of a word.
///
/// The quotient is within 10^-7 of the true one, so once rounded it is the floor or one more. Its
/// product with 10^8 = 5^8 × 2^8 has at most 27 + 19 bits, so the rest is exact.
#[inline(always)]
pub(super) fn halves<L: Lanes>(whole: L) -> (L, L) {
    let shifted = whole.mul(L::float(1e-8)).add(L::float(TWO_52));
    let low = whole.sub(shifted.sub(L::float(TWO_52)).mul(L::float(1e8)));
    let over = low.less(L::float(0.0));
    (shifted.wrapping_sub(over.shr(63)), low.add(over.and(L::float(1e8))).add(L::float(TWO_52)))
}

/// Two halves below 10^8 as four values of four digits, in 16 bits each, with the first in the
/// lowest. The quotient is a product and a shift, which a test tries on every half.
#[inline(always)]
pub(super) fn quarters<L: Lanes>((high, low): (L, L)) -> L {
    let (first, third) =
        (high.mul_low_half(109_951_163).shr(40), low.mul_low_half(109_951_163).shr(40));
    let second = high.wrapping_sub(first.mul_low_half(10_000));
    let fourth = low.wrapping_sub(third.mul_low_half(10_000));
    first.or(third.shl(32)).or(second.shl(48).shr(32).or(fourth.shl(48)))
}

/// Writes the digits of floats that are whole numbers to their slots. `LEADS` puts zeros before
/// those, for `0.000123`.
#[inline(always)]
pub(super) fn spell_wholes<L: Lanes, const LEADS: bool>(
    job: &mut Job<'_>,
    wholes: &mut Values,
) -> Nonzero {
    for at in steps::<L>(job.len) {
        quarters(halves(L::load(&wholes[at..]))).store(&mut wholes[at..]);
    }
    spell::<L, LEADS>(job, wholes)
}

/// The same, for values that are [`quarters`].
#[inline(always)]
pub(super) fn spell<L: Lanes, const LEADS: bool>(job: &mut Job<'_>, quarters: &Values) -> Nonzero {
    let (mut nonzero, slots) = ([0; BATCH], &mut *job.slots);
    for at in steps::<L>(job.len) {
        let bits = L::load(&quarters[at..]).each_digits(
            #[inline(always)]
            |lane, digits| {
                let mut slot = Slot::of(slots, at + lane);
                if LEADS {
                    slot.put(DIGITS - 8, [b'0'; 8]);
                }
                slot.put(DIGITS, digits);
            },
        );
        nonzero[at..][..L::LEN].copy_from_slice(&bits[..L::LEN]);
    }
    nonzero
}
