//! A field of a literal as constants see it, so that the compiler can check its spec.

use core::marker::PhantomData;

use platen_syntax::Mismatch;

use crate::{Format, Spec};

/// A type that carries a field into constants.
pub trait Literal {
    const FIELD: LiteralField;
    /// Whether the spec is that of a value inside the argument.
    const IS_INSIDE: bool = false;
}

/// A field of a literal.
#[derive(Clone, Copy)]
pub struct LiteralField {
    pub spec: Spec<'static>,
    /// Such as `argument 0`.
    pub subject: &'static str,
    /// The string with carets under the field, and then how to mend it.
    pub advice: &'static str,
}

impl LiteralField {
    /// Why the field is refused.
    pub(crate) const fn refusal(&self, mismatch: &Mismatch<'_>) -> Message {
        Message { bytes: [0; 2048], len: 0 }
            .and(&[self.subject, " "])
            .and(&mismatch.words())
            .and(&["\n", self.advice])
    }
}

/// A string that a constant can build.
pub(crate) struct Message {
    bytes: [u8; 2048],
    len: usize,
}

impl Message {
    pub(crate) const fn as_str(&self) -> &str {
        match core::str::from_utf8(self.bytes.split_at(self.len).0) {
            Ok(message) => message,
            Err(_) => unreachable!(),
        }
    }

    /// Appends each of `words` that fits.
    const fn and(mut self, mut words: &[&str]) -> Self {
        while let [word, others @ ..] = words {
            let fits = word.len() <= self.bytes.len() - self.len;
            let mut at = 0;
            while fits && at < word.len() {
                self.bytes[self.len] = word.as_bytes()[at];
                (self.len, at) = (self.len + 1, at + 1);
            }
            words = others;
        }
        self
    }
}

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
    let mismatch = if L::IS_INSIDE { mismatch.inside() } else { mismatch };
    panic!("{}", L::FIELD.refusal(&mismatch).as_str())
}

/// What a type's own parser said, without what it read.
pub fn verdict<T>(parsed: &Result<T, &'static str>) -> Result<(), &'static str> {
    parsed.as_ref().map(drop).map_err(|why| *why)
}
