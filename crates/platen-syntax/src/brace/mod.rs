//! The brace dialect: `{name:>8.2f}`.
//!
//! ```text
//! field = "{" [index | name] [":" spec] "}"
//! spec  = [[fill] align] [sign] ["z"] ["#"] ["0"] [width] ["," | "_"] ["." precision] ["L"] [rest]
//! ```

mod everyday;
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
use crate::scan::{find, text_before};
use crate::text::{attempt, char_at, peek, slice};
use crate::{ArgRef, COMPACT, Dialect, Fault, Field, MAX_COUNTS, ParseError, Piece, Pieces, Spec};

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
        Self::start(text)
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
        let [b'{', b'}', ..] = self.text.as_bytes().get(self.at..)? else { return None };
        self.numbering.automatic().ok().inspect(|_| self.at += 2)
    }

    #[inline(always)]
    fn automatic_field(&mut self, spec: &mut Spec<'a>) -> Option<usize> {
        let (text, mut numbering) = (self.text, self.numbering);
        let ([b'{', b':', ..], false) = (text.as_bytes().get(self.at..)?, COMPACT) else {
            return None;
        };
        let index = numbering.automatic().ok()?;
        self.at = read_short_spec(text, self.at + 2, spec)?;
        self.numbering = numbering;
        Some(index)
    }

    #[inline(always)]
    fn short_field<R>(&mut self, then: impl FnOnce(ArgRef<'a>, &Spec<'a>) -> R) -> Option<R> {
        let (text, start, mut numbering) = (self.text, self.at, self.numbering);
        if COMPACT || peek(text, start) != b'{' {
            return None;
        }
        let (arg, at) = numbering.read(text, start + 1).ok()?;
        let mut spec = Spec::EMPTY;
        let end = match peek(text, at) {
            b'}' => at + 1,
            b':' => read_short_spec(text, at + 1, &mut spec)?,
            _ => return None,
        };
        (self.at, self.numbering) = (end, numbering);
        Some(then(arg, &spec))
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
    /// [`Pieces::new`], for a constant too.
    #[inline]
    pub const fn start(text: &'a str) -> Self {
        Self { text, at: 0, numbering: Numbering::START }
    }

    /// Starts on `text`, as if it followed what has been read.
    pub fn continued<'b>(&self, text: &'b str) -> Parser<'b> {
        Parser { text, at: 0, numbering: self.numbering }
    }

    /// Skips any text and reads the next field, for a constant. It must stop at a fault.
    pub const fn next_field(&mut self) -> Option<Result<Field<'a>, Fault>> {
        let bytes = self.text.as_bytes();
        while self.at < bytes.len() {
            match bytes[self.at] {
                brace @ (b'{' | b'}') if peek(self.text, self.at + 1) == brace => self.at += 2,
                b'{' => return Some(self.field()),
                b'}' => return Some(Err(Fault::UnopenedBrace)),
                _ => self.at += 1,
            }
        }
        None
    }

    /// [`short_field`](Pieces::short_field), for a captured record, whose values are in the order of
    /// the fields. It skips the argument unread, and says whether there is a spec to read into `spec`.
    #[inline(always)]
    pub fn next_spec(&mut self, spec: &mut Spec<'a>) -> Option<bool> {
        let at = match *self.text.as_bytes().get(self.at..)? {
            [b'{', b'}', ..] => {
                self.at += 2;
                return Some(false);
            }
            [b'{', b':', ..] => self.at + 1,
            [b'{', second, ..] if second != b'{' => {
                find::<b':', b'}'>(self.text.as_bytes(), self.at + 2)
            }
            _ => return None,
        };
        let has_spec = *self.text.as_bytes().get(at)? == b':';
        self.at = if has_spec { read_short_spec(self.text, at + 1, spec)? } else { at + 1 };
        Some(has_spec)
    }

    const fn field(&mut self) -> Result<Field<'a>, Fault> {
        let (text, start) = (self.text, self.at);
        let (arg, at) = attempt!(self.numbering.read(text, start + 1));
        let (spec, end) = match peek(text, at) {
            b'}' => (Spec::EMPTY, at + 1),
            b':' => attempt!(read_spec(text, at + 1)),
            _ => return Err(Fault::BadArgument),
        };
        let counts = attempt!(self.numbering.read_nested(slice(text, at, end)));
        self.at = end;
        Ok(Field { arg, spec, counts, place: start..end })
    }
}

/// Reads the spec at `at`, but for its counts, and says where its field ends.
const fn read_spec(text: &str, at: usize) -> Result<(Spec<'_>, usize), Fault> {
    let (head, at) = attempt!(head::parse(text, at));
    let end = attempt!(rest_end(text, at));
    Ok((head::finish(head, slice(text, at, end)), end + 1))
}

/// Reads a sound spec that has no counts, and says where its field ends.
#[inline(always)]
fn read_short_spec<'a>(text: &'a str, at: usize, spec: &mut Spec<'a>) -> Option<usize> {
    let end;
    (*spec, end) = match *text.as_bytes().get(at..)? {
        // `.2f` and its like are the commonest specs of all.
        [b'.', digit @ b'0'..=b'9', letter @ b'e'..=b'g', b'}', ..] => {
            let precision = Some(usize::from(digit - b'0'));
            (Spec::EMPTY.with_precision(precision).with_letter(letter), at + 4)
        }
        [b'%', ..] => return read_without_counts(text, at, spec),
        _ => match everyday::parse(text, at) {
            Some(read) => read,
            None => return read_without_counts(text, at, spec),
        },
    };
    Some(end)
}

/// [`read_short_spec`], for any such spec.
#[inline(never)]
fn read_without_counts<'a>(text: &'a str, at: usize, spec: &mut Spec<'a>) -> Option<usize> {
    // A time pattern mostly has nothing before it.
    let is_pattern = peek(text, at) == b'%' && alignment(peek(text, at + 1)).is_none();
    let (head, at) = if is_pattern { (Spec::EMPTY, at) } else { head::parse(text, at).ok()? };
    let rest = text_before::<b'{', b'}'>(text, at)?;
    let end = at + rest.len();
    let is_sound = peek(text, end) == b'}' && !head.has_pending_counts() && !is_std_count(rest);
    *spec = head::finish(head, rest);
    is_sound.then_some(end + 1)
}

/// Where the field ends whose rest starts at `start`.
const fn rest_end(text: &str, start: usize) -> Result<usize, Fault> {
    let (mut at, mut counts) = (start, 0);
    while counts <= MAX_COUNTS {
        match peek(text, at) {
            b'{' => (at, counts) = (attempt!(head::skip_count(text, at)), counts + 1),
            b'}' if is_std_count(slice(text, start, at)) => return Err(Fault::StdCount),
            b'}' => return Ok(at),
            _ if at >= text.len() => return Err(Fault::UnclosedField),
            _ => at += 1,
        }
    }
    Err(Fault::TooDeep)
}

/// Whether `rest` is what is left of std's `{:width$}` or `{:1$.2}`.
#[inline]
const fn is_std_count(rest: &str) -> bool {
    let mut at = 0;
    while is_name_char(char_at(rest, at)) {
        at += char_at(rest, at).len_utf8();
    }
    peek(rest, at) == b'$'
}

/// Finds the extent of the faulty field at `start`, and a likelier cause if there is one.
#[cold]
fn diagnose(text: &str, start: usize, fault: Fault) -> ParseError {
    if fault == Fault::UnopenedBrace {
        let fault =
            if typo::closes_full_width(text, start) { Fault::FullWidthBrace } else { fault };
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
                let field = text.get(start..at + 1).filter(|_| is_vague);
                let fault = field.and_then(typo).unwrap_or(fault);
                return ParseError { fault, place: start..at + 1 };
            }
            _ => {}
        }
    }
    if let Some(at) = (start..end).find(|&at| typo::starting_at(text, at) == '｝') {
        let place = start..at + '｝'.len_utf8();
        return ParseError { fault: Fault::FullWidthBrace, place };
    }
    let fault = if fault == Fault::BadArgument { Fault::UnclosedField } else { fault };
    ParseError { fault, place: start..end }
}
