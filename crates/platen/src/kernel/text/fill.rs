//! Padding text that is at hand.

use super::measure::Unit;
use super::scan;
use crate::{Align, Result, Spec, Writer};

/// Pads `text` to the width of `spec`, and looks at no other part of it.
pub(crate) fn padded(text: &str, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    if !scan::is_short_and_plain::<false>(text) {
        return padded_by_measure(text, out, spec);
    }
    write_with_gap(text, spec.width().saturating_sub(text.len()), out, spec)
}

#[inline(never)]
fn padded_by_measure(text: &str, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    write_with_gap(text, Unit::of(spec).gap(text, spec.width()), out, spec)
}

#[cfg_attr(target_pointer_width = "64", inline(always))]
pub(super) fn write_with_gap(
    text: &str,
    gap: usize,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Result {
    let (fill, before) = (spec.fill(), fill_before(gap, spec));
    if out.try_write_filled(text, fill, before, gap) {
        return Ok(());
    }
    write_in_steps(text, fill, (before, gap - before), out)
}

#[inline(never)]
fn write_in_steps(text: &str, fill: char, gaps: (usize, usize), out: &mut Writer<'_>) -> Result {
    out.fill(fill, gaps.0)?;
    out.write_str(text)?;
    out.fill(fill, gaps.1)
}

/// How much of `gap` goes before text, which is aligned left unless `spec` says otherwise.
#[inline]
pub(crate) const fn fill_before(gap: usize, spec: &Spec<'_>) -> usize {
    match spec.align() {
        Some(Align::Right) => gap,
        Some(Align::Center) => gap / 2,
        _ => 0,
    }
}
