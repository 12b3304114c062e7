//! Columns that are gathered at run time, for a template to write as rows.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use platen_syntax::{ArgRef, Fault};

use super::args::Table;
use super::missing::{self, OnOffer};
use super::view::Dynamic;
use crate::rows::{Key, Row};
use crate::{Error, Format, Locale, Result, Spec, Syntax};

/// The columns of a table, for [`Template::write_rows`](crate::Template::write_rows).
///
/// A column is anything that a `for` loop takes, and it may borrow. Its items need [`Format`], which
/// [`display`](crate::display) gives to those that have only `Display`. No item is read until its
/// row is written.
///
/// ```
/// use platen::{Columns, Template, csv};
///
/// let (ids, prices) = ([1, 2], [Some(9.5), None]);
/// let mut columns = Columns::new();
/// columns.push(&ids).push_named("price", prices.iter().map(csv));
///
/// let mut out = String::new();
/// Template::parse("{},{price:.2f}\n")?.write_rows(&mut out, columns)?;
/// assert_eq!(out, "1,9.50\n2,\n");
/// # Ok::<(), platen::Error>(())
/// ```
#[derive(Default)]
pub struct Columns<'a> {
    pub(super) sources: Vec<Box<dyn Source + 'a>>,
    /// One for each column, which is empty if it has none.
    names: Vec<String>,
    pub(super) locale: Option<&'a Locale>,
}

impl<'a> Columns<'a> {
    /// No columns.
    pub const fn new() -> Self {
        Self { sources: Vec::new(), names: Vec::new(), locale: None }
    }

    /// Adds a column at the next position.
    pub fn push<I>(&mut self, column: I) -> &mut Self
    where
        I: IntoIterator<IntoIter: 'a, Item: Format + 'a>,
    {
        self.push_named(String::new(), column)
    }

    /// Adds a column with a name, at the next position. If the name is taken, it passes to this one.
    pub fn push_named<I>(&mut self, name: impl Into<String>, column: I) -> &mut Self
    where
        I: IntoIterator<IntoIter: 'a, Item: Format + 'a>,
    {
        let (name, items) = (name.into(), column.into_iter());
        self.names.push(name);
        self.sources.push(Box::new(Cursor { items, current: None }));
        self
    }

    /// The same columns, with the locale that `L` is to use.
    #[must_use]
    #[inline]
    pub fn with_locale(self, locale: &'a Locale) -> Self {
        Self { locale: Some(locale), ..self }
    }

    /// The position of the column that a field asks for.
    #[inline]
    pub(super) fn find(&self, arg: ArgRef<'_>) -> Result<usize> {
        self.position(arg).ok_or_else(|| match (arg, self.names.len()) {
            (ArgRef::Name(_), _) => missing::error(arg, &OnOffer(&|each| self.names(each))),
            (_, 1) => missing::error(arg, &"1 column is given, counted from 0"),
            (_, len) => {
                missing::error(arg, &format_args!("{len} columns are given, counted from 0"))
            }
        })
    }

    #[inline]
    fn position(&self, arg: ArgRef<'_>) -> Option<usize> {
        match arg {
            ArgRef::Index(index) => (index < self.names.len()).then_some(index),
            ArgRef::Name(name) => self.names.iter().rposition(|own| own == name),
        }
    }

    /// The rows that there are sure to be.
    #[inline]
    pub(super) fn expected_rows(&self) -> usize {
        self.sources.iter().map(|source| source.expected()).max().unwrap_or(0)
    }

    /// The column at `ended` is the first that has only `rows` items. So must all the others.
    #[cold]
    #[inline]
    pub(super) fn end(&mut self, ended: usize, rows: u64) -> Result {
        let longer = match ended {
            0 => (1..self.sources.len()).find(|&index| self.sources[index].advance() != END),
            _ => Some(0),
        };
        let Some(longer) = longer else { return Ok(()) };
        let [short, long] = [ended, longer].map(|index| Called(index, &self.names[index]));
        let unit = if rows == 1 { "row" } else { "rows" };
        let error = Error::new(Fault::MissingArgument);
        Err(error.saying(&format_args!("{short} ends after {rows} {unit}, but {long} has more")))
    }
}

/// The current row.
impl Table for Columns<'_> {
    #[inline]
    fn get(&self, arg: ArgRef<'_>) -> Option<&dyn Dynamic> {
        self.sources[self.position(arg)?].current()
    }

    #[inline]
    fn names(&self, each: &mut dyn FnMut(&str)) {
        self.names.iter().for_each(|name| each(name));
    }
}

impl fmt::Debug for Columns<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Columns").field(&self.names).finish()
    }
}

/// Displays a column by its name, or else by its position.
struct Called<'a>(usize, &'a str);

impl fmt::Display for Called<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self(position, "") => write!(f, "column {position}"),
            Self(_, name) => write!(f, "column \"{name}\""),
        }
    }
}

/// A column of any type.
pub(super) trait Source {
    fn syntax(&self) -> &'static Syntax;

    fn expected(&self) -> usize;

    /// Moves to the next item, and gives its key and bits, or [`END`] if there is none. Those come
    /// back in registers, so that a number takes just this call.
    fn advance(&mut self) -> (Key, u64);

    fn current(&self) -> Option<&dyn Dynamic>;

    /// Writes the current item, which takes the field's spec.
    fn write(&self, row: &mut Row<'_, '_>, field: &Place<'_>) -> Result;
}

pub(super) const END: (Key, u64) = (Key::NO_NUMBER, 1);

/// A field of a row, and its spec.
pub(super) struct Place<'a> {
    pub(super) nth: usize,
    pub(super) spec: Spec<'a>,
    pub(super) key: Key,
}

impl<'a> Place<'a> {
    #[inline]
    pub(super) fn new(nth: usize, spec: Spec<'a>) -> Self {
        Self { nth, spec, key: Key::of_spec(&spec) }
    }
}

struct Cursor<I: Iterator> {
    items: I,
    current: Option<I::Item>,
}

impl<I: Iterator<Item: Format>> Source for Cursor<I> {
    fn syntax(&self) -> &'static Syntax {
        &<I::Item>::SYNTAX
    }

    fn expected(&self) -> usize {
        self.items.size_hint().0
    }

    fn advance(&mut self) -> (Key, u64) {
        self.current = self.items.next();
        self.current.as_ref().map_or(END, Key::of_value)
    }

    fn current(&self) -> Option<&dyn Dynamic> {
        Some(self.current.as_ref()?)
    }

    fn write(&self, row: &mut Row<'_, '_>, field: &Place<'_>) -> Result {
        let (Some(item), Place { nth, spec, key }) = (&self.current, field) else { return Ok(()) };
        match row.try_field(*nth, item, (spec, *key))? {
            true => Ok(()),
            false => row.field_by(*nth, |out| out.format(item, spec)),
        }
    }
}
