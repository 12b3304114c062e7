//! `Option`, `Result` and ranges: the padding is for the whole, and the rest of a spec for the parts.

use core::ops::{Range, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive};

use super::style::Style;
use crate::{Format, Result, Spec, Writer, syntax};

#[inline]
fn variant<T: Format>(opening: &str, value: &T, style: Style<'_>, out: &mut Writer<'_>) -> Result {
    out.write_str(opening)?;
    style.write(value, out)?;
    out.write_char(')')
}

impl<T: Format> Format for Option<T> {
    syntax!(nested(T).called("an `Option`"));
    const STANDS_FOR_DEBUG: bool = T::STANDS_FOR_DEBUG;

    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        match self {
            Some(value) => variant("Some(", value, Style::nested(spec), out),
            None => out.write_str("None"),
        }
    }
}

/// The spec is for the value alone, since few would also suit the error.
impl<T: Format, E: Format> Format for Result<T, E> {
    syntax!(nested(T).called("a `Result`"));
    const STANDS_FOR_DEBUG: bool = T::STANDS_FOR_DEBUG && E::STANDS_FOR_DEBUG;

    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        match self {
            Ok(value) => variant("Ok(", value, Style::nested(spec), out),
            Err(error) => variant("Err(", error, Style::nested(spec).aside(), out),
        }
    }
}

fn range<T: Format>(
    start: Option<&T>,
    dots: &str,
    end: Option<&T>,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    let style = Style::nested(spec);
    start.map_or(Ok(()), |start| style.write(start, out))?;
    out.write_str(dots)?;
    end.map_or(Ok(()), |end| style.write(end, out))
}

macro_rules! ranges {
    ($($type:ident: |$range:ident| $start:expr, $dots:literal, $end:expr;)*) => {$(
        impl<T: Format> Format for $type<T> {
            syntax!(nested(T).called("a range"));

            fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                let $range = self;
                range($start, $dots, $end, out, spec)
            }
        }
    )*};
}

ranges! {
    Range: |it| Some(&it.start), "..", Some(&it.end);
    RangeInclusive: |it| Some(it.start()), "..=", Some(it.end());
    RangeFrom: |it| Some(&it.start), "..", None;
    RangeTo: |it| None, "..", Some(&it.end);
    RangeToInclusive: |it| None, "..=", Some(&it.end);
}

impl Format for RangeFull {
    #[inline]
    fn format(&self, out: &mut Writer<'_>, _: &Spec<'_>) -> Result {
        out.write_str("..")
    }
}
