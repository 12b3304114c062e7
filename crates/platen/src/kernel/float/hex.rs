//! `a` and `A`: the bits themselves, in hexadecimal.

use super::binary::Binary;
use super::layout::{self, Layout};
use crate::kernel::digits::{self, DigitVector};
use crate::kernel::field::{self, Prefix};
use crate::kernel::grouping::Punctuation;
use crate::writer::AsciiStr;
use crate::{Result, Writer};

/// The hexadecimal digits after the point of an `f64`.
const DECIMALS: usize = 13;

/// As in C, a subnormal starts with 0, and rounding up may make the first digit 2.
pub(super) fn write(value: Binary, out: &mut Writer<'_>, layout: &Layout<'_>) -> Result {
    let Layout { spec, negative, punctuation } = *layout;
    let Binary { significand, exponent } = value;
    let exponent = if significand == 0 { 0 } else { exponent + 4 * DECIMALS as i32 };

    let upper = layout::is_upper(spec);
    let all = DigitVector::hex(round(significand, spec.precision()) << 8, upper);
    let decimals = spec.precision().unwrap_or(all.trimmed_len() - 1);
    let mut all = all.ascii().bytes();
    let mut magnitude = digits::four(exponent.unsigned_abs());
    let zeros = magnitude[..3].iter().take_while(|&&digit| digit == b'0').count();
    let all = AsciiStr::masked(&mut all[..=DECIMALS]);
    let magnitude = AsciiStr::masked(&mut magnitude[zeros..]);
    let (integer, fraction) = all.split(1);

    let point = layout::has_point(decimals, spec);
    let columns = punctuation.map_or(1 + usize::from(point), |marks| marks.columns(1, point));
    let prefix = Prefix::sign(negative, spec).with_base(if upper { b'X' } else { b'x' });
    let after = field::open(out, spec, prefix, columns + decimals + 2 + magnitude.len())?;
    field::write_digits(out, integer, 1)?;
    if point {
        out.write_str(punctuation.map_or(".", Punctuation::point))?;
    }
    field::write_digits(out, fraction, decimals)?;
    out.write_str([["p+", "p-"], ["P+", "P-"]][usize::from(upper)][usize::from(exponent < 0)])?;
    field::write_digits(out, magnitude, magnitude.len())?;
    field::close(out, spec, after)
}

/// Rounds a significand to `precision` places, ties to even, and clears the bits behind them.
pub(super) fn round(significand: u64, precision: Option<usize>) -> u64 {
    let Some(decimals @ ..DECIMALS) = precision else { return significand };
    let dropped = 4 * (DECIMALS - decimals);
    (significand + (1 << (dropped - 1)) - 1 + ((significand >> dropped) & 1)) >> dropped << dropped
}
