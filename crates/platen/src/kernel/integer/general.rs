//! The specs that have no route of their own, and where the dialects differ.

use platen_syntax::{Dialect, Fault, Narrowing, Route};

use super::magnitude::Magnitude;
use crate::kernel::digits::{Ascii, COMPACT};
use crate::kernel::field::{self, Prefix};
use crate::kernel::grouping::{self, Punctuation, Thousands};
use crate::kernel::text;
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

/// The sign, and under `#` the mark of the base, for a `letter` that does not stand for a signed
/// decimal. C's octal mark is a digit, and not part of this.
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
    if radix(letter) != 10 || in_c && spec.precision().is_some() {
        return spelled(value, out, spec, negative, sign);
    }
    let Some(numeric) = grouping::of(spec, true, out) else {
        return super::decimal(value, out, spec, sign);
    };
    match (Thousands::of(&numeric), u64::try_from(value.into())) {
        (Some(thousands), Ok(value)) if !COMPACT => {
            let len = value.count();
            let after = match spec.width() {
                0 => sign.write(out).map(|()| 0)?,
                _ => field::open(out, spec, sign, numeric.columns(len, false))?,
            };
            thousands.write(out, value, len)?;
            field::close(out, spec, after)
        }
        _ => spelled(value, out, spec, negative, sign),
    }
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
        2 if !COMPACT => binary(value.into(), &mut buffer),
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
    digits: Ascii<'_>,
    least: usize,
    punctuation: Option<&dyn Punctuation>,
) -> Result {
    let len = digits.len();
    let zeros = least.saturating_sub(len);
    let columns = match punctuation {
        Some(punctuation) if spec.width() > 0 => punctuation.columns(len, false),
        _ => len,
    };
    let after = field::open(out, spec, prefix, zeros + columns)?;
    if zeros > 0 {
        field::fill(out, '0', zeros)?;
    }
    match punctuation {
        Some(punctuation) => punctuation.write_integer(out, digits, len)?,
        None => out.write_str(digits.as_str())?,
    }
    field::close(out, spec, after)
}

/// Spells a byte at a time: the product lays eight copies of it so that each byte ends in one bit.
#[inline(always)]
fn binary(value: u128, buffer: &mut [u8; 128]) -> Ascii<'_> {
    const EACH: u64 = u64::from_le_bytes([1; 8]);
    let len = (value | 1).ilog2() as usize + 1;
    for (digits, byte) in buffer.rchunks_exact_mut(8).zip(value.to_le_bytes()).take(len.div_ceil(8))
    {
        let bits = (u64::from(byte).wrapping_mul(0x8040_2010_0804_0201) >> 7) & EACH;
        digits.copy_from_slice(&(bits | (EACH * u64::from(b'0'))).to_le_bytes());
    }
    // SAFETY: the last `len` bytes are now digits.
    unsafe { Ascii::new(&buffer[128 - len..]) }
}

fn character(code: Option<u32>, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    let character = code.and_then(char::from_u32).ok_or(Error::new(Fault::NotACharacter))?;
    let mut padding = spec.padding();
    if spec.dialect() == Dialect::Printf && spec.align().is_none() {
        padding = padding.with_align(Align::Right);
    }
    text::format_char(Route::Padded, character, out, &padding)
}
