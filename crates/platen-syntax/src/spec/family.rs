//! Which kernel a spec needs.

use super::{DIALECT, GROUPING, LOCAL_DIGITS, NARROWING, POSITIVE_ZERO, Spec};

/// A family of specs that one kernel serves.
///
/// A macro knows the family of each field, so a program links only the kernels that it uses. Only
/// `Any` has grouping, narrowing, `z` or `I`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    /// No spec.
    Plain,
    /// No precision, and no letter but `d`, `u` or `s`.
    Padded,
    /// `x` or `X`, with no precision.
    Hex,
    /// `f` or `F`.
    Fixed,
    /// `e` or `E`.
    Exponent,
    /// Every spec.
    Any,
}

#[doc(hidden)]
impl Spec<'_> {
    #[inline(always)]
    pub const fn family(&self) -> Family {
        const RARE: u64 =
            GROUPING.mask() | NARROWING.mask() | POSITIVE_ZERO.mask() | LOCAL_DIGITS.mask();
        if self.bits & RARE != 0 || !self.rest.is_empty() {
            return Family::Any;
        }
        if self.bits & !DIALECT.mask() == 0 {
            return Family::Plain;
        }
        match (self.letter(), self.precision()) {
            (0 | b'd' | b'u' | b's', None) => Family::Padded,
            (b'x' | b'X', None) => Family::Hex,
            (b'f' | b'F', _) => Family::Fixed,
            (b'e' | b'E', _) => Family::Exponent,
            _ => Family::Any,
        }
    }
}
