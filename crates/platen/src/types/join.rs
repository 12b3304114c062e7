//! The items of an iterator or a tuple, with a separator between them.

use core::cell::Cell;
use core::fmt;

use platen_syntax::{Fault, Route};

use super::collection::separated;
use super::literal::Inside;
use super::{Builtin, for_tuples};
use crate::call::check::Literal;
use crate::value::foreign;
use crate::value::scalar::Scalar;
use crate::writer::ShortStr;
use crate::{Error, Format, Result, Spec, Syntax, Writer};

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
/// Formatting uses the iterator up, so a second time is an [`Error`], unless the join is made
/// [`repeatable`](Join::repeatable). That of a tuple always is.
pub fn join<J: Joinable<Kind>, Kind, S: Format>(items: J, separator: S) -> Join<J::Items, S> {
    Join { items: items.into_items(), separator }
}

/// What [`join`] gives. It is [`Format`] and [`Display`](fmt::Display).
#[must_use]
pub struct Join<I, S> {
    items: I,
    separator: S,
}

impl<I: Iterator + Clone, S> Join<Once<I>, S> {
    /// The same, but it works on a clone of the iterator each time that it is formatted.
    ///
    /// ```
    /// let path = platen::join(["a", "b"], "/").repeatable();
    /// assert_eq!(platen::format!("{path} {path}"), "a/b a/b");
    /// ```
    pub fn repeatable(self) -> Join<Repeated<I>, S> {
        Join { items: Repeated(self.items.0.into_inner()), separator: self.separator }
    }
}

impl<I: Items, S: Format> Format for Join<I, S> {
    const SYNTAX: Syntax = I::SYNTAX;

    #[inline]
    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        self.items.write(&self.separator, out, spec)
    }

    fn check_literal<L: Literal>() {
        I::check_literal::<Inside<Self, L>>();
    }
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

/// What [`join`] takes: an `IntoIterator`, a tuple of 1 to 12, or a reference to such a tuple,
/// whose items are [`Format`].
///
/// The compiler infers `Kind`, which only keeps these apart. Only platen implements the trait.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be joined",
    label = "this must be a tuple or an `IntoIterator`, and its items `platen::Format`",
    note = "wrap items that have only `Display` in `platen::display`, as in `platen::join(items.iter().map(platen::display), \", \")`"
)]
pub trait Joinable<Kind> {
    #[doc(hidden)]
    type Items: Items;

    #[doc(hidden)]
    fn into_items(self) -> Self::Items;
}

/// As `Format`, with a separator.
pub trait Items {
    const SYNTAX: Syntax;

    fn write(&self, separator: &impl Format, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result;

    fn check_literal<L: Literal>();
}

/// The syntax of a join of these.
macro_rules! each {
    ($($item:ty),*) => {
        const SYNTAX: Syntax = Syntax::each(&[$(<$item>::SYNTAX),*]);

        fn check_literal<Field: Literal>() {
            $(<$item>::check_literal::<Field>();)*
        }
    };
}

/// An iterator, until it is used.
pub struct Once<I>(Cell<Option<I>>);

/// An iterator to clone, unless it was used first.
pub struct Repeated<I>(Option<I>);

impl<I: IntoIterator<Item: Format>> Joinable<Once<()>> for I {
    type Items = Once<I::IntoIter>;

    fn into_items(self) -> Self::Items {
        Once(Cell::new(Some(self.into_iter())))
    }
}

impl<I: Iterator<Item: Format>> Items for Once<I> {
    each!(I::Item);

    #[inline]
    fn write(&self, separator: &impl Format, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        if out.context().rehearsal {
            return Ok(());
        }
        write_all(self.0.take(), separator, out, spec)
    }
}

impl<I: Iterator<Item: Format> + Clone> Items for Repeated<I> {
    each!(I::Item);

    #[inline]
    fn write(&self, separator: &impl Format, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        write_all(self.0.clone(), separator, out, spec)
    }
}

fn write_all(
    items: Option<impl Iterator<Item: Format>>,
    separator: &impl Format,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    let items = items.ok_or_else(|| Error::new(Fault::JoinUsedUp))?;
    let (route, short) = (spec.route(), snippet(separator));
    let between = |out: &mut Writer<'_>| match short {
        Some(short) => short.write(out),
        None => separate(separator, out),
    };
    separated(out, items, between, |item, out| out.format_by(route, &item, spec))
}

/// The separator, if one store can write it.
#[inline]
fn snippet(separator: &impl Format) -> Option<ShortStr<8>> {
    match separator.scalar()? {
        Scalar::Char(character) => ShortStr::new(character.encode_utf8(&mut [0; 4])),
        Scalar::Str(text) => ShortStr::new(text),
        _ => None,
    }
}

#[inline]
fn separate(separator: &impl Format, out: &mut Writer<'_>) -> Result {
    out.format_by(Route::Plain, separator, &Spec::EMPTY)
}

#[inline]
fn write_next(
    item: &impl Format,
    separator: &impl Format,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    separate(separator, out)?;
    out.format(item, spec)
}

/// The items of a tuple.
pub struct Tuple<T>(T);

macro_rules! tuple {
    ($first:ident 0 $($type:ident $index:tt)*) => {
        impl<$first: Format, $($type: Format),*> Joinable<Tuple<()>> for ($first, $($type),*) {
            type Items = Tuple<Self>;

            fn into_items(self) -> Self::Items {
                Tuple(self)
            }
        }

        impl<'a, $first: Format, $($type: Format),*> Joinable<Tuple<()>> for &'a ($first, $($type),*) {
            type Items = Tuple<(&'a $first, $(&'a $type),*)>;

            fn into_items(self) -> Self::Items {
                Tuple((&self.0, $(&self.$index),*))
            }
        }

        impl<$first: Format, $($type: Format),*> Items for Tuple<($first, $($type),*)> {
            each!($first $(, $type)*);

            fn write(&self, separator: &impl Format, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                let Self(items) = self;
                let _ = separator; // A tuple of one has no use for it.
                out.format(&items.0, spec)?;
                $(write_next(&items.$index, separator, out, spec)?;)*
                Ok(())
            }
        }
    };
}

for_tuples!(tuple);
