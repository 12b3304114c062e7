//! From a format string and its arguments to the text.

use std::ffi::{c_char, c_int};
use std::slice;

use platen::dynamic;

use crate::argument::Argument;
use crate::failure::Failure;
use crate::utf8;

/// A format string, unless it is null, and its arguments.
#[derive(Clone, Copy)]
pub struct Call<'a, const PRINTF: bool> {
    pub format: Option<&'a [u8]>,
    pub args: &'a [Argument<PRINTF>],
}

impl<const PRINTF: bool> Call<'_, PRINTF> {
    /// # Safety
    ///
    /// `format` is null or has `size` bytes, and `args` is null or has `count` arguments.
    #[inline(always)]
    pub unsafe fn new(
        format: *const c_char,
        size: usize,
        args: *const Argument<PRINTF>,
        count: usize,
    ) -> Self {
        // SAFETY: a pointer that is not null has its length.
        unsafe {
            Self {
                format: (!format.is_null()).then(|| slice::from_raw_parts(format.cast(), size)),
                args: if args.is_null() { &[] } else { slice::from_raw_parts(args, count) },
            }
        }
    }

    /// Lends the whole text to `take`, and gives its length.
    #[inline(always)]
    pub fn lend_text(self, take: impl FnOnce(&[u8])) -> Result<c_int, Failure> {
        let format = self.format.ok_or(Failure::Null("the format string"))?;
        let formatted = match utf8::text(format) {
            Some(format) => in_dialect(
                format,
                self.args,
                #[inline(always)]
                |text| {
                    take(text);
                    text.len()
                },
            ),
            None => with_stray_bytes(format, self.args).map(|text| {
                take(&text);
                text.len()
            }),
        };
        let len = formatted.map_err(Failure::Format)?;
        c_int::try_from(len).map_err(|_| Failure::TooLong)
    }
}

#[inline(always)]
fn in_dialect<const PRINTF: bool, R>(
    format: &str,
    args: &[Argument<PRINTF>],
    take: impl FnOnce(&[u8]) -> R,
) -> platen::Result<R> {
    if PRINTF { dynamic::sprintf(format, args, take) } else { dynamic::format(format, args, take) }
}

/// Formats with a format string that is not UTF-8, which the parsers cannot read.
///
/// A control character can stand in for each stray byte, since it too is one byte, one column and
/// no part of a grammar. But the arguments may hold the same character. So the string is formatted
/// twice, with stand-ins that spell the byte's high half and then its low half: the two texts
/// differ exactly where the stray bytes belong.
#[cold]
fn with_stray_bytes<const PRINTF: bool>(
    format: &[u8],
    args: &[Argument<PRINTF>],
) -> platen::Result<Vec<u8>> {
    let format_with = |stand_in: fn(u8) -> u8| {
        let mut text = String::with_capacity(format.len());
        for chunk in format.utf8_chunks() {
            text.push_str(chunk.valid());
            text.extend(chunk.invalid().iter().map(|&byte| char::from(stand_in(byte))));
        }
        in_dialect(&text, args, <[u8]>::to_vec)
    };
    // A stray byte is 0x80 or more, so these are 0x18 to 0x1f, and 0x01 to 0x10.
    let mut text = format_with(|byte| 0x10 + (byte >> 4))?;
    let lows = format_with(|byte| 0x01 + (byte & 0xf))?;
    for (high, low) in text.iter_mut().zip(lows).filter(|(high, low)| **high != *low) {
        *high = *high << 4 | low.wrapping_sub(1);
    }
    Ok(text)
}
