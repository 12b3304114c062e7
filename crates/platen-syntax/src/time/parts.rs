//! Which conversions there are, and what each needs of a value.

use super::{Conversion, Form, Item, read, read_plain, spelling};
use crate::{Mismatch, Spec, text};

/// The parts that a time type has, and so the conversions that it takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TimeParts(u8);

const DATE: u8 = 1;
/// Hours, minutes and seconds.
const CLOCK: u8 = 1 << 1;
/// A clock that counts from midnight, which a duration's does not.
const TIME_OF_DAY: u8 = 1 << 2;
const OFFSET: u8 = 1 << 3;
const ZONE: u8 = 1 << 4;
/// A day of the year, or a number of days.
const DAYS: u8 = 1 << 5;
/// A count and its unit.
const COUNT: u8 = 1 << 6;
/// Decimals in the count.
const DECIMALS: u8 = 1 << 7;

impl TimeParts {
    /// A day of the calendar.
    pub const DATE: Self = Self(DATE | DAYS);
    /// A time of day.
    pub const TIME: Self = Self(CLOCK | TIME_OF_DAY);
    /// Both.
    pub const DATE_TIME: Self = Self(Self::DATE.0 | Self::TIME.0);
    /// Both, and an offset from UTC.
    pub const OFFSET_DATE_TIME: Self = Self(Self::DATE_TIME.0 | OFFSET);
    /// All that, and the name of a zone.
    pub const ZONED_DATE_TIME: Self = Self(Self::OFFSET_DATE_TIME.0 | ZONE);
    /// A whole number of some unit of time.
    pub const WHOLE_DURATION: Self = Self(CLOCK | DAYS | COUNT);
    /// Any length of time.
    pub const DURATION: Self = Self(Self::WHOLE_DURATION.0 | DECIMALS);

    /// What messages call a value with these parts.
    pub(crate) const fn noun(self) -> &'static str {
        match self {
            Self::DATE => "a date",
            Self::TIME => "a time of day",
            Self::WHOLE_DURATION | Self::DURATION => "a duration",
            _ => "a date and time",
        }
    }

    /// Checks the pattern that is the rest of `spec`.
    pub(crate) const fn check<'a>(
        self,
        noun: &'static str,
        spec: &Spec<'a>,
    ) -> Result<(), Mismatch<'a>> {
        let pattern = spec.rest();
        if text::peek(pattern, 0) != b'%' {
            return Err(Mismatch::no_format(noun, pattern).because(spelling::for_start(spec)));
        }
        let (mut at, has_precision) = (0, spec.precision().is_some());
        while at < pattern.len() {
            let rest = pattern.as_bytes().split_at(at).1;
            if let Some((letter, len)) = read_plain(rest) {
                if self.take(Conversion::plain(letter), has_precision) {
                    at += len;
                    continue;
                }
            }
            let (item, len) = read(rest);
            match item {
                Item::Separator(_) | Item::Text if has_brace(pattern, at, at + len) => {
                    let mismatch = Mismatch::no_format(noun, pattern);
                    return Err(mismatch.because("a time pattern holds no braces"));
                }
                Item::Conversion(conversion) if !self.take(conversion, has_precision) => {
                    let text = text::slice(pattern, at, at + len);
                    return Err(self.mismatch(noun, conversion, has_precision, text));
                }
                _ => at += len,
            }
        }
        Ok(())
    }

    /// Whether there is such a conversion, and it reads only these parts.
    #[inline(always)]
    const fn take(self, conversion: Conversion, has_precision: bool) -> bool {
        matches!(needs(conversion, has_precision), Some(needs) if needs & !self.0 == 0)
            && (conversion.is_simple() || spelling::for_flags(conversion).is_none())
    }

    /// Whether a precision means something with no pattern.
    pub(crate) const fn has_decimals(self) -> bool {
        self.0 & (TIME_OF_DAY | DECIMALS) != 0
    }

    /// Whether a locale can give `pattern` for a value with these parts. Of the conversions that
    /// stand for a pattern of the locale it may hold those in `nested`, so that none holds itself.
    pub const fn admit(self, pattern: &str, nested: &str) -> bool {
        let mut rest = pattern.as_bytes();
        while !rest.is_empty() {
            let (item, len) = read(rest);
            if let Item::Conversion(mut conversion) = item {
                match conversion.letter {
                    letter @ (b'c' | b'x' | b'X' | b'r') if !text::contains(nested, letter) => {
                        return false;
                    }
                    // A zone can be left out for a value that has no offset, but this cannot.
                    b's' => return false,
                    // Eras have no hours of their own.
                    b'k' | b'l' | b'P' if matches!(conversion.form, Form::Era) => {
                        conversion.form = Form::Usual;
                    }
                    _ => {}
                }
                if !Self(self.0 | OFFSET | ZONE).take(conversion, false) {
                    return false;
                }
            }
            rest = rest.split_at(len).1;
        }
        true
    }

    /// Why these parts do not [`take`](Self::take) `conversion`, which is spelled `text`.
    #[cold]
    const fn mismatch<'a>(
        self,
        noun: &'static str,
        conversion: Conversion,
        has_precision: bool,
        text: &'a str,
    ) -> Mismatch<'a> {
        let unknown = Mismatch::new(noun, "has no conversion", text);
        let Some(needs) = needs(conversion, has_precision) else {
            return unknown.because(spelling::for_unknown(conversion));
        };
        if let Some(advice) = spelling::for_flags(conversion) {
            return unknown.because(advice);
        }
        let lack = match 1 << (needs & !self.0).trailing_zeros() {
            DATE | DAYS => "has no date for",
            CLOCK | TIME_OF_DAY => "has no time of day for",
            OFFSET => "has no offset from UTC for",
            ZONE => "has no time zone for",
            COUNT => "has no count of a unit for",
            _ => {
                return Mismatch::new(
                    noun,
                    "has a whole count, and so takes no precision with",
                    text,
                );
            }
        };
        Mismatch::new(noun, lack, text).because(spelling::for_missing_part(conversion))
    }
}

/// The parts that `conversion` reads, if its letter has that form.
#[inline(always)]
const fn needs(conversion: Conversion, has_precision: bool) -> Option<u8> {
    use Form::*;
    Some(match (conversion.letter, conversion.form) {
        (b'%' | b'n' | b't', Usual) => 0,

        (b'a' | b'A' | b'D' | b'F', Usual)
        | (b'x' | b'Y', Usual | Era)
        | (b'b' | b'B' | b'h' | b'd' | b'e' | b'g' | b'G' | b'm', Usual | Other)
        | (b'u' | b'U' | b'V' | b'w' | b'W', Usual | Other)
        | (b'C' | b'y', Usual | Era | Other)
        | (b'j' | b'q', Other) => DATE,
        (b'j', Usual) => DAYS,

        (b'N' | b'r' | b'R' | b'T', Usual)
        | (b'H' | b'I' | b'k' | b'l' | b'M' | b'p' | b'P' | b'S', Usual | Other) => CLOCK,
        (b'f', Usual | Point) if conversion.width > 0 => CLOCK,
        (b'X', Usual | Era) => TIME_OF_DAY,
        (b'c', Usual | Era) => DATE | TIME_OF_DAY,

        (b's', Usual) => DATE | TIME_OF_DAY | OFFSET,
        (b'z', Usual | Era | Other | Colon | TwoColons) => OFFSET,
        (b'Z', Usual) => ZONE,

        (b'Q', Usual) if has_precision => COUNT | DECIMALS,
        (b'q' | b'Q', Usual) | (b'H' | b'M' | b'R' | b'S' | b'T', Era) => COUNT,
        _ => return None,
    })
}

#[inline]
const fn has_brace(pattern: &str, mut at: usize, end: usize) -> bool {
    while at < end && text::peek(pattern, at) != b'{' {
        at += 1;
    }
    at < end
}
