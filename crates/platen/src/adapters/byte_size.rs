//! Sizes in bytes, kibibytes, kilobytes and so on.

use super::number::{MAX_HALVINGS, Real};
use super::{Number, std_traits};
use crate::buffer::COMPACT;
use crate::kernel::digits::{self, pow10};
use crate::kernel::float::ShortDecimal;
use crate::kernel::numeral::{self, Label, Symbol};
use crate::value::inference::known;
use crate::{Format, Result, Spec, Syntax, Writer};

/// Shows a number of bytes in the largest unit that fits: `B`, `KiB`, `MiB` and so on.
///
/// The precision is the number of decimals, 1 by default. Plain bytes never have decimals. A size
/// that rounds up to the next unit is shown in that unit, so you never see `1024.0 KiB`.
///
/// ```
/// use platen::byte_size;
///
/// assert_eq!(platen::format!("{}, {}", byte_size(999), byte_size(1536)), "999 B, 1.5 KiB");
/// assert_eq!(platen::format!("{:>+11.2}", byte_size(5 << 20)), "  +5.00 MiB");
/// assert_eq!(platen::format!("{}", byte_size(1500).decimal()), "1.5 kB");
/// ```
pub const fn byte_size<T: Number>(bytes: T) -> ByteSize<T> {
    ByteSize { bytes, base: Base::Binary }
}

/// A number of bytes. [`byte_size`](crate::byte_size) makes one.
#[derive(Clone, Copy)]
#[must_use]
pub struct ByteSize<T> {
    bytes: T,
    base: Base,
}

impl<T: Number> ByteSize<T> {
    /// Counts in powers of 1000, with the units `kB`, `MB` and so on, instead of powers of 1024.
    pub const fn decimal(self) -> Self {
        Self { base: Base::Decimal, ..self }
    }
}

impl<T: Number> Format for ByteSize<T> {
    const SYNTAX: Syntax = Syntax::number("f").called("a size in bytes");

    #[inline]
    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        let bytes = self.bytes.real();
        if let (false, Some(word)) = (COMPACT, bytes.word()) {
            if let Some(result) = quick(word, bytes.is_negative(), self.base, out, spec) {
                return result;
            }
        }
        general(bytes, self.base, out, spec)
    }
}

known!([T,] ByteSize<T>: Other);

std_traits!(ByteSize<T> where T: Number);

/// The ratio of each unit to the one before it.
#[derive(Clone, Copy)]
enum Base {
    Binary = 1024,
    Decimal = 1000,
}

/// The power of the base that the largest unit stands for.
const MAX_POWER: u32 = MAX_HALVINGS / 10;

impl Base {
    #[inline(always)]
    fn label(self, power: u32) -> Label<'static> {
        type Units = [Symbol; MAX_POWER as usize + 1];
        macro_rules! units {
            ($($prefix:literal)*) => { [$(Symbol::new(concat!(" ", $prefix, "B"))),*] };
        }
        static BINARY: Units = units!("" "Ki" "Mi" "Gi" "Ti" "Pi" "Ei" "Zi" "Yi" "Ri" "Qi");
        static DECIMAL: Units = units!("" "k" "M" "G" "T" "P" "E" "Z" "Y" "R" "Q");
        let units = match self {
            Self::Binary => &BINARY,
            Self::Decimal => &DECIMAL,
        };
        Label { symbol: &units[power as usize], ..Label::NONE }
    }
}

#[inline(always)]
fn decimals(power: u32, spec: &Spec<'_>) -> usize {
    spec.precision().unwrap_or(1) * usize::from(power > 0)
}

/// Serves up to three decimals and no grouping, in integer arithmetic.
fn quick(
    bytes: u64,
    negative: bool,
    base: Base,
    out: &mut Writer<'_>,
    spec: &Spec<'_>,
) -> Option<Result> {
    if spec.precision() > Some(3) {
        return None;
    }
    let mut power = match base {
        Base::Binary => (bytes | 1).ilog2() / 10,
        Base::Decimal => (digits::count(bytes) as u32 - 1) / 3,
    };
    let decimals = decimals(power, spec);
    let one = pow10(decimals);
    // The size in units of its last decimal is `quotient + remainder / divisor`.
    let (quotient, remainder, divisor) = match base {
        Base::Binary => {
            let (scaled, divisor) = (u128::from(bytes) * u128::from(one), 1 << (10 * power));
            ((scaled >> (10 * power)) as u64, scaled as u64 & (divisor - 1), divisor)
        }
        Base::Decimal => {
            let divisor = pow10(3 * power as usize - decimals);
            (bytes / divisor, bytes % divisor, divisor)
        }
    };
    let mut rounded = quotient + u64::from(2 * remainder + quotient % 2 > divisor);
    if rounded == base as u64 * one {
        (rounded, power) = (one, power + 1);
    }
    let digits = ShortDecimal::of_fixed_point(rounded as u32, decimals);
    digits.try_write(negative, base.label(power), out, spec)
}

#[inline(never)]
fn general<R: Real>(bytes: R, base: Base, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    if let Some(value) = bytes.not_finite() {
        return numeral::write_not_finite(value, base.label(0), out, spec);
    }
    let is_reached = |&power: &u32| (base as u128).pow(power) <= bytes.whole_part();
    let mut power = (1..=MAX_POWER).take_while(is_reached).count() as u32;
    loop {
        let (halvings, tenths) = match base {
            Base::Binary => (10 * power, 0),
            Base::Decimal => (0, 3 * power as i32),
        };
        let decimals = decimals(power, spec);
        let written = bytes.with_digits(halvings, |digits| {
            let size = digits.times_pow10(-tenths).round_to_decimals(decimals);
            let fits = size.whole_part() < base as u32 || power == MAX_POWER;
            fits.then(|| size.write(bytes.is_negative(), decimals, base.label(power), out, spec))
        });
        match written {
            Some(result) => return result,
            // The exact size is rounded afresh, in the next unit.
            None => power += 1,
        }
    }
}
