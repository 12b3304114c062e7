//! The compiler's check of a spec against the type of its argument.

use core::marker::PhantomData;
use core::ops::Deref;

use platen_syntax::Misfit;

use super::probe::{Native, ladder};
use crate::foreign::Foreign;
use crate::scalar::Scalar;
use crate::{Format, Spec, Syntax};

/// A type that a macro declares to carry a field into constants.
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
    /// The string, with carets under the field.
    pub excerpt: &'static str,
}

impl LiteralField {
    /// Fails the build unless `syntax` takes the spec.
    pub const fn require(&self, syntax: &Syntax) {
        if let Err(misfit) = syntax.check_const(&self.spec) {
            self.refuse(&misfit);
        }
    }

    /// Fails the build.
    pub const fn refuse(&self, misfit: &Misfit<'_>) -> ! {
        let message = Message { bytes: [0; 2048], len: 0 }
            .and(&[self.subject, " "])
            .and(&misfit.words())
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

/// The built-in types of the classes that are `true`, in the order of `Class::ALL`.
pub trait Among<
    const INTEGER: bool,
    const FLOAT: bool,
    const TEXT: bool,
    const CHAR: bool,
    const BOOL: bool,
    const POINTER: bool,
>
{
}

/// Stands for a type that a constant checks, and so passes every bound.
pub enum Unchecked {}

impl<const I: bool, const F: bool, const T: bool, const C: bool, const B: bool, const P: bool>
    Among<I, F, T, C, B, P> for Unchecked
{
}

// The rungs of `Probe`, with one above them for built-in types.
ladder!([const VIA: u8] [VIA] Check CheckNative CheckStd CheckFallback CheckNeither);

impl<T: ?Sized + Among<true, true, true, true, true, true>, const VIA: u8> Check<'_, T, VIA> {
    /// Leaves the verdict to the bound that the macro puts on the result.
    pub fn check<L>(&self) -> PhantomData<T> {
        PhantomData
    }
}

impl<T: ?Sized + Native<VIA>, const VIA: u8> CheckNative<'_, T, VIA> {
    pub fn check<L: Literal>(&self) -> PhantomData<Unchecked> {
        check::<T, L>()
    }
}

impl<T: ?Sized + Foreign<VIA>, const VIA: u8> CheckStd<'_, T, VIA> {
    pub fn check<L: Literal>(&self) -> PhantomData<Unchecked> {
        const { L::FIELD.require(&Syntax::FOREIGN) };
        PhantomData
    }
}

impl<T: ?Sized + Format, const VIA: u8> CheckFallback<'_, T, VIA> {
    pub fn check<L: Literal>(&self) -> PhantomData<Unchecked> {
        check::<T, L>()
    }
}

impl<T: ?Sized, const VIA: u8> CheckNeither<'_, T, VIA> {
    /// The probe reports the missing trait.
    pub fn check<L>(&self) -> PhantomData<Unchecked> {
        PhantomData
    }
}

fn check<T: Format + ?Sized, L: Literal>() -> PhantomData<Unchecked> {
    const { L::FIELD.require(&T::SYNTAX) };
    T::check_literal::<L>();
    PhantomData
}

ladder!([] [] Precision NotAFloat);

impl<T: ?Sized + Among<false, true, false, false, false, false>> Precision<'_, T> {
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
impl<T: ?Sized + Format + Among<true, false, false, false, false, false>> Count for T {}

/// The value of a width or precision, saturating.
#[inline]
pub fn count<T: Count + ?Sized>(count: &T) -> i32 {
    count.scalar().and_then(Scalar::count).unwrap_or_default()
}
