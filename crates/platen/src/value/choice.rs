//! Choosing a [`Strategy`] for a type, from those that it has.
//!
//! `T: Has<Or<A, B>, …>` holds if `T` has `A` or `B`. If it has just one, the compiler infers the
//! side, [`First`] or [`Second`], from that. If it has both, `P: Prefer<Side>` settles it: `P` is the
//! opaque type that [`first`] returns, and the compiler tries the bound of an opaque type before any
//! impl. Bounds are tried in order, so that one comes last.
//!
//! A part of `T` that is still unknown may have any trait, so a macro first waits for
//! [`inference`](super::inference).
//!
//! `R` gathers the sides of all the choices. Nothing reads it, but an impl must name each of its
//! parameters.

use core::marker::PhantomData;

use super::strategy::{Strategy, UseFormat};
use crate::Format;

pub struct First;
pub struct Second;

/// Holds for [`Second`] on every type, and for [`First`] by the bound of [`first`]'s result.
pub trait Prefer<Side> {}

impl<P> Prefer<Second> for P {}
impl Prefer<First> for () {}

/// A macro passes this function for the sake of its return type.
pub fn first() -> impl Prefer<First> {}

/// The types that can be formatted as `Choice` asks.
pub trait Has<Choice, P, R> {
    type Strategy: Strategy<Self>;
}

/// `A` if the type has it, and otherwise `B`.
pub struct Or<A, B>(PhantomData<(A, B)>);

impl<T, A, B, P, Side, R> Has<Or<A, B>, P, (Side, R)> for T
where
    T: Either<A, B, P, Side, R> + ?Sized,
    P: Prefer<Side>,
{
    type Strategy = T::Strategy;
}

/// [`Has`] for one side of an [`Or`].
pub trait Either<A, B, P, Side, R> {
    type Strategy: Strategy<Self>;
}

impl<T: Has<A, P, R> + ?Sized, A, B, P, R> Either<A, B, P, First, R> for T {
    type Strategy = T::Strategy;
}

impl<T: Has<B, P, R> + ?Sized, A, B, P, R> Either<A, B, P, Second, R> for T {
    type Strategy = T::Strategy;
}

impl<T: Format + ?Sized, P> Has<UseFormat, P, ()> for T {
    type Strategy = UseFormat;
}

/// The types whose `{:?}` is ours and not their `Debug`: numbers, text, and collections of them.
pub trait Builtin: Format {}

/// [`UseFormat`], for a type that is [`Builtin`].
pub struct IfBuiltin;

impl<T: Builtin + ?Sized, P> Has<IfBuiltin, P, ()> for T {
    type Strategy = UseFormat;
}

/// The types whose `{}`, in std's dialect, gives the bytes of their `Display`. If such a value is a
/// scalar, the same holds for every trait and spec that a kernel takes.
pub trait SameAsStd: Format {}
