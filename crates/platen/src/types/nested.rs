//! `Option`, `Result` and ranges: the padding is for the whole, and the rest of a spec for the parts.

use core::ops::{Range, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive};

use super::parts::{Aside, Each, Element, Parts, has_parts};
use super::style::Style;
use crate::value::choice::Has;
use crate::value::model::model_around;
use crate::value::way::{By, Own, Way, format_by, made_of};
use crate::{Format, Result, Spec, Writer, syntax};

#[inline]
fn variant<T: Format>(opening: &str, value: &T, style: Style<'_>, out: &mut Writer<'_>) -> Result {
    out.write_str(opening)?;
    style.write(value, out)?;
    out.write_char(')')
}

impl<T: Format> Format for Option<T> {
    format_by!(Each<Own>);
    const STANDS_FOR_DEBUG: bool = T::STANDS_FOR_DEBUG;
}

impl<T, W: Way<T>> Way<Option<T>> for Each<W> {
    made_of!(Option<T>: nested(T: W).called("an `Option`"));

    fn format(option: &Option<T>, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        match option {
            Some(value) => variant("Some(", &By::<T, W>::new(value), Style::nested(spec), out),
            None => out.write_str("None"),
        }
    }
}

has_parts!([T] Option<T>);
model_around!([T] Option<T> => Option<M>);

/// The spec is for the value alone, since few would also suit the error.
impl<T: Format, E: Format> Format for Result<T, E> {
    format_by!(Each<(Own, Own)>);
    const STANDS_FOR_DEBUG: bool = T::STANDS_FOR_DEBUG && E::STANDS_FOR_DEBUG;
}

impl<T, E, WT: Way<T>, WE: Way<E>> Way<Result<T, E>> for Each<(WT, WE)> {
    made_of!(Result<T, E>: nested(T: WT).called("a `Result`"));

    fn format(result: &Result<T, E>, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        let style = Style::nested(spec);
        match result {
            Ok(value) => variant("Ok(", &By::<T, WT>::new(value), style, out),
            Err(error) => variant("Err(", &By::<E, WE>::new(error), style.aside(), out),
        }
    }
}

impl<T, E, P, RT, RE, const VIA: u8> Has<Parts<VIA>, P, (RT, RE)> for Result<T, E>
where
    T: Has<Element<VIA>, P, RT>,
    E: Has<Aside, P, RE>,
{
    type Way = Each<(T::Way, E::Way)>;
}

model_around!([T, E] Result<T, E> => Result<M, ()>);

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

        model_around!([T] $type<T> => Range<M>);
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
