//! Any iterator, shown as a sequence.

use core::fmt;

use super::elements::{Elements, UseItems};
use crate::types::collection::sequence;
use crate::types::elementwise::{Element, Elementwise};
use crate::types::join::Iterating;
use crate::types::source::{Copying, Reread, Taking};
use crate::value::choice::{Builtin, Has};
use crate::value::foreign;
use crate::value::inference::known;
use crate::value::strategy::{Owned, Strategy, UseFormat, format_by, made_of};
use crate::{Format, Result, Spec, Writer};

/// Shows anything that a `for` loop takes as platen shows a `Vec`, without collecting it.
///
/// Use it for an iterator, or for a collection from another crate, such as a `SmallVec`. It takes
/// the specs of a collection: the width is for the whole list, and a spec after a second colon is
/// for each item.
///
/// ```
/// use platen::list;
///
/// assert_eq!(platen::format!("{}", list("a b".split(' '))), r#"["a", "b"]"#);
/// assert_eq!(platen::format!("{:>14:02}", list((1..4).map(|n| n * n))), "  [01, 04, 09]");
/// ```
///
/// It follows the rules of [`join`](crate::join) for items that have only `Display`, and for being
/// formatted twice.
pub fn list<I: IntoIterator>(items: I) -> List<I::IntoIter> {
    List(Elements::new(items.into_iter()))
}

/// An iterator that is shown as a list. [`list`](crate::list) makes one.
#[must_use]
pub struct List<I>(Elements<I>);

impl<I: Iterator + Clone> List<I> {
    /// Makes the list work on a clone of its iterator each time that it is formatted, whatever that
    /// costs.
    pub fn repeatable(self) -> Self {
        Self(self.0.repeatable())
    }
}

impl<I: Iterator<Item: Format>> Format for List<I> {
    format_by!(UseItems<Taking, UseFormat>);
}

impl<I: Iterator, C: Copying<I>, W: Strategy<I::Item>> Strategy<List<I>> for UseItems<C, W> {
    made_of!(List<I>: sequence(I::Item: W));

    fn format(list: &List<I>, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        list.0.read::<C>(out, spec, |items, out| {
            sequence(items.map(Owned::<_, W>::new), ['[', ']'], out, spec)
        })
    }
}

macro_rules! choices {
    ($($choice:ident),*) => {$(
        impl<I, P, R, Sides, const TRAIT: u8> Has<$choice<TRAIT>, P, (R, Sides)> for List<I>
        where
            I: Iterator<Item: Has<Element<TRAIT>, P, R>> + Reread<P, Sides>,
        {
            type Strategy = UseItems<I::Copying, <I::Item as Has<Element<TRAIT>, P, R>>::Strategy>;
        }
    )*};
}

choices!(Iterating, Elementwise);
known!([I: Iterator,] List<I> => Iterated(I::Item));

impl<I: Iterator<Item: Builtin>> Builtin for List<I> {}

impl<I: Iterator<Item: Format>> fmt::Display for List<I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        foreign::fmt(self, f)
    }
}

/// It is that of a slice of the items, or `[..]` if the iterator is used up.
impl<I: Iterator<Item: fmt::Debug> + Clone> fmt::Debug for List<I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0.cloned() {
            Some(items) => f.debug_list().entries(items).finish(),
            None => f.debug_list().finish_non_exhaustive(),
        }
    }
}
