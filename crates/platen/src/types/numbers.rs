//! The fast way for a long sequence or join of numbers: by the column code.

use platen_syntax::Class;

use crate::kernel::column::{BATCH, IS_USED, Kind, LEAST_BATCH, List, Plan, Type, is_available};
use crate::value::scalar::Scalar;
use crate::{Format, Result, Spec, Syntax, Writer};

/// Whether items of `syntax` may be for the column code.
pub(crate) const fn are_numbers(syntax: &Syntax) -> bool {
    IS_USED && matches!(syntax.class(), Some(Class::Integer | Class::Float))
}

const fn is_float(syntax: &Syntax) -> bool {
    matches!(syntax.class(), Some(Class::Float))
}

/// Whether `items` may be enough for it to pay.
#[inline(always)]
pub(crate) fn may_be_many(items: &impl Iterator) -> bool {
    items.size_hint().1.is_none_or(|most| most >= LEAST_BATCH)
}

/// Writes `items` with `spec`, and `separator` between them.
#[inline(never)]
pub(crate) fn write_many<T: Format>(
    mut items: impl Iterator<Item = T>,
    separator: &str,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    let Some(mut item) = items.next() else { return Ok(()) };
    let number = |item: &T| item.scalar().and_then(Scalar::column_value);
    // Told by the type, so that a list of integers links no float's code.
    let is_of_class = |own| matches!(own, Type::F32 | Type::F64) == const { is_float(&T::SYNTAX) };
    let first = number(&item).filter(|&(_, own)| {
        is_of_class(own) && separator.len() <= List::LONGEST_SEPARATOR && is_available()
    });
    let new_plan =
        const { if is_float(&T::SYNTAX) { Plan::for_floats } else { Plan::for_integers } };
    let plan = first.and_then(|(_, own)| new_plan(Kind::bare(own), spec, out.context()));
    if let (Some((bits, value_type)), Some(plan)) = (first, plan) {
        let (mut list, mut len) = (List::new(plan, separator), 1);
        let ordinary = |bits, out: &mut Writer<'_>| {
            let is_float = const { is_float(&T::SYNTAX) };
            match Scalar::of_column_value(bits, value_type) {
                Scalar::I64(value) if !is_float => out.format(&value, spec),
                Scalar::U64(value) if !is_float => out.format(&value, spec),
                Scalar::F32(value) if is_float => out.format(&value, spec),
                Scalar::F64(value) if is_float => out.format(&value, spec),
                _ => Ok(()),
            }
        };
        list.values[0] = bits;
        item = 'batches: loop {
            // In this form the loop over a slice becomes vector code.
            while len < BATCH {
                let Some(next) = items.next() else { return list.write(len, out, &ordinary) };
                match number(&next) {
                    Some((bits, own)) if own == value_type => list.values[len] = bits,
                    _ => break 'batches next,
                }
                len += 1;
            }
            list.write(BATCH, out, &ordinary)?;
            len = 0;
        };
        list.write(len, out, &ordinary)?;
        list.separate(out)?;
    }
    let family = spec.family();
    loop {
        out.format_by(family, &item, spec)?;
        let Some(next) = items.next() else { return Ok(()) };
        out.write_str(separator)?;
        item = next;
    }
}
