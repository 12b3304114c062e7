//! Formatting a record.

use core::fmt;

use platen_syntax::{Family, Fault, Field, MAX_COUNTS, Piece, Pieces, brace};

use super::decoder::Values;
use super::stored::Stored;
use crate::error::attempt;
use crate::value::foreign;
use crate::value::scalar::Scalar;
use crate::{Error, Format, Result, Spec, Writer};

/// A call of [`capture!`](super::capture), read back.
///
/// It is [`Format`] and [`Display`](fmt::Display), and gives what `format!` would have. `L` uses the
/// locale of the call that formats the record.
#[derive(Clone, Copy)]
pub struct Record<'a> {
    pub(super) text: &'a str,
    pub(super) values: Values<'a>,
}

impl<'a> Record<'a> {
    /// The format string, by which a reader can sort or drop records without formatting them.
    pub const fn format_string(&self) -> &'a str {
        self.text
    }

    /// Fails if `format!` would have, or if the values do not fit the fields.
    #[inline(never)]
    pub(super) fn check(self) -> Result {
        let (mut pieces, mut values) = (brace::Parser::new(self.text), self.values);
        let mut spec = Spec::EMPTY;
        while pieces.text().is_some() {
            let start = pieces.offset();
            let checked = match pieces.next_spec(&mut spec) {
                Some(false) if values.scalar().is_some() => continue,
                Some(false) => next(&mut values).map(drop),
                Some(true) => check_value(&mut values, &spec),
                None if start == self.text.len() => break,
                None => match pieces.next() {
                    Some(Ok(Piece::Field(field))) => resolve(field, &mut values, Stored::check),
                    Some(Err(error)) => return Err(Error::parsing(self.text, error)),
                    _ => continue,
                },
            };
            checked.map_err(|error| error.at(self.text, start..pieces.offset()))?;
        }
        if values.is_empty() { Ok(()) } else { Err(Error::new(Fault::UnusedArgument)) }
    }
}

// Most records have not been checked, since that takes as long as writing them. So only the
// destination can make this fail, whatever the record holds.
impl Format for Record<'_> {
    fn format(&self, out: &mut Writer<'_>, _: &Spec<'_>) -> Result {
        let (mut pieces, mut values) = (brace::Parser::new(self.text), self.values);
        let mut spec = Spec::EMPTY;
        while let Some(text) = pieces.text() {
            attempt!(out.write_str(text));
            attempt!(match pieces.next_spec(&mut spec) {
                Some(false) => write_value(&mut values, out, &Spec::EMPTY),
                Some(true) => write_value(&mut values, out, &spec),
                None if pieces.offset() == self.text.len() => break,
                None => {
                    // With copies, the loop's own state can stay in registers.
                    let mut ahead = (pieces.clone(), values);
                    let written = write_piece(&mut ahead.0, &mut ahead.1, out);
                    (pieces, values) = ahead;
                    written
                }
            });
        }
        Ok(())
    }
}

/// What stands for a field that a forged record has no value for.
const UNKNOWN: char = char::REPLACEMENT_CHARACTER;

#[inline(always)]
fn write_value(values: &mut Values<'_>, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    #[inline(never)]
    fn any<'a>(
        mut values: Values<'a>,
        out: &mut Writer<'_>,
        spec: &Spec<'_>,
    ) -> Result<Values<'a>> {
        match values.any() {
            Some(value) => value.write(out, spec).map(|()| values),
            None => out.write_char(UNKNOWN).map(|()| Values::NONE),
        }
    }

    let before = *values;
    if let Some(scalar) = values.scalar() {
        if let Some(family) = everyday_family(scalar, spec) {
            return scalar.format(family, out, spec);
        }
    }
    any(before, out, spec).map(|after| *values = after)
}

#[inline(always)]
fn check_value(values: &mut Values<'_>, spec: &Spec<'_>) -> Result {
    let before = *values;
    if values.scalar().is_some_and(|scalar| everyday_family(scalar, spec).is_some()) {
        return Ok(());
    }
    *values = before;
    next(values)?.check(spec)
}

/// Writes an escaped brace, or a field with counts. A piece that is neither ends the text.
#[inline(never)]
fn write_piece(
    pieces: &mut brace::Parser<'_>,
    values: &mut Values<'_>,
    out: &mut Writer<'_>,
) -> Result {
    let written = match pieces.next() {
        Some(Ok(Piece::Text(brace))) => Some(out.write_str(brace)),
        Some(Ok(Piece::Field(field))) => {
            resolve(field, values, |value, spec| Ok(value.write(out, spec))).ok()
        }
        _ => None,
    };
    written.unwrap_or_else(|| {
        *pieces = brace::Parser::new("");
        out.write_char(UNKNOWN)
    })
}

/// The way to the kernel, for a field that it takes and cannot fail. Nearly all are such.
#[inline(always)]
fn everyday_family(scalar: Scalar<'_>, spec: &Spec<'_>) -> Option<Family> {
    if spec.is_empty() { Some(Family::Plain) } else { scalar.class().everyday_family(spec) }
}

/// Reads a field's counts and its value, and calls `then` with the value and the whole spec.
fn resolve<'a, R>(
    field: Field<'_>,
    values: &mut Values<'a>,
    then: impl FnOnce(Stored<'a>, &Spec<'_>) -> Result<R>,
) -> Result<R> {
    let (mut counts, len) = ([0; MAX_COUNTS], field.counts.count().min(MAX_COUNTS));
    for count in &mut counts[..len] {
        *count = next(values)?.count().ok_or(Error::new(Fault::CountNotInteger))?;
    }
    then(next(values)?, &field.spec.resolve(&counts[..len]).map_err(Error::new)?)
}

fn next<'a>(values: &mut Values<'a>) -> Result<Stored<'a>> {
    values.any().ok_or(Error::new(Fault::MissingArgument))
}

impl fmt::Display for Record<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        foreign::fmt(self, f)
    }
}

impl fmt::Debug for Record<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Record").field(&format_args!("{self}")).finish()
    }
}
