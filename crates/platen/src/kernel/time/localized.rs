//! What a locale adds to time patterns: patterns of its own, eras and other digits.

use platen_syntax::time::{Conversion, Item};

use super::items;
use super::printer::{Printer, write_text};
use crate::{Result, Writer};

impl Printer<'_> {
    /// Writes a pattern of the locale. None holds itself, so this ends.
    ///
    /// Many name the zone. For a value with none that is left out, with what sets it apart.
    #[inline(never)]
    pub(super) fn expand(self, out: &mut Writer<'_>, pattern: &str) -> Result {
        let parts = if self.moment.offset.is_none() { around_zone(pattern) } else { None };
        for (item, text) in parts.unwrap_or([pattern, ""]).into_iter().flat_map(items) {
            match item {
                Item::Conversion(conversion) => self.convert(out, conversion)?,
                _ => write_text(out, text)?,
            }
        }
        Ok(())
    }

    /// Only the named locales have eras or digits.
    #[cfg(not(feature = "locales"))]
    #[inline(always)]
    pub(super) fn alternative(self, _: &mut Writer<'_>, _: Conversion) -> Option<Result> {
        None
    }

    /// Writes the `E` or `O` form of a conversion, if the locale has one for this moment.
    #[cfg(feature = "locales")]
    #[inline(never)]
    pub(super) fn alternative(
        self,
        out: &mut Writer<'_>,
        conversion: Conversion,
    ) -> Option<Result> {
        use platen_syntax::time::{Form, Pad};

        use super::number;
        use super::printer::last_two;

        let super::Moment { day, clock, .. } = *self.moment;
        let other = &self.calendar(out).alternatives;
        if conversion.form == Form::Era {
            let era = || other.era((day.year, day.month, day.day));
            let pattern = match conversion.letter {
                b'c' => other.era_date_time?,
                b'x' => other.era_date?,
                b'X' => other.era_time?,
                b'Y' => era()?.pattern,
                b'C' => return Some(write_text(out, era()?.name)),
                b'y' => {
                    let pad = conversion.pad.unwrap_or(Pad::Zeros);
                    return Some(number::padded(out, era()?.year, 2, pad));
                }
                _ => return None,
            };
            return Some(self.expand(out, pattern));
        }
        let value = match conversion.letter {
            b'C' => day.year.div_euclid(100).try_into().ok()?,
            b'y' => last_two(day.year).into(),
            b'm' => day.month.into(),
            b'd' | b'e' => day.day.into(),
            b'U' | b'V' | b'W' => self.week(conversion.letter),
            b'u' => day.since_monday() + 1,
            b'w' => day.weekday(),
            b'H' => clock.hour.into(),
            b'I' => clock.hour_of_twelve().into(),
            b'M' => clock.minute.into(),
            b'S' => clock.second.into(),
            _ => return None,
        };
        let written = write_text(out, other.digits.get(value as usize)?);
        Some(if conversion.letter == b'S' {
            written.and_then(|()| self.fraction(out))
        } else {
            written
        })
    }
}

/// What stands before and after the zone in `pattern`, without the marks that set the zone apart.
fn around_zone(pattern: &str) -> Option<[&str; 2]> {
    // A space, a no-break space and the space of Ethiopic.
    const SPACES: [char; 3] = [' ', '\u{a0}', '፡'];
    let mut end = 0;
    let (_, zone) = items(pattern).find(|(item, text)| {
        end += text.len();
        matches!(item, Item::Conversion(Conversion { letter: b'z' | b'Z', .. }))
    })?;
    let (before, after) = (pattern.get(..end - zone.len())?, pattern.get(end..)?);
    let (before, after) =
        before.strip_suffix('(').zip(after.strip_prefix(')')).unwrap_or((before, after));
    Some(match before {
        "" => [before, after.strip_prefix(SPACES).unwrap_or(after)],
        _ => [before.strip_suffix(SPACES).unwrap_or(before), after],
    })
}
