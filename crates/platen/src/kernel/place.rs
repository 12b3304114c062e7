//! Writing a number in place: one check for room, then a few stores, whatever its length.

use super::digits::Sixteen;
use super::field::{self, Prefix};
use crate::writer::Room;
use crate::{Result, Spec, Writer};

/// How far the stores of a [`Body`] reach.
const SPAN: usize = 40;
/// The widest field that one store pads.
const RUN: usize = 32;
const BARE: usize = Prefix::SIZE + SPAN;
const PADDED: usize = RUN + BARE;

/// A number without its prefix and padding.
///
/// # Safety
///
/// `put` stores ASCII in the `len` bytes from `at`, and nothing before them.
pub(super) unsafe trait Body: Copy {
    fn len(self) -> usize;

    /// May scribble on up to [`SPAN`] bytes.
    fn put<const N: usize>(self, room: &mut Room<'_, N>, at: usize);
}

/// Whether [`bare`] needs no call. A kernel that asks first, and otherwise leaves by a jump, has no
/// registers to save.
#[inline(always)]
pub(super) fn has_room(out: &Writer<'_>) -> bool {
    out.has_room::<BARE>()
}

/// The same, and whether the spec leaves a number as it is: no width, sign or `#`.
#[inline(always)]
pub(super) fn is_bare(out: &Writer<'_>, spec: &Spec<'_>) -> bool {
    (spec.width() == 0) & spec.sign().is_none() & !spec.alternate() && has_room(out)
}

/// Writes a number with no padding.
#[inline(always)]
pub(super) fn bare(out: &mut Writer<'_>, prefix: Prefix, body: impl Body) -> Result {
    let mut room = out.room::<BARE>()?;
    room.put(0, prefix.bytes());
    body.put(&mut room, prefix.len());
    // SAFETY: the prefix and the body are there.
    unsafe { room.commit(prefix.len() + body.len()) };
    Ok(())
}

/// Whether [`padded`] serves the spec, and needs no call.
#[inline(always)]
pub(super) fn can_pad(out: &Writer<'_>, spec: &Spec<'_>) -> bool {
    spec.width() < RUN && spec.fill().is_ascii() && out.has_room::<PADDED>()
}

/// Writes a whole field that passes [`can_pad`].
#[inline(always)]
pub(super) fn padded(
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
    prefix: Prefix,
    body: impl Body,
) -> Result {
    let (width, fill) = (spec.width() % RUN, spec.fill() as u8 & 0x7f);
    let mut room = out.room::<PADDED>()?;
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
    body.put(&mut room, at);
    let end = at + body.len();
    if after > 0 {
        room.put(end % RUN, [fill; RUN]);
    }
    // SAFETY: the stores are ASCII, and each starts within or right after what came before. With
    // padding after it the body ends within the width, so the remainder changes nothing.
    unsafe { room.commit(end + after) };
    Ok(())
}

/// Writes a whole field of any width and fill.
#[inline(always)]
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
pub(super) struct Leading(pub(super) Sixteen, pub(super) usize);

// SAFETY: all sixteen bytes are digits.
unsafe impl Body for Leading {
    #[inline(always)]
    fn len(self) -> usize {
        self.1.min(16)
    }

    #[inline(always)]
    fn put<const N: usize>(self, room: &mut Room<'_, N>, at: usize) {
        room.put(at, self.0.ascii());
    }
}
