//! Formatting a collection, an `Option` or the like whose parts need not have `Format`.

use core::marker::PhantomData;

use platen_syntax::Via;

use crate::value::choice::Or;
use crate::value::foreign::UseStd;
use crate::value::strategy::UseFormat;

/// The choice of a strategy for each part of a value. A part with no `Format` needs the std trait `VIA`.
pub struct Elementwise<const VIA: u8>;

/// The order for a value, and for each part in turn.
pub type Element<const VIA: u8> = Or<UseFormat, Or<UseStd<VIA>, Elementwise<VIA>>>;

/// The order for a part that gets no spec: the key of a map, the error of a `Result`.
pub(super) type Aside = Element<{ Via::Display as u8 }>;

/// Part by part, where `W` is the strategy of the parts, or a tuple with the strategy of each.
pub struct UseElements<W>(PhantomData<W>);

/// Lets a type that holds a `T` be formatted by [`UseElements`], with any strategy that `T` has.
macro_rules! has_parts {
    ([$($generics:tt)*] $type:ty) => {
        impl<$($generics)*, P, R, const VIA: u8> $crate::value::choice::Has<$crate::types::parts::Elementwise<VIA>, P, R> for $type
        where
            T: $crate::value::choice::Has<$crate::types::parts::Element<VIA>, P, R>,
        {
            type Strategy = $crate::types::parts::UseElements<T::Strategy>;
        }
    };
}
pub(crate) use has_parts;
