//! The names in a date or time: those of weekdays, months, halves of the day and zones.

use core::fmt;

use platen_syntax::time::{Case, Conversion, Form};

use super::number;
use super::printer::{Printer, write_text};
use crate::locale::Locale;
use crate::{Result, Writer};

/// What knows the name of a time zone. It is asked only for `%Z`, since that can take a search.
pub(crate) trait Zone {
    fn write_name(&self, out: &mut NameWriter<'_, '_>) -> Result;
}

impl Zone for &str {
    fn write_name(&self, out: &mut NameWriter<'_, '_>) -> Result {
        out.write(self)
    }
}

/// Writes a name in the case that its conversion asks for.
pub(crate) struct NameWriter<'o, 'w> {
    out: &'o mut Writer<'w>,
    case: Option<Case>,
    locale: &'w Locale,
}

impl NameWriter<'_, '_> {
    pub(crate) fn write(&mut self, name: &str) -> Result {
        let Some(case) = self.case else { return write_text(self.out, name) };
        name.chars().try_for_each(|letter| self.out.write_char(self.locale.in_case(letter, case)))
    }
}

impl fmt::Write for NameWriter<'_, '_> {
    fn write_str(&mut self, name: &str) -> fmt::Result {
        match self.case {
            Some(case) => name.chars().try_for_each(|letter| {
                fmt::Write::write_char(self.out, self.locale.in_case(letter, case))
            }),
            None => fmt::Write::write_str(self.out, name),
        }
    }
}

impl Printer<'_> {
    /// The name that `letter` stands for in `form`, if it is one that a locale has.
    #[inline(always)]
    pub(super) fn name(self, out: &Writer<'_>, letter: u8, form: Form) -> Option<&'static str> {
        let (calendar, day) = (self.calendar(out), self.moment.day);
        let month = usize::from(day.month - 1) % 12;
        Some(match (letter, form) {
            (b'a', _) => calendar.short_weekdays[day.weekday() as usize],
            (b'A', _) => calendar.weekdays[day.weekday() as usize],
            (b'b' | b'h', Form::Other) => calendar.short_standalone_months[month],
            (b'b' | b'h', _) => calendar.short_months[month],
            (b'B', Form::Other) => calendar.standalone_months[month],
            (b'B', _) => calendar.months[month],
            (b'p' | b'P', _) => calendar.am_pm[usize::from(self.moment.clock.hour >= 12)],
            _ => return None,
        })
    }

    /// Writes a conversion that stands for a name, in any case. `None` if it is of another kind.
    pub(super) fn write_name(self, out: &mut Writer<'_>, conversion: Conversion) -> Option<Result> {
        let Conversion { letter, form, case, .. } = conversion;
        let case = if letter == b'P' { Some(Case::Lower) } else { case };
        let locale = if self.is_localized() { out.locale() } else { &Locale::C };
        let name = self.name(out, letter, form);
        Some(match (letter, self.moment.zone, self.moment.offset) {
            (b'Z', Some(zone), _) => zone.write_name(&mut NameWriter { out, case, locale }),
            (b'Z', None, Some(offset)) => number::offset(out, offset, Form::Colon),
            (b'Z', None, None) => Ok(()),
            _ => NameWriter { out, case, locale }.write(name?),
        })
    }
}
