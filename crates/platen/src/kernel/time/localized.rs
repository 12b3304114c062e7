//! What a locale adds to time patterns: patterns of its own, eras and other digits.

use platen_syntax::time::{Conversion, Item};

use super::items;
use super::printer::{Printer, write_text};
use crate::{Result, Writer};

impl Printer<'_> {
    /// Writes a pattern of the locale. None holds itself, so this ends.
    ///
    /// Many name the zone. For a value with none that is left out, with the space beside it.
    #[inline(never)]
    pub(super) fn expand(self, out: &mut Writer<'_>, mut pattern: &str) -> Result {
        if self.moment.offset.is_none() {
            for zone in ["%Z", "%z"] {
                pattern = pattern.strip_prefix(zone).map_or(pattern, trim_start);
            }
        }
        let mut items = items(pattern).peekable();
        while let Some((item, text)) = items.next() {
            let before_zone = matches!(items.peek(), Some((_, "%Z" | "%z")));
            match item {
                Item::Conversion(conversion) => self.convert(out, conversion)?,
                _ if before_zone && self.moment.offset.is_none() => {
                    write_text(out, text.strip_suffix(' ').unwrap_or(text))?;
                }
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

fn trim_start(text: &str) -> &str {
    text.strip_prefix(' ').unwrap_or(text)
}
