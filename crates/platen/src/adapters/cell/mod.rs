//! The adapters for the cells of a table.

#[cfg(feature = "alloc")]
pub(crate) mod copied;
pub(crate) mod csv;
pub(crate) mod json;
mod quoted;
mod recording;
pub(crate) mod scaled;
pub(crate) mod some_or;
pub(crate) mod trimmed;
mod wrapper;

use platen_syntax::{Class, Family};

use crate::kernel::pads_with_zeros;
use crate::kernel::text::pad::pad;
use crate::value::scalar::Scalar;
use crate::{Align, Result, Spec, Syntax, Writer};

/// Writes a value with the spec that it is given.
type Write<'w> = &'w dyn Fn(&mut Writer<'_>, &Spec<'_>) -> Result;

/// Pads what `write` writes as a value of `syntax` is padded, and hands it the rest of `spec`.
/// Zeros are part of a number, so with those it gets the width too.
#[inline]
fn padded(syntax: &Syntax, out: &mut Writer<'_>, spec: &Spec<'_>, write: Write<'_>) -> Result {
    #[inline]
    fn any(syntax: &Syntax, out: &mut Writer<'_>, spec: &Spec<'_>, write: Write<'_>) -> Result {
        // In std's dialect zeros override an alignment.
        let has_zeros = syntax.is_number() && pads_with_zeros(spec);
        let spec = if has_zeros { spec.without_padding().with_width(spec.width()) } else { *spec };
        let (mut padding, mut inner) = syntax.split(&spec);
        // The value would pad itself, unless the width is that of a collection's elements.
        if padding.width() == 0 && !(syntax.is_collection() && inner.fill() == ':') {
            let usual = if syntax.is_number() { Align::Right } else { Align::Left };
            padding = inner.padding().with_align(inner.align().unwrap_or(usual));
            if !inner.zero() || inner.align().is_some() {
                inner = inner.without_padding();
            }
        }
        match padding.width() {
            0 => write(out, &inner),
            _ => pad(out, &padding, &|out| write(out, &inner)),
        }
    }

    match spec.family() {
        Family::Any => any(syntax, out, spec, write),
        _ if spec.width() > 0 => any(syntax, out, spec, write),
        _ => write(out, spec),
    }
}

/// Whether a scalar is an integer or a float.
#[inline(always)]
fn is_number(scalar: Scalar<'_>) -> bool {
    matches!(scalar.class(), Class::Integer | Class::Float)
}
