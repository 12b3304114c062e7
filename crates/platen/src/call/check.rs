//! The compiler's check of a spec against the type of its argument.

use core::marker::PhantomData;
use core::ops::Deref;

use platen_syntax::Mismatch;

use super::probe::{Native, ladder};
use crate::value::foreign::Foreign;
use crate::value::scalar::Scalar;
use crate::{Format, Spec, Syntax};

/// A type that a macro declares for a field. It is all that a call site spells out.
pub trait Site {
    const PARTS: Parts;
}

/// The parts of a spec, then the subject and the excerpt.
pub type Parts = (u64, char, &'static str, &'static str, &'static str);

/// A type that carries a field into constants.
pub trait Literal {
    const FIELD: LiteralField;
    /// Whether the spec is that of a value inside the argument.
    const IS_INSIDE: bool = false;
}

impl<S: Site + ?Sized> Literal for PhantomData<S> {
    const FIELD: LiteralField = {
        let (bits, fill, rest, subject, excerpt) = S::PARTS;
        LiteralField { spec: Spec::from_parts(bits, fill, rest), subject, excerpt }
    };
}

/// A field of a literal.
#[derive(Clone, Copy)]
pub struct LiteralField {
    pub spec: Spec<'static>,
    /// Such as `argument 0`.
    pub subject: &'static str,
    /// The string, with carets under the field.
    pub excerpt: &'static str,
}

impl LiteralField {
    /// Fails the build unless `syntax` takes the spec.
    pub const fn require(&self, syntax: &Syntax) {
        if let Err(mismatch) = syntax.check_const(&self.spec) {
            self.refuse(&mismatch);
        }
    }

    /// Fails the build.
    pub const fn refuse(&self, mismatch: &Mismatch<'_>) -> ! {
        let message = Message { bytes: [0; 2048], len: 0 }
            .and(&[self.subject, " "])
            .and(&mismatch.words())
            .and(&["\n", self.excerpt, "\nhelp: change the spec, or convert the argument"]);
        match core::str::from_utf8(message.bytes.split_at(message.len).0) {
            Ok(message) => panic!("{}", message),
            Err(_) => unreachable!(),
        }
    }
}

/// A string that a constant can build.
struct Message {
    bytes: [u8; 2048],
    len: usize,
}

impl Message {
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

/// The built-in types of a set of classes: a tuple with [`In`] or [`Out`] for each of `Class::ALL`.
///
/// These are types, and ones that need no path, because a const argument is slow to compile.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is no built-in type that takes this spec",
    note = "if the type is not yet known at the call, annotate it"
)]
pub trait Among<Classes> {}

pub type In = ();
pub type Out = ((),);

// The rungs of `Probe`, with two above them for built-in types. Their methods are never run.
ladder!([C, const VIA: u8] [C, VIA] (PhantomData<C>) Check Refused CheckNative CheckStd CheckFallback CheckNeither);

impl<T: ?Sized + Among<C>, C, const VIA: u8> Check<'_, T, C, VIA> {
    pub fn check<S: ?Sized>(self) -> &'static S {
        unreachable!()
    }
}

impl<'a, T: ?Sized + Among<(In, In, In, In, In, In)>, C, const VIA: u8> Refused<'a, T, C, VIA> {
    /// The macro wants a trait object that nothing implements, and the trait has the message.
    pub fn check(&self) -> &'a T {
        self.0
    }
}

// The constants stand in these methods, and in no macro or function that they share, so that the
// compiler's notes are short and point at the call.
impl<T: ?Sized + Native<VIA>, C, const VIA: u8> CheckNative<'_, T, C, VIA> {
    pub fn check<S: Site + ?Sized>(&self) -> &'static S {
        const { <PhantomData<S>>::FIELD.require(&T::SYNTAX) };
        T::check_literal::<PhantomData<S>>();
        unreachable!()
    }
}

impl<T: ?Sized + Foreign<VIA>, C, const VIA: u8> CheckStd<'_, T, C, VIA> {
    pub fn check<S: Site + ?Sized>(&self) -> &'static S {
        const { <PhantomData<S>>::FIELD.require(&Syntax::FOREIGN) };
        unreachable!()
    }
}

impl<T: ?Sized + Format, C, const VIA: u8> CheckFallback<'_, T, C, VIA> {
    pub fn check<S: Site + ?Sized>(&self) -> &'static S {
        const { <PhantomData<S>>::FIELD.require(&T::SYNTAX) };
        T::check_literal::<PhantomData<S>>();
        unreachable!()
    }
}

impl<T: ?Sized, C, const VIA: u8> CheckNeither<'_, T, C, VIA> {
    /// The probe reports the missing trait.
    pub fn check<S: ?Sized>(&self) -> &'static S {
        unreachable!()
    }
}

ladder!([] [] () Precision NotAFloat);

impl<T: ?Sized + Among<(Out, In, Out, Out, Out, Out)>> Precision<'_, T> {
    #[deprecated = "on a float, `{:.2}` means 2 significant digits, not 2 decimals as in std: write `{:.2f}` for decimals, or `{:.2g}` for significant digits"]
    pub fn precision_without_a_type(&self) {}
}

impl<T: ?Sized> NotAFloat<'_, T> {
    pub fn precision_without_a_type(&self) {}
}

/// A type that can be a width or precision.
#[diagnostic::on_unimplemented(
    message = "a width or precision must be an integer, and this is `{Self}`",
    label = "a field uses this as its width or precision"
)]
pub trait Count: Format {}

#[diagnostic::do_not_recommend]
impl<T: ?Sized + Format + Among<(In, Out, Out, Out, Out, Out)>> Count for T {}

/// The value of a width or precision, saturating.
#[inline]
pub fn count<T: Count + ?Sized>(count: &T) -> i32 {
    count.scalar().and_then(Scalar::count).unwrap_or_default()
}
