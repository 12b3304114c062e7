//! What `si`, `engineering` and `significant` share: round to significant digits, then move the point.

use super::digits::Digits;
use super::number::Real;
use crate::buffer::COMPACT;
use crate::kernel::float::ShortDecimal;
use crate::kernel::numeral::{self, Label};
use crate::{Result, Spec, Syntax, Writer};

pub(super) const SYNTAX: Syntax = Syntax::number("");

/// A way to write a number as digits and a label.
pub(super) trait Notation: Copy {
    /// The significant digits when the spec has no precision. `None` asks for the shortest.
    const DIGITS: Option<usize> = None;

    /// For a number whose first digit stands for `10^exponent`, the power of ten that moves into
    /// the label, and that label.
    fn split(&self, exponent: i32) -> (i32, Label<'_>);

    /// The label of an infinity or NaN.
    fn plain_label(&self) -> Label<'_> {
        Label::NONE
    }
}

/// Writes a whole field.
#[inline]
pub(super) fn format<R: Real, N: Notation>(
    value: R,
    notation: N,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    match () {
        () if COMPACT => general(value, notation, out, spec),
        () if spec.is_empty() => without_spec(value, notation, out),
        () => with_spec(value, notation, out, spec),
    }
}

/// A copy of [`quick`] in which the spec of `{}` folds away.
#[inline(never)]
fn without_spec<R: Real, N: Notation>(value: R, notation: N, out: &mut Writer<'_>) -> Result {
    quick(value, notation, out, &Spec::EMPTY)
}

#[inline(never)]
fn with_spec<R: Real, N: Notation>(
    value: R,
    notation: N,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    quick(value, notation, out, spec)
}

/// Serves everyday values and specs in registers, and leaves the others to [`general`].
#[cfg_attr(not(debug_assertions), inline(always))]
fn quick<R: Real, N: Notation>(
    value: R,
    notation: N,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    if let (Some(float), Some(len)) = (value.exact_float(), significant_digits::<N>(spec)) {
        if let Some(mut digits) = ShortDecimal::rounded(float, len) {
            let (power, label) = notation.split(digits.exponent);
            digits.exponent -= power;
            if let Some(result) = digits.try_write(value.is_negative(), label, out, spec) {
                return result;
            }
        }
    }
    general(value, notation, out, spec)
}

#[inline(never)]
fn general<R: Real, N: Notation>(
    value: R,
    notation: N,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    if let Some(value) = value.not_finite() {
        return numeral::write_not_finite(value, notation.plain_label(), out, spec);
    }
    let wanted = significant_digits::<N>(spec);
    let write = |digits: Digits<'_>| {
        let len = wanted.unwrap_or(digits.len());
        let mut digits = digits.round_to_significant(len);
        let (power, label) = notation.split(digits.exponent);
        digits.exponent -= power;
        let decimals = (len as i32 - 1 - digits.exponent).max(0) as usize;
        digits.write(value.is_negative(), decimals, label, out, spec)
    };
    match wanted {
        Some(_) => value.with_digits(0, write),
        None => value.with_shortest_digits(write),
    }
}

/// A precision of 0 counts as 1, as it does for a float's `g`.
#[inline(always)]
fn significant_digits<N: Notation>(spec: &Spec<'_>) -> Option<usize> {
    match (spec.precision(), N::DIGITS) {
        (Some(precision), _) => Some(precision.max(1)),
        (None, digits) => digits,
    }
}
