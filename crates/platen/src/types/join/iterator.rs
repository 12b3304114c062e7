//! The items of a join that come from an iterator.

use super::{IntoItems, Items, ItemsBy, ItemsHave, Join, JoinModel, separate};
use crate::types::collection::separated;
use crate::types::source::{Copying, Reread, Source, Taking};
use crate::value::choice::Has;
use crate::value::literal::Literal;
use crate::value::model::model_around;
use crate::value::scalar::Scalar;
use crate::value::way::{By, Own, Way};
use crate::writer::ShortStr;
use crate::{Format, Result, Spec, Syntax, Writer};

/// An iterator, until it is used.
pub struct Once<I>(Source<I>);

/// An iterator to clone, unless it was used first.
pub struct Repeated<I>(Option<I>);

impl<I> Once<I> {
    pub(super) fn into_repeated(self) -> Repeated<I> {
        Repeated(self.0.into_inner())
    }
}

impl<I: IntoIterator> IntoItems<Once<()>> for I {
    type Items = Once<I::IntoIter>;

    fn into_items(self) -> Self::Items {
        Once(Source::new(self.into_iter()))
    }
}

macro_rules! each_by {
    ($way:ident) => {
        const SYNTAX: Syntax = Syntax::each(&[$way::SYNTAX]);

        fn check_literal<L: Literal>() {
            $way::check_literal::<L>();
        }
    };
}

impl<I: Iterator, C: Copying<I>, W: Way<I::Item>> ItemsBy<(C, W)> for Once<I> {
    each_by!(W);

    #[inline]
    fn write(&self, separator: &impl Format, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        self.0.read::<C>(out, spec, |items, out| write_all::<_, W>(items, separator, out, spec))
    }
}

impl<I: Iterator + Clone, W: Way<I::Item>> ItemsBy<W> for Repeated<I> {
    each_by!(W);

    #[inline]
    fn write(&self, separator: &impl Format, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        let items = self.0.clone().ok_or_else(crate::types::source::used_up)?;
        write_all::<_, W>(items, separator, out, spec)
    }
}

impl<I: Iterator<Item: Format>> Items for Once<I> {
    type Ways = (Taking, Own);
}

impl<I: Iterator<Item: Format> + Clone> Items for Repeated<I> {
    type Ways = Own;
}

impl<I, Choice, P, R, Ranks> ItemsHave<Choice, P, (R, Ranks)> for Once<I>
where
    I: Iterator<Item: Has<Choice, P, R>> + Reread<P, Ranks>,
{
    type Ways = (I::Copying, <I::Item as Has<Choice, P, R>>::Way);
}

impl<I, Choice, P, R> ItemsHave<Choice, P, R> for Repeated<I>
where
    I: Iterator<Item: Has<Choice, P, R>> + Clone,
{
    type Ways = <I::Item as Has<Choice, P, R>>::Way;
}

model_around!([T, I: Iterator<Item = T>, S] Join<Once<I>, S> => JoinModel<M>);
model_around!([T, I: Iterator<Item = T>, S] Join<Repeated<I>, S> => JoinModel<M>);

fn write_all<I: Iterator, W: Way<I::Item>>(
    items: I,
    separator: &impl Format,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    let (route, short) = (spec.route(), short_str(separator));
    let between = |out: &mut Writer<'_>| match short {
        Some(short) => short.write(out),
        None => separate(separator, out),
    };
    separated(out, items, between, |item, out| out.format_by(route, &By::<_, W>::new(&item), spec))
}

/// The separator, if one store can write it.
#[inline]
fn short_str(separator: &impl Format) -> Option<ShortStr<8>> {
    match separator.scalar()? {
        Scalar::Char(character) => ShortStr::new(character.encode_utf8(&mut [0; 4])),
        Scalar::Str(text) => ShortStr::new(text),
        _ => None,
    }
}
