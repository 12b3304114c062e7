//! The prefixes of the International System of Units.

use super::engineering::thousands;
use super::notation::{self, Notation};
use super::{Number, std_traits};
use crate::kernel::numeral::{Label, Symbol};
use crate::value::inference::known;
use crate::{Format, Result, Spec, Syntax, Writer};

/// Shows a number with an SI prefix, such as `k` for thousands or `µ` for millionths.
///
/// The precision is the number of significant digits, 3 by default. The prefixes run from `q`, for
/// 10⁻³⁰, to `Q`, for 10³⁰. A number beyond them gets an exponent, as from
/// [`engineering`](crate::engineering).
///
/// ```
/// use platen::si;
///
/// assert_eq!(platen::format!("{} {}", si(1234.5), si(999.6)), "1.23k 1.00k");
/// assert_eq!(platen::format!("{}", si(0.00047).unit("F")), "470 µF");
/// assert_eq!(platen::format!("{:>9.2}", si(2_400_000_000u64).unit("Hz")), "  2.4 GHz");
/// ```
pub const fn si<T: Number>(value: T) -> Si<'static, T> {
    Si { value, unit: "" }
}

/// A number with an SI prefix, and perhaps a unit. [`si`](crate::si) makes one.
#[derive(Clone, Copy)]
#[must_use]
pub struct Si<'a, T> {
    value: T,
    unit: &'a str,
}

impl<T: Number> Si<'_, T> {
    /// Adds a unit after the prefix, and a space before both. An empty unit adds nothing.
    ///
    /// ```
    /// let readings = [0.0125, 5.0].map(|volts| platen::si(volts).unit("V"));
    /// assert_eq!(platen::format!("{readings}"), "[12.5 mV, 5.00 V]");
    /// ```
    pub const fn unit(self, unit: &str) -> Si<'_, T> {
        Si { value: self.value, unit }
    }
}

impl<T: Number> Format for Si<'_, T> {
    const SYNTAX: Syntax = notation::SYNTAX.called("a number with an SI prefix");

    #[inline]
    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        notation::format(self.value.real(), Prefixed { unit: self.unit }, out, spec)
    }
}

known!([T,] Si<'_, T>: Other);

std_traits!(Si<'_, T> where T: Number);

macro_rules! prefixes {
    ($($prefix:literal)*) => {
        [$([Symbol::new($prefix), Symbol::new(concat!(" ", $prefix))]),*]
    };
}

/// Each prefix as it stands alone, and as it stands before a unit.
static PREFIXES: [[Symbol; 2]; 21] =
    prefixes!("q" "r" "y" "z" "a" "f" "p" "n" "µ" "m" "" "k" "M" "G" "T" "P" "E" "Z" "Y" "R" "Q");

/// Where the empty prefix is.
const UNPREFIXED: usize = 10;

#[derive(Clone, Copy)]
struct Prefixed<'a> {
    unit: &'a str,
}

impl Prefixed<'_> {
    #[inline(always)]
    fn label(&self, prefix: &'static [Symbol; 2]) -> Label<'_> {
        let symbol = &prefix[usize::from(!self.unit.is_empty())];
        Label { exponent: None, symbol, unit: self.unit }
    }
}

impl Notation for Prefixed<'_> {
    const DIGITS: Option<usize> = Some(3);

    #[inline(always)]
    fn split(&self, exponent: i32) -> (i32, Label<'_>) {
        let thousands = thousands(exponent);
        let label = match PREFIXES.get(UNPREFIXED.wrapping_add_signed(thousands as isize)) {
            Some(prefix) => self.label(prefix),
            None => Label { exponent: Some(3 * thousands), ..self.plain_label() },
        };
        (3 * thousands, label)
    }

    #[inline(always)]
    fn plain_label(&self) -> Label<'_> {
        self.label(&PREFIXES[UNPREFIXED])
    }
}
