//! What each conversion writes.

use platen_syntax::Fault;
use platen_syntax::time::{self, Conversion, Form, Item, Pad};

use super::{Moment, number};
use crate::locale::Calendar;
use crate::{Error, Result, Spec, Writer};

/// A moment, and what its spec says beside the pattern. It travels in two registers.
#[derive(Clone, Copy)]
pub(super) struct Printer<'a> {
    pub(super) moment: &'a Moment<'a>,
    pub(super) style: Style,
}

/// Whether the spec has `L`, in the lowest bit, and above it how many decimals a second has.
#[derive(Clone, Copy)]
pub(super) struct Style(usize);

impl Style {
    #[inline(always)]
    fn localized(self) -> bool {
        self.0 & 1 != 0
    }

    #[inline(always)]
    fn decimals(self) -> usize {
        self.0 >> 1
    }
}

impl<'a> Printer<'a> {
    #[inline(always)]
    pub(super) fn new(moment: &'a Moment<'a>, spec: &Spec<'_>) -> Self {
        Self { moment, style: Style(spec.localized().into()) }
            .with_decimals(spec.precision().unwrap_or(0))
    }

    #[inline(always)]
    pub(super) fn with_decimals(self, decimals: usize) -> Self {
        Self { style: Style(self.style.0 & 1 | decimals << 1), ..self }
    }

    #[inline(always)]
    pub(super) fn calendar<'w>(self, out: &Writer<'w>) -> &'w Calendar {
        if self.style.localized() { out.locale().calendar() } else { &Calendar::C }
    }

    #[inline(never)]
    pub(super) fn pattern(self, out: &mut Writer<'_>, pattern: &str) -> Result {
        let mut rest = pattern.as_bytes();
        while !rest.is_empty() {
            let (item, len) = time::read(rest);
            match item {
                Item::Conversion(conversion) => self.convert(out, conversion)?,
                Item::Separator(byte) => number::separator(out, byte)?,
                Item::Text => {
                    let at = pattern.len() - rest.len();
                    write_text(out, pattern.get(at..at + len).unwrap_or_default())?;
                }
            }
            rest = rest.get(len..).unwrap_or_default();
        }
        Ok(())
    }

    /// Inlined into a loop, this would have every field worked out ahead of it.
    #[inline(never)]
    pub(super) fn convert(self, out: &mut Writer<'_>, conversion: Conversion) -> Result {
        self.inlined(out, conversion)
    }

    /// [`convert`](Self::convert), for a conversion that is a constant.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn inlined(self, out: &mut Writer<'_>, conversion: Conversion) -> Result {
        if conversion.form != Form::Usual && self.style.localized() {
            if let Some(written) = self.alternative(out, conversion) {
                return written;
            }
        }
        let Moment { day, clock, .. } = self.moment;
        let pad = conversion.pad.unwrap_or(Pad::Zeros);
        let spaces = conversion.pad.unwrap_or(Pad::Spaces);
        let month = || usize::from(day.month - 1) % 12;
        match conversion.letter {
            b'F' => number::date(out, *day),
            b'Y' => number::year(out, day.year, pad),
            b'y' => number::pair(out, last_two(day.year).into(), pad),
            b'm' => number::pair(out, day.month.into(), pad),
            b'd' => number::pair(out, day.day.into(), pad),
            b'e' => number::pair(out, day.day.into(), spaces),
            b'D' => number::triple::<b'/'>(out, [day.month, day.day, last_two(day.year)]),
            b'a' => self.short_name(out, self.calendar(out).short_weekdays[day.weekday() as usize]),
            b'A' => write_text(out, self.calendar(out).weekdays[day.weekday() as usize]),
            b'b' | b'h' => self.short_name(out, self.calendar(out).short_months[month()]),
            b'B' => write_text(out, self.calendar(out).months[month()]),

            b'T' => {
                number::triple::<b':'>(out, [clock.hour, clock.minute, clock.second])?;
                self.fraction(out)
            }
            b'R' => {
                number::pair(out, clock.hour.into(), Pad::Zeros)?;
                number::separator(out, b':')?;
                number::pair(out, clock.minute.into(), Pad::Zeros)
            }
            b'H' => number::pair(out, clock.hour.into(), pad),
            b'I' => number::pair(out, clock.hour_of_twelve().into(), pad),
            b'M' => number::pair(out, clock.minute.into(), pad),
            b'S' => {
                number::pair(out, clock.second.into(), pad)?;
                self.fraction(out)
            }
            b'p' => write_text(out, self.half_of_day(out)),
            b'z' => match self.moment.offset {
                Some(offset) => number::offset(out, offset, conversion.form != Form::Usual),
                None => Ok(()),
            },
            _ => self.rare(out, conversion),
        }
    }

    #[inline(never)]
    fn rare(self, out: &mut Writer<'_>, conversion: Conversion) -> Result {
        let Moment { day, clock, offset, zone } = *self.moment;
        let pad = conversion.pad.unwrap_or(Pad::Zeros);
        let spaces = conversion.pad.unwrap_or(Pad::Spaces);
        let calendar = self.calendar(out);
        match conversion.letter {
            b'%' => number::separator(out, b'%'),
            b'n' => number::separator(out, b'\n'),
            b't' => number::separator(out, b'\t'),
            b'Z' => match (zone, offset) {
                (Some(zone), _) => zone.write_name(out),
                (None, Some(offset)) => number::offset(out, offset, true),
                (None, None) => Ok(()),
            },

            b'c' => self.expand(out, calendar.date_time),
            b'x' => self.expand(out, calendar.date),
            b'X' => self.expand(out, calendar.time),
            b'r' => self.with_decimals(0).expand(out, calendar.twelve_hour_time),

            b'C' => {
                number::padded(out, day.year.div_euclid(100), 2 + usize::from(day.year < 0), pad)
            }
            b'G' => number::year(out, day.iso_week().0, pad),
            b'g' => number::pair(out, last_two(day.iso_week().0).into(), pad),
            b'j' => number::padded(out, day.ordinal().into(), 3, pad),
            b'U' | b'V' | b'W' => number::pair(out, self.week(conversion.letter), pad),
            b'u' => number::pair(out, day.since_monday() + 1, Pad::Nothing),
            b'w' => number::pair(out, day.weekday(), Pad::Nothing),

            // glibc's additions, which only the patterns of locales have.
            b'k' => number::pair(out, clock.hour.into(), spaces),
            b'l' => number::pair(out, clock.hour_of_twelve().into(), spaces),
            b'P' => (self.half_of_day(out).chars())
                .try_for_each(|letter| out.write_char(letter.to_ascii_lowercase())),
            _ => Err(Error::new(Fault::BadTimePattern)),
        }
    }

    /// The week of the year, as `%U`, `%V` or `%W` counts it.
    pub(super) fn week(self, letter: u8) -> u32 {
        let day = self.moment.day;
        match letter {
            b'U' => (day.ordinal() + 6 - day.weekday()) / 7,
            b'W' => (day.ordinal() + 6 - day.since_monday()) / 7,
            _ => day.iso_week().1,
        }
    }

    /// Those of C have three letters each, so they need no call to copy them.
    #[inline(always)]
    fn short_name(self, out: &mut Writer<'_>, name: &str) -> Result {
        match name.get(..3) {
            Some(name) if !self.style.localized() => out.write_str(name),
            _ => write_text(out, name),
        }
    }

    #[inline(always)]
    fn half_of_day<'w>(self, out: &Writer<'w>) -> &'w str {
        self.calendar(out).am_pm[usize::from(self.moment.clock.hour >= 12)]
    }

    /// Writes what follows the whole seconds.
    #[inline(always)]
    pub(super) fn fraction(self, out: &mut Writer<'_>) -> Result {
        #[inline(never)]
        fn write(printer: Printer<'_>, out: &mut Writer<'_>) -> Result {
            match printer.style.localized() {
                true => write_text(out, out.locale().numeric().decimal_point)?,
                false => number::separator(out, b'.')?,
            }
            number::decimals(out, printer.moment.clock, printer.style.decimals())
        }
        if self.style.decimals() == 0 { Ok(()) } else { write(self, out) }
    }
}

/// The last two digits of a year.
#[inline(always)]
pub(super) fn last_two(year: i64) -> u8 {
    (year.unsigned_abs() % 100) as u8
}

/// One copy of [`Writer::write_str`] for all names.
#[inline(never)]
pub(super) fn write_text(out: &mut Writer<'_>, text: &str) -> Result {
    out.write_str(text)
}
