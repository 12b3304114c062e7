//! Floats.
//!
//! Digits come from [`shortest`], from [`rounded`] at ordinary precisions, or from [`exact`].
//! Up to eighteen of them are laid out in place by [`decimal`], and any others by [`layout`].
//! The common specs have a function that joins two of those and falls back on the general one;
//! the feature `small` keeps only the general ones.

mod binary;
mod decimal;
mod exact;
mod hex;
mod layout;
mod power;
mod rounded;
mod shortest;

use platen_syntax::{Dialect, Route};

use self::binary::{Binary, Ieee};
use self::decimal::{Short, Suffix};
use self::exact::Cut;
use self::layout::{Layout, Shape, follows_std};
use self::shortest::Tie;

use super::field::{self, Prefix};
use super::grouping::{self, Punctuation};
use crate::{Result, Spec, Writer};

const FAST: bool = !cfg!(feature = "small");

/// C's precision where a spec has none.
const DEFAULT_PRECISION: usize = 6;

/// The least power of ten that `{}`, `?` and `g` write without an exponent.
const LEAST_PLACE: i32 = -4;

type Marks<'a> = Option<&'a dyn Punctuation>;

/// Writes a float.
#[inline(always)]
pub(crate) fn format<F: Float>(
    route: Route,
    value: F,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    match route {
        Route::Plain => value.plain(out, spec),
        Route::Padded => value.shortest(out, spec, None),
        Route::Fixed => fixed(value.widen(), out, spec),
        Route::Exponent => value.exponent(out, spec),
        Route::Hex | Route::Any => value.any(out, spec),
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
            fn plain(self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                plain(self, out, spec)
            }

            #[inline(never)]
            fn shortest(self, out: &mut Writer<'_>, spec: &Spec<'_>, marks: Marks<'_>) -> Result {
                general_shortest(self, out, spec, marks)
            }

            #[inline(never)]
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
fn any<F: Float>(value: F, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    let numeric = grouping::of(spec, true, out);
    let marks = numeric.as_ref().map(|numeric| numeric as _);
    let wide = value.widen();
    let fixed = |value, out: &mut Writer<'_>| match marks {
        None if spec.letter() != b'%' => fixed(value, out, spec),
        _ => general_fixed(value, out, spec, marks),
    };
    match (spec.letter(), spec.precision()) {
        (b'f' | b'F', _) => fixed(wide, out),
        (b'%', _) => fixed(if wide.is_nan() { wide } else { wide * 100.0 }, out),
        (b'e' | b'E', _) if marks.is_none() => value.exponent(out, spec),
        (b'e' | b'E' | b'g' | b'G', _) => general_significant(wide, out, spec, marks),
        (b'a' | b'A', _) => {
            let layout = Layout { spec, negative: wide.is_sign_negative(), punctuation: marks };
            match wide.is_finite() {
                true => hex::write(Binary::of(wide), out, &layout),
                false => layout.write_not_finite(out, wide.is_nan()),
            }
        }
        (_, None) => value.shortest(out, spec, marks),
        _ if follows_std(spec) => fixed(wide, out),
        _ => general_significant(wide, out, spec, marks),
    }
}

/// `{}`.
#[inline(always)]
fn plain<F: Float + Ieee>(value: F, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    if !is_clear(out) || !shortest::is_ordinary(value) {
        return value.shortest(out, spec, None);
    }
    let in_std = spec.dialect() == Dialect::Std;
    let digits = shortest::of_ordinary(value, if in_std { Tie::Up } else { Tie::ToEven });
    let (len, exponent) = (digits.shortest_len(), digits.exponent);
    let sign = Prefix::minus(value.is_negative());
    if (LEAST_PLACE..F::EXPONENT_FROM).contains(&exponent) {
        let Shape { decimals, .. } = Shape::showing(len, exponent, false);
        Short { digits, place: exponent, decimals, point: decimals > 0, suffix: Suffix::NONE }
            .write(out, sign)
    } else if in_std {
        value.shortest(out, spec, None)
    } else {
        let suffix = Suffix::exponent(exponent, false);
        Short { digits, place: 0, decimals: len - 1, point: len > 1, suffix }.write(out, sign)
    }
}

/// `f`.
#[inline(never)]
fn fixed(value: f64, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    let decimals = spec.precision().unwrap_or(DEFAULT_PRECISION);
    if is_clear(out) && spec.width() == 0 {
        if let Some(digits) = rounded::to_short_decimals(Binary::of_normal(value), decimals) {
            let point = layout::has_point(decimals, spec);
            return Short { digits, place: digits.exponent, decimals, point, suffix: Suffix::NONE }
                .write(out, Prefix::sign(value.is_sign_negative(), spec));
        }
    }
    general_fixed(value, out, spec, None)
}

/// `e`.
#[inline(never)]
fn exponent(value: f64, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    let decimals = spec.precision().unwrap_or(DEFAULT_PRECISION);
    if is_clear(out) && spec.width() == 0 && value.is_normal() {
        if let Some(digits) = rounded::to_significant(Binary::of_normal(value), decimals + 1) {
            let point = layout::has_point(decimals, spec);
            let suffix = layout::exponent_suffix(digits.exponent, spec);
            return Short { digits, place: 0, decimals, point, suffix }
                .write(out, Prefix::sign(value.is_sign_negative(), spec));
        }
    }
    general_significant(value, out, spec, None)
}

/// Whether a fast path can write with no call.
#[inline(always)]
fn is_clear(out: &Writer<'_>) -> bool {
    FAST && out.has_room::<{ field::ROOM }>()
}

/// Every spec that shows the shortest digits: those with no precision, and std's `e`.
#[inline(always)]
fn general_shortest<F: Ieee>(
    value: F,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
    punctuation: Marks<'_>,
) -> Result {
    let layout = Layout { spec, negative: value.is_negative(), punctuation };
    if !value.is_finite() {
        return layout.write_not_finite(out, value.fraction_field() != 0);
    }
    let digits = shortest::of(value, if follows_std(spec) { Tie::Up } else { Tie::ToEven });
    let (mut len, exponent) = (digits.shortest_len(), digits.exponent);
    let scientific = match spec.letter() {
        b'e' | b'E' => true,
        b'?' if (LEAST_PLACE..16).contains(&exponent) => {
            // At least one decimal.
            len = len.max((exponent + 2).max(0) as usize);
            false
        }
        b'?' => true,
        _ => spec.dialect() != Dialect::Std && !(LEAST_PLACE..F::EXPONENT_FROM).contains(&exponent),
    };
    layout.write_decimal(out, digits, Shape::showing(len, exponent, scientific))
}

/// Every spec whose precision counts decimals: `f`, `%`, and std's with no letter.
#[inline(never)]
fn general_fixed(
    value: f64,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
    punctuation: Marks<'_>,
) -> Result {
    let layout = Layout { spec, negative: value.is_sign_negative(), punctuation };
    if !value.is_finite() {
        return layout.write_not_finite(out, value.is_nan());
    }
    let (value, decimals) = (Binary::of(value), spec.precision().unwrap_or(DEFAULT_PRECISION));
    let shape = Shape { scientific: false, decimals };
    if FAST {
        if let (None, Some(digits)) = (punctuation, rounded::to_short_decimals(value, decimals)) {
            return layout.write_decimal(out, digits, shape);
        }
        if let Some(words) = rounded::to_decimals(value, decimals) {
            return layout.write_words(out, words, decimals);
        }
    }
    let mut buffer = exact::BUFFER;
    let (digits, exponent) = exact::expand(value, Cut::Decimals(decimals), &mut buffer);
    layout.write(out, digits, exponent, shape)
}

/// Every spec whose precision sets the significant digits: `e`, `g`, and ours with no letter.
#[inline(never)]
fn general_significant(
    value: f64,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
    punctuation: Marks<'_>,
) -> Result {
    let layout = Layout { spec, negative: value.is_sign_negative(), punctuation };
    if !value.is_finite() {
        return layout.write_not_finite(out, value.is_nan());
    }
    let (value, precision) = (Binary::of(value), spec.precision().unwrap_or(DEFAULT_PRECISION));
    let is_e = matches!(spec.letter(), b'e' | b'E');
    let len = if is_e { precision + 1 } else { precision.max(1) };
    let shape = |trimmed_len: usize, exponent: i32| {
        let scientific = is_e || !(LEAST_PLACE..len as i32).contains(&exponent);
        let shown = if is_e || spec.alternate() { len } else { trimmed_len };
        Shape::showing(shown, exponent, scientific)
    };

    if let Some(digits) = FAST.then(|| rounded::to_significant(value, len)).flatten() {
        return layout.write_decimal(out, digits, shape(digits.trimmed_len(), digits.exponent));
    }
    let mut buffer = exact::BUFFER;
    let (digits, exponent) = exact::expand(value, Cut::Significant(len), &mut buffer);
    layout.write(out, digits, exponent, shape(digits.trimmed_len(), exponent))
}
