//! The printf dialect: `%-8.2f`.
//!
//! ```text
//! field = "%" [position "$"] {flag} [count] ["." [count]] ([length] letter | macro)
//! count = digits | "*" [position "$"]
//! macro = "<PRI" letter size ">"
//! ```

mod braces;
mod conversion;
mod options;
pub(crate) mod rules;

use core::num::NonZeroUsize;

pub use self::braces::Braced;
pub use self::conversion::CType;
use self::conversion::Conversion;
use self::options::{Reader, spec};
use crate::scan::text_before;
use crate::text::{number, peek};
use crate::{
    ArgRef, COMPACT, Counts, Dialect, Fault, Field, MAX_COUNT, ParseError, Piece, Pieces, Spec,
};

/// What `%m` formats, as `%s` would: the system's last error. No other field can spell this name.
pub const OS_ERROR: ArgRef<'static> = ArgRef::Name("%m");

/// Whether `spec` is a `%s` that the brace dialect has no spec for, such as `%.3s`. It cuts and
/// pads the text of `{}`, whatever the type, so the value never sees it.
#[inline]
pub const fn fits_text(spec: &Spec<'_>) -> bool {
    spec.letter() == b's' && matches!(spec.dialect(), Dialect::Printf)
}

/// Reads a string of the printf dialect.
#[derive(Clone, Debug)]
pub struct Parser<'a> {
    text: &'a str,
    at: usize,
    /// The index for the next argument that has no position.
    next: usize,
    /// Whether there has been a `1$`.
    positional: bool,
}

impl<'a> Pieces<'a> for Parser<'a> {
    const DIALECT: Dialect = Dialect::Printf;

    #[inline]
    fn new(text: &'a str) -> Self {
        Self { text, at: 0, next: 0, positional: false }
    }

    #[inline(always)]
    fn text(&mut self) -> Option<&'a str> {
        text_before::<b'%', b'%'>(self.text, self.at).inspect(|text| self.at += text.len())
    }

    #[inline]
    fn offset(&self) -> usize {
        self.at
    }

    #[inline(always)]
    fn bare_field(&mut self) -> Option<usize> {
        let [b'%', b's', ..] = self.text.as_bytes().get(self.at..)? else { return None };
        self.automatic().inspect(|_| self.at += 2)
    }

    #[inline(always)]
    fn automatic_field(&mut self, spec: &mut Spec<'a>) -> Option<usize> {
        self.starred_field(spec, &|_| None)
    }
}

/// Gives the argument at an index, if it is an integer.
pub type Stars<'s> = &'s dyn Fn(usize) -> Option<i32>;

impl<'a> Parser<'a> {
    /// Starts on `text`, as if it followed what has been read.
    pub fn continued<'b>(&self, text: &'b str) -> Parser<'b> {
        Parser { text, at: 0, next: self.next, positional: self.positional }
    }

    /// Reads `%%`, if that comes next.
    #[inline(always)]
    pub fn percent_sign(&mut self) -> bool {
        let found = matches!(self.text.as_bytes().get(self.at..), Some([b'%', b'%', ..]));
        self.at += 2 * usize::from(found);
        found
    }

    /// [`Pieces::automatic_field`], which also reads a field with a `*` if `stars` has a value for
    /// it that needs no check.
    #[inline(always)]
    pub fn starred_field(&mut self, into: &mut Spec<'a>, stars: Stars<'_>) -> Option<usize> {
        const fn bare(letter: u8) -> Spec<'static> {
            Spec::EMPTY.with_letter(letter).with_dialect(Dialect::Printf)
        }

        let ([b'%', rest @ ..], false) =
            (self.text.as_bytes().get(self.at..)?, COMPACT || self.positional)
        else {
            return None;
        };
        let (found, len, index) = match *rest {
            [letter @ (b'd' | b'u'), ..] => (bare(letter), 2, self.next),
            [b'l', letter @ (b'd' | b'u'), ..] => (bare(letter), 3, self.next),
            [b'.', digit @ b'0'..=b'9', letter @ b'e'..=b'g', ..] => {
                (bare(letter).with_precision(Some(usize::from(digit - b'0'))), 4, self.next)
            }
            [b'%', ..] => return None,
            // How C prints a string that has a length.
            [b'.', b'*', b's', ..] => {
                (bare(b's').with_precision(Some(star(stars, self.next)?)), 4, self.next + 1)
            }
            _ => match options::read_everyday(rest) {
                Some((len, bits)) => (Spec::from_bits(bits), len.get(), self.next),
                None => {
                    let mut bits = 0;
                    let (len, index) = read_short(rest, self.next, stars, &mut bits)?;
                    (Spec::from_bits(bits), len.get(), index)
                }
            },
        };
        *into = into.with_bits(found.parts().0);
        (self.at, self.next) = (self.at + len, index + 1);
        Some(index)
    }
}

/// Reads what follows the `%` of a sound field with no `$`, whose first argument is `next`. Gives the
/// length of the field, and the index of its value.
#[inline(never)]
fn read_short(
    rest: &[u8],
    mut next: usize,
    stars: Stars<'_>,
    bits: &mut u64,
) -> Option<(NonZeroUsize, usize)> {
    let mut reader = Reader { bytes: rest, at: 0 };
    let mut options = reader.flags();
    let mut count = {
        #[inline(always)]
        |reader: &mut Reader<'_>| match reader.eat(b'*') {
            true => {
                next += 1;
                star(stars, next - 1)
            }
            false => reader.digits().ok(),
        }
    };
    options = options.with_width(count(&mut reader)?);
    if reader.eat(b'.') {
        options = options.with_precision(Some(count(&mut reader)?));
    }
    let (Conversion { letter, length, .. }, end) = Conversion::read(rest, reader.at).ok()?;
    if matches!(letter, b'%' | b'm') {
        return None;
    }
    *bits = spec(letter, options, length).parts().0;
    Some((NonZeroUsize::MIN.saturating_add(end), next))
}

#[inline(always)]
fn star(stars: Stars<'_>, index: usize) -> Option<usize> {
    usize::try_from(stars(index)?).ok().filter(|&count| count <= MAX_COUNT)
}

impl<'a> Iterator for Parser<'a> {
    type Item = Result<Piece<'a>, ParseError>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let start = self.at;
        let text = self.text()?;
        if !text.is_empty() {
            return Some(Ok(Piece::Text(text)));
        }
        self.at += 1;
        if self.eat(b'%') {
            return Some(Ok(Piece::Text("%")));
        }
        Some(self.field(start).map_err(|fault| {
            self.at = faulty_end(self.text, start);
            ParseError { fault, place: start..self.at }
        }))
    }
}

impl<'a> Parser<'a> {
    fn field(&mut self, start: usize) -> Result<Piece<'a>, Fault> {
        let position = self.position();
        let mut options = self.read(Reader::flags);
        let width = self.star()?;
        options = match width {
            Some(_) => options.with_pending_width(),
            None => options.with_width(self.read(Reader::digits)?),
        };
        let (mut precision, mut long) = (None, None);
        if self.eat(b'.') {
            precision = self.star()?;
            options = match precision {
                Some(_) => options.with_pending_precision(),
                None => {
                    let digits = self.at;
                    let count = self.read(Reader::digits);
                    if count.is_err() {
                        self.at = number(self.text, digits).1;
                        long = self.text.get(digits..self.at);
                    }
                    options.with_precision(Some(count.unwrap_or(0)))
                }
            };
        }
        let (Conversion { letter, length, .. }, end) =
            Conversion::read(self.text.as_bytes(), self.at)?;
        self.at = end;
        let counts = match (width, precision) {
            (None, None) => Counts::None,
            _ => Counts::Listed(width, precision),
        };
        let (arg, letter) = match (letter, options.width(), &counts) {
            (b'%' | b'm', ..) if position == Some(0) => return Err(Fault::PositionZero),
            (b'%', ..) if long.is_some() => return Err(Fault::CountTooLarge),
            (b'%', 0, Counts::None) => return Ok(Piece::Text("%")),
            // C libraries disagree on whether a width pads a percent sign.
            (b'%', ..) => return Err(Fault::UnknownConversion),
            (b'm', ..) => (OS_ERROR, b's'),
            _ => (self.argument(position)?, letter),
        };
        let spec = match (long, spec(letter, options, length)) {
            (None, spec) => spec,
            (Some(digits), spec) if letter == b's' => spec.with_digits(digits, letter),
            _ => return Err(Fault::CountTooLarge),
        };
        Ok(Piece::Field(Field { arg, spec, counts, place: start..end }))
    }

    #[inline(always)]
    fn read<R>(&mut self, read: impl FnOnce(&mut Reader<'a>) -> R) -> R {
        let mut reader = Reader { bytes: self.text.as_bytes(), at: self.at };
        let result = read(&mut reader);
        self.at = reader.at;
        result
    }

    #[inline(always)]
    fn eat(&mut self, byte: u8) -> bool {
        self.read(|reader| reader.eat(byte))
    }

    /// The 2 of `2$`.
    fn position(&mut self) -> Option<usize> {
        let (position, end) = number(self.text, self.at);
        (end > self.at && peek(self.text, end) == b'$').then(|| {
            self.at = end + 1;
            position
        })
    }

    fn argument(&mut self, position: Option<usize>) -> Result<ArgRef<'static>, Fault> {
        match position {
            Some(0) => Err(Fault::PositionZero),
            Some(position) if self.next == 0 => {
                self.positional = true;
                Ok(ArgRef::Index(position - 1))
            }
            Some(_) => Err(Fault::MixedNumbering),
            None => self.automatic().map(ArgRef::Index).ok_or(Fault::MixedNumbering),
        }
    }

    /// The index for an argument that has no position, unless another had one.
    #[inline(always)]
    fn automatic(&mut self) -> Option<usize> {
        (!self.positional).then(|| {
            self.next += 1;
            self.next - 1
        })
    }

    /// The argument of a `*`, if one comes next.
    fn star(&mut self) -> Result<Option<ArgRef<'static>>, Fault> {
        if !self.eat(b'*') {
            return Ok(None);
        }
        let position = self.position();
        self.argument(position).map(Some)
    }
}

/// Whether `found` can stand between the `%` and the length.
fn is_modifier(found: char) -> bool {
    matches!(found, '0'..='9' | '$' | '-' | '+' | ' ' | '#' | '\'' | 'I' | '*' | '.')
}

/// Where the faulty field at `start` ends: after a macro, or else after the first character that
/// could be a conversion.
#[cold]
fn faulty_end(text: &str, start: usize) -> usize {
    let mut rest = text[start + 1..].trim_start_matches(|found| {
        is_modifier(found) || matches!(found, 'h' | 'l' | 'L' | 'q' | 'j' | 'z' | 'Z' | 't')
    });
    rest = match rest.strip_prefix('<') {
        Some(name) => {
            let after = name.trim_start_matches(|found: char| found.is_ascii_alphanumeric());
            after.strip_prefix('>').unwrap_or(after)
        }
        None => rest.strip_prefix(|_| true).unwrap_or(rest),
    };
    text.len() - rest.len()
}

#[cfg(test)]
mod tests {
    extern crate std;
    use std::vec::Vec;

    use super::*;

    #[test]
    fn the_short_cuts_agree_with_the_whole_parser() {
        let alphabet = b"-+ #019.*lzhdufsxcp%";
        let mut found = 0;
        for nth in 0..300_000u64 {
            let mut seed = nth.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 16;
            let mut text = Vec::from(*b"%");
            for _ in 0..=nth % 7 {
                text.push(alphabet[seed as usize % alphabet.len()]);
                seed /= alphabet.len() as u64;
            }
            let text = core::str::from_utf8(&text).unwrap();
            let (mut short, mut whole, mut spec) =
                (Parser::new(text), Parser::new(text), Spec::EMPTY);
            let Some(index) = short.starred_field(&mut spec, &|_| Some(7)) else { continue };
            let Some(Ok(Piece::Field(field))) = whole.next() else { panic!("{text}") };
            let counts = &[7; 2][..field.counts.count()];
            let mut expected = field.spec.resolve(counts).unwrap();
            // `%*s` does not know in time that it is `{:>7}`.
            if spec.letter() == 0 {
                expected = expected.with_letter(0).with_dialect(Dialect::Brace);
            }
            assert_eq!(
                (ArgRef::Index(index), spec.parts()),
                (field.arg, expected.parts()),
                "{text}"
            );
            assert_eq!((short.at, short.next), (whole.at, whole.next), "{text}");
            found += 1;
        }
        assert!(found > 50_000 || COMPACT, "{found}");
    }
}
