//! Which conversion takes which type.

use crate::{Class, Mismatch, Spec};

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
