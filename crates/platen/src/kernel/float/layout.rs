//! What a spec makes of a float's digits, and the quick ways from digits to a field.

use platen_syntax::Dialect;

use super::binary::Ieee;
use super::decimal::{Decimal, Positional, Scientific};
use super::general;
use super::shortest::Tie;
use super::suffix::Suffix;
use crate::kernel::digits::DigitVector;
use crate::kernel::field::{self, Prefix};
use crate::kernel::grouping::Punctuation;
use crate::kernel::in_place::{self, Body, Leading};
use crate::{Result, Spec, Writer};

/// The least power of ten that `{}`, `?` and `g` write without an exponent.
pub(in crate::kernel) const LEAST_PLACE: i32 = -4;

/// Where the digits of a float come from.
#[derive(Clone, Copy)]
pub(super) enum Notation {
    /// No precision, and no letter but `?` or std's `e`.
    Shortest,
    /// The precision counts decimals: `f`, and std's with no letter.
    Fixed,
    Percent,
    /// The precision sets the significant digits: `e`, `g`, and ours with no letter.
    Significant,
    Hex,
}

impl Notation {
    #[inline(always)]
    pub(super) const fn of(spec: &Spec<'_>) -> Self {
        match (spec.letter(), spec.precision()) {
            (b'f' | b'F', _) => Self::Fixed,
            (b'%', _) => Self::Percent,
            (b'e' | b'E', None) if follows_std(spec) => Self::Shortest,
            (b'e' | b'E' | b'g' | b'G', _) => Self::Significant,
            (b'a' | b'A', _) => Self::Hex,
            (_, None) => Self::Shortest,
            _ if follows_std(spec) => Self::Fixed,
            _ => Self::Significant,
        }
    }
}

/// How much of a decimal shows, and where its point goes.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    /// Whether an exponent follows, so that one digit stands before the point.
    pub(super) scientific: bool,
    pub(super) decimals: usize,
}

impl Shape {
    /// The shape that shows `len` significant digits of a value with this `exponent`.
    #[inline(always)]
    pub(super) const fn showing(len: usize, exponent: i32, scientific: bool) -> Self {
        let place = if scientific { 0 } else { exponent };
        let decimals = len as i32 - 1 - place;
        Self { scientific, decimals: if decimals < 0 { 0 } else { decimals as usize } }
    }
}

/// All that a field needs besides its digits.
#[derive(Clone, Copy)]
pub(super) struct Layout<'a> {
    pub(super) spec: &'a Spec<'a>,
    /// Only its sign matters here.
    pub(super) value: f64,
    pub(super) punctuation: Option<&'a dyn Punctuation>,
}

/// The spec's precision, or C's.
#[inline(always)]
pub(super) const fn precision(spec: &Spec<'_>) -> usize {
    match spec.precision() {
        Some(precision) => precision,
        None => 6,
    }
}

/// Whether the spec asks for std's spellings.
#[inline(always)]
pub(super) const fn follows_std(spec: &Spec<'_>) -> bool {
    matches!(spec.dialect(), Dialect::Std) || spec.letter() == b'?'
}

#[inline(always)]
pub(super) const fn has_point(decimals: usize, spec: &Spec<'_>) -> bool {
    (decimals > 0) | (spec.alternate() && !matches!(spec.dialect(), Dialect::Std))
}

#[inline(always)]
pub(super) const fn is_upper(spec: &Spec<'_>) -> bool {
    spec.letter().is_ascii_uppercase()
}

#[inline(always)]
pub(super) const fn tie(spec: &Spec<'_>) -> Tie {
    if follows_std(spec) { Tie::Up } else { Tie::ToEven }
}

/// How many digits to show of the `len` shortest, and whether an exponent follows.
#[inline(always)]
pub(super) const fn show_shortest(
    len: usize,
    exponent: i32,
    is_single: bool,
    spec: &Spec<'_>,
) -> (usize, bool) {
    let from = if is_single { f32::EXPONENT_FROM } else { f64::EXPONENT_FROM };
    match (spec.letter(), exponent) {
        // `?` shows at least one decimal.
        (b'?', 0..16) if len < exponent as usize + 2 => (exponent as usize + 2, false),
        (b'?', LEAST_PLACE..16) => (len, false),
        (b'?' | b'e' | b'E', _) => (len, true),
        _ => (len, !follows_std(spec) && (exponent < LEAST_PLACE || exponent >= from)),
    }
}

/// The significant digits that the precision asks for.
#[inline(always)]
pub(super) const fn significant_len(spec: &Spec<'_>) -> usize {
    precision(spec) + (matches!(spec.letter(), b'e' | b'E') || precision(spec) == 0) as usize
}

/// How many digits to show of `len`, which are `trimmed` without the zeros at their end, and whether
/// an exponent follows.
#[inline(always)]
pub(super) const fn show_significant(
    len: usize,
    trimmed: usize,
    exponent: i32,
    spec: &Spec<'_>,
) -> (usize, bool) {
    if matches!(spec.letter(), b'e' | b'E') {
        return (len, true);
    }
    (if spec.alternate() { len } else { trimmed }, exponent < LEAST_PLACE || exponent >= len as i32)
}

#[inline(always)]
pub(super) fn exponent_suffix(exponent: i32, spec: &Spec<'_>) -> Suffix {
    if follows_std(spec) {
        Suffix::bare_exponent(exponent, is_upper(spec))
    } else {
        Suffix::exponent(exponent, is_upper(spec))
    }
}

#[inline(never)]
fn write_by_parts(
    value: f64,
    digits: Decimal,
    shape: Shape,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
    punctuation: Option<&dyn Punctuation>,
) -> Result {
    let mut buffer = [0; Decimal::DIGITS];
    let parts = general::lay_out(value, digits.text(&mut buffer), digits.exponent, shape, spec);
    parts.write(out, spec, punctuation)
}

impl Layout<'_> {
    /// Writes at least `shown` significant digits, from 1 to 18.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn write_decimal(
        &self,
        out: &mut Writer<'_>,
        digits: Decimal,
        shown: usize,
        scientific: bool,
    ) -> Result {
        let (spec, exponent) = (self.spec, digits.exponent);
        if self.punctuation.is_none() && in_place::can_pad::<Positional>(out, spec) {
            let (sign, keep_point) =
                (Prefix::sign(self.value.is_sign_negative(), spec), has_point(0, spec));
            if scientific {
                let suffix = exponent_suffix(exponent, spec);
                let body = Scientific::new(digits, shown, keep_point, suffix);
                return in_place::padded(out, spec, sign, body);
            }
            if let Some(body) = Positional::new(digits, shown, keep_point) {
                return in_place::padded(out, spec, sign, body);
            }
        }
        let shape = Shape::showing(shown, exponent, scientific);
        write_by_parts(self.value, digits, shape, out, spec, self.punctuation)
    }

    /// Writes an integer and so many decimals.
    #[inline(always)]
    pub(super) fn write_words(
        &self,
        out: &mut Writer<'_>,
        (integer, words): (u64, &[u64]),
        decimals: usize,
    ) -> Result {
        let (len, point) = (integer.len(), has_point(decimals, self.spec));
        let percent = self.spec.letter() == b'%';
        let after = self.open(out, len, point, decimals + usize::from(percent))?;
        match self.punctuation {
            Some(punctuation) => punctuation.write_word(out, integer, len)?,
            None => in_place::bare(out, Prefix::NONE, integer)?,
        }
        match self.punctuation {
            Some(punctuation) if point => out.write_str(punctuation.point())?,
            None if point => out.write_str(".")?,
            _ => {}
        }
        for (nth, &word) in words.iter().enumerate() {
            in_place::bare(
                out,
                Prefix::NONE,
                Leading(DigitVector::new(word), decimals - 16 * nth),
            )?;
        }
        if percent {
            in_place::bare(out, Prefix::NONE, Suffix::PERCENT)?;
        }
        field::close(out, self.spec, after)
    }

    /// Starts a field with `len` digits before the point and `others` characters after it.
    #[inline(always)]
    fn open(&self, out: &mut Writer<'_>, len: usize, point: bool, others: usize) -> Result<usize> {
        let bare = len + usize::from(point);
        let columns = || self.punctuation.map_or(bare, |marks| marks.columns(len, point)) + others;
        field::open_lazily(
            out,
            self.spec,
            Prefix::sign(self.value.is_sign_negative(), self.spec),
            columns,
        )
    }
}
