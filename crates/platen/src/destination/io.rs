//! `write!` to any `io::Write`.
//!
//! A destination that we do not know gets one call of its `write_fmt`, since that is where it takes
//! its lock or frames its message.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::cell::Cell;
use core::fmt;
use std::fs::File;
use std::io::{self, BufWriter};

use crate::call::{Call, Target};
use crate::value::identity::{NoLifetime, downcast, is};
use crate::writer::{Context, stream};
use crate::{Error, Output, Writer};

impl NoLifetime for Output {}
impl NoLifetime for Output<io::Stdout> {}

/// `write!` for an `io::Write`.
pub trait WriteIo: io::Write {
    #[inline]
    #[doc(hidden)]
    fn __platen_write(&mut self, call: impl Call) -> io::Result<()> {
        call.send(ToIo(self))
    }
}

impl<W: io::Write + ?Sized> WriteIo for W {}

pub(super) struct ToIo<'a, W: ?Sized>(&'a mut W);

/// Generic code reaches the destinations that need no `write_fmt` through here too.
impl<W: io::Write + ?Sized> Target for ToIo<'_, W> {
    type Output = io::Result<()>;

    #[inline(always)]
    fn run(self, call: impl Call) -> io::Result<()> {
        let Self(destination) = self;
        if let Some(bytes) = downcast::<W, Vec<u8>>(destination) {
            return Ok(super::append_call(bytes, call)?);
        }
        if let Some(output) = downcast::<W, Output>(destination) {
            return output.run(call);
        }
        if let Some(output) = downcast::<W, Output<io::Stdout>>(destination) {
            return output.run(call);
        }
        if is_buf_writer::<W>() {
            let write = |text: &str, invalid: &[u8]| {
                destination.write_all(text.as_bytes())?;
                if invalid.is_empty() { Ok(()) } else { destination.write_all(invalid) }
            };
            return stream(
                write,
                Context::BYTES,
                #[inline(always)]
                |out| call.write(out),
            );
        }
        let framed = Framed { call, leftover: Cell::new(None) };
        destination.write_fmt(format_args!("{framed}"))?;
        match framed.leftover.into_inner() {
            None => Ok(()),
            Some(Leftover::Bytes(bytes)) => destination.write_all(&bytes),
            Some(Leftover::Error(error)) => Err(error.into()),
        }
    }

    #[inline]
    fn run_text(self, text: fmt::Arguments<'static>) -> io::Result<()> {
        self.0.write_fmt(text)
    }
}

/// Whether `W` is one of the usual `BufWriter`s, which have no `write_fmt` of their own.
#[inline(always)]
fn is_buf_writer<W: ?Sized>() -> bool {
    macro_rules! around {
        ($($stream:ty),*) => { $(is::<W, BufWriter<$stream>>() || is::<W, &mut BufWriter<$stream>>())||* };
    }
    around!(File, &File, io::Stdout, io::StdoutLock<'_>, Box<dyn io::Write>)
}

/// A call as a `Display`, for `write_fmt`.
struct Framed<R> {
    call: R,
    leftover: Cell<Option<Leftover>>,
}

/// What a formatter cannot carry.
enum Leftover {
    /// The end of a call, from the last piece before bytes that are not UTF-8.
    Bytes(Vec<u8>),
    /// The failure of a value, on which `write_fmt` would panic.
    Error(Error),
}

impl<R: Call> fmt::Display for Framed<R> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut bytes = Vec::new();
        let write = |text: &str, invalid: &[u8]| {
            if invalid.is_empty() && bytes.is_empty() {
                return f.write_str(text).map_err(|_| None);
            }
            hold_back(&mut bytes, text, invalid);
            Ok(())
        };
        let render = {
            #[inline(always)]
            |out: &mut Writer<'_>| self.call.write(out)
        };
        match stream::<Option<Error>>(write, Context::BYTES, render) {
            Ok(()) if bytes.is_empty() => {}
            Ok(()) => self.leftover.set(Some(Leftover::Bytes(bytes))),
            Err(Some(error)) => self.leftover.set(Some(Leftover::Error(error))),
            Err(None) => return Err(fmt::Error),
        }
        Ok(())
    }
}

#[cold]
fn hold_back(bytes: &mut Vec<u8>, text: &str, invalid: &[u8]) {
    bytes.extend_from_slice(text.as_bytes());
    bytes.extend_from_slice(invalid);
}
