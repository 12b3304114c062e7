//! An argument whose spec is not known until run time.

use platen_syntax::{Family, Rules, StdTrait};

use super::field;
use crate::call::arg::RuntimeArg;
use crate::value::scalar::Scalar;
use crate::value::strategy::{Strategy, UseFormat};
use crate::writer::COMPACT;
use crate::{Format, Result, Spec, Syntax, Writer};

/// A value that can be asked for each of the strategies to format it.
pub trait Dynamic {
    /// The value as `spec`, which asks for `std_trait`, would format it. Only a
    /// [`Variant`](crate::dynamic::Variant) reads the spec, whose counts must be resolved.
    fn view(&self, std_trait: StdTrait, spec: &Spec<'_>) -> Option<View<'_>>;

    /// Checks a spec that has no counts, and writes the value. A mismatch's error has no words yet.
    fn write(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result;
}

/// A value, as one strategy formats it. It names only the kernels that its type can need.
pub struct View<'a> {
    /// It takes every spec of `syntax`.
    pub(super) arg: RuntimeArg<'a>,
    pub(super) syntax: &'static Syntax,
    pub(super) rules: &'static Rules,
    pub(super) scalar: Option<Scalar<'a>>,
}

impl<'a> View<'a> {
    /// `None` if there is no such strategy.
    #[inline]
    pub(crate) fn of<T: ?Sized, W: Strategy<T>>(value: &'a T) -> Option<Self> {
        if !W::EXISTS {
            return None;
        }
        Some(Self {
            arg: RuntimeArg::new::<T, W>(value),
            syntax: &W::SYNTAX,
            rules: const { W::SYNTAX.rules() },
            scalar: W::scalar(value),
        })
    }
}

/// [`Dynamic::write`], where `scalar` is the value if it is one for every spec. Where the type is
/// known this is a jump.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn write(
    scalar: Option<Scalar<'_>>,
    value: &dyn Dynamic,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    match scalar {
        Some(scalar) if !COMPACT && spec.is_empty() => scalar.format(Family::Plain, out, spec),
        Some(scalar) if !COMPACT => write_scalar(scalar, value, out, spec),
        _ => field::write_checked(value, out, spec),
    }
}

/// Takes an everyday spec straight to its kernel, in a function that all values of a type share.
#[cfg_attr(not(debug_assertions), inline(always))]
fn write_scalar(
    scalar: Scalar<'_>,
    value: &dyn Dynamic,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    macro_rules! by_variant {
        ($($variant:ident($type:ty))*) => {
            match scalar {
                $(Scalar::$variant(inner) => {
                    #[inline(never)]
                    fn write(inner: $type, out: &mut Writer<'_>, spec: &Spec<'_>, value: &dyn Dynamic) -> Result {
                        let scalar = Scalar::$variant(inner);
                        match scalar.class().everyday_family(spec) {
                            Some(family) => scalar.format(family, out, spec),
                            None => rarer(inner, out, spec, value),
                        }
                    }

                    #[inline(never)]
                    fn rarer(inner: $type, out: &mut Writer<'_>, spec: &Spec<'_>, value: &dyn Dynamic) -> Result {
                        let scalar = Scalar::$variant(inner);
                        // With `s` or `?` it is not only the value's class that counts.
                        if !matches!(spec.letter(), b's' | b'?' | b'p') && spec.words().is_empty() && scalar.class().takes(spec) {
                            return scalar.format(spec.family(), out, spec);
                        }
                        field::write_checked(value, out, spec)
                    }
                    write(inner, out, spec, value)
                })*
                _ => field::write_checked(value, out, spec),
            }
        };
    }
    by_variant!(I32(i32) U32(u32) I64(i64) U64(u64) F32(f32) F64(f64) Str(&str))
}

/// A value of which only `Format` is known.
impl<T: Format> Dynamic for T {
    #[inline]
    fn view(&self, _: StdTrait, _: &Spec<'_>) -> Option<View<'_>> {
        View::of::<T, UseFormat>(self)
    }

    #[inline]
    fn write(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        write(self.scalar(), self, out, spec)
    }
}
