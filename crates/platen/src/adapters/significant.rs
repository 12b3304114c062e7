//! Significant digits with no exponent.

use super::notation::{self, Notation};
use super::{Number, std_traits};
use crate::kernel::numeral::Label;
use crate::value::cell::{Cell, Content};
use crate::value::inference::known;
use crate::{Format, Result, Spec, Syntax, Writer};

/// Shows a number to so many significant digits, and never with an exponent.
///
/// The precision is the number of significant digits, and zeros at the end are kept. Without a
/// precision you get the fewest digits that read back as the same number.
///
/// ```
/// use platen::significant;
///
/// assert_eq!(platen::format!("{:.3} {:.3}", significant(1234.5), significant(1.5)), "1230 1.50");
/// assert_eq!(platen::format!("{}", significant(1e-7)), "0.0000001");
/// assert_eq!(platen::format!("{:,.2}", significant(7_654_321)), "7,700,000");
/// ```
pub const fn significant<T: Number>(value: T) -> Significant<T> {
    Significant(value)
}

/// A number that is shown with no exponent. [`significant`](crate::significant) makes one.
#[derive(Clone, Copy)]
#[must_use]
pub struct Significant<T>(T);

impl<T: Number> Format for Significant<T> {
    const SYNTAX: Syntax = notation::SYNTAX.called("a number in significant digits");

    #[inline]
    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        notation::format(self.0.real(), NoExponent, out, spec)
    }

    #[inline]
    fn __cell(&self) -> Cell<'_> {
        Cell::new(Content::Numeral)
    }
}

known!([T,] Significant<T>: Other);

std_traits!(Significant<T> where T: Number);

#[derive(Clone, Copy)]
struct NoExponent;

impl Notation for NoExponent {
    #[inline(always)]
    fn split(&self, _: i32) -> (i32, Label<'_>) {
        (0, Label::NONE)
    }
}
