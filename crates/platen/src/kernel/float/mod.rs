//! Floats.
//!
//! Digits come from [`shortest`], from [`rounded`] at ordinary precisions, or from [`exact`].
//! Up to eighteen of them are laid out in place by [`decimal`], and any others by [`layout`].
//! [`fixed_point`] is a short cut past all that for everyday `f` and `e`.
//!
//! The common specs have a function that tries the quickest way and falls back on a general one.
//! Firmware and the feature `small` keep only [`shortest`], [`exact`] and [`layout`].

mod binary;
mod decimal;
mod exact;
mod fixed_point;
mod hex;
mod labelled;
mod layout;
mod positive_zero;
mod power;
mod rounded;
mod shortest;
mod suffix;

use core::ops::Neg;

use platen_syntax::{Dialect, Route};

use self::binary::{Binary, Ieee};
use self::decimal::{Positional, Scientific};
use self::exact::Cut;
use self::fixed_point::{Exponential, Fixed};
pub(crate) use self::labelled::{ShortDecimal, with_exact_digits, with_shortest_digits};
use self::layout::{Layout, Shape, follows_std};
use self::shortest::Tie;
use self::suffix::Suffix;
use super::field::Prefix;
use super::grouping::{self, Punctuation};
use super::place;
use crate::{Result, Spec, Writer};

const FAST: bool = !super::digits::COMPACT;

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
        Route::Plain if FAST && spec.dialect() == Dialect::Brace => value.bare(out),
        Route::Plain => value.plain(out, spec),
        Route::Padded if FAST && is_plain_but_for_sign(spec) => value.plain(out, spec),
        Route::Padded => value.shortest(out, spec, None),
        Route::Fixed => fixed(value.widen(), out, spec),
        Route::Exponent => value.exponent(out, spec),
        Route::Hex | Route::Any => value.any(out, spec),
    }
}

/// platen-compat also sends `?` by the padded route.
#[inline(always)]
fn is_plain_but_for_sign(spec: &Spec<'_>) -> bool {
    spec.width() == 0 && !spec.alternate() && spec.letter() != b'?'
}

/// [`format()`], with the usual paths in the caller's code, where a constant spec folds away.
#[inline(always)]
pub(crate) fn format_inline<F: Float>(
    route: Route,
    value: F,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    match route {
        Route::Fixed => fixed_inline(value.widen(), out, spec),
        Route::Exponent if spec.precision().is_some() => exponent_inline(value.widen(), out, spec),
        _ => format(route, value, out, spec),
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
pub(crate) trait Float: Copy + Neg<Output = Self> {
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
fn any<F: Float>(value: F, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    if spec.starts_with_z() | spec.positive_zero() {
        return positive_zero::write(value, out, spec);
    }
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

/// `{}`, perhaps with a sign.
#[cfg_attr(not(debug_assertions), inline(always))]
fn plain<F: Float + Ieee>(value: F, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    if !FAST || !place::has_room::<Positional>(out) || !shortest::is_ordinary(value) {
        return value.shortest(out, spec, None);
    }
    let in_std = spec.dialect() == Dialect::Std;
    let digits = shortest::of_ordinary(value, if in_std { Tie::Up } else { Tie::ToEven });
    let (len, sign) = (digits.trimmed_len(), Prefix::sign(value.is_negative(), spec));
    match Positional::new(digits, len, false) {
        Some(body) if (LEAST_PLACE..F::EXPONENT_FROM).contains(&digits.exponent) => {
            place::bare(out, sign, body)
        }
        _ if in_std => value.shortest(out, spec, None),
        _ => {
            let suffix = Suffix::exponent(digits.exponent, false);
            place::bare(out, sign, Scientific::new(digits, len, false, suffix))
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
            if !FAST || !place::is_bare::<$body>(out, spec) {
                return with_options(value, out, spec);
            }
            match $body::new(value, spec) {
                Some(body) => place::bare(out, Prefix::minus(value.is_sign_negative()), body),
                None => $general(value, out, spec, None),
            }
        }

        #[inline(always)]
        fn $inline(value: f64, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
            if FAST && place::can_pad::<$body>(out, spec) && !spec.alternate() {
                if let Some(body) = $body::new(value, spec) {
                    let sign = Prefix::sign(value.is_sign_negative(), spec);
                    return place::padded(out, spec, sign, body);
                }
            }
            $general(value, out, spec, None)
        }
    };
}

short_cut!(Fixed, fixed, fixed_inline, general_fixed);
short_cut!(Exponential, exponent, exponent_inline, general_significant);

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
    let (mut len, exponent) = (digits.trimmed_len(), digits.exponent);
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
    layout.write_decimal(out, digits, len, scientific)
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
    let (value, decimals) = (Binary::of(value), layout::precision(spec));
    if FAST {
        if let Some(words) = rounded::to_decimals(value, decimals, &mut Default::default()) {
            return layout.write_words(out, words, decimals);
        }
    }
    let mut buffer = exact::BUFFER;
    let (digits, exponent) = exact::expand(value, Cut::Decimals(decimals), &mut buffer);
    layout.write(out, digits, exponent, Shape { scientific: false, decimals })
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
    let (value, precision) = (Binary::of(value), layout::precision(spec));
    let is_e = matches!(spec.letter(), b'e' | b'E');
    let len = if is_e { precision + 1 } else { precision.max(1) };
    let is_scientific = |exponent| is_e || !(LEAST_PLACE..len as i32).contains(&exponent);
    let keeps_zeros = is_e || spec.alternate();

    if FAST {
        if let Some(digits) = rounded::to_significant(value, len) {
            let shown = if keeps_zeros { len } else { digits.trimmed_len() };
            return layout.write_decimal(out, digits, shown, is_scientific(digits.exponent));
        }
    }
    let mut buffer = exact::BUFFER;
    let (digits, exponent) = exact::expand(value, Cut::Significant(len), &mut buffer);
    let shown = if keeps_zeros { len } else { digits.trimmed_len() };
    layout.write(out, digits, exponent, Shape::showing(shown, exponent, is_scientific(exponent)))
}
