//! CRC-32C, the checksum of version 2, by a table.

use super::encoding::{CHECKSUM_SIZE, Checksum, Tag, text_head};
use super::value::Value;
use crate::buffer::COMPACT;

/// Castagnoli's polynomial, with its lowest power in the highest bit.
const POLYNOMIAL: u32 = 0x82f6_3b78;

/// How many bits one look-up takes. Firmware gets a table of 64 bytes.
const BITS: usize = if COMPACT { 4 } else { 8 };

static TABLE: [u32; 1 << BITS] = {
    let (mut table, mut index) = ([0; 1 << BITS], 0);
    while index < table.len() {
        let (mut entry, mut bit) = (index as u32, 0);
        while bit < BITS {
            (entry, bit) = ((entry >> 1) ^ ((entry & 1) * POLYNOMIAL), bit + 1);
        }
        (table[index], index) = (entry, index + 1);
    }
    table
};

/// The CRC of the bytes so far.
#[derive(Clone, Copy)]
pub struct Crc(pub(super) u32);

impl Crc {
    pub(super) const NEW: Self = Self(!0);

    #[inline(never)]
    pub(super) const fn update(self, mut bytes: &[u8]) -> Self {
        let mut crc = self.0;
        while let [byte, others @ ..] = bytes {
            crc ^= *byte as u32;
            crc = (crc >> BITS) ^ TABLE[crc as usize % (1 << BITS)];
            if BITS == 4 {
                crc = (crc >> BITS) ^ TABLE[crc as usize % (1 << BITS)];
            }
            bytes = others;
        }
        Self(crc)
    }
}

impl Checksum for Crc {
    const VERSION: u8 = 2;

    #[inline(always)]
    fn guard(self, size: u32) -> u16 {
        !Self::NEW.update(&size.to_le_bytes()).0 as u16
    }

    #[inline(always)]
    fn number(self, Value { tag, number, more, .. }: Value<'_>) -> Self {
        let size = tag.number_size();
        let crc = self.update(&[tag as u8]).update(&number.to_le_bytes()[..size.min(16)]);
        if size > 16 { crc.update(&more.to_le_bytes()[..size - 16]) } else { crc }
    }

    fn text(self, text: &[u8]) -> Self {
        self.update(&text_head(Tag::Text as u8, text.len())).update(text)
    }

    #[inline(always)]
    fn finish(self) -> [u8; CHECKSUM_SIZE] {
        (!self.0).to_le_bytes()
    }
}

#[cfg(test)]
mod tests {
    use super::super::crc_instruction::QuickCrc;
    use super::*;

    #[test]
    fn it_gives_the_standard_check_value() {
        assert_eq!(Crc::NEW.update(b"123456789").finish(), 0xe306_9283u32.to_le_bytes());
    }

    #[test]
    fn a_guard_shows_any_three_wrong_bits() {
        let change = |size: u32| (Crc::NEW.guard(size) ^ Crc::NEW.guard(0)).count_ones();
        for (a, b, c) in (0..1 << 15).map(|n: u32| (n % 32, n / 32 % 32, n / 1024)) {
            let size: u32 = 1 << a | 1 << b | 1 << c;
            assert!(size.count_ones() + change(size) > 3, "{size:#x}");
        }
    }

    #[test]
    fn the_instruction_agrees_with_the_table() {
        let bytes: [u8; 100] = core::array::from_fn(|at| (at * 97 + 200) as u8);
        let start = Crc::NEW.update(&bytes);
        let Some(quick) = QuickCrc::new(start) else { return };
        for text in (0..bytes.len()).map(|len| &bytes[..len]) {
            assert_eq!(quick.guard(text.len() as u32), start.guard(text.len() as u32));
            assert_eq!(quick.text(text).finish(), start.text(text).finish());
        }
        for tag in (0..=255).filter_map(Tag::from_byte) {
            let value = Value { more: u64::MAX / 11, ..Value::new(tag, u128::MAX / 13) };
            assert_eq!(quick.number(value).finish(), start.number(value).finish(), "{tag:?}");
        }
    }
}
