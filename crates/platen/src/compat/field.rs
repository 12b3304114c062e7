//! An argument of one of std's macros: for a kernel if that gives std's bytes, or else for its own impl.

use core::fmt;
use core::marker::PhantomData;

use platen_syntax::standard::{MAX_COUNT, PLAIN};
use platen_syntax::{Class, Family};

use crate::call::arg::Arg;
use crate::call::field::Field;
use crate::value::choice::{Has, Or, SameAsStd};
use crate::value::debug::UseFastDebug;
use crate::value::foreign::{UseDebug, UseDisplay};
use crate::value::identity;
use crate::value::inference::Inferred;
use crate::value::literal::LiteralSpec;
use crate::value::scalar::Scalar;
use crate::value::strategy::{Absent, StdImpl, Strategy, UseFormat};
use crate::writer::staged;
use crate::{Result, Spec, Syntax, Writer};

/// Declares a function that makes a field. It takes what those of `call::order` do.
macro_rules! fields {
    ($($(#[$doc:meta])* $name:ident[$($bound:path)?]: $order:ty, rival $rival:ty;)*) => {$(
        $(#[$doc])*
        #[inline]
        pub fn $name<T, N, P, R, Shape, Sides, S, L>(value: &T, _: N, _: fn() -> P, _: L) -> Field<'_, T, S, L>
        where
            T: Inferred<($rival, P, N), R, Shape> $(+ $bound)?,
            Shape: ThenHas<T, $order, P, Sides, Strategy = S>,
            S: Strategy<T>,
            L: LiteralSpec,
        {
            Field::new(value)
        }
    )*};
}

fields! {
    /// `{}`.
    display[fmt::Display]: Or<IfSameAsStd, OrNumber<UseDisplay>>, rival UseDisplay;
    /// `{:?}` and `{:#?}`.
    debug[fmt::Debug]: Or<UseFastDebug, UseDebug>, rival UseDebug;
    /// Any other spec. Only std's `format_args!` can hand its options to a value's own impl.
    other[]: Or<IfSameAsStd, OrNumber<Absent>>, rival UseFormat;
}

/// Once `Self` is known, chooses a strategy for `T`.
pub trait ThenHas<T: ?Sized, Choice, P, R> {
    type Strategy: Strategy<T>;
}

impl<S, T: Has<Choice, P, R> + ?Sized, Choice, P, R> ThenHas<T, Choice, P, R> for S {
    type Strategy = T::Strategy;
}

/// An argument of an erased call.
#[inline]
pub fn erase<T, S: Strategy<T>, L: LiteralSpec>(field: Field<'_, T, S, L>) -> Arg<'_> {
    Arg::new::<T, S, L>(field.value)
}

/// [`UseFormat`], for a type that is [`SameAsStd`].
pub struct IfSameAsStd;

impl<T: SameAsStd, P> Has<IfSameAsStd, P, ()> for T {
    type Strategy = UseFormat;
}

/// The strategy `S`, for a type that is not ours. A type parameter may yet turn out to be a number.
pub struct OrNumber<S>(PhantomData<S>);

impl<T, S: Strategy<T>> Strategy<T> for OrNumber<S> {
    const SYNTAX: Syntax = S::SYNTAX;
    const STD: Option<StdImpl<T>> = S::STD;

    #[inline]
    fn format(value: &T, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        S::format(value, out, spec)
    }

    #[inline]
    fn format_debug(value: &T, out: &mut Writer<'_>) -> Result {
        S::format_debug(value, out)
    }

    #[inline(always)]
    fn scalar(value: &T) -> Option<Scalar<'_>> {
        // The comparisons take time to compile, which most types are spared.
        if const { size_of::<T>() <= 8 && !core::mem::needs_drop::<T>() } {
            identity::number(value)
        } else {
            None
        }
    }
}

impl<T, S: Strategy<T>, P> Has<OrNumber<S>, P, ()> for T {
    type Strategy = OrNumber<S>;
}

impl<T, S: Strategy<T>, L: LiteralSpec> Field<'_, T, S, L> {
    /// Writes the field to a formatter that has its options. `None` leaves that to the value's impl.
    #[inline(always)]
    fn try_fmt(self, f: &mut fmt::Formatter<'_>) -> Option<fmt::Result> {
        if const { matches!(L::SPEC.family(), Family::Plain) || L::SPEC.is_bare_debug() } {
            return Some(self.fmt(f));
        }
        if const { L::SPEC.alternate() && L::SPEC.with_alternate(false).is_bare_debug() } {
            let write = |out: &mut Writer<'_>| S::format(self.value, out, &L::SPEC);
            return S::STD.is_none().then(|| crate::writer::to_formatter(f, write));
        }
        let scalar = S::scalar(self.value)?;
        let family = const { families(&L::SPEC) }[scalar.class() as usize]?;
        let width = f.width().filter(|_| L::SPEC.width_is_pending());
        let precision = f.precision().filter(|_| L::SPEC.precision_is_pending());
        if width.max(precision) > Some(MAX_COUNT) {
            return None;
        }
        let counts = [width.or(precision), precision].map(|count| count.unwrap_or(0) as i32);
        let spec = L::SPEC.with_counts(&counts[..L::COUNTS]);
        Some(staged(
            f,
            #[inline(always)]
            |out| scalar.format_inline(family, out, &spec),
        ))
    }
}

macro_rules! std_traits {
    ($($trait:ident)*) => {$(
        impl<T: fmt::$trait, S: Strategy<T>, L: LiteralSpec> fmt::$trait for Field<'_, T, S, L> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                match self.try_fmt(f) {
                    Some(written) => written,
                    None => self.value.fmt(f),
                }
            }
        }
    )*};
}

std_traits!(Display Debug LowerHex UpperHex Octal Binary LowerExp UpperExp);

/// The narrowest family for `spec`, for each class that has one.
const fn families(spec: &Spec<'_>) -> [Option<Family>; Class::ALL.len()] {
    let mut families = [None; Class::ALL.len()];
    let mut class = 0;
    while class < families.len() {
        families[class] = family(Class::ALL[class], spec);
        class += 1;
    }
    families
}

const fn family(class: Class, spec: &Spec<'_>) -> Option<Family> {
    let has_flags = spec.with_letter(0).parts().0 != PLAIN.parts().0;
    Some(match (class, spec.letter(), spec.precision()) {
        (Class::Integer, b'e' | b'E', _) | (Class::Pointer, ..) => return None,
        (Class::Integer, b'x' | b'X', _) => Family::Hex,
        (Class::Integer, b'o' | b'b', _) => Family::Any,
        (Class::Float, b'e' | b'E', _) => Family::Exponent,
        (Class::Float, _, Some(_)) => Family::Fixed,
        (Class::Float, b'?', _) => Family::Padded,
        (Class::Text | Class::Char, b'?', _) | (Class::Text | Class::Char, _, Some(_)) => {
            Family::Any
        }
        _ if has_flags => Family::Padded,
        _ => Family::Plain,
    })
}
