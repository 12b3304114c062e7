//! Integers, also those that count hundredths or the like.

use super::digits::{TWO_52, halves, quarters, spell, steps};
use super::lanes::{Kernel, Lanes};
use super::slot::{DIGITS, Slot};
use super::{BATCH, Job, Values, layout};
use crate::kernel::digits::{E8, E16, count, four, pow10};

pub(super) struct Integers;

impl Kernel for Integers {
    #[inline(always)]
    fn run<L: Lanes>(job: &mut Job<'_>) -> u64 {
        let (plan, len) = (job.plan, job.len.min(BATCH));
        let mut changed: Values;
        let mut magnitudes = job.values;
        if plan.sign_bit != 0 || plan.precision != plan.scale {
            changed = *job.values;
            if plan.sign_bit != 0 {
                changed.iter_mut().for_each(|value| *value = (*value as i64).unsigned_abs());
            }
            if plan.precision != plan.scale {
                rescale(&mut changed, plan.scale, plan.precision);
            }
            magnitudes = &changed;
        }

        // Values past `len` may also make it wide, which costs only time.
        let all = magnitudes.iter().fold(0, |all, value| all | value);
        let (is_wide, mut split) = (all >> 52 != 0, [0; BATCH]);
        if is_wide {
            let mut low = [0; BATCH];
            for (nth, value) in magnitudes[..len].iter().enumerate() {
                (split[nth], low[nth]) = (value / E8 % E8, value % E8);
            }
            for at in steps::<L>(len) {
                quarters((L::load(&split[at..]), L::load(&low[at..]))).store(&mut split[at..]);
            }
        } else if all >> 32 != 0 {
            for at in steps::<L>(len) {
                let whole = L::load(&magnitudes[at..]).or(L::float(TWO_52)).sub(L::float(TWO_52));
                quarters(halves(whole)).store(&mut split[at..]);
            }
        } else {
            for at in steps::<L>(len) {
                // The factor is 2^57 / 10^8 and less than a quarter, and 2^32 / 4 is below 2^57 / 10^8.
                let value = L::load(&magnitudes[at..]);
                let high = value.mul_low_half(1_441_151_881).shr(57);
                quarters((high, value.wrapping_sub(high.mul_low_half(E8 as u32))))
                    .store(&mut split[at..]);
            }
        }
        let nonzero = spell::<L, false>(job, &split);

        if plan.precision > 0 {
            layout::fixed(job, &nonzero, plan.precision);
            return if is_wide { beyond_sixteen(magnitudes) } else { 0 };
        }
        let mut starts = [0; BATCH];
        if is_wide {
            for (nth, &value) in magnitudes[..len].iter().enumerate() {
                Slot::of(job.slots, nth).put(DIGITS - 4, four((value / E16) as u32));
                starts[nth] = (DIGITS + 16 - count(value)) as u8;
            }
        } else {
            for (start, nonzero) in starts.iter_mut().zip(nonzero) {
                *start = DIGITS as u8 + (nonzero | 1 << 15).trailing_zeros() as u8;
            }
        }
        layout::whole(job, starts, magnitudes);
        0
    }
}

/// Gives values that have `from` decimals `to` decimals. A tie goes to the even digit, and a value
/// that overflows saturates.
fn rescale(values: &mut Values, from: usize, to: usize) {
    let power = pow10(from.abs_diff(to));
    for value in values {
        *value = match (*value / power, *value % power) {
            _ if to > from => value.saturating_mul(power),
            (kept, dropped) => kept + u64::from(dropped + (kept & 1) > power / 2),
        };
    }
}

/// A bit for each value that has more than sixteen digits.
fn beyond_sixteen(values: &Values) -> u64 {
    values.iter().rev().fold(0, |bits, &value| bits << 1 | u64::from(value >= E16))
}
