//! The fields of a template in std's dialect, where they differ from the others.

use core::fmt::{LowerExp, UpperExp};

use platen_syntax::{ArgRef, Class, Dialect, StdTrait};

use super::view::View;
use super::{ArgList, field};
use crate::value::foreign::Bridged;
use crate::value::scalar::Scalar;
use crate::{Align, Result, Spec, Writer};

/// The trait that `spec` asks of `arg`. In std's dialect `?` is `Debug` for all but scalars.
pub(super) fn std_trait(args: &ArgList<'_>, arg: ArgRef<'_>, spec: &Spec<'_>) -> StdTrait {
    match StdTrait::of(spec) {
        StdTrait::Debug | StdTrait::StdDebug if spec.dialect() == Dialect::Std => {
            match args.get(arg).and_then(|value| value.view(StdTrait::Debug, spec)?.scalar) {
                Some(_) => StdTrait::Debug,
                _ => StdTrait::StdDebug,
            }
        }
        std_trait => std_trait,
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
    let std_trait = std_trait(args, arg, spec);
    field::with_checked(args, arg, std_trait, spec, counts, |view, whole| match view.scalar {
        // With no width at all, `#` shows every digit of a pointer.
        Some(Scalar::Pointer(_)) if spec.width_is_pending() => {
            write_view(out, view, &whole.with_width(whole.width().max(1)))
        }
        _ => write_view(out, view, whole),
    })
}

fn write_view(out: &mut Writer<'_>, view: &View<'_>, spec: &Spec<'_>) -> Result {
    let Some(scalar) = view.scalar else { return view.arg.write(out, spec) };
    match (scalar.class(), spec.letter()) {
        (Class::Integer, b'e' | b'E') => exponent(scalar, out, spec),
        _ => view.arg.write(out, &scalar.debug_spec(spec)),
    }
}

/// An integer with an exponent, for which there is no kernel.
fn exponent(integer: Scalar<'_>, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    let spec = match (spec.zero(), spec.align()) {
        // Zeros take the place of any fill, and the impl writes them.
        (true, _) => spec.without_padding().with_width(spec.width()),
        (false, align) => spec.with_align(align.unwrap_or(Align::Right)),
    };
    match integer {
        Scalar::U128(value) => by_std(&value, out, &spec),
        _ => by_std(&integer.wide().unwrap_or_default(), out, &spec),
    }
}

fn by_std(value: &(impl LowerExp + UpperExp), out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    // std takes the full 65,535 decimals for an integer, so the letter must not count one more.
    let (is_lower, spec) = (spec.letter() == b'e', spec.with_letter(0));
    match is_lower {
        true => out.format(&Bridged::<_, { StdTrait::LowerExp as u8 }>::new(value), &spec),
        false => out.format(&Bridged::<_, { StdTrait::UpperExp as u8 }>::new(value), &spec),
    }
}
