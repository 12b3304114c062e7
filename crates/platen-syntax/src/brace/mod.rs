//! The brace dialect: `{name:>8.2f}`.
//!
//! ```text
//! field = "{" [index | name] [":" spec] "}"
//! spec  = [[fill] align] [sign] ["#"] ["0"] [width] ["," | "_"] ["." precision] ["L"] [rest]
//! ```

mod head;
mod range;
mod reference;
mod typo;

pub use range::{RangeSpec, Shape};
pub use reference::Nested;
pub use typo::typo;
pub(crate) use {head::alignment, reference::is_name_char};

use self::reference::Numbering;
use crate::text::peek;
use crate::{Counts, Dialect, Fault, Field, MAX_COUNTS, ParseError, Piece, Pieces, Spec};

/// Reads a string of the brace dialect.
#[derive(Clone, Debug)]
pub struct Parser<'a> {
    text: &'a str,
    at: usize,
    numbering: Numbering,
}

impl<'a> Pieces<'a> for Parser<'a> {
    const DIALECT: Dialect = Dialect::Brace;

    #[inline]
    fn new(text: &'a str) -> Self {
        Self { text, at: 0, numbering: Numbering::default() }
    }
}

impl<'a> Iterator for Parser<'a> {
    type Item = Result<Piece<'a>, ParseError>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let start = self.at;
        let first = *self.text.as_bytes().get(start)?;
        if first != b'{' && first != b'}' {
            self.at = find_brace(self.text.as_bytes(), start + 1);
            return Some(Ok(Piece::Text(self.text.get(start..self.at)?)));
        }
        if peek(self.text, start + 1) == first {
            self.at += 2;
            return Some(Ok(Piece::Text(self.text.get(start..start + 1)?)));
        }
        let field = if first == b'{' { self.field() } else { Err(Fault::UnopenedBrace) };
        Some(match field {
            Ok(field) => Ok(Piece::Field(field)),
            Err(fault) => {
                let error = diagnose(self.text, start, fault);
                self.at = error.place.end;
                Err(error)
            }
        })
    }
}

impl<'a> Parser<'a> {
    #[inline(always)]
    fn field(&mut self) -> Result<Field<'a>, Fault> {
        let (text, start) = (self.text, self.at);
        let (arg, mut at) = self.numbering.read(text, start + 1)?;
        let (mut spec, mut counts) = (Spec::EMPTY, Counts::None);
        if peek(text, at) == b':' {
            let (head, rest_start) = head::parse(text, at + 1)?;
            let spec_start = at + 1;
            let (letter, after) = (peek(text, rest_start), peek(text, rest_start + 1));
            (spec, at) = match letter {
                b'}' => (head, rest_start),
                b'?' | b'A'..=b'Z' | b'a'..=b'z' if after == b'}' => {
                    (head.with_letter(letter), rest_start + 1)
                }
                _ => {
                    let end = rest_end(text, rest_start)?;
                    (head.with_rest(&text[rest_start..end]), end)
                }
            };
            if spec.width_is_pending() || spec.precision_is_pending() || !spec.words().is_empty() {
                counts = self.numbering.read_nested(&text[spec_start..at])?;
            }
        }
        if peek(text, at) != b'}' {
            return Err(Fault::BadArgument);
        }
        self.at = at + 1;
        Ok(Field { arg, spec, counts, place: start..self.at })
    }
}

/// Where the field ends whose rest starts at `start`.
fn rest_end(text: &str, start: usize) -> Result<usize, Fault> {
    let mut at = start;
    for _ in 0..=MAX_COUNTS {
        at = find_brace(text.as_bytes(), at);
        match peek(text, at) {
            b'{' => at = head::skip_count(text, at)?,
            b'}' if is_std_count(&text[start..at]) => return Err(Fault::StdCount),
            b'}' => return Ok(at),
            _ => return Err(Fault::UnclosedField),
        }
    }
    Err(Fault::TooDeep)
}

/// Whether `rest` is what is left of std's `{:width$}` or `{:1$.2}`.
fn is_std_count(rest: &str) -> bool {
    rest.trim_start_matches(reference::is_name_char).starts_with('$')
}

/// The index of the first brace from `at` on, or the length. Tests eight bytes at a time.
#[inline]
pub(crate) fn find_brace(bytes: &[u8], mut at: usize) -> usize {
    const ONES: u64 = u64::MAX / 0xff;
    while let Some(chunk) = bytes.get(at..).and_then(<[u8]>::first_chunk) {
        let word = u64::from_le_bytes(*chunk);
        let (open, close) = (word ^ (ONES * b'{' as u64), word ^ (ONES * b'}' as u64));
        // A borrow can flag bytes after a true zero, but never one before it.
        let zeros = (open.wrapping_sub(ONES) | close.wrapping_sub(ONES)) & !word & (ONES << 7);
        if zeros != 0 {
            return at + zeros.trailing_zeros() as usize / 8;
        }
        at += 8;
    }
    while bytes.get(at).is_some_and(|byte| !matches!(byte, b'{' | b'}')) {
        at += 1;
    }
    at
}

/// Finds the extent of the faulty field at `start`, and a likelier cause if there is one.
#[cold]
fn diagnose(text: &str, start: usize, fault: Fault) -> ParseError {
    if fault == Fault::UnopenedBrace {
        let fault =
            if typo::closes_full_width(&text[..start]) { Fault::FullWidthBrace } else { fault };
        return ParseError { fault, place: start..start + 1 };
    }
    // Braces belong to the field only inside its spec, and only one deep.
    let (mut in_spec, mut in_count) = (false, false);
    let mut end = text.len();
    for (at, byte) in text.bytes().enumerate().skip(start + 1) {
        match byte {
            b':' => in_spec = true,
            b'{' if in_spec && !in_count => in_count = true,
            b'{' => {
                end = at;
                break;
            }
            b'}' if in_count => in_count = false,
            b'}' => {
                let is_vague = matches!(fault, Fault::BadArgument | Fault::MissingPrecision);
                let fault = typo(&text[start..=at]).filter(|_| is_vague).unwrap_or(fault);
                return ParseError { fault, place: start..at + 1 };
            }
            _ => {}
        }
    }
    if let Some(len) = text[start..end].find('｝') {
        let place = start..start + len + '｝'.len_utf8();
        return ParseError { fault: Fault::FullWidthBrace, place };
    }
    let fault = if fault == Fault::BadArgument { Fault::UnclosedField } else { fault };
    ParseError { fault, place: start..end }
}
