//! Any iterator of pairs, shown as a map.

use core::fmt;

use platen_syntax::StdTrait;

use super::elements::{Elements, UseItems};
use crate::types::collection;
use crate::types::elementwise::{Element, Elementwise};
use crate::types::join::Iterating;
use crate::types::source::{Copying, Reread, Taking};
use crate::value::choice::{Builtin, Has};
use crate::value::foreign;
use crate::value::inference::known;
use crate::value::strategy::{Owned, Strategy, UseFormat, format_by, made_of};
use crate::{Format, Result, Spec, Writer};

/// Shows pairs of a key and a value as platen shows a `BTreeMap`, in the order that they come.
///
/// Use it for a map from another crate, such as an `IndexMap`, or for any iterator of pairs or of
/// references to pairs. The width is for the whole map, and a spec after a second colon is for each
/// value.
///
/// ```
/// let prices = [("tea", 2.5), ("cake", 4.0)];
/// assert_eq!(platen::format!("{::.2f}", platen::map(&prices)), r#"{"tea": 2.50, "cake": 4.00}"#);
/// assert_eq!(platen::format!("{}", platen::map("ab".char_indices())), "{0: 'a', 1: 'b'}");
/// ```
///
/// It follows the rules of [`join`](crate::join) for keys and values that have only `Display`, and
/// for being formatted twice.
pub fn map<I: IntoIterator<Item: Pair>>(pairs: I) -> Map<I::IntoIter> {
    Map(Elements::new(pairs.into_iter()))
}

/// An iterator of pairs that is shown as a map. [`map`](crate::map) makes one.
#[must_use]
pub struct Map<I>(Elements<I>);

impl<I: Iterator + Clone> Map<I> {
    /// Makes the map work on a clone of its iterator each time that it is formatted, whatever that
    /// costs.
    pub fn repeatable(self) -> Self {
        Self(self.0.repeatable())
    }
}

/// An item of a [`map`](crate::map): a tuple `(key, value)`, or a reference to one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a pair of a key and a value",
    label = "the items of this must be tuples `(key, value)`, or references to them"
)]
pub trait Pair {
    /// The key, or a reference to it.
    type Key;
    /// The value, or a reference to it.
    type Value;

    /// Gives both.
    fn split(self) -> (Self::Key, Self::Value);
}

impl<K, V> Pair for (K, V) {
    type Key = K;
    type Value = V;

    #[inline]
    fn split(self) -> (K, V) {
        self
    }
}

impl<'a, K, V> Pair for &'a (K, V) {
    type Key = &'a K;
    type Value = &'a V;

    #[inline]
    fn split(self) -> (&'a K, &'a V) {
        (&self.0, &self.1)
    }
}

type Key<I> = <<I as Iterator>::Item as Pair>::Key;
type Value<I> = <<I as Iterator>::Item as Pair>::Value;

impl<I: Iterator<Item: Pair<Key: Format, Value: Format>>> Format for Map<I> {
    format_by!(UseItems<Taking, (UseFormat, UseFormat)>);
}

impl<I, C, WK, WV> Strategy<Map<I>> for UseItems<C, (WK, WV)>
where
    I: Iterator<Item: Pair>,
    C: Copying<I>,
    WK: Strategy<Key<I>>,
    WV: Strategy<Value<I>>,
{
    made_of!(Map<I>: collection(Value<I>: WV).called("a map"));

    fn format(map: &Map<I>, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        let entry = |(key, value)| (Owned::<_, WK>::new(key), Owned::<_, WV>::new(value));
        map.0.read::<C>(out, spec, |pairs, out| {
            collection::map(pairs.map(Pair::split).map(entry), out, spec)
        })
    }
}

/// A key gets no spec but `?`, so the std trait that it needs is not always that of the values.
macro_rules! choices {
    (keys by $key:ident: $($value:ident)*) => {$(
        choices!(@one Iterating, { StdTrait::$key as u8 }, { StdTrait::$value as u8 });
        choices!(@one Elementwise, { StdTrait::$key as u8 }, { StdTrait::$value as u8 });
    )*};
    (@one $choice:ident, $key:tt, $value:tt) => {
        impl<I, P, RK, RV, Sides> Has<$choice<$value>, P, (RK, RV, Sides)> for Map<I>
        where
            I: Iterator<Item: Pair> + Reread<P, Sides>,
            Key<I>: Has<Element<$key>, P, RK>,
            Value<I>: Has<Element<$value>, P, RV>,
        {
            type Strategy = UseItems<
                I::Copying,
                (<Key<I> as Has<Element<$key>, P, RK>>::Strategy, <Value<I> as Has<Element<$value>, P, RV>>::Strategy),
            >;
        }
    };
}

choices!(keys by Display: Display LowerHex UpperHex Octal Binary LowerExp UpperExp Pointer);
choices!(keys by Debug: Debug);
known!([I: Iterator<Item: Pair>,] Map<I> => Iterated(Key<I>, Value<I>) by Right);

impl<I: Iterator<Item: Pair<Key: Builtin, Value: Builtin>>> Builtin for Map<I> {}

impl<I: Iterator<Item: Pair<Key: Format, Value: Format>>> fmt::Display for Map<I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        foreign::fmt(self, f)
    }
}

/// It is that of a `BTreeMap` of the pairs, or `{..}` if the iterator is used up.
impl<I: Iterator<Item: Pair<Key: fmt::Debug, Value: fmt::Debug>> + Clone> fmt::Debug for Map<I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0.cloned() {
            Some(pairs) => f.debug_map().entries(pairs.map(Pair::split)).finish(),
            None => f.debug_map().finish_non_exhaustive(),
        }
    }
}
