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

use core::ops::Range;

use self::reference::Numbering;
use crate::text::peek;
use crate::{ArgRef, Counts, Dialect, Fault, Field, MAX_COUNTS, ParseError, Piece, Pieces, Spec};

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
        let start = self.at;
        if matches!(self.text.as_bytes().get(start)?, b'{' | b'}') {
            return Some("");
        }
        self.at = find_brace(self.text.as_bytes(), start + 1);
        self.text.get(start..self.at)
    }

    #[inline(always)]
    fn short_field<R>(
        &mut self,
        then: impl FnOnce(ArgRef<'a>, &Spec<'a>, Range<usize>) -> R,
    ) -> Option<R> {
        let start = self.at;
        if self.text.as_bytes().get(start..)?.first_chunk()? != b"{}" {
            return self.filled_field(then);
        }
        let arg = self.numbering.automatic().ok()?;
        self.at = start + 2;
        Some(then(arg, &Spec::EMPTY, start..start + 2))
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
    /// `short_field`, for one with something between its braces.
    #[inline(never)]
    fn filled_field<R>(
        &mut self,
        then: impl FnOnce(ArgRef<'a>, &Spec<'a>, Range<usize>) -> R,
    ) -> Option<R> {
        let (text, start, mut numbering) = (self.text, self.at, self.numbering);
        if peek(text, start) != b'{' {
            return None;
        }
        let (arg, spec, end) = read_field(text, start, &mut numbering).ok()?;
        if spec.has_pending_counts() || spec.words().as_bytes().contains(&b'{') {
            return None;
        }
        (self.at, self.numbering) = (end, numbering);
        Some(then(arg, &spec, start..end))
    }

    fn field(&mut self) -> Result<Field<'a>, Fault> {
        let (text, start) = (self.text, self.at);
        let (arg, spec, end) = read_field(text, start, &mut self.numbering)?;
        let counts = self.numbering.read_nested(&text[start + 1..end])?;
        self.at = end;
        Ok(Field { arg, spec, counts, place: start..end })
    }
}

/// Reads the field at `start`, but for its counts, and says where it ends.
#[inline(always)]
fn read_field<'a>(
    text: &'a str,
    start: usize,
    numbering: &mut Numbering,
) -> Result<(ArgRef<'a>, Spec<'a>, usize), Fault> {
    let (arg, at) = numbering.read(text, start + 1)?;
    match peek(text, at) {
        b'}' => return Ok((arg, Spec::EMPTY, at + 1)),
        b':' => {}
        _ => return Err(Fault::BadArgument),
    }
    let (head, at) = head::parse(text, at + 1)?;
    match peek(text, at) {
        b'}' => Ok((arg, head, at + 1)),
        letter @ b'?'..=b'z' if peek(text, at + 1) == b'}' => {
            Ok((arg, head.with_letter(letter), at + 2))
        }
        _ => {
            let end = rest_end(text, at)?;
            Ok((arg, head.with_rest(&text[at..end]), end + 1))
        }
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
    let Some(&last) = bytes.last_chunk::<8>() else {
        return (at..bytes.len())
            .find(|&at| matches!(bytes[at], b'{' | b'}'))
            .unwrap_or(bytes.len());
    };
    while at < bytes.len() {
        let word = match bytes[at..].first_chunk() {
            Some(&chunk) => u64::from_le_bytes(chunk),
            None => u64::from_le_bytes(last) >> (8 * (at + 8 - bytes.len())),
        };
        const ONES: u64 = u64::MAX / 0xff;
        let (open, close) = (word ^ (ONES * b'{' as u64), word ^ (ONES * b'}' as u64));
        // A borrow can flag bytes after a true zero, but never one before it.
        let zeros = (open.wrapping_sub(ONES) | close.wrapping_sub(ONES)) & !word & (ONES << 7);
        if zeros != 0 {
            return at + zeros.trailing_zeros() as usize / 8;
        }
        at += 8;
    }
    bytes.len()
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
