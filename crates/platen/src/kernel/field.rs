//! What surrounds the digits of a number: its sign, the prefix of its base, and padding.

use platen_syntax::Dialect;

use super::digits::{COMPACT, select};
use crate::writer::{Ascii, AsciiStr};
use crate::{Align, Result, Sign, Spec, Writer};

/// Up to three ASCII characters in a register, with the first in the lowest byte.
#[derive(Clone, Copy)]
pub(super) struct Prefix {
    bytes: u32,
    len: u32,
}

impl Prefix {
    /// The bytes that one store of it takes.
    pub(super) const SIZE: usize = 4;
    pub(super) const NONE: Self = Self { bytes: 0, len: 0 };

    #[inline(always)]
    pub(super) const fn minus(negative: bool) -> Self {
        Self { bytes: b'-' as u32, len: negative as u32 }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn sign(negative: bool, spec: &Spec<'_>) -> Self {
        let positive = match spec.sign() {
            Some(Sign::Plus) => b'+',
            Some(Sign::Space) => b' ',
            _ => return Self::minus(negative),
        };
        let sign = select(negative, b'-' as u64, positive as u64);
        Self { bytes: sign as u32, len: 1 }
    }

    /// `0x`, if the number is `marked`.
    #[inline(always)]
    pub(super) const fn hex(marked: bool) -> Self {
        Self { bytes: u16::from_le_bytes(*b"0x") as u32, len: 2 * marked as u32 }
    }

    /// Adds `0` and the letter of a base to a prefix that is at most a sign.
    #[inline(always)]
    pub(super) const fn with_base(self, letter: u8) -> Self {
        let sign = self.len & 1;
        let base = b'0' as u32 | (letter as u32) << 8;
        Self { bytes: (self.bytes * sign) | base << (8 * sign), len: sign + 2 }
    }

    #[inline(always)]
    pub(super) const fn len(self) -> usize {
        self.len as usize % 4
    }

    #[inline(always)]
    pub(super) const fn ascii(self) -> Ascii<4> {
        Ascii::from_u32(self.bytes)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn write(self, out: &mut Writer<'_>) -> Result {
        out.write_ascii(self.ascii(), self.len())
    }
}

/// Whether zeros after the prefix take the place of the fill.
#[inline(always)]
pub(crate) const fn pads_with_zeros(spec: &Spec<'_>) -> bool {
    spec.zero()
        && match (spec.align(), spec.dialect()) {
            (None, _) | (_, Dialect::Std) => true,
            (Some(align), dialect) => matches!((align, dialect), (Align::Right, Dialect::Printf)),
        }
}

/// How much of the padding goes before a number.
#[inline(always)]
pub(super) const fn share_before(gap: usize, spec: &Spec<'_>) -> usize {
    match spec.align() {
        Some(Align::Left) => 0,
        align => gap >> matches!(align, Some(Align::Center)) as u32,
    }
}

/// Shares out what a number of `columns` lacks of the width: the fill before it, the zeros after
/// its prefix, and the fill after it.
#[inline(always)]
pub(super) const fn padding(spec: &Spec<'_>, columns: usize) -> (usize, usize, usize) {
    let gap = spec.width().saturating_sub(columns);
    let zeros = if pads_with_zeros(spec) { gap } else { 0 };
    let before = share_before(gap - zeros, spec);
    (before, zeros, gap - zeros - before)
}

/// Writes the padding and the prefix of a number whose other parts take `columns`.
/// Returns the count to hand to [`close`] after those.
#[inline(never)]
pub(super) fn open(
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
    prefix: Prefix,
    columns: usize,
) -> Result<usize> {
    let (before, zeros, after) = padding(spec, prefix.len() + columns);
    fill(out, spec.fill(), before)?;
    prefix.write(out)?;
    fill(out, '0', zeros)?;
    Ok(after)
}

/// The same, but it measures only if there is a width.
#[inline(always)]
pub(super) fn open_lazily(
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
    prefix: Prefix,
    columns: impl FnOnce() -> usize,
) -> Result<usize> {
    match spec.width() {
        0 if !COMPACT => prefix.write(out).map(|()| 0),
        _ => open(out, spec, prefix, columns()),
    }
}

/// Writes the padding that follows a number.
#[inline(always)]
pub(super) fn close(out: &mut Writer<'_>, spec: &Spec<'_>, count: usize) -> Result {
    fill(out, spec.fill(), count)
}

/// One copy of [`Writer::fill`], for the paths where a call does not show.
#[inline(always)]
pub(super) fn fill(out: &mut Writer<'_>, fill: char, count: usize) -> Result {
    #[inline(never)]
    fn shared(out: &mut Writer<'_>, fill: char, count: usize) -> Result {
        out.fill(fill, count)
    }
    if count == 0 && !COMPACT { Ok(()) } else { shared(out, fill, count) }
}

/// Writes `digits`, then zeros up to `len` characters in all.
#[inline(never)]
pub(super) fn write_digits(out: &mut Writer<'_>, digits: AsciiStr<'_>, len: usize) -> Result {
    let digits = digits.split(len).0;
    out.write_str(digits.as_str())?;
    fill(out, '0', len - digits.len())
}

/// Writes a whole field whose text is at hand.
#[inline(never)]
pub(super) fn write(out: &mut Writer<'_>, spec: &Spec<'_>, prefix: Prefix, text: &str) -> Result {
    let after = open(out, spec, prefix, text.len())?;
    out.write_str(text)?;
    close(out, spec, after)
}
