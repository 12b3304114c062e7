//! The spec of a field in a literal, as a type, so that constants can check it and fold it away.

use core::marker::PhantomData;

use platen_syntax::Mismatch;

use crate::{Format, Spec};

/// A macro names [`Plain`] or [`Bits`] for a field. For a spec with free text it declares a type.
pub trait LiteralSpec {
    const SPEC: Spec<'static>;
    /// How many widths and precisions the field takes from arguments.
    const COUNTS: usize = 0;
    /// Whether another field uses the same value, so that one that can be read only once must keep
    /// its text.
    const IS_REPEATED: bool = false;
    /// Whether the spec is that of a value inside the argument.
    const IS_INSIDE: bool = false;
    /// What a refusal calls the argument.
    const SUBJECT: &'static str = "an argument";
    /// How a refusal ends.
    const ADVICE: &'static str = "help: change the spec, or convert the argument";
}

/// `{}`.
pub struct Plain;

impl LiteralSpec for Plain {
    const SPEC: Spec<'static> = Spec::EMPTY;
}

/// A spec in one number, since each constant in a type takes time to compile. From the low end: the
/// spec's 64 bits, 32 of fill, and one for [`LiteralSpec::IS_REPEATED`].
pub struct Bits<const BITS: u128>;

impl<const BITS: u128> LiteralSpec for Bits<BITS> {
    const SPEC: Spec<'static> =
        Spec::from_parts(BITS as u64, char::from_u32((BITS >> 64) as u32).unwrap(), "");
    const COUNTS: usize =
        Self::SPEC.width_is_pending() as usize + Self::SPEC.precision_is_pending() as usize;
    const IS_REPEATED: bool = BITS >> 96 != 0;
}

/// The spec `L`, as the values inside a `T` get it.
pub struct Inside<T: ?Sized, L>(PhantomData<L>, PhantomData<T>);

impl<T: Format + ?Sized, L: LiteralSpec> LiteralSpec for Inside<T, L> {
    const SPEC: Spec<'static> = match T::SYNTAX.parts(&L::SPEC) {
        Some((_, spec)) => spec,
        None => Spec::EMPTY,
    };
    const IS_INSIDE: bool = true;
    const SUBJECT: &'static str = L::SUBJECT;
    const ADVICE: &'static str = L::ADVICE;
}

/// Fails the build, and says why the field is refused.
#[track_caller]
pub(crate) const fn refuse<L: LiteralSpec>(mismatch: &Mismatch<'_>) -> ! {
    fail(&[&[L::SUBJECT, " "], &mismatch.words(), &["\n", L::ADVICE]])
}

/// Fails the build with these words.
#[track_caller]
pub(crate) const fn fail(mut parts: &[&[&str]]) -> ! {
    let mut message = Message { bytes: [0; 2048], len: 0 };
    while let [words, others @ ..] = parts {
        (message, parts) = (message.and(words), others);
    }
    panic!("{}", message.as_str())
}

/// A string that a constant can build.
struct Message {
    bytes: [u8; 2048],
    len: usize,
}

impl Message {
    const fn as_str(&self) -> &str {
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

/// The text of `L` that is for a type's own parser, if there is any.
pub const fn parser_text<L: LiteralSpec>() -> Option<&'static str> {
    let rest = L::SPEC.rest();
    if matches!(rest.as_bytes(), b"" | b"?") { None } else { Some(rest) }
}

/// Fails the build, since the parser of `T` refuses that text.
pub const fn refuse_text<T: Format + ?Sized, L: LiteralSpec>(why: &'static str) -> ! {
    let mismatch = Mismatch::no_format(T::SYNTAX.noun(), L::SPEC.rest()).because(why);
    refuse::<L>(&if L::IS_INSIDE { mismatch.inside() } else { mismatch })
}

/// What a type's own parser said, without what it read.
pub fn verdict<T>(parsed: &Result<T, &'static str>) -> Result<(), &'static str> {
    parsed.as_ref().map(drop).map_err(|why| *why)
}
