//! A run-time string and its arguments as a value.

use core::fmt;

use platen_syntax::brace;

use super::ArgList;
#[cfg(feature = "alloc")]
use super::Template;
use crate::destination::sized::rehearse;
use crate::value::foreign;
use crate::writer::Context;
use crate::{Format, Result, Spec, Writer};

/// A run-time format string with arguments that fit it: what [`runtime`] and
/// [`Template::bind`](crate::Template::bind) give.
///
/// It is [`Format`] and [`Display`](fmt::Display), so it goes to any macro and any destination.
#[derive(Clone, Copy, Debug)]
pub struct Bound<'a> {
    pub(super) string: Parsed<'a>,
    pub(super) args: ArgList<'a>,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Parsed<'a> {
    /// It is parsed again when it is written, which takes no memory.
    Text(&'a str, WriteText),
    #[cfg(feature = "alloc")]
    Template(&'a Template),
}

/// Checks a run-time string against its arguments, and gives a value that formats them.
///
/// Nothing is allocated, so this is the way from a run-time string to any destination, in firmware
/// too.
///
/// # Errors
///
/// If `text` breaks the grammar, or asks for an argument that is missing or does not take its spec.
///
/// ```
/// let mut bytes = [0; 32];
/// let args = platen::args![21.456];
/// let reading = platen::runtime("{:.1f} °C", args)?;
/// assert_eq!(platen::format_to_n!(&mut bytes, "{:>9}", reading).0, "  21.5 °C");
/// # Ok::<(), platen::Error>(())
/// ```
pub fn runtime<'a>(text: &'a str, args: ArgList<'a>) -> Result<Bound<'a>> {
    super::check::<brace::Parser<'_>>(text, &args)?;
    Bound::of_text(text, super::write_brace, args)
}

/// Parses a string of one dialect, and writes it.
type WriteText = fn(&mut Writer<'_>, &str, &ArgList<'_>) -> Result;

impl<'a> Bound<'a> {
    /// `text` has been checked against `args`.
    pub(crate) fn of_text(text: &'a str, write: WriteText, args: ArgList<'a>) -> Result<Self> {
        Self { string: Parsed::Text(text, write), args }.within_limit()
    }

    /// Meets the limit now, since a macro that met it later would panic.
    pub(super) fn within_limit(self) -> Result<Self> {
        if self.args.limit != usize::MAX {
            rehearse(|out| self.format(out, &Spec::EMPTY))?;
        }
        Ok(self)
    }
}

impl Format for Bound<'_> {
    fn format(&self, out: &mut Writer<'_>, _: &Spec<'_>) -> Result {
        // The string may use an argument twice.
        let context = Context { may_repeat: true, ..*out.context() };
        out.with_context(&context, |out| match self.string {
            Parsed::Text(text, write) => write(out, text, &self.args),
            #[cfg(feature = "alloc")]
            Parsed::Template(template) => template.write(out, &self.args),
        })
    }
}

impl fmt::Display for Bound<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        foreign::fmt(self, f)
    }
}
