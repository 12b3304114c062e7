//! `write!`: any `fmt::Write` or `io::Write`, fed from the stage, and the writer itself.

use core::fmt;
#[cfg(feature = "std")]
use std::io;

use crate::call::Render;
use crate::writer::{Context, stream};
#[cfg(feature = "std")]
use crate::{Output, writer::Styling};
use crate::{Result, Writer};

#[inline(always)]
pub(crate) fn to_fmt<W: fmt::Write + ?Sized>(
    destination: &mut W,
    render: impl FnOnce(&mut Writer<'_>) -> Result,
) -> fmt::Result {
    #[cfg(feature = "alloc")]
    if let Some(string) = downcast::<W, alloc::string::String>(destination) {
        return Ok(super::append(string, render)?);
    }
    let write = |text: &str| destination.write_str(text);
    #[cfg(feature = "std")]
    if is::<W, fmt::Formatter<'static>>() {
        return stream(write, &Context { styling: Styling::lent(), ..*Context::DEFAULT }, render);
    }
    stream(write, Context::DEFAULT, render)
}

/// Generic code reaches the destinations that have a better way than `write_all` through here too.
#[cfg(feature = "std")]
#[inline(always)]
pub(crate) fn to_io<W: io::Write + ?Sized>(
    destination: &mut W,
    render: impl FnOnce(&mut Writer<'_>) -> Result,
) -> io::Result<()> {
    if let Some(bytes) = downcast::<W, alloc::vec::Vec<u8>>(destination) {
        return Ok(super::append(bytes, render)?);
    }
    if let Some(output) = downcast::<W, Output>(destination) {
        return output.render(render);
    }
    if let Some(output) = downcast::<W, Output<io::Stdout>>(destination) {
        return output.render(render);
    }
    // As std does, keep other threads out between the pieces.
    let _stdout = is::<W, io::Stdout>().then(|| io::stdout().lock());
    let _stderr = is::<W, io::Stderr>().then(|| io::stderr().lock());
    stream(|text| destination.write_all(text.as_bytes()), Context::DEFAULT, render)
}

/// `write!` for a `fmt::Write`. As a method it borrows and dereferences as std's `write_fmt` does.
pub trait WriteFmt: fmt::Write {
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[doc(hidden)]
    fn __platen_write(&mut self, call: impl Render) -> fmt::Result {
        match call.as_text() {
            Some(text) => self.write_str(text),
            None => call.enter(
                self,
                #[inline(always)]
                |this, call| {
                    to_fmt(
                        this,
                        #[inline(always)]
                        |out| call.render(out),
                    )
                },
            ),
        }
    }
}

impl<W: fmt::Write + ?Sized> WriteFmt for W {}

/// `write!` for an `io::Write`.
#[cfg(feature = "std")]
pub trait WriteIo: io::Write {
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[doc(hidden)]
    fn __platen_write(&mut self, call: impl Render) -> io::Result<()> {
        match call.as_text() {
            Some(text) => self.write_all(text.as_bytes()),
            None => call.enter(
                self,
                #[inline(always)]
                |this, call| {
                    to_io(
                        this,
                        #[inline(always)]
                        |out| call.render(out),
                    )
                },
            ),
        }
    }
}

#[cfg(feature = "std")]
impl<W: io::Write + ?Sized> WriteIo for W {}

impl Writer<'_> {
    /// `write!` for a writer. An inherent method comes before those of the traits.
    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __platen_write(&mut self, call: impl Render) -> Result {
        call.enter(
            self,
            #[inline(always)]
            |this, call| call.render(this),
        )
    }
}

/// Whether `T` is `U`, lifetimes aside. The test costs nothing at run time.
#[cfg(feature = "alloc")]
#[inline(always)]
fn is<T: ?Sized, U: 'static>() -> bool {
    typeid::of::<T>() == core::any::TypeId::of::<U>()
}

/// `value` as a `U`, if it is one or a `&mut` to one. `U` must have no lifetime in it.
#[cfg(feature = "alloc")]
#[inline(always)]
fn downcast<T: ?Sized, U: 'static>(value: &mut T) -> Option<&mut U> {
    let value = core::ptr::from_mut(value);
    // SAFETY: `T` is the type cast to, but for lifetimes. No `U` in this file has any, and an inner
    // `&mut U` outlives the borrow of it, which is all that the result claims.
    unsafe {
        if is::<T, &'static mut U>() {
            return Some(&mut **value.cast::<&mut U>());
        }
        is::<T, U>().then(|| &mut *value.cast())
    }
}
