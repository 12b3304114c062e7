//! Which conversion takes which type.

use crate::{Class, Dialect, Family, Mismatch, Spec};

/// [`Class::everyday_family`] for this dialect.
#[inline(always)]
pub(crate) const fn everyday_family(class: Class, spec: &Spec<'_>) -> Option<Family> {
    let whole = spec.precision().is_none();
    Some(match (class, spec.letter()) {
        _ if !spec.is_everyday_in(Dialect::Printf) => return None,
        (Class::Integer, b'd' | b'u') if whole => Family::Padded,
        (Class::Integer, b'x' | b'X') if whole => Family::Hex,
        (Class::Float, b'f') => Family::Fixed,
        (Class::Float, b'e') => Family::Exponent,
        (Class::Float, b'g') => Family::Any,
        _ => return None,
    })
}

/// Checks `spec` against a type of `class`, or of none. In C no flag is an error.
#[inline]
pub(crate) const fn check<'a>(
    class: Option<Class>,
    noun: &'static str,
    spec: &Spec<'a>,
) -> Result<(), Mismatch<'a>> {
    use Class::*;
    match (spec.letter(), class) {
        (b's', _)
        | (b'd' | b'u' | b'o' | b'x' | b'X' | b'b' | b'B', Some(Integer | Char | Bool))
        | (b'e'..=b'g' | b'E'..=b'G' | b'a' | b'A', Some(Float))
        | (b'c', Some(Integer | Char))
        | (b'p', Some(Pointer)) => Ok(()),
        _ => {
            Err(Mismatch::new(noun, "has no conversion", spec.rest())
                .because("`%s` takes any type"))
        }
    }
}
