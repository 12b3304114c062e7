//! The arguments of a run-time string.

use core::fmt;

use platen_syntax::{ArgRef, Fault};

use super::view::Dynamic;
use crate::writer::Context;
use crate::{Error, Locale, Result, Spec, Writer};

/// Borrowed arguments for a format string that arrives at run time.
///
/// [`args!`](crate::args) makes one with no allocation, and
/// [`ArgStore::args`](crate::ArgStore::args) lends one. A named argument also has a position.
#[derive(Clone, Copy)]
pub struct ArgList<'a> {
    /// Public because only a struct literal lets a `let` keep the arguments alive.
    #[doc(hidden)]
    pub table: &'a dyn Table,
    #[doc(hidden)]
    pub locale: Option<&'a Locale>,
    /// `usize::MAX` for none.
    #[doc(hidden)]
    pub limit: usize,
}

/// Arguments that some other type keeps.
pub trait Table {
    fn get(&self, arg: ArgRef<'_>) -> Option<&dyn Dynamic>;

    /// Calls `each` with the name of each argument, which is empty if it has none.
    fn names(&self, each: &mut dyn FnMut(&str));

    /// [`Dynamic::write`] of the argument at `index`. The error for none has no words yet.
    fn write(&self, index: usize, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        self.get(ArgRef::Index(index)).ok_or(Error::new(Fault::MissingArgument))?.write(out, spec)
    }

    /// Takes the words of an error about these arguments, which an `Error` keeps only on the heap.
    #[cfg(feature = "c")]
    fn hear(&self, _: &dyn fmt::Display) {}
}

/// No arguments.
impl Table for () {
    fn get(&self, _: ArgRef<'_>) -> Option<&dyn Dynamic> {
        None
    }

    fn names(&self, _: &mut dyn FnMut(&str)) {}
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

    #[cfg(any(feature = "alloc", feature = "c"))]
    pub(super) fn of_table(table: &'a dyn Table) -> Self {
        Self { table, locale: None, limit: usize::MAX }
    }

    /// [`Dynamic::write`] of the argument at `index`. The error for none has no words yet.
    #[inline(always)]
    pub(super) fn write(&self, index: usize, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        self.table.write(index, out, spec)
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
        self.table.get(arg)
    }

    /// An error about these arguments.
    #[cold]
    pub(super) fn error(&self, fault: Fault, words: &dyn fmt::Display) -> Error {
        #[cfg(feature = "c")]
        self.table.hear(words);
        Error::new(fault).saying(words)
    }

    /// Calls `each` with the name of each argument, which is empty if it has none.
    pub(crate) fn names(&self, each: &mut dyn FnMut(&str)) {
        self.table.names(each);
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
pub(super) fn is_same(a: &str, b: &str) -> bool {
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
