//! What `csv` and `json` share: any value as a cell of their format.

use platen_syntax::Dialect;

use super::recording::{self, Recording};
use super::{Write, is_number, padded};
use crate::kernel::text::quote::{CsvReader, Frame, JsonNumber, Quoting};
use crate::value::cell::{Cell, Content};
use crate::value::scalar::Scalar;
use crate::writer::Context;
use crate::{Format, Result, Spec, Syntax, Writer};

/// What a value is, as far as its quotes depend on that.
#[derive(Clone, Copy)]
pub(super) enum Sort<'a> {
    Null,
    /// Text at hand that takes no spec.
    Word(&'a str),
    /// A built-in number, or a `bool`.
    Number {
        is_finite: bool,
    },
    /// It says that it is a number, which its text must show.
    Numeral,
    Other,
}

impl<'a> Sort<'a> {
    #[inline(always)]
    pub(super) fn of(cell: &Cell<'a>) -> Self {
        match cell.content {
            Content::Null => Self::Null,
            Content::Word(word) => Self::Word(word),
            Content::Scalar(Scalar::F32(value)) => Self::Number { is_finite: value.is_finite() },
            Content::Scalar(Scalar::F64(value)) => Self::Number { is_finite: value.is_finite() },
            Content::Scalar(scalar) if is_number(scalar) || matches!(scalar, Scalar::Bool(_)) => {
                Self::Number { is_finite: true }
            }
            Content::Numeral => Self::Numeral,
            _ => Self::Other,
        }
    }
}

/// The cell of `value` within `quoting`.
#[inline(always)]
pub(super) fn cell(value: Cell<'_>, quoting: Quoting) -> Cell<'_> {
    Cell { quoting: Some(quoting), ..unquoted(value) }
}

/// A value that is already in quotes is only text to other quotes.
#[inline(always)]
fn unquoted(value: Cell<'_>) -> Cell<'_> {
    if value.quoting.is_some() { Cell::OTHER } else { value }
}

#[inline]
pub(super) fn format<V: Format + ?Sized>(
    value: &V,
    quoting: Quoting,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    let cell = unquoted(value.__cell());
    match (cell.content, Sort::of(&cell)) {
        (Content::Scalar(Scalar::Str(text)), _) if spec.is_empty() => quoting.write(text, out),
        (_, Sort::Number { is_finite }) if is_bare(quoting, is_finite, spec) => {
            value.__format_unwrapped(out, spec)
        }
        (_, sort) => {
            let inner = |out: &mut Writer<'_>, spec: &Spec<'_>| value.__format_unwrapped(out, spec);
            write(sort, quoting, const { &V::SYNTAX.unwrapped() }, out, spec, &inner)
        }
    }
}

/// Whether a built-in number needs no look at its text.
#[inline(always)]
fn is_bare(quoting: Quoting, is_finite: bool, spec: &Spec<'_>) -> bool {
    match quoting {
        Quoting::Csv { delimiter, .. } => {
            matches!(delimiter, ',' | ';' | '\t' | '|')
                && spec.is_everyday()
                && spec.letter() != b'c'
        }
        Quoting::Json => {
            let is_usual = spec.dialect() == Dialect::Brace && !spec.alternate();
            is_finite && is_usual && Quoting::gives_json_number(spec)
        }
    }
}

/// Writes what `inner` writes, which is a value of `sort` and `syntax`, as a cell.
#[inline]
pub(super) fn write(
    sort: Sort<'_>,
    quoting: Quoting,
    syntax: &Syntax,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
    inner: Write<'_>,
) -> Result {
    padded(syntax, out, spec, &|out, spec| {
        let inner = |out: &mut Writer<'_>| inner(out, spec);
        match (quoting, sort) {
            (_, Sort::Word(word)) => quoting.write(word, out),
            (Quoting::Csv { .. }, Sort::Null) => Ok(()),
            (Quoting::Csv { delimiter, guards }, _) => {
                // With `c` an integer is any character.
                let is_number = matches!(sort, Sort::Number { .. }) && spec.letter() != b'c';
                let separator =
                    if spec.localized() { out.locale().numeric().separator } else { "" };
                let mut reader = CsvReader::new(delimiter, guards && !is_number, separator);
                let mut text = Recording::new(*out.context(), &inner);
                text.record(&mut |piece| reader.read(piece))?;
                framed(&text, reader.frame(), quoting, out)
            }
            (Quoting::Json, Sort::Null | Sort::Number { is_finite: false }) => {
                out.write_str("null")
            }
            (Quoting::Json, Sort::Number { .. } | Sort::Numeral) => json_number(out, spec, &inner),
            (Quoting::Json, Sort::Other) => {
                let context = Context { takes_bytes: false, ..*out.context() };
                Frame::QUOTES.open(out)?;
                recording::run(&inner, &context, &mut |text, _| quoting.write_escaped(text, out))?;
                Frame::QUOTES.close(out)
            }
        }
    })
}

/// Writes a value that should be a number bare, if its spec and its text agree.
#[inline]
fn json_number(
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
    inner: &dyn Fn(&mut Writer<'_>) -> Result,
) -> Result {
    let mut text = Recording::new(Context { takes_bytes: false, ..*out.context() }, inner);
    let mut number = JsonNumber::default();
    text.record(&mut |piece| number.read(piece))?;
    let word = text.text().unwrap_or_default();
    let unsigned = word.trim_matches(['+', '-', ' ', '%']);
    if ["nan", "inf"].iter().any(|special| unsigned.eq_ignore_ascii_case(special)) {
        return out.write_str("null");
    }
    let is_bare = number.is_complete() || matches!(word, "true" | "false");
    let frame =
        if is_bare && Quoting::gives_json_number(spec) { Frame::NONE } else { Frame::QUOTES };
    framed(&text, frame, Quoting::Json, out)
}

#[inline]
fn framed(text: &Recording<'_>, frame: Frame, quoting: Quoting, out: &mut Writer<'_>) -> Result {
    frame.open(out)?;
    text.replay(out, &mut |piece, out| quoting.write_escaped(piece, out))?;
    frame.close(out)
}
