//! The digits of the three unsigned types, with no loop and no branch on how many there are.

use crate::kernel::digits::{self, Ascii, E16, Sixteen, four, pow10, two};
use crate::kernel::field::Prefix;
use crate::{Result, Writer};

/// `u32`, `u64` or `u128`.
pub(in crate::kernel) trait Magnitude: Copy + Into<u128> {
    /// The most decimal digits that the type has.
    const DIGITS: usize;
    /// The most hexadecimal digits that [`write_hex`](Self::write_hex) takes.
    const HEX_DIGITS: usize = 16;

    /// How many decimal digits there are. Zero has one.
    #[inline(always)]
    fn count(self) -> usize {
        digits::count(self.into() as u64)
    }

    #[inline(always)]
    fn count_hex(self) -> usize {
        (self.into() as u64 | 1).ilog2() as usize / 4 + 1
    }

    /// Writes `len` decimal digits: all of the value's, after zeros, and at most `DIGITS`.
    fn write(self, len: usize, prefix: Prefix, out: &mut Writer<'_>) -> Result;

    /// The same in hexadecimal.
    #[inline(always)]
    fn write_hex(self, len: usize, upper: bool, prefix: Prefix, out: &mut Writer<'_>) -> Result {
        let unused = len.wrapping_neg() % 16;
        let mut room = out.room::<20>()?;
        room.put(0, prefix.bytes());
        room.put(prefix.len(), Sixteen::hex((self.into() as u64) << (4 * unused), upper).ascii());
        // SAFETY: the prefix and sixteen digits are there.
        unsafe { room.commit(prefix.len() + 16 - unused) };
        Ok(())
    }

    /// Takes off the last digit.
    fn pop(&mut self, radix: u8) -> u8;

    /// Spells the value at the end of `buffer`, digit by digit. `ten` is the letter for ten.
    #[inline(always)]
    fn spell(mut self, radix: u8, ten: u8, buffer: &mut [u8]) -> Ascii<'_> {
        let mut len = 0;
        for place in buffer.iter_mut().rev() {
            let digit = self.pop(radix);
            *place = (digit + if digit < 10 { b'0' } else { ten - 10 }) & 0x7f;
            len += 1;
            if self.into() == 0 {
                break;
            }
        }
        // SAFETY: the last `len` bytes were masked to ASCII.
        unsafe { Ascii::new(&buffer[buffer.len().saturating_sub(len)..]) }
    }
}

macro_rules! pop {
    () => {
        #[inline(always)]
        fn pop(&mut self, radix: u8) -> u8 {
            let whole = *self;
            *self = if radix == 10 { whole / 10 } else { whole >> radix.trailing_zeros() };
            (whole as u8).wrapping_sub((*self as u8).wrapping_mul(radix))
        }
    };
}

/// Values below this are [`write_small`]'s.
pub(super) const SMALL: u32 = 1_000_000;

/// Most integers that programs print are small, and are done sooner if the digits give the length.
#[inline(always)]
pub(super) fn write_small(value: u32, prefix: Prefix, out: &mut Writer<'_>) -> Result {
    // value / 10^4 with 32 bits after the point; each product by 100 brings up a pair.
    let first = u64::from(value) * (1u64 << 32).div_ceil(10_000);
    let second = u64::from(first as u32) * 100;
    let third = u64::from(second as u32) * 100;
    let pair = |scaled: u64| u64::from(u16::from_le_bytes(two((scaled >> 32) as u32)));
    let six = pair(first) | pair(second) << 16 | pair(third) << 32;
    let zero_bits = (six & 0x0f_0f0f_0f0f | 1 << 40).trailing_zeros() & !7;

    let mut room = out.room::<12>()?;
    room.put(0, prefix.bytes());
    room.put(prefix.len(), (six >> zero_bits).to_le_bytes());
    // SAFETY: the prefix and eight ASCII bytes are there.
    unsafe { room.commit(prefix.len() + 6 - zero_bits as usize / 8) };
    Ok(())
}

/// Writes the last `len` digits of `value` in base `2^BITS`, which is 2 or 8.
#[inline(always)]
pub(super) fn write_bits<const BITS: usize>(
    value: u64,
    len: usize,
    out: &mut Writer<'_>,
) -> Result {
    const EACH: u64 = u64::from_le_bytes([1; 8]);
    let len = len.clamp(1, 64usize.div_ceil(BITS));
    let mut rest = u128::from(value) << (128 - len * BITS);
    let mut room = out.room::<64>()?;
    // Half of the words are all that 32 bits need.
    for word in 0..(if len * BITS <= 32 { 32usize } else { 64 }).div_ceil(8 * BITS) {
        let mut lanes = (rest >> (128 - 8 * BITS)) as u64;
        rest <<= 8 * BITS;
        lanes = if BITS == 1 {
            // Eight copies, laid so that each byte ends in another bit.
            (lanes.wrapping_mul(0x8040_2010_0804_0201) >> 7) & EACH
        } else {
            lanes = (lanes | lanes << 20) & 0x0000_0fff_0000_0fff;
            lanes = (lanes | lanes << 10) & 0x003f_003f_003f_003f;
            ((lanes | lanes << 5) & (7 * EACH)).swap_bytes()
        };
        room.put(8 * word, (lanes | (EACH * u64::from(b'0'))).to_le_bytes());
    }
    // SAFETY: the words hold at least `len` digits.
    unsafe { room.commit(len) };
    Ok(())
}

impl Magnitude for u32 {
    const DIGITS: usize = 10;

    /// James Anhalt's fixed-point digits, with the scale looked up by length.
    #[inline(always)]
    fn write(self, len: usize, prefix: Prefix, out: &mut Writer<'_>) -> Result {
        const POINT: u32 = 57;
        /// Each leaves the first two of so many digits before the point.
        const SCALES: [u64; 16] = {
            let (mut scales, mut len) = ([0; 16], 1);
            while len <= 10 {
                scales[len] = (100u64 << POINT).div_ceil(10u64.pow(len as u32));
                len += 1;
            }
            scales
        };

        let len = len.min(Self::DIGITS);
        let (mut scaled, mut pairs) = (u64::from(self) * SCALES[len], [[0; 2]; 5]);
        for pair in &mut pairs {
            *pair = two((scaled >> POINT) as u32);
            scaled = scaled % (1 << POINT) * 100;
        }
        let mut room = out.room::<16>()?;
        room.put(0, prefix.bytes());
        for (nth, pair) in pairs.into_iter().enumerate() {
            room.put(prefix.len() + 2 * nth, pair);
        }
        // SAFETY: the prefix and ten digits are there.
        unsafe { room.commit(prefix.len() + len) };
        Ok(())
    }

    pop!();
}

impl Magnitude for u64 {
    const DIGITS: usize = 20;

    /// Up to four digits, then sixteen that a power of ten has moved to the left.
    #[inline(always)]
    fn write(self, len: usize, prefix: Prefix, out: &mut Writer<'_>) -> Result {
        let len = len.min(Self::DIGITS);
        let top_len = len.saturating_sub(16);
        let top = u32::from_le_bytes(four((self / E16) as u32));
        let low = Sixteen::new(self % E16 * pow10(16 + top_len - len));

        let mut room = out.room::<24>()?;
        room.put(0, prefix.bytes());
        room.put(prefix.len(), top.wrapping_shr(32 - 8 * top_len as u32).to_le_bytes());
        room.put(prefix.len() + top_len, low.ascii());
        // SAFETY: the prefix and `top_len + 16` digits are there.
        unsafe { room.commit(prefix.len() + len) };
        Ok(())
    }

    pop!();
}

impl Magnitude for u128 {
    const DIGITS: usize = 39;
    const HEX_DIGITS: usize = 32;

    #[inline(always)]
    fn count(self) -> usize {
        const POWERS: [u128; 39] = {
            let (mut powers, mut exponent) = ([1; 39], 1);
            while exponent < 39 {
                powers[exponent] = powers[exponent - 1] * 10;
                exponent += 1;
            }
            powers
        };
        let guess = (((self | 1).ilog2() as usize + 1) * 1233) >> 12;
        guess + usize::from(self | 1 >= POWERS[guess])
    }

    #[inline(always)]
    fn count_hex(self) -> usize {
        (self | 1).ilog2() as usize / 4 + 1
    }

    /// Up to 7, 16 and 16 digits. A part with none is overwritten by the next.
    #[inline(always)]
    fn write(self, len: usize, prefix: Prefix, out: &mut Writer<'_>) -> Result {
        let high = (self >> 64) as u64;
        let (rest, low) = digits::divide_by_e16(high % E16, self as u64);
        let (top, middle) = digits::divide_by_e16(high / E16, rest);

        let len = len.min(Self::DIGITS);
        let (middle_at, low_at) = (len.saturating_sub(32), len.saturating_sub(16));
        let leftmost = |part: u64, len: usize| Sixteen::new(part * pow10(16 - len)).ascii();
        let mut room = out.room::<44>()?;
        room.put(0, prefix.bytes());
        room.put(prefix.len(), leftmost(top, middle_at));
        room.put(prefix.len() + middle_at, leftmost(middle, low_at - middle_at));
        room.put(prefix.len() + low_at, leftmost(low, len - low_at));
        // SAFETY: the prefix and `low_at + 16` digits are there.
        unsafe { room.commit(prefix.len() + len) };
        Ok(())
    }

    fn write_hex(self, len: usize, upper: bool, prefix: Prefix, out: &mut Writer<'_>) -> Result {
        if len <= 16 {
            return (self as u64).write_hex(len, upper, prefix, out);
        }
        ((self >> 64) as u64).write_hex(len - 16, upper, prefix, out)?;
        (self as u64).write_hex(16, upper, Prefix::NONE, out)
    }

    pop!();
}
