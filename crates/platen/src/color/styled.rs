//! A value in a style.

use core::fmt::{self, Write as _};

use super::restore::Restorer;
use super::{Style, combine};
use crate::writer::{Context, Styling};
use crate::{Format, Result, Spec, Syntax, Writer};

/// A value and its style: what [`styled`] gives.
#[derive(Clone, Copy)]
pub struct Styled<T> {
    value: T,
    style: Style,
}

/// Shows `value` in `style`. It takes whatever spec the value takes, and the style covers the fill.
///
/// Inside another style it adds to that style, which returns when the value ends. If the value's
/// own text holds a reset, as a string that is already coloured does, `style` returns after it.
///
/// ```
/// use platen::color::{Effects, styled};
///
/// assert_eq!(platen::format!("{:5.1f}", styled(2.25, Effects::BOLD)), "\x1b[1m  2.2\x1b[0m");
/// ```
#[inline]
pub fn styled<T>(value: T, style: impl Into<Style>) -> Styled<T> {
    Styled { value, style: style.into() }
}

/// The option `style: …` of a macro.
#[inline]
pub fn style<T>(style: impl Into<Style>, value: T) -> Styled<T> {
    styled(value, style)
}

crate::value::inference::known!([T,] Styled<T> => Container(T));

impl<T: Format> Format for Styled<T> {
    const SYNTAX: Syntax = T::SYNTAX.padding_itself();

    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        write(self.style, out, &|out| match Self::SYNTAX.pads_itself(spec) {
            true => out.format(&self.value, spec),
            false => self.value.format(out, spec),
        })
    }
}

fn write(style: Style, out: &mut Writer<'_>, value: &dyn Fn(&mut Writer<'_>) -> Result) -> Result {
    let context = out.context();
    let Some(inner) = begin(style, context.styling, out)? else { return value(out) };
    let mut restorer = Restorer::new(out, inner.current);
    Writer::scope(&mut restorer, &Context { styling: inner, ..*context }, value)?;
    Ok(end(context.styling, out)?)
}

/// Writes a value by one of std's traits.
type Foreign<'a> = &'a dyn Fn(&mut fmt::Formatter<'_>) -> fmt::Result;

/// The same as [`write`] for a value that has only std's traits.
fn write_foreign(style: Style, f: &mut fmt::Formatter<'_>, value: Foreign<'_>) -> fmt::Result {
    let outer = Styling::lent();
    let Some(inner) = begin(style, outer, f)? else { return value(f) };
    inner.lend(|| write_restoring(inner.current, f, value))?;
    end(outer, f)
}

/// To watch the text takes a new formatter, and stable Rust makes one only from a literal. So a
/// value that has more options than `#` and a precision writes unwatched, and keeps its options.
fn write_restoring(style: Style, f: &mut fmt::Formatter<'_>, value: Foreign<'_>) -> fmt::Result {
    struct Value<'a>(Foreign<'a>);

    impl fmt::Display for Value<'_> {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            self.0(f)
        }
    }

    #[allow(deprecated, reason = "nothing else shows the `x` of `{:x?}`")]
    let has_other_flags = f.flags().count_ones() > f.alternate().into();
    if has_other_flags || f.width().is_some() || f.align().is_some() {
        return value(f);
    }
    let (options, value) = ((f.alternate(), f.precision()), Value(value));
    let mut out = Restorer::new(f, style);
    match options {
        (false, None) => write!(out, "{value}"),
        (true, None) => write!(out, "{value:#}"),
        (false, Some(precision)) => write!(out, "{value:.precision$}"),
        (true, Some(precision)) => write!(out, "{value:#.precision$}"),
    }
}

macro_rules! forward {
    ($($trait:ident)*) => {$(
        impl<T: fmt::$trait> fmt::$trait for Styled<T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write_foreign(self.style, f, &|f| self.value.fmt(f))
            }
        }
    )*};
}

forward!(Display Debug LowerHex UpperHex Octal Binary LowerExp UpperExp Pointer);

/// Switches `style` on, if it is to be seen, and gives what is then in force.
fn begin(
    style: Style,
    outer: Styling,
    out: &mut dyn fmt::Write,
) -> Result<Option<Styling>, fmt::Error> {
    #[cfg(feature = "std")]
    let style = super::detect::adapt(style, outer.audience);
    if style.is_plain() {
        return Ok(None);
    }
    write!(out, "{style}")?;
    Ok(Some(outer.within(combine(&[outer.current, style]))))
}

/// Terminals keep no stack of styles, so all is reset and the outer one begun again.
fn end(outer: Styling, out: &mut dyn fmt::Write) -> fmt::Result {
    write!(out, "{}{}", anstyle::Reset, outer.current)
}
