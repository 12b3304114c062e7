//! Choosing a [`Way`] for a type, after the compiler has inferred everything else.
//!
//! `T: Has<Or<A, B>, …>` holds if `T` has the way `A` or the way `B`. If it has just one, the
//! compiler infers the rank, [`First`] or [`Later`], from that. If it has both, the rank is left
//! open, and `P: Prefer<Rank>` settles it: `P` is the opaque type that [`first`] returns, and the
//! compiler tries the bound of an opaque type before any impl.
//!
//! That must not happen while a part of `T` is still unknown. So a macro also passes an integer
//! literal, whose type is the last thing that is inferred, and the choice is [`deferred`] until then.
//!
//! `R` gathers the ranks of all the choices. Nothing reads it, but an impl must name each of its
//! parameters.

use core::marker::PhantomData;

use super::way::{Own, Way};
use crate::Format;

pub struct First;
pub struct Later;

/// Holds for [`Later`] on every type, and for [`First`] by the bound of [`first`]'s result.
pub trait Prefer<Rank> {}

impl<P> Prefer<Later> for P {}
impl Prefer<First> for () {}

/// A macro passes this function for the sake of its return type.
pub fn first() -> impl Prefer<First> {}

/// Implements a trait whose parameters end in `N, F`, so that its bounds wait for the type of the
/// literal `N`. They may name `P`, which `F` returns.
///
/// The compiler takes a lone impl at once, so there is a second, which is never chosen. Until then
/// it has one goal pending, however many the bounds lead to. That matters, as it visits each such
/// goal after each expression.
macro_rules! deferred {
    (impl[$($generics:tt)*] $trait:ident[$($args:tt)*] where [$($bounds:tt)*] $items:tt) => {
        #[diagnostic::do_not_recommend]
        impl<T: ?Sized, F: Fn() -> P, P, $($generics)*> $trait<$($args)*, i32, F> for T where $($bounds)* $items

        #[diagnostic::do_not_recommend]
        impl<T: ?Sized, F: Fn() -> P, P, $($generics)*> $trait<$($args)*, u8, F> for T where $($bounds)* $items
    };
}
pub(crate) use deferred;

/// The types that can be formatted as `Choice` asks.
pub trait Has<Choice, P, R> {
    type Way: Way<Self>;
}

/// `A` if the type has it, and otherwise `B`.
pub struct Or<A, B>(PhantomData<(A, B)>);

impl<T, A, B, P, Rank, R> Has<Or<A, B>, P, (Rank, R)> for T
where
    T: Either<A, B, P, Rank, R> + ?Sized,
    P: Prefer<Rank>,
{
    type Way = T::Way;
}

/// [`Has`] for one side of an [`Or`].
pub trait Either<A, B, P, Rank, R> {
    type Way: Way<Self>;
}

impl<T: Has<A, P, R> + ?Sized, A, B, P, R> Either<A, B, P, First, R> for T {
    type Way = T::Way;
}

impl<T: Has<B, P, R> + ?Sized, A, B, P, R> Either<A, B, P, Later, R> for T {
    type Way = T::Way;
}

impl<T: Format + ?Sized, P> Has<Own, P, ()> for T {
    type Way = Own;
}

/// The types whose `{:?}` is ours and not their `Debug`: numbers, text, and collections of them.
pub trait Builtin: Format {}

/// [`Own`], for a type that is [`Builtin`].
pub struct IfBuiltin;

impl<T: Builtin + ?Sized, P> Has<IfBuiltin, P, ()> for T {
    type Way = Own;
}

/// The types whose `{}`, in std's dialect, gives the bytes of their `Display`. If such a value is a
/// scalar, the same holds for every trait and spec that a kernel takes.
pub trait SameAsStd: Format {}

/// [`Own`], for a type that is [`SameAsStd`].
pub struct IfSameAsStd;

impl<T: SameAsStd + ?Sized, P> Has<IfSameAsStd, P, ()> for T {
    type Way = Own;
}
