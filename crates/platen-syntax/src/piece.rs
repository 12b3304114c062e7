//! The one representation of a format string: text and fields.

use core::fmt;
use core::ops::Range;

use crate::{Dialect, ParseError, Spec, brace};

/// A part of a format string.
#[derive(Clone, Debug)]
pub enum Piece<'a> {
    /// Text to copy. An escape such as `{{` ends a piece, so two may follow each other.
    Text(&'a str),
    /// A value to format.
    Field(Field<'a>),
}

/// A place in a format string where an argument goes.
#[derive(Clone, Debug)]
pub struct Field<'a> {
    /// The argument to format.
    pub arg: ArgRef<'a>,
    /// How to format it, once [`Spec::resolve`] has the values of `counts`.
    pub spec: Spec<'a>,
    /// The arguments that give widths and precisions.
    pub counts: Counts<'a>,
    /// The field's bytes in the string.
    pub place: Range<usize>,
}

/// How a field names an argument. An automatic one, such as `{}`, has been given its number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum ArgRef<'a> {
    /// By position, from 0.
    Index(usize),
    /// By name, which may have dots in it.
    Name(&'a str),
}

/// The arguments that a field reads as counts: its width, its precision, then its elements'.
#[derive(Clone, Debug)]
pub enum Counts<'a> {
    /// There are none.
    None,
    /// A width and a precision, in a dialect with no element specs.
    Listed(Option<ArgRef<'a>>, Option<ArgRef<'a>>),
    /// Those in a spec of the brace dialect.
    Braced(brace::Nested<'a>),
}

impl<'a> Iterator for Counts<'a> {
    type Item = ArgRef<'a>;

    #[inline]
    fn next(&mut self) -> Option<ArgRef<'a>> {
        match self {
            Self::None => None,
            Self::Listed(width, precision) => width.take().or_else(|| precision.take()),
            Self::Braced(nested) => nested.next(),
        }
    }
}

/// The parser of one dialect. After an error it goes on behind the faulty field.
pub trait Pieces<'a>: Clone + Iterator<Item = Result<Piece<'a>, ParseError>> {
    /// The dialect that it reads.
    const DIALECT: Dialect;

    /// Starts on `text`.
    fn new(text: &'a str) -> Self;

    /// Reads the plain text that comes next, which may be none, or says that the string has ended.
    ///
    /// This and the methods that read a field are short cuts for a caller in a hurry, since a `Piece` is too large
    /// for registers. What they leave is for `next`.
    fn text(&mut self) -> Option<&'a str>;

    /// If the next piece is a field that says nothing, as `{}`, reads it and gives its index.
    #[inline]
    fn bare_field(&mut self) -> Option<usize> {
        None
    }

    /// If the next piece is a common kind of field that takes the next argument, such as `{:>8}`,
    /// reads it into `spec` and gives its index. It may leave what `bare_field` reads. `spec` is
    /// empty, or what an earlier call has left.
    #[inline]
    fn automatic_field(&mut self, spec: &mut Spec<'a>) -> Option<usize> {
        let _ = spec;
        None
    }

    /// How many bytes have been read.
    fn offset(&self) -> usize;

    /// If the next piece is a sound field with no counts, reads it and hands its parts to `then`.
    #[inline(always)]
    fn short_field<R>(&mut self, then: impl FnOnce(ArgRef<'a>, &Spec<'a>) -> R) -> Option<R> {
        let mut spec = Spec::EMPTY;
        let index = self.automatic_field(&mut spec)?;
        Some(then(ArgRef::Index(index), &spec))
    }
}

/// As the subject of a message: `argument 0`, `argument "count"`.
impl fmt::Display for ArgRef<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Index(index) => write!(f, "argument {index}"),
            Self::Name(name) => write!(f, "argument \"{name}\""),
        }
    }
}
