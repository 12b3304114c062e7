//! The flag `z`: a float that shows as zero has no minus.

use super::binary::Binary;
use super::exact::{self, Cut};
use super::{Float, hex, layout};
use crate::{Result, Spec, Writer};

/// Writes `value` for a spec that has the flag, or may have it in its rest.
#[cold]
#[inline(never)]
pub(super) fn write<F: Float>(value: F, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    let mut spec = spec.read_z().unwrap_or(*spec);
    spec = spec.with_letter(if spec.starts_with_z() { 0 } else { spec.letter() });
    let wide = value.widen();
    let is_zero = spec.positive_zero() && wide.is_sign_negative() && shows_as_zero(wide, &spec);
    (if is_zero { -value } else { value }).any(out, &spec.with_positive_zero(false))
}

fn shows_as_zero(value: f64, spec: &Spec<'_>) -> bool {
    let rounds_away = |value: f64| {
        let (cut, mut buffer) = (Cut::Decimals(layout::precision(spec)), exact::BUFFER);
        value > -1.0 && exact::expand(Binary::of(value), cut, &mut buffer).0.len() == 0
    };
    match (spec.letter(), spec.precision()) {
        (b'f' | b'F', _) | (b'?', Some(_)) => rounds_away(value),
        (b'%', _) => rounds_away(value * 100.0),
        (b'a' | b'A', precision) => hex::round(Binary::of(value).significand, precision) == 0,
        _ => value == 0.0,
    }
}
