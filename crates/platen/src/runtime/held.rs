//! What `args!` expands to.
//!
//! The arguments keep their types until they are behind the one reference in the `ArgList`. So a
//! future that holds these temporaries across an `.await` is `Send` if the values are `Sync`.

use core::marker::PhantomData;

use platen_syntax::{ArgRef, Fault, StdTrait};

use super::args::{Table, is_same};
use super::view::{self, Dynamic, View};
use crate::call::order;
use crate::value::choice::{Builtin, First, Has, Or, Prefer, SameAsStd, Second};
use crate::value::debug::{FastDebug, UseFastDebug};
use crate::value::inference::{Always, Inferred};
use crate::value::scalar::Scalar;
use crate::value::strategy::{Absent, Strategy, UseFormat};
use crate::{Error, Format, Result, Spec, Syntax, Writer};

impl<T: ?Sized, P> Has<Absent, P, ()> for T {
    type Strategy = Absent;
}

/// The specs that a type takes by each trait. The first stands for any trait that is not listed.
pub type Syntaxes = &'static [(StdTrait, Option<Syntax>)];

const fn syntax<T: ?Sized, S: Strategy<T>>() -> Option<Syntax> {
    if S::EXISTS { Some(S::SYNTAX) } else { None }
}

/// The types of some [`Values`], for a constant.
pub enum Types {
    One(Syntaxes),
    /// How many the first has, and both.
    Pair(usize, &'static Types, &'static Types),
}

/// A type that some spec can format. Only the call site can tell which traits it has.
#[diagnostic::on_unimplemented(
    message = "`{Self}` implements neither `platen::Format` nor one of std's formatting traits",
    label = "this cannot be formatted"
)]
pub trait Viewable<N, P, R> {
    const SYNTAXES: Syntaxes;

    fn view(&self, std_trait: StdTrait) -> Option<View<'_>>;

    /// The value, if it is a scalar to both `{}` and `{:?}`.
    fn scalar(&self) -> Option<Scalar<'_>>;
}

#[diagnostic::do_not_recommend]
impl<T, N, P, R, Shape, Sides> Viewable<N, P, (R, Shape, Sides)> for T
where
    T: Inferred<(Always, P, N), R, Shape> + ?Sized,
    Shape: ThenView<T, P, Sides>,
{
    const SYNTAXES: Syntaxes = Shape::SYNTAXES;

    #[inline(always)]
    fn view(&self, std_trait: StdTrait) -> Option<View<'_>> {
        Shape::view(self, std_trait)
    }

    #[inline(always)]
    fn scalar(&self) -> Option<Scalar<'_>> {
        Shape::scalar(self)
    }
}

/// [`Viewable`], as a goal on the shape of `T`.
pub trait ThenView<T: ?Sized, P, R> {
    const SYNTAXES: Syntaxes;

    fn view(value: &T, std_trait: StdTrait) -> Option<View<'_>>;

    fn scalar(value: &T) -> Option<Scalar<'_>>;
}

impl<Shape, T: Views<P, Side, R> + ?Sized, P: Prefer<Side>, Side, R> ThenView<T, P, (Side, R)>
    for Shape
{
    const SYNTAXES: Syntaxes = T::SYNTAXES;

    #[inline(always)]
    fn view(value: &T, std_trait: StdTrait) -> Option<View<'_>> {
        value.view(std_trait)
    }

    #[inline(always)]
    fn scalar(value: &T) -> Option<Scalar<'_>> {
        value.scalar()
    }
}

/// [`Viewable`], for one side.
pub trait Views<P, Side, R> {
    const SYNTAXES: Syntaxes;

    fn view(&self, std_trait: StdTrait) -> Option<View<'_>>;

    fn scalar(&self) -> Option<Scalar<'_>>;
}

/// Numbers and text, which are spared the time that ten choices take to compile.
impl<T: SameAsStd + Builtin + FastDebug + ?Sized, P> Views<P, First, ()> for T {
    const SYNTAXES: Syntaxes =
        &[(StdTrait::Display, Some(T::SYNTAX)), (StdTrait::StdDebug, syntax::<T, UseFastDebug>())];

    #[inline]
    fn view(&self, std_trait: StdTrait) -> Option<View<'_>> {
        if std_trait == StdTrait::StdDebug {
            View::of::<T, UseFastDebug>(self)
        } else {
            View::of::<T, UseFormat>(self)
        }
    }

    #[inline(always)]
    fn scalar(&self) -> Option<Scalar<'_>> {
        Format::scalar(self)
    }
}

macro_rules! viewable {
    ($($trait:ident)*) => {
        // Here each `$trait` is also the sides of its choice.
        impl<T: ?Sized, P, Any, $($trait),*> Views<P, Second, (Any, $($trait),*)> for T
        where
            T: Has<viewable!(@any $($trait)*), P, Any>,
            $(T: Has<Or<order::$trait::Order, Absent>, P, $trait>,)*
        {
            const SYNTAXES: Syntaxes = &[$((StdTrait::$trait, syntax::<T, viewable!(@strategy $trait)>())),*];

            #[inline]
            fn view(&self, std_trait: StdTrait) -> Option<View<'_>> {
                match std_trait {
                    // A string from outside the program cannot ask where a number or a text lies.
                    StdTrait::Pointer if <viewable!(@strategy Debug) as Strategy<T>>::scalar(self).is_some() => View::of::<T, viewable!(@strategy Display)>(self),
                    $(StdTrait::$trait => View::of::<T, viewable!(@strategy $trait)>(self),)*
                }
            }

            #[inline(always)]
            fn scalar(&self) -> Option<Scalar<'_>> {
                <viewable!(@strategy Debug) as Strategy<T>>::scalar(self)
            }
        }
    };
    (@strategy $trait:ident) => { <T as Has<Or<order::$trait::Order, Absent>, P, $trait>>::Strategy };
    (@any $last:ident) => { order::$last::Order };
    (@any $first:ident $($others:ident)+) => { Or<viewable!(@any $first), viewable!(@any $($others)+)> };
}

viewable!(
    Display Debug StdDebug LowerHex UpperHex Octal Binary LowerExp UpperExp Pointer
);

/// An argument. Its members are public because only a struct literal lets a `let` keep it alive.
pub struct Held<'a, T: Viewable<N, P, R> + ?Sized, N, P, R> {
    pub value: &'a T,
    pub strategies: Strategies<N, P, R>,
}

pub struct Strategies<N, P, R>(PhantomData<fn(N, P) -> R>);

#[inline(always)]
pub fn strategies<N, P, R>(_: N, _: fn() -> P) -> Strategies<N, P, R> {
    Strategies(PhantomData)
}

impl<T: Viewable<N, P, R> + ?Sized, N, P, R> Dynamic for Held<'_, T, N, P, R> {
    fn view(&self, std_trait: StdTrait, _: &Spec<'_>) -> Option<View<'_>> {
        Viewable::<N, P, R>::view(self.value, std_trait)
    }

    #[inline]
    fn write(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        view::write(Viewable::scalar(self.value), self, out, spec)
    }
}

/// Arguments in a balanced tree of pairs.
pub trait Values {
    const LEN: usize;
    const TYPES: &'static Types;

    /// `index` is less than `LEN`.
    fn get(&self, index: usize) -> &dyn Dynamic;

    /// `get`, and then [`Dynamic::write`] with no call between.
    fn write(&self, index: usize, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result;
}

impl<T: Viewable<N, P, R> + ?Sized, N, P, R> Values for Held<'_, T, N, P, R> {
    const LEN: usize = 1;
    const TYPES: &'static Types = &Types::One(T::SYNTAXES);

    #[inline(always)]
    fn get(&self, _: usize) -> &dyn Dynamic {
        self
    }

    #[inline(always)]
    fn write(&self, _: usize, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        Dynamic::write(self, out, spec)
    }
}

impl<A: Values, B: Values> Values for (A, B) {
    const LEN: usize = A::LEN + B::LEN;
    const TYPES: &'static Types = &Types::Pair(A::LEN, A::TYPES, B::TYPES);

    #[inline]
    fn get(&self, index: usize) -> &dyn Dynamic {
        if index < A::LEN { self.0.get(index) } else { self.1.get(index - A::LEN) }
    }

    #[inline]
    fn write(&self, index: usize, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        match index < A::LEN {
            true => self.0.write(index, out, spec),
            false => self.1.write(index - A::LEN, out, spec),
        }
    }
}

pub struct Named<V> {
    /// One for each value, which is empty if it has none.
    pub names: &'static [&'static str],
    pub values: V,
}

impl<V: Values> Table for Named<V> {
    fn get(&self, arg: ArgRef<'_>) -> Option<&dyn Dynamic> {
        let index = match arg {
            ArgRef::Index(index) => index,
            ArgRef::Name(name) => self.names.iter().position(|own| is_same(own, name))?,
        };
        (index < V::LEN).then(|| self.values.get(index))
    }

    fn names(&self, each: &mut dyn FnMut(&str)) {
        self.names.iter().for_each(|name| each(name));
    }

    fn write(&self, index: usize, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        if index >= V::LEN {
            return Err(Error::new(Fault::MissingArgument));
        }
        self.values.write(index, out, spec)
    }
}
