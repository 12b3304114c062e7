//! Floats. Each is multiplied by a power of ten, in about 105 bits, and rounded to a whole number.

use super::digits::{TWO_52, spell_wholes, steps};
use super::lanes::{Kernel, Lanes};
use super::{BATCH, Job, Type, Values, layout, powers};
use crate::kernel::digits::pow10;

/// `f`, with up to 15 digits in all.
pub(super) struct Fixed;

impl Kernel for Fixed {
    #[inline(always)]
    fn run<L: Lanes>(job: &mut Job<'_>) -> u64 {
        let decimals = job.plan.precision;
        let (mut wide, mut wholes, mut settled) = ([0; BATCH], [0; BATCH], 0);
        let (all, power) = (widened(job, &mut wide), L::float(pow10(decimals) as f64));
        let range = Range::<L>::new(job, pow10(15 - decimals.min(15)) as f64);
        for at in steps::<L>(job.len) {
            // The power is exact, so the error is too, and no value is in doubt.
            let value = range.magnitude(all, at, &mut settled);
            let product = value.mul(power);
            nearest(product, value.mul_error(power, product)).0.store(&mut wholes[at..]);
        }
        let nonzero = spell_wholes::<L, false>(job, &mut wholes);
        layout::fixed(job, &nonzero, decimals);
        !settled
    }
}

/// `e` and `g`, with up to 15 significant digits.
pub(super) struct Significant;

impl Kernel for Significant {
    #[inline(always)]
    fn run<L: Lanes>(job: &mut Job<'_>) -> u64 {
        let (len, mut wide, mut settled) = (job.plan.precision, [0; BATCH], 0);
        let (mut values, mut scales) = ([0; BATCH], [0; BATCH]);
        let (all, range) = (widened(job, &mut wide), Range::<L>::new(job, powers::GREATEST));
        // The first digit's power of ten is the greatest below the binade, or the next. If the
        // value is that next one rounded down, it is scaled to within 2^-53 of 10^(len - 1), and
        // so rounds to that, as it must.
        for at in steps::<L>(job.len) {
            let value = range.magnitude(all, at, &mut settled);
            value.store(&mut values[at..]);
            let value = or_else(value, 1.0);
            let below = powers::index_below::<L, false>(-1023, value.shr(52));
            let next = below.wrapping_sub(L::splat(u64::MAX));
            next.store(&mut scales[at..]);
            let is_below = value.less(powers::at::<L>(&scales[at..]).0);
            let first = next.wrapping_sub(is_below.shr(63));
            L::splat(2 * powers::ONE + len as u64 - 1).wrapping_sub(first).store(&mut scales[at..]);
        }
        let mut unsettled = !settled;
        for at in steps::<L>(job.len) {
            let (high, low) = powers::at::<L>(&scales[at..]);
            let (product, error) = scale(L::load(&values[at..]), high, low);
            let (whole, from_tie) = nearest(product, error);
            // With an exact power a tie is a true one. With another, `scale` has the bound.
            let is_near_tie = from_tie.less(product.mul(L::float(1e-30)));
            unsettled |= is_near_tie.and(L::float(0.0).less(low.abs())).to_bits() << at;
            whole.store(&mut values[at..]);
        }
        let nonzero = spell_wholes::<L, true>(job, &mut values);
        unsettled | layout::floating(job, &nonzero, &scales, None, len)
    }
}

/// The fewest digits that read back as the value, and of those the nearest.
///
/// As in the ordinary code, the value is scaled until its neighbours are between 0.1 and 1 away.
/// A number within half that `reach` reads back as the value. At most one whole number does, and
/// if none does, the nearest tenth does. The scaled value is below 2^53, so what is left of it past
/// the whole number is known to within 2^-49. It is unsettled if that, times ten, is not safely on
/// one side of a tie or of the reach.
pub(super) struct Shortest;

impl Kernel for Shortest {
    #[inline(always)]
    fn run<L: Lanes>(job: &mut Job<'_>) -> u64 {
        const MARGIN: f64 = 1e-12;
        let (mut values, mut scales, mut tenths) = ([0; BATCH], [0; BATCH], [0; BATCH]);
        let mut settled = 0;
        let (all, range) = (widened(job, &mut tenths), Range::<L>::new(job, powers::GREATEST));
        let fraction_bits = if job.plan.value_type == Type::F32 { 23 } else { 52 };
        for at in steps::<L>(job.len) {
            // Zero gets the scale 1, as a whole number of a full significand does.
            let value = range.magnitude(all, at, &mut settled);
            value.store(&mut values[at..]);
            let field = or_else(value, (1u64 << fraction_bits) as f64).shr(52);
            powers::index_below::<L, true>(1023 + fraction_bits, field).store(&mut scales[at..]);
        }
        let mut unsettled = !settled;
        let (half_ulp, mut reaches) = (L::float(0.5 / (1u64 << fraction_bits) as f64), [0; BATCH]);
        for at in steps::<L>(job.len) {
            let (value, (high, low)) = (L::load(&values[at..]), powers::at::<L>(&scales[at..]));
            // Below a power of two the neighbour is nearer. With no reach, that value is in doubt
            // unless it is a whole number.
            let binade = value.and(L::float(f64::INFINITY));
            binade.mul(high).mul(half_ulp).and(binade.less(value)).store(&mut reaches[at..]);
            let (product, error) = scale(value, high, low);
            let whole = product.round();
            whole.store(&mut values[at..]);
            product.sub(whole).add(error).store(&mut tenths[at..]);
        }
        for at in steps::<L>(job.len) {
            // The error may have been more than a half.
            let (rest, reach) = (L::load(&tenths[at..]), L::load(&reaches[at..]));
            let carry = rest.round();
            let rest = rest.sub(carry);
            let (distance, in_tenths) = (rest.abs(), rest.mul(L::float(10.0)));
            let tenth = in_tenths.round();

            let doubt = (distance.sub(reach).abs().less(L::float(MARGIN)))
                .or(L::float(0.5 - MARGIN).less(in_tenths.sub(tenth).abs()))
                .or(reach.less(L::float(MARGIN)));
            unsettled |= doubt.and(L::float(0.0).less(distance)).to_bits() << at;

            let tenth = tenth.and_not(distance.less(reach));
            let borrow = tenth.less(L::float(0.0));
            tenth.add(borrow.and(L::float(10.0)).add(L::float(TWO_52))).store(&mut tenths[at..]);
            L::load(&values[at..])
                .add(carry)
                .sub(borrow.and(L::float(1.0)))
                .store(&mut values[at..]);
        }
        let nonzero = spell_wholes::<L, true>(job, &mut values);
        unsettled | layout::floating(job, &nonzero, &scales, Some(&tenths), 1)
    }
}

/// The values as `f64`s, which are put in `wide` if they are not that yet.
#[inline(always)]
fn widened<'a>(job: &Job<'a>, wide: &'a mut Values) -> &'a Values {
    if job.plan.value_type != Type::F32 {
        return job.values;
    }
    for (wide, &bits) in wide.iter_mut().zip(job.values) {
        *wide = f64::from(f32::from_bits(bits as u32)).to_bits();
    }
    wide
}

/// The magnitudes that lanes take, beside zero.
struct Range<L> {
    least: L,
    limit: L,
}

impl<L: Lanes> Range<L> {
    #[inline(always)]
    fn new(job: &Job<'_>, limit: f64) -> Self {
        // A subnormal `f32` has neighbours further off than its exponent as an `f64` says.
        let is_single = job.plan.value_type == Type::F32;
        let least = if is_single { f32::MIN_POSITIVE.into() } else { powers::LEAST };
        Self { least: L::float(least), limit: L::float(limit) }
    }

    /// The magnitudes from `at` on, with a bit set in `settled` for each that is taken, and zero for
    /// any other.
    #[inline(always)]
    fn magnitude(&self, values: &Values, at: usize, settled: &mut u64) -> L {
        let value = L::load(&values[at..]).abs();
        let is_tiny = value.less(self.least).and(L::float(0.0).less(value));
        let is_taken = value.less(self.limit).and_not(is_tiny);
        *settled |= is_taken.to_bits() << at;
        value.and(is_taken)
    }
}

/// `value`, or `stand_in` where that is zero.
#[inline(always)]
fn or_else<L: Lanes>(value: L, stand_in: f64) -> L {
    value.or(L::float(stand_in).and_not(L::float(0.0).less(value)))
}

/// `value × (high + low)` as a product and a correction, which is below two of the product's ulps.
///
/// The power is off by 2^-105 of itself at most, and two roundings add 2^-106 and 2^-105 of the
/// product. So the sum is within 2^-103, or 10^-31, of the true product, relatively.
#[inline(always)]
fn scale<L: Lanes>(value: L, high: L, low: L) -> (L, L) {
    let product = value.mul(high);
    (product, value.mul_error(high, product).add(value.mul(low)))
}

/// The whole number nearest to `product + error`, and how far that sum is from a tie.
///
/// The product is at most 10^15, below 2^50, so `error` is below a quarter and moves the answer by
/// one at most. Near a tie the differences are exact, and a rounded sum has the sign of the true
/// one. A true tie is itself a float, so it has no error, and `round` takes the even number.
#[inline(always)]
fn nearest<L: Lanes>(product: L, error: L) -> (L, L) {
    let (whole, zero, one) = (product.round(), L::float(0.0), L::float(1.0));
    let rest = product.sub(whole);
    let (over, under) = (rest.sub(L::float(0.5)).add(error), rest.add(L::float(0.5)).add(error));
    let whole = whole.add(zero.less(over).and(one)).sub(under.less(zero).and(one));
    // One of the two is at least a half, and at most one and a quarter.
    (whole, over.mul(under).abs())
}
