//! `write!` to any `io::Write`.
//!
//! A destination that we do not know gets one call of its `write_fmt`, since that is where it takes
//! its lock or frames its message.

use alloc::vec::Vec;
use core::cell::Cell;
use core::fmt;
use std::io;

use crate::call::Render;
use crate::value::identity::{NoLifetime, downcast};
use crate::writer::{Context, stream};
use crate::{Error, Output, Writer};

/// `write!` for an `io::Write`.
pub trait WriteIo: io::Write {
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[doc(hidden)]
    fn __platen_write<R: Render>(&mut self, call: R) -> io::Result<()> {
        if R::IS_TEXT {
            return self.write_fmt(call.text().1);
        }
        call.enter(
            self,
            #[inline(always)]
            |this, call| to_io(this, call),
        )
    }
}

impl<W: io::Write + ?Sized> WriteIo for W {}

impl NoLifetime for Output {}
impl NoLifetime for Output<io::Stdout> {}

/// Generic code reaches the destinations that have a better way than `write_fmt` through here too.
#[inline(always)]
fn to_io<W: io::Write + ?Sized>(destination: &mut W, call: impl Render) -> io::Result<()> {
    let render = {
        #[inline(always)]
        |out: &mut Writer<'_>| call.render(out)
    };
    if is_buf_writer::<W>() {
        let write = |text: &str, invalid: &[u8]| {
            destination.write_all(text.as_bytes())?;
            if invalid.is_empty() { Ok(()) } else { destination.write_all(invalid) }
        };
        return stream(write, Context::BYTES, render);
    }
    if let Some(bytes) = downcast::<W, Vec<u8>>(destination) {
        return Ok(super::append(bytes, render)?);
    }
    if let Some(output) = downcast::<W, Output>(destination) {
        return output.render(render);
    }
    if let Some(output) = downcast::<W, Output<io::Stdout>>(destination) {
        return output.render(render);
    }
    let framed = Framed { call, leftover: Cell::new(None) };
    destination.write_fmt(format_args!("{framed}"))?;
    match framed.leftover.into_inner() {
        None => Ok(()),
        Some(Leftover::Bytes(bytes)) => destination.write_all(&bytes),
        Some(Leftover::Error(error)) => Err(error.into()),
    }
}

/// Whether `W` is a `BufWriter` of anything, which has no `write_fmt` of its own. If std renames the
/// type, only speed is lost.
#[inline(always)]
fn is_buf_writer<W: ?Sized>() -> bool {
    const NAME: &str = "std::io::buffered::bufwriter::BufWriter<";
    let name = core::any::type_name::<W>();
    name.starts_with(NAME) || name.strip_prefix("&mut ").is_some_and(|name| name.starts_with(NAME))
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

impl<R: Render> fmt::Display for Framed<R> {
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
            |out: &mut Writer<'_>| self.call.render(out)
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
