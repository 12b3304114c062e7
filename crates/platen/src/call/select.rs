//! The order of traits for each kind of spec. [`choice`](crate::value::choice) says how one is chosen.
//!
//! There is a module for each [`Via`]. Its functions take the value, the literal `0` and
//! [`first`](crate::value::choice::first).

#![allow(non_snake_case)]

use platen_syntax::{Route, Via};

use super::arg::Arg;
use super::check::{Actual, Checkable};
use super::field;
use super::kind::{Erase, Write};
use super::single::Single;
use crate::types::join::{IsIterating, Iterating};
use crate::types::parts::{Element, Parts};
use crate::types::pointer::Address;
use crate::value::choice::{Builtin, First, Has, IfBuiltin, Later, Or, Prefer, deferred};
use crate::value::debug::{Fast, FastDebug};
use crate::value::foreign::{self, Std};
use crate::value::model::Modelled;
use crate::value::way::{Own, Way};
use crate::{Format, Result, Spec, Writer};

/// Declares an order: the choice for a value that reads an iterator, then a way that needs these
/// traits, then the choice for all other types.
///
/// `Ranked` is `Order` with its first two choices spelled out. Every argument of every call goes
/// through it, and so it takes a third of the time to compile.
macro_rules! order {
    (
        $name:ident: $iterating:ty, then $first:ty = $way:ty [$($bound:tt)*], then $others:ty;
        $message:literal, $note:literal; $($items:item)*
    ) => {
        pub mod $name {
            use super::*;

            pub type Order = Or<$iterating, Or<$first, $others>>;

            #[diagnostic::on_unimplemented(message = $message, label = "this cannot be formatted", note = $note)]
            pub trait Argument<R, N, F> {
                type Way: Way<Self>;
            }

            deferred! {
                impl[J, K, R] Argument[(J, K, R)] where [T: IsIterating<J> + Ranked<P, J, K, R>, P: Prefer<J> + Prefer<K>] {
                    type Way = <T as Ranked<P, J, K, R>>::Way;
                }
            }

            pub trait Ranked<P, J, K, R> {
                type Way: Way<Self>;
            }

            impl<T: Has<$iterating, P, R> + ?Sized, P, R> Ranked<P, First, First, R> for T {
                type Way = T::Way;
            }

            impl<T: $($bound)* + ?Sized, P> Ranked<P, Later, First, ()> for T {
                type Way = $way;
            }

            impl<T: Has<$others, P, R> + ?Sized, P, R> Ranked<P, Later, Later, R> for T {
                type Way = T::Way;
            }

            /// Names this order to [`check`](super::super::check::check).
            pub enum Traits {}

            deferred! {
                impl[J, K, R, W, Ranks, M, Float, Whole] Checkable[Traits, Actual<T, W>, Whole, (J, K, R, Ranks, M, Float)]
                where [
                    T: IsIterating<J> + Ranked<P, J, K, R, Way = W> + Modelled<P, Ranks, M, Float>,
                    P: Prefer<J> + Prefer<K>,
                    W: Way<T, Model<M> = Whole>,
                    M: Format,
                ] {}
            }

            /// For the default macros.
            #[inline(always)]
            pub fn erase<T: Argument<R, N, F> + ?Sized, R, N, F, K: Erase>(value: &T, _: N, _: F, _: K) -> Arg<'_> {
                K::erase::<T, T::Way>(value)
            }

            /// For the `compiled` macros.
            #[inline(always)]
            pub fn write<T: Argument<R, N, F> + ?Sized, R, N, F, K: Write>(
                value: &T,
                _: N,
                _: F,
                _: K,
                out: &mut Writer<'_>,
                spec: &Spec<'_>,
            ) -> Result {
                K::write::<T, T::Way>(value, out, spec)
            }

            $($items)*
        }
    };
}

/// Declares a function of an argument.
macro_rules! action {
    ($name:ident($value:ident) -> $result:ty $body:block) => {
        #[inline]
        pub fn $name<T: Argument<R, N, F> + ?Sized, R, N, F>($value: &T, _: N, _: F) -> $result
        $body
    };
}

/// `Format`, then the std trait, then the same for each part.
macro_rules! usual {
    ($via:ident: $message:literal, $note:literal; $($items:item)*) => {
        order! {
            $via: Iterating<{ Via::$via as u8 }>, then Own = Own [Format],
            then Or<Std<{ Via::$via as u8 }>, Parts<{ Via::$via as u8 }>>;
            $message, $note; $($items)*
        }
    };
}

// The commonest fields have functions of their own, since an argument less compiles sooner.
usual! {
    Display: "`{Self}` implements neither `platen::Format` nor `Display`",
    "a collection needs one of them of its elements; if there is only `Debug`, write `{{:?}}`";

    action!(plain(value) -> Arg<'_> { field::erase::<T, T::Way, { Route::Plain as u8 }>(value) });
    action!(alone(value) -> Single<'_> { Single::plain::<T, T::Way>(value) });
}

usual!(LowerHex: "`{Self}` implements neither `platen::Format` nor `LowerHex`", "`x` needs one of them";);
usual!(UpperHex: "`{Self}` implements neither `platen::Format` nor `UpperHex`", "`X` needs one of them";);
usual!(Octal: "`{Self}` implements neither `platen::Format` nor `Octal`", "`o` needs one of them";);
usual!(Binary: "`{Self}` implements neither `platen::Format` nor `Binary`", "`b` needs one of them";);
usual!(LowerExp: "`{Self}` implements neither `platen::Format` nor `LowerExp`", "`e` needs one of them";);
usual!(UpperExp: "`{Self}` implements neither `platen::Format` nor `UpperExp`", "`E` needs one of them";);

order! {
    Pointer: Iterating<{ Via::Pointer as u8 }>, then Address = Address [Format + core::fmt::Pointer],
    then Element<{ Via::Pointer as u8 }>;
    "`{Self}` implements neither `platen::Format` nor `Pointer`", "`p` needs one of them";
}

/// `Debug`, and `Format` if there is none.
type ByDebug = Or<foreign::StdDebug, Own>;

order! {
    Debug: Iterating<{ Via::Debug as u8 }>, then IfBuiltin = Own [Builtin], then Or<Fast, ByDebug>;
    "`{Self}` doesn't implement `Debug`",
    "add `#[derive(Debug)]` to `{Self}`, or to the type inside it that lacks it";
}

order! {
    StdDebug: Or<Fast, ByDebug>, then Fast = Fast [FastDebug], then ByDebug;
    "`{Self}` doesn't implement `Debug`",
    "add `#[derive(Debug)]` to `{Self}`, or to the type inside it that lacks it";
}

#[cfg(feature = "derive")]
order! {
    Field: Iterating<{ Via::Display as u8 }>, then Own = Own [Format],
    then Or<crate::types::derive::Declared, Parts<{ Via::Display as u8 }>>;
    "`{Self}` implements neither `platen::Format` nor `Display`",
    "if it implements `Debug`, write `{{:?}}`";
}
