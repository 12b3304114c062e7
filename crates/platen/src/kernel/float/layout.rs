//! From digits to a field: any length, any punctuation.

use platen_syntax::Dialect;

use super::decimal::{Decimal, Positional, Scientific};
use super::suffix::Suffix;
use crate::kernel::digits::DigitVector;
use crate::kernel::field::{self, Prefix};
use crate::kernel::grouping::Punctuation;
use crate::kernel::place::{self, Body, Leading};
use crate::writer::AsciiStr;
use crate::{Result, Spec, Writer};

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
    pub(super) fn showing(len: usize, exponent: i32, scientific: bool) -> Self {
        let place = if scientific { 0 } else { exponent };
        Self { scientific, decimals: (len as i32 - 1 - place).max(0) as usize }
    }
}

/// All that a field needs besides its digits.
#[derive(Clone, Copy)]
pub(super) struct Layout<'a> {
    pub(super) spec: &'a Spec<'a>,
    pub(super) negative: bool,
    pub(super) punctuation: Option<&'a dyn Punctuation>,
}

/// The spec's precision, or C's.
#[inline(always)]
pub(super) fn precision(spec: &Spec<'_>) -> usize {
    spec.precision().unwrap_or(6)
}

/// Whether the spec asks for std's spellings.
#[inline(always)]
pub(super) fn follows_std(spec: &Spec<'_>) -> bool {
    spec.dialect() == Dialect::Std || spec.letter() == b'?'
}

#[inline(always)]
pub(super) fn has_point(decimals: usize, spec: &Spec<'_>) -> bool {
    (decimals > 0) | (spec.alternate() && spec.dialect() != Dialect::Std)
}

#[inline(always)]
pub(super) fn is_upper(spec: &Spec<'_>) -> bool {
    spec.letter().is_ascii_uppercase()
}

#[inline(always)]
pub(super) fn exponent_suffix(exponent: i32, spec: &Spec<'_>) -> Suffix {
    if follows_std(spec) {
        Suffix::bare_exponent(exponent, is_upper(spec))
    } else {
        Suffix::exponent(exponent, is_upper(spec))
    }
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
        if super::FAST && self.punctuation.is_none() && place::can_pad::<Positional>(out, spec) {
            let (sign, keep_point) = (Prefix::sign(self.negative, spec), has_point(0, spec));
            if scientific {
                let suffix = exponent_suffix(exponent, spec);
                let body = Scientific::new(digits, shown, keep_point, suffix);
                return place::padded(out, spec, sign, body);
            }
            if let Some(body) = Positional::new(digits, shown, keep_point) {
                return place::padded(out, spec, sign, body);
            }
        }
        let shape = Shape::showing(shown, exponent, scientific);
        self.write(out, digits.text(&mut [0; Decimal::DIGITS]), exponent, shape)
    }

    /// Writes a value whose first digit stands for `10^exponent`. Zeros follow `digits`.
    #[inline(never)]
    pub(super) fn write(
        &self,
        out: &mut Writer<'_>,
        digits: AsciiStr<'_>,
        exponent: i32,
        shape: Shape,
    ) -> Result {
        let Self { spec, punctuation, .. } = *self;
        let (place, suffix) = self.place_and_suffix(exponent, shape);
        let (integer, fraction) = digits.split((place + 1).max(0) as usize);
        let integer_len = place.max(0) as usize + 1;
        let point = has_point(shape.decimals, spec);

        let after = self.open(out, integer_len, point, shape.decimals + suffix.len())?;
        match punctuation {
            Some(punctuation) => punctuation.write_integer(out, integer, integer_len)?,
            None => field::write_digits(out, integer, integer_len)?,
        }
        if point {
            out.write_str(punctuation.map_or(".", Punctuation::point))?;
            let zeros = ((-1 - place).max(0) as usize).min(shape.decimals);
            field::fill(out, '0', zeros)?;
            field::write_digits(out, fraction, shape.decimals - zeros)?;
        }
        place::bare(out, Prefix::NONE, suffix)?;
        field::close(out, spec, after)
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
            None => place::bare(out, Prefix::NONE, integer)?,
        }
        match self.punctuation {
            Some(punctuation) if point => out.write_str(punctuation.point())?,
            None if point => out.write_str(".")?,
            _ => {}
        }
        for (nth, &word) in words.iter().enumerate() {
            place::bare(out, Prefix::NONE, Leading(DigitVector::new(word), decimals - 16 * nth))?;
        }
        if percent {
            place::bare(out, Prefix::NONE, Suffix::PERCENT)?;
        }
        field::close(out, self.spec, after)
    }

    /// Starts a field with `len` digits before the point and `others` characters after it.
    #[inline(always)]
    fn open(&self, out: &mut Writer<'_>, len: usize, point: bool, others: usize) -> Result<usize> {
        let bare = len + usize::from(point);
        let columns = || self.punctuation.map_or(bare, |marks| marks.columns(len, point)) + others;
        field::open_lazily(out, self.spec, Prefix::sign(self.negative, self.spec), columns)
    }

    /// Writes an infinity or NaN.
    #[cold]
    pub(super) fn write_not_finite(&self, out: &mut Writer<'_>, is_nan: bool) -> Result {
        let (spec, sign) = (self.spec, Prefix::sign(self.negative, self.spec));
        if follows_std(spec) {
            let (sign, word) = if is_nan { (Prefix::NONE, "NaN") } else { (sign, "inf") };
            return field::write(out, spec, sign, word);
        }
        let [infinity, nan] = match spec.letter() {
            b'%' => ["inf%", "nan%"],
            _ if is_upper(spec) => ["INF", "NAN"],
            _ => ["inf", "nan"],
        };
        field::write(out, &spec.with_zero(false), sign, if is_nan { nan } else { infinity })
    }

    #[inline(always)]
    fn place_and_suffix(&self, exponent: i32, shape: Shape) -> (i32, Suffix) {
        match self.spec.letter() {
            _ if shape.scientific => (0, exponent_suffix(exponent, self.spec)),
            b'%' => (exponent, Suffix::PERCENT),
            _ => (exponent, Suffix::NONE),
        }
    }
}
