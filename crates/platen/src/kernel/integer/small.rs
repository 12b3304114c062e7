//! Numbers below 1,000, which are most of those that programs write, from a table.

use crate::kernel::digits::{COMPACT, TRIPLES};
use crate::writer::Ascii;
use crate::{Result, Writer};

/// The least value that is not in the table.
pub(super) const LIMIT: usize = if COMPACT { 0 } else { 1000 };

/// Writes a value below [`LIMIT`].
#[inline(always)]
pub(super) fn write(value: usize, out: &mut Writer<'_>) -> Result {
    write_padded(value, 1, out)
}

/// The same, with zeros before it to make `least` digits, from 1 to 3.
#[inline(always)]
pub(super) fn write_padded(value: usize, least: usize, out: &mut Writer<'_>) -> Result {
    let word = u32::from_le_bytes(TRIPLES[value].bytes());
    let (hidden, most) = ((word >> 24) as usize & 24, 8 * (3 - least));
    let hidden = if least == 1 || hidden < most { hidden } else { most };
    out.write_ascii(Ascii::from_u32(word >> hidden), 3 - hidden / 8)
}
