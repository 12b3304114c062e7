//! Floats.
//!
//! [`general`] serves every value and spec, with digits from [`shortest`] or [`exact`]. Firmware,
//! the feature `small` and constants have nothing else.
//!
//! The rest are short cuts, which fall back on it. [`rounded`] finds the digits at ordinary
//! precisions, and [`decimal`] lays out up to eighteen in place. [`fixed_point`] is quicker still
//! for everyday `f` and `e`.

mod binary;
mod decimal;
mod exact;
mod fixed_point;
mod general;
mod hex;
mod labelled;
mod layout;
mod power;
mod rounded;
mod shortest;
mod suffix;

use platen_syntax::{Dialect, Family};

pub(crate) use self::binary::widen;
use self::binary::{Binary, Ieee};
use self::decimal::{Positional, Scientific};
use self::fixed_point::{Exponential, Fixed};
pub(crate) use self::general::push;
pub(crate) use self::labelled::{ShortDecimal, with_exact_digits, with_shortest_digits};
pub(super) use self::layout::LEAST_PLACE;
use self::layout::{Layout, Notation};
pub(super) use self::power::leading_bits_of_pow10;
use self::shortest::Tie;
use self::suffix::Suffix;
pub(super) use self::suffix::exponent_text;
use super::field::Prefix;
use super::grouping::{self, Punctuation};
use super::in_place;
use super::parts::NumberParts;
use crate::{Result, Spec, Writer};

const FAST: bool = !super::digits::COMPACT;

type MakeParts = for<'a> fn(f64, &Spec<'_>, &'a mut exact::Buffer) -> NumberParts<'a>;
type Marks<'a> = Option<&'a dyn Punctuation>;

/// Writes a float.
#[inline(always)]
pub(crate) fn format<F: Float>(
    family: Family,
    value: F,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    match family {
        Family::Plain if FAST && spec.dialect() == Dialect::Brace => value.bare(out),
        Family::Plain => value.plain(out, spec),
        Family::Padded if FAST && is_plain_but_for_sign(spec) => value.plain(out, spec),
        Family::Padded => value.shortest(out, spec, None),
        Family::Fixed => fixed(value.widen(), out, spec),
        Family::Exponent => value.exponent(out, spec),
        Family::Hex | Family::Any => value.any(out, spec),
    }
}

/// platen-compat also sends `?` by the padded family.
#[inline(always)]
fn is_plain_but_for_sign(spec: &Spec<'_>) -> bool {
    spec.width() == 0 && !spec.alternate() && spec.letter() != b'?'
}

/// [`format()`], with the usual paths in the caller's code, where a constant spec folds away.
#[inline(always)]
pub(crate) fn format_inline<F: Float>(
    family: Family,
    value: F,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    match family {
        Family::Fixed => fixed_inline(value.widen(), out, spec),
        Family::Exponent if spec.precision().is_some() => exponent_inline(value.widen(), out, spec),
        _ => format(family, value, out, spec),
    }
}

/// The magnitude of a finite value as `{}` shows it: `digits × 10^exponent`.
#[allow(private_bounds)]
pub(crate) fn shortest_decimal<F: Ieee>(value: F) -> (u64, i32) {
    let (decimal, mut buffer) = (shortest::of(value, Tie::ToEven), [0; decimal::Decimal::DIGITS]);
    let text = decimal.text(&mut buffer).as_str();
    let digits = text.bytes().fold(0, |digits, digit| digits * 10 + u64::from(digit - b'0'));
    (digits, decimal.exponent + 1 - text.len() as i32)
}

/// `f32` or `f64`, and the functions whose digits depend on which.
///
/// These are not generic, so that they are compiled once, here, and not in each crate that formats.
#[allow(private_interfaces)]
pub(crate) trait Float: Copy {
    /// The same value and sign, also for NaN.
    fn widen(self) -> f64;
    /// `plain`, with the spec of `{}` folded in.
    fn bare(self, out: &mut Writer<'_>) -> Result;
    fn plain(self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result;
    fn shortest(self, out: &mut Writer<'_>, spec: &Spec<'_>, marks: Marks<'_>) -> Result;
    fn exponent(self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result;
    fn any(self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result;
}

macro_rules! floats {
    ($($type:ty),*) => {$(
        #[allow(private_interfaces)]
        impl Float for $type {
            #[inline(always)]
            fn widen(self) -> f64 {
                Ieee::to_f64(self)
            }

            #[inline(never)]
            fn bare(self, out: &mut Writer<'_>) -> Result {
                plain(self, out, &Spec::EMPTY)
            }

            #[inline(never)]
            fn plain(self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                plain(self, out, spec)
            }

            #[inline(never)]
            fn shortest(self, out: &mut Writer<'_>, spec: &Spec<'_>, marks: Marks<'_>) -> Result {
                general_shortest(self, out, spec, marks)
            }

            #[inline]
            fn exponent(self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                match spec.precision() {
                    None if spec.dialect() == Dialect::Std => self.shortest(out, spec, None),
                    _ => exponent(self.widen(), out, spec),
                }
            }

            #[inline(never)]
            fn any(self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                any(self, out, spec)
            }
        }
    )*};
}

floats!(f32, f64);

#[inline(always)]
fn any<F: Float + Ieee>(value: F, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    let wide = value.widen();
    if !FAST {
        return by_parts(wide, F::IS_SINGLE, out, spec);
    }
    if spec.letter() == b'g' && spec.grouping().is_none() && !spec.positive_zero() {
        return general_significant(wide, out, spec, None);
    }
    let mut numeric = None;
    if !spec.is_everyday() || spec.letter() == b'z' {
        if spec.starts_with_z() || spec.positive_zero() {
            return with_z(value, out, spec);
        }
        numeric = grouping::of(spec, true, out);
    }
    let marks = numeric.as_ref().map(|numeric| numeric as _);
    match Notation::of(spec) {
        Notation::Shortest => value.shortest(out, spec, marks),
        Notation::Fixed if marks.is_none() => fixed(wide, out, spec),
        Notation::Fixed => general_fixed(wide, out, spec, marks),
        Notation::Percent => general_fixed(general::percent(wide), out, spec, marks),
        Notation::Significant if marks.is_none() && matches!(spec.letter(), b'e' | b'E') => {
            exponent(wide, out, spec)
        }
        Notation::Significant => general_significant(wide, out, spec, marks),
        Notation::Hex => by_parts(wide, F::IS_SINGLE, out, spec),
    }
}

/// The short cuts know nothing of the flag `z`, which matters only to a small negative value.
#[cold]
fn with_z<F: Float + Ieee>(value: F, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    let (wide, spec) = (value.widen(), spec.with_z_read());
    if spec.starts_with_z() || wide.is_sign_negative() && wide >= -0.5 {
        return by_parts(wide, F::IS_SINGLE, out, &spec);
    }
    value.any(out, &spec.with_positive_zero(false))
}

#[inline(never)]
fn by_parts(value: f64, is_single: bool, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    let (spec, mut buffer) = (&spec.with_z_read(), exact::BUFFER);
    let numeric = grouping::of(spec, true, out);
    let marks = numeric.as_ref().map(|numeric| numeric as _);
    general::any(value, is_single, spec, &mut buffer).write(out, spec, marks)
}

/// `{}`, perhaps with a sign.
#[cfg_attr(not(debug_assertions), inline(always))]
fn plain<F: Float + Ieee>(value: F, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    if !FAST || !in_place::has_room::<Positional>(out) || !shortest::is_ordinary(value) {
        return value.shortest(out, spec, None);
    }
    let in_std = spec.dialect() == Dialect::Std;
    let digits = shortest::of_ordinary(value, if in_std { Tie::Up } else { Tie::ToEven });
    let (len, sign) = (digits.trimmed_len(), Prefix::sign(value.is_negative(), spec));
    match Positional::new(digits, len, false) {
        Some(body) if (LEAST_PLACE..F::EXPONENT_FROM).contains(&digits.exponent) => {
            in_place::bare(out, sign, body)
        }
        _ if in_std => value.shortest(out, spec, None),
        _ => {
            let suffix = Suffix::exponent(digits.exponent, false);
            in_place::bare(out, sign, Scientific::new(digits, len, false, suffix))
        }
    }
}

/// Declares the functions for a letter that has a short cut: `$inline` serves every spec, and so does
/// `$shared`, which is quicker for a bare number if the spec is not a constant.
macro_rules! short_cut {
    ($body:ident, $shared:ident, $inline:ident, $general:ident) => {
        #[inline(never)]
        fn $shared(value: f64, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
            #[inline(never)]
            fn with_options(value: f64, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                $inline(value, out, spec)
            }
            if !FAST || !in_place::is_bare::<$body>(out, spec) {
                return with_options(value, out, spec);
            }
            match $body::new(value, spec) {
                Some(body) => in_place::bare(out, Prefix::minus(value.is_sign_negative()), body),
                None => $general(value, out, spec, None),
            }
        }

        #[inline(always)]
        fn $inline(value: f64, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
            if FAST && in_place::can_pad::<$body>(out, spec) && !spec.alternate() {
                if let Some(body) = $body::new(value, spec) {
                    let sign = Prefix::sign(value.is_sign_negative(), spec);
                    return in_place::padded(out, spec, sign, body);
                }
            }
            $general(value, out, spec, None)
        }
    };
}

short_cut!(Fixed, fixed, fixed_inline, general_fixed);
short_cut!(Exponential, exponent, exponent_inline, general_significant);

/// Every spec of [`Notation::Shortest`].
#[inline(always)]
fn general_shortest<F: Ieee>(
    value: F,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
    punctuation: Marks<'_>,
) -> Result {
    let wide = value.to_f64();
    if !FAST || !value.is_finite() {
        let parts: MakeParts = match FAST {
            true => |value, spec, _| general::not_finite(value, spec),
            false => |value, spec, buffer| general::shortest(value, F::IS_SINGLE, spec, buffer),
        };
        return write_parts(parts, wide, out, spec, punctuation);
    }
    let digits = shortest::of(value, layout::tie(spec));
    let (shown, scientific) =
        layout::show_shortest(digits.trimmed_len(), digits.exponent, F::IS_SINGLE, spec);
    Layout { spec, value: wide, punctuation }.write_decimal(out, digits, shown, scientific)
}

/// Every spec of [`Notation::Fixed`], and `%` once the value is scaled.
#[inline(never)]
fn general_fixed(
    value: f64,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
    punctuation: Marks<'_>,
) -> Result {
    if FAST && value.is_finite() {
        let (decimals, mut words) = (layout::precision(spec), Default::default());
        if let Some(words) = rounded::to_decimals(Binary::of(value), decimals, &mut words) {
            return Layout { spec, value, punctuation }.write_words(out, words, decimals);
        }
    }
    write_parts(general::fixed, value, out, spec, punctuation)
}

/// Every spec of [`Notation::Significant`].
#[inline(never)]
fn general_significant(
    value: f64,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
    punctuation: Marks<'_>,
) -> Result {
    if FAST && value.is_finite() {
        let len = layout::significant_len(spec);
        if let Some(digits) = rounded::to_significant(Binary::of(value), len) {
            let (shown, scientific) =
                layout::show_significant(len, digits.trimmed_len(), digits.exponent, spec);
            return Layout { spec, value, punctuation }
                .write_decimal(out, digits, shown, scientific);
        }
    }
    write_parts(general::significant, value, out, spec, punctuation)
}

/// Apart, so that the short cuts need no buffer on their stack.
#[inline(never)]
fn write_parts(
    parts: MakeParts,
    value: f64,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
    punctuation: Marks<'_>,
) -> Result {
    parts(value, spec, &mut { exact::BUFFER }).write(out, spec, punctuation)
}
