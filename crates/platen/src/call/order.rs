//! The order of strategies for each of std's traits that a spec can ask for.
//!
//! Each has a module. Its functions take the value, a dummy `0` for
//! [`inference`](crate::value::inference), and [`first`](crate::value::choice::first).

#![allow(non_snake_case)]

use platen_syntax::StdTrait;

use super::arg::Arg;
use super::check::{Takes, require};
use super::field::Field;
use crate::types::elementwise::Element;
use crate::types::join::Iterating;
use crate::types::pointer::UseAddress;
use crate::value::choice::{Has, IfBuiltin, Or, Prefer};
use crate::value::debug::UseFastDebug;
use crate::value::foreign::{UseDebug, UseStd};
use crate::value::inference::{Always, Container, Iterated, Known, Other, Primitive};
use crate::value::literal::{LiteralSpec, Plain};
use crate::value::strategy::{Strategy, UseFormat};

/// Declares an order. A primitive gets `$primitive`, a value that reads an iterator tries
/// `$iterating` first, and `$rival` is the std trait that `Format` competes with.
macro_rules! order {
    (
        $name:ident: $order:ty;
        primitive $primitive:ty, iterating $iterating:ty, rival $rival:ty;
        $message:literal, $label:literal; $($items:item)*
    ) => {
        pub mod $name {
            use super::*;

            pub type Order = Or<$iterating, $order>;

            #[diagnostic::on_unimplemented(message = $message, label = $label)]
            pub trait Argument<N, P, R, Shape> {
                type Strategy: Strategy<Self>;
            }

            #[diagnostic::do_not_recommend]
            impl<T, N, P, Side, R, Sides, Shape> Argument<N, P, (Side, R, Sides), Shape> for T
            where
                // This is `Inferred`, spelled out to save every argument a goal.
                T: Known<Side, ($rival, P, N), R, Shape> + ?Sized,
                P: Prefer<Side>,
                Shape: Choose<T, P, Sides>,
            {
                type Strategy = Shape::Strategy;
            }

            /// The same, for a signature that names the strategy. A projection there would spoil the message.
            #[diagnostic::on_unimplemented(message = $message, label = $label)]
            pub trait ArgumentBy<N, P, R, Shape, S> {}

            #[diagnostic::do_not_recommend]
            impl<T: Argument<N, P, R, Shape, Strategy = S> + ?Sized, N, P, R, Shape, S> ArgumentBy<N, P, R, Shape, S> for T {}

            /// The choice, as a goal on the shape of `T`.
            pub trait Choose<T: ?Sized, P, R> {
                type Strategy: Strategy<T>;
            }

            choose!([C] Primitive<C>: $primitive);
            choose!([] Other: $order);
            choose!([S] Container<S>: $order);
            choose!([S] Iterated<S>: Order);

            /// For an erased call.
            #[inline]
            pub fn arg<T, N, P, R, Shape, L, C>(value: &T, _: N, _: fn() -> P, _: L, _: C) -> Arg<'_>
            where
                T: Argument<N, P, R, Shape> + ?Sized,
                Shape: Takes<C, T>,
                L: LiteralSpec,
            {
                const { require::<L>(&T::Strategy::SYNTAX) };
                T::Strategy::check_literal::<L>();
                Arg::new::<T, T::Strategy, L>(value)
            }

            /// For a call that keeps its types.
            #[inline]
            pub fn field<T, N, P, R, Shape, S, L, C>(value: &T, _: N, _: fn() -> P, _: L, _: C) -> Field<'_, T, S, L>
            where
                T: ArgumentBy<N, P, R, Shape, S> + ?Sized,
                S: Strategy<T>,
                Shape: Takes<C, T>,
                L: LiteralSpec,
            {
                const { require::<L>(&S::SYNTAX) };
                S::check_literal::<L>();
                Field::new(value)
            }

            $($items)*
        }
    };
}

macro_rules! choose {
    ([$($generics:tt)*] $shape:ty: $choice:ty) => {
        #[diagnostic::do_not_recommend]
        impl<T: Has<$choice, P, R> + ?Sized, P, R, $($generics)*> Choose<T, P, R> for $shape {
            type Strategy = T::Strategy;
        }
    };
}

/// `Format`, then the std trait, then the same for each element.
macro_rules! usual {
    ($trait:ident: $message:literal, $label:literal; $($items:item)*) => {
        order! {
            $trait: Element<{ StdTrait::$trait as u8 }>;
            primitive UseFormat, iterating Iterating<{ StdTrait::$trait as u8 }>, rival UseStd<{ StdTrait::$trait as u8 }>;
            $message, $label; $($items)*
        }
    };
}

usual! {
    Display: "`{Self}` implements neither `platen::Format` nor `Display`",
    "write `{{:?}}` if it has `Debug`; a collection needs the trait of its elements";

    /// [`arg`] for `{}`, which compiles sooner with fewer parameters.
    #[inline]
    pub fn plain<T: Argument<N, P, R, Shape> + ?Sized, N, P, R, Shape>(value: &T, _: N, _: fn() -> P) -> Arg<'_> {
        Arg::new::<T, T::Strategy, Plain>(value)
    }
}

usual!(LowerHex: "`{Self}` implements neither `platen::Format` nor `LowerHex`", "`x` needs one of them";);
usual!(UpperHex: "`{Self}` implements neither `platen::Format` nor `UpperHex`", "`X` needs one of them";);
usual!(Octal: "`{Self}` implements neither `platen::Format` nor `Octal`", "`o` needs one of them";);
usual!(Binary: "`{Self}` implements neither `platen::Format` nor `Binary`", "`b` needs one of them";);
usual!(LowerExp: "`{Self}` implements neither `platen::Format` nor `LowerExp`", "`e` needs one of them";);
usual!(UpperExp: "`{Self}` implements neither `platen::Format` nor `UpperExp`", "`E` needs one of them";);

type PointerOrder = Or<UseAddress, Element<{ StdTrait::Pointer as u8 }>>;

order! {
    Pointer: PointerOrder;
    primitive PointerOrder, iterating Iterating<{ StdTrait::Pointer as u8 }>, rival Always;
    "`{Self}` implements neither `platen::Format` nor `Pointer`", "`p` needs one of them";
}

/// `Debug`, and `Format` if there is none.
type DebugOrder = Or<UseFastDebug, Or<UseDebug, UseFormat>>;

order! {
    Debug: Or<IfBuiltin, DebugOrder>;
    primitive Or<IfBuiltin, DebugOrder>, iterating Iterating<{ StdTrait::Debug as u8 }>, rival UseDebug;
    "`{Self}` doesn't implement `Debug`",
    "add `#[derive(Debug)]` to it, or to the type inside it that lacks it";
}

order! {
    StdDebug: DebugOrder;
    primitive DebugOrder, iterating UseFastDebug, rival UseDebug;
    "`{Self}` doesn't implement `Debug`",
    "add `#[derive(Debug)]` to it, or to the type inside it that lacks it";
}

#[cfg(feature = "derive")]
order! {
    Derived: crate::types::derive::LikeDisplay;
    primitive UseFormat, iterating Iterating<{ StdTrait::Display as u8 }>, rival UseStd<{ StdTrait::Display as u8 }>;
    "`{Self}` implements neither `platen::Format` nor `Display`",
    "write `{{:?}}` if it has `Debug`";
}
