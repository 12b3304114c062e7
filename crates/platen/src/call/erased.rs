//! The default form of a call: a string and an array of arguments, which shared code walks.

use core::fmt;

use platen_syntax::prefixed;

use super::arg::Arg;
use super::{Call, Target};
use crate::error::attempt;
use crate::value::foreign;
use crate::writer::{COMPACT, to_formatter};
use crate::{Result, Writer};

/// A call, or what is left of one.
#[derive(Clone, Copy)]
pub struct Erased<'a> {
    /// The [`prefixed`] texts: one before each argument, and the last.
    pub text: &'static str,
    pub args: &'a [Arg<'a>],
}

impl<'a> Erased<'a> {
    /// Takes the next argument, and the text before it.
    #[inline(always)]
    fn next(&mut self) -> Option<(&'static str, &'a Arg<'a>)> {
        let [arg, args @ ..] = self.args else { return None };
        let (before, text) = prefixed::split(self.text);
        *self = Self { text, args };
        Some((before, arg))
    }

    /// Whether a foreign value is next, and nothing that follows needs the call's settings, which a
    /// formatter cannot carry.
    #[inline(always)]
    fn suits_a_formatter(&self) -> bool {
        matches!(self.args, [next, others @ ..] if next.is_foreign()
            && others.iter().all(|arg| arg.is_foreign() || arg.as_text().is_some()))
    }

    /// About how many bytes are left, so that a destination can grow just once.
    #[cold]
    fn size(text: &str, args: &[Arg<'_>]) -> usize {
        let strings = args.iter().filter_map(Arg::as_text);
        strings.fold(text.len(), |size, string| size.saturating_add(string.len()))
    }
}

impl Call for Erased<'_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write(mut self, out: &mut Writer<'_>) -> Result {
        while let Some((before, arg)) = self.next() {
            attempt!(out.write_piece(before));
            match arg.as_text() {
                _ if COMPACT => attempt!(arg.write(out, self.args)),
                Some(string) if out.try_write_str(string) => {}
                Some(string) => {
                    attempt!(out.overflow_expecting(string, Self::size(self.text, self.args)));
                }
                None if arg.is_foreign() && self.suits_a_formatter() => {
                    return with_one_formatter(arg, self.text, self.args, out);
                }
                None => attempt!(arg.write(out, self.args)),
            }
        }
        out.write_piece(prefixed::last(self.text))
    }

    /// Text and foreign values go straight to `f`, in the pieces that std would make.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fmt(mut self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        while let Some((before, arg)) = self.next() {
            attempt!(write_text(f, before));
            match arg.fmt(f) {
                Some(written) => attempt!(written),
                None if COMPACT => attempt!(apart(arg, self.args, f)),
                None => self = attempt!(gather(arg, self.text, self.args, f)),
            }
        }
        write_text(f, prefixed::last(self.text))
    }

    #[inline]
    fn send<T: Target>(self, target: T) -> T::Output {
        target.run_erased(self.text, self.args)
    }
}

/// As in std, a formatter gets no empty text.
#[inline(always)]
pub(super) fn write_text(f: &mut fmt::Formatter<'_>, text: &str) -> fmt::Result {
    if text.is_empty() { Ok(()) } else { f.write_str(text) }
}

/// Foreign values share one formatter, since making one costs more than most of them do.
#[inline(never)]
fn with_one_formatter(
    first: &Arg<'_>,
    text: &'static str,
    args: &[Arg<'_>],
    out: &mut Writer<'_>,
) -> Result {
    let rest = foreign::Impl(first, |first: &Arg<'_>, f: &mut fmt::Formatter<'_>| {
        attempt!(first.fmt(f).unwrap_or(Ok(())));
        Erased { text, args }.fmt(f)
    });
    foreign::write_arguments(format_args!("{rest:?}"), out)
}

/// Hands `f` one argument. The stage has this frame to itself, since a foreign value may recurse.
#[inline(never)]
fn apart(arg: &Arg<'_>, following: &[Arg<'_>], f: &mut fmt::Formatter<'_>) -> fmt::Result {
    to_formatter(f, |out| arg.write(out, following))
}

/// Hands `f` an argument and what follows it as one piece, and gives what is left.
///
/// A destination may react to a piece that holds a newline, as one that indents does, so those stay
/// apart.
#[inline(never)]
fn gather<'a>(
    arg: &Arg<'_>,
    text: &'static str,
    args: &'a [Arg<'a>],
    f: &mut fmt::Formatter<'_>,
) -> Result<Erased<'a>, fmt::Error> {
    let is_inline = |text: &str| text.len() <= 32 && text.bytes().all(|byte| byte != b'\n');
    let mut rest = Erased { text, args };
    attempt!(to_formatter(
        f,
        #[inline(always)]
        |out| {
            attempt!(arg.write(out, args));
            let mut ahead = rest;
            while let Some((before, arg)) = ahead.next() {
                let ends_line = arg.as_text().is_some_and(|text| text.ends_with('\n'));
                if arg.is_foreign() || ends_line || !is_inline(before) {
                    return Ok(());
                }
                attempt!(out.write_piece(before));
                attempt!(arg.write(out, ahead.args));
                rest = ahead;
            }
            let last = prefixed::last(rest.text);
            if is_inline(last) {
                rest.text = "";
                return out.write_piece(last);
            }
            Ok(())
        }
    ));
    Ok(rest)
}
