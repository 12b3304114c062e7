//! What a locale adds to time patterns: patterns of its own, eras and other digits.

use platen_syntax::time::{Conversion, Item};
#[cfg(feature = "locales")]
use platen_syntax::time::{Form, Pad};

use super::items;
use super::printer::Printer;
#[cfg(feature = "locales")]
use super::{number::Number, printer::write_text};
use crate::{Result, Writer};

impl Printer<'_> {
    /// Writes a pattern of the locale. None holds itself, so this ends.
    ///
    /// Many name the zone. For a value with none that is left out, with what sets it apart.
    #[inline(never)]
    pub(super) fn expand(self, out: &mut Writer<'_>, pattern: &str) -> Result {
        let parts = if self.moment.offset.is_none() { around_zone(pattern) } else { None };
        let [before, after] = parts.unwrap_or([pattern, ""]);
        self.pattern(out, before)?;
        self.pattern(out, after)
    }

    /// Writes an era's pattern for `%EY`, whose `pad` is for the number of the year in it.
    #[cfg(feature = "locales")]
    fn era_year(self, out: &mut Writer<'_>, pattern: &str, pad: Option<Pad>) -> Result {
        items(pattern).try_for_each(|(item, text)| match item {
            Item::Conversion(conversion) => self.convert(out, Conversion { pad, ..conversion }),
            _ => write_text(out, text),
        })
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
        let Conversion { letter, form, pad, .. } = conversion;
        let (day, other) = (self.moment.day, &self.calendar(out).alternatives);
        let era = || other.era((day.year, day.month, day.day));
        Some(match (form, letter) {
            (Form::Era, b'c') => self.expand(out, other.era_date_time?),
            (Form::Era, b'x') => self.expand(out, other.era_date?),
            (Form::Era, b'X') => self.expand(out, other.era_time?),
            (Form::Era, b'Y') => self.era_year(out, era()?.pattern, pad),
            (Form::Era, b'C') => write_text(out, era()?.name),
            (Form::Era, b'y') => Number::new(era()?.year, 2, pad.unwrap_or(Pad::Zeros)).write(out),
            (Form::Other, _) if !other.digits.is_empty() => {
                let number = self.number(letter).filter(|number| !number.negative)?;
                let digits = other.digits.get(usize::try_from(number.magnitude).ok()?)?;
                write_text(out, digits)
                    .and_then(|()| if letter == b'S' { self.fraction(out) } else { Ok(()) })
            }
            _ => return None,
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
