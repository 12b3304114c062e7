//! One field of a run-time string: find its argument, check its spec, write it.

use platen_syntax::{ArgRef, Fault, MAX_COUNTS, Mismatch, StdTrait, printf};

use super::ArgList;
use super::view::{Dynamic, View};
use crate::call::field::fit;
use crate::destination::sized::rehearse;
use crate::value::scalar::Scalar;
use crate::{Error, Result, Spec, Writer};

/// Writes a field that has no counts.
#[inline(always)]
pub(super) fn write(
    out: &mut Writer<'_>,
    args: &ArgList<'_>,
    arg: ArgRef<'_>,
    spec: &Spec<'_>,
) -> Result {
    let written = match arg {
        ArgRef::Index(index) => args.write(index, out, spec),
        ArgRef::Name(name) => args.by_name(name)?.write(out, spec),
    };
    written.map_err(|error| match arg {
        ArgRef::Index(index) => explained(error, args, spec, ArgRef::Index(index)),
        ArgRef::Name(name) => explained(error, args, spec, ArgRef::Name(name)),
    })
}

/// Gives words to an error of [`Dynamic::write`] that is the spec's fault.
#[cold]
pub(super) fn explained(
    error: Error,
    args: &ArgList<'_>,
    spec: &Spec<'_>,
    arg: ArgRef<'_>,
) -> Error {
    let checked =
        with_checked(args, arg, StdTrait::of(spec), spec, core::iter::empty(), |_, _| Ok(()));
    checked.err().unwrap_or(error)
}

/// [`Dynamic::write`] for any value and spec.
#[inline(never)]
pub(super) fn write_checked(value: &dyn Dynamic, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    let view = value.view(StdTrait::of(spec), spec);
    let view = check_view(view.as_ref(), spec).map_err(|_| Error::new(Fault::Mismatch))?;
    view.arg.write(out, spec)
}

#[inline(never)]
pub(super) fn write_any<'a>(
    out: &mut Writer<'_>,
    args: &ArgList<'_>,
    arg: ArgRef<'_>,
    spec: &Spec<'_>,
    counts: impl Iterator<Item = ArgRef<'a>>,
) -> Result {
    with_checked(args, arg, StdTrait::of(spec), spec, counts, |view, spec| {
        view.arg.write(out, spec)
    })
}

/// Writes a field for which [`printf::fits_text`] holds. No other function takes one, so that a
/// program without printf links none of this.
#[inline(never)]
pub(super) fn write_fitted<'a>(
    out: &mut Writer<'_>,
    args: &ArgList<'_>,
    arg: ArgRef<'_>,
    spec: &Spec<'_>,
    counts: impl Iterator<Item = ArgRef<'a>>,
) -> Result {
    with_checked(args, arg, StdTrait::Display, spec, counts, |view, spec| {
        fit(view.scalar, out, spec, &|out| view.arg.write(out, &Spec::EMPTY))
    })
}

/// [`write_checked`], for such a field.
#[cfg(feature = "c")]
pub(super) fn write_fitted_value(
    value: &dyn Dynamic,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    let view = value.view(StdTrait::Display, spec).ok_or(Error::new(Fault::Mismatch))?;
    fit(view.scalar, out, spec, &|out| view.arg.write(out, &Spec::EMPTY))
}

pub(super) fn check<'a>(
    args: &ArgList<'_>,
    arg: ArgRef<'_>,
    spec: &Spec<'_>,
    counts: impl Iterator<Item = ArgRef<'a>>,
) -> Result {
    let std_trait = super::standard::std_trait(args, arg, spec);
    with_checked(args, arg, std_trait, spec, counts, |view, spec| {
        let may_fail = (view.rules.depends_on_value)(view.syntax, spec);
        let spec = if printf::fits_text(spec) { &Spec::EMPTY } else { spec };
        if may_fail { rehearse(|out| view.arg.write(out, spec)) } else { Ok(()) }
    })
}

/// Calls `then` with the field's value and its whole spec, if they fit.
#[inline(always)]
pub(super) fn with_checked<'a>(
    args: &ArgList<'_>,
    arg: ArgRef<'_>,
    std_trait: StdTrait,
    spec: &Spec<'_>,
    mut counts: impl Iterator<Item = ArgRef<'a>>,
    then: impl FnOnce(&View<'_>, &Spec<'_>) -> Result,
) -> Result {
    let value = args.find(arg)?;
    let (mut values, resolved);
    let mut spec = spec;
    if let Some(first) = counts.next() {
        values = [0; MAX_COUNTS];
        resolved = resolve(args, spec, &mut core::iter::once(first).chain(counts), &mut values)?;
        spec = &resolved;
    }
    let view = value.view(std_trait, spec);
    then(check_view(view.as_ref(), spec).map_err(|why| refuse(args, arg, &why))?, spec)
}

fn resolve<'a>(
    args: &ArgList<'_>,
    spec: &Spec<'a>,
    counts: &mut dyn Iterator<Item = ArgRef<'_>>,
    values: &'a mut [i32; MAX_COUNTS],
) -> Result<Spec<'a>> {
    let mut len = 0;
    for (value, count) in values.iter_mut().zip(counts) {
        let view = args.find(count)?.view(StdTrait::Display, &Spec::EMPTY.with_letter(b'd'));
        let scalar = view.and_then(|view| view.scalar);
        *value = scalar.and_then(Scalar::count).ok_or_else(|| not_a_count(args, count, scalar))?;
        len += 1;
    }
    crate::call::field::resolve(*spec, &values[..len])
}

#[inline]
fn check_view<'v, 'a>(
    view: Option<&'v View<'v>>,
    spec: &Spec<'a>,
) -> Result<&'v View<'v>, Mismatch<'a>> {
    match view {
        Some(view) if view.scalar.is_none() && printf::fits_text(spec) => Ok(view),
        Some(view) => (view.rules.check)(view.syntax, spec).map(|()| view),
        None => Err(match StdTrait::of(spec) {
            StdTrait::Display => Mismatch::new("a value", "has neither `Format` nor `Display`", "")
                .because("try `{:?}`"),
            _ => Mismatch::no_format("a value", spec.rest()),
        }),
    }
}

#[cold]
fn refuse(args: &ArgList<'_>, arg: ArgRef<'_>, mismatch: &Mismatch<'_>) -> Error {
    args.error(mismatch.fault(), &format_args!("{arg} {mismatch}"))
}

#[cfg(feature = "alloc")]
#[cold]
pub(super) fn mismatch(arg: ArgRef<'_>, mismatch: &Mismatch<'_>) -> Error {
    Error::new(mismatch.fault()).saying(&format_args!("{arg} {mismatch}"))
}

#[cold]
fn not_a_count(args: &ArgList<'_>, arg: ArgRef<'_>, scalar: Option<Scalar<'_>>) -> Error {
    let noun = scalar.map_or("no built-in integer", |scalar| scalar.class().noun());
    args.error(
        Fault::CountNotInteger,
        &format_args!("{arg} is {noun}, so it cannot be a width or precision"),
    )
}
