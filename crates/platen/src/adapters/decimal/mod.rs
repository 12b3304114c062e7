//! Numbers of other crates, by way of the digits that their `Display` writes.
//!
//! The padding and the first group depend on the last digit, so the text is read twice: once to
//! plan, and once to write. Short text is kept in between, and long text is asked for again.

mod parser;
mod shifted;

use core::fmt::{self, Display, Write};

use self::parser::{Parser, Run};
use self::shifted::Shifted;
use super::rounding::{Rounder, Rounding};
use super::std_traits;
use crate::buffer::InlineString;
use crate::kernel::numeral::{Label, Numeral};
use crate::value::cell::{Cell, Content};
use crate::value::inference::known;
use crate::{Error, Format, Result, Spec, Syntax, Writer};

/// Gives a number's spec to any value whose `Display` writes a decimal number, such as a
/// `rust_decimal::Decimal`, a `BigDecimal`, a big integer or a string.
///
/// It works on the digits themselves, so there may be any number of them and no float is involved.
/// The precision is the number of decimals, with or without an `f`, and a tie goes to the even
/// digit. Without a precision the value keeps the decimals that it has.
///
/// ```
/// use platen::decimal;
///
/// assert_eq!(platen::format!("{:,.2f}", decimal("1234567.895")), "1,234,567.90");
/// assert_eq!(platen::format!("{:>+8}", decimal("19.90")), "  +19.90");
///
/// let error = platen::vformat("{:.2f}", platen::args![decimal("n/a")]).unwrap_err();
/// assert_eq!(error.kind(), platen::ErrorKind::Value);
/// ```
///
/// # Errors
///
/// The text may have a sign, then ASCII digits with at most one point, and then an exponent of up to
/// 1,000,000, as in `1.2E-7`. Anything else, such as a space or `NaN`, makes formatting fail with an
/// [`Error`] of the kind [`Value`](crate::ErrorKind::Value).
/// A macro that returns no `Result`, such as `format!`, panics
/// on it, as it does when any `Display` fails.
pub const fn decimal<T: Display>(value: T) -> Decimal<T> {
    Decimal(value)
}

/// A value whose text is formatted as a number. [`decimal`](crate::decimal) makes one.
#[derive(Clone, Copy)]
#[must_use]
pub struct Decimal<T>(T);

impl<T: Display> Format for Decimal<T> {
    const SYNTAX: Syntax = Syntax::number("f").fallible().called("a decimal number");

    #[inline]
    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        format(&self.0, out, spec)
    }

    #[inline]
    fn __cell(&self) -> Cell<'_> {
        Cell::new(Content::Numeral)
    }
}

known!([T,] Decimal<T>: Other);

std_traits!(Decimal<T> where T: Display);

fn format(value: &dyn Display, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    let precision = spec.precision();
    let (mut held, mut is_held) = (InlineString::<128>::new(), true);
    let mut plan = Reader::new(precision);
    for_each_piece(value, &mut |piece| {
        is_held = is_held && held.try_push(piece);
        plan.read(piece, &mut |_| Ok(()))
    })?;
    let (parser, rounding) = plan.finish()?;
    let exponent = parser.finish()?;
    if exponent != 0 {
        let (held, digits) = (&*held, parser.leading_zeros + parser.whole);
        let value = if is_held { &held } else { value };
        let point = exponent.saturating_add_unsigned(digits);
        return format(&Shifted { value, negative: parser.negative, point }, out, spec);
    }

    let whole = parser.whole + usize::from(rounding.carries);
    let numeral = Numeral {
        negative: rounding.keeps_minus(parser.negative, spec),
        whole: whole.max(1),
        decimals: precision.unwrap_or(parser.decimals),
        label: Label::NONE,
    };
    numeral.write(out, spec, &mut |digits| {
        digits.write_zeros(usize::from(whole == 0))?;
        let (mut again, mut left) = (Reader::new(precision), rounding.unchanged);
        let mut copy = |piece: &str| {
            again.read(piece, &mut |run| {
                let unchanged = &run[..left.min(run.len())];
                left -= unchanged.len();
                digits.write(unchanged)
            })
        };
        if is_held { copy(&held) } else { for_each_piece(value, &mut copy) }?;
        if again.finish()? != (parser, rounding) {
            return Err(Error::custom("the value in a `decimal` changed while it was formatted"));
        }
        rounding.write_raised(digits)
    })
}

/// Parses a number and works out how it rounds.
struct Reader {
    parser: Parser,
    rounder: Rounder,
    /// How many more decimals are kept.
    decimals_left: usize,
}

impl Reader {
    fn new(precision: Option<usize>) -> Self {
        let decimals_left = precision.unwrap_or(usize::MAX);
        Self { parser: Parser::default(), rounder: Rounder::default(), decimals_left }
    }

    /// Reads the next piece of the text, and hands the digits that are kept to `keep`.
    fn read(&mut self, piece: &str, keep: &mut dyn FnMut(&str) -> Result) -> Result {
        self.parser.read(piece, &mut |run| {
            let (kept, dropped) = match run {
                Run::Whole(digits) => (digits, ""),
                Run::Fraction(digits) => {
                    let len = self.decimals_left.min(digits.len());
                    self.decimals_left -= len;
                    digits.split_at(len)
                }
            };
            self.rounder.keep(kept);
            self.rounder.discard(dropped);
            keep(kept)
        })
    }

    fn finish(self) -> Result<(Parser, Rounding)> {
        self.parser.finish()?;
        Ok((self.parser, self.rounder.finish()))
    }
}

/// Hands each piece that `value` writes to `take`, until that fails.
fn for_each_piece(value: &dyn Display, take: &mut dyn FnMut(&str) -> Result) -> Result {
    struct Pieces<'t> {
        take: &'t mut dyn FnMut(&str) -> Result,
        /// The first failure, which is kept even if the value ignores it.
        result: Result,
    }

    impl Write for Pieces<'_> {
        fn write_str(&mut self, piece: &str) -> fmt::Result {
            if self.result.is_ok() {
                self.result = (self.take)(piece);
            }
            self.result.as_ref().map(drop).map_err(|_| fmt::Error)
        }
    }

    let mut pieces = Pieces { take, result: Ok(()) };
    let written = write!(pieces, "{value}");
    pieces.result.and(written.map_err(Error::from))
}
