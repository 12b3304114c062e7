//! What a program can be written to: a writer, or a formatter.

use core::fmt;

use platen_syntax::program::{FINAL_NEWLINE, INNER_NEWLINE};

use super::arg::Arg;
use super::program::{Literal, Steps, Target};
use crate::writer::{COMPACT, to_formatter};
use crate::{Error, Result, Spec, Writer};

impl Target for Writer<'_> {
    type Error = Error;

    #[inline(always)]
    fn text(&mut self, text: Literal) -> Result {
        text.write(self)
    }

    #[inline(always)]
    fn tail(&mut self, text: &str) -> Result {
        self.write_str(text)
    }

    #[inline(always)]
    fn field(&mut self, arg: &Arg<'_>, spec: &Spec<'_>) -> Result {
        arg.write(self, spec)
    }

    #[inline(always)]
    fn plain(&mut self, arg: &Arg<'_>, rest: Steps<'_>) -> Result {
        match arg.as_text() {
            Some(text) if !COMPACT && text.len() <= self.spare() => self.write_str(text),
            Some(text) if !COMPACT => overflow(self, text, rest),
            _ => arg.write(self, &Spec::EMPTY),
        }
    }
}

/// Tells the destination of all the text that is still to come, so that it grows only once.
#[cold]
fn overflow(out: &mut Writer<'_>, text: &str, rest: Steps<'_>) -> Result {
    let mut size = TextSize(0);
    // A faulty count is reported when its field is written.
    let _ = rest.walk(&mut size);
    out.overflow_expecting(text, size.0)
}

/// The bytes of the literal text and of the strings.
struct TextSize(usize);

impl Target for TextSize {
    type Error = Error;

    fn text(&mut self, text: Literal) -> Result {
        self.tail(text.as_str())
    }

    fn tail(&mut self, text: &str) -> Result {
        self.0 = self.0.saturating_add(text.len());
        Ok(())
    }

    fn field(&mut self, arg: &Arg<'_>, _: &Spec<'_>) -> Result {
        self.tail(arg.as_text().unwrap_or_default())
    }
}

/// Writes a program with these `flags` to a formatter that has no options.
///
/// Text and foreign values go straight to it, in the pieces that std would make. From a number on,
/// a run of fields is gathered and goes as one piece. A destination may react to a piece that holds
/// a newline, as one that indents does, so a run takes no such literal and no string that ends in one.
#[inline(always)]
pub(super) fn show(mut steps: Steps<'_>, flags: u8, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let mut direct = Direct { f, has_runs: !COMPACT && flags & INNER_NEWLINE == 0 };
    while let Some(mut rest) = steps.walk(&mut direct)? {
        if !run(&mut rest, flags, direct.f)? {
            break;
        }
        steps = rest;
    }
    Ok(())
}

struct Direct<'f, 'w> {
    f: &'f mut fmt::Formatter<'w>,
    has_runs: bool,
}

impl Target for Direct<'_, '_> {
    type Error = fmt::Error;

    #[inline(always)]
    fn stops_at(&self, arg: Option<&Arg<'_>>) -> bool {
        matches!(arg, Some(arg) if !arg.is_foreign() && arg.as_text().is_none() && self.has_runs)
    }

    #[inline(always)]
    fn text(&mut self, text: Literal) -> fmt::Result {
        self.f.write_str(text.as_str())
    }

    #[inline(always)]
    fn tail(&mut self, text: &str) -> fmt::Result {
        self.f.write_str(text)
    }

    #[inline(always)]
    fn field(&mut self, arg: &Arg<'_>, spec: &Spec<'_>) -> fmt::Result {
        show_field(arg, spec, self.f)
    }
}

/// Writes one field to a formatter that has no options.
#[inline(always)]
pub(super) fn show_field(
    arg: &Arg<'_>,
    spec: &Spec<'_>,
    f: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    #[inline(never)]
    fn staged(arg: &Arg<'_>, spec: &Spec<'_>, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        to_formatter(f, |out| arg.write(out, spec))
    }

    match (arg.show(f, spec), arg.as_text()) {
        (Some(shown), _) => shown,
        (None, Some(text)) => f.write_str(text),
        (None, None) => staged(arg, spec, f),
    }
}

/// Writes a run, and says whether any steps are left. It has a frame of its own, since a foreign
/// value may recurse and needs no stage.
#[inline(never)]
fn run(steps: &mut Steps<'_>, flags: u8, f: &mut fmt::Formatter<'_>) -> Result<bool, fmt::Error> {
    let mut rest = None;
    to_formatter(
        f,
        #[inline(always)]
        |out| steps.walk(&mut Run { out, flags }).map(|left| rest = left),
    )?;
    Ok(rest.map(|rest| *steps = rest).is_some())
}

struct Run<'o, 'w> {
    out: &'o mut Writer<'w>,
    flags: u8,
}

impl Target for Run<'_, '_> {
    type Error = Error;

    #[inline(always)]
    fn stops_at(&self, arg: Option<&Arg<'_>>) -> bool {
        match arg {
            Some(arg) => arg.is_foreign() || arg.as_text().is_some_and(|text| text.ends_with('\n')),
            None => self.flags & FINAL_NEWLINE != 0,
        }
    }

    #[inline(always)]
    fn text(&mut self, text: Literal) -> Result {
        text.write(self.out)
    }

    #[inline(always)]
    fn tail(&mut self, text: &str) -> Result {
        self.out.write_str(text)
    }

    #[inline(always)]
    fn field(&mut self, arg: &Arg<'_>, spec: &Spec<'_>) -> Result {
        arg.write(self.out, spec)
    }
}
