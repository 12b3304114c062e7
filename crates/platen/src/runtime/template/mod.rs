//! A run-time string that is parsed once.

mod rows;

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;
use core::str::FromStr;
use core::{fmt, mem};

use platen_syntax::{ArgRef, Dialect, Field, Piece, Pieces, brace, printf};

use super::bound::{Bound, Parsed};
use super::os_error::with_os_error;
use super::{ArgList, field, standard};
use crate::destination::{self, Destination, growable};
use crate::writer::ShortStr;
use crate::{Error, Result, Spec, Writer};

/// A format string that is parsed once and used often.
///
/// ```
/// use platen::{Template, args};
///
/// let row = Template::parse("{name:<8}{price:>7.2f}")?;
/// assert_eq!(row.format(args![name = "tea", price = 3.5])?, "tea        3.50");
/// # Ok::<(), platen::Error>(())
/// ```
#[derive(Clone)]
pub struct Template {
    text: Box<str>,
    steps: Box<[Step]>,
    /// The text after the last field.
    tail: Literal,
    pub(crate) dialect: Dialect,
    /// Whether it has printf's `%m`.
    reads_os_error: bool,
}

/// Text, then a field that owns its parts.
#[derive(Clone)]
struct Step {
    text: Literal,
    arg: OwnedRef,
    /// All of the spec but a rest that is more than a letter.
    head: Spec<'static>,
    words: Box<str>,
    counts: Box<[OwnedRef]>,
    place: Range<usize>,
    /// Whether `head` is the whole spec.
    is_simple: bool,
}

#[derive(Clone)]
enum Literal {
    Short(ShortStr<16>),
    Long(Box<str>),
}

#[derive(Clone)]
enum OwnedRef {
    Index(usize),
    Name(Box<str>),
}

impl Template {
    /// Parses a string of the brace dialect.
    ///
    /// # Errors
    ///
    /// If `text` breaks the grammar. Its specs are checked when it meets its arguments.
    pub fn parse(text: &str) -> Result<Self> {
        Self::read::<brace::Parser<'_>>(text)
    }

    /// Parses a string of the [printf dialect](crate::printf).
    ///
    /// # Errors
    ///
    /// As [`parse`](Self::parse).
    pub fn parse_printf(text: &str) -> Result<Self> {
        Self::read::<printf::Parser<'_>>(text)
    }

    /// Parses a string in the syntax of `std::fmt`, to give what `std::format!` would.
    ///
    /// Integers, floats, strings, `char` and `bool` give std's bytes. Any other value is padded as
    /// a whole, and to the left by default: stable Rust cannot hand an impl a fill from run time.
    ///
    /// ```
    /// let row = platen::Template::parse_std("{name:<width$}{:.2} {:#x}")?;
    /// let args = platen::args![3.5, -1i8, name = "tea", width = 6];
    /// assert_eq!(row.format(args)?, "tea   3.50 0xff");
    /// # Ok::<(), platen::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As [`parse`](Self::parse).
    pub fn parse_std(text: &str) -> Result<Self> {
        Self::read::<platen_syntax::standard::Parser<'_>>(text)
    }

    /// The string that it was parsed from.
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// Formats `args`.
    ///
    /// # Errors
    ///
    /// If an argument is missing or does not take its spec.
    pub fn format(&self, args: ArgList<'_>) -> Result<String> {
        growable::collect(|out| self.write(out, &args))
    }

    /// Appends to `destination` what [`format`](Self::format) would return.
    ///
    /// # Errors
    ///
    /// As `format`. The destination is then as it was.
    #[inline]
    pub fn format_to(&self, destination: &mut impl Destination, args: ArgList<'_>) -> Result {
        destination::append(destination, |out| self.write(out, &args))
    }

    /// Checks `args`, and gives a value that formats them in any macro. Nothing is allocated.
    ///
    /// # Errors
    ///
    /// As [`format`](Self::format).
    pub fn bind<'a>(&'a self, args: ArgList<'a>) -> Result<Bound<'a>> {
        for step in &self.steps {
            with_os_error(&args, |args| {
                field::check(args, step.arg.borrow(), &step.spec(), step.counts())
            })
            .map_err(|error| error.at(&self.text, step.place.clone()))?;
        }
        Bound { string: Parsed::Template(self), args }.within_limit()
    }

    pub(crate) fn read<'a, P: Pieces<'a>>(text: &'a str) -> Result<Self> {
        let (mut steps, mut literal) = (Vec::new(), String::new());
        for piece in P::new(text) {
            match piece.map_err(|error| Error::parsing(text, error))? {
                Piece::Text(more) => literal.push_str(more),
                Piece::Field(field) => steps.push(Step::new(mem::take(&mut literal), field)),
            }
        }
        Ok(Self {
            text: text.into(),
            reads_os_error: steps.iter().any(|step| step.arg.borrow() == printf::OS_ERROR),
            steps: steps.into(),
            tail: Literal::new(literal),
            dialect: P::DIALECT,
        })
    }

    #[inline]
    pub(super) fn write(&self, out: &mut Writer<'_>, args: &ArgList<'_>) -> Result {
        if args.has_settings() || self.reads_os_error {
            return self.write_with_settings(out, args);
        }
        self.write_steps(out, args)
    }

    #[inline(never)]
    fn write_with_settings(&self, out: &mut Writer<'_>, args: &ArgList<'_>) -> Result {
        with_os_error(args, |args| args.apply(out, &|out, args| self.write_steps(out, args)))
    }

    fn write_steps(&self, out: &mut Writer<'_>, args: &ArgList<'_>) -> Result {
        for step in &self.steps {
            step.text.write(out)?;
            if let Err(error) = step.write(out, args) {
                return Err(step.explain(error, args).at(&self.text, step.place.clone()));
            }
        }
        self.tail.write(out)
    }
}

impl Step {
    fn new(text: String, field: Field<'_>) -> Self {
        let (bits, fill, words) = field.spec.parts();
        let counts: Box<[_]> = field.counts.map(OwnedRef::new).collect();
        let is_simple = counts.is_empty()
            && words.is_empty()
            && standard::is_simple(&field.spec)
            && !printf::fits_text(&field.spec);
        Self {
            text: Literal::new(text),
            arg: OwnedRef::new(field.arg),
            head: Spec::from_parts(bits, fill, ""),
            words: words.into(),
            is_simple,
            counts,
            place: field.place,
        }
    }

    fn spec(&self) -> Spec<'_> {
        let (bits, fill, _) = self.head.parts();
        Spec::from_parts(bits, fill, &self.words)
    }

    fn counts(&self) -> impl Iterator<Item = ArgRef<'_>> {
        self.counts.iter().map(OwnedRef::borrow)
    }

    #[inline(always)]
    fn write(&self, out: &mut Writer<'_>, args: &ArgList<'_>) -> Result {
        match &self.arg {
            _ if !self.is_simple => self.write_any(out, args),
            OwnedRef::Index(index) => args.write(*index, out, &self.head),
            OwnedRef::Name(name) => args.by_name(name)?.write(out, &self.head),
        }
    }

    #[cold]
    fn explain(&self, error: Error, args: &ArgList<'_>) -> Error {
        match self.is_simple {
            true => field::explained(error, args, &self.head, self.arg.borrow()),
            false => error,
        }
    }

    #[inline(never)]
    fn write_any(&self, out: &mut Writer<'_>, args: &ArgList<'_>) -> Result {
        if self.head.dialect() == Dialect::Std {
            standard::write(out, args, self.arg.borrow(), &self.spec(), self.counts())
        } else if printf::fits_text(&self.head) {
            field::write_fitted(out, args, self.arg.borrow(), &self.spec(), self.counts())
        } else {
            field::write_any(out, args, self.arg.borrow(), &self.spec(), self.counts())
        }
    }
}

impl Literal {
    fn new(text: String) -> Self {
        ShortStr::new(&text).map_or_else(|| Self::Long(text.into()), Self::Short)
    }

    fn as_str(&self) -> &str {
        match self {
            Self::Short(snippet) => snippet.as_str(),
            Self::Long(text) => text,
        }
    }

    #[inline(always)]
    fn write(&self, out: &mut Writer<'_>) -> Result {
        match self {
            Self::Short(snippet) => snippet.write(out),
            Self::Long(text) => out.write_str(text),
        }
    }
}

impl OwnedRef {
    fn new(arg: ArgRef<'_>) -> Self {
        match arg {
            ArgRef::Index(index) => Self::Index(index),
            ArgRef::Name(name) => Self::Name(name.into()),
        }
    }

    #[inline]
    fn borrow(&self) -> ArgRef<'_> {
        match self {
            Self::Index(index) => ArgRef::Index(*index),
            Self::Name(name) => ArgRef::Name(name),
        }
    }
}

impl FromStr for Template {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::parse(text)
    }
}

impl fmt::Debug for Template {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Template").field(&self.text).finish()
    }
}
