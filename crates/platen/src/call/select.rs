//! The order of traits for each kind of spec. [`choice`](crate::value::choice) says how one is chosen.
//!
//! There is a module for each [`Via`]. Its functions take the value, the literal `0` and
//! [`first`](crate::value::choice::first).

#![allow(non_snake_case)]

use platen_syntax::{Route, Via};

use super::arg::Arg;
use super::field;
use super::single::Single;
use crate::types::join::Iterating;
use crate::types::parts::Element;
use crate::types::pointer::Address;
use crate::value::choice::{Deferred, Has, IfBuiltin, Or};
use crate::value::debug::Fast;
use crate::value::foreign;
use crate::value::way::{By, Own, Way};

/// `Format`, then the std trait, then the same for each part.
type Usual<const VIA: u8> = Or<Iterating<VIA>, Element<VIA>>;

/// The bytes of `Debug`, and `Format` if there is none.
type LikeDebug = Or<Fast, Or<foreign::StdDebug, Own>>;

macro_rules! orders {
    ($($via:ident: $order:ty, $message:literal, $note:literal { $($items:item)* })*) => {$(
        pub mod $via {
            use super::*;

            pub type Order = $order;

            #[diagnostic::on_unimplemented(message = $message, label = "this cannot be formatted", note = $note)]
            pub trait Argument<N, F, R> {
                type Way: Way<Self>;
            }

            #[diagnostic::do_not_recommend]
            impl<T: Has<Order, N::Output, R> + ?Sized, N: Deferred<F>, F, R> Argument<N, F, R> for T {
                type Way = T::Way;
            }

            #[inline(always)]
            pub fn by<T: Argument<N, F, R> + ?Sized, N, F, R>(value: &T, _: N, _: F) -> By<'_, T, T::Way> {
                By::new(value)
            }

            $($items)*
        }
    )*};
}

// The commonest fields have a function that does all, since a call less compiles sooner.
orders! {
    Display: Usual<{ Via::Display as u8 }>,
    "`{Self}` implements neither `platen::Format` nor `Display`",
    "if it implements `Debug`, write `{{:?}}`" {
        #[inline]
        pub fn plain<T: Argument<N, F, R> + ?Sized, N, F, R>(value: &T, _: N, _: F) -> Arg<'_> {
            field::erase::<T, T::Way, { Route::Plain as u8 }>(value)
        }

        #[inline]
        pub fn padded<T: Argument<N, F, R> + ?Sized, N, F, R>(value: &T, _: N, _: F) -> Arg<'_> {
            field::erase::<T, T::Way, { Route::Padded as u8 }>(value)
        }

        /// For a call that is just `{}`.
        #[inline]
        pub fn alone<T: Argument<N, F, R> + ?Sized, N, F, R>(value: &T, _: N, _: F) -> Single<'_> {
            Single::plain::<T, T::Way>(value)
        }
    }

    Debug: Or<Iterating<{ Via::Debug as u8 }>, Or<IfBuiltin, LikeDebug>>,
    "`{Self}` doesn't implement `Debug`",
    "add `#[derive(Debug)]` to `{Self}`, or to the type inside it that lacks it" {
        #[inline]
        pub fn plain<T: Argument<N, F, R> + ?Sized, N, F, R>(value: &T, _: N, _: F) -> Arg<'_> {
            field::erase_debug(By::<T, T::Way>::new(value))
        }
    }

    StdDebug: LikeDebug,
    "`{Self}` doesn't implement `Debug`",
    "add `#[derive(Debug)]` to `{Self}`, or to the type inside it that lacks it" {}

    LowerHex: Usual<{ Via::LowerHex as u8 }>,
    "`{Self}` implements neither `platen::Format` nor `LowerHex`", "`x` asks for one of these" {}

    UpperHex: Usual<{ Via::UpperHex as u8 }>,
    "`{Self}` implements neither `platen::Format` nor `UpperHex`", "`X` asks for one of these" {}

    Octal: Usual<{ Via::Octal as u8 }>,
    "`{Self}` implements neither `platen::Format` nor `Octal`", "`o` asks for one of these" {}

    Binary: Usual<{ Via::Binary as u8 }>,
    "`{Self}` implements neither `platen::Format` nor `Binary`", "`b` asks for one of these" {}

    LowerExp: Usual<{ Via::LowerExp as u8 }>,
    "`{Self}` implements neither `platen::Format` nor `LowerExp`", "`e` asks for one of these" {}

    UpperExp: Usual<{ Via::UpperExp as u8 }>,
    "`{Self}` implements neither `platen::Format` nor `UpperExp`", "`E` asks for one of these" {}

    Pointer: Or<Address, Usual<{ Via::Pointer as u8 }>>,
    "`{Self}` implements neither `platen::Format` nor `Pointer`", "`p` asks for one of these" {}
}

#[cfg(feature = "derive")]
orders! {
    Field: crate::types::derive::LikeDisplay,
    "`{Self}` implements neither `platen::Format` nor `Display`",
    "if it implements `Debug`, write `{{:?}}`" {}
}
