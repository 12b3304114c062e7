//! The one error type.

#[cfg(feature = "std")]
pub(crate) mod system;

#[cfg(feature = "alloc")]
use alloc::{boxed::Box, string::String, string::ToString};
use core::fmt;
use core::num::NonZeroU64;
use core::ops::Range;

use platen_syntax::Fault;

/// `?` for an error that needs no conversion. Without optimisation `?` makes a call, and this none.
macro_rules! attempt {
    ($result:expr) => {
        match $result {
            Ok(value) => value,
            Err(error) => return Err(error),
        }
    };
}
pub(crate) use attempt;

/// The result of formatting.
pub type Result<T = (), E = Error> = core::result::Result<T, E>;

/// Why formatting failed, and where in the format string.
///
/// `{}` gives one line. `{:#}` adds the format string with carets under the place, and how to mend
/// it. Without the `alloc` feature a message gives the cause and the place, but quotes nothing.
#[derive(Clone, PartialEq, Eq)]
pub struct Error {
    summary: Summary,
    #[cfg(feature = "alloc")]
    detail: Option<Box<Detail>>,
}

/// The kinds of [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The format string breaks the grammar.
    Syntax,
    /// A field asks for an argument, by position or by name, that is not there.
    MissingArgument,
    /// No field uses an argument, and the check was asked to be strict.
    UnusedArgument,
    /// An argument's type does not take its spec, or cannot be a width or precision.
    Mismatch,
    /// A width, precision, depth or size is past its limit.
    Limit,
    /// A value could not be formatted: a negative width, say, or a failure of its own impl.
    Value,
    /// The destination refused the text.
    Destination,
    /// The bytes end inside a [captured record](crate::deferred).
    Truncated,
    /// The bytes are no captured record that this release can read.
    Damaged,
}

/// A fault and a place in one word, so that every `Result` comes back in registers.
///
/// From the low end: 8 bits of fault, plus one; 32 of the start, plus one, or 0; 24 of the length.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Summary(NonZeroU64);

impl Summary {
    #[inline]
    const fn new(fault: Fault) -> Self {
        Self(NonZeroU64::MIN.saturating_add(fault as u64))
    }

    fn at(self, place: &Range<usize>) -> Self {
        let start = (place.start as u64).saturating_add(1).min(u32::MAX.into());
        let len = (place.len() as u64).min(0xff_ffff);
        Self(self.0 | start << 8 | len << 40)
    }

    fn fault(self) -> Fault {
        Fault::ALL[usize::from(self.0.get() as u8 - 1)]
    }

    fn place(self) -> Option<Range<usize>> {
        let start = ((self.0.get() >> 8) as u32).checked_sub(1)? as usize;
        Some(start..start + (self.0.get() >> 40) as usize)
    }
}

#[cfg(feature = "alloc")]
#[derive(Clone, Default, PartialEq, Eq)]
struct Detail {
    /// Stands in for the fault's own words, unless it is empty.
    message: String,
    excerpt: String,
    /// That of the stream's error, which the message quotes.
    #[cfg(feature = "std")]
    io_kind: Option<std::io::ErrorKind>,
}

impl Error {
    /// An error of kind [`ErrorKind::Value`], for a [`Format`](crate::Format) impl to return.
    ///
    /// The message is kept only with the `alloc` feature.
    #[cold]
    pub fn custom(message: impl fmt::Display) -> Self {
        Self::new(Fault::ValueFailed).saying(&message)
    }

    /// What kind of error it is.
    pub fn kind(&self) -> ErrorKind {
        use Fault::*;
        match self.fault() {
            MissingArgument | UnknownName => ErrorKind::MissingArgument,
            UnusedArgument => ErrorKind::UnusedArgument,
            Mismatch | CountNotInteger | NoBraceEqual | NotAsInOriginal => ErrorKind::Mismatch,
            NotationChanged => ErrorKind::Mismatch,
            CountTooLarge | OutputTooLarge | TooDeep | ForeignCountTooLarge => ErrorKind::Limit,
            StdCountTooLarge => ErrorKind::Limit,
            NegativeCount | NotACharacter | ValueFailed | JoinUsedUp => ErrorKind::Value,
            NoSuchTime | NoClockFields | BadTimePattern | UnknownLocale => ErrorKind::Value,
            DestinationFailed | BufferFull => ErrorKind::Destination,
            TruncatedRecord => ErrorKind::Truncated,
            DamagedRecord | UnknownVersion => ErrorKind::Damaged,
            _ => ErrorKind::Syntax,
        }
    }

    /// The bytes of the field at fault, if the format string came at run time.
    pub fn range(&self) -> Option<Range<usize>> {
        self.summary.place()
    }

    #[inline]
    pub(crate) const fn new(fault: Fault) -> Self {
        Self {
            summary: Summary::new(fault),
            #[cfg(feature = "alloc")]
            detail: None,
        }
    }

    pub(crate) fn fault(&self) -> Fault {
        self.summary.fault()
    }

    /// Says it more exactly than the fault's own words do.
    #[cold]
    #[cfg_attr(not(feature = "alloc"), allow(unused_mut, unused_variables))]
    pub(crate) fn saying(mut self, message: &dyn fmt::Display) -> Self {
        #[cfg(feature = "alloc")]
        {
            self.detail.get_or_insert_default().message = message.to_string();
        }
        self
    }

    /// The failure of a stream. It turns back into an `io::Error` of the same kind.
    #[cfg(feature = "std")]
    #[cold]
    pub(crate) fn of_stream(source: std::io::Error) -> Self {
        let mut error = Self::new(Fault::DestinationFailed).saying(&source);
        error.detail.get_or_insert_default().io_kind = Some(source.kind());
        error
    }

    /// Gives it a place in the format string.
    pub(crate) fn placed(mut self, place: &Range<usize>) -> Self {
        self.summary = self.summary.at(place);
        self
    }

    /// Quotes the format string, and puts a likelier `cause` before the message if it has one.
    #[cfg(feature = "alloc")]
    pub(crate) fn quoting(mut self, excerpt: &dyn fmt::Display, cause: Option<Fault>) -> Self {
        if let (Some(cause), Some(detail)) = (cause, &mut self.detail) {
            detail.message = alloc::format!("{}: {}", cause.cause(), detail.message);
        }
        self.detail.get_or_insert_default().excerpt = excerpt.to_string();
        self
    }

    /// Puts `hint` after the message, if it has one.
    #[cfg(feature = "alloc")]
    pub(crate) fn hinting(mut self, hint: Option<impl fmt::Display>) -> Self {
        if let (Some(hint), Some(detail)) = (hint, &mut self.detail) {
            detail.message = alloc::format!("{}; {hint}", detail.message);
        }
        self
    }

    /// Moves its place, for a format string that was parsed in another encoding.
    #[cfg(any(feature = "alloc", feature = "c"))]
    #[cold]
    pub(crate) fn moved(mut self, to: impl Fn(usize) -> usize) -> Self {
        if let Some(place) = self.range() {
            self.summary = Summary::new(self.fault()).at(&(to(place.start)..to(place.end)));
        }
        self
    }

    /// What a macro that returns no `Result` does with an error.
    #[cold]
    #[track_caller]
    pub(crate) fn raise(self) -> ! {
        panic!("{self}")
    }

    /// The message and the excerpt, either of which may be empty.
    fn detail(&self) -> (&str, &str) {
        #[cfg(feature = "alloc")]
        if let Some(detail) = &self.detail {
            return (&detail.message, &detail.excerpt);
        }
        ("", "")
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (message, excerpt) = self.detail();
        f.write_str(if message.is_empty() { self.fault().cause() } else { message })?;
        if let Some(place) = self.range() {
            write!(f, " (at byte {})", place.start)?;
        }
        if f.alternate() && !excerpt.is_empty() {
            f.write_str("\n").and_then(|()| f.write_str(excerpt))?;
        }
        match self.fault().mend() {
            mend if f.alternate() && !mend.is_empty() => {
                f.write_str("\nhelp: ").and_then(|()| f.write_str(mend))
            }
            _ => Ok(()),
        }
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Error")
            .field("kind", &self.kind())
            .field("message", &format_args!("{self}"))
            .finish()
    }
}

impl core::error::Error for Error {}

impl From<fmt::Error> for Error {
    fn from(_: fmt::Error) -> Self {
        Self::new(Fault::ValueFailed)
    }
}

impl From<Error> for fmt::Error {
    fn from(_: Error) -> Self {
        Self
    }
}

#[cfg(feature = "std")]
impl From<Error> for std::io::Error {
    fn from(error: Error) -> Self {
        let kind = error.detail.as_ref().and_then(|detail| detail.io_kind);
        Self::new(kind.unwrap_or(std::io::ErrorKind::InvalidInput), error)
    }
}

const _: () = assert!(size_of::<Result>() <= 16);
