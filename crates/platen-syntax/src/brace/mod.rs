//! The brace dialect: `{name:>8.2f}`.
//!
//! ```text
//! field = "{" [index | name] [":" spec] "}"
//! spec  = [[fill] align] [sign] ["z"] ["#"] ["0"] [width] ["," | "_"] ["." precision] ["L"] [rest]
//! ```

mod head;
mod order;
mod positive_zero;
mod range;
mod reference;
mod typo;

pub use order::Reordered;
pub use range::{RangeSpec, Shape};
pub use reference::Nested;
pub use typo::typo;
pub(crate) use {head::alignment, reference::is_name_char};

use self::reference::Numbering;
use crate::scan::{find_brace, text_before};
use crate::text::peek;
use crate::{ArgRef, Dialect, Fault, Field, MAX_COUNTS, ParseError, Piece, Pieces, Spec};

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

    #[inline(always)]
    fn text(&mut self) -> Option<&'a str> {
        text_before::<b'{', b'}'>(self.text, self.at).inspect(|text| self.at += text.len())
    }

    #[inline]
    fn offset(&self) -> usize {
        self.at
    }

    #[inline(always)]
    fn bare_field(&mut self) -> Option<usize> {
        if self.text.as_bytes().get(self.at..self.at + 2)? != b"{}" {
            return None;
        }
        self.numbering.automatic().ok().inspect(|_| self.at += 2)
    }

    #[inline(always)]
    fn short_field<R>(&mut self, then: impl FnOnce(ArgRef<'a>, &Spec<'a>) -> R) -> Option<R> {
        let (text, start, mut numbering) = (self.text, self.at, self.numbering);
        if peek(text, start) != b'{' {
            return None;
        }
        let (arg, at) = numbering.read(text, start + 1).ok()?;
        let mut read;
        let (spec, end) = match peek(text, at) {
            b'}' => (&Spec::EMPTY, at + 1),
            b':' => {
                read = Spec::EMPTY;
                let end = read_short_spec(text, at + 1, &mut read)?;
                (&read, end)
            }
            _ => return None,
        };
        (self.at, self.numbering) = (end, numbering);
        Some(then(arg, spec))
    }
}

impl<'a> Iterator for Parser<'a> {
    type Item = Result<Piece<'a>, ParseError>;

    fn next(&mut self) -> Option<Self::Item> {
        let start = self.at;
        let text = self.text()?;
        if !text.is_empty() {
            return Some(Ok(Piece::Text(text)));
        }
        let first = peek(self.text, start);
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
    fn field(&mut self) -> Result<Field<'a>, Fault> {
        let (text, start) = (self.text, self.at);
        let (arg, at) = self.numbering.read(text, start + 1)?;
        let (spec, end) = match peek(text, at) {
            b'}' => (Spec::EMPTY, at + 1),
            b':' => read_spec(text, at + 1)?,
            _ => return Err(Fault::BadArgument),
        };
        let counts = self.numbering.read_nested(&text[at..end])?;
        self.at = end;
        Ok(Field { arg, spec, counts, place: start..end })
    }
}

/// Reads the spec at `at`, but for its counts, and says where its field ends.
fn read_spec(text: &str, at: usize) -> Result<(Spec<'_>, usize), Fault> {
    let (head, at) = head::parse(text, at)?;
    let end = rest_end(text, at)?;
    Ok((head.with_rest(&text[at..end]), end + 1))
}

/// The same for a sound spec with no counts. Its result fits in registers.
#[inline(never)]
fn read_short_spec<'a>(text: &'a str, at: usize, spec: &mut Spec<'a>) -> Option<usize> {
    #[inline(never)]
    fn read_words<'a>(text: &'a str, at: usize, spec: &mut Spec<'a>) -> Option<usize> {
        let words = text_before::<b'{', b'}'>(text, at)?;
        *spec = spec.with_rest(words);
        let end = at + words.len();
        (peek(text, end) == b'}' && !is_std_count(words)).then_some(end + 1)
    }

    let (head, at) = head::parse_without_counts(text, at)?;
    let (letter, end) = match peek(text, at) {
        b'}' => (0, at + 1),
        letter @ b'?'..=b'z' if peek(text, at + 1) == b'}' => (letter, at + 2),
        _ => {
            *spec = head;
            return read_words(text, at, spec);
        }
    };
    *spec = head.with_letter(letter);
    Some(end)
}

/// Where the field ends whose rest starts at `start`.
fn rest_end(text: &str, start: usize) -> Result<usize, Fault> {
    let mut at = start;
    for _ in 0..=MAX_COUNTS {
        at = find_brace(text, at);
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
#[inline]
fn is_std_count(rest: &str) -> bool {
    !rest.starts_with('%') && rest.trim_start_matches(reference::is_name_char).starts_with('$')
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
