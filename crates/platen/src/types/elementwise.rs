//! Formatting a collection, an `Option` or the like whose parts need not have `Format`.

use core::marker::PhantomData;

use platen_syntax::StdTrait;

use crate::value::choice::Or;
use crate::value::foreign::UseStd;
use crate::value::strategy::UseFormat;

/// The choice of a strategy for each part of a value. A part with no `Format` needs the std trait `TRAIT`.
pub struct Elementwise<const TRAIT: u8>;

/// The order for a value, and for each part in turn.
pub type Element<const TRAIT: u8> = Or<UseFormat, Or<UseStd<TRAIT>, Elementwise<TRAIT>>>;

/// The order for a part that gets no spec: the key of a map, the error of a `Result`.
pub(super) type Aside = Element<{ StdTrait::Display as u8 }>;

/// Part by part, where `W` is the strategy of the parts, or a tuple with the strategy of each.
pub struct UseElements<W>(PhantomData<W>);

/// Lets a type that holds a `T` be formatted by [`UseElements`], with any strategy that `T` has.
macro_rules! has_parts {
    ([$($generics:tt)*] $type:ty) => {
        impl<$($generics)*, P, R, const TRAIT: u8> $crate::value::choice::Has<$crate::types::elementwise::Elementwise<TRAIT>, P, R> for $type
        where
            T: $crate::value::choice::Has<$crate::types::elementwise::Element<TRAIT>, P, R>,
        {
            type Strategy = $crate::types::elementwise::UseElements<T::Strategy>;
        }
    };
}
pub(crate) use has_parts;
