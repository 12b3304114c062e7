//! Which built-in type has which of std's traits.

use crate::{Class, Mismatch, Spec, Via};

/// Checks `spec` against a type of `class`. In std no flag is an error.
#[inline]
pub(crate) const fn check<'a>(
    class: Class,
    noun: &'static str,
    spec: &Spec<'a>,
) -> Result<(), Mismatch<'a>> {
    use Class::*;
    match (Via::of(spec), class) {
        (Via::Debug | Via::StdDebug, _)
        | (Via::Display, Integer | Float | Text | Char | Bool)
        | (Via::LowerHex | Via::UpperHex | Via::Octal | Via::Binary, Integer)
        | (Via::LowerExp | Via::UpperExp, Integer | Float)
        | (Via::Pointer, Pointer) => Ok(()),
        (Via::Display, Pointer) => Err(Mismatch::new(noun, "needs the format", "p")),
        _ => Err(Mismatch::no_format(noun, spec.rest())),
    }
}
