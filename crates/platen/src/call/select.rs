//! The order of traits for each kind of spec. [`choice`](crate::value::choice) says how one is chosen.
//!
//! There is a module for each [`Via`]. Its functions take the value, the literal `0` and
//! [`first`](crate::value::choice::first).

#![allow(non_snake_case)]

use platen_syntax::{Route, Via};

use super::arg::Arg;
use super::field;
use super::single::Single;
use crate::Format;
use crate::types::join::{IsIterating, Iterating};
use crate::types::parts::{Element, Parts};
use crate::types::pointer::Address;
use crate::value::choice::{Builtin, First, Has, IfBuiltin, Later, Or, SettleAfter};
use crate::value::debug::{Fast, FastDebug};
use crate::value::foreign::{self, Std};
use crate::value::way::{By, Own, Way};

/// Declares an order: the choice for a value that reads an iterator, then a way that needs these
/// traits, then the choice for all other types.
///
/// `Argument` is `Order` with its first two choices spelled out. Every argument of every call goes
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
            pub trait Argument<F, J, K, R> {
                type Way: Way<Self>;
            }

            #[diagnostic::do_not_recommend]
            impl<T: Has<$iterating, P, R> + ?Sized, F: Fn() -> P, P, R> Argument<F, First, First, R> for T {
                type Way = T::Way;
            }

            #[diagnostic::do_not_recommend]
            impl<T: $($bound)* + ?Sized, F> Argument<F, Later, First, ()> for T {
                type Way = $way;
            }

            #[diagnostic::do_not_recommend]
            impl<T: Has<$others, P, R> + ?Sized, F: Fn() -> P, P, R> Argument<F, Later, Later, R> for T {
                type Way = T::Way;
            }

            action!(by(value) -> By<'_, T, T::Way> { By::new(value) });

            $($items)*
        }
    };
}

/// Declares a function of an argument.
macro_rules! action {
    ($name:ident($value:ident) -> $result:ty $body:block) => {
        #[inline]
        pub fn $name<T, N, F, J, K, R>($value: &T, _: N, _: F) -> $result
        where
            T: IsIterating<J> + Argument<F, J, K, R> + ?Sized,
            T: SettleAfter<N, F, J, K>,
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

// The commonest fields have a function that does all, since a call less compiles sooner.
usual! {
    Display: "`{Self}` implements neither `platen::Format` nor `Display`",
    "if it implements `Debug`, write `{{:?}}`";

    action!(plain(value) -> Arg<'_> { field::erase::<T, T::Way, { Route::Plain as u8 }>(value) });
    action!(padded(value) -> Arg<'_> { field::erase::<T, T::Way, { Route::Padded as u8 }>(value) });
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

    action!(plain(value) -> Arg<'_> { field::erase_debug(By::<T, T::Way>::new(value)) });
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
