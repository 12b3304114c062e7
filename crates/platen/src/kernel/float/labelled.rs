//! The digits of a float, for the adapters that move its point and write a label after it.

use super::binary::{Binary, Ieee};
use super::decimal::{Decimal, Positional};
use super::exact::{self, Cut};
use super::shortest::{self, Tie};
use super::{FAST, rounded};
use crate::kernel::digits;
use crate::kernel::field::{self, Prefix};
use crate::kernel::numeral::Label;
use crate::kernel::place::{self, Body};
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

/// Up to eighteen digits in registers. The constructors give `None` for what they cannot do
/// quickly, such as a float that is zero, and always where code must be small.
#[derive(Clone, Copy)]
pub(crate) struct ShortDecimal {
    digits: Decimal,
    len: usize,
}

impl ShortDecimal {
    /// The fewest digits that read back as `value`.
    #[allow(private_bounds)]
    #[inline]
    pub(crate) fn shortest<F: Ieee>(value: F) -> Option<Self> {
        if !FAST || !value.to_f64().is_normal() {
            return None;
        }
        let digits = shortest::of(value, Tie::ToEven);
        Some(Self { digits, len: digits.trimmed_len() })
    }

    /// `value`, rounded to `len` significant digits.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn rounded(value: f64, len: usize) -> Option<Self> {
        if !FAST || !value.is_normal() {
            return None;
        }
        Some(Self { digits: rounded::to_significant(Binary::of_normal(value), len)?, len })
    }

    /// All the digits of `value`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn of_integer(value: u32) -> Option<Self> {
        let len = digits::count(value.into());
        FAST.then(|| Self { digits: Decimal::of(value.into(), len, len as i32 - 1), len })
    }

    /// The power of ten of the first digit.
    #[inline(always)]
    pub(crate) fn exponent(self) -> i32 {
        self.digits.exponent
    }

    /// The same digits, for a value that is `10^power` times as large.
    #[inline(always)]
    pub(crate) fn times_pow10(mut self, power: i32) -> Self {
        self.digits.exponent += power;
        self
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
        let body = Positional::new(self.digits, self.len, false)?;
        spec.grouping()
            .is_none()
            .then(|| write(Prefix::sign(negative, spec), body, label, out, spec))
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn write(
    sign: Prefix,
    body: Positional,
    label: Label<'_>,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    let (sign, after) = match spec.width() {
        0 => (sign, 0),
        _ => (Prefix::NONE, field::open(out, spec, sign, body.len() + label.width(spec))?),
    };
    place::bare(out, sign, body)?;
    label.write(out)?;
    field::close(out, spec, after)
}
