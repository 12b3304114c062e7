//! The compiler's check of a spec against the type of its argument.
//!
//! For a field with a spec a macro declares a type, and implements [`Site`] for it. So the constant
//! that fails lies at the user's line. Under `if false` the macro uses that constant as a pattern for
//! the argument's [model](crate::value::model), which `cargo check` evaluates, and [`check`] names
//! it for the argument itself, which a build evaluates.

use core::marker::PhantomData;

use crate::value::choice::{First, Later};
use crate::value::literal::{Literal, LiteralField};
use crate::value::model::{Modelled, Unknown};
use crate::value::way::Way;
use crate::{Format, Spec, Syntax};

/// What a spec is checked against.
pub trait Checked {
    const SYNTAX: Syntax;
    const IS_MODEL: bool;

    fn check_literal<L: Literal>() {}
}

/// A `T` by the way `W`.
pub struct Actual<T: ?Sized, W>(PhantomData<W>, PhantomData<T>);

impl<T: ?Sized, W: Way<T>> Checked for Actual<T, W> {
    const SYNTAX: Syntax = W::SYNTAX;
    const IS_MODEL: bool = false;

    fn check_literal<L: Literal>() {
        W::check_literal::<L>();
    }
}

pub struct Model<M>(PhantomData<M>);

impl<M: Format> Checked for Model<M> {
    const SYNTAX: Syntax = M::SYNTAX;
    const IS_MODEL: bool = true;
}

/// A field of a literal, whose argument is a `T`.
pub trait Site<T: Checked, const N: usize> {
    /// It is [`require`] of the field's parts.
    const FITS: Fits<T, N>;
}

/// `N` copies of the parts: none for a pattern, and one to read. A second constant for those would
/// take longer to compile.
pub type Fits<T, const N: usize> = ([Parts; N], PhantomData<T>);

/// The parts of a spec, the classes that take it, the subject and the advice.
pub type Parts = (u64, char, &'static str, u8, &'static str, &'static str);

const fn field((bits, fill, rest, _, subject, advice): Parts) -> LiteralField {
    LiteralField { spec: Spec::from_parts(bits, fill, rest), subject, advice }
}

impl<S: Site<Model<Unknown>, 1>> Literal for PhantomData<S> {
    const FIELD: LiteralField = field(S::FITS.0[0]);
}

/// Fails the build unless a `T` takes the spec.
#[track_caller]
pub const fn require<T: Checked, const N: usize>(parts: Parts) -> Fits<T, N> {
    // The macro has judged the built-in types, which is quicker than doing it in a constant.
    if const { class_bit::<T>() } & parts.3 == 0 {
        let field = field(parts);
        match T::SYNTAX.check_const(&field.spec) {
            // Only the real elements can tell whether they make a string.
            Err(_)
                if T::IS_MODEL && asks_for_string(&field.spec) && T::SYNTAX.class().is_none() => {}
            Err(mismatch) => panic!("{}", field.refusal(&mismatch).as_str()),
            Ok(()) => {}
        }
    }
    ([parts; N], PhantomData)
}

const fn asks_for_string(spec: &Spec<'_>) -> bool {
    matches!(spec.rest().as_bytes(), [.., b's'])
}

const fn class_bit<T: Checked>() -> u8 {
    match T::SYNTAX.class() {
        Some(class) => 1 << class as u8,
        None => 0,
    }
}

/// Ties the type of `value` to the block that checks its spec.
#[inline(always)]
pub fn checked<'a, T: ?Sized>(value: &'a T, _: PhantomData<&'a T>) -> &'a T {
    value
}

/// An argument that is an [`Actual`] `A` by the order of these `Traits`, and has the model `M`.
#[diagnostic::on_unimplemented(message = "`{Self}` has no trait for this spec")]
pub trait Checkable<Traits, A, M, R, N, F> {}

/// Never runs. It has a build check the argument, and gives its model.
pub fn check<S, T, Traits, A: Checked, M, R, N, F>(
    _: PhantomData<&T>,
    _: PhantomData<(S, Traits)>,
    _: N,
    _: F,
) -> Fits<Model<M>, 0>
where
    S: Site<Model<Unknown>, 1> + Site<A, 0>,
    T: Checkable<Traits, A, M, R, N, F> + ?Sized,
{
    let _ = <S as Site<A, 0>>::FITS;
    A::check_literal::<PhantomData<S>>();
    ([], PhantomData)
}

/// A value that gets a precision and no type. `Float` is [`First`] if that ends up with a float.
pub struct Precision<'a, T: ?Sized, Float>(&'a T, PhantomData<Float>);

/// A warning must come from a method, and so from what is known of the type at the call.
#[inline(always)]
pub fn precision<T, F: Fn() -> P, P, R, M, Float>(value: &T, _: F) -> Precision<'_, T, Float>
where
    T: Modelled<P, R, M, Float> + ?Sized,
{
    Precision(value, PhantomData)
}

/// It takes `self`, so it comes first where the type is not yet known.
impl<'a, T: ?Sized> Precision<'a, T, Later> {
    #[inline(always)]
    pub fn precision_without_a_type(self) -> &'a T {
        self.0
    }
}

impl<'a, T: ?Sized> Precision<'a, T, First> {
    #[deprecated = "on a float, `{:.2}` means 2 significant digits, not 2 decimals as in std: write `{:.2f}` for decimals, or `{:.2g}` for significant digits"]
    #[inline(always)]
    pub fn precision_without_a_type(&self) -> &'a T {
        self.0
    }
}
