//! Formatting a record.

use core::{fmt, ptr};

use platen_syntax::{Class, Fault, Field, MAX_COUNTS, Piece, Pieces, Via, brace};

use super::encoding::Tag;
use super::reader::Values;
use super::value::Value;
use crate::destination::sized::rehearse;
use crate::value::foreign::{self, Bridged};
use crate::value::scalar::Scalar;
use crate::{Error, Format, Result, Spec, Writer};

/// A call of [`capture!`](crate::capture), read back and checked.
///
/// It is [`Format`] and [`Display`](fmt::Display), and gives what `format!` would have. `L` uses the
/// locale of the call that formats the record.
#[derive(Clone, Copy)]
pub struct Record<'a> {
    text: &'a str,
    values: Values<'a>,
}

impl<'a> Record<'a> {
    /// The format string, by which a reader can sort or drop records without formatting them.
    pub const fn format_string(&self) -> &'a str {
        self.text
    }

    /// The record, unless formatting it would fail.
    pub(super) fn new(text: &'a str, values: Values<'a>) -> Result<Self> {
        let record = Self { text, values };
        record.replay(None).map(|()| record)
    }

    /// Pairs the fields with the values, and writes them if there is a writer.
    fn replay(&self, mut out: Option<&mut Writer<'_>>) -> Result {
        let mut values = self.values;
        for piece in brace::Parser::new(self.text) {
            match piece.map_err(|error| Error::parsing(self.text, error))? {
                Piece::Text(text) => out.as_mut().map_or(Ok(()), |out| out.write_str(text))?,
                Piece::Field(field) => {
                    let place = field.place.clone();
                    replay_field(field, &mut values, out.as_deref_mut())
                        .map_err(|error| error.at(self.text, place))?;
                }
            }
        }
        if values.is_empty() { Ok(()) } else { Err(Error::new(Fault::UnusedArgument)) }
    }
}

fn replay_field(field: Field<'_>, values: &mut Values<'_>, out: Option<&mut Writer<'_>>) -> Result {
    let mut next = || values.next().ok_or(Error::new(Fault::MissingArgument));
    let (mut counts, len) = ([0; MAX_COUNTS], field.counts.count().min(MAX_COUNTS));
    for count in &mut counts[..len] {
        *count = next()?.scalar().count().ok_or(Error::new(Fault::CountNotInteger))?;
    }
    let (value, spec) = (next()?, field.spec.resolve(&counts[..len]).map_err(Error::new)?);
    match out {
        Some(out) => value.write(out, &spec),
        // Only these can fail with a spec that the type takes.
        None if Via::of(&spec) == Via::StdDebug => rehearse(|out| value.write(out, &spec)),
        None if !value.class().takes(&spec) => Err(Error::new(Fault::Mismatch)),
        None if spec.letter() == b'c' => rehearse(|out| value.write(out, &spec)),
        None => Ok(()),
    }
}

impl<'a> Value<'a> {
    fn write(self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        let mut spec = *spec;
        if self.tag == Tag::Pointer && usize::try_from(self.number).is_err() {
            // The address is from a wider platform, and `scalar` gives it as an integer.
            spec = spec.with_alternate(true).with_letter(b'x').with_precision(None);
        }
        if Via::of(&spec) != Via::StdDebug {
            return self.scalar().format(spec.route(), out, &spec);
        }
        let mut debug = |value: &dyn fmt::Debug| {
            out.format(&Bridged::<_, { Via::Debug as u8 }>::new(value), &spec)
        };
        match self.scalar() {
            // `{:x?}` shows how wide a negative integer is.
            Scalar::I8(value) => debug(&value),
            Scalar::I16(value) => debug(&value),
            Scalar::I32(value) => debug(&value),
            Scalar::I64(value) => debug(&value),
            Scalar::I128(value) => debug(&value),
            Scalar::U32(_) | Scalar::U64(_) | Scalar::U128(_) => debug(&self.number),
            Scalar::F32(value) => debug(&value),
            Scalar::F64(value) => debug(&value),
            Scalar::Str(value) => debug(&value),
            Scalar::Char(value) => debug(&value),
            Scalar::Bool(value) => debug(&value),
            Scalar::Pointer(address) => debug(&ptr::without_provenance::<()>(address)),
        }
    }

    fn class(self) -> Class {
        if self.tag == Tag::Pointer { Class::Pointer } else { self.scalar().class() }
    }

    fn scalar(self) -> Scalar<'a> {
        let number = self.number;
        match self.tag {
            Tag::U8 | Tag::U16 | Tag::U32 => Scalar::U32(number as u32),
            Tag::U64 => Scalar::U64(number as u64),
            Tag::U128 => Scalar::U128(number),
            Tag::I8 => Scalar::I8(number as i8),
            Tag::I16 => Scalar::I16(number as i16),
            Tag::I32 => Scalar::I32(number as i32),
            Tag::I64 => Scalar::I64(number as i64),
            Tag::I128 => Scalar::I128(number as i128),
            Tag::F32 => Scalar::F32(f32::from_bits(number as u32)),
            Tag::F64 => Scalar::F64(f64::from_bits(number as u64)),
            Tag::Bool => Scalar::Bool(number != 0),
            Tag::Char => Scalar::Char(char::from_u32(number as u32).unwrap_or_default()),
            Tag::Pointer => number.try_into().map_or(Scalar::U64(number as u64), Scalar::Pointer),
            Tag::Text => Scalar::Str(self.text),
        }
    }
}

impl Format for Record<'_> {
    fn format(&self, out: &mut Writer<'_>, _: &Spec<'_>) -> Result {
        self.replay(Some(out))
    }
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
