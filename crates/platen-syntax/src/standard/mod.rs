//! The dialect of `std::fmt`: `{name:>width$.2}`.
//!
//! ```text
//! field = "{" [index | name] [space] [":" spec] [space] "}"
//! spec  = [[fill] align] ["+" | "-"] ["#"] ["0"] [count] ["." [count | "*"]] [trait]
//! count = digits | (index | name) "$"
//! trait = "?" | "x?" | "X?" | "x" | "X" | "o" | "b" | "e" | "E" | "p"
//! ```

pub(crate) mod rules;

use crate::brace::{alignment, is_name_char};
use crate::scan::{find_brace, text_before};
use crate::text::{char_at, number, peek};
use crate::{ArgRef, Counts, Dialect, Fault, Field, ParseError, Piece, Pieces, Sign, Spec};

/// The largest width or precision that std takes.
pub const MAX_COUNT: usize = u16::MAX as usize;

/// The spec of `{}`.
pub const PLAIN: Spec<'static> = Spec::EMPTY.with_dialect(Dialect::Std);

/// Reads a string of std's dialect.
#[derive(Clone, Debug)]
pub struct Parser<'a> {
    text: &'a str,
    at: usize,
    /// The index for the next `{}` or `.*`. Numbered fields do not move it.
    next: usize,
}

enum Count<'a> {
    Given(usize),
    Taken(ArgRef<'a>),
}

impl<'a> Pieces<'a> for Parser<'a> {
    const DIALECT: Dialect = Dialect::Std;

    fn new(text: &'a str) -> Self {
        Self { text, at: 0, next: 0 }
    }

    fn text(&mut self) -> Option<&'a str> {
        text_before::<b'{', b'}'>(self.text, self.at).inspect(|text| self.at += text.len())
    }

    #[inline]
    fn offset(&self) -> usize {
        self.at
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
        let brace = peek(self.text, start);
        self.at += 1;
        Some(match brace {
            _ if self.eat(brace) => Ok(Piece::Text(&self.text[start..=start])),
            b'{' => self.field(start).map(Piece::Field).map_err(|fault| self.skip(start, fault)),
            _ => Err(ParseError { fault: Fault::UnopenedBrace, place: start..self.at }),
        })
    }
}

impl<'a> Parser<'a> {
    fn field(&mut self, start: usize) -> Result<Field<'a>, Fault> {
        let arg = self.reference()?;
        self.skip_space();
        let has_spec = self.eat(b':');
        let (spec, counts) = if has_spec { self.spec()? } else { (PLAIN, Counts::None) };
        self.skip_space();
        if !self.eat(b'}') {
            return Err(if has_spec { Fault::BadStdSpec } else { Fault::BadArgument });
        }
        // After the spec, since `.*` takes its argument first.
        let arg = arg.unwrap_or_else(|| self.automatic());
        Ok(Field { arg, spec, counts, place: start..self.at })
    }

    fn spec(&mut self) -> Result<(Spec<'static>, Counts<'a>), Fault> {
        let mut spec = self.flags();
        let (mut width, mut precision) = (None, None);
        let count = self.count()?;
        let has_width = count.is_some();
        match count {
            Some(Count::Given(count)) => spec = spec.with_width(count),
            Some(Count::Taken(arg)) => (spec, width) = (spec.with_pending_width(), Some(arg)),
            None => {}
        }
        if self.eat(b'.') {
            match if self.eat(b'*') { Some(Count::Taken(self.automatic())) } else { self.count()? }
            {
                Some(Count::Given(count)) => spec = spec.with_precision(Some(count)),
                Some(Count::Taken(arg)) => {
                    (spec, precision) = (spec.with_pending_precision(), Some(arg));
                }
                None => {}
            }
        }
        let rest = ["?", "x?", "X?", "x", "X", "o", "b", "e", "E", "p"]
            .into_iter()
            .find(|rest| self.unread().starts_with(rest))
            .unwrap_or_default();
        self.at += rest.len();
        if has_width && spec.alternate() && matches!(rest, "p" | "?" | "x?" | "X?") {
            // A pointer tells a width of 0 from none, and a spec does not.
            spec = spec.with_width(spec.width().max(1));
        }
        Ok((spec.with_rest(rest), Counts::Listed(width, precision)))
    }

    /// All that comes before the width.
    fn flags(&mut self) -> Spec<'static> {
        let mut spec = PLAIN;
        let fill = char_at(self.text, self.at);
        if let Some(align) = alignment(peek(self.text, self.at + fill.len_utf8())) {
            spec = spec.with_fill(fill).with_align(align);
            self.at += fill.len_utf8() + 1;
        } else if let Some(align) = alignment(peek(self.text, self.at)) {
            spec = spec.with_align(align);
            self.at += 1;
        }
        if self.eat(b'+') {
            spec = spec.with_sign(Sign::Plus);
        } else if self.eat(b'-') {
            spec = spec.with_sign(Sign::Minus);
        }
        spec = spec.with_alternate(self.eat(b'#'));
        // `0$` is a width from the first argument.
        spec.with_zero(!self.unread().starts_with("0$") && self.eat(b'0'))
    }

    fn count(&mut self) -> Result<Option<Count<'a>>, Fault> {
        let start = self.at;
        Ok(match self.reference()? {
            Some(arg) if self.eat(b'$') => Some(Count::Taken(arg)),
            Some(ArgRef::Index(count)) => Some(Count::Given(count)),
            // A name with no `$` is the trait's letter.
            _ => {
                self.at = start;
                None
            }
        })
    }

    /// A number or a name, if one is next.
    fn reference(&mut self) -> Result<Option<ArgRef<'a>>, Fault> {
        let unread = self.unread();
        let (arg, len) = match number(unread, 0) {
            (_, 0) => {
                let len = unread.find(|found| !is_name_char(found)).unwrap_or(unread.len());
                match &unread[..len] {
                    "" => return Ok(None),
                    "_" => return Err(Fault::BadArgument),
                    name => (ArgRef::Name(name), len),
                }
            }
            (index @ ..=MAX_COUNT, len) => (ArgRef::Index(index), len),
            _ => return Err(Fault::StdCountTooLarge),
        };
        self.at += len;
        Ok(Some(arg))
    }

    fn automatic(&mut self) -> ArgRef<'a> {
        self.next += 1;
        ArgRef::Index(self.next - 1)
    }

    fn unread(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn eat(&mut self, byte: u8) -> bool {
        let found = peek(self.text, self.at) == byte;
        self.at += usize::from(found);
        found
    }

    fn skip_space(&mut self) {
        self.at = self.text.len() - self.unread().trim_start().len();
    }

    /// Moves behind the faulty field at `start`.
    #[cold]
    fn skip(&mut self, start: usize, fault: Fault) -> ParseError {
        self.at = find_brace(self.text, self.at);
        let is_cut_short = !self.eat(b'}') && self.unread().is_empty();
        let fault = if is_cut_short { Fault::UnclosedField } else { fault };
        ParseError { fault, place: start..self.at }
    }
}
