//! Integers and pointers.

mod bits;
mod general;
mod magnitude;
mod small;
pub(super) mod spell;

use platen_syntax::{Dialect, Family};

use self::bits::Hex;
pub(crate) use self::general::push;
use self::magnitude::ZeroPadded;
pub(super) use self::magnitude::{Magnitude, push_ten};
use super::digits::COMPACT;
use super::field::{self, Prefix};
use super::in_place::{self, Body};
use super::parts::{Kind, NumberParts};
use crate::{Result, Spec, Writer};

/// Writes an integer.
#[inline(always)]
pub(crate) fn format<T: Integer>(
    family: Family,
    value: T,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    match family {
        Family::Plain => value.plain(out),
        Family::Padded => value.padded(out, spec),
        Family::Hex => value.hex(out, spec),
        _ => value.any(out, spec),
    }
}

/// The same, with the usual paths in the caller's code, where a constant spec folds away.
#[inline(always)]
pub(crate) fn format_inline<T: Integer>(
    family: Family,
    value: T,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    if COMPACT { format(family, value, out, spec) } else { value.inline(family, out, spec) }
}

/// Writes an address.
#[inline(always)]
pub(crate) fn format_pointer(
    family: Family,
    address: usize,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    match family {
        Family::Plain => plain_pointer(address, out),
        _ => pointer(address, out, spec),
    }
}

/// An integer of 32 bits or more, and its function for each family.
///
/// These are not generic, so that they are compiled once, here, and not in each crate that formats.
pub(crate) trait Integer: Copy {
    fn plain(self, out: &mut Writer<'_>) -> Result;
    fn padded(self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result;
    fn hex(self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result;
    fn any(self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result;

    /// The bodies of the first three.
    fn inline(self, family: Family, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result;
}

macro_rules! integers {
    ($($type:ty: $unsigned:ty, $wide:ty, |$value:ident| $parts:expr;)*) => {$(
        impl Integer for $type {
            #[inline(never)]
            fn plain(self, out: &mut Writer<'_>) -> Result {
                /// Apart, so that a small number has no registers to save.
                #[inline(never)]
                fn large(value: $type, out: &mut Writer<'_>) -> Result {
                    let (negative, magnitude) = { let $value = value; $parts };
                    plain(magnitude, out, Prefix::minus(negative))
                }
                if COMPACT {
                    return self.inline(Family::Plain, out, &Spec::EMPTY);
                }
                if (self as $unsigned) < small::LIMIT as $unsigned {
                    return small::write(self as usize, out);
                }
                large(self, out)
            }

            #[inline(never)]
            fn padded(self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                #[inline(never)]
                fn other(value: $type, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                    value.inline(Family::Padded, out, spec)
                }
                if is_short_and_zero_padded(self as $unsigned as u128, spec) {
                    return small::write_padded(self as usize, spec.width(), out);
                }
                let ($value, is_signed) = (self, <$type>::MIN != 0);
                if COMPACT || !spec.is_unsigned_and_right() || is_signed && spec.letter() == b'u' {
                    return other(self, out, spec);
                }
                if spec.width() == 0 {
                    return self.plain(out);
                }
                let (negative, magnitude) = $parts;
                right_aligned(magnitude, out, spec, negative).unwrap_or_else(|| other(self, out, spec))
            }

            #[inline(never)]
            fn hex(self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                #[inline(never)]
                fn other(value: $type, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                    value.inline(Family::Hex, out, spec)
                }
                if is_hex_byte(self as $unsigned as u128, spec) {
                    return bits::write_byte(self as u8, spec.letter() == b'X', out);
                }
                if COMPACT || <$type>::MIN != 0 {
                    return other(self, out, spec);
                }
                lower_hex(self as $unsigned, out, spec).unwrap_or_else(|| other(self, out, spec))
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn inline(self, family: Family, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                let $value = self;
                let bits = self as $unsigned;
                match family {
                    Family::Plain if bits < small::LIMIT as $unsigned => {
                        return small::write(bits as usize, out);
                    }
                    Family::Padded if is_short_and_zero_padded(bits as u128, spec) => {
                        return small::write_padded(bits as usize, spec.width(), out);
                    }
                    Family::Hex if is_hex_byte(bits as u128, spec) => {
                        return bits::write_byte(bits as u8, spec.letter() == b'X', out);
                    }
                    _ => {}
                }
                let is_unsigned = match family {
                    Family::Padded => spec.letter() == b'u',
                    // Only the brace dialect has a minus in other bases than ten.
                    Family::Hex => spec.dialect() != Dialect::Brace,
                    _ => false,
                };
                let (negative, magnitude) =
                    if is_unsigned { (false, bits) } else { $parts };
                match family {
                    Family::Plain => plain(magnitude, out, Prefix::minus(negative)),
                    Family::Padded => {
                        let sign =
                            if is_unsigned { Prefix::NONE } else { Prefix::sign(negative, spec) };
                        decimal(magnitude, out, spec, sign)
                    }
                    Family::Hex => {
                        let prefix = general::prefix(negative, self == 0, spec.letter(), spec);
                        hex(magnitude, out, spec, prefix)
                    }
                    _ => self.any(out, spec),
                }
            }

            #[inline(never)]
            fn any(self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                let $value = self;
                if !COMPACT && spec.only_groups() {
                    let (negative, magnitude) = $parts;
                    if let Some(word) = magnitude.word() {
                        return general::only_grouped(word, out, spec, Prefix::minus(negative));
                    }
                }
                if !COMPACT && general::is_simple(spec) {
                    match spec.letter() {
                        0 | b'd' | b'?' => return self.padded(out, spec),
                        b'x' | b'X' => return self.hex(out, spec),
                        _ => {}
                    }
                }
                let (negative, magnitude) =
                    general::reinterpret(self as $unsigned, spec).unwrap_or($parts);
                general::format(<$wide>::from(magnitude), out, spec, negative)
            }
        }
    )*};
}

integers! {
    u32: u32, u64, |value| (false, value);
    u64: u64, u64, |value| (false, value);
    u128: u128, u128, |value| (false, value);
    i32: u32, u64, |value| (value < 0, value.unsigned_abs());
    i64: u64, u64, |value| (value < 0, value.unsigned_abs());
    i128: u128, u128, |value| (value < 0, value.unsigned_abs());
}

#[inline(always)]
fn plain<M: Magnitude>(value: M, out: &mut Writer<'_>, sign: Prefix) -> Result {
    if COMPACT {
        compact(value, out, &Spec::EMPTY, sign, 10, b'a')
    } else if in_place::has_room::<M>(out) {
        in_place::bare(out, sign, value)
    } else {
        filled_decimal(value, out, &Spec::EMPTY, sign)
    }
}

#[inline(always)]
fn decimal<M: Magnitude>(value: M, out: &mut Writer<'_>, spec: &Spec<'_>, sign: Prefix) -> Result {
    if COMPACT {
        compact(value, out, spec, sign, 10, b'a')
    } else if zeros_are_digits::<M>(out, spec, M::DIGITS) {
        let len = value.len().max(spec.width().saturating_sub(sign.len()));
        in_place::bare(out, sign, ZeroPadded { value, len })
    } else if in_place::can_pad::<M>(out, spec) {
        in_place::padded(out, spec, sign, value)
    } else {
        filled_decimal(value, out, spec, sign)
    }
}

#[inline(always)]
fn hex<M: Magnitude>(value: M, out: &mut Writer<'_>, spec: &Spec<'_>, prefix: Prefix) -> Result {
    let upper = spec.letter() == b'X';
    if COMPACT {
        compact(value, out, spec, prefix, 16, if upper { b'A' } else { b'a' })
    } else if zeros_are_digits::<Hex<M>>(out, spec, Hex::<M>::DIGITS) {
        in_place::bare(
            out,
            prefix,
            Hex::new(value, upper, spec.width().saturating_sub(prefix.len())),
        )
    } else if in_place::can_pad::<Hex<M>>(out, spec) {
        in_place::padded(out, spec, prefix, Hex::new(value, upper, 0))
    } else {
        filled_hex(value, out, spec, prefix)
    }
}

/// Whether this is `{:02x}` of a byte. It is one test, so that no branch depends on the value alone.
#[inline(always)]
fn is_hex_byte(bits: u128, spec: &Spec<'_>) -> bool {
    !COMPACT && spec.differences_from_zero_padded(2) as u128 | bits >> 8 == 0
}

/// Whether this is `{:02}` or `{:03}` of a value below 1,000, likewise in one test.
#[inline(always)]
fn is_short_and_zero_padded(bits: u128, spec: &Spec<'_>) -> bool {
    let excess = bits.saturating_add(1024 - 1000) >> 10;
    !COMPACT && (spec.differences_from_zero_padded(2) & !1) as u128 | excess == 0
}

/// A short cut for `{:8}`, `{:*>8}` and `{:08}`.
#[inline(always)]
fn right_aligned<M: Magnitude>(
    value: M,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
    negative: bool,
) -> Option<Result> {
    let (sign, mut len, mut width) = (Prefix::minus(negative), value.len(), spec.width());
    if !in_place::can_pad::<M>(out, spec) {
        return None;
    }
    if spec.zero() {
        if !zeros_are_digits::<M>(out, spec, M::DIGITS) {
            return None;
        }
        (len, width) = (len.max(width.saturating_sub(sign.len())), 0);
    }
    // A spec that the optimiser can see has no other parts.
    let padding = Spec::EMPTY.with_fill(spec.fill()).with_width(width);
    Some(in_place::padded(out, &padding, sign, ZeroPadded { value, len }))
}

/// A short cut for `{:x}`, `{:08x}` and `{:#010x}`.
#[inline(always)]
fn lower_hex<M: Magnitude>(value: M, out: &mut Writer<'_>, spec: &Spec<'_>) -> Option<Result> {
    let most = if spec.zero() { Hex::<M>::DIGITS } else { 0 };
    if spec.letter() != b'x' || !spec.lacks_sign_and_alignment() || spec.width() > most {
        return None;
    }
    // C has no mark for zero.
    if spec.alternate() && spec.dialect() == Dialect::Printf || !in_place::has_room::<Hex<M>>(out) {
        return None;
    }
    let prefix = Prefix::hex(spec.alternate());
    Some(in_place::bare(
        out,
        prefix,
        Hex::new(value, false, spec.width().saturating_sub(prefix.len())),
    ))
}

/// Whether the padding is zeros that a body of up to `digits` can write as its own.
#[inline(always)]
fn zeros_are_digits<B: Body>(out: &Writer<'_>, spec: &Spec<'_>, digits: usize) -> bool {
    spec.zero() & spec.align().is_none() && spec.width() <= digits && in_place::has_room::<B>(out)
}

#[cold]
#[inline(never)]
fn filled_decimal<M: Magnitude>(
    value: M,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
    sign: Prefix,
) -> Result {
    in_place::any(out, spec, sign, value)
}

#[cold]
#[inline(never)]
fn filled_hex<M: Magnitude>(
    value: M,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
    prefix: Prefix,
) -> Result {
    in_place::any(out, spec, prefix, Hex::new(value, spec.letter() == b'X', 0))
}

/// All sizes up to 64 bits share one function.
#[inline(always)]
fn compact<M: Magnitude>(
    value: M,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
    prefix: Prefix,
    radix: u8,
    ten: u8,
) -> Result {
    #[inline(never)]
    fn shared<M: Magnitude, const DIGITS: usize>(
        value: M,
        out: &mut Writer<'_>,
        spec: &Spec<'_>,
        prefix: Prefix,
        radix: u8,
        ten: u8,
    ) -> Result {
        field::write(out, spec, prefix, value.spell(radix, ten, &mut [0; DIGITS]).as_str())
    }
    match size_of::<M>() {
        ..=8 => shared::<u64, 20>(value.into() as u64, out, spec, prefix, radix, ten),
        _ => shared::<u128, 39>(value.into(), out, spec, prefix, radix, ten),
    }
}

#[cfg(target_pointer_width = "64")]
type Address = u64;
#[cfg(not(target_pointer_width = "64"))]
type Address = u32;

#[inline(never)]
fn plain_pointer(address: usize, out: &mut Writer<'_>) -> Result {
    hex(address as Address, out, &Spec::EMPTY, Prefix::NONE.with_base(b'x'))
}

fn pointer(address: usize, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    let mut spec = *spec;
    match spec.dialect() {
        Dialect::Printf if address == 0 => {
            return field::write(out, &spec.with_zero(false), Prefix::NONE, "(nil)");
        }
        Dialect::Std if spec.alternate() => {
            let all = 2 + usize::BITS as usize / 4;
            spec =
                spec.with_zero(true).with_width(if spec.width() == 0 { all } else { spec.width() });
        }
        _ => {}
    }
    let (address, prefix) = (address as Address, Prefix::sign(false, &spec).with_base(b'x'));
    match (spec.dialect(), spec.precision()) {
        (Dialect::Printf, Some(least)) => {
            let mut buffer = [0; 16];
            let digits = address.spell(16, b'a', &mut buffer);
            let zeros = least.saturating_sub(digits.len());
            let parts =
                NumberParts { zeros, ..NumberParts::whole(prefix, digits, Kind::OtherBase) };
            parts.write(out, &spec.with_zero(false), None)
        }
        _ => hex(address, out, &spec, prefix),
    }
}
