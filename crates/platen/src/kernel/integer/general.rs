//! The specs that have no route of their own, and where the dialects differ.

use platen_syntax::{Dialect, Fault, Narrowing, Route};

use super::Magnitude;
use crate::kernel::digits::COMPACT;
use crate::kernel::field::{self, Prefix};
use crate::kernel::grouping::{self, Punctuation};
use crate::kernel::place::Body;
use crate::kernel::{text, thousands};
use crate::locale::Numeric;
use crate::writer::AsciiStr;
use crate::{Align, Error, Result, Spec, Writer};

#[inline(always)]
fn radix(letter: u8) -> u8 {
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
pub(super) fn prefix(negative: bool, is_zero: bool, letter: u8, spec: &Spec<'_>) -> Prefix {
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
    let sign = if letter == b'u' { Prefix::NONE } else { Prefix::sign(negative, spec) };
    let word = value.word();
    if COMPACT || in_c && spec.precision().is_some() {
        return spelled(value, out, spec, negative, sign);
    }
    let mark = || prefix(negative, value.into() == 0, letter, spec);
    match (radix(letter), word, spec.grouping()) {
        (10, _, None) => super::filled_decimal(value, out, spec, sign),
        (10, Some(word), Some(_)) => grouped(word, out, spec, sign),
        (16, _, None) => super::filled_hex(value, out, spec, mark()),
        (8, Some(word), None) if !spec.alternate() => bits::<3>(word, out, spec, mark()),
        (2, Some(word), None) => bits::<1>(word, out, spec, mark()),
        _ => spelled(value, out, spec, negative, sign),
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
    grouping::of(spec, true, out)
        .and_then(|numeric| thousands::write(out, &numeric, sign, value, value.len()))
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
    sign: Prefix,
) -> Result {
    let (letter, dialect, is_zero) = (spec.letter(), spec.dialect(), value.into() == 0);
    let mut buffer = [0; 128];
    let mut digits = match radix(letter) {
        10 if !COMPACT => value.spell(10, b'a', &mut buffer),
        radix => value.spell(radix, if letter == b'X' { b'A' } else { b'a' }, &mut buffer),
    };

    let (mut spec, mut least) = (*spec, 0);
    if let (Dialect::Printf, Some(precision)) = (dialect, spec.precision()) {
        (spec, least) = (spec.with_zero(false), precision);
        if is_zero {
            digits = digits.split(0).0;
        }
    }
    let prefix = match radix(letter) {
        10 => sign,
        8 if dialect != Dialect::Std => {
            if spec.alternate() {
                least = least.max(if is_zero { 1 } else { digits.len() + 1 });
            }
            prefix(negative, is_zero, letter, &spec.with_alternate(false))
        }
        _ => prefix(negative, is_zero, letter, &spec),
    };
    let numeric = grouping::of(&spec, radix(letter) == 10, out);
    write(out, &spec, prefix, digits, least, numeric.as_ref().map(|numeric| numeric as _))
}

/// Writes a field of `digits` after enough zeros to make `least`.
pub(super) fn write(
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
    prefix: Prefix,
    digits: AsciiStr<'_>,
    least: usize,
    punctuation: Option<&dyn Punctuation>,
) -> Result {
    let len = digits.len();
    let zeros = least.saturating_sub(len);
    let columns = || zeros + punctuation.map_or(len, |marks| marks.columns(len, false));
    let after = field::open_lazily(out, spec, prefix, columns)?;
    field::fill(out, '0', zeros)?;
    match punctuation {
        Some(punctuation) => punctuation.write_integer(out, digits, len)?,
        None => out.write_str(digits.as_str())?,
    }
    field::close(out, spec, after)
}

fn character(code: Option<u32>, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    let character = code.and_then(char::from_u32).ok_or(Error::new(Fault::NotACharacter))?;
    let mut padding = spec.padding();
    if spec.dialect() == Dialect::Printf && spec.align().is_none() {
        padding = padding.with_align(Align::Right);
    }
    text::format_char(Route::Padded, character, out, &padding)
}
