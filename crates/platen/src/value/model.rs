//! Stand-ins that let `cargo check` judge a spec.
//!
//! Only a build evaluates a constant that depends on a type, unless the constant is used as a
//! pattern, and then it must not depend on a generic parameter or a lifetime. So each of our types
//! has a *model*: a type with the same `Syntax` that has neither. What is not ours is [`Unknown`],
//! and is left to the build.

use super::choice::{First, Later, Prefer};
use crate::{Format, Result, Spec, Syntax, Writer};

/// `M` is the model of the type. `Float` is [`First`] only if the spec ends up with a float.
pub trait Modelled<P, R, M, Float> {}

impl<T, P, Rank, R, M, Float> Modelled<P, (Rank, R), M, Float> for T
where
    T: Known<P, Rank, R, M, Float> + ?Sized,
    P: Prefer<Rank>,
{
}

/// Our types implement this with the rank [`First`]. The module `choice` explains the rest.
pub trait Known<P, Rank, R, M, Float> {}

impl<T: ?Sized, P> Known<P, Later, (), Unknown, Later> for T {}

/// Gives types that hold no other a model, which takes the specs of `$syntax`.
macro_rules! model {
    ($([$($generics:tt)*] $type:ty),+ => $syntax:expr) => {
        const _: () = {
            use $crate::value::choice::{First, Later};

            $crate::value::model::model!(struct Model => $syntax);
            $(impl<$($generics)* Preference> $crate::value::model::Known<Preference, First, (), Model, Later> for $type {})+
        };
    };
    (struct $model:ident => $syntax:expr) => {
        pub struct $model;

        impl $crate::Format for $model {
            const SYNTAX: $crate::Syntax = $syntax;

            fn format(&self, _: &mut $crate::Writer<'_>, _: &$crate::Spec<'_>) -> $crate::Result {
                Ok(())
            }
        }
    };
}
pub(crate) use model;

/// Gives a type that holds a `T` the model `$model`, in which `M` is that of `T`.
macro_rules! model_around {
    ([$($generics:tt)*] $type:ty => $model:ty) => {
        impl<$($generics)*, Preference, Ranks, M, Float>
            $crate::value::model::Known<Preference, $crate::value::choice::First, (Ranks,), $model, Float> for $type
        where
            T: $crate::value::model::Modelled<Preference, Ranks, M, Float>,
        {
        }
    };
}
pub(crate) use model_around;

/// The model of a type that is not ours. It takes every spec.
pub struct Unknown;

impl Format for Unknown {
    const SYNTAX: Syntax = Syntax::each(&[]);

    fn format(&self, _: &mut Writer<'_>, _: &Spec<'_>) -> Result {
        Ok(())
    }
}

// A float also allows `Later`, which a call settles on if it cannot yet tell the type.
// One impl serves both floats, so that it is also chosen for a literal that may yet be either.
impl<T: IsFloat, P: Prefer<Float>, Float> Known<P, First, (), f64, Float> for T {}

pub trait IsFloat {}

impl IsFloat for f32 {}
impl IsFloat for f64 {}
