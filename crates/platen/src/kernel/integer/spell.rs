//! Digits one at a time, which takes the least code, and which constants can do.

use crate::writer::AsciiStr;

macro_rules! spell {
    ($($name:ident($type:ty, $tenth:expr);)*) => {$(
        /// Spells `value` at the end of `buffer`, in base 10 or a power of two. `ten` is the letter
        /// for ten.
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub(in crate::kernel) const fn $name(
            mut value: $type,
            radix: u8,
            ten: u8,
            buffer: &mut [u8],
        ) -> AsciiStr<'_> {
            let mut at = buffer.len();
            while at > 0 {
                let low = value as u8;
                value = if radix == 10 { $tenth(value) } else { value >> radix.trailing_zeros() };
                let digit = low.wrapping_sub((value as u8).wrapping_mul(radix));
                at -= 1;
                buffer[at] = digit + if digit < 10 { b'0' } else { ten - 10 };
                if value == 0 {
                    break;
                }
            }
            AsciiStr::masked(buffer.split_at_mut(at).1)
        }
    )*};
}

spell! {
    word(u64, tenth_of_word);
    wide(u128, tenth_of_wide);
}

/// [`word`] in base 10, in one copy for the floats.
pub(in crate::kernel) const fn decimal(value: u64, buffer: &mut [u8]) -> AsciiStr<'_> {
    word(value, 10, b'a', buffer)
}

#[inline(always)]
const fn tenth_of_word(value: u64) -> u64 {
    if usize::BITS >= 64 {
        return value / 10;
    }
    // Long division, which is much less code than the compiler's routine for 64 bits.
    let (high, low) = ((value >> 32) as u32, value as u32);
    let middle = (high % 10) << 16 | low >> 16;
    let last = (middle % 10) << 16 | low & 0xffff;
    ((high / 10) as u64) << 32 | ((middle / 10) << 16 | (last / 10)) as u64
}

#[inline(always)]
const fn tenth_of_wide(value: u128) -> u128 {
    if usize::BITS >= 64 {
        return value / 10;
    }
    let (mut bytes, mut rest, mut at) = (value.to_be_bytes(), 0u16, 0);
    while at < bytes.len() {
        rest = (rest % 10) << 8 | bytes[at] as u16;
        (bytes[at], at) = ((rest / 10) as u8, at + 1);
    }
    u128::from_be_bytes(bytes)
}
