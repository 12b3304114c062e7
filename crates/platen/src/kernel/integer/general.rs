//! The specs that have no family of their own, and where the dialects differ.

use platen_syntax::{Dialect, Family, Fault, Grouping, Narrowing};

use super::{Magnitude, spell};
use crate::buffer::ConstBuffer;
use crate::kernel::digits::COMPACT;
use crate::kernel::field::{self, Prefix};
use crate::kernel::grouping::{self, Punctuation};
use crate::kernel::in_place::Body;
use crate::kernel::parts::{Kind, NumberParts};
use crate::kernel::{text, thousands};
use crate::locale::Numeric;
use crate::writer::AsciiStr;
use crate::{Align, Error, Result, Spec, Writer};

#[inline(always)]
const fn radix(letter: u8) -> u8 {
    match letter {
        b'x' | b'X' => 16,
        b'o' => 8,
        b'b' | b'B' => 2,
        _ => 10,
    }
}

/// Whether the spec has none of the parts that only this module serves.
#[inline(always)]
pub(super) fn is_simple(spec: &Spec<'_>) -> bool {
    spec.grouping().is_none() && spec.narrowing().is_none() && spec.precision().is_none()
}

/// The sign and magnitude that C or std read into `bits`, where they may differ from the value's.
#[inline(always)]
pub(super) fn reinterpret<M>(bits: M, spec: &Spec<'_>) -> Option<(bool, M)>
where
    M: Magnitude + From<u16>,
{
    if spec.dialect() == Dialect::Brace {
        return None;
    }
    let unsigned = spec.letter() == b'u' || radix(spec.letter()) != 10;
    let low = bits.into() as u16;
    let (unsigned_value, signed_value) = match spec.narrowing() {
        None => return unsigned.then_some((false, bits)),
        Some(Narrowing::Char) => (low & 0xff, (low as i8).into()),
        Some(Narrowing::Short) => (low, low as i16),
    };
    Some(if unsigned {
        (false, unsigned_value.into())
    } else {
        (signed_value < 0, signed_value.unsigned_abs().into())
    })
}

/// The sign, and under `#` the mark of the base, of an integer that is not decimal.
#[inline(always)]
pub(super) const fn prefix(negative: bool, is_zero: bool, letter: u8, spec: &Spec<'_>) -> Prefix {
    let (sign, mark) = match spec.dialect() {
        Dialect::Brace => (Prefix::sign(negative, spec), letter),
        Dialect::Printf if is_zero => return Prefix::NONE,
        Dialect::Printf => (Prefix::NONE, letter),
        Dialect::Std => (Prefix::sign(negative, spec), letter | 0x20),
    };
    if spec.alternate() { sign.with_base(mark) } else { sign }
}

/// Writes an integer with any spec.
#[inline(never)]
pub(super) fn format<M: Magnitude>(
    value: M,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
    negative: bool,
) -> Result {
    let (letter, in_c) = (spec.letter(), spec.dialect() == Dialect::Printf);
    if letter == b'c' {
        return character(u32::try_from(value.into()).ok().filter(|_| !negative), out, spec);
    }
    let (sign, word) = (decimal_sign(negative, spec), value.word());
    if COMPACT || in_c && spec.precision().is_some() {
        return spelled(value, out, spec, negative);
    }
    let mark = || prefix(negative, value.into() == 0, letter, spec);
    match (radix(letter), word, spec.grouping()) {
        (10, _, None) => super::filled_decimal(value, out, spec, sign),
        (10, Some(word), Some(_)) => grouped(word, out, spec, sign),
        (16, _, None) => super::filled_hex(value, out, spec, mark()),
        (8, Some(word), None) if !spec.alternate() => bits::<3>(word, out, spec, mark()),
        (2, Some(word), None) => bits::<1>(word, out, spec, mark()),
        _ => spelled(value, out, spec, negative),
    }
}

/// Writes a number whose spec is just `,`, `_` or `L`.
#[inline(never)]
pub(super) fn only_grouped(
    value: u64,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
    sign: Prefix,
) -> Result {
    if !spec.localized() {
        let separator = if spec.grouping() == Some(Grouping::Comma) { b',' } else { b'_' };
        return thousands::separated(out, value, value.len(), sign, separator);
    }
    thousands::write(out, &out.locale().numeric(), sign, value, value.len())
        .unwrap_or_else(|| grouped(value, out, spec, sign))
}

#[inline(never)]
fn grouped(value: u64, out: &mut Writer<'_>, spec: &Spec<'_>, sign: Prefix) -> Result {
    let (numeric, len) = (grouping::of(spec, true, out).unwrap_or(Numeric::C), value.len());
    let after = field::open_lazily(out, spec, sign, || numeric.columns(len, false))?;
    numeric.write_word(out, value, len)?;
    field::close(out, spec, after)
}

#[inline(never)]
fn bits<const BITS: usize>(
    value: u64,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
    prefix: Prefix,
) -> Result {
    let len = (value | 1).ilog2() as usize / BITS + 1;
    let after = field::open_lazily(out, spec, prefix, || len)?;
    super::bits::write::<BITS>(value, len, out)?;
    field::close(out, spec, after)
}

/// The way that serves every base and grouping: by way of a buffer.
#[inline(never)]
fn spelled<M: Magnitude>(
    value: M,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
    negative: bool,
) -> Result {
    let mut buffer = [0; 128];
    let digits = match radix(spec.letter()) {
        10 if !COMPACT => value.spell(10, b'a', &mut buffer),
        radix => value.spell(radix, ten(spec), &mut buffer),
    };
    write_digits(digits, out, spec, negative)
}

#[inline(never)]
fn write_digits(
    digits: AsciiStr<'_>,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
    negative: bool,
) -> Result {
    let numeric = grouping::of(spec, radix(spec.letter()) == 10, out);
    lay_out(digits, spec, negative).write(out, spec, numeric.as_ref().map(|numeric| numeric as _))
}

/// Writes an integer in a constant, for a spec without `c` or `L`.
#[inline]
pub(crate) const fn push(
    magnitude: u128,
    out: &mut ConstBuffer<'_>,
    spec: &Spec<'_>,
    negative: bool,
) {
    let mut buffer = [0; 128];
    let digits = spell::wide(magnitude, radix(spec.letter()), ten(spec), &mut buffer);
    lay_out(digits, spec, negative).push(out, spec);
}

#[inline]
const fn lay_out<'a>(mut digits: AsciiStr<'a>, spec: &Spec<'_>, negative: bool) -> NumberParts<'a> {
    let (letter, dialect) = (spec.letter(), spec.dialect());
    let is_zero = matches!(digits.as_str().as_bytes(), b"0");
    let (mut zeros, mut takes_zeros) = (0, true);
    if let (Dialect::Printf, Some(least)) = (dialect, spec.precision()) {
        if is_zero {
            digits = AsciiStr::EMPTY;
        }
        (zeros, takes_zeros) = (least.saturating_sub(digits.len()), false);
    }
    let (prefix, kind) = match radix(letter) {
        10 => (decimal_sign(negative, spec), Kind::Decimal),
        8 if !matches!(dialect, Dialect::Std) => {
            // The mark of octal is a first digit of zero.
            if spec.alternate() && zeros == 0 && (!is_zero || digits.len() == 0) {
                zeros = 1;
            }
            (prefix(negative, is_zero, letter, &spec.with_alternate(false)), Kind::OtherBase)
        }
        _ => (prefix(negative, is_zero, letter, spec), Kind::OtherBase),
    };
    NumberParts { zeros, takes_zeros, ..NumberParts::whole(prefix, digits, kind) }
}

#[inline(always)]
const fn decimal_sign(negative: bool, spec: &Spec<'_>) -> Prefix {
    if spec.letter() == b'u' { Prefix::NONE } else { Prefix::sign(negative, spec) }
}

/// The digit for ten.
#[inline(always)]
const fn ten(spec: &Spec<'_>) -> u8 {
    if spec.letter() == b'X' { b'A' } else { b'a' }
}

fn character(code: Option<u32>, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    let character = code.and_then(char::from_u32).ok_or(Error::new(Fault::NotACharacter))?;
    let mut padding = spec.padding();
    if spec.dialect() == Dialect::Printf && spec.align().is_none() {
        padding = padding.with_align(Align::Right);
    }
    text::format_char(Family::Padded, character, out, &padding)
}
