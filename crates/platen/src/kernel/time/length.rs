//! Durations in time patterns.

use platen_syntax::time::{Conversion, Form, Item, Pad};

use super::calendar::{Clock, Day, SECONDS_PER_DAY};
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
    /// Writes how many whole periods of so many `seconds` there are, padded as `spec` asks.
    ///
    /// The period is a second, a minute, an hour or a day.
    fn write_whole(&self, seconds: u32, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result;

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
    let pattern = if spec.words().is_empty() { "%Q%q" } else { spec.words() };
    // A pattern that places the fraction itself does not get the unit's decimals too.
    let to_the_unit = match spec.precision() {
        None if length.decimals > 0 && !has_fraction(pattern) => {
            printer.with_decimals(length.decimals)
        }
        _ => printer,
    };
    let mut sign_is_due = length.negative;
    for (item, text) in items(pattern) {
        let Item::Conversion(conversion @ Conversion { letter, form, .. }) = item else {
            write_text(out, text)?;
            continue;
        };
        let is_number = !matches!(letter, b'%' | b'n' | b't' | b'p' | b'P' | b'q');
        if is_number && core::mem::take(&mut sign_is_due) {
            number::separator(out, b'-')?;
        }
        match (letter, length.clock) {
            (b'Q', _) => length.magnitude.write_count(out, spec),
            (b'q', _) => write_text(out, length.magnitude.unit()),
            (_, Err(word)) if is_number || matches!(letter, b'p' | b'P') => write_text(out, word),
            (b'j', _) => {
                length.magnitude.write_whole(SECONDS_PER_DAY, out, &padding(conversion, 0))
            }
            (b'H' | b'M' | b'R' | b'S' | b'T', _) if form == Form::Era => {
                write_total(length.magnitude, to_the_unit, out, conversion)
            }
            (b'S' | b'T', _) if form == Form::Usual => to_the_unit.convert(out, conversion),
            _ => printer.convert(out, conversion),
        }?;
    }
    Ok(())
}

/// Writes a conversion with `E`, whose first number counts the whole duration and does not wrap.
#[inline(never)]
fn write_total(
    magnitude: &dyn Magnitude,
    printer: Printer<'_>,
    out: &mut Writer<'_>,
    conversion: Conversion,
) -> Result {
    let (seconds, rest) = match conversion.letter {
        b'S' => (1, ""),
        b'M' => (60, ""),
        b'H' => (3600, ""),
        b'R' => (3600, ":%M"),
        _ => (3600, ":%M:%S"),
    };
    magnitude.write_whole(seconds, out, &padding(conversion, 2))?;
    if seconds == 1 { printer.fraction(out) } else { printer.pattern(out, rest) }
}

/// The spec that pads an integer as `conversion` asks, which by default is to `usual` places.
fn padding(conversion: Conversion, usual: u8) -> Spec<'static> {
    let width = match conversion {
        Conversion { pad: Some(Pad::Nothing), .. } => 0,
        Conversion { width: 0, .. } => usual,
        Conversion { width, .. } => width,
    };
    Spec::EMPTY.with_width(width.into()).with_zero(width > 0 && conversion.pad != Some(Pad::Spaces))
}

fn has_fraction(pattern: &str) -> bool {
    // Few patterns have either letter anywhere, and that is quicker to see.
    pattern.bytes().any(|byte| matches!(byte, b'f' | b'N'))
        && items(pattern).any(|(item, _)| {
            matches!(item, Item::Conversion(Conversion { letter: b'f' | b'N', .. }))
        })
}
