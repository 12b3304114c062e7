//! The loop of a call from C.
//!
//! It is `runtime::pass` turned inside out. A call here is short, so setting up what rare fields and
//! errors need would be a good part of it: each of those sets up its own, and the loop goes on.

use platen_syntax::{Fault, Pieces};

use super::table::with_args;
use super::{Argument, Batch, Grammar, field, stray, utf8};
use crate::runtime::{field as general, pass};
use crate::writer::Context;
use crate::{Error, Result, Spec, Writer};

type Parser<'a, T> = <<T as Argument>::Grammar as Grammar>::Parser<'a>;

/// Formats `values` into `batch`, and says whether it could. If not, it has reported why, unless the
/// batch stopped it.
#[inline(always)]
pub fn write<T: Argument>(format: &[u8], values: &[T], batch: &mut Batch<'_>) -> bool {
    scope(
        batch,
        #[inline(always)]
        |out| match (format, values) {
            // The commonest string of all is spared the loop.
            (b"{}", [value, ..]) if !T::Grammar::IS_PRINTF => match field::write_bare(value, out) {
                Ok(()) => true,
                Err(error) => fail(error, "{}", values, 0),
            },
            _ => match utf8::text(format) {
                Some(text) => write_text(out, text, values),
                None => write_stray(out, format, values),
            },
        },
    )
}

/// The same with less code, for a text so long that reading its string takes little of the time.
#[inline(never)]
pub fn write_long<T: Argument>(format: &[u8], values: &[T], batch: &mut Batch<'_>) -> bool {
    scope(batch, |out| {
        let Some(text) = utf8::text(format) else { return write_stray(out, format, values) };
        let mut pieces = Parser::<T>::new(text);
        while pieces.offset() < text.len() {
            if !write_rare(out, text, values, &mut pieces) {
                return false;
            }
        }
        true
    })
}

#[inline(always)]
fn scope(batch: &mut Batch<'_>, write: impl FnOnce(&mut Writer<'_>) -> bool) -> bool {
    let written = Writer::scope(
        batch,
        const { &Context { takes_bytes: true, ..*Context::DEFAULT } },
        #[inline(always)]
        |out| if write(out) { Ok(()) } else { Err(Error::new(Fault::DestinationFailed)) },
    );
    written.is_ok()
}

#[inline(always)]
fn write_text<T: Argument>(out: &mut Writer<'_>, text: &str, values: &[T]) -> bool {
    let (mut pieces, mut spec) = (Parser::<T>::new(text), Spec::EMPTY);
    let stars = |index: usize| values.get(index)?.count();
    while let Some(literal) = pieces.text() {
        if !literal.is_empty() && out.write_str(literal).is_err() {
            return false;
        }
        let start = pieces.offset();
        let written = if let Some(index) = pieces.bare_field() {
            values.get(index).map_or_else(missing, |value| field::write_bare(value, out))
        } else if let Some(index) = T::Grammar::automatic_field(&mut pieces, &mut spec, &stars) {
            values.get(index).map_or_else(missing, |value| field::write(value, out, &spec))
        } else if T::Grammar::percent_sign(&mut pieces) {
            out.write_str("%")
        } else if start < text.len() {
            // With a copy, the parser's own state can stay in registers.
            let mut ahead = pieces.clone();
            if !write_rare(out, text, values, &mut ahead) {
                return false;
            }
            pieces = ahead;
            Ok(())
        } else {
            break;
        };
        if let Err(error) = written {
            return fail(error, text, values, start);
        }
    }
    true
}

/// [`fail`] gives it words.
#[inline(always)]
fn missing() -> Result {
    Err(Error::new(Fault::MissingArgument))
}

#[inline(never)]
fn write_rare<'a, T: Argument>(
    out: &mut Writer<'_>,
    text: &'a str,
    values: &[T],
    pieces: &mut Parser<'a, T>,
) -> bool {
    with_args(text.as_bytes(), values, &mut |args| {
        let start = pieces.offset();
        let short = match T::Grammar::IS_PRINTF {
            true => None,
            false => pieces.short_field(|arg, spec| general::write(out, args, arg, spec)),
        };
        match short {
            Some(written) => written.map_err(|error| error.at(text, start..pieces.offset())),
            None => pass::write_next(out, text, args, pieces),
        }
    })
}

#[cold]
#[inline(never)]
fn write_stray<T: Argument>(out: &mut Writer<'_>, format: &[u8], values: &[T]) -> bool {
    with_args(format, values, &mut |args| stray::write::<T::Grammar>(out, format, args))
}

/// Reports the error of the field at `start`.
#[cold]
#[inline(never)]
fn fail<T: Argument>(error: Error, text: &str, values: &[T], start: usize) -> bool {
    with_args(text.as_bytes(), values, &mut |args| {
        Err(pass::explained::<Parser<'_, T>>(error.clone(), text, args, start))
    })
}
