//! Where text goes. Each destination is a [`Sink`], and a function that starts a writer on it.

#[cfg(feature = "alloc")]
pub(crate) mod growable;
#[cfg(feature = "std")]
pub(crate) mod io;
#[cfg(feature = "alloc")]
pub(crate) mod memory;
#[cfg(feature = "std")]
pub(crate) mod output;
#[cfg(feature = "std")]
pub(crate) mod print;
pub(crate) mod sized;
pub(crate) mod stream;
#[cfg(feature = "alloc")]
mod wide;

use crate::call::Render;
#[cfg(feature = "alloc")]
use crate::writer::{Context, Sink};
use crate::{Result, Writer};

/// A buffer that grows as text is appended: what [`format_to!`](crate::format_to) and
/// [`vformat_to`](crate::vformat_to) take.
///
/// It is implemented for `String`, `Vec<u8>`, `MemoryBuffer`, and the wide strings `Vec<u16>` and
/// `Vec<u32>`, and only by platen. A buffer of your own needs `core::fmt::Write`, for
/// [`write!`](crate::write).
pub trait Destination: Rewind {}

/// Seals [`Destination`]. It has only whole calls, so no caller can reach the buffer's memory.
pub trait Rewind {
    /// Appends what `write` writes, or on an error nothing.
    #[doc(hidden)]
    fn __platen_append(&mut self, write: impl FnOnce(&mut Writer<'_>) -> Result) -> Result;

    #[doc(hidden)]
    fn __platen_push(&mut self, text: &str) -> Result;
}

/// A sink that can forget the text of a call that failed.
#[cfg(feature = "alloc")]
trait Growable: Sink + Sized {
    const CONTEXT: &'static Context<'static> = Context::DEFAULT;

    fn mark(&self) -> usize;

    fn rewind(&mut self, mark: usize);

    /// Out of line, so that a call that writes in place has fewer registers to save.
    #[inline(never)]
    fn take_staged(&mut self, staged: &str) -> Result {
        self.take(staged)
    }
}

#[cfg(feature = "alloc")]
impl<G: Growable> Rewind for G {
    #[inline(always)]
    fn __platen_append(&mut self, write: impl FnOnce(&mut Writer<'_>) -> Result) -> Result {
        let mark = self.mark();
        match Writer::scope_with(self, G::CONTEXT, write, |this, staged| this.take_staged(&staged))
        {
            Ok(_) => Ok(()),
            Err(error) => {
                self.rewind(mark);
                Err(error)
            }
        }
    }

    #[inline]
    fn __platen_push(&mut self, text: &str) -> Result {
        self.take(text)
    }
}

/// Appends what `write` writes, or on an error nothing.
#[inline(always)]
pub(crate) fn append<D: Destination>(
    destination: &mut D,
    write: impl FnOnce(&mut Writer<'_>) -> Result,
) -> Result {
    destination.__platen_append(write)
}

/// `format_to!`, as a method, so that an argument may read the destination.
pub trait FormatTo: Destination + Sized {
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[doc(hidden)]
    fn __platen_format_to<R: Render>(&mut self, call: R) {
        if R::IS_TEXT {
            return self.__platen_push(call.text().0).unwrap_or_else(|error| error.raise());
        }
        call.enter(
            self,
            #[inline(always)]
            |this, call| {
                append(
                    this,
                    #[inline(always)]
                    |out| call.render(out),
                )
                .unwrap_or_else(|error| error.raise())
            },
        );
    }
}

impl<D: Destination> FormatTo for D {}
