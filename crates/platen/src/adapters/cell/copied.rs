//! A number or a time that a column has taken a copy of.

use super::{padded, quoted, scaled, trimmed};
use crate::kernel::time;
use crate::value::cell::{Cell, Content};
use crate::value::scalar::Scalar;
use crate::{Format, Result, Spec, Syntax, Writer};

/// Writes it as its adapters would have.
#[inline]
pub(crate) fn format(cell: &Cell<'_>, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    if let Cell {
        content: Content::Scalar(scalar),
        scale: None,
        is_trimmed: false,
        quoting: None,
    } = *cell
    {
        return scalar.format(spec.family(), out, spec);
    }
    in_adapters(cell, out, spec)
}

#[inline]
fn in_adapters(cell: &Cell<'_>, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    let syntax = &match cell.content {
        Content::Scalar(_) if cell.scale.is_some() => scaled::Scaled::SYNTAX,
        Content::Scalar(scalar) => scalar.class().syntax(),
        _ => Syntax::PLAIN,
    };
    let bare = |out: &mut Writer<'_>, spec: &Spec<'_>| match (cell.content, cell.scale) {
        (Content::Scalar(Scalar::I64(count)), Some(scale)) => {
            out.format(&scaled::scaled(count, scale), spec)
        }
        (Content::Scalar(scalar), _) => scalar.format(spec.family(), out, spec),
        (Content::Time(moment, _), _) => {
            padded(syntax, out, spec, &|out, spec| time::format(&moment, out, spec))
        }
        _ => Ok(()),
    };
    let trimmed = |out: &mut Writer<'_>, spec: &Spec<'_>| match cell.is_trimmed {
        true => trimmed::write(syntax, out, spec, &bare),
        false => bare(out, spec),
    };
    match cell.quoting {
        Some(quoting) => {
            quoted::write(quoted::Sort::of(cell), quoting, syntax, out, spec, &trimmed)
        }
        None => trimmed(out, spec),
    }
}
