//! The one type that everything is written to.
//!
//! A [`Writer`] is a cursor in a window. The window is either spare capacity that the destination
//! has lent, or a small buffer on the stack, the stage, that is drained into the destination. So a
//! kernel can always write in place, and no destination grows for bytes that a kernel only
//! scribbles on.
//!
//! The invariant: `start..end` is writable, `cursor` is within it, and `start..cursor` is UTF-8.

mod ascii;
mod context;
mod reservation;
mod short_str;
mod sink;
mod stream;
mod styling;

use core::marker::PhantomData;
use core::mem::MaybeUninit;
use core::ptr::NonNull;
use core::{fmt, slice, str};

pub(crate) use self::ascii::{Ascii, AsciiStr};
pub(crate) use self::context::Context;
pub(crate) use self::reservation::{Builder, MAX_ROOM};
pub(crate) use self::short_str::ShortStr;
pub use self::sink::Sink;
pub(crate) use self::stream::{stream, to_formatter};
#[cfg(feature = "std")]
pub(crate) use self::styling::Audience;
pub(crate) use self::styling::Styling;
use crate::Result;
pub(crate) use crate::buffer::{COMPACT, copy};

/// The size of the stage. Firmware has little stack.
pub(crate) const STAGE: usize = if usize::BITS > 32 { 512 } else { MAX_ROOM };

/// The least spare capacity that a call starts in: enough for a number and its padding.
pub(crate) const LEAST_LOAN: usize = 64;

/// Where a [`Format`](crate::Format) impl writes.
///
/// Use [`write_str`](Self::write_str) for text, [`format`](Self::format) to hand a spec on to a
/// value, and `platen::write!` for both at once.
pub struct Writer<'a> {
    cursor: *mut u8,
    end: *mut u8,
    start: *mut u8,
    stage: *mut u8,
    /// Raw, because the window may lie inside the sink.
    sink: NonNull<dyn Sink + 'a>,
    context: &'a Context<'a>,
    borrow: PhantomData<&'a mut dyn Sink>,
}

impl Writer<'_> {
    /// Writes `text` as it is.
    #[inline]
    pub fn write_str(&mut self, text: &str) -> Result {
        if text.len() > self.spare() {
            return self.overflow(text);
        }
        // SAFETY: the window has room for `text`, and nothing else can borrow from the window.
        unsafe {
            let at = self.cursor;
            self.cursor = at.add(text.len());
            copy(text.as_bytes(), at);
        }
        Ok(())
    }

    /// Writes one character.
    #[inline]
    pub fn write_char(&mut self, character: char) -> Result {
        let mut bytes = [0; 4];
        let len = character.encode_utf8(&mut bytes).len();
        let mut room = self.reserve(4)?;
        room.put(0, bytes);
        // SAFETY: the first `len` bytes are the character.
        unsafe { room.commit(len) };
        Ok(())
    }

    /// Writes `fill` `count` times.
    #[inline]
    pub(crate) fn fill(&mut self, fill: char, count: usize) -> Result {
        const RUN: usize = 32;
        if COMPACT || !fill.is_ascii() || count > RUN {
            return self.fill_long(fill, count);
        }
        let mut room = self.reserve(RUN)?;
        room.put(0, [fill as u8; RUN]);
        // SAFETY: all `RUN` bytes are ASCII.
        unsafe { room.commit(count) };
        Ok(())
    }

    /// Writes `text` and `gap` times `fill`, `before` of them first, if that takes no call. Says
    /// whether it did.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn try_write_filled(
        &mut self,
        text: &str,
        fill: char,
        before: usize,
        gap: usize,
    ) -> bool {
        const RUN: usize = 48;
        let len = text.len().saturating_add(gap);
        let is_small = fill.is_ascii() && text.len() <= 32 && len <= RUN && before <= gap;
        if COMPACT || !is_small || self.spare() < RUN {
            return false;
        }
        // SAFETY: the window has room for the run of ASCII, and `text` goes within `len` of it.
        unsafe {
            let at = self.cursor;
            self.cursor = at.add(len);
            at.cast::<[u8; RUN]>().write([fill as u8; RUN]);
            copy(text.as_bytes(), at.add(before));
        }
        true
    }

    #[inline(never)]
    fn fill_long(&mut self, fill: char, count: usize) -> Result {
        if !COMPACT && fill.is_ascii() {
            (0..count / 32).try_for_each(|_| self.fill(fill, 32))?;
            return self.fill(fill, count % 32);
        }
        let mut bytes = [0; 4];
        let fill = fill.encode_utf8(&mut bytes);
        (0..count).try_for_each(|_| self.write_str(fill))
    }

    /// Runs `write` on a writer to `sink`, and hands all that it wrote to the sink.
    #[inline(always)]
    pub(crate) fn scope<S: Sink>(
        sink: &mut S,
        context: &Context<'_>,
        write: impl FnOnce(&mut Writer<'_>) -> Result,
    ) -> Result {
        Self::scope_with(sink, context, write, S::take).map(drop)
    }

    /// The same, but what is on the stage at the end goes to `last`, if the writer is there. For a
    /// sink that lends nothing and has taken nothing, that is the whole text.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn scope_with<S: Sink, T>(
        sink: &mut S,
        context: &Context<'_>,
        write: impl FnOnce(&mut Writer<'_>) -> Result,
        last: impl FnOnce(&mut S, &str) -> Result<T>,
    ) -> Result<Option<T>> {
        let mut stage = MaybeUninit::<[u8; STAGE]>::uninit();
        let stage = stage.as_mut_ptr().cast::<u8>();
        let mut sink = NonNull::from(sink);
        // SAFETY: `sink` comes from a unique borrow that lasts for this call.
        let (start, end) = window(unsafe { sink.as_mut() }, stage, LEAST_LOAN);
        let mut out =
            Writer { cursor: start, end, start, stage, sink, context, borrow: PhantomData };
        write(&mut out)?;
        // SAFETY: as above. `write` takes a writer of any lifetime, so it cannot have swapped this
        // one for another, and a window that is not the stage is the last that the sink lent.
        unsafe {
            if out.start == out.stage {
                return last(sink.as_mut(), out.pending()).map(Some);
            }
            sink.as_mut().commit(out.pending().len());
        }
        Ok(None)
    }

    /// Hands the pending text to the sink, and then lets `ask` have the sink.
    pub(crate) fn with_sink<R>(&mut self, ask: impl FnOnce(&mut dyn Sink) -> R) -> Result<R> {
        self.drain(0)?;
        // SAFETY: after `drain` the window is the stage, so nothing borrows from the sink.
        Ok(ask(unsafe { self.sink.as_mut() }))
    }

    #[inline(always)]
    fn spare(&self) -> usize {
        self.end.addr() - self.cursor.addr()
    }

    /// What the sink does not have yet.
    #[inline(always)]
    fn pending(&self) -> &str {
        let len = self.cursor.addr() - self.start.addr();
        // SAFETY: the invariant.
        unsafe { str::from_utf8_unchecked(slice::from_raw_parts(self.start, len)) }
    }

    /// Hands the pending text to the sink, with word that `coming` bytes follow, and moves to the
    /// empty stage. It moves first, so the invariant holds even if the sink fails or panics.
    fn drain(&mut self, coming: usize) -> Result {
        let pending: *const str = self.pending();
        let staged = self.start == self.stage;
        (self.start, self.cursor, self.end) =
            (self.stage, self.stage, self.stage.wrapping_add(STAGE));
        // SAFETY: nothing has written to the old window since `pending` was read from it. If that
        // is not the stage, it is the last that the sink lent.
        unsafe {
            let pending = &*pending;
            let len = pending.len();
            if staged {
                self.sink.as_mut().expect(len.saturating_add(coming));
                return self.sink.as_mut().take(pending);
            }
            self.sink.as_mut().commit(len);
        }
        Ok(())
    }

    /// Moves from the empty stage to what the sink can lend.
    fn borrow_window(&mut self) {
        // SAFETY: the window is the stage, so nothing borrows from the sink.
        (self.start, self.end) = window(unsafe { self.sink.as_mut() }, self.stage, MAX_ROOM);
        self.cursor = self.start;
    }

    /// Makes at least `MAX_ROOM` bytes spare.
    #[cold]
    fn make_room(&mut self) -> Result {
        let staged = self.start == self.stage;
        self.drain(0)?;
        // A sink whose loan has just run short has no better one.
        if staged {
            self.borrow_window();
        }
        Ok(())
    }

    /// Writes text that does not fit the window.
    #[cold]
    fn overflow(&mut self, text: &str) -> Result {
        self.drain(text.len())?;
        // SAFETY: after `drain` the window is the stage, so nothing borrows from the sink.
        unsafe { self.sink.as_mut() }.take(text)?;
        self.borrow_window();
        Ok(())
    }
}

/// The sink's spare capacity if it has `least` bytes, or else the stage.
#[inline(always)]
fn window<S: Sink + ?Sized>(sink: &mut S, stage: *mut u8, least: usize) -> (*mut u8, *mut u8) {
    let spare = sink.spare();
    let (start, len) = if spare.len() >= least {
        (spare.as_mut_ptr().cast(), spare.len())
    } else {
        (stage, STAGE)
    };
    (start, start.wrapping_add(len))
}

impl fmt::Write for Writer<'_> {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        Ok(Writer::write_str(self, text)?)
    }

    #[inline]
    fn write_char(&mut self, character: char) -> fmt::Result {
        Ok(Writer::write_char(self, character)?)
    }
}

impl fmt::Debug for Writer<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Writer").finish_non_exhaustive()
    }
}
