//! What a program can be written to: a writer, or a formatter.

use core::cell::Cell;
use core::fmt;

use platen_syntax::program::{FINAL_NEWLINE, INNER_NEWLINE};

use super::arg::Arg;
use super::program::{Literal, Steps, Target};
use crate::error::attempt;
use crate::value::foreign::{self, Impl};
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
        self.write_piece(text)
    }

    #[inline(always)]
    fn field(
        &mut self,
        arg: &Arg<'_>,
        spec: &Spec<'_>,
        is_plain: bool,
        rest: &mut Steps<'_>,
    ) -> Result {
        if is_plain && !COMPACT {
            if let Some(text) = arg.as_text() {
                if self.try_write_str(text) {
                    return Ok(());
                }
                return self.overflow_expecting(text, text_size(&rest.copy()));
            }
            if arg.is_foreign() && matches!(rest.peek(), Some(next) if next.is_foreign()) {
                let mut ahead = rest.copy();
                attempt!(foreign_run(arg, &mut ahead, self));
                *rest = ahead;
                return Ok(());
            }
        }
        arg.write(self, spec)
    }
}

/// Foreign values in a row share one formatter, since making one costs more than most of them do.
#[inline(never)]
fn foreign_run(arg: &Arg<'_>, rest: &mut Steps<'_>, out: &mut Writer<'_>) -> Result {
    let steps = Cell::from_mut(rest);
    let run = Impl(arg, |arg: &Arg<'_>, f: &mut fmt::Formatter<'_>| {
        let mut rest = steps.get();
        attempt!(arg.show(f, &Spec::EMPTY).unwrap_or(Ok(())));
        attempt!(rest.advance(&mut ForeignRun(f)));
        steps.set(rest);
        Ok(())
    });
    foreign::write_arguments(format_args!("{run:?}"), out)
}

struct ForeignRun<'o, 'f>(&'o mut fmt::Formatter<'f>);

impl Target for ForeignRun<'_, '_> {
    type Error = fmt::Error;

    const MAY_STOP: bool = true;

    #[inline(always)]
    fn stops_at(&self, arg: Option<&Arg<'_>>) -> bool {
        !arg.is_some_and(Arg::is_foreign)
    }

    #[inline(always)]
    fn text(&mut self, text: Literal) -> fmt::Result {
        self.0.write_str(text.as_str())
    }

    #[inline(always)]
    fn tail(&mut self, text: &str) -> fmt::Result {
        self.0.write_str(text)
    }

    #[inline(always)]
    fn field(&mut self, arg: &Arg<'_>, spec: &Spec<'_>, _: bool, _: &mut Steps<'_>) -> fmt::Result {
        arg.show(self.0, spec).unwrap_or(Ok(()))
    }
}

/// The bytes of the literal text and of the strings, so that a destination can grow just once.
#[cold]
#[inline(never)]
fn text_size(steps: &Steps<'_>) -> usize {
    let mut size = TextSize(0);
    // A faulty count is reported when its field is written.
    let _ = steps.walk(&mut size);
    size.0
}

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

    fn field(&mut self, arg: &Arg<'_>, _: &Spec<'_>, _: bool, _: &mut Steps<'_>) -> Result {
        self.tail(arg.as_text().unwrap_or_default())
    }
}

/// The formatter has no options. Text and foreign values go straight to it, in the pieces that std
/// would make. From any other value on, a [`Run`] of steps is gathered and goes as one piece.
impl Target for fmt::Formatter<'_> {
    type Error = fmt::Error;

    #[inline(always)]
    fn text(&mut self, text: Literal) -> fmt::Result {
        self.write_str(text.as_str())
    }

    #[inline(always)]
    fn tail(&mut self, text: &str) -> fmt::Result {
        self.write_str(text)
    }

    #[inline(always)]
    fn field(
        &mut self,
        arg: &Arg<'_>,
        spec: &Spec<'_>,
        _: bool,
        rest: &mut Steps<'_>,
    ) -> fmt::Result {
        if let Some(shown) = show(arg, spec, self) {
            return shown;
        }
        let mut ahead = rest.copy();
        attempt!(run(arg, spec, &mut ahead, self));
        *rest = ahead;
        Ok(())
    }
}

/// Writes a string or a foreign value to a formatter that has no options. `None` for any other.
#[inline(always)]
pub(super) fn show(
    arg: &Arg<'_>,
    spec: &Spec<'_>,
    f: &mut fmt::Formatter<'_>,
) -> Option<fmt::Result> {
    match (arg.show(f, spec), arg.as_text()) {
        (None, Some(text)) => Some(f.write_str(text)),
        (shown, _) => shown,
    }
}

/// It has a frame of its own, since a foreign value may recurse and needs no stage.
#[inline(never)]
fn run(
    arg: &Arg<'_>,
    spec: &Spec<'_>,
    rest: &mut Steps<'_>,
    f: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    to_formatter(
        f,
        #[inline(always)]
        |out| {
            attempt!(arg.write(out, spec));
            match rest.flags() {
                flags if COMPACT || flags & INNER_NEWLINE != 0 => Ok(()),
                flags => rest.advance(&mut Run { out, takes_tail: flags & FINAL_NEWLINE == 0 }),
            }
        },
    )
}

/// A destination may react to a piece that holds a newline, as one that indents does. So a run takes
/// no literal with one, and no string that ends in one.
struct Run<'o, 'w> {
    out: &'o mut Writer<'w>,
    takes_tail: bool,
}

impl Target for Run<'_, '_> {
    type Error = Error;

    const MAY_STOP: bool = true;

    #[inline(always)]
    fn stops_at(&self, arg: Option<&Arg<'_>>) -> bool {
        match arg {
            Some(arg) => {
                arg.is_foreign()
                    || matches!(arg.as_text(), Some(text) if matches!(text.as_bytes(), [.., b'\n']))
            }
            None => !self.takes_tail,
        }
    }

    #[inline(always)]
    fn text(&mut self, text: Literal) -> Result {
        text.write(self.out)
    }

    #[inline(always)]
    fn tail(&mut self, text: &str) -> Result {
        self.out.write_piece(text)
    }

    #[inline(always)]
    fn field(&mut self, arg: &Arg<'_>, spec: &Spec<'_>, _: bool, _: &mut Steps<'_>) -> Result {
        arg.write(self.out, spec)
    }
}
