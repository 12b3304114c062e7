//! Exponents that are multiples of three.

use super::notation::{self, Notation};
use super::{Number, std_traits};
use crate::kernel::numeral::Label;
use crate::value::cell::{Cell, Content};
use crate::value::inference::known;
use crate::{Format, Result, Spec, Syntax, Writer};

/// Shows a number with an exponent that is a multiple of three.
///
/// The precision is the number of significant digits, and zeros at the end are kept. Without a
/// precision you get the fewest digits that read back as the same number.
///
/// ```
/// use platen::engineering;
///
/// assert_eq!(platen::format!("{}", engineering(12345.0)), "12.345e+03");
/// assert_eq!(platen::format!("{:.2}", engineering(12345.0)), "12e+03");
/// assert_eq!(platen::format!("{:.4}", engineering(0.00047)), "470.0e-06");
/// ```
pub const fn engineering<T: Number>(value: T) -> Engineering<T> {
    Engineering(value)
}

/// A number in engineering notation. [`engineering`](crate::engineering) makes one.
#[derive(Clone, Copy)]
#[must_use]
pub struct Engineering<T>(T);

impl<T: Number> Format for Engineering<T> {
    const SYNTAX: Syntax = notation::SYNTAX.called("a number in engineering notation");

    #[inline]
    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        notation::format(self.0.real(), Thousands, out, spec)
    }

    #[inline]
    fn __cell(&self) -> Cell<'_> {
        Cell::new(Content::Numeral)
    }
}

known!([T,] Engineering<T>: Other);

std_traits!(Engineering<T> where T: Number);

#[derive(Clone, Copy)]
struct Thousands;

impl Notation for Thousands {
    #[inline(always)]
    fn split(&self, exponent: i32) -> (i32, Label<'_>) {
        let power = 3 * thousands(exponent);
        (power, Label { exponent: Some(power), ..Label::NONE })
    }
}

/// The greatest power of 1000 that is at most `10^exponent`.
#[inline(always)]
pub(super) fn thousands(exponent: i32) -> i32 {
    // Below the exponent of any float, so that an unsigned division rounds the right way.
    const LEAST: i32 = -110;
    ((exponent - 3 * LEAST) as u32 / 3) as i32 + LEAST
}
