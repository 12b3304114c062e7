//! Which conversion takes which type.

use crate::{Class, Dialect, Mismatch, Route, Spec};

/// [`Class::everyday_route`] for this dialect.
#[inline(always)]
pub(crate) const fn everyday_route(class: Class, spec: &Spec<'_>) -> Option<Route> {
    let whole = spec.precision().is_none();
    Some(match (class, spec.letter()) {
        _ if !spec.is_everyday_in(Dialect::Printf) => return None,
        (Class::Integer, b'd' | b'u') if whole => Route::Padded,
        (Class::Integer, b'x' | b'X') if whole => Route::Hex,
        (Class::Float, b'f') => Route::Fixed,
        (Class::Float, b'e') => Route::Exponent,
        (Class::Float, b'g') => Route::Any,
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
