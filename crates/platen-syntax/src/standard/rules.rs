//! Which built-in type has which of std's traits.

use crate::{Class, Mismatch, Spec, StdTrait};

/// Checks `spec` against a type of `class`. In std no flag is an error.
#[inline]
pub(crate) const fn check<'a>(
    class: Class,
    noun: &'static str,
    spec: &Spec<'a>,
) -> Result<(), Mismatch<'a>> {
    use Class::*;
    match (StdTrait::of(spec), class) {
        (StdTrait::Debug | StdTrait::StdDebug, _)
        | (StdTrait::Display, Integer | Float | Text | Char | Bool)
        | (StdTrait::LowerHex | StdTrait::UpperHex | StdTrait::Octal | StdTrait::Binary, Integer)
        | (StdTrait::LowerExp | StdTrait::UpperExp, Integer | Float)
        | (StdTrait::Pointer, Pointer) => Ok(()),
        (StdTrait::Display, Pointer) => Err(Mismatch::new(noun, "needs the format", "p")),
        _ => Err(Mismatch::no_format(noun, spec.rest())),
    }
}
