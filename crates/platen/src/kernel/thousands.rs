//! Groups of three digits with a short separator, as most locales have, written in place.

use super::digits::COMPACT;
use super::field::Prefix;
use crate::locale::Numeric;
use crate::writer::Reservation;
use crate::{Result, Writer};

const E9: u64 = 1_000_000_000;

/// The three digits of each value below 1,000, above a byte that is left for a separator. The
/// length is one that spares a bounds check.
static TRIPLES: [u32; 1024] = {
    let mut triples = [0; 1024];
    let mut value = 0;
    while value < 1000 {
        let digits = (value / 100) | (value / 10 % 10) << 8 | (value % 10) << 16;
        triples[value as usize] = digits << 8 | u32::from_le_bytes(*b"\x00000");
        value += 1;
    }
    triples
};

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
        ([3], &[a]) => Some(separated::<1>(out, value, len, prefix, a.into())),
        // Such as the narrow space of French.
        ([3], &[a, b, c]) => {
            Some(separated::<3>(out, value, len, prefix, u32::from_le_bytes([a, b, c, 0])))
        }
        _ => None,
    }
}

/// `separator` is `GAP` bytes of UTF-8.
///
/// The number goes in parts of up to nine digits. One with none is overwritten by the next, which
/// spares a branch on the length.
#[inline(never)]
fn separated<const GAP: usize>(
    out: &mut Writer<'_>,
    value: u64,
    len: usize,
    prefix: Prefix,
    separator: u32,
) -> Result {
    let mut room =
        out.reserve(const { Prefix::SIZE + 2 * Shape::reach(GAP) + 2 * (GAP + 3) + 8 })?;
    room.put(0, prefix.bytes());
    let mut at = prefix.len();
    let mut put = |part, len| at += put_part::<GAP>(part, len, separator, &mut room, at);
    let (mut high, low) = (value / E9, value % E9);
    if high >= E9 {
        put(high / E9, len.saturating_sub(18));
        high %= E9;
    }
    put(high, len.saturating_sub(9));
    put(low, len);
    // SAFETY: the prefix and each part follow one another, and are digits and whole separators.
    unsafe { room.commit(at) };
    Ok(())
}

/// Stores a part below 10^9 that ends the first `len` digits of a number, and gives its size. If
/// there are digits before it, it starts with a separator.
#[inline(always)]
fn put_part<const GAP: usize>(
    part: u64,
    len: usize,
    separator: u32,
    room: &mut Reservation<'_>,
    at: usize,
) -> usize {
    let Shape { scale, hidden, size } = const { &Shape::all(GAP) }[len % 32];
    // The remainders change nothing, and spare the checks of the stores.
    let (stride, hidden) = (GAP + 3, usize::from(hidden) % (GAP + 3).next_power_of_two());
    // As a binary fraction, rounded up, it gives a group for each product with 1,000.
    let mut fraction = part.wrapping_mul(scale);
    let mut next = || {
        let product = u128::from(fraction) * 1000;
        fraction = product as u64;
        u64::from(separator) | u64::from(TRIPLES[(product >> 64) as usize]) << (8 * (GAP - 1))
    };
    room.put(at, (next() >> (8 * hidden)).to_le_bytes());
    room.put(at + stride - hidden, next().to_le_bytes());
    room.put(at + 2 * stride - hidden, next().to_le_bytes());
    usize::from(size) % Shape::reach(GAP)
}

/// The layout of a part.
#[derive(Clone, Copy)]
struct Shape {
    /// 2^64 over 1,000 for each group, rounded up.
    scale: u64,
    /// The bytes that the first group does without: its separator, and its leading zeros.
    hidden: u8,
    size: u8,
}

impl Shape {
    /// A power of two that is more than any size.
    const fn reach(gap: usize) -> usize {
        (3 * (gap + 3) + 1).next_power_of_two()
    }

    /// By the number of digits up to the part's end.
    const fn all(gap: usize) -> [Self; 32] {
        let mut all = [Self { scale: 0, hidden: 0, size: 0 }; 32];
        let mut len = 1;
        while len < all.len() {
            let (groups, hidden) = match len {
                ..=9 => (len.div_ceil(3), gap + (9 - len) % 3),
                _ => (3, 0),
            };
            let (scale, size) = (u64::MAX / 1000u64.pow(groups as u32) + 1, groups * (gap + 3));
            all[len] = Self { scale, hidden: hidden as u8, size: (size - hidden) as u8 };
            len += 1;
        }
        all
    }
}
