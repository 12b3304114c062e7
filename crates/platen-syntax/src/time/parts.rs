//! Which conversions there are, and what each needs of a value.

use super::{Conversion, Form, Item, read};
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
            return Err(
                Mismatch::no_format(noun, pattern).because("a time pattern starts with `%`")
            );
        }
        let mut at = 0;
        while at < pattern.len() {
            let (item, len) = read(pattern.as_bytes().split_at(at).1);
            let needs = match item {
                Item::Separator(_) | Item::Text if has_brace(pattern, at, at + len) => {
                    let mismatch = Mismatch::no_format(noun, pattern);
                    return Err(mismatch.because("a time pattern holds no braces"));
                }
                Item::Separator(_) | Item::Text => Some(0),
                Item::Conversion(conversion) => needs(conversion, spec.precision().is_some()),
            };
            match needs {
                Some(needs) if needs & !self.0 == 0 => at += len,
                _ => return Err(self.mismatch(noun, needs, text::slice(pattern, at, at + len))),
            }
        }
        Ok(())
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
            if let Item::Conversion(conversion) = item {
                let needs = match conversion.letter {
                    letter @ (b'c' | b'x' | b'X' | b'r') if !text::contains(nested, letter) => None,
                    // glibc's additions.
                    b'k' | b'l' | b'P' => Some(CLOCK),
                    _ => needs(conversion, false),
                };
                if !matches!(needs, Some(needs) if needs & !(self.0 | OFFSET | ZONE) == 0) {
                    return false;
                }
            }
            rest = rest.split_at(len).1;
        }
        true
    }

    #[cold]
    const fn mismatch<'a>(
        self,
        noun: &'static str,
        needs: Option<u8>,
        item: &'a str,
    ) -> Mismatch<'a> {
        let Some(needs) = needs else {
            let mismatch = Mismatch::new(noun, "has no conversion", item);
            return if item.len() == 1 {
                mismatch.because("`%%` is a percent sign")
            } else {
                mismatch
            };
        };
        let lack = match 1 << (needs & !self.0).trailing_zeros() {
            DATE | DAYS => "has no date for",
            CLOCK | TIME_OF_DAY => "has no time of day for",
            OFFSET => "has no offset from UTC for",
            ZONE => "has no time zone for",
            COUNT => "has no count of a unit for",
            _ => "has a whole count, and so takes no precision with",
        };
        Mismatch::new(noun, lack, item)
    }
}

/// The parts that `conversion` reads, if there is such a conversion.
#[inline(always)]
const fn needs(conversion: Conversion, has_precision: bool) -> Option<u8> {
    use Form::*;
    Some(match (conversion.letter, conversion.form) {
        (b'%' | b'n' | b't', Usual) => 0,
        (b'a' | b'A' | b'b' | b'B' | b'h' | b'D' | b'F' | b'g' | b'G', Usual)
        | (b'C' | b'Y' | b'x', Usual | Era)
        | (b'd' | b'e' | b'm' | b'u' | b'U' | b'V' | b'w' | b'W', Usual | Digits)
        | (b'y', _) => DATE,
        (b'j', Usual) => DAYS,
        (b'p' | b'r' | b'R' | b'T', Usual) | (b'H' | b'I' | b'M' | b'S', Usual | Digits) => CLOCK,
        (b'X', Usual | Era) => TIME_OF_DAY,
        (b'c', Usual | Era) => DATE | TIME_OF_DAY,
        (b'z', _) => OFFSET,
        (b'Z', Usual) => ZONE,
        (b'Q', Usual) if has_precision => COUNT | DECIMALS,
        (b'q' | b'Q', Usual) => COUNT,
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
