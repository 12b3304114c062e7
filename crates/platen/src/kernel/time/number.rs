//! The numbers in a date or time.

use platen_syntax::Route;
use platen_syntax::time::{Form, Pad};

use super::calendar::{Clock, Day};
use crate::kernel::digits::{count, eight, four, two};
use crate::kernel::{field, integer};
use crate::{Result, Spec, Writer};

/// Writes a separator of a pattern.
#[inline(always)]
pub(crate) fn separator(out: &mut Writer<'_>, byte: u8) -> Result {
    ascii(out, [byte & 0x7f], 1)
}

/// Writes the first `len` of `bytes`. It is private because they must be ASCII.
#[cfg_attr(not(debug_assertions), inline(always))]
fn ascii<const N: usize>(out: &mut Writer<'_>, bytes: [u8; N], len: usize) -> Result {
    debug_assert!(bytes.is_ascii());
    let mut room = out.reserve(N)?;
    room.put(0, bytes);
    // SAFETY: every caller, all in this file, passes ASCII.
    unsafe { room.commit(len.min(N)) };
    Ok(())
}

/// Writes a value below 100, padded to two places.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn pair(out: &mut Writer<'_>, value: u32, pad: Pad) -> Result {
    let ([tens, ones], short) = (two(value), value < 10);
    match pad {
        Pad::Zeros => ascii(out, [tens, ones], 2),
        Pad::Spaces => ascii(out, [if short { b' ' } else { tens }, ones], 2),
        Pad::Nothing => ascii(out, [if short { ones } else { tens }, ones], 2 - usize::from(short)),
    }
}

/// A number of any size, and how it is padded.
#[derive(Clone, Copy)]
pub(super) struct Number {
    pub(super) negative: bool,
    pub(super) magnitude: u64,
    /// The least number of places, of which a sign takes one.
    pub(super) width: u8,
    pub(super) pad: Pad,
}

impl Number {
    #[inline(always)]
    pub(super) fn new(value: i64, width: u8, pad: Pad) -> Self {
        Self { negative: value < 0, magnitude: value.unsigned_abs(), width, pad }
    }

    #[inline(never)]
    pub(super) fn write(self, out: &mut Writer<'_>) -> Result {
        let len = usize::from(self.negative) + count(self.magnitude);
        let gap =
            |pad| if self.pad == pad { usize::from(self.width).saturating_sub(len) } else { 0 };
        field::fill(out, ' ', gap(Pad::Spaces))?;
        if self.negative {
            separator(out, b'-')?;
        }
        field::fill(out, '0', gap(Pad::Zeros))?;
        integer::format(Route::Plain, self.magnitude, out, &Spec::EMPTY)
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn year(out: &mut Writer<'_>, year: i64, pad: Pad) -> Result {
    match year {
        1000..=9999 => ascii(out, four(year as u32), 4),
        _ => Number::new(year, 4, pad).write(out),
    }
}

/// Writes `2024-03-09`.
#[inline(always)]
pub(super) fn date(out: &mut Writer<'_>, day: Day) -> Result {
    year(out, day.year, Pad::Zeros)?;
    let mut room = out.reserve(8)?;
    room.put(0, *b"-00-00  ");
    room.put(1, two(day.month.into()));
    room.put(4, two(day.day.into()));
    // SAFETY: they are all ASCII.
    unsafe { room.commit(6) };
    Ok(())
}

/// Writes three values below 100 with the ASCII character `BETWEEN` between them, as in `14:05:09`.
#[inline(always)]
pub(super) fn triple<const BETWEEN: u8>(out: &mut Writer<'_>, values: [u8; 3]) -> Result {
    let mut room = out.reserve(8)?;
    room.put(0, [BETWEEN & 0x7f; 8]);
    room.put(0, two(values[0].into()));
    room.put(3, two(values[1].into()));
    room.put(6, two(values[2].into()));
    // SAFETY: they are all ASCII.
    unsafe { room.commit(8) };
    Ok(())
}

/// Writes the first `len` decimals of the clock's second.
#[inline(always)]
pub(super) fn decimals(out: &mut Writer<'_>, clock: Clock, len: usize) -> Result {
    let mut digits = [b'0'; 16];
    digits[0] += (clock.nanosecond / 100_000_000 % 10) as u8;
    digits[1..9].copy_from_slice(&eight(clock.nanosecond % 100_000_000));
    ascii(out, digits, len)?;
    if len > digits.len() { field::fill(out, '0', len - digits.len()) } else { Ok(()) }
}

/// Writes an offset from UTC as `+0530`, `+05:30` or `+05:30:00`. The first two drop any seconds,
/// as C does.
#[inline(always)]
pub(super) fn offset(out: &mut Writer<'_>, seconds: i32, form: Form) -> Result {
    separator(out, if seconds < 0 { b'-' } else { b'+' })?;
    let Clock { hour, minute, second, .. } = Clock::after_midnight(seconds.unsigned_abs(), 0);
    let ([a, b], [c, d]) = (two(hour.into()), two(minute.into()));
    match form {
        Form::Usual => ascii(out, [a, b, c, d], 4),
        Form::TwoColons => triple::<b':'>(out, [hour, minute, second]),
        _ => ascii(out, [a, b, b':', c, d], 5),
    }
}
