//! Parsing a string and writing it, in one pass.
//!
//! A lean loop takes text and the common fields that use the next argument. At any other piece it
//! leaves the rest of the string to a loop that takes all.

use platen_syntax::{ArgRef, Counts, Dialect, Field, Piece, Pieces, printf};

use super::{ArgList, field};
use crate::error::attempt;
use crate::{Error, Result, Spec, Writer};

#[inline(never)]
pub(crate) fn write<'a, P: Pieces<'a>>(
    out: &mut Writer<'_>,
    text: &'a str,
    args: &ArgList<'_>,
) -> Result {
    if args.has_settings() {
        return args.apply(out, &move |out, args| write::<P>(out, text, args));
    }
    write_with(
        out,
        text,
        args,
        #[inline(always)]
        |index, out, spec| args.write(index, out, spec),
        |out, pieces: P| write_rest(out, text, args, pieces),
    )
}

/// The lean loop. `write_nth` is [`ArgList::write`], and `otherwise` is [`write_rest`].
#[inline(always)]
pub(super) fn write_with<'a, P: Pieces<'a>>(
    out: &mut Writer<'_>,
    text: &'a str,
    args: &ArgList<'_>,
    write_nth: impl Fn(usize, &mut Writer<'_>, &Spec<'_>) -> Result,
    otherwise: impl FnOnce(&mut Writer<'_>, P) -> Result,
) -> Result {
    let (mut pieces, mut spec) = (P::new(text), Spec::EMPTY);
    if crate::writer::COMPACT {
        return otherwise(out, pieces);
    }
    while let Some(literal) = pieces.text() {
        if !literal.is_empty() {
            attempt!(out.write_str(literal));
        }
        let start = pieces.offset();
        let written = if let Some(index) = pieces.bare_field() {
            write_nth(index, out, &Spec::EMPTY)
        } else if let Some(index) = pieces.automatic_field(&mut spec) {
            match is_fitted::<P>(&spec) {
                true => field::write_fitted(out, args, ArgRef::Index(index), &spec, Counts::None),
                false => write_nth(index, out, &spec),
            }
        } else if start < text.len() {
            return otherwise(out, pieces);
        } else {
            break;
        };
        if let Err(error) = written {
            return Err(explained::<P>(error, text, args, start));
        }
    }
    Ok(())
}

/// Gives words and a place to the error of the field at `start`. It finds the field again, so that
/// the loop need keep nothing else.
#[cold]
#[inline(never)]
pub(super) fn explained<'a, P: Pieces<'a>>(
    error: Error,
    text: &'a str,
    args: &ArgList<'_>,
    start: usize,
) -> Error {
    for piece in P::new(text) {
        match piece {
            Ok(Piece::Field(found)) if found.place.start == start => {
                return field::explained(error, args, &found.spec, found.arg).at(text, found.place);
            }
            _ => {}
        }
    }
    error
}

#[inline(never)]
pub(super) fn write_rest<'a, P: Pieces<'a>>(
    out: &mut Writer<'_>,
    text: &'a str,
    args: &ArgList<'_>,
    mut pieces: P,
) -> Result {
    while pieces.offset() < text.len() {
        let start = pieces.offset();
        let written = pieces.short_field(
            #[inline(always)]
            |arg, spec| match is_fitted::<P>(spec) {
                true => field::write_fitted(out, args, arg, spec, Counts::None),
                false => field::write(out, args, arg, spec),
            },
        );
        if let Some(written) = written {
            written.map_err(|error| error.at(text, start..pieces.offset()))?;
        } else {
            // With a copy, the parser's own state can stay in registers.
            let mut ahead = pieces.clone();
            write_next(out, text, args, &mut ahead)?;
            pieces = ahead;
        }
        match pieces.text() {
            Some("") => {}
            Some(literal) => out.write_str(literal)?,
            None => break,
        }
    }
    Ok(())
}

/// Writes one piece of any kind.
#[inline(never)]
pub(super) fn write_next<'a, P: Pieces<'a>>(
    out: &mut Writer<'_>,
    text: &'a str,
    args: &ArgList<'_>,
    pieces: &mut P,
) -> Result {
    match pieces.next() {
        None => Ok(()),
        Some(Ok(Piece::Text(literal))) => out.write_str(literal),
        Some(Ok(Piece::Field(Field { arg, spec, counts, place }))) => match counts {
            counts if is_fitted::<P>(&spec) => field::write_fitted(out, args, arg, &spec, counts),
            Counts::None => field::write(out, args, arg, &spec),
            counts => field::write_any(out, args, arg, &spec, counts),
        }
        .map_err(|error| error.at(text, place)),
        Some(Err(error)) => Err(Error::parsing(text, error)),
    }
}

#[inline(always)]
fn is_fitted<'a, P: Pieces<'a>>(spec: &Spec<'_>) -> bool {
    P::DIALECT == Dialect::Printf && printf::fits_text(spec)
}
