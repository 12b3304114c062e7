//! `a` and `A`: the bits themselves, in hexadecimal.

use super::binary::Binary;
use super::exact::Buffer;
use super::general;
use super::layout::{has_point, is_upper};
use crate::Spec;
use crate::kernel::integer::spell;
use crate::kernel::parts::{Digits, Ending, Kind, NumberParts};

/// The hexadecimal digits after the point of an `f64`.
const DECIMALS: usize = 13;

/// As in C, a subnormal starts with 0, and rounding up may make the first digit 2.
pub(super) const fn parts<'a>(
    value: f64,
    spec: &Spec<'_>,
    buffer: &'a mut Buffer,
) -> NumberParts<'a> {
    let Binary { mut significand, exponent } = Binary::of(value);
    let exponent = if significand == 0 { 0 } else { exponent + 4 * DECIMALS as i32 };
    if let Some(decimals @ ..DECIMALS) = spec.precision() {
        let unit = 1 << (4 * (DECIMALS - decimals));
        significand = (significand + unit / 2 - (significand & unit == 0) as u64) & !(unit - 1);
    }

    let case = if is_upper(spec) { 0 } else { b'a' - b'A' };
    // A digit before the first keeps its zeros.
    let all = spell::word(significand | 1 << (4 * (DECIMALS + 1)), 16, b'A' + case, buffer);
    let (integer, fraction) = all.split(1).1.split(1);
    let decimals = match spec.precision() {
        Some(decimals) => decimals,
        None => fraction.trimmed_len(),
    };
    let prefix = general::sign(value, significand == 0, spec).with_base(b'X' + case);
    NumberParts {
        point: has_point(decimals, spec),
        fraction: Digits { text: fraction, len: decimals },
        ending: Ending::exponent(b'P' + case, true, 1, exponent),
        ..NumberParts::whole(prefix, integer, Kind::OtherBase)
    }
}
