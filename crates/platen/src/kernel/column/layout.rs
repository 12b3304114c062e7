//! From sixteen digits to a number: where it starts and ends, its point, its sign and its exponent.
//!
//! The places are worked out in plain loops over small integers, which the compiler turns into
//! vector code. Only the edits of the slots go value by value.

use super::digits::Nonzero;
use super::slot::{DIGITS, Slot};
use super::{BATCH, Job, Values, powers};
use crate::kernel::float::{LEAST_PLACE, exponent_text};

/// A byte for each value: mostly a place in its slot.
type Bytes = [u8; BATCH];

/// The place of the first digit, once the point has pushed it to the left.
const PUSHED: u8 = DIGITS as u8 - 1;

/// What [`Slot::insert`] takes for a point before the first digit.
const FRONT: u8 = DIGITS as u8 - 17;

/// Whole numbers with these `magnitudes`, whose digits run from `starts` to the sixteenth.
#[inline(always)]
pub(super) fn whole(job: &mut Job<'_>, mut starts: Bytes, magnitudes: &Values) {
    if job.plan.sign_bit != 0 || job.plan.signs[0] != 0 {
        let signs = signs(job, &mut starts, |nth| magnitudes[nth] == 0);
        for nth in 0..job.len.min(BATCH) {
            signs.put(&mut Slot::of(job.slots, nth), nth);
        }
    }
    job.set_spans(&starts, &[DIGITS as u8 + 16; BATCH]);
}

/// Numbers whose last `decimals` digits, at most 15, follow the point.
#[inline(always)]
pub(super) fn fixed(job: &mut Job<'_>, nonzero: &Nonzero, decimals: usize) {
    let (point, mark) = (16 - decimals as u8 % 16, job.plan.point);
    let end = |last: u8| if last > point { DIGITS as u8 + last } else { PUSHED + point };
    let (mut starts, mut ends) = ([0; BATCH], [end(16); BATCH]);
    for (start, nonzero) in starts.iter_mut().zip(nonzero) {
        *start = PUSHED + (nonzero | 1 << (point - 1)).trailing_zeros() as u8;
    }
    if job.plan.is_trimmed {
        for (own, nonzero) in ends.iter_mut().zip(nonzero) {
            *own = end(16 - nonzero.leading_zeros() as u8);
        }
    }
    let signs = signs(job, &mut starts, |nth| nonzero[nth] == 0);
    for nth in 0..job.len.min(BATCH) {
        let mut slot = Slot::of(job.slots, nth);
        slot.insert((FRONT + point).into(), mark);
        signs.put(&mut slot, nth);
    }
    job.set_spans(&starts, &ends);
}

/// Numbers that were multiplied by the powers at `scales`, with `len` digits or more, and perhaps
/// a seventeenth. Gives a bit for each that it cannot lay out.
#[inline(always)]
pub(super) fn floating(
    job: &mut Job<'_>,
    nonzero: &Nonzero,
    scales: &Values,
    tenths: Option<&Values>,
    len: usize,
) -> u64 {
    let (plan, len) = (job.plan, len.clamp(1, 16) as i16);
    let (mut starts, mut ends, mut fronts) = ([0; BATCH], [0; BATCH], [0; BATCH]);
    let (mut seventeenths, mut exponents, mut rare) = ([b'0'; BATCH], [0; BATCH], [false; BATCH]);
    if let Some(tenths) = tenths {
        seventeenths.iter_mut().zip(tenths).for_each(|(digit, &tenth)| *digit |= tenth as u8 & 15);
    }
    let (places, is_trimmed) = (plan.places as u16, plan.is_trimmed);
    let after_whole = if plan.has_decimal { 1 } else { -1 };
    for nth in 0..BATCH {
        let first = (nonzero[nth] | 1 << (16 - len)).trailing_zeros() as i16;
        let last =
            if seventeenths[nth] == b'0' { 16 - nonzero[nth].leading_zeros() as i16 } else { 17 };
        let last = if is_trimmed { last } else { first + len };
        let point = (16 + powers::ONE as i16).wrapping_sub(scales[nth] as i16);
        let exponent = point.wrapping_sub(first + 1);
        // A point after the seventeenth digit would be put in before that is.
        let is_rare = (exponent.wrapping_sub(LEAST_PLACE as i16) as u16 >= places) | (point > 16);
        let point = if is_rare { first + 1 } else { point };
        starts[nth] = (i16::from(PUSHED) + first.min(point - 1)) as u8;
        ends[nth] = (DIGITS as i16 + if last > point { last } else { point + after_whole }) as u8;
        fronts[nth] = (i16::from(FRONT) + point) as u8;
        (exponents[nth], rare[nth]) = (exponent, is_rare);
    }

    let (signs, mark) = (signs(job, &mut starts, |nth| nonzero[nth] == 0), plan.point);
    for nth in 0..job.len.min(BATCH) {
        let mut slot = Slot::of(job.slots, nth);
        slot.insert(fronts[nth].into(), mark);
        signs.put(&mut slot, nth);
        if tenths.is_some() {
            slot.put(DIGITS + 16, [seventeenths[nth]]);
        }
    }
    let has_rare = rare.iter().fold(false, |any, &is_rare| any | is_rare);
    let unsettled = if has_rare { add_exponents(job, &rare, &exponents, &mut ends) } else { 0 };
    job.set_spans(&starts, &ends);
    unsettled
}

/// Gives each value that is `rare` its exponent, or else a bit in the result.
fn add_exponents(
    job: &mut Job<'_>,
    rare: &[bool; BATCH],
    exponents: &[i16; BATCH],
    ends: &mut Bytes,
) -> u64 {
    let (plan, mut unsettled) = (job.plan, 0);
    let (is_upper, places) = (plan.exponent_letter == b'E', plan.places);
    for nth in (0..job.len.min(BATCH)).filter(|&nth| rare[nth]) {
        let exponent = i32::from(exponents[nth]);
        if plan.exponent_letter == 0 || ((exponent - LEAST_PLACE) as u32) < places {
            unsettled |= 1 << nth;
        }
        let (text, len) = exponent_text(exponent, is_upper);
        Slot::of(job.slots, nth).put(ends[nth].into(), text.bytes());
        ends[nth] += len as u8;
    }
    unsettled
}

/// What stands before each number, which is 0 for no sign, and where.
struct Signs {
    bytes: Bytes,
    places: Bytes,
}

impl Signs {
    #[inline(always)]
    fn put(&self, slot: &mut Slot<'_>, nth: usize) {
        slot.put(self.places[nth].into(), [self.bytes[nth]]);
    }
}

/// The signs of numbers whose digits are at `starts`, which it moves to the signs that show.
#[inline(always)]
fn signs(job: &Job<'_>, starts: &mut Bytes, is_zero: impl Fn(usize) -> bool) -> Signs {
    let ([plus, minus], bit) = (job.plan.signs, job.plan.sign_bit);
    let mut signs = Signs { bytes: [0; BATCH], places: [0; BATCH] };
    for (sign, value) in signs.bytes.iter_mut().zip(job.values) {
        *sign = if value & bit != 0 { minus } else { plus };
    }
    if job.plan.has_positive_zero {
        for (nth, sign) in signs.bytes.iter_mut().enumerate() {
            *sign = if is_zero(nth) { plus } else { *sign };
        }
    }
    for ((start, place), &sign) in starts.iter_mut().zip(&mut signs.places).zip(&signs.bytes) {
        *place = start.wrapping_sub(1);
        *start = start.wrapping_sub((sign != 0).into());
    }
    signs
}
