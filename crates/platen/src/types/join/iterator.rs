//! The items of a join that come from an iterator.

use super::{IntoItems, Items, ItemsBy, ItemsHave, Join, separate};
use crate::types::collection::separated;
use crate::types::numbers;
use crate::types::source::{Copying, Reread, Source, Taking};
use crate::value::choice::Has;
use crate::value::inference::known;
use crate::value::literal::LiteralSpec;
use crate::value::scalar::Scalar;
use crate::value::strategy::{Owned, Strategy, UseFormat, With};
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
    ($strategy:ident) => {
        const SYNTAX: Syntax = Syntax::each(&[$strategy::SYNTAX]);

        fn check_literal<L: LiteralSpec>() {
            $strategy::check_literal::<L>();
        }
    };
}

impl<I: Iterator, C: Copying<I>, W: Strategy<I::Item>> ItemsBy<(C, W)> for Once<I> {
    each_by!(W);

    #[inline]
    fn write(&self, separator: &impl Format, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        self.0.read::<C>(out, spec, |items, out| write_all::<_, W>(items, separator, out, spec))
    }
}

impl<I: Iterator + Clone, W: Strategy<I::Item>> ItemsBy<W> for Repeated<I> {
    each_by!(W);

    #[inline]
    fn write(&self, separator: &impl Format, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        let items = self.0.clone().ok_or_else(crate::types::source::used_up)?;
        write_all::<_, W>(items, separator, out, spec)
    }
}

impl<I: Iterator<Item: Format>> Items for Once<I> {
    type Strategies = (Taking, UseFormat);
}

impl<I: Iterator<Item: Format> + Clone> Items for Repeated<I> {
    type Strategies = UseFormat;
}

impl<I, Choice, P, R, Sides> ItemsHave<Choice, P, (R, Sides)> for Once<I>
where
    I: Iterator<Item: Has<Choice, P, R>> + Reread<P, Sides>,
{
    type Strategies = (I::Copying, <I::Item as Has<Choice, P, R>>::Strategy);
}

impl<I, Choice, P, R> ItemsHave<Choice, P, R> for Repeated<I>
where
    I: Iterator<Item: Has<Choice, P, R>> + Clone,
{
    type Strategies = <I::Item as Has<Choice, P, R>>::Strategy;
}

known!([I: Iterator, S,] Join<Once<I>, S> => Iterated(I::Item));
known!([I: Iterator, S,] Join<Repeated<I>, S> => Iterated(I::Item));

fn write_all<I: Iterator, W: Strategy<I::Item>>(
    items: I,
    separator: &impl Format,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    if const { numbers::are_numbers(&W::SYNTAX) } && numbers::may_be_many(&items) {
        let mut bytes = [0; 4];
        if let Some(text) = text_of(separator, &mut bytes) {
            return numbers::write_many(items.map(Owned::<_, W>::new), text, out, spec);
        }
    }
    let (family, short) =
        (spec.family(), text_of(separator, &mut [0; 4]).and_then(ShortStr::<8>::new));
    let between = |out: &mut Writer<'_>| match short {
        Some(short) => short.write(out),
        None => separate(separator, out),
    };
    separated(out, items, between, |item, out| {
        out.format_by(family, &With::<_, W>::new(&item), spec)
    })
}

/// The separator, if it is a string or a character.
#[inline]
fn text_of<'a>(separator: &'a impl Format, bytes: &'a mut [u8; 4]) -> Option<&'a str> {
    match separator.scalar()? {
        Scalar::Char(character) => Some(character.encode_utf8(bytes)),
        Scalar::Str(text) => Some(text),
        _ => None,
    }
}
