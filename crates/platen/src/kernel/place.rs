//! Writing a number in place: one check for room, then a few stores, whatever its length.

use super::digits::DigitVector;
use super::field::{self, Prefix};
use crate::writer::Reservation;
use crate::{Result, Spec, Writer};

/// The widest field that one store pads.
const RUN: usize = 32;

/// A number without its prefix and padding.
///
/// # Safety
///
/// `put` stores ASCII in the `len` bytes from `at`, and nothing before them.
pub(super) unsafe trait Body: Copy {
    /// How far `put` may scribble.
    const SPAN: usize = 32;

    fn len(self) -> usize;

    fn put(self, room: &mut Reservation<'_>, at: usize);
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
    let mut room = out.reserve(Prefix::SIZE + B::SPAN)?;
    room.put(0, prefix.bytes());
    body.put(&mut room, prefix.len());
    // SAFETY: the prefix and the body are there.
    unsafe { room.commit(prefix.len() + body.len()) };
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
    let (width, fill) = (spec.width() % RUN, spec.fill() as u8 & 0x7f);
    let mut room = out.reserve(RUN + B::SPAN)?;
    let (mut at, mut after) = (prefix.len(), 0);
    room.put(0, prefix.bytes());
    if width > 0 {
        let gap = width.saturating_sub(prefix.len() + body.len());
        if field::pads_with_zeros(spec) {
            room.put(at, [b'0'; RUN]);
            at += gap;
        } else {
            let before = field::share_before(gap, spec);
            room.put(0, [fill; RUN]);
            room.put(before, prefix.bytes());
            (at, after) = (at + before, gap - before);
        }
    }
    body.put(&mut room, at % RUN);
    let end = at + body.len();
    if after > 0 {
        room.put(end % RUN, [fill; RUN]);
    }
    // SAFETY: the stores are ASCII, and each starts within or right after what came before. What is
    // padded lies within the width, so the remainders change nothing.
    unsafe { room.commit(end + after) };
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

// SAFETY: all sixteen bytes are digits.
unsafe impl Body for Leading {
    #[inline(always)]
    fn len(self) -> usize {
        self.1.min(16)
    }

    #[inline(always)]
    fn put(self, room: &mut Reservation<'_>, at: usize) {
        room.put(at, self.0.ascii());
    }
}
