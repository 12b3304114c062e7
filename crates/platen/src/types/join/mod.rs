//! The items of an iterator or a tuple, with a separator between them.

mod iterator;
mod tuple;

use core::fmt;
use core::marker::PhantomData;

use platen_syntax::Family;

pub use self::iterator::{Once, Repeated};
use super::elementwise::{Element, Elementwise};
use crate::value::choice::{Builtin, Has};
use crate::value::foreign;
use crate::value::literal::{Inside, LiteralSpec};
use crate::value::strategy::{Strategy, With, format_by};
use crate::{Format, Result, Spec, Syntax, Writer};

/// Formats as each of `items`, with `separator` between them. Nothing is collected.
///
/// `items` is anything that a `for` loop takes, or a tuple. The whole spec, width too, is for each
/// item, and text is not quoted.
///
/// ```
/// use platen::join;
///
/// let mac = [0x00, 0x1b, 0x63];
/// assert_eq!(platen::format!("{:02x}", join(&mac, ':')), "00:1b:63");
/// assert_eq!(platen::format!("{:>3}", join((1..4).map(|n| n * n), "|")), "  1|  4|  9");
/// assert_eq!(platen::format!("{}", join((1, "a", 2.5), " ")), "1 a 2.5");
/// ```
///
/// In platen's macros the items may have only `Display`. Elsewhere, as in std's macros, they need
/// [`Format`], which [`display`](crate::display) gives them.
///
/// A join can be formatted twice if its iterator is cheap to clone, as that of `&items` is. Any
/// other iterator is read once. The join then keeps its text where a second time is likely: in
/// std's macros, which a logger may run twice, and where one string uses it twice. Otherwise a
/// second time is an [`Error`](crate::Error), unless the join is [`repeatable`](Join::repeatable).
pub fn join<J: IntoItems<Kind>, Kind, S: Format>(items: J, separator: S) -> Join<J::Items, S> {
    Join { items: items.into_items(), separator }
}

/// What [`join`] gives. It is [`Format`] and [`Display`](fmt::Display) if its items are `Format`.
#[must_use]
pub struct Join<I, S> {
    items: I,
    separator: S,
}

impl<I: Iterator + Clone, S> Join<Once<I>, S> {
    /// The same, but it works on a clone of the iterator each time that it is formatted, whatever
    /// that costs.
    ///
    /// ```
    /// let path = platen::join(vec!["a", "b"], "/").repeatable();
    /// assert_eq!(platen::to_string(&path), platen::to_string(&path));
    /// ```
    pub fn repeatable(self) -> Join<Repeated<I>, S> {
        Join { items: self.items.into_repeated(), separator: self.separator }
    }
}

impl<I: Items, S: Format> Format for Join<I, S> {
    format_by!(Joined<I::Strategies>);
}

/// Its `?` goes to the items.
impl<I: Items, S: Format> Builtin for Join<I, S> {}

/// It shows no items, since that might use them up.
impl<I, S> fmt::Debug for Join<I, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Join").finish_non_exhaustive()
    }
}

impl<I: Items, S: Format> fmt::Display for Join<I, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        foreign::fmt(self, f)
    }
}

/// What [`join`] takes if its result is to be [`Format`]: an `IntoIterator`, a tuple of up to 12, or
/// a reference to such a tuple, whose items are `Format`.
///
/// The compiler infers `Kind`, which only keeps these apart. Only platen implements the trait.
pub trait Joinable<Kind>: IntoItems<Kind, Items: Items> {}

impl<J: IntoItems<Kind, Items: Items>, Kind> Joinable<Kind> for J {}

/// What [`join`] takes: [`Joinable`], whatever traits the items have.
///
/// The compiler infers `Kind`. Only platen implements the trait.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be joined",
    label = "this must be a tuple or an `IntoIterator`"
)]
pub trait IntoItems<Kind> {
    /// What the [`Join`] keeps.
    type Items;

    #[doc(hidden)]
    fn into_items(self) -> Self::Items;
}

/// Items that the strategies `W` can format.
pub trait ItemsBy<W> {
    const SYNTAX: Syntax;

    fn write(&self, separator: &impl Format, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result;

    fn check_literal<L: LiteralSpec>();
}

/// The items of a [`Join`], if they are all [`Format`]. Only platen implements the trait.
pub trait Items: ItemsBy<Self::Strategies> {
    #[doc(hidden)]
    type Strategies;
}

/// Items that each have a strategy for `Choice`.
pub trait ItemsHave<Choice, P, R>: ItemsBy<Self::Strategies> {
    type Strategies;
}

/// The strategy of a join whose items have the strategies `W`.
pub struct Joined<W>(PhantomData<W>);

impl<I: ItemsBy<W>, S: Format, W> Strategy<Join<I, S>> for Joined<W> {
    const SYNTAX: Syntax = I::SYNTAX;

    #[inline]
    fn format(join: &Join<I, S>, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        join.items.write(&join.separator, out, spec)
    }

    fn check_literal<L: LiteralSpec>() {
        I::check_literal::<Inside<With<'_, Join<I, S>, Self>, L>>();
    }
}

/// The choice for a value that reads an iterator, whose items need the std trait `TRAIT` if they have
/// no `Format`. It comes before the value's own `Format`, which cannot tell that the iterator is
/// `Clone`.
pub struct Iterating<const TRAIT: u8>;

impl<I, S: Format, P, R, const TRAIT: u8> Has<Iterating<TRAIT>, P, R> for Join<I, S>
where
    I: ItemsHave<Element<TRAIT>, P, R>,
{
    type Strategy = Joined<I::Strategies>;
}

impl<I, S: Format, P, R, const TRAIT: u8> Has<Elementwise<TRAIT>, P, R> for Join<I, S>
where
    I: ItemsHave<Element<TRAIT>, P, R>,
{
    type Strategy = Joined<I::Strategies>;
}

impl<T: Has<Iterating<TRAIT>, P, R> + ?Sized, P, R, const TRAIT: u8> Has<Iterating<TRAIT>, P, R>
    for &T
{
    type Strategy = super::pointer::UseDeref<T::Strategy>;
}

#[inline]
fn separate(separator: &impl Format, out: &mut Writer<'_>) -> Result {
    out.format_by(Family::Plain, separator, &Spec::EMPTY)
}
