//! Sequences, sets, maps and tuples.

#[cfg(feature = "alloc")]
use alloc::collections::{BTreeMap, BTreeSet, BinaryHeap, LinkedList, VecDeque};
#[cfg(feature = "alloc")]
use alloc::vec::Vec;
#[cfg(feature = "std")]
use std::collections::{HashMap, HashSet};

use platen_syntax::brace::{RangeSpec, Shape};
use platen_syntax::{Class, Family};

use super::elementwise::{Element, Elementwise, UseElements, has_parts};
use super::style::Style;
use super::{for_tuples, numbers, own};
use crate::error::attempt;
use crate::kernel::text;
use crate::value::choice::{Builtin, Has};
use crate::value::inference::known;
use crate::value::strategy::{Strategy, UseFormat, With, format_by, made_of};
use crate::writer::Sink;
use crate::{Error, Format, Result, Spec, Syntax, Writer};

/// Writes `elements`, between `brackets` unless `spec` says `n`.
#[inline]
fn enclose(
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
    [open, close]: [char; 2],
    elements: impl FnOnce(&mut Writer<'_>, Style<'_>) -> Result,
) -> Result {
    let mut element = Spec::EMPTY;
    let (bracketed, style) = match spec.family() {
        Family::Plain => (true, Style::DEFAULT),
        _ if spec.letter() == b'?' && spec.with_letter(0).family() == Family::Plain => {
            (true, Style::debug(spec))
        }
        _ => read(spec, &mut element)?,
    };
    if bracketed {
        out.write_char(open)?;
    }
    elements(out, style)?;
    if bracketed { out.write_char(close) } else { Ok(()) }
}

/// Whether `spec` wants brackets, and the style of the elements, whose spec it keeps in `element`.
fn read<'e, 's>(spec: &Spec<'s>, element: &'e mut Spec<'s>) -> Result<(bool, Style<'e>)> {
    let range = RangeSpec::split(spec).map_err(Error::new)?;
    *element = range.element.unwrap_or_default();
    let style = match range.element {
        None => Style::DEFAULT,
        Some(_) if range.debug => Style::debug(element),
        Some(_) => Style::exactly(element),
    };
    Ok((range.shape == Shape::Bracketed, style))
}

/// Calls `write` for each of `items`, with `separate` between them.
#[inline]
pub(crate) fn separated<I: Iterator>(
    out: &mut Writer<'_>,
    items: I,
    separate: impl Fn(&mut Writer<'_>) -> Result,
    write: impl Fn(I::Item, &mut Writer<'_>) -> Result,
) -> Result {
    let mut is_first = true;
    for item in items {
        if !is_first {
            attempt!(separate(out));
        }
        is_first = false;
        attempt!(write(item, out));
    }
    Ok(())
}

#[inline]
fn comma(out: &mut Writer<'_>) -> Result {
    out.write_str(", ")
}

pub(crate) fn sequence<T: Format>(
    mut items: impl Iterator<Item = T>,
    brackets: [char; 2],
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    if const { matches!(T::SYNTAX.class(), Some(Class::Char)) } && matches!(spec.rest(), "s" | "?s")
    {
        let mut run =
            |out: &mut Writer<'_>| items.try_for_each(|item| out.format(&item, &Spec::EMPTY));
        out.write_char('"')?;
        if spec.letter() == b's' { run(out) } else { escape(out, &mut run) }?;
        return out.write_char('"');
    }
    enclose(out, spec, brackets, |out, style| {
        if const { numbers::are_numbers(&T::SYNTAX) } && numbers::may_be_many(&items) {
            return numbers::write_many(items, ", ", out, &style.for_numbers());
        }
        separated(out, items, comma, |item, out| style.write(&item, out))
    })
}

/// Escapes what `write` writes, as in a quoted string.
fn escape(out: &mut Writer<'_>, write: &mut dyn FnMut(&mut Writer<'_>) -> Result) -> Result {
    struct Escaper<'o, 'w>(&'o mut Writer<'w>);

    impl Sink for Escaper<'_, '_> {
        fn take(&mut self, text: &str) -> Result {
            text.chars().try_for_each(|character| text::write_escaped_char(character, self.0))
        }
    }

    let context = out.context();
    Writer::scope(&mut Escaper(out), context, write)
}

/// Writes the entries of a map. The spec is for its values.
pub(crate) fn map<K: Format, V: Format>(
    entries: impl Iterator<Item = (K, V)>,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    enclose(out, spec, ['{', '}'], |out, style| {
        separated(out, entries, comma, |(key, value), out| {
            style.aside().write(&key, out)?;
            out.write_str(": ")?;
            style.write(&value, out)
        })
    })
}

macro_rules! sequences {
    ($($(#[$only:meta])* [$($params:tt)*] $type:ty: $open:literal $close:literal;)*) => {$(
        $(#[$only])*
        const _: () = {
            impl<T: Format $($params)*> Format for $type {
                format_by!(UseElements<UseFormat>);
                const STANDS_FOR_DEBUG: bool = T::STANDS_FOR_DEBUG;
            }

            impl<T, W: Strategy<T> $($params)*> Strategy<$type> for UseElements<W> {
                made_of!($type: sequence(T: W));

                #[inline]
                fn format(items: &$type, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                    sequence(items.iter().map(With::<T, W>::new), [$open, $close], out, spec)
                }
            }

            impl<T: Builtin $($params)*> Builtin for $type {}
            has_parts!([T $($params)*] $type);
            known!([T $($params)*,] $type => Container(T));
        };
    )*};
}

sequences! {
    [] [T]: '[' ']';
    [, const N: usize] [T; N]: '[' ']';
    #[cfg(feature = "alloc")] [] Vec<T>: '[' ']';
    #[cfg(feature = "alloc")] [] VecDeque<T>: '[' ']';
    #[cfg(feature = "alloc")] [] LinkedList<T>: '[' ']';
    #[cfg(feature = "alloc")] [] BinaryHeap<T>: '[' ']';
    #[cfg(feature = "alloc")] [] BTreeSet<T>: '{' '}';
    #[cfg(feature = "std")] [, S] HashSet<T, S>: '{' '}';
}

macro_rules! maps {
    ($($(#[$only:meta])* [$($params:tt)*] $type:ty;)*) => {$(
        $(#[$only])*
        const _: () = {
            impl<K: Format, V: Format $($params)*> Format for $type {
                format_by!(UseElements<(UseFormat, UseFormat)>);
                const STANDS_FOR_DEBUG: bool = K::STANDS_FOR_DEBUG && V::STANDS_FOR_DEBUG;
            }

            impl<K, V, WK: Strategy<K>, WV: Strategy<V> $($params)*> Strategy<$type> for UseElements<(WK, WV)> {
                made_of!($type: collection(V: WV).called("a map"));

                fn format(entries: &$type, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                    let by = |(key, value)| (With::<K, WK>::new(key), With::<V, WV>::new(value));
                    map(entries.iter().map(by), out, spec)
                }
            }

            impl<K, V, P, RK, RV, const TRAIT: u8 $($params)*> Has<Elementwise<TRAIT>, P, (RK, RV)> for $type
            where
                K: Has<super::elementwise::Aside, P, RK>,
                V: Has<Element<TRAIT>, P, RV>,
            {
                type Strategy = UseElements<(K::Strategy, V::Strategy)>;
            }

            known!([K, V $($params)*,] $type => Container(K, V) by Right);

            impl<K: Builtin, V: Builtin $($params)*> Builtin for $type {}
        };
    )*};
}

maps! {
    #[cfg(feature = "alloc")] [] BTreeMap<K, V>;
    #[cfg(feature = "std")] [, S] HashMap<K, V, S>;
}

impl Format for () {
    const SYNTAX: Syntax = Syntax::collection(&[]).called("a tuple");
    const STANDS_FOR_DEBUG: bool = true;

    #[inline]
    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        enclose(out, spec, ['(', ')'], |_, _| Ok(()))
    }
}

impl Builtin for () {}
known!([] (): Other);

macro_rules! tuple {
    ($first:ident $first_strategy:ident 0 $($type:ident $strategy:ident $index:tt)*) => {
        impl<$first: Format, $($type: Format),*> Format for ($first, $($type),*) {
            format_by!(UseElements<(UseFormat, $(own!($type)),*)>);
            const STANDS_FOR_DEBUG: bool = $first::STANDS_FOR_DEBUG $(&& $type::STANDS_FOR_DEBUG)*;
        }

        impl<$first, $first_strategy: Strategy<$first>, $($type, $strategy: Strategy<$type>),*> Strategy<($first, $($type),*)>
            for UseElements<($first_strategy, $($strategy),*)>
        {
            made_of!(($first, $($type),*): collection($first: $first_strategy $(, $type: $strategy)*).called("a tuple"));

            fn format(parts: &($first, $($type),*), out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                enclose(out, spec, ['(', ')'], |out, style| {
                    style.write(&With::<_, $first_strategy>::new(&parts.0), out)?;
                    $(style.write_next(&With::<_, $strategy>::new(&parts.$index), out)?;)*
                    tuple!(@end out, spec $($index)*)
                })
            }
        }

        // Here each `$strategy` is the sides of a choice.
        impl<P, const TRAIT: u8, $first: Has<Element<TRAIT>, P, $first_strategy>, $first_strategy, $($type: Has<Element<TRAIT>, P, $strategy>, $strategy),*>
            Has<Elementwise<TRAIT>, P, ($first_strategy, $($strategy),*)> for ($first, $($type),*)
        {
            type Strategy = UseElements<($first::Strategy, $($type::Strategy),*)>;
        }

        tuple!(@known $first $($type)*);

        impl<$first: Builtin, $($type: Builtin),*> Builtin for ($first, $($type),*) {}
    };
    (@known $only:ident) => { known!([$only,] ($only,) => Container($only)); };
    (@known $first:ident $($type:ident)+) => {
        known!([$first, $($type,)+] ($first, $($type),+) => Container($first, ($($type,)+)) by Left);
    };
    // `Debug` writes `(1,)`.
    (@end $out:ident, $spec:ident) => { if $spec.letter() == b'?' { $out.write_char(',') } else { Ok(()) } };
    (@end $out:ident, $spec:ident $($index:tt)+) => { Ok(()) };
}

for_tuples!(tuple);

impl Style<'_> {
    #[inline]
    fn write_next<T: Format>(&self, element: &T, out: &mut Writer<'_>) -> Result {
        comma(out)?;
        self.write(element, out)
    }
}
