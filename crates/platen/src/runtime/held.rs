//! What `args!` expands to.
//!
//! The arguments keep their types until they are behind the one reference in the `ArgList`. So a
//! future that holds these temporaries across an `.await` is `Send` if the values are `Sync`.

use core::marker::PhantomData;

use platen_syntax::{ArgRef, Fault, Via};

use super::args::{Table, is_same};
use super::view::{self, Dynamic, View};
use crate::call::select;
use crate::value::choice::{Builtin, First, Has, Later, Or, Prefer, SameAsStd, deferred};
use crate::value::debug::{Fast, FastDebug};
use crate::value::model::Unknown;
use crate::value::scalar::Scalar;
use crate::value::way::{Own, Way};
use crate::{Error, Format, Result, Spec, Syntax, Writer};

/// The way of a type that lacks a trait.
pub struct Absent;

impl<T: ?Sized> Way<T> for Absent {
    const SYNTAX: Syntax = Syntax::PLAIN;
    const EXISTS: bool = false;

    type Model<M: Format> = Unknown;

    fn format(_: &T, _: &mut Writer<'_>, _: &Spec<'_>) -> Result {
        Err(Error::new(Fault::Mismatch))
    }
}

impl<T: ?Sized, P> Has<Absent, P, ()> for T {
    type Way = Absent;
}

/// A type that some spec can format. Only the call site can tell which traits it has.
#[diagnostic::on_unimplemented(
    message = "`{Self}` implements neither `platen::Format` nor one of std's formatting traits",
    label = "this cannot be formatted"
)]
pub trait Viewable<R, N, F> {
    fn view(&self, via: Via) -> Option<View<'_>>;

    /// The value, if it is a scalar to both `{}` and `{:?}`.
    fn scalar(&self) -> Option<Scalar<'_>>;
}

deferred! {
    impl[Rank, R] Viewable[(Rank, R)] where [T: Views<P, Rank, R>, P: Prefer<Rank>] {
        #[inline(always)]
        fn view(&self, via: Via) -> Option<View<'_>> {
            <T as Views<P, Rank, R>>::view(self, via)
        }

        #[inline(always)]
        fn scalar(&self) -> Option<Scalar<'_>> {
            <T as Views<P, Rank, R>>::scalar(self)
        }
    }
}

/// [`Viewable`], for one rank.
pub trait Views<P, Rank, R> {
    fn view(&self, via: Via) -> Option<View<'_>>;

    fn scalar(&self) -> Option<Scalar<'_>>;
}

/// Numbers and text, which are spared the time that ten choices take to compile.
impl<T: SameAsStd + Builtin + FastDebug + ?Sized, P> Views<P, First, ()> for T {
    #[inline]
    fn view(&self, via: Via) -> Option<View<'_>> {
        if via == Via::StdDebug { View::of::<T, Fast>(self) } else { View::of::<T, Own>(self) }
    }

    #[inline(always)]
    fn scalar(&self) -> Option<Scalar<'_>> {
        Format::scalar(self)
    }
}

macro_rules! viewable {
    ($($via:ident)*) => {
        // Here each `$via` is also the ranks of its choice.
        impl<T: ?Sized, P, Any, $($via),*> Views<P, Later, (Any, $($via),*)> for T
        where
            T: Has<viewable!(@any $($via)*), P, Any>,
            $(T: Has<Or<select::$via::Order, Absent>, P, $via>,)*
        {
            #[inline]
            fn view(&self, via: Via) -> Option<View<'_>> {
                match via {
                    // A string from outside the program cannot ask where a number or a text lies.
                    Via::Pointer if <viewable!(@way Debug)>::scalar(self).is_some() => View::of::<T, viewable!(@way Display)>(self),
                    $(Via::$via => View::of::<T, viewable!(@way $via)>(self),)*
                }
            }

            #[inline(always)]
            fn scalar(&self) -> Option<Scalar<'_>> {
                <viewable!(@way Debug)>::scalar(self)
            }
        }
    };
    (@way $via:ident) => { <T as Has<Or<select::$via::Order, Absent>, P, $via>>::Way };
    (@any $last:ident) => { select::$last::Order };
    (@any $first:ident $($others:ident)+) => { Or<viewable!(@any $first), viewable!(@any $($others)+)> };
}

viewable!(
    Display Debug StdDebug LowerHex UpperHex Octal Binary LowerExp UpperExp Pointer
);

/// An argument. Its members are public because only a struct literal lets a `let` keep it alive.
pub struct Held<'a, T: Viewable<R, N, F> + ?Sized, R, N, F> {
    pub value: &'a T,
    pub ways: Ways<R, N, F>,
}

pub struct Ways<R, N, F>(PhantomData<fn(N, F) -> R>);

#[inline(always)]
pub fn ways<R, N, F>(_: N, _: F) -> Ways<R, N, F> {
    Ways(PhantomData)
}

impl<T: Viewable<R, N, F> + ?Sized, R, N, F> Dynamic for Held<'_, T, R, N, F> {
    fn view(&self, via: Via, _: &Spec<'_>) -> Option<View<'_>> {
        Viewable::<R, N, F>::view(self.value, via)
    }

    #[inline]
    fn write(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        view::write(Viewable::scalar(self.value), self, out, spec)
    }
}

/// Arguments in a balanced tree of pairs.
pub trait Values {
    const LEN: usize;

    /// `index` is less than `LEN`.
    fn get(&self, index: usize) -> &dyn Dynamic;

    /// `get`, and then [`Dynamic::write`] with no call between.
    fn write(&self, index: usize, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result;
}

impl<T: Viewable<R, N, F> + ?Sized, R, N, F> Values for Held<'_, T, R, N, F> {
    const LEN: usize = 1;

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
