//! The digits of a float, for the adapters that move its point and write a label after it.

use super::binary::{Binary, Ieee};
use super::decimal::Decimal;
use super::exact::{self, Cut};
use super::fixed_point::Mantissa;
use super::shortest::{self, Tie};
use crate::kernel::digits;
use crate::kernel::field::{self, Prefix};
use crate::kernel::in_place::{self, Body};
use crate::kernel::numeral::Label;
use crate::writer::{Ascii, Builder};
use crate::{Result, Spec, Writer};

/// Calls `then` with every digit of a finite value's magnitude, and the power of ten of the first.
/// Zero has no digits.
pub(crate) fn with_exact_digits<T>(value: f64, then: impl FnOnce(&str, i32) -> T) -> T {
    /// No `f64` has more significant digits.
    const ALL: Cut = Cut::Significant(767);
    let mut buffer = exact::BUFFER;
    let (digits, exponent) = exact::expand(Binary::of(value), ALL, &mut buffer);
    then(digits.as_str(), exponent)
}

/// The same with the fewest digits that read back as the value.
#[allow(private_bounds)]
pub(crate) fn with_shortest_digits<F: Ieee, T>(value: F, then: impl FnOnce(&str, i32) -> T) -> T {
    let digits = shortest::of(value, Tie::ToEven);
    then(
        digits.text(&mut [0; Decimal::DIGITS]).split(digits.trimmed_len()).0.as_str(),
        digits.exponent,
    )
}

const ZEROS: u64 = u64::from_le_bytes([b'0'; 8]);

/// Up to seven digits in a register.
#[derive(Clone, Copy)]
pub(crate) struct ShortDecimal {
    /// ASCII, with the first digit in the lowest byte and zeros after the last.
    word: u64,
    len: usize,
    /// The power of ten of the first digit.
    pub(crate) exponent: i32,
}

impl ShortDecimal {
    const MAX_LEN: usize = 7;

    /// `value`, rounded to `len` significant digits, if that is quick. It is not for zero or a tie.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn rounded(value: f64, len: usize) -> Option<Self> {
        if !(1..=Self::MAX_LEN).contains(&len) {
            return None;
        }
        let mantissa = Mantissa::new(value, len - 1)?;
        let word = mantissa.word() & !(u64::MAX << (8 * len)) | ZEROS;
        Some(Self { word, len, exponent: mantissa.place })
    }

    /// `value / 10^decimals`, where `value` is below 10^7.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn of_fixed_point(value: u32, decimals: usize) -> Self {
        let len = digits::count(value.into()).min(Self::MAX_LEN);
        let word = u64::from_le_bytes(digits::eight(value)) >> (8 * (8 - len)) | ZEROS;
        Self { word, len, exponent: len as i32 - 1 - decimals as i32 }
    }

    /// Writes a whole field, unless the spec groups digits or the point is far from them.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn try_write(
        self,
        negative: bool,
        label: Label<'_>,
        out: &mut Writer<'_>,
        spec: &Spec<'_>,
    ) -> Option<Result> {
        if spec.grouping().is_some() || !(-7..7).contains(&self.exponent) {
            return None;
        }
        Some(self.write(Prefix::sign(negative, spec), label, out, spec))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write(
        self,
        sign: Prefix,
        label: Label<'_>,
        out: &mut Writer<'_>,
        spec: &Spec<'_>,
    ) -> Result {
        let (sign, after) = match spec.width() {
            0 => (sign, 0),
            _ => (Prefix::NONE, field::open(out, spec, sign, self.len() + label.width(spec))?),
        };
        in_place::bare(out, sign, self)?;
        label.write(out)?;
        field::close(out, spec, after)
    }
}

/// For an exponent from -7 to 6.
impl Body for ShortDecimal {
    #[inline(always)]
    fn len(self) -> usize {
        match usize::try_from(self.exponent) {
            Ok(exponent) => (exponent + 1).max(self.len) + usize::from(self.len > exponent + 1),
            Err(_) => 1 + self.exponent.unsigned_abs() as usize + self.len,
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn push(self, text: &mut Builder<'_>) {
        let Ok(exponent) = usize::try_from(self.exponent) else {
            text.push_first(Ascii::new(*b"0.000000"), 1 + self.exponent.unsigned_abs() as usize);
            return text.push_first(Ascii::from_u64(self.word), self.len);
        };
        let whole = exponent + 1;
        text.push_first(Ascii::from_u64(self.word), whole);
        let decimals = self.word >> (8 * whole) << 8 | u64::from(b'.');
        text.push_first(Ascii::from_u64(decimals), self.len() - whole);
    }
}
