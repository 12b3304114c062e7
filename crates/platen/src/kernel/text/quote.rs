//! Text as a field of CSV or a string of JSON.

use super::scan;
use crate::kernel::field;
use crate::{Result, Sign, Spec, Writer};

/// What JSON escapes, beside the bytes below a space.
const JSON_ESCAPED: [u8; 2] = [b'"', b'\\'];

/// The format that a value is a cell of.
#[derive(Clone, Copy)]
pub(crate) enum Quoting {
    /// `guards` says whether a formula gets a `'` before it.
    Csv {
        delimiter: char,
        guards: bool,
    },
    Json,
}

impl Quoting {
    /// Whether `spec` asks a number for nothing that JSON's numbers lack. With `#`, or with
    /// printf's precision, that also depends on the value.
    #[inline]
    pub(crate) fn gives_json_number(spec: &Spec<'_>) -> bool {
        let spec = &if spec.starts_with_z() { spec.with_z_read() } else { *spec };
        matches!(spec.letter(), 0 | b'd' | b'u' | b's' | b'?' | b'e'..=b'g' | b'E'..=b'G')
            && spec.words().is_empty()
            && spec.grouping().is_none()
            && matches!(spec.sign(), None | Some(Sign::Minus))
            && !(field::pads_with_zeros(spec) && spec.width() > 0)
    }

    /// Whether `text` goes as it is: in CSV bare, and in JSON between quotes. It may say no of
    /// other such text than the everyday.
    #[inline(always)]
    pub(crate) fn is_plain(self, text: &str) -> bool {
        let bytes = text.as_bytes();
        match self {
            Self::Json => scan::is_without(bytes, b' ', JSON_ESCAPED),
            Self::Csv { delimiter, guards } => {
                let lead = delimiter.encode_utf8(&mut [0; 4]).as_bytes()[0];
                bytes.first().is_some_and(|&first| !(guards & starts_formula(first)))
                    && scan::is_without(bytes, b'\r' + 1, [b'"', lead])
            }
        }
    }

    /// Writes a whole cell of `text`.
    #[inline]
    pub(crate) fn write(self, text: &str, out: &mut Writer<'_>) -> Result {
        let frame = match self {
            Self::Csv { .. } if self.is_plain(text) => return out.write_str(text),
            Self::Csv { delimiter, guards } => {
                let mut reader = CsvReader::new(delimiter, guards, "");
                reader.read(text);
                reader.frame()
            }
            Self::Json => Frame::QUOTES,
        };
        frame.open(out)?;
        self.write_escaped(text, out)?;
        frame.close(out)
    }

    /// Writes a piece of a cell's text.
    #[inline]
    pub(crate) fn write_escaped(self, mut text: &str, out: &mut Writer<'_>) -> Result {
        loop {
            let len = match self {
                Self::Csv { .. } => scan::len_without(text.as_bytes(), 1, [b'"'; 2]),
                Self::Json => scan::len_without(text.as_bytes(), b' ', JSON_ESCAPED),
            };
            let (plain, rest) = text.split_at(len);
            out.write_str(plain)?;
            let Some(&byte) = rest.as_bytes().first() else { return Ok(()) };
            match self {
                Self::Csv { .. } => out.write_str(if byte == b'"' { "\"\"" } else { "\0" })?,
                Self::Json => write_json_escape(byte, out)?,
            }
            text = &rest[1..];
        }
    }
}

#[inline]
fn write_json_escape(byte: u8, out: &mut Writer<'_>) -> Result {
    out.write_str(match byte {
        b'"' => "\\\"",
        b'\\' => "\\\\",
        8 => "\\b",
        b'\t' => "\\t",
        b'\n' => "\\n",
        12 => "\\f",
        b'\r' => "\\r",
        _ => {
            out.write_str(if byte < 16 { "\\u000" } else { "\\u001" })?;
            return out.write_char(b"0123456789abcdef"[usize::from(byte % 16)].into());
        }
    })
}

#[inline(always)]
fn starts_formula(byte: u8) -> bool {
    const MARKS: u64 = 1 << b'=' | 1 << b'+' | 1 << b'-' | 1 << b'\t' | 1 << b'\r';
    byte == b'@' || byte < 64 && MARKS >> byte & 1 != 0
}

/// What stands around the text of a cell.
#[derive(Clone, Copy)]
pub(crate) struct Frame {
    has_quotes: bool,
    has_apostrophe: bool,
}

impl Frame {
    pub(crate) const NONE: Self = Self { has_quotes: false, has_apostrophe: false };
    pub(crate) const QUOTES: Self = Self { has_quotes: true, has_apostrophe: false };

    #[inline]
    pub(crate) fn open(self, out: &mut Writer<'_>) -> Result {
        self.close(out)?;
        if self.has_apostrophe { out.write_char('\'') } else { Ok(()) }
    }

    #[inline]
    pub(crate) fn close(self, out: &mut Writer<'_>) -> Result {
        if self.has_quotes { out.write_char('"') } else { Ok(()) }
    }
}

/// Reads the text of a CSV field, piece by piece, to find its frame.
pub(crate) struct CsvReader<'a> {
    delimiter: char,
    guards: bool,
    /// The locale's, if the text may have one between its digits.
    separator: &'a str,
    needs_quotes: bool,
    start: Start,
}

/// What a spreadsheet would make of the text so far.
#[derive(Clone, Copy, PartialEq)]
enum Start {
    Empty,
    Harmless,
    Formula,
    // A sign, and then the parts of a number.
    Sign,
    Point,
    Digits,
    E,
    ExponentSign,
    Exponent,
    Percent,
}

impl<'a> CsvReader<'a> {
    #[inline]
    pub(crate) fn new(delimiter: char, guards: bool, separator: &'a str) -> Self {
        Self { delimiter, guards, separator, needs_quotes: false, start: Start::Empty }
    }

    #[inline]
    pub(crate) fn read(&mut self, piece: &str) {
        let lead = self.delimiter.encode_utf8(&mut [0; 4]).as_bytes()[0];
        let mut rest = piece;
        while !self.needs_quotes {
            let len = scan::len_without(rest.as_bytes(), b'\r' + 1, [b'"', lead]);
            let mut characters = rest[len..].chars();
            let Some(found) = characters.next() else { break };
            self.needs_quotes = matches!(found, '"' | '\r' | '\n') || found == self.delimiter;
            rest = characters.as_str();
        }
        let mut characters = piece.chars();
        while !matches!(self.start, Start::Harmless | Start::Formula) {
            let Some(character) = characters.next() else { break };
            self.start = self.after(character);
        }
    }

    #[inline]
    fn after(&self, character: char) -> Start {
        use Start::*;
        match (self.start, character) {
            (Empty, '+' | '-') => Sign,
            (Empty, ..='@') if starts_formula(character as u8) => Formula,
            (Empty, _) => Harmless,
            (Sign, '.' | ',') => Point,
            (Sign | Point | Digits, '0'..='9') | (Digits, '.' | ',' | '_') => Digits,
            (Digits, _) if self.separator.contains(character) => Digits,
            (Digits, 'e' | 'E') => E,
            (E, '+' | '-') => ExponentSign,
            (E | ExponentSign | Exponent, '0'..='9') => Exponent,
            (Digits | Exponent, '%') => Percent,
            _ => Formula,
        }
    }

    #[inline]
    pub(crate) fn frame(&self) -> Frame {
        use Start::*;
        let has_apostrophe =
            self.guards && !matches!(self.start, Empty | Harmless | Digits | Exponent | Percent);
        let has_quotes =
            self.needs_quotes || self.start == Empty || has_apostrophe && self.delimiter == '\'';
        Frame { has_quotes, has_apostrophe }
    }
}

/// How much of a JSON number some text is, as it is read piece by piece.
#[derive(Clone, Copy, Default)]
pub(crate) enum JsonNumber {
    #[default]
    Empty,
    Minus,
    Zero,
    Whole,
    Point,
    Decimals,
    E,
    ExponentSign,
    Exponent,
    Not,
}

impl JsonNumber {
    #[inline]
    pub(crate) fn read(&mut self, piece: &str) {
        use JsonNumber::*;
        *self = piece.bytes().fold(*self, |state, byte| match (state, byte) {
            (Empty, b'-') => Minus,
            (Empty | Minus, b'0') => Zero,
            (Empty | Minus | Whole, b'0'..=b'9') => Whole,
            (Zero | Whole, b'.') => Point,
            (Point | Decimals, b'0'..=b'9') => Decimals,
            (Zero | Whole | Decimals, b'e' | b'E') => E,
            (E, b'+' | b'-') => ExponentSign,
            (E | ExponentSign | Exponent, b'0'..=b'9') => Exponent,
            _ => Not,
        });
    }

    #[inline]
    pub(crate) fn is_complete(self) -> bool {
        matches!(self, Self::Zero | Self::Whole | Self::Decimals | Self::Exponent)
    }
}
