//! Groups of three digits with a short separator, as most locales have, written in place.

use super::digits::{self, COMPACT, TRIPLES};
use super::field::Prefix;
use crate::locale::Numeric;
use crate::writer::{Ascii, Builder, ShortStr};
use crate::{Result, Writer};

const E9: u64 = 1_000_000_000;

/// Writes `prefix` and the `len` digits of `value`, if `numeric` has such groups.
#[inline(always)]
pub(super) fn write(
    out: &mut Writer<'_>,
    numeric: &Numeric<'_>,
    prefix: Prefix,
    value: u64,
    len: usize,
) -> Option<Result> {
    match (numeric.groups, numeric.separator.as_bytes()) {
        _ if COMPACT => None,
        ([3], &[separator]) => Some(separated(out, value, len, prefix, separator)),
        // Such as the narrow space of French.
        ([3], _) => ShortStr::new(numeric.separator).map(|separator| {
            prefix.write(out)?;
            group_by_group(out, value, len, &separator)
        }),
        _ => None,
    }
}

fn group_by_group(out: &mut Writer<'_>, value: u64, len: usize, separator: &ShortStr<4>) -> Result {
    if len > 3 {
        group_by_group(out, value / 1000, len - 3, separator)?;
        separator.write(out)?;
    }
    let len = len.clamp(1, 3);
    out.write_ascii(
        Ascii::from_u32(
            u32::from_le_bytes(TRIPLES[(value % 1000) as usize].bytes()) >> (8 * (3 - len)),
        ),
        len,
    )
}

/// The number goes in parts of up to nine digits. One with none is overwritten by the next, which
/// spares a branch on the length.
#[inline(never)]
pub(super) fn separated(
    out: &mut Writer<'_>,
    value: u64,
    len: usize,
    prefix: Prefix,
    separator: u8,
) -> Result {
    let mut text = out.builder(Prefix::SIZE + 3 * 12 + 1)?;
    text.push_first(prefix.ascii(), prefix.len());
    let (mut high, low) = (value / E9, value % E9);
    if high >= E9 {
        push_part(high / E9, len.saturating_sub(18), separator, &mut text);
        high %= E9;
    }
    push_part(high, len.saturating_sub(9), separator, &mut text);
    push_part(low, len, separator, &mut text);
    text.finish();
    Ok(())
}

/// Pushes a part below 10^9 that ends the first `len` digits of a number. If there are digits
/// before it, it starts with a separator.
#[inline(always)]
fn push_part(part: u64, len: usize, separator: u8, text: &mut Builder<'_>) {
    let Shape { scale, hidden, unused } = const { &Shape::all() }[len % 32];
    // As a binary fraction, rounded up, it gives a group for each product with 1,000.
    let mut fraction = part.wrapping_mul(scale);
    let mut next = || digits::next_triple(&mut fraction);
    // The remainder changes nothing, and spares a check.
    let hidden = usize::from(hidden) % 4;
    let first = u32::from_le_bytes(next().bytes()) << 8 | u32::from(separator);
    text.push_first(Ascii::from_u32(first >> (8 * hidden)), 4 - hidden);
    for _ in 0..2 {
        text.push(Ascii::from_u8(separator));
        text.push_first(next(), 3);
    }
    text.discard(usize::from(unused));
}

/// The layout of a part.
#[derive(Clone, Copy)]
struct Shape {
    /// 2^64 over 1,000 for each group, rounded up.
    scale: u64,
    /// The bytes that the first group does without: its separator, and its leading zeros.
    hidden: u8,
    /// The bytes of the groups that it does not have.
    unused: u8,
}

impl Shape {
    /// By the number of digits up to the part's end.
    const fn all() -> [Self; 32] {
        let mut all = [Self { scale: 0, hidden: 0, unused: 12 }; 32];
        let mut len = 1;
        while len < all.len() {
            let (groups, hidden) = match len {
                ..=9 => (len.div_ceil(3), 1 + (9 - len) % 3),
                _ => (3, 0),
            };
            let scale = u64::MAX / 1000u64.pow(groups as u32) + 1;
            all[len] = Self { scale, hidden: hidden as u8, unused: 12 - 4 * groups as u8 };
            len += 1;
        }
        all
    }
}
