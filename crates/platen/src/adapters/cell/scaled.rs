//! An integer that counts hundredths, or another power of ten.

use core::fmt;
use core::num::NonZero;

use platen_syntax::{Fault, MAX_COUNT};

use crate::adapters::Number;
use crate::adapters::digits::Digits;
use crate::adapters::number::Real;
use crate::kernel::numeral::{self, Label};
use crate::value::cell::{Cell, Content};
use crate::value::foreign;
use crate::value::inference::known;
use crate::value::scalar::Scalar;
use crate::{Error, Format, Result, Spec, Syntax, Writer};

/// Shows an integer whose last `decimals` digits stand after the point, as money in cents does.
///
/// It takes the specs of [`decimal`](crate::decimal): a precision is the number of decimals, and a
/// tie goes to the even digit. A negative `decimals` counts tens, hundreds and so on.
///
/// ```
/// use platen::scaled;
///
/// assert_eq!(platen::format!("{} {}", scaled(123456, 2), scaled(-5, 3)), "1234.56 -0.005");
/// assert_eq!(platen::format!("{:,.1f} {}", scaled(123456, 2), scaled(12, -3)), "1,234.6 12000");
/// ```
///
/// # Errors
///
/// Formatting fails if `decimals` is past the limit of a precision.
#[inline]
pub fn scaled(count: impl Integer, decimals: impl Integer) -> Scaled {
    let (count, decimals) = (count.real(), decimals.real());
    let places = decimals.whole_part().min(i32::MAX as u128) as i32;
    Scaled {
        negative: count.is_negative(),
        magnitude: count.whole_part(),
        decimals: if decimals.is_negative() { -places } else { places },
    }
}

/// An integer that is shown with decimals. [`scaled`](crate::scaled) makes one.
#[derive(Clone, Copy)]
#[must_use]
pub struct Scaled {
    negative: bool,
    magnitude: u128,
    decimals: i32,
}

/// A built-in integer, a `NonZero` one, or a reference to either.
///
/// Only platen implements this trait.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a built-in integer")]
pub trait Integer: Number {}

macro_rules! integers {
    ($($type:ty)*) => {$(
        impl Integer for $type {}
        impl Integer for NonZero<$type> {}
    )*};
}

integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

impl<T: Integer> Integer for &T {}

impl Format for Scaled {
    const SYNTAX: Syntax = Syntax::number("f").fallible().called("a scaled integer");

    #[inline]
    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        if self.decimals.unsigned_abs() > MAX_COUNT as u32 {
            return Err(Error::new(Fault::CountTooLarge));
        }
        let mut buffer = [0; 39];
        let text = numeral::spell(self.magnitude, &mut buffer);
        let decimals = spec.precision().unwrap_or(self.decimals.max(0) as usize);
        let digits = Digits::new(text, text.len() as i32 - 1 - self.decimals);
        digits.round_to_decimals(decimals).write(self.negative, decimals, Label::NONE, out, spec)
    }

    #[inline(always)]
    fn __cell(&self) -> Cell<'_> {
        let (Ok(magnitude), Ok(scale)) = (i64::try_from(self.magnitude), self.decimals.try_into())
        else {
            return Cell::new(Content::Numeral);
        };
        let count = Scalar::I64(if self.negative { -magnitude } else { magnitude });
        Cell { scale: Some(scale), ..Cell::new(Content::Scalar(count)) }
    }
}

known!([] Scaled: Other);

impl crate::value::choice::Builtin for Scaled {}

impl fmt::Display for Scaled {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        foreign::fmt(self, f)
    }
}

impl fmt::Debug for Scaled {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        foreign::fmt(self, f)
    }
}
