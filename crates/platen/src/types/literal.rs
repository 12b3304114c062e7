//! Carrying a literal's field, at compile time, down to a type that has a parser of its own.

use core::marker::PhantomData;

use platen_syntax::Mismatch;

use crate::call::check::{Literal, LiteralField};
use crate::{Format, Spec};

/// The field `L`, as the values inside a `T` get it.
pub struct Inside<T: ?Sized, L>(PhantomData<L>, PhantomData<T>);

impl<T: Format + ?Sized, L: Literal> Literal for Inside<T, L> {
    const FIELD: LiteralField = match T::SYNTAX.parts(&L::FIELD.spec) {
        Some((_, spec)) => LiteralField { spec, ..L::FIELD },
        None => LiteralField { spec: Spec::EMPTY, ..L::FIELD },
    };
    const IS_INSIDE: bool = true;
}

/// The text of `L` that is for a type's own parser, if there is any.
pub const fn parser_text<L: Literal>() -> Option<&'static str> {
    let rest = L::FIELD.spec.rest();
    if matches!(rest.as_bytes(), b"" | b"?") { None } else { Some(rest) }
}

/// Fails the build, since the parser of `T` refuses that text.
pub const fn refuse_text<T: Format + ?Sized, L: Literal>(why: &'static str) -> ! {
    let mismatch = Mismatch::no_format(T::SYNTAX.noun(), L::FIELD.spec.rest()).because(why);
    L::FIELD.refuse(&if L::IS_INSIDE { mismatch.inside() } else { mismatch })
}
