//! Writing one argument from C. A common one goes straight to its kernel.

use platen_syntax::{Class, Dialect, Family, StdTrait, printf};

use super::{Argument, Grammar, Visitor, utf8};
use crate::kernel::text;
use crate::runtime::field;
use crate::runtime::variant::{Sealed, Viewing};
use crate::runtime::view::{Dynamic, View};
use crate::value::scalar::Scalar;
use crate::{Format, Result, Spec, Writer};

/// [`write`], with no spec.
#[inline(never)]
pub(super) fn write_bare<T: Argument>(value: &T, out: &mut Writer<'_>) -> Result {
    value.visit_scalar(&Spec::EMPTY, Kernel::<T, BARE> { value, out, spec: &Spec::EMPTY })
}

/// A mismatch's error has no words yet.
#[inline(never)]
pub(super) fn write<T: Argument>(value: &T, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    value.visit_scalar(spec, Kernel::<T, EVERYDAY> { value, out, spec })
}

// The functions below are apart, so that the two above have no registers to save.

#[inline(never)]
fn write_scalar<T: Argument>(value: &T, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    value.visit_scalar(spec, Kernel::<T, ANY> { value, out, spec })
}

#[inline(never)]
fn write_bare_string(value: &impl Argument, out: &mut Writer<'_>) -> Result {
    match value.string(&Spec::EMPTY) {
        Some((bytes, _)) => copy(out, bytes),
        None => write_checked(erase(value), out, &Spec::EMPTY),
    }
}

#[inline(never)]
fn write_string<T: Argument>(value: &T, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    if spec.only_pads() || T::Grammar::IS_PRINTF && printf::fits_text(spec) {
        if let Some((bytes, is_cut)) = value.string(spec) {
            if is_cut && (spec.width() == 0 || is_surely_wider(bytes, spec.width())) {
                return copy(out, bytes);
            }
            if let Some(string) = utf8::text(bytes) {
                return text::format_str(
                    if is_cut { Family::Padded } else { Family::Any },
                    string,
                    out,
                    spec,
                );
            }
        }
    }
    write_checked(erase(value), out, spec)
}

/// Whether a long string needs no padding, to judge by its start. The rest is then not read.
#[inline(always)]
fn is_surely_wider(bytes: &[u8], width: usize) -> bool {
    #[inline(never)]
    fn is_wider(start: &[u8], width: usize) -> bool {
        // What follows may join the last cluster, or make an escape sequence of it.
        const DOUBT: usize = 4;
        let start = utf8::ascii(start).or_else(|| Some(start.utf8_chunks().next()?.valid()));
        start.is_some_and(|start| text::Unit::Columns.gap(start, width + DOUBT) == 0)
    }

    bytes.get(..4 * width + 16).is_some_and(|start| is_wider(start, width))
}

#[inline(never)]
fn write_checked(value: &dyn Dynamic, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    match printf::fits_text(spec) {
        true => field::write_fitted_value(value, out, spec),
        false => field::write_checked(value, out, spec),
    }
}

/// Only for the call's own writer: one that pads would take each byte for a column.
#[inline(always)]
fn copy(out: &mut Writer<'_>, bytes: &[u8]) -> Result {
    // Beyond this, going round the writer costs less than checking for its sake.
    const SHORT: usize = 32;
    match utf8::ascii(if bytes.len() <= SHORT { bytes } else { b"\xff" }) {
        Some(text) if out.try_write_str(text) => Ok(()),
        _ => out.write_invalid(bytes),
    }
}

pub(super) fn erase<T: Argument>(value: &T) -> &dyn Dynamic {
    #[repr(transparent)]
    struct Erased<T>(T);

    impl<T: Argument> Dynamic for Erased<T> {
        fn view(&self, std_trait: StdTrait, spec: &Spec<'_>) -> Option<View<'_>> {
            match self.0.linked(spec) {
                Some(value) => value.view(std_trait, spec),
                None => self.0.visit(spec, Viewing),
            }
        }

        fn write(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
            write(&self.0, out, spec)
        }
    }

    // SAFETY: `Erased<T>` is a transparent wrapper of `T`.
    unsafe { &*core::ptr::from_ref(value).cast::<Erased<T>>() }
}

/// Writes `value`, by a short cut for the specs that `SPECS` names.
struct Kernel<'o, 'w, 's, T, const SPECS: u8> {
    value: &'o T,
    out: &'o mut Writer<'w>,
    spec: &'o Spec<'s>,
}

const BARE: u8 = 0;
const EVERYDAY: u8 = 1;
const ANY: u8 = 2;

impl<T, const SPECS: u8> Sealed for Kernel<'_, '_, '_, T, SPECS> {}

impl<'a, T: Argument, const SPECS: u8> Visitor<'a> for Kernel<'_, '_, '_, T, SPECS> {
    type Output = Result;

    #[inline(always)]
    fn visit<F: Format + ?Sized>(self, inner: &'a F) -> Result {
        let Self { value, out, spec } = self;
        let Some(scalar) = inner.scalar() else {
            return if SPECS == BARE {
                write_bare_string(value, out)
            } else {
                write_string(value, out, spec)
            };
        };
        let class = const { F::SYNTAX.class() };
        match class {
            _ if SPECS == BARE || SPECS == EVERYDAY && is_bare(scalar, spec) => {
                scalar.format(Family::Plain, out, &Spec::EMPTY)
            }
            Some(class) if SPECS == EVERYDAY => match class.everyday_family(spec) {
                Some(family) => scalar.format(family, out, spec),
                None => write_scalar(value, out, spec),
            },
            Some(class) if takes(class, spec) => scalar.format(Family::Any, out, spec),
            _ => write_checked(erase(value), out, spec),
        }
    }
}

/// Whether `spec` is a conversion alone, which gives `scalar` the text of `{}`.
#[inline(always)]
fn is_bare(scalar: Scalar<'_>, spec: &Spec<'_>) -> bool {
    let is = |letter| {
        spec.parts().0 == Spec::EMPTY.with_letter(letter).with_dialect(Dialect::Printf).parts().0
    };
    match scalar {
        Scalar::I32(_) | Scalar::I64(_) => is(b'd'),
        Scalar::U32(_) | Scalar::U64(_) => is(b'u'),
        Scalar::Char(_) => is(b'c'),
        Scalar::Pointer(address) => address != 0 && is(b'p'),
        _ => false,
    }
}

#[inline(never)]
fn takes(class: Class, spec: &Spec<'_>) -> bool {
    !printf::fits_text(spec) && spec.words().is_empty() && class.takes(spec)
}
