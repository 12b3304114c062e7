//! Reading a plain decimal number that arrives in pieces.

use crate::{Error, Result};

/// Digits of the number, in the order of the text.
#[derive(Clone, Copy)]
pub(super) enum Run<'a> {
    /// They stand before the point. Leading zeros are left out.
    Whole(&'a str),
    Fraction(&'a str),
}

/// Reads `["+" | "-"] [digits] ["." [digits]]`, with at least one digit.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Parser {
    pub(super) negative: bool,
    /// The digits before the point, without leading zeros.
    pub(super) whole: usize,
    pub(super) decimals: usize,
    has_digit: bool,
    has_point: bool,
    /// The bytes that have been read.
    at: usize,
}

impl Parser {
    /// Reads the next piece, and hands its digits to `take`.
    pub(super) fn read(
        &mut self,
        mut text: &str,
        take: &mut dyn FnMut(Run<'_>) -> Result,
    ) -> Result {
        while let Some(first) = text.chars().next() {
            let mut len = 1;
            match first {
                '0'..='9' => {
                    len = text.bytes().take_while(u8::is_ascii_digit).count();
                    take(self.count(&text[..len]))?;
                }
                '+' | '-' if self.at == 0 => self.negative = first == '-',
                '.' if !self.has_point => self.has_point = true,
                _ => return Err(not_a_number(format_args!("{first:?} at byte {}", self.at))),
            }
            self.at += len;
            text = &text[len..];
        }
        Ok(())
    }

    /// Checks that the text may end here.
    pub(super) fn finish(&self) -> Result {
        if self.has_digit { Ok(()) } else { Err(not_a_number(format_args!("no digits"))) }
    }

    fn count<'a>(&mut self, digits: &'a str) -> Run<'a> {
        self.has_digit = true;
        if self.has_point {
            self.decimals += digits.len();
            return Run::Fraction(digits);
        }
        let digits = if self.whole == 0 { digits.trim_start_matches('0') } else { digits };
        self.whole += digits.len();
        Run::Whole(digits)
    }
}

#[cold]
fn not_a_number(found: core::fmt::Arguments<'_>) -> Error {
    Error::custom(format_args!(
        "`decimal` needs a plain decimal number such as -12.50, but the value's text has {found}"
    ))
}
