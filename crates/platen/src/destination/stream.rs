//! `write!`: any `fmt::Write` or `io::Write`, fed from the stage, and the writer itself.

use core::fmt;
#[cfg(feature = "std")]
use std::io;

use platen_syntax::Fault;

use crate::call::{Render, enter};
use crate::writer::{Context, Sink};
use crate::{Error, Result, Writer};

/// A destination that has failed gets no more, even if a `Format` impl carries on.
struct Stream<W, E> {
    write: W,
    failure: Option<E>,
}

impl<W: FnMut(&str) -> Result<(), E>, E> Sink for Stream<W, E> {
    #[inline]
    fn take(&mut self, text: &str) -> Result {
        if self.failure.is_none() && !text.is_empty() {
            self.failure = (self.write)(text).err();
        }
        if self.failure.is_some() { Err(Error::new(Fault::DestinationFailed)) } else { Ok(()) }
    }
}

/// Hands what `render` writes to `write`, in pieces as large as the stage.
#[inline(always)]
pub(crate) fn stream<E: From<Error>>(
    write: impl FnMut(&str) -> Result<(), E>,
    render: impl FnOnce(&mut Writer<'_>) -> Result,
) -> Result<(), E> {
    let mut sink = Stream { write, failure: None };
    let result = Writer::scope(&mut sink, Context::DEFAULT, render);
    sink.failure.map_or_else(|| Ok(result?), Err)
}

#[inline(always)]
pub(crate) fn to_fmt<W: fmt::Write + ?Sized>(
    destination: &mut W,
    render: impl FnOnce(&mut Writer<'_>) -> Result,
) -> fmt::Result {
    #[cfg(feature = "alloc")]
    if let Some(string) = downcast::<W, alloc::string::String>(destination) {
        return Ok(super::append(string, render)?);
    }
    stream(|text| destination.write_str(text), render)
}

/// `write!` for a `fmt::Write`. As a method it borrows and dereferences as std's `write_fmt` does.
pub trait WriteFmt: fmt::Write {
    #[inline(always)]
    #[doc(hidden)]
    fn __platen_write(&mut self, call: impl Render) -> fmt::Result {
        enter(self, call, |this, call| to_fmt(this, |out| call.render(out)))
    }
}

impl<W: fmt::Write + ?Sized> WriteFmt for W {}

/// `write!` for an `io::Write`.
#[cfg(feature = "std")]
pub trait WriteIo: io::Write {
    #[inline(always)]
    #[doc(hidden)]
    fn __platen_write(&mut self, call: impl Render) -> io::Result<()> {
        enter(self, call, |this, call| match downcast::<Self, alloc::vec::Vec<u8>>(this) {
            Some(bytes) => Ok(super::append(bytes, |out| call.render(out))?),
            None => stream(|text| this.write_all(text.as_bytes()), |out| call.render(out)),
        })
    }
}

#[cfg(feature = "std")]
impl<W: io::Write + ?Sized> WriteIo for W {}

impl Writer<'_> {
    /// `write!` for a writer. An inherent method comes before those of the traits.
    #[doc(hidden)]
    #[inline(always)]
    pub fn __platen_write(&mut self, call: impl Render) -> Result {
        enter(self, call, |this, call| call.render(this))
    }
}

/// `value` as a `U`, if that is its type. The test costs nothing at run time.
///
/// `U` must have no lifetime in it, since the comparison does not see lifetimes.
#[cfg(feature = "alloc")]
#[inline(always)]
fn downcast<T: ?Sized, U: 'static>(value: &mut T) -> Option<&mut U> {
    // SAFETY: `T` is `U` but for lifetimes, and no `U` in this file has any.
    (typeid::of::<T>() == core::any::TypeId::of::<U>())
        .then(|| unsafe { &mut *core::ptr::from_mut(value).cast() })
}
