//! Groups of three digits with a short separator, as most locales have, written in place.

use super::digits::COMPACT;
use super::field::Prefix;
use crate::locale::Numeric;
use crate::{Result, Writer};

/// The three digits of each value below 1,000, above a byte that is left for a separator.
static TRIPLES: [u32; 1000] = {
    let mut triples = [0; 1000];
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
        ([3], &[a]) => Some(separated::<1, 44>(out, value, len, prefix, a.into())),
        // Such as the narrow space of French.
        ([3], &[a, b, c]) => {
            Some(separated::<3, 80>(out, value, len, prefix, u32::from_le_bytes([a, b, c, 0])))
        }
        _ => None,
    }
}

/// `separator` is `GAP` bytes of UTF-8.
///
/// It stores as many groups as there can be, which spares a branch on the length. The offsets of
/// those that the number lacks are negative, so they wrap to beyond its end and are lost there.
#[inline(never)]
fn separated<const GAP: usize, const ROOM: usize>(
    out: &mut Writer<'_>,
    value: u64,
    len: usize,
    prefix: Prefix,
    separator: u32,
) -> Result {
    const E9: u64 = 1_000_000_000;
    let (stride, wrap) = const { (GAP + 3, (6 * (GAP + 3) + 1).next_power_of_two()) };
    let mut room = out.room(ROOM)?;

    let triple = |group: u32| TRIPLES[group as usize];
    let three =
        |nine: u32| [triple(nine % 1000), triple(nine / 1000 % 1000), triple(nine / 1_000_000)];
    let ([a, b, c], [d, e, f]) = (three((value % E9) as u32), three((value / E9 % E9) as u32));
    let groups = [a, b, c, d, e, f, triple((value / E9 / E9) as u32)];

    let others = len.wrapping_sub(1).min(19);
    let (separators, first) = (others / 3, others % 3 + 1);
    room.put(0, prefix.bytes());
    room.put(prefix.len(), (groups[separators] >> (8 * (4 - first))).to_le_bytes());
    let (start, span) = (prefix.len() + first, separators * stride);
    for nth in (0..6).rev() {
        let at = start + span.wrapping_sub((nth + 1) * stride) % wrap;
        if GAP == 1 {
            room.put(at, (separator | groups[nth]).to_le_bytes());
        } else {
            room.put(
                at,
                (u64::from(separator) | u64::from(groups[nth]) << (8 * (GAP - 1))).to_le_bytes(),
            );
        }
    }
    // SAFETY: the prefix, the first digits and each separator with its group are stored from the
    // left, with no hole. `wrap` is more than six strides, so what wraps lands past all of them.
    unsafe { room.commit(start + span) };
    Ok(())
}
