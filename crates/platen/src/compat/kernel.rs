//! Which values and specs a kernel writes just as std does.

use platen_syntax::standard::PLAIN;
use platen_syntax::{Class, Dialect, Route};

use crate::value::choice::{Has, IfSameAsStd, Or, deferred};
use crate::value::debug::Fast;
use crate::value::identity;
use crate::value::model::Unknown;
use crate::value::scalar::Scalar;
use crate::value::way::Way;
use crate::{Format, Result, Spec, Syntax, Writer};

/// For every spec but a bare `{:?}` or `{:#?}`.
pub type Usual = Or<IfSameAsStd, Opaque>;

/// For those two.
pub type Debugging = Or<Fast, Opaque>;

/// Every type has this: the way that is chosen for it does not [exist](Way::EXISTS) if only std can
/// write it.
pub trait Chosen<Choice, R, N, F> {
    type Way: Way<Self>;
}

deferred! {
    impl[Choice, R] Chosen[Choice, R] where [T: Has<Choice, P, R>] {
        type Way = <T as Has<Choice, P, R>>::Way;
    }
}

/// For a type that is not ours, or is a type parameter. That may yet turn out to be a number.
pub struct Opaque;

impl<T> Way<T> for Opaque {
    const SYNTAX: Syntax = Syntax::PLAIN;
    const EXISTS: bool = false;

    type Model<M: Format> = Unknown;

    fn format(_: &T, _: &mut Writer<'_>, _: &Spec<'_>) -> Result {
        Err(core::fmt::Error.into())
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

impl<T, P> Has<Opaque, P, ()> for T {
    type Way = Opaque;
}

/// The value and its route, if a kernel serves it with a spec like the one with these `BITS`.
#[inline(always)]
pub(super) fn scalar_and_route<T, W: Way<T>, const BITS: u64>(
    value: &T,
) -> Option<(Scalar<'_>, Route)> {
    let scalar = W::scalar(value)?;
    Some((scalar, const { routes(&Spec::from_bits(BITS)) }[scalar.class() as usize]?))
}

/// The narrowest route for `spec`, for each class that has one.
const fn routes(spec: &Spec<'_>) -> [Option<Route>; Class::ALL.len()] {
    let mut routes = [None; Class::ALL.len()];
    let mut class = 0;
    while class < routes.len() && matches!(spec.dialect(), Dialect::Std) {
        routes[class] = route(Class::ALL[class], spec);
        class += 1;
    }
    routes
}

const fn route(class: Class, spec: &Spec<'_>) -> Option<Route> {
    let has_flags = spec.with_letter(0).parts().0 != PLAIN.parts().0;
    Some(match (class, spec.letter(), spec.precision()) {
        (Class::Integer, b'e' | b'E', _) => return None,
        (Class::Pointer, ..) | (_, b'p', _) => return None,
        (Class::Integer, b'x' | b'X', _) => Route::Hex,
        (Class::Integer, b'o' | b'b', _) => Route::Any,
        (Class::Float, b'e' | b'E', _) => Route::Exponent,
        (Class::Float, _, Some(_)) => Route::Fixed,
        (Class::Float, b'?', _) => Route::Padded,
        (Class::Text | Class::Char, b'?', _) | (Class::Text | Class::Char, _, Some(_)) => {
            Route::Any
        }
        _ if has_flags => Route::Padded,
        _ => Route::Plain,
    })
}
