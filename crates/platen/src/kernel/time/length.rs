//! Durations in time patterns.

use platen_syntax::time::{Conversion, Form, Item};

use super::calendar::{Clock, Day};
use super::printer::{Printer, write_text};
use super::{Moment, items, number};
use crate::{Result, Spec, Writer};

/// A length of time, as a pattern sees it.
pub(crate) struct Length<'a> {
    pub(crate) negative: bool,
    /// What is left after the whole days, or the word for a float that is not finite.
    pub(crate) clock: Result<Clock, &'static str>,
    /// The decimals of `%S` and `%T` when the spec has no precision.
    pub(crate) decimals: usize,
    pub(crate) magnitude: &'a dyn Magnitude,
}

/// The parts of a duration that are numbers of its own type. They have no sign.
pub(crate) trait Magnitude {
    /// Writes the number of whole days.
    fn write_days(&self, out: &mut Writer<'_>) -> Result;

    /// Writes the number of units, with the precision and locale of `spec`.
    fn write_count(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result;

    fn unit(&self) -> &'static str;
}

/// Writes `length` by the pattern of `spec`, or else as its count and unit. The sign goes before
/// the first number.
#[inline(never)]
pub(crate) fn format_length(length: &Length<'_>, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    let moment = Moment::civil(Day::EPOCH, length.clock.unwrap_or(Clock::MIDNIGHT));
    let printer = Printer::new(&moment, spec);
    let mut sign_is_due = length.negative;
    for (item, text) in items(if spec.words().is_empty() { "%Q%q" } else { spec.words() }) {
        let Item::Conversion(conversion @ Conversion { letter, form, .. }) = item else {
            write_text(out, text)?;
            continue;
        };
        let is_number = !matches!(letter, b'%' | b'n' | b't' | b'p' | b'q');
        if is_number && core::mem::take(&mut sign_is_due) {
            number::separator(out, b'-')?;
        }
        match (letter, length.clock) {
            (b'Q', _) => length.magnitude.write_count(out, spec),
            (b'q', _) => write_text(out, length.magnitude.unit()),
            (_, Err(word)) if is_number || letter == b'p' => write_text(out, word),
            (b'j', _) => length.magnitude.write_days(out),
            (b'S' | b'T', _) if form == Form::Usual && spec.precision().is_none() => {
                printer.with_decimals(length.decimals).convert(out, conversion)
            }
            _ => printer.convert(out, conversion),
        }?;
    }
    Ok(())
}
