//! Where text goes. Each destination is a [`Sink`], and a function that starts a writer on it.

pub(crate) mod fmt;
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
#[cfg(feature = "alloc")]
mod wide;

use crate::call::{Call, Target, text_of};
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

/// Appends `call`, or on an error nothing.
#[inline(always)]
fn append_call<D: Destination>(destination: &mut D, call: impl Call) -> Result {
    append(
        destination,
        #[inline(always)]
        |out| call.write(out),
    )
}

/// Compiles the commonest erased calls here, and not in each crate that formats. The compiler shares
/// a generic function that is never inlined, once this crate has named it.
#[cfg(feature = "std")]
#[inline(never)]
pub fn precompiled() -> impl Sized {
    use alloc::{string::String, vec::Vec};

    type Shared<T> = fn(T, &'static str, &[crate::call::arg::Arg<'_>]) -> <T as Target>::Output;

    const fn shared<T: Target>() -> Shared<T> {
        T::run_erased
    }

    (
        shared::<growable::NewString>(),
        shared::<FormatInto<'_, String>>(),
        shared::<fmt::ToFmt<'_, String>>(),
        shared::<fmt::ToFmt<'_, core::fmt::Formatter<'_>>>(),
        shared::<io::ToIo<'_, Vec<u8>>>(),
        shared::<print::Print>(),
    )
}

/// `format_to!`, as a method, so that an argument may read the destination.
pub trait FormatTo: Destination + Sized {
    #[inline]
    #[doc(hidden)]
    fn __platen_format_to(&mut self, call: impl Call) {
        call.send(FormatInto(self));
    }
}

impl<D: Destination> FormatTo for D {}

struct FormatInto<'a, D>(&'a mut D);

impl<D: Destination> Target for FormatInto<'_, D> {
    type Output = ();

    #[inline(always)]
    fn run(self, call: impl Call) {
        append_call(self.0, call).unwrap_or_else(|error| error.raise());
    }

    #[inline]
    fn run_text(self, text: core::fmt::Arguments<'static>) {
        self.0.__platen_push(text_of(text)).unwrap_or_else(|error| error.raise());
    }
}
