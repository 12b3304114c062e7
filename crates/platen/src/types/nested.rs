//! `Option`, `Result` and ranges: the padding is for the whole, and the rest of a spec for the parts.

use core::ops::{Range, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive};

use super::elementwise::{Aside, Element, Elementwise, UseElements, has_parts};
use super::style::Style;
use crate::value::cell::{Cell, Content};
use crate::value::choice::Has;
use crate::value::inference::known;
use crate::value::strategy::{Strategy, UseFormat, With, cell_by, format_by, made_of};
use crate::{Format, Result, Spec, Writer, syntax};

#[inline]
fn variant<T: Format>(opening: &str, value: &T, style: Style<'_>, out: &mut Writer<'_>) -> Result {
    out.write_str(opening)?;
    style.write(value, out)?;
    out.write_char(')')
}

impl<T: Format> Format for Option<T> {
    format_by!(UseElements<UseFormat>);
    cell_by!(UseElements<UseFormat>);
    const STANDS_FOR_DEBUG: bool = T::STANDS_FOR_DEBUG;
}

impl<T, W: Strategy<T>> Strategy<Option<T>> for UseElements<W> {
    made_of!(Option<T>: nested(T: W).with_zeros_inside().called("an `Option`").optional());

    fn format(option: &Option<T>, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        match option {
            Some(value) => variant("Some(", &With::<T, W>::new(value), Style::nested(spec), out),
            None => out.write_str("None"),
        }
    }

    #[inline(always)]
    fn cell(option: &Option<T>) -> Cell<'_> {
        match option {
            Some(value) => W::cell(value),
            None => Cell::new(Content::Null),
        }
    }

    #[inline]
    fn format_unwrapped(option: &Option<T>, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        option.as_ref().map_or(Ok(()), |value| W::format_unwrapped(value, out, spec))
    }
}

has_parts!([T] Option<T>);
known!([T,] Option<T> => Container(T));

/// The spec is for the value alone, since few would also suit the error.
impl<T: Format, E: Format> Format for Result<T, E> {
    format_by!(UseElements<(UseFormat, UseFormat)>);
    const STANDS_FOR_DEBUG: bool = T::STANDS_FOR_DEBUG && E::STANDS_FOR_DEBUG;
}

impl<T, E, WT: Strategy<T>, WE: Strategy<E>> Strategy<Result<T, E>> for UseElements<(WT, WE)> {
    made_of!(Result<T, E>: nested(T: WT).with_zeros_inside().called("a `Result`"));

    fn format(result: &Result<T, E>, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        let style = Style::nested(spec);
        match result {
            Ok(value) => variant("Ok(", &With::<T, WT>::new(value), style, out),
            Err(error) => variant("Err(", &With::<E, WE>::new(error), style.aside(), out),
        }
    }
}

impl<T, E, P, RT, RE, const TRAIT: u8> Has<Elementwise<TRAIT>, P, (RT, RE)> for Result<T, E>
where
    T: Has<Element<TRAIT>, P, RT>,
    E: Has<Aside, P, RE>,
{
    type Strategy = UseElements<(T::Strategy, E::Strategy)>;
}

known!([T, E,] Result<T, E> => Container(T, E) by Left);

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
            syntax!(nested(T).with_zeros_inside().called("a range"));

            fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                let $range = self;
                range($start, $dots, $end, out, spec)
            }
        }

        known!([T,] $type<T> => Container(T));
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
