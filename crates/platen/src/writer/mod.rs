//! The one type that everything is written to.
//!
//! A [`Writer`] is a cursor in a window. The window is either spare capacity that the destination
//! has lent, or a small buffer on the stack, the stage, that is drained into the destination. So a
//! kernel can always write in place, and no destination grows for bytes that a kernel only
//! scribbles on.
//!
//! The invariant: `start..end` is writable, `cursor` is within it, and `start..cursor` is UTF-8.

mod ascii;
mod bytes;
mod context;
mod reservation;
mod short_str;
mod sink;
mod stream;
mod styling;

use core::fmt;
use core::marker::PhantomData;
use core::mem::MaybeUninit;
use core::ptr::{self, NonNull};

pub(crate) use self::ascii::{Ascii, AsciiStr};
pub(crate) use self::context::Context;
pub(crate) use self::reservation::{Builder, MAX_ROOM};
pub(crate) use self::short_str::ShortStr;
pub(crate) use self::sink::Sink;
pub(crate) use self::stream::{staged, stream, to_formatter};
#[cfg(feature = "std")]
pub(crate) use self::styling::Audience;
pub(crate) use self::styling::Styling;
use crate::Result;
pub(crate) use crate::buffer::{COMPACT, copy};
use crate::error::attempt;

/// The size of the stage. Firmware has little stack.
pub(crate) const STAGE: usize = if usize::BITS > 32 { 512 } else { MAX_ROOM };

/// The least spare capacity that a call starts in: enough for a number and its padding.
pub(crate) const LEAST_LOAN: usize = 48;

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
    #[cfg_attr(not(debug_assertions), inline)]
    pub fn write_str(&mut self, text: &str) -> Result {
        if self.try_write_str(text) { Ok(()) } else { self.overflow(text) }
    }

    /// Writes `text` if the window has room for it, and says whether it did.
    #[inline(always)]
    pub(crate) fn try_write_str(&mut self, text: &str) -> bool {
        if text.len() > self.spare() {
            return false;
        }
        // SAFETY: the window has room for `text`, and nothing else can borrow from the window.
        unsafe {
            let at = self.cursor;
            self.cursor = at.add(text.len());
            copy(text.as_bytes(), at);
        }
        true
    }

    /// [`write_str`](Self::write_str), for text that is often one character or none.
    #[inline(always)]
    pub(crate) fn write_piece(&mut self, text: &str) -> Result {
        match *text.as_bytes() {
            [] => Ok(()),
            [byte] if !COMPACT => self.write_ascii(Ascii::from_u8(byte), 1),
            _ => self.write_str(text),
        }
    }

    /// Writes one character.
    #[inline]
    pub fn write_char(&mut self, character: char) -> Result {
        #[inline(never)]
        fn any(out: &mut Writer<'_>, character: char) -> Result {
            out.write_str(character.encode_utf8(&mut [0; 4]))
        }

        if COMPACT || character > '\x7f' {
            return any(self, character);
        }
        self.write_ascii(Ascii::from_u8(character as u8), 1)
    }

    /// Writes `fill` `count` times.
    #[inline]
    pub(crate) fn fill(&mut self, fill: char, count: usize) -> Result {
        const RUN: usize = 32;
        if COMPACT || !fill.is_ascii() || count > RUN {
            return self.fill_long(fill, count);
        }
        self.write_ascii(Ascii::<RUN>::repeat(fill as u8), count)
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
        Self::scope_with(sink, context, write, |sink, staged| sink.take(&staged)).map(drop)
    }

    /// The same, but what is on the stage at the end goes to `last`, if the writer is there. For a
    /// sink that lends nothing and has taken nothing, that is the whole text.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn scope_with<S: Sink, T>(
        sink: &mut S,
        context: &Context<'_>,
        write: impl FnOnce(&mut Writer<'_>) -> Result,
        last: impl FnOnce(&mut S, Staged<'_>) -> Result<T>,
    ) -> Result<Option<T>> {
        let mut stage = MaybeUninit::<[u8; STAGE]>::uninit();
        let stage = stage.as_mut_ptr().cast::<u8>();
        let mut sink = NonNull::from(sink);
        // SAFETY: `sink` comes from a unique borrow that lasts for this call.
        let (start, end) = window(unsafe { sink.as_mut() }, stage, LEAST_LOAN);
        let mut out =
            Writer { cursor: start, end, start, stage, sink, context, borrow: PhantomData };
        attempt!(write(&mut out));
        let (is_staged, len) = (out.start == out.stage, out.pending().len());
        // SAFETY: `write` takes a writer of any lifetime, so it cannot have swapped this one for
        // another, and `out` does not use the sink or its loan again.
        let sink = unsafe { sink.as_mut() };
        if is_staged {
            return Ok(Some(attempt!(last(
                sink,
                Staged { stage: out.stage, len, borrow: PhantomData }
            ))));
        }
        // SAFETY: a window that is not the stage is the sink's last loan, and `len` bytes are UTF-8.
        unsafe { sink.commit(len) };
        Ok(None)
    }

    /// Hands the pending text to the sink, and then lets `ask` have the sink.
    pub(crate) fn with_sink<R>(&mut self, ask: impl FnOnce(&mut dyn Sink) -> R) -> Result<R> {
        self.sink_after_commit(|sink, staged| sink.take(staged).map(|()| ask(sink)))
    }

    #[inline(always)]
    fn spare(&self) -> usize {
        self.end as usize - self.cursor as usize
    }

    /// What the sink does not have yet.
    #[inline(always)]
    fn pending(&self) -> &str {
        let len = self.cursor as usize - self.start as usize;
        // SAFETY: `start..cursor` is UTF-8, by the invariant at the top of this file.
        unsafe { &*(ptr::slice_from_raw_parts(self.start, len) as *const str) }
    }

    /// Moves to the empty stage, commits a loan, and calls `then` with the sink and any text that
    /// was staged. It moves first, so the invariant holds even if the sink fails or panics.
    #[inline(always)]
    fn sink_after_commit<R>(&mut self, then: impl FnOnce(&mut dyn Sink, &str) -> R) -> R {
        let (pending, is_staged) = (ptr::from_ref(self.pending()), self.start == self.stage);
        let len = self.pending().len();
        (self.start, self.cursor, self.end) =
            (self.stage, self.stage, self.stage.wrapping_add(STAGE));
        // SAFETY: the window is now the stage, so nothing borrows from the sink. An old window that
        // was the stage still holds `pending`; any other was the sink's last loan.
        let (sink, staged) = unsafe {
            let sink = self.sink.as_mut();
            if !is_staged {
                sink.commit(len);
            }
            (sink, if is_staged { &*pending } else { "" })
        };
        then(sink, staged)
    }

    /// Makes at least `MAX_ROOM` bytes spare.
    #[cold]
    fn make_room(&mut self) -> Result {
        // A sink whose loan has just run short has no better one.
        if self.start == self.stage { self.overflow("") } else { self.with_sink(|_| ()) }
    }

    /// Writes text that does not fit the window, and moves to what the sink can then lend.
    #[cold]
    fn overflow(&mut self, text: &str) -> Result {
        self.overflow_expecting(text, 0)
    }

    /// The same, where at least `more` bytes are known to follow.
    pub(crate) fn overflow_expecting(&mut self, text: &str, more: usize) -> Result {
        let stage = self.stage;
        (self.start, self.end) = self.sink_after_commit(|sink, staged| {
            if !COMPACT {
                sink.reserve(staged.len().saturating_add(text.len()).saturating_add(more));
            }
            sink.take(staged)?;
            sink.take(text).map(|()| window(sink, stage, MAX_ROOM))
        })?;
        self.cursor = self.start;
        Ok(())
    }
}

/// The text on the stage at the end of a call: the first `len` of its `STAGE` bytes, which are UTF-8.
#[derive(Clone, Copy)]
pub(crate) struct Staged<'a> {
    stage: *const u8,
    len: usize,
    borrow: PhantomData<&'a str>,
}

impl core::ops::Deref for Staged<'_> {
    type Target = str;

    #[inline(always)]
    fn deref(&self) -> &str {
        // SAFETY: `scope_with` makes this of the writer's pending text, and outlives it.
        unsafe { &*(ptr::slice_from_raw_parts(self.stage, self.len) as *const str) }
    }
}

#[cfg(feature = "alloc")]
impl Staged<'_> {
    /// A short text gets a capacity of 16 or 32, so that copying it takes no branch on its length.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn into_string(self) -> alloc::string::String {
        const MOVE: usize = 16;
        const { assert!(2 * MOVE <= STAGE) };
        if COMPACT || !(1..=2 * MOVE).contains(&self.len) {
            return (*self).into();
        }
        let capacity = self.len.next_multiple_of(MOVE);
        let mut string = alloc::string::String::with_capacity(capacity);
        // SAFETY: both moves lie within the capacity and the stage, and together cover the text.
        unsafe {
            let bytes = string.as_mut_vec();
            for at in [0, capacity - MOVE] {
                let to = bytes.as_mut_ptr().wrapping_add(at).cast::<MaybeUninit<[u8; MOVE]>>();
                *to = *self.stage.wrapping_add(at).cast();
            }
            bytes.set_len(self.len);
        }
        string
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
        #[inline(never)]
        fn any(out: &mut Writer<'_>, text: &str) -> fmt::Result {
            Ok(out.write_str(text)?)
        }

        // This is called for each piece of a foreign value, so a short one takes no frame.
        if !COMPACT && text.len() <= 16 && self.try_write_str(text) {
            Ok(())
        } else {
            any(self, text)
        }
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
