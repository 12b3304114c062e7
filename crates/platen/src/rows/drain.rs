//! The destinations of rows, which are those of `write!`.

use core::fmt;
#[cfg(feature = "std")]
use std::io;

use platen_syntax::Fault;

use crate::value::identity::is;
use crate::writer::{Context, Styling};
use crate::{Error, Result, Writer};

/// A destination, and the settings that `write!` would format with.
pub struct Outlet<'a, D> {
    pub(super) drain: D,
    pub(super) context: Context<'a>,
}

/// Takes finished rows.
pub trait Drain {
    /// Whether a write is only a copy, so that nothing is gained by saving up for a large one.
    fn is_memory(&self) -> bool;

    fn send(&mut self, text: &str) -> Result;

    /// Only if the context takes bytes.
    fn send_bytes(&mut self, bytes: &[u8]) -> Result;
}

impl<D: Drain + ?Sized> Drain for &mut D {
    fn is_memory(&self) -> bool {
        D::is_memory(self)
    }

    fn send(&mut self, text: &str) -> Result {
        D::send(self, text)
    }

    fn send_bytes(&mut self, bytes: &[u8]) -> Result {
        D::send_bytes(self, bytes)
    }
}

impl Drain for Writer<'_> {
    #[inline]
    fn is_memory(&self) -> bool {
        false
    }

    #[inline]
    fn send(&mut self, text: &str) -> Result {
        self.write_str(text)
    }

    #[inline]
    fn send_bytes(&mut self, bytes: &[u8]) -> Result {
        self.write_bytes(bytes)
    }
}

impl<'w> Writer<'w> {
    /// `write_rows!` for a writer. An inherent method comes before those of the traits.
    #[doc(hidden)]
    #[inline(always)]
    pub fn __platen_rows(&mut self) -> Outlet<'w, &mut Self> {
        Outlet { context: *self.context(), drain: self }
    }
}

pub struct ToFmt<'d, W: ?Sized>(&'d mut W);

/// `write_rows!` for a `fmt::Write`. As a method it borrows and dereferences as `write!` does.
pub trait RowsFmt: fmt::Write {
    #[doc(hidden)]
    #[inline(always)]
    fn __platen_rows(&mut self) -> Outlet<'static, ToFmt<'_, Self>> {
        let is_formatter = is_or_borrows::<Self, fmt::Formatter<'static>>();
        let styling = if is_formatter { Styling::lent() } else { Styling::DEFAULT };
        Outlet { drain: ToFmt(self), context: Context { styling, ..*Context::DEFAULT } }
    }
}

impl<W: fmt::Write + ?Sized> RowsFmt for W {}

impl<W: fmt::Write + ?Sized> Drain for ToFmt<'_, W> {
    #[inline(always)]
    fn is_memory(&self) -> bool {
        #[cfg(feature = "alloc")]
        if is_or_borrows::<W, alloc::string::String>() {
            return true;
        }
        false
    }

    #[inline]
    fn send(&mut self, text: &str) -> Result {
        self.0.write_str(text).map_err(|_| Error::new(Fault::DestinationFailed))
    }

    fn send_bytes(&mut self, _: &[u8]) -> Result {
        Err(Error::new(Fault::DestinationFailed))
    }
}

#[cfg(feature = "std")]
pub struct ToIo<'d, W: ?Sized>(&'d mut W);

/// `write_rows!` for an `io::Write`.
#[cfg(feature = "std")]
pub trait RowsIo: io::Write {
    #[doc(hidden)]
    #[inline(always)]
    fn __platen_rows(&mut self) -> Outlet<'static, ToIo<'_, Self>> {
        use crate::Output;
        use crate::value::identity::downcast;

        let of_file = downcast::<Self, Output>(self).map(|output| output.context());
        let of_stdout = downcast::<Self, Output<io::Stdout>>(self).map(|output| output.context());
        Outlet { drain: ToIo(self), context: *of_file.or(of_stdout).unwrap_or(Context::BYTES) }
    }
}

#[cfg(feature = "std")]
impl<W: io::Write + ?Sized> RowsIo for W {}

#[cfg(feature = "std")]
impl<W: io::Write> crate::Output<W> {
    /// `write_rows!` for an `Output`, which knows whether its reader wants colour.
    #[doc(hidden)]
    #[inline(always)]
    pub fn __platen_rows(&mut self) -> Outlet<'static, ToIo<'_, Self>> {
        Outlet { context: *self.context(), drain: ToIo(self) }
    }
}

#[cfg(feature = "std")]
impl<W: io::Write + ?Sized> Drain for ToIo<'_, W> {
    #[inline(always)]
    fn is_memory(&self) -> bool {
        is_or_borrows::<W, alloc::vec::Vec<u8>>()
    }

    #[inline]
    fn send(&mut self, text: &str) -> Result {
        self.send_bytes(text.as_bytes())
    }

    #[inline]
    fn send_bytes(&mut self, bytes: &[u8]) -> Result {
        self.0.write_all(bytes).map_err(Error::of_stream)
    }
}

/// What [`Template::write_rows`](crate::Template::write_rows) writes to: any `fmt::Write` or
/// `io::Write`, such as a `String`, a `File`, an [`Output`](crate::Output) or a [`Writer`].
///
/// The compiler infers `Kind`, which only keeps those two traits apart. Only platen implements this.
#[cfg(feature = "alloc")]
pub trait RowDestination<Kind> {
    #[doc(hidden)]
    fn __platen_drain(&mut self, write: WriteRows<'_>) -> Result;
}

#[cfg(feature = "alloc")]
type WriteRows<'f> = &'f mut dyn FnMut(Outlet<'_, &mut dyn Drain>) -> Result;

#[cfg(feature = "alloc")]
impl<'a, D: Drain> Outlet<'a, D> {
    fn erased(&mut self) -> Outlet<'a, &mut dyn Drain> {
        Outlet { drain: &mut self.drain, context: self.context }
    }
}

#[cfg(feature = "alloc")]
impl<W: fmt::Write + ?Sized> RowDestination<fmt::Error> for W {
    fn __platen_drain(&mut self, write: WriteRows<'_>) -> Result {
        crate::value::identity::with_writer(self, |out| write(out.__platen_rows().erased()))
            .unwrap_or_else(|| write(RowsFmt::__platen_rows(self).erased()))
    }
}

#[cfg(feature = "std")]
impl<W: io::Write + ?Sized> RowDestination<io::Error> for W {
    fn __platen_drain(&mut self, write: WriteRows<'_>) -> Result {
        write(RowsIo::__platen_rows(self).erased())
    }
}

/// Whether `W` is a `U`, or a `&mut` to one.
#[inline(always)]
fn is_or_borrows<W: ?Sized, U: 'static>() -> bool {
    is::<W, U>() || is::<W, &'static mut U>()
}
