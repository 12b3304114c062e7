//! Integers and pointers.

mod general;
mod magnitude;

use platen_syntax::{Dialect, Route};

pub(super) use self::magnitude::Magnitude;
use super::digits::COMPACT;
use super::field::{self, Prefix};
use crate::{Result, Spec, Writer};

/// Writes an integer.
#[inline(always)]
pub(crate) fn format<T: Integer>(
    route: Route,
    value: T,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    match route {
        Route::Plain => value.plain(out),
        Route::Padded => value.padded(out, spec),
        Route::Hex => value.hex(out, spec),
        _ => value.any(out, spec),
    }
}

/// Writes an address.
#[inline(always)]
pub(crate) fn format_pointer(
    route: Route,
    address: usize,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    match route {
        Route::Plain => plain_pointer(address, out),
        _ => pointer(address, out, spec),
    }
}

/// An integer of 32 bits or more, and its function for each route.
///
/// These are not generic, so that they are compiled once, here, and not in each crate that formats.
pub(crate) trait Integer: Copy {
    fn plain(self, out: &mut Writer<'_>) -> Result;
    fn padded(self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result;
    fn hex(self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result;
    fn any(self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result;
}

macro_rules! integers {
    ($($type:ty: $unsigned:ty, $wide:ty, |$value:ident| $parts:expr;)*) => {$(
        impl Integer for $type {
            #[inline(never)]
            fn plain(self, out: &mut Writer<'_>) -> Result {
                if lacks_room(out) {
                    return field::retry(self, out, &Spec::EMPTY, |value, out, _| value.plain(out));
                }
                let $value = self;
                let (negative, magnitude) = $parts;
                plain(magnitude, Prefix::minus(negative), out)
            }

            #[inline(never)]
            fn padded(self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                if lacks_room(out) {
                    return field::retry(self, out, spec, Self::padded);
                }
                let $value = self;
                let (negative, magnitude) =
                    if spec.letter() == b'u' { (false, self as $unsigned) } else { $parts };
                decimal(magnitude, out, spec, Prefix::sign(negative, spec))
            }

            #[inline(never)]
            fn hex(self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                if lacks_room(out) {
                    return field::retry(self, out, spec, Self::hex);
                }
                let $value = self;
                // Only the brace dialect has a minus in other bases than ten.
                let (negative, magnitude) = match spec.dialect() {
                    Dialect::Brace => $parts,
                    _ => (false, self as $unsigned),
                };
                let prefix = general::prefix(negative, magnitude == 0, spec.letter(), spec);
                hex(magnitude, out, spec, prefix, spec.letter() == b'X')
            }

            #[inline(never)]
            fn any(self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                if general::is_simple(spec) {
                    match spec.letter() {
                        0 | b'd' | b'?' => return self.padded(out, spec),
                        b'x' | b'X' => return self.hex(out, spec),
                        _ => {}
                    }
                }
                let $value = self;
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
fn lacks_room(out: &Writer<'_>) -> bool {
    !COMPACT && !out.has_room::<{ field::ROOM }>()
}

#[inline(always)]
fn plain<M: Magnitude>(value: M, sign: Prefix, out: &mut Writer<'_>) -> Result {
    if COMPACT {
        compact_plain(value, out, sign)
    } else if value.into() < magnitude::SMALL.into() {
        magnitude::write_small(value.into() as u32, sign, out)
    } else {
        value.write(value.count(), sign, out)
    }
}

#[inline(always)]
fn decimal<M: Magnitude>(value: M, out: &mut Writer<'_>, spec: &Spec<'_>, sign: Prefix) -> Result {
    if COMPACT {
        return compact(value, out, spec, sign, 10, b'a');
    }
    let len = value.count();
    match len_with_zeros(len, M::DIGITS, sign, spec) {
        Some(len) => value.write(len, sign, out),
        None => filled_decimal(value, out, spec, sign, len),
    }
}

#[inline(always)]
fn hex<M: Magnitude>(
    value: M,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
    prefix: Prefix,
    upper: bool,
) -> Result {
    if COMPACT {
        return compact(value, out, spec, prefix, 16, if upper { b'A' } else { b'a' });
    }
    match len_with_zeros(value.count_hex(), M::HEX_DIGITS, prefix, spec) {
        Some(len) => value.write_hex(len, upper, prefix, out),
        None => filled_hex(value, out, spec, prefix, upper),
    }
}

/// How many digits fill the field, if its only padding is zeros that can pass for digits.
#[inline(always)]
fn len_with_zeros(len: usize, most: usize, prefix: Prefix, spec: &Spec<'_>) -> Option<usize> {
    let width = spec.width().saturating_sub(prefix.len());
    (spec.width() == 0 || width <= most && field::pads_with_zeros(spec)).then_some(len.max(width))
}

#[inline(never)]
fn filled_decimal<M: Magnitude>(
    value: M,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
    sign: Prefix,
    len: usize,
) -> Result {
    let after = field::open(out, spec, sign, len)?;
    value.write(len, Prefix::NONE, out)?;
    field::close(out, spec, after)
}

#[inline(never)]
fn filled_hex<M: Magnitude>(
    value: M,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
    prefix: Prefix,
    upper: bool,
) -> Result {
    let len = value.count_hex();
    let after = field::open(out, spec, prefix, len)?;
    value.write_hex(len, upper, Prefix::NONE, out)?;
    field::close(out, spec, after)
}

#[inline(never)]
fn compact_plain<M: Magnitude>(value: M, out: &mut Writer<'_>, sign: Prefix) -> Result {
    sign.write(out)?;
    out.write_str(value.spell(10, b'a', &mut [0; 39][..M::DIGITS]).as_str())
}

#[inline(never)]
fn compact<M: Magnitude>(
    value: M,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
    prefix: Prefix,
    radix: u8,
    ten: u8,
) -> Result {
    field::write(out, spec, prefix, value.spell(radix, ten, &mut [0; 39][..M::DIGITS]).as_str())
}

#[cfg(target_pointer_width = "64")]
type Address = u64;
#[cfg(not(target_pointer_width = "64"))]
type Address = u32;

#[inline(never)]
fn plain_pointer(address: usize, out: &mut Writer<'_>) -> Result {
    if lacks_room(out) {
        return field::retry(address, out, &Spec::EMPTY, |address, out, _| {
            plain_pointer(address, out)
        });
    }
    hex(address as Address, out, &Spec::EMPTY, Prefix::NONE.with_base(b'x'), false)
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
            general::write(out, &spec.with_zero(false), prefix, digits, least, None)
        }
        _ => hex(address, out, &spec, prefix, false),
    }
}
