//! The printf dialect: `%-8.2f`.
//!
//! ```text
//! field = "%" [position "$"] {flag} [count] ["." [count]] ([length] letter | macro)
//! count = digits | "*" [position "$"]
//! macro = "<PRI" letter size ">"
//! ```
//!
//! A spec keeps only what has an effect on its conversion, so the kernels need not know which
//! flags C ignores.

mod braces;
mod conversion;
pub(crate) mod rules;

pub use self::braces::Braced;
pub use self::conversion::CType;
use self::conversion::Conversion;
use crate::scan::text_before;
use crate::text::{number, peek};
use crate::{
    Align, ArgRef, COMPACT, Counts, Dialect, Fault, Field, Grouping, MAX_COUNT, Narrowing,
    ParseError, Piece, Pieces, Sign, Spec,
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
        if COMPACT || peek(self.text, self.at) != b'%' {
            return None;
        }
        let end = read_short_spec(self.text, self.at + 1, spec)?;
        self.automatic().inspect(|_| self.at = end)
    }
}

/// Reads what follows the `%` of a sound field that has no `$` or `*`, and says where it ends.
#[inline(always)]
fn read_short_spec(text: &str, at: usize, into: &mut Spec<'_>) -> Option<usize> {
    #[inline(never)]
    fn with_options(text: &str, at: usize, into: &mut Spec<'_>) -> Option<usize> {
        let mut parser = Parser { at, ..Parser::new(text) };
        let (flags, width) = (parser.flags(), Count::Given(parser.digits().ok()?));
        let precision =
            if parser.eat(b'.') { Some(Count::Given(parser.digits().ok()?)) } else { None };
        Conversion::read_argument(
            text,
            parser.at,
            #[inline(always)]
            |letter, narrowing| *into = spec(letter, flags, width, precision, narrowing),
        )
    }

    #[inline(never)]
    fn without_options(text: &str, at: usize, into: &mut Spec<'_>) -> Option<usize> {
        Conversion::read_argument(
            text,
            at,
            #[inline(always)]
            |letter, narrowing| {
                *into = spec(letter, Flags::default(), Count::Given(0), None, narrowing);
            },
        )
    }

    match *text.as_bytes().get(at..)? {
        [b'a'..=b'z', ..] => without_options(text, at, into),
        [b'.', digit @ b'0'..=b'9', letter @ b'e'..=b'g', ..] => {
            let precision = Count::Given(usize::from(digit - b'0'));
            *into = spec(letter, Flags::default(), Count::Given(0), Some(precision), None);
            Some(at + 3)
        }
        _ => with_options(text, at, into),
    }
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

#[derive(Clone, Copy, Default)]
struct Flags {
    left: bool,
    sign: Option<Sign>,
    alternate: bool,
    zero: bool,
    grouped: bool,
    local_digits: bool,
}

#[derive(Clone, Copy)]
enum Count {
    Given(usize),
    Star(ArgRef<'static>),
}

impl Count {
    fn arg(self) -> Option<ArgRef<'static>> {
        match self {
            Self::Given(_) => None,
            Self::Star(arg) => Some(arg),
        }
    }
}

impl<'a> Parser<'a> {
    fn field(&mut self, start: usize) -> Result<Piece<'a>, Fault> {
        let position = self.position();
        let flags = self.flags();
        let width = self.count()?;
        let precision = if self.eat(b'.') { Some(self.count()?) } else { None };
        let (Conversion { letter, narrowing, .. }, end) = Conversion::read(self.text, self.at)?;
        self.at = end;
        let counts = match (width.arg(), precision.and_then(Count::arg)) {
            (None, None) => Counts::None,
            (width, precision) => Counts::Listed(width, precision),
        };
        let (arg, letter) = match (letter, width, &counts) {
            (b'%' | b'm', ..) if position == Some(0) => return Err(Fault::PositionZero),
            (b'%', Count::Given(0), Counts::None) => return Ok(Piece::Text("%")),
            // C libraries disagree on whether a width pads a percent sign.
            (b'%', ..) => return Err(Fault::UnknownConversion),
            (b'm', ..) => (OS_ERROR, b's'),
            _ => (self.argument(position)?, letter),
        };
        let spec = spec(letter, flags, width, precision, narrowing);
        Ok(Piece::Field(Field { arg, spec, counts, place: start..end }))
    }

    #[inline(always)]
    fn eat(&mut self, byte: u8) -> bool {
        let found = peek(self.text, self.at) == byte;
        self.at += usize::from(found);
        found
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

    #[inline(always)]
    fn flags(&mut self) -> Flags {
        let mut flags = Flags::default();
        loop {
            match peek(self.text, self.at) {
                b'-' => flags.left = true,
                b'+' => flags.sign = Some(Sign::Plus),
                b' ' => flags.sign = flags.sign.or(Some(Sign::Space)),
                b'#' => flags.alternate = true,
                b'0' => flags.zero = true,
                b'\'' => flags.grouped = true,
                b'I' => flags.local_digits = true,
                _ => return flags,
            }
            self.at += 1;
        }
    }

    fn count(&mut self) -> Result<Count, Fault> {
        if self.eat(b'*') {
            let position = self.position();
            return self.argument(position).map(Count::Star);
        }
        self.digits().map(Count::Given)
    }

    /// No digits are 0.
    #[inline(always)]
    fn digits(&mut self) -> Result<usize, Fault> {
        let mut count = 0;
        while let digit @ b'0'..=b'9' = peek(self.text, self.at) {
            count = count * 10 + u32::from(digit - b'0');
            if count > MAX_COUNT as u32 {
                return Err(Fault::CountTooLarge);
            }
            self.at += 1;
        }
        Ok(count as usize)
    }
}

#[inline(always)]
fn spec(
    letter: u8,
    flags: Flags,
    width: Count,
    precision: Option<Count>,
    narrowing: Option<Narrowing>,
) -> Spec<'static> {
    let is_text = matches!(letter, b'c' | b's');
    let is_unsigned = matches!(letter, b'u' | b'o' | b'x' | b'X' | b'b' | b'B');
    let is_integer = is_unsigned || letter == b'd';

    let mut spec = match width {
        Count::Given(width) => Spec::EMPTY.with_width(width),
        Count::Star(_) => Spec::EMPTY.with_pending_width(),
    };
    spec = match (flags.left, flags.zero && !is_text) {
        _ if spec.width() == 0 => spec,
        (true, _) => spec.with_align(Align::Left),
        (false, true) => spec.with_zero(true),
        (false, false) => spec.with_align(Align::Right),
    };
    spec = match precision {
        None => spec,
        Some(Count::Given(precision)) => spec.with_precision(Some(precision)),
        Some(Count::Star(_)) => spec.with_pending_precision(),
    };
    if letter == b's' && precision.is_none() && !spec.width_is_pending() {
        // This is `{}` or `{:>8}`, and so takes their paths.
        return spec;
    }

    if let (Some(sign), false) = (flags.sign, is_text || is_unsigned) {
        spec = spec.with_sign(sign);
    }
    if let (Some(narrowing), true) = (narrowing, is_integer) {
        spec = spec.with_narrowing(narrowing);
    }
    if flags.grouped && !is_text && letter != b'p' {
        spec = spec.with_grouping(Grouping::Locale);
    }
    if flags.local_digits && matches!(letter, b'd' | b'u' | b'e'..=b'g' | b'E'..=b'G') {
        spec = spec.with_local_digits(true);
    }
    spec.with_alternate(flags.alternate && !is_text && !matches!(letter, b'd' | b'u' | b'p'))
        .with_letter(letter)
        .with_dialect(Dialect::Printf)
}

/// Whether `found` can stand between the `%` and the length.
fn is_modifier(found: char) -> bool {
    found.is_ascii_digit() || "$-+ #'I*.".contains(found)
}

/// Where the faulty field at `start` ends: after a macro, or else after the first character that
/// could be a conversion.
#[cold]
fn faulty_end(text: &str, start: usize) -> usize {
    let mut rest = text[start + 1..]
        .trim_start_matches(|found| is_modifier(found) || "hlLqjzZt".contains(found));
    rest = match rest.strip_prefix('<') {
        Some(name) => {
            let after = name.trim_start_matches(|found: char| found.is_ascii_alphanumeric());
            after.strip_prefix('>').unwrap_or(after)
        }
        None => rest.strip_prefix(|_| true).unwrap_or(rest),
    };
    text.len() - rest.len()
}
