//! The numbers in a date or time.

use platen_syntax::Family;
use platen_syntax::time::{Form, Pad};

use super::calendar::{Clock, Day};
use crate::kernel::{digits, field, integer};
use crate::writer::Ascii;
use crate::{Result, Spec, Writer};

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
        let len = usize::from(self.negative) + digits::count(self.magnitude);
        let gap =
            |pad| if self.pad == pad { usize::from(self.width).saturating_sub(len) } else { 0 };
        field::fill(out, ' ', gap(Pad::Spaces))?;
        if self.negative {
            separator(out, b'-')?;
        }
        field::fill(out, '0', gap(Pad::Zeros))?;
        integer::format(Family::Plain, self.magnitude, out, &Spec::EMPTY)
    }
}

/// Writes a separator of a pattern, which is ASCII.
#[inline(always)]
pub(crate) fn separator(out: &mut Writer<'_>, byte: u8) -> Result {
    out.write_ascii(Ascii::from_u8(byte), 1)
}

/// Writes a value below 100, padded to two places.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn pair(out: &mut Writer<'_>, value: u32, pad: Pad) -> Result {
    let is_short = value < 10;
    let digits = match pad {
        Pad::Spaces if is_short => Ascii::from_u16(u16::from_le_bytes([b' ', b'0' + value as u8])),
        Pad::Nothing if is_short => digits::pair(value * 10),
        _ => digits::pair(value),
    };
    out.write_ascii(digits, 2 - usize::from(is_short && pad == Pad::Nothing))
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn year(out: &mut Writer<'_>, year: i64, pad: Pad) -> Result {
    #[cold]
    fn unusual(out: &mut Writer<'_>, year: i64, pad: Pad) -> Result {
        Number::new(year, 4, pad).write(out)
    }
    let 1000..=9999 = year else { return unusual(out, year, pad) };
    let mut text = out.builder(4)?;
    text.push(digits::pair(year as u32 / 100));
    text.push(digits::pair(year as u32 % 100));
    text.finish();
    Ok(())
}

/// Writes `2024-03-09`.
#[inline(always)]
pub(super) fn date(out: &mut Writer<'_>, day: Day) -> Result {
    year(out, day.year, Pad::Zeros)?;
    let mut text = out.builder(8)?;
    text.push_first(Ascii::<8>::repeat(b'-'), 6);
    text.overwrite(1, digits::pair(day.month.into()));
    text.overwrite(4, digits::pair(day.day.into()));
    text.finish();
    Ok(())
}

/// Writes three values below 100 with the ASCII character `BETWEEN` between them, as in `14:05:09`.
#[inline(always)]
pub(super) fn triple<const BETWEEN: u8>(out: &mut Writer<'_>, values: [u8; 3]) -> Result {
    let mut text = out.builder(8)?;
    text.push(Ascii::<8>::repeat(BETWEEN));
    text.overwrite(0, digits::pair(values[0].into()));
    text.overwrite(3, digits::pair(values[1].into()));
    text.overwrite(6, digits::pair(values[2].into()));
    text.finish();
    Ok(())
}

/// Writes the first `len` decimals of the clock's second.
#[inline(always)]
pub(super) fn decimals(out: &mut Writer<'_>, clock: Clock, len: usize) -> Result {
    let (first, others) = (clock.nanosecond / 100_000_000, clock.nanosecond % 100_000_000);
    let mut text = out.builder(9)?;
    text.push(Ascii::from_u8(b'0' + first as u8));
    text.push(Ascii::from_u64(u64::from_le_bytes(digits::eight(others))));
    text.truncate(len.min(9));
    text.finish();
    field::fill(out, '0', len.saturating_sub(9))
}

/// Writes an offset from UTC as `+0530`, `+05:30` or `+05:30:00`. The first two drop any seconds,
/// as C does.
#[inline(always)]
pub(super) fn offset(out: &mut Writer<'_>, seconds: i32, form: Form) -> Result {
    let Clock { hour, minute, second, .. } = Clock::after_midnight(seconds.unsigned_abs(), 0);
    let colon = Ascii::from_u8(b':');
    let mut text = out.builder(9)?;
    text.push(Ascii::from_u8(if seconds < 0 { b'-' } else { b'+' }));
    text.push(digits::pair(hour.into()));
    if form != Form::Usual {
        text.push(colon);
    }
    text.push(digits::pair(minute.into()));
    if form == Form::TwoColons {
        text.push(colon);
        text.push(digits::pair(second.into()));
    }
    text.finish();
    Ok(())
}
