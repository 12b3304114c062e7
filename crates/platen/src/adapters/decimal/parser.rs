//! Reading a decimal number that arrives in pieces.

use platen_syntax::{Fault, MAX_COUNT};

use crate::adapters::rounding::leading;
use crate::{Error, Result};

/// Digits of the number, in the order of the text.
#[derive(Clone, Copy)]
pub(super) enum Run<'a> {
    /// They stand before the point. Leading zeros are left out.
    Whole(&'a str),
    Fraction(&'a str),
}

/// Reads `["+" | "-"] [digits] ["." [digits]] [("e" | "E") ["+" | "-"] digits]`, with at least one
/// digit before any exponent.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Parser {
    pub(super) negative: bool,
    /// The digits before the point, without leading zeros.
    pub(super) whole: usize,
    pub(super) decimals: usize,
    /// The zeros that `whole` leaves out.
    pub(super) leading_zeros: usize,
    exponent: Option<Exponent>,
    has_digit: bool,
    has_point: bool,
    /// The bytes that have been read.
    at: usize,
}

#[derive(Clone, Copy, PartialEq)]
struct Exponent {
    /// The byte after the `e`.
    start: usize,
    negative: bool,
    /// It saturates.
    size: Option<usize>,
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
            match (first, &mut self.exponent) {
                ('0'..='9', None) => {
                    len = leading(text.as_bytes(), |byte| byte.is_ascii_digit());
                    take(self.count(&text[..len]))?;
                }
                ('+' | '-', None) if self.at == 0 => self.negative = first == '-',
                ('.', None) if !self.has_point => self.has_point = true,
                ('e' | 'E', None) if self.has_digit => {
                    self.exponent =
                        Some(Exponent { start: self.at + 1, negative: false, size: None });
                }
                ('+' | '-', Some(exponent)) if self.at == exponent.start => {
                    exponent.negative = first == '-'
                }
                ('0'..='9', Some(Exponent { size, .. })) => {
                    *size = Some(
                        size.unwrap_or(0).saturating_mul(10).saturating_add(first as usize % 16),
                    );
                }
                _ => return Err(not_a_number(format_args!("{first:?} at byte {}", self.at))),
            }
            self.at += len;
            text = &text[len..];
        }
        Ok(())
    }

    /// Checks that the text may end here, and gives its exponent.
    pub(super) fn finish(&self) -> Result<isize> {
        match self.exponent {
            _ if !self.has_digit => Err(not_a_number(format_args!("no digits"))),
            None => Ok(0),
            Some(Exponent { size: None, .. }) => {
                Err(not_a_number(format_args!("an exponent with no digits")))
            }
            Some(Exponent { size: Some(size @ ..=MAX_COUNT), negative, .. }) => {
                Ok(if negative { -(size as isize) } else { size as isize })
            }
            Some(_) => Err(Error::new(Fault::CountTooLarge).saying(&format_args!(
                "the exponent of a `decimal` is at most {MAX_COUNT} either way"
            ))),
        }
    }

    fn count<'a>(&mut self, digits: &'a str) -> Run<'a> {
        self.has_digit = true;
        if self.has_point {
            self.decimals += digits.len();
            return Run::Fraction(digits);
        }
        let zeros =
            if self.whole == 0 { leading(digits.as_bytes(), |byte| byte == b'0') } else { 0 };
        let digits = &digits[zeros..];
        self.leading_zeros += zeros;
        self.whole += digits.len();
        Run::Whole(digits)
    }
}

#[cold]
fn not_a_number(found: core::fmt::Arguments<'_>) -> Error {
    Error::custom(format_args!(
        "`decimal` needs a plain decimal number such as -12.50 or 1.2E-7, but the value's text has {found}"
    ))
}
