//! The fields of a template in std's dialect, where they differ from the others.

use platen_syntax::{ArgRef, Class, Dialect, Via};

use super::view::View;
use super::{ArgList, field};
use crate::value::foreign::{Bridged, Foreign};
use crate::value::scalar::Scalar;
use crate::{Align, Result, Spec, Writer};

/// The trait that `spec` asks of `arg`. In std's dialect `?` is `Debug` for all but scalars.
pub(super) fn via(args: &ArgList<'_>, arg: ArgRef<'_>, spec: &Spec<'_>) -> Via {
    match Via::of(spec) {
        Via::Debug | Via::StdDebug if spec.dialect() == Dialect::Std => {
            match args.get(arg).map(|value| value.view(Via::Debug, spec)) {
                Some(View::Scalar(_)) => Via::Debug,
                _ => Via::StdDebug,
            }
        }
        via => via,
    }
}

/// Whether a field with `spec` is written as one of any other dialect is.
pub(super) fn is_simple(spec: &Spec<'_>) -> bool {
    spec.dialect() != Dialect::Std || !matches!(spec.letter(), b'?' | b'e' | b'E')
}

#[inline(never)]
pub(super) fn write<'a>(
    out: &mut Writer<'_>,
    args: &ArgList<'_>,
    arg: ArgRef<'_>,
    spec: &Spec<'_>,
    counts: impl Iterator<Item = ArgRef<'a>>,
) -> Result {
    let via = via(args, arg, spec);
    field::with_checked(args, arg, via, spec, counts, |view, whole| match view {
        // With no width at all, `#` shows every digit of a pointer.
        View::Scalar(Scalar::Pointer(_)) if spec.width_is_pending() => {
            write_view(out, view, &whole.with_width(whole.width().max(1)))
        }
        _ => write_view(out, view, whole),
    })
}

fn write_view(out: &mut Writer<'_>, view: &View<'_>, spec: &Spec<'_>) -> Result {
    let View::Scalar(scalar) = *view else { return field::write_view(out, view, spec) };
    let is_integer = scalar.class() == Class::Integer;
    let letter = match spec.rest().as_bytes() {
        [hex, b'?'] if is_integer => *hex,
        [_, b'?'] => b'?',
        b"e" if is_integer => return exponent::<{ Via::LowerExp as u8 }>(scalar, out, spec),
        b"E" if is_integer => return exponent::<{ Via::UpperExp as u8 }>(scalar, out, spec),
        _ => spec.letter(),
    };
    let spec = spec.with_letter(letter);
    field::write_scalar(&scalar, out, &spec, spec.route())
}

/// An integer with an exponent, for which there is no kernel.
fn exponent<const VIA: u8>(integer: Scalar<'_>, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result
where
    i128: Foreign<VIA>,
    u128: Foreign<VIA>,
{
    let spec = match (spec.zero(), spec.align()) {
        // Zeros take the place of any fill, and the impl writes them.
        (true, _) => spec.without_padding().with_width(spec.width()),
        (false, align) => spec.with_align(align.unwrap_or(Align::Right)),
    };
    match integer {
        Scalar::U128(value) => out.format(Bridged::<_, VIA>::new(&value), &spec),
        _ => out.format(Bridged::<_, VIA>::new(&integer.wide().unwrap_or_default()), &spec),
    }
}
