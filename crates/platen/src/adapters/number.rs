//! The built-in numbers, reduced to three kinds: integers, `f32` and `f64`.

use core::num::NonZero;

use super::digits::Digits;
use crate::kernel::{float, numeral};

/// A built-in integer or float, a `NonZero` integer, or a reference to one of them.
///
/// Only platen implements this trait.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a built-in number",
    label = "this must be an integer or a float",
    note = "for another type whose `Display` writes a number, use `platen::decimal`"
)]
#[allow(private_bounds, reason = "that seals the trait")]
pub trait Number: Copy + Sealed {}

pub(super) trait Sealed {
    type Real: Real;

    fn real(&self) -> Self::Real;
}

/// One of the three kinds. They are types, so that showing an integer need not link a float's code.
pub(super) trait Real: Copy {
    fn is_negative(self) -> bool;

    /// The value, if it is an infinity or NaN. The methods that give digits are not for those.
    fn not_finite(self) -> Option<f64>;

    /// The magnitude without its fraction, saturating.
    fn whole_part(self) -> u128;

    /// The magnitude, if it is a whole number of an integer type and fits.
    fn word(self) -> Option<u64>;

    /// The magnitude as an `f64`, of either sign, if that is sure to be exact.
    fn exact_float(self) -> Option<f64>;

    /// Calls `then` with every digit of the magnitude over `2^halvings`. That quotient must be at
    /// least a half unless `halvings` is 0, and `halvings` at most [`MAX_HALVINGS`].
    fn with_digits<T>(self, halvings: u32, then: impl FnOnce(Digits<'_>) -> T) -> T;

    /// Calls `then` with the fewest digits that tell the magnitude from its neighbours.
    fn with_shortest_digits<T>(self, then: impl FnOnce(Digits<'_>) -> T) -> T;
}

pub(super) const MAX_HALVINGS: u32 = 100;

/// An integer of any type.
#[derive(Clone, Copy)]
pub(super) struct Integer<M> {
    negative: bool,
    magnitude: M,
}

impl<M: Copy + Into<u128>> Real for Integer<M> {
    #[inline]
    fn is_negative(self) -> bool {
        self.negative
    }

    #[inline]
    fn not_finite(self) -> Option<f64> {
        None
    }

    #[inline]
    fn whole_part(self) -> u128 {
        self.magnitude.into()
    }

    #[inline]
    fn word(self) -> Option<u64> {
        self.whole_part().try_into().ok()
    }

    #[inline]
    fn exact_float(self) -> Option<f64> {
        self.word().filter(|&word| word < 1 << f64::MANTISSA_DIGITS).map(|word| word as f64)
    }

    fn with_digits<T>(self, halvings: u32, then: impl FnOnce(Digits<'_>) -> T) -> T {
        then(expand(self.whole_part(), halvings, &mut [0; MAX_LEN]))
    }

    fn with_shortest_digits<T>(self, then: impl FnOnce(Digits<'_>) -> T) -> T {
        self.with_digits(0, then)
    }
}

/// The digits of the largest `u128`.
const MAX_WHOLE: usize = 39;

/// Each halving adds one decimal at most.
const MAX_LEN: usize = MAX_WHOLE + MAX_HALVINGS as usize;

/// Every digit of `value / 2^halvings`.
fn expand(value: u128, halvings: u32, buffer: &mut [u8; MAX_LEN]) -> Digits<'_> {
    let whole = match value >> halvings {
        0 => 0,
        whole => numeral::spell(whole, &mut buffer[..MAX_WHOLE]).len(),
    };
    let mask = (1 << halvings) - 1;
    let (mut fraction, mut end) = (value & mask, MAX_WHOLE);
    while fraction != 0 {
        fraction *= 10;
        buffer[end] = b'0' + (fraction >> halvings) as u8;
        (fraction, end) = (fraction & mask, end + 1);
    }
    let text = core::str::from_utf8(&buffer[MAX_WHOLE - whole..end]).unwrap_or_default();
    Digits::new(text, whole as i32 - 1)
}

macro_rules! floats {
    ($($type:ty),*) => {$(
        impl Real for $type {
            #[inline]
            fn is_negative(self) -> bool {
                self.is_sign_negative()
            }

            #[inline]
            fn not_finite(self) -> Option<f64> {
                (!self.is_finite()).then(|| float::Float::widen(self))
            }

            #[inline]
            fn whole_part(self) -> u128 {
                self.abs() as u128
            }

            #[inline]
            fn word(self) -> Option<u64> {
                None
            }

            #[inline]
            fn exact_float(self) -> Option<f64> {
                Some(self.into())
            }

            fn with_digits<T>(self, halvings: u32, then: impl FnOnce(Digits<'_>) -> T) -> T {
                // The quotient is normal, so lowering the exponent loses nothing.
                let bits = f64::from(self).to_bits() - (u64::from(halvings) << (f64::MANTISSA_DIGITS - 1));
                float::with_exact_digits(f64::from_bits(bits), |text, exponent| then(Digits::new(text, exponent)))
            }

            fn with_shortest_digits<T>(self, then: impl FnOnce(Digits<'_>) -> T) -> T {
                float::with_shortest_digits(self, |text, exponent| then(Digits::new(text, exponent)))
            }
        }

        number!($type as $type, |value| value);
    )*};
}

macro_rules! number {
    ($type:ty as $real:ty, |$value:ident| $convert:expr) => {
        impl Number for $type {}

        impl Sealed for $type {
            type Real = $real;

            #[inline]
            fn real(&self) -> $real {
                let $value = *self;
                $convert
            }
        }
    };
}

macro_rules! integers {
    ($($signed:ty, $unsigned:ty as $magnitude:ty;)*) => {$(
        number!($unsigned as Integer<$magnitude>, |value| {
            Integer { negative: false, magnitude: value as $magnitude }
        });
        number!($signed as Integer<$magnitude>, |value| {
            Integer { negative: value < 0, ..value.unsigned_abs().real() }
        });
        number!(NonZero<$unsigned> as Integer<$magnitude>, |value| value.get().real());
        number!(NonZero<$signed> as Integer<$magnitude>, |value| value.get().real());
    )*};
}

floats!(f32, f64);

integers! {
    i8, u8 as u64;
    i16, u16 as u64;
    i32, u32 as u64;
    i64, u64 as u64;
    isize, usize as u64;
    i128, u128 as u128;
}

impl<T: Number> Number for &T {}

impl<T: Number> Sealed for &T {
    type Real = T::Real;

    #[inline]
    fn real(&self) -> T::Real {
        T::real(self)
    }
}
