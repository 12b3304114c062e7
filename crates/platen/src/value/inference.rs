//! Waiting until an argument's type is known well enough to choose its strategy, and no longer.
//!
//! The compiler revisits each open goal after each expression, so goals that all wait for the end of
//! their function make its time grow with the square.
//!
//! A goal on a type variable waits by itself. So `T: Inferred<…, Shape>` leaves `Shape` unknown until
//! it is safe to choose, and the choice is a goal on `Shape`.
//!
//! - A type of ours answers at once, and a pointer or a container asks what it holds.
//! - Any other type answers at once unless it may have both `Format` and the std trait that the spec
//!   asks for. Then it may yet lose either, as `Wrapper<_>` can, and so it waits. The macro passes a
//!   dummy `0`, whose type Rust settles after all others.

use core::marker::PhantomData;

use super::choice::{First, Prefer, Second};
use super::strategy::UseFormat;
use crate::Format;

/// The shape of a number, text, `char` or `bool`, or of a pointer to one. `C` is one of `class`.
pub struct Primitive<C>(PhantomData<C>);

/// The shape of a type that hands its spec to a value of the shape `S`.
pub struct Container<S>(PhantomData<S>);

/// The same, where the values come from an iterator.
pub struct Iterated<S>(PhantomData<S>);

/// The shape of any other type.
pub struct Other;

/// The classes of `platen_syntax`, as types.
pub mod class {
    pub struct Integer;
    pub struct Float;
    pub struct Text;
    pub struct Char;
    pub struct Bool;
}

/// `X` is `(Rival, P, N)`: what `Torn` takes, the preference, and the type of the dummy `0`.
pub trait Inferred<X, R, Shape> {}

impl<T, Rival, P, N, Side, R, Shape> Inferred<(Rival, P, N), (Side, R), Shape> for T
where
    T: Known<Side, (Rival, P, N), R, Shape> + ?Sized,
    P: Prefer<Side>,
{
}

/// Our types implement this with the side [`First`], by the macro `known!`.
pub trait Known<Side, X, R, Shape> {}

impl<T, Rival, P, N, Shape> Known<Second, (Rival, P, N), (), Shape> for T where
    T: Unknown<Rival, N, Shape> + ?Sized
{
}

/// While both impls may hold, the compiler takes neither. The second is never taken.
pub trait Unknown<Rival, N, Shape> {}

impl<T: ?Sized, Rival> Unknown<Rival, i32, Other> for T {}
impl<T: Torn<Rival> + ?Sized, Rival> Unknown<Rival, u8, Other> for T {}

/// The types that have both `Format` and the trait that `Rival` stands for.
pub trait Torn<Rival> {}

/// As a rival, it makes every type that is not ours wait.
pub struct Always;

impl<T: ?Sized> Torn<Always> for T {}
impl<T: Format + ?Sized> Torn<UseFormat> for T {}

/// Once `Self` is known, `Out` is `In`.
pub trait Then<In, Out> {}

impl<S, In> Then<In, In> for S {}

/// Once `Self` is known, infers a `T`.
pub trait ThenInfer<T: ?Sized, X, R, Shape> {}

impl<S, T: Inferred<X, R, Shape> + ?Sized, X, R, Shape> ThenInfer<T, X, R, Shape> for S {}

/// Tells inference about a type. One that is left out is only slower to compile.
///
/// | After the generics and the type | The type |
/// |---|---|
/// | `: Shape` | has traits that depend on no parameter of its own. |
/// | `=> T` | points to a `T`. |
/// | `=> Container(T)`, `=> Iterated(T)` | holds a `T`, which gets its spec. |
/// | `=> Container(A, B) by Left`, or `by Right` | holds both, and that one gets its spec. |
macro_rules! known {
    (@impl $($item:tt)*) => {
        const _: () = {
            use $crate::value::choice::First;
            use $crate::value::inference::*;

            $($item)* {}
        };
    };
    ([$($generics:tt)*] $type:ty: $shape:ty) => {
        $crate::value::inference::known!(@impl impl<$($generics)* X> Known<First, X, (), $shape> for $type);
    };
    ([$($generics:tt)*] $type:ty => $shape:ident($part:ty)) => {
        $crate::value::inference::known!(@impl
            impl<$($generics)* X, R, Inner, Shape> Known<First, X, (R, Inner), Shape> for $type
            where $part: Inferred<X, R, Inner>, Inner: Then<$shape<Inner>, Shape>
        );
    };
    // A part that answers at once fixes the type of the `0`, so only the last may do so.
    ([$($generics:tt)*] $type:ty => $shape:ident($left:ty, $right:ty) by $side:ident) => {
        $crate::value::inference::known!(@impl
            impl<$($generics)* Rival, P, Zero, R, RR, Left, Right, Shape>
                Known<First, (Rival, P, Zero), (R, RR, Left, Right), Shape> for $type
            where
                $left: Inferred<(Always, P, Zero), R, Left>,
                Left: ThenInfer<$right, (Rival, P, Zero), RR, Right>,
                Right: Then<$shape<$side>, Shape>
        );
    };
    ([$($generics:tt)*] $type:ty => $target:ty) => {
        $crate::value::inference::known!(@impl
            impl<$($generics)* X, R, Shape> Known<First, X, (R,), Shape> for $type where $target: Inferred<X, R, Shape>
        );
    };
}
pub(crate) use known;

// One impl serves both floats, so that a literal that may yet be either has its shape at once.
impl<T: IsFloat, X> Known<First, X, (), Primitive<class::Float>> for T {}

pub trait IsFloat {}

impl IsFloat for f32 {}
impl IsFloat for f64 {}
