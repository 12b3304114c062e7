//! The way that serves every value and spec, with no short cuts and no tables but the powers of ten.

use super::binary::Binary;
use super::exact::{self, Buffer, Cut};
use super::layout::{self, Notation, Shape, follows_std, has_point, is_upper};
use super::{hex, shortest};
use crate::Spec;
use crate::buffer::ConstBuffer;
use crate::kernel::field::Prefix;
use crate::kernel::integer::spell;
use crate::kernel::parts::{Digits, Ending, Kind, NumberParts};
use crate::writer::AsciiStr;

/// Writes a float in a constant, for a spec without `L`.
#[inline]
pub(crate) const fn push(value: f64, is_single: bool, out: &mut ConstBuffer<'_>, spec: &Spec<'_>) {
    let (spec, mut buffer) = (spec.with_z_read(), exact::BUFFER);
    any(value, is_single, &spec, &mut buffer).push(out, &spec);
}

/// `is_single` says that `value` is a widened `f32`.
#[inline]
pub(super) const fn any<'a>(
    value: f64,
    is_single: bool,
    spec: &Spec<'_>,
    buffer: &'a mut Buffer,
) -> NumberParts<'a> {
    match Notation::of(spec) {
        Notation::Shortest => shortest(value, is_single, spec, buffer),
        Notation::Fixed => fixed(value, spec, buffer),
        Notation::Percent => fixed(percent(value), spec, buffer),
        Notation::Significant => significant(value, spec, buffer),
        Notation::Hex if value.is_finite() => hex::parts(value, spec, buffer),
        Notation::Hex => not_finite(value, spec),
    }
}

/// A product need not keep the sign of NaN.
#[inline]
pub(super) const fn percent(value: f64) -> f64 {
    (value * 100.0).copysign(value)
}

pub(super) const fn shortest<'a>(
    value: f64,
    is_single: bool,
    spec: &Spec<'_>,
    buffer: &'a mut Buffer,
) -> NumberParts<'a> {
    if !value.is_finite() {
        return not_finite(value, spec);
    }
    let (all, last) = shortest::of_any(value, is_single, layout::tie(spec));
    let digits = spell::decimal(all, buffer);
    let (len, exponent) = (digits.trimmed_len(), last + digits.len() as i32 - 1);
    let (shown, scientific) = layout::show_shortest(len, exponent, is_single, spec);
    lay_out(value, digits.split(len).0, exponent, Shape::showing(shown, exponent, scientific), spec)
}

pub(super) const fn fixed<'a>(
    value: f64,
    spec: &Spec<'_>,
    buffer: &'a mut Buffer,
) -> NumberParts<'a> {
    if !value.is_finite() {
        return not_finite(value, spec);
    }
    let decimals = layout::precision(spec);
    let (digits, exponent) = exact::expand(Binary::of(value), Cut::Decimals(decimals), buffer);
    lay_out(value, digits, exponent, Shape { scientific: false, decimals }, spec)
}

pub(super) const fn significant<'a>(
    value: f64,
    spec: &Spec<'_>,
    buffer: &'a mut Buffer,
) -> NumberParts<'a> {
    if !value.is_finite() {
        return not_finite(value, spec);
    }
    let len = layout::significant_len(spec);
    let (digits, exponent) = exact::expand(Binary::of(value), Cut::Significant(len), buffer);
    let (shown, scientific) = layout::show_significant(len, digits.trimmed_len(), exponent, spec);
    lay_out(value, digits, exponent, Shape::showing(shown, exponent, scientific), spec)
}

/// Lays out `digits`, of which the first stands for `10^exponent`. Zeros follow them, and what
/// shows as zero has none.
pub(super) const fn lay_out<'a>(
    value: f64,
    digits: AsciiStr<'a>,
    exponent: i32,
    shape: Shape,
    spec: &Spec<'_>,
) -> NumberParts<'a> {
    let (letter, in_c) = (if is_upper(spec) { b'E' } else { b'e' }, !follows_std(spec));
    let (place, ending) = match spec.letter() {
        _ if shape.scientific => (0, Ending::exponent(letter, in_c, 1 + in_c as usize, exponent)),
        b'%' => (exponent, Ending::PERCENT),
        _ => (exponent, Ending::NONE),
    };
    let (whole, zeros) =
        if place < 0 { (0, (-1 - place) as usize) } else { (place as usize + 1, 0) };
    let fraction_zeros = if zeros < shape.decimals { zeros } else { shape.decimals };
    let (integer, fraction) = digits.split(whole);
    NumberParts {
        integer: Digits { text: integer, len: whole + (whole == 0) as usize },
        point: has_point(shape.decimals, spec),
        fraction_zeros,
        fraction: Digits { text: fraction, len: shape.decimals - fraction_zeros },
        ending,
        ..NumberParts::whole(sign(value, digits.len() == 0, spec), integer, Kind::Decimal)
    }
}

/// The flag `z` drops the minus of what shows as zero.
#[inline]
pub(super) const fn sign(value: f64, shows_as_zero: bool, spec: &Spec<'_>) -> Prefix {
    Prefix::sign(value.is_sign_negative() && !(shows_as_zero && spec.positive_zero()), spec)
}

#[cold]
pub(super) const fn not_finite(value: f64, spec: &Spec<'_>) -> NumberParts<'static> {
    const WORDS: AsciiStr<'_> = AsciiStr::new("infnanINFNANinfNaN");
    let is_nan = value.abs().to_bits() > f64::INFINITY.to_bits();
    let pair = if follows_std(spec) { 2 } else { is_upper(spec) as usize };
    let word = WORDS.split(6 * pair + 3 * is_nan as usize).1.split(3).0;
    let sign = if is_nan && follows_std(spec) { Prefix::NONE } else { sign(value, false, spec) };
    let ending = if spec.letter() == b'%' { Ending::PERCENT } else { Ending::NONE };
    NumberParts {
        ending,
        takes_zeros: follows_std(spec),
        ..NumberParts::whole(sign, word, Kind::Word)
    }
}
