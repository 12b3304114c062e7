//! Writing a number in place: one check for room, then a few stores, whatever its length.

use super::digits::DigitVector;
use super::field::{self, Prefix};
use crate::writer::{Ascii, Builder};
use crate::{Result, Spec, Writer};

/// The widest field that one store pads.
const RUN: usize = 32;

/// A number without its prefix and padding.
pub(super) trait Body: Copy {
    /// How far the stores of `push` may reach.
    const SPAN: usize = 32;

    /// How many bytes `push` adds.
    fn len(self) -> usize;

    fn push(self, text: &mut Builder<'_>);
}

/// Whether [`bare`] needs no call. A kernel that asks first, and otherwise leaves by a jump, has no
/// registers to save.
#[inline(always)]
pub(super) fn has_room<B: Body>(out: &Writer<'_>) -> bool {
    out.has_room(Prefix::SIZE + B::SPAN)
}

/// The same, and whether the spec leaves a number as it is: no width, sign or `#`.
#[inline(always)]
pub(super) fn is_bare<B: Body>(out: &Writer<'_>, spec: &Spec<'_>) -> bool {
    (spec.width() == 0) & spec.sign().is_none() & !spec.alternate() && has_room::<B>(out)
}

/// Writes a number with no padding.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn bare<B: Body>(out: &mut Writer<'_>, prefix: Prefix, body: B) -> Result {
    let mut text = out.builder(Prefix::SIZE + B::SPAN)?;
    text.push_first(prefix.ascii(), prefix.len());
    body.push(&mut text);
    text.finish();
    Ok(())
}

/// Whether [`padded`] serves the spec, and needs no call.
#[inline(always)]
pub(super) fn can_pad<B: Body>(out: &Writer<'_>, spec: &Spec<'_>) -> bool {
    spec.width() < RUN && spec.fill().is_ascii() && out.has_room(RUN + B::SPAN)
}

/// Writes a whole field that passes [`can_pad`].
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn padded<B: Body>(
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
    prefix: Prefix,
    body: B,
) -> Result {
    let (width, fill) = (spec.width() % RUN, Ascii::<RUN>::repeat(spec.fill() as u8));
    let mut text = out.builder(RUN + B::SPAN)?;
    let mut after = 0;
    let gap = width.saturating_sub(prefix.len() + body.len());
    if width == 0 {
        text.push_first(prefix.ascii(), prefix.len());
    } else if field::pads_with_zeros(spec) {
        text.push_first(prefix.ascii(), prefix.len());
        text.push_first(Ascii::<RUN>::repeat(b'0'), gap);
    } else {
        let before = field::share_before(gap, spec);
        text.push_first(fill, before);
        text.push_first(prefix.ascii(), prefix.len());
        after = gap - before;
    }
    // What is padded lies within the width, so this changes nothing. It spares the checks of the
    // stores that follow.
    text.truncate(text.len() % RUN);
    body.push(&mut text);
    if after > 0 {
        text.push_first(fill, after);
    }
    text.finish();
    Ok(())
}

/// Writes a whole field of any width and fill.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn any(
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
    prefix: Prefix,
    body: impl Body,
) -> Result {
    let after = field::open(out, spec, prefix, body.len())?;
    bare(out, Prefix::NONE, body)?;
    field::close(out, spec, after)
}

/// The first so many of sixteen digits.
#[derive(Clone, Copy)]
pub(super) struct Leading(pub(super) DigitVector, pub(super) usize);

impl Body for Leading {
    #[inline(always)]
    fn len(self) -> usize {
        self.1.min(16)
    }

    #[inline(always)]
    fn push(self, text: &mut Builder<'_>) {
        text.push_first(self.0.ascii(), self.len());
    }
}
