//! The arguments of a run-time string.

use core::fmt;

use platen_syntax::ArgRef;

use super::view::Dynamic;
use crate::writer::Context;
use crate::{Locale, Result, Writer};

/// Borrowed arguments for a format string that arrives at run time.
///
/// [`args!`](crate::args) makes one with no allocation, and
/// [`ArgStore::args`](crate::ArgStore::args) lends one. A named argument also has a position.
#[derive(Clone, Copy)]
pub struct ArgList<'a> {
    /// Public because only a struct literal lets a `let` keep the arguments alive.
    #[doc(hidden)]
    pub entries: &'a [Entry<'a>],
    /// It stands in for the entries.
    #[doc(hidden)]
    pub table: Option<&'a dyn Table>,
    #[doc(hidden)]
    pub locale: Option<&'a Locale>,
    /// `usize::MAX` for none.
    #[doc(hidden)]
    pub limit: usize,
}

/// One borrowed argument. A slice of them converts to an [`ArgList`].
#[derive(Clone, Copy)]
pub struct Entry<'a> {
    /// Empty if it has none.
    #[doc(hidden)]
    pub name: &'a str,
    #[doc(hidden)]
    pub value: &'a dyn Dynamic,
}

/// Arguments that some other type keeps.
pub trait Table {
    fn get(&self, arg: ArgRef<'_>) -> Option<&dyn Dynamic>;

    /// Calls `each` with the name of each argument, which is empty if it has none.
    fn names(&self, each: &mut dyn FnMut(&str));
}

impl<'a> ArgList<'a> {
    /// The same arguments, with the locale that `L` is to use.
    #[must_use]
    pub fn with_locale(self, locale: &'a Locale) -> Self {
        Self { locale: Some(locale), ..self }
    }

    /// The same arguments, with a cap on the bytes that a call may write: for a template from a
    /// stranger, where `{:1000000}` would take a megabyte.
    ///
    /// Passing it is an error of kind [`Limit`](crate::ErrorKind::Limit), which comes before the
    /// memory is taken.
    ///
    /// ```
    /// let args = platen::args!["Ada"];
    /// assert_eq!(platen::vformat("{:>5}", args.with_limit(100))?, "  Ada");
    /// assert!(platen::vformat("{:>1000000}", args.with_limit(100)).is_err());
    /// # Ok::<(), platen::Error>(())
    /// ```
    #[must_use]
    pub fn with_limit(self, bytes: usize) -> Self {
        Self { limit: bytes, ..self }
    }

    #[cfg(feature = "alloc")]
    pub(super) fn of_table(table: &'a dyn Table) -> Self {
        Self { entries: &[], table: Some(table), locale: None, limit: usize::MAX }
    }

    /// `find`, with its argument in a register.
    #[inline(never)]
    pub(super) fn by_index(&self, index: usize) -> Result<&'a dyn Dynamic> {
        self.find(ArgRef::Index(index))
    }

    /// `find`, with its argument in registers.
    #[inline(never)]
    pub(super) fn by_name(&self, name: &str) -> Result<&'a dyn Dynamic> {
        self.find(ArgRef::Name(name))
    }

    #[inline]
    pub(super) fn find(&self, arg: ArgRef<'_>) -> Result<&'a dyn Dynamic> {
        self.get(arg).ok_or_else(|| super::missing::among(self, arg))
    }

    #[inline]
    pub(crate) fn get(&self, arg: ArgRef<'_>) -> Option<&'a dyn Dynamic> {
        let entry = match (self.table, arg) {
            (Some(table), _) => return table.get(arg),
            (None, ArgRef::Index(index)) => self.entries.get(index),
            (None, ArgRef::Name(name)) => self.entries.iter().find(|it| is_same(it.name, name)),
        };
        Some(entry?.value)
    }

    /// Calls `each` with the name of each argument, which is empty if it has none.
    pub(crate) fn names(&self, each: &mut dyn FnMut(&str)) {
        match self.table {
            Some(table) => table.names(each),
            None => self.entries.iter().for_each(|entry| each(entry.name)),
        }
    }

    #[inline]
    pub(crate) fn has_settings(&self) -> bool {
        self.locale.is_some() || self.limit != usize::MAX
    }

    /// Puts the settings that came with these arguments in force, and runs `write` on the bare ones.
    #[inline(never)]
    pub(crate) fn apply(
        &self,
        out: &mut Writer<'_>,
        write: &dyn Fn(&mut Writer<'_>, &Self) -> Result,
    ) -> Result {
        let context = Context { locale: self.locale.or(out.context().locale), ..*out.context() };
        let bare = Self { locale: None, limit: usize::MAX, ..*self };
        match self.limit {
            usize::MAX => out.with_context(&context, |out| write(out, &bare)),
            limit => super::limit::within(limit, out, &context, &|out| write(out, &bare)),
        }
    }
}

/// `==`, with no call: names are short, and most differ at once.
#[inline]
fn is_same(a: &str, b: &str) -> bool {
    a.len() == b.len() && a.bytes().zip(b.bytes()).all(|(a, b)| a == b)
}

impl fmt::Debug for ArgList<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("ArgList")?;
        let mut list = f.debug_list();
        self.names(&mut |name| _ = list.entry(&name));
        list.finish()
    }
}
