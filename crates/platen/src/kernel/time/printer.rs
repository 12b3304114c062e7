//! What each conversion writes.

use platen_syntax::Fault;
use platen_syntax::time::{self, Conversion, Form, Item, Pad};

use super::Moment;
use super::number::{self, Number};
use crate::locale::Calendar;
use crate::{Error, Result, Spec, Writer};

/// A moment, and what its spec says beside the pattern. It travels in two registers.
#[derive(Clone, Copy)]
pub(crate) struct Printer<'a> {
    pub(super) moment: &'a Moment<'a>,
    style: Style,
}

/// Whether the spec has `L`, in the lowest bit, and above it how many decimals a second has.
#[derive(Clone, Copy)]
struct Style(usize);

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
    pub(crate) fn new(moment: &'a Moment<'a>, spec: &Spec<'_>) -> Self {
        Self { moment, style: Style(spec.localized().into()) }
            .with_decimals(spec.precision().unwrap_or(0))
    }

    #[inline(always)]
    pub(super) fn with_decimals(self, decimals: usize) -> Self {
        Self { style: Style(self.style.0 & 1 | decimals << 1), ..self }
    }

    #[inline(always)]
    pub(super) fn is_localized(self) -> bool {
        self.style.localized()
    }

    #[inline(always)]
    pub(super) fn calendar<'w>(self, out: &Writer<'w>) -> &'w Calendar {
        if self.is_localized() { out.locale().calendar() } else { &Calendar::C }
    }

    #[inline(never)]
    pub(crate) fn pattern(self, out: &mut Writer<'_>, pattern: &str) -> Result {
        let mut rest = pattern.as_bytes();
        while !rest.is_empty() {
            if let Some((letter, len)) = time::read_plain(rest) {
                self.simple(out, letter, Form::Usual, None)?;
                rest = rest.get(len..).unwrap_or_default();
                continue;
            }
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

    #[inline]
    pub(super) fn convert(self, out: &mut Writer<'_>, conversion: Conversion) -> Result {
        match conversion.is_simple() {
            true => self.simple(out, conversion.letter, conversion.form, conversion.pad),
            false => self.general(out, conversion),
        }
    }

    /// Inlined into a loop, this would have every field worked out ahead of it.
    #[inline(never)]
    fn simple(self, out: &mut Writer<'_>, letter: u8, form: Form, pad: Option<Pad>) -> Result {
        self.inlined(out, Conversion { form, pad, ..Conversion::plain(letter) })
    }

    /// [`convert`](Self::convert), for a conversion that is a constant.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn inlined(self, out: &mut Writer<'_>, conversion: Conversion) -> Result {
        let (Conversion { letter, form, .. }, Moment { day, clock, .. }) =
            (conversion, self.moment);
        if !conversion.is_simple() {
            return self
                .sized_fraction(out, conversion)
                .unwrap_or_else(|| self.general(out, conversion));
        }
        if form != Form::Usual && self.is_localized() {
            if let Some(written) = self.alternative(out, conversion) {
                return written;
            }
        }
        let pad = conversion.pad.unwrap_or(Pad::Zeros);
        let spaces = conversion.pad.unwrap_or(Pad::Spaces);
        let name = |out: &Writer<'_>, letter| self.name(out, letter, form).unwrap_or_default();
        match letter {
            b'F' => number::date(out, *day),
            b'Y' => number::year(out, day.year, pad),
            b'y' => number::pair(out, last_two(day.year).into(), pad),
            b'm' => number::pair(out, day.month.into(), pad),
            b'd' => number::pair(out, day.day.into(), pad),
            b'e' => number::pair(out, day.day.into(), spaces),
            b'D' => number::triple::<b'/'>(out, [day.month, day.day, last_two(day.year)]),
            b'a' => self.short_name(out, name(out, b'a')),
            b'A' => write_text(out, name(out, b'A')),
            b'b' | b'h' => self.short_name(out, name(out, b'b')),
            b'B' => write_text(out, name(out, b'B')),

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
            b'k' => number::pair(out, clock.hour.into(), spaces),
            b'I' => number::pair(out, clock.hour_of_twelve().into(), pad),
            b'l' => number::pair(out, clock.hour_of_twelve().into(), spaces),
            b'M' => number::pair(out, clock.minute.into(), pad),
            b'S' => {
                number::pair(out, clock.second.into(), pad)?;
                self.fraction(out)
            }
            b'N' => number::decimals(out, *clock, 9),
            b'p' => write_text(out, name(out, b'p')),
            b'z' => match self.moment.offset {
                Some(offset) => number::offset(out, offset, form),
                None => Ok(()),
            },

            b'%' => number::separator(out, b'%'),
            b'n' => number::separator(out, b'\n'),
            b't' => number::separator(out, b'\t'),
            b'c' => self.expand(out, self.calendar(out).date_time),
            b'x' => self.expand(out, self.calendar(out).date),
            b'X' => self.expand(out, self.calendar(out).time),
            b'r' => self.with_decimals(0).expand(out, self.calendar(out).twelve_hour_time),
            _ => self.general(out, conversion),
        }
    }

    /// Writes the rarer numbers and names, and any conversion with a width or a case.
    #[inline(never)]
    fn general(self, out: &mut Writer<'_>, conversion: Conversion) -> Result {
        let Conversion { letter, pad, width, .. } = conversion;
        let usual = self.number(letter).filter(|_| conversion.case.is_none() || width > 0);
        if let Some(usual) = usual {
            let width = if width == 0 { usual.width } else { width };
            Number { width, pad: pad.unwrap_or(usual.pad), ..usual }.write(out)?;
            return if letter == b'S' { self.fraction(out) } else { Ok(()) };
        }
        match self.sized_fraction(out, conversion).or_else(|| self.write_name(out, conversion)) {
            Some(written) => written,
            None if conversion.is_simple() => Err(Error::new(Fault::BadTimePattern)),
            // Such as `%^d`, which has no letters to change.
            None => self.simple(out, letter, conversion.form, pad),
        }
    }

    /// Writes `%3f`, `%.3f` or `%3N`. `None` if the conversion is another.
    #[inline(always)]
    fn sized_fraction(self, out: &mut Writer<'_>, conversion: Conversion) -> Option<Result> {
        let Conversion { letter: b'f' | b'N', form, width: digits @ 1.., .. } = conversion else {
            return None;
        };
        Some(match form {
            Form::Point => self.with_decimals(digits.into()).fraction(out),
            _ => number::decimals(out, self.moment.clock, digits.into()),
        })
    }

    /// The number that `letter` stands for, if any, with its usual padding.
    #[inline(always)]
    pub(super) fn number(self, letter: u8) -> Option<Number> {
        let Moment { day, clock, .. } = self.moment;
        let zeros = |value: u32, width| Number::new(value.into(), width, Pad::Zeros);
        let spaces = |value: u8| Number::new(value.into(), 2, Pad::Spaces);
        Some(match letter {
            b'Y' => Number::new(day.year, 4, Pad::Zeros),
            b'G' => Number::new(day.iso_week().0, 4, Pad::Zeros),
            b'C' => Number::new(day.year.div_euclid(100), 2 + u8::from(day.year < 0), Pad::Zeros),
            b'y' => zeros(last_two(day.year).into(), 2),
            b'g' => zeros(last_two(day.iso_week().0).into(), 2),
            b'q' => zeros(day.month.div_ceil(3).into(), 1),
            b'm' => zeros(day.month.into(), 2),
            b'U' => zeros((day.ordinal() + 6 - day.weekday()) / 7, 2),
            b'W' => zeros((day.ordinal() + 6 - day.since_monday()) / 7, 2),
            b'V' => zeros(day.iso_week().1, 2),
            b'j' => zeros(day.ordinal(), 3),
            b'd' => zeros(day.day.into(), 2),
            b'e' => spaces(day.day),
            b'u' => zeros(day.since_monday() + 1, 1),
            b'w' => zeros(day.weekday(), 1),
            b'H' => zeros(clock.hour.into(), 2),
            b'k' => spaces(clock.hour),
            b'I' => zeros(clock.hour_of_twelve().into(), 2),
            b'l' => spaces(clock.hour_of_twelve()),
            b'M' => zeros(clock.minute.into(), 2),
            b'S' => zeros(clock.second.into(), 2),
            b's' => {
                let seconds = self.moment.unix_seconds();
                let magnitude = seconds.unsigned_abs() as u64;
                Number { negative: seconds < 0, magnitude, width: 1, pad: Pad::Spaces }
            }
            _ => return None,
        })
    }

    /// Those of C have three letters each, so they need no call to copy them.
    #[inline(always)]
    fn short_name(self, out: &mut Writer<'_>, name: &str) -> Result {
        match name.get(..3) {
            Some(name) if !self.is_localized() => out.write_str(name),
            _ => write_text(out, name),
        }
    }

    /// Writes the decimal point and the decimals of the second, if there are to be any.
    #[inline(always)]
    pub(super) fn fraction(self, out: &mut Writer<'_>) -> Result {
        #[inline(never)]
        fn write(printer: Printer<'_>, out: &mut Writer<'_>) -> Result {
            match printer.is_localized() {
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
fn last_two(year: i64) -> u8 {
    (year.unsigned_abs() % 100) as u8
}

/// One copy of [`Writer::write_str`] for all names.
#[inline(never)]
pub(super) fn write_text(out: &mut Writer<'_>, text: &str) -> Result {
    out.write_str(text)
}
