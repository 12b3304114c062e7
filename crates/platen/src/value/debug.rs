//! The bytes of std's `{:?}` and `{:#?}`, written without a `fmt::Formatter`.

use core::fmt::{self, Debug};

use platen_syntax::Family;

use super::choice::Has;
use super::foreign;
use super::scalar::Scalar;
use super::strategy::Strategy;
use crate::{Result, Spec, Syntax, Writer};

/// A type whose `Debug` we can write ourselves, if no option but `#` is given.
pub trait FastDebug: Debug {
    fn write_debug(&self, out: &mut Writer<'_>, layout: Layout) -> Result;

    /// The value, if a kernel writes it as `Debug` does with any options.
    #[inline(always)]
    fn as_scalar(&self) -> Option<Scalar<'_>> {
        None
    }
}

/// Whether a value is written on one line, as by `{:?}`, or on many, and then how deep it lies.
#[derive(Clone, Copy, PartialEq)]
pub struct Layout {
    /// The columns of indentation, plus one. Zero for one line.
    indent: usize,
}

impl Layout {
    pub(crate) const LINE: Self = Self { indent: 0 };
    pub(crate) const PRETTY: Self = Self { indent: 1 };

    /// The layout that `f` asks for.
    #[cfg(feature = "derive")]
    #[inline(always)]
    pub(crate) fn of(f: &fmt::Formatter<'_>) -> Self {
        if f.alternate() { Self::PRETTY } else { Self::LINE }
    }

    #[inline(always)]
    pub(crate) fn is_line(self) -> bool {
        self.indent == 0
    }

    /// Writes what comes before an entry, and gives the entry's layout. On one line that is `line`.
    /// Otherwise it is `end`, which closes the line above, and then `label` on a new line.
    #[inline(always)]
    pub fn entry(self, out: &mut Writer<'_>, line: &str, end: &str, label: &str) -> Result<Self> {
        if self.is_line() {
            return out.write_str(line).map(|()| self);
        }
        let inner = Self { indent: self.indent + 4 };
        inner.break_line(out, end, label).map(|()| inner)
    }

    /// Writes what follows the last entry: `line`, or else `end`, and `bracket` on a new line.
    #[inline(always)]
    pub fn close(self, out: &mut Writer<'_>, line: &str, end: &str, bracket: &str) -> Result {
        if self.is_line() { out.write_str(line) } else { self.break_line(out, end, bracket) }
    }

    fn break_line(self, out: &mut Writer<'_>, before: &str, after: &str) -> Result {
        out.write_str(before)?;
        out.write_char('\n')?;
        out.fill(' ', self.indent - 1)?;
        out.write_str(after)
    }

    /// Writes `items` between `brackets`, as std writes a list.
    #[inline]
    pub(crate) fn list<I: Iterator>(
        self,
        out: &mut Writer<'_>,
        [open, close]: [&str; 2],
        items: I,
        write: impl Fn(I::Item, &mut Writer<'_>, Self) -> Result,
    ) -> Result {
        out.write_str(open)?;
        let mut is_first = true;
        for item in items {
            let inner = match core::mem::take(&mut is_first) {
                true => self.entry(out, "", "", "")?,
                false => self.entry(out, ", ", ",", "")?,
            };
            write(item, out, inner)?;
        }
        if is_first { out.write_str(close) } else { self.close(out, close, ",", close) }
    }

    /// Writes `value` by its own `Debug`.
    pub(crate) fn foreign(self, value: &dyn Debug, out: &mut Writer<'_>) -> Result {
        if self.is_line() {
            return foreign::write_arguments(format_args!("{value:?}"), out);
        }
        self.indented(format_args!("{value:#?}"), out)
    }

    /// Writes text that may have several lines.
    fn indented(self, text: fmt::Arguments<'_>, out: &mut Writer<'_>) -> Result {
        let indent = self.indent.saturating_sub(1);
        out.lend(|out| Ok(fmt::write(&mut Indented { out, indent }, text)?))
    }
}

struct Indented<'a> {
    out: &'a mut dyn fmt::Write,
    indent: usize,
}

impl fmt::Write for Indented<'_> {
    fn write_str(&mut self, mut text: &str) -> fmt::Result {
        while let Some(at) = text.bytes().position(|byte| byte == b'\n') {
            let line;
            (line, text) = text.split_at(at + 1);
            self.out.write_str(line)?;
            (0..self.indent / 4).try_for_each(|_| self.out.write_str("    "))?;
        }
        self.out.write_str(text)
    }
}

/// By [`FastDebug`] if the spec allows, and otherwise by `Debug`.
pub struct UseFastDebug;

impl<T: FastDebug + ?Sized> Strategy<T> for UseFastDebug {
    const SYNTAX: Syntax = foreign::DEBUG;

    #[inline]
    fn format(value: &T, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        if let Some(scalar) = value.as_scalar() {
            return scalar.format(Family::Any, out, &scalar.debug_spec(spec));
        }
        if !super::options::are_default(&spec.with_alternate(false)) {
            return foreign::write_debug(value, out, spec);
        }
        value.write_debug(out, if spec.alternate() { Layout::PRETTY } else { Layout::LINE })
    }

    #[inline]
    fn format_debug(value: &T, out: &mut Writer<'_>) -> Result {
        value.write_debug(out, Layout::LINE)
    }

    #[inline]
    fn format_in_layout(value: &T, out: &mut Writer<'_>, layout: Layout) -> Result {
        value.write_debug(out, layout)
    }
}

impl<T: FastDebug + ?Sized, P> Has<UseFastDebug, P, ()> for T {
    type Strategy = UseFastDebug;
}

/// `Debug::fmt` by [`FastDebug`], unless the formatter has options that only std can hand on.
#[cfg(feature = "derive")]
#[inline]
pub fn try_fast<T: FastDebug + ?Sized>(
    value: &T,
    f: &mut fmt::Formatter<'_>,
) -> Option<fmt::Result> {
    let layout = Layout::of(f);
    super::options::is_at_most_alternate(f)
        .then(|| crate::writer::to_formatter(f, |out| value.write_debug(out, layout)))
}
