//! A value in a style.

use core::fmt;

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
/// Within another style it adds to that one, which returns when the value ends.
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

impl<T: Format> Format for Styled<T> {
    const SYNTAX: Syntax = T::SYNTAX.padding_itself();

    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        write(self.style, out, &|out| out.format(&self.value, spec))
    }
}

fn write(style: Style, out: &mut Writer<'_>, value: &dyn Fn(&mut Writer<'_>) -> Result) -> Result {
    let context = out.context();
    let Some(inner) = begin(style, context.styling, out)? else { return value(out) };
    out.with_context(&Context { styling: inner, ..*context }, value)?;
    Ok(end(context.styling, out)?)
}

/// The same for a value that has only one of std's traits.
fn write_foreign(
    style: Style,
    f: &mut fmt::Formatter<'_>,
    value: &dyn Fn(&mut fmt::Formatter<'_>) -> fmt::Result,
) -> fmt::Result {
    let outer = Styling::lent();
    let Some(inner) = begin(style, outer, f)? else { return value(f) };
    inner.lend(|| value(f))?;
    end(outer, f)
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
    if !super::detect::shows_styles(outer.audience) {
        return Ok(None);
    }
    if style.is_plain() {
        return Ok(None);
    }
    write!(out, "{style}")?;
    let mut inner = outer;
    inner.current = combine(&[outer.current, style]);
    Ok(Some(inner))
}

/// Terminals keep no stack of styles, so all is reset and the outer one begun again.
fn end(outer: Styling, out: &mut dyn fmt::Write) -> fmt::Result {
    write!(out, "{}{}", anstyle::Reset, outer.current)
}
