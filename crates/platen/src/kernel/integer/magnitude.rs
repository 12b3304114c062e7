//! The digits of the three unsigned types, with no loop and no branch on how many there are.

use crate::kernel::digits::{self, Ascii, DigitVector, E16, pow10, two};
use crate::kernel::place::Body;
use crate::writer::Reservation;
use crate::{Result, Writer};

/// `u32`, `u64` or `u128`. As a [`Body`] it is decimal.
pub(in crate::kernel) trait Magnitude: Body + Into<u128> {
    /// The value without its last digit in `radix`, which is 10 or a power of two.
    fn shorten(self, radix: u8) -> Self;

    /// The value, if it fits 64 bits.
    #[inline(always)]
    fn word(self) -> Option<u64> {
        self.into().try_into().ok()
    }

    /// Spells the value at the end of `buffer`, digit by digit. `ten` is the letter for ten.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn spell(mut self, radix: u8, ten: u8, buffer: &mut [u8]) -> Ascii<'_> {
        let mut len = 0;
        for place in buffer.iter_mut().rev() {
            let low = self.into() as u8;
            self = self.shorten(radix);
            let digit = low.wrapping_sub((self.into() as u8).wrapping_mul(radix));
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

impl Magnitude for u32 {
    #[inline(always)]
    fn shorten(self, radix: u8) -> Self {
        if radix == 10 { self / 10 } else { self >> radix.trailing_zeros() }
    }
}

impl Magnitude for u64 {
    #[inline(always)]
    fn shorten(self, radix: u8) -> Self {
        if radix != 10 {
            return self >> radix.trailing_zeros();
        }
        if usize::BITS >= 64 {
            return self / 10;
        }
        // Long division, which is much less code than the compiler's routine for 64 bits.
        let (high, low) = ((self >> 32) as u32, self as u32);
        let middle = (high % 10) << 16 | low >> 16;
        let last = (middle % 10) << 16 | low & 0xffff;
        u64::from(high / 10) << 32 | u64::from((middle / 10) << 16 | (last / 10))
    }
}

impl Magnitude for u128 {
    #[inline(always)]
    fn shorten(self, radix: u8) -> Self {
        if radix == 10 { self / 10 } else { self >> radix.trailing_zeros() }
    }
}

/// Stores up to five `pairs` that start with the `len` digits of `value`.
///
/// These are James Anhalt's fixed-point digits, with the scale looked up by length.
#[cfg_attr(not(debug_assertions), inline(always))]
fn put_pairs_of(value: u64, len: usize, pairs: usize, room: &mut Reservation<'_>, at: usize) {
    /// Each leaves the first two of so many digits before a point at bit 60.
    const SCALES: [u64; 16] = {
        let (mut scales, mut len) = ([0; 16], 1);
        while len <= 10 {
            scales[len] = (100u128 << 60).div_ceil(10u128.pow(len as u32)) as u64;
            len += 1;
        }
        scales
    };
    let scaled = u128::from(value << 4) * u128::from(SCALES[len % 16]);
    room.put(at, two((scaled >> 64) as u32));
    digits::put_pairs(scaled as u64, pairs - 1, room, at + 2);
}

// SAFETY: it stores ten digits.
unsafe impl Body for u32 {
    /// Kendall Willets's count: the sum carries if the value has the more digits that one of its
    /// bit length can have.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn len(self) -> usize {
        const ADDENDS: [u64; 32] = {
            let (mut addends, mut bit) = ([0; 32], 0);
            while bit < 32 {
                let fewest = (1u64 << bit).ilog10() + 1;
                let carry = (1u64 << 32).saturating_sub(10u64.pow(fewest));
                addends[bit] = ((fewest as u64) << 32) + carry;
                bit += 1;
            }
            addends
        };
        // Not `(self | 1).ilog2()`, whose `bsr` waits for the last value of the register it sets.
        let bit = self.checked_ilog2().unwrap_or(0);
        ((u64::from(self) + ADDENDS[bit as usize]) >> 32) as usize % 16
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn put(self, room: &mut Reservation<'_>, at: usize) {
        put_pairs_of(self.into(), self.len(), 5, room, at);
    }
}

// SAFETY: it stores ten digits after all that exceed ten.
unsafe impl Body for u64 {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn len(self) -> usize {
        digits::count(self)
    }

    /// Up to 10 and 10 digits. A part with none is overwritten by the next.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn put(self, room: &mut Reservation<'_>, at: usize) {
        const E10: u64 = 10u64.pow(10);
        let low_len = self.len().min(10);
        let high_len = (self.len() - low_len) % 16;
        put_pairs_of(self / E10, high_len, 5, room, at);
        put_pairs_of(self % E10, low_len, 5, room, at + high_len);
    }
}

// SAFETY: it stores sixteen digits after all that exceed sixteen.
unsafe impl Body for u128 {
    const SPAN: usize = 40;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn len(self) -> usize {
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

    /// Up to 7, 16 and 16 digits. A part with none is overwritten by the next.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn put(self, room: &mut Reservation<'_>, at: usize) {
        let high = (self >> 64) as u64;
        let (rest, low) = digits::divide_by_e16(high % E16, self as u64);
        let (top, middle) = digits::divide_by_e16(high / E16, rest);

        let len = self.len().min(39);
        let (middle_at, low_at) = (len.saturating_sub(32), len.saturating_sub(16));
        let leftmost = |part: u64, len: usize| DigitVector::new(part * pow10(16 - len)).ascii();
        put_pairs_of(top, middle_at, 4, room, at);
        room.put(at + middle_at, leftmost(middle, low_at - middle_at));
        room.put(at + low_at, leftmost(low, len - low_at));
    }
}

/// A magnitude in hexadecimal.
#[derive(Clone, Copy)]
pub(super) struct Hex<M> {
    pub(super) value: M,
    pub(super) upper: bool,
}

impl<M: Magnitude> Hex<M> {
    const IS_WIDE: bool = size_of::<M>() > 8;

    /// The bits before the first digit, in one word or in two.
    #[inline(always)]
    fn spare_bits(self) -> u32 {
        let value = self.value.into() | 1;
        (if Self::IS_WIDE { value.leading_zeros() } else { (value as u64).leading_zeros() }) & !3
    }
}

// SAFETY: it stores as many digits as the type can have, or more.
unsafe impl<M: Magnitude> Body for Hex<M> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn len(self) -> usize {
        (if Self::IS_WIDE { 32 } else { 16 }) - self.spare_bits() as usize / 4
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn put(self, room: &mut Reservation<'_>, at: usize) {
        let digits = |word: u64| DigitVector::hex(word, self.upper).ascii();
        if Self::IS_WIDE {
            let leftmost = self.value.into() << self.spare_bits();
            room.put(at, digits((leftmost >> 64) as u64));
            room.put(at + 16, digits(leftmost as u64));
        } else {
            room.put(at, digits((self.value.into() as u64) << self.spare_bits()));
        }
    }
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
    let mut room = out.reserve(64)?;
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
