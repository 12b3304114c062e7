//! Numbers below 1,000, which are most of those that programs write, from a table.

use crate::kernel::digits::COMPACT;
use crate::writer::Ascii;
use crate::{Result, Writer};

/// The least value that is not in the table.
pub(super) const LIMIT: usize = if COMPACT { 0 } else { 1000 };

/// The digits of each value, and in the last byte how many they are.
static TABLE: [Ascii<4>; 1000] = {
    let (mut table, mut value) = ([Ascii::repeat(0); 1000], 0);
    while value < 1000 {
        let len = 1 + (value >= 10) as u32 + (value >= 100) as u32;
        let digits = (value / 100) | (value / 10 % 10) << 8 | (value % 10) << 16 | 0x30_3030;
        table[value as usize] = Ascii::from_u32(digits >> (8 * (3 - len)) | len << 24);
        value += 1;
    }
    table
};

/// Writes a value below [`LIMIT`].
#[inline(always)]
pub(super) fn write(value: usize, out: &mut Writer<'_>) -> Result {
    let entry = TABLE[value];
    out.write_ascii(entry, entry.bytes()[3] as usize % 4)
}

/// Writes any value, three digits at a time. Without optimisation that is the quickest way.
pub(super) fn write_by_groups(value: u64, out: &mut Writer<'_>) -> Result {
    let group = (value % 1000) as usize;
    if value >= 1000 {
        write_by_groups(value / 1000, out)?;
        if group < 100 {
            out.write_ascii(const { Ascii::new(*b"00") }, if group < 10 { 2 } else { 1 })?;
        }
    }
    write(group, out)
}
