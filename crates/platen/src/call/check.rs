//! The compiler's check of a spec against the type of its argument.
//!
//! The macro works out which classes of value take a spec, and names them by a type of [`classes`].
//! A bound holds a number, text, `char` or `bool` to those, so `cargo check` judges them. Any other
//! type has its `Syntax` read by a constant, which only a build evaluates.

use core::marker::PhantomData;

use platen_syntax::printf;

use crate::Syntax;
use crate::value::choice::{First, Prefer, Second};
use crate::value::inference::{Always, Container, Inferred, Iterated, Other, Primitive, class};
use crate::value::literal::{LiteralSpec, refuse};

/// The shapes that may take a spec for these `Classes`. `T` is the argument, for the message.
pub trait Takes<Classes, T: ?Sized> {}

impl<Classes, T: ?Sized> Takes<Classes, T> for Other {}
impl<Classes, T: ?Sized, S> Takes<Classes, T> for Container<S> {}
impl<Classes, T: ?Sized, S> Takes<Classes, T> for Iterated<S> {}
impl<T: ?Sized, C> Takes<classes::All, T> for Primitive<C> {}

macro_rules! classes {
    ($($name:ident [$($class:ident)*] $message:literal, $mend:literal;)*) => {
        /// Each set of classes that some spec is for.
        pub mod classes {
            pub struct All;
            $(pub struct $name;)*
        }

        $(const _: () = {
            #[diagnostic::on_unimplemented(message = $message, label = "this is `{T}`", note = $mend)]
            pub trait Class<T: ?Sized> {}

            $(#[diagnostic::do_not_recommend] impl<T: ?Sized> Class<T> for class::$class {})*

            impl<T: ?Sized, C: Class<T>> Takes<classes::$name, T> for Primitive<C> {}
        };)*
    };
}

classes! {
    None [] "`{T}` has no such spec",
        "a spec's parts go in the order of `{{:*>+#012,.2f}}`: fill, alignment, sign, `#`, `0`, width, grouping, precision, letter";
    Float [Float] "this spec is for a float, not `{T}`",
        "change the spec, or convert the argument, as with `as f64`";
    Text [Text] "this spec is for a string, not `{T}`",
        "change the spec, or convert the argument";
    Bool [Bool] "this spec is for a bool, not `{T}`",
        "change the spec, or convert the argument";
    IntegerFloat [Integer Float] "this spec is for a number, not `{T}`",
        "leave out the sign, `#`, `0` or grouping, or convert the argument";
    IntegerChar [Integer Char] "this spec is for an integer or a character, not `{T}`",
        "leave out the `c`, or convert the argument";
    FloatText [Float Text] "a precision is for a float or a string, not `{T}`",
        "leave out the precision, or convert the argument, as with `as f64`";
    TextBool [Text Bool] "this spec is for a string or a bool, not `{T}`",
        "leave out the `s`, or convert the argument";
    IntegerFloatText [Integer Float Text] "a precision is for a number or a string, not `{T}`",
        "leave out the precision, or convert the argument";
    IntegerFloatBool [Integer Float Bool] "this spec is for a number or a bool, not `{T}`",
        "leave out the `L`, or convert the argument";
    IntegerCharBool [Integer Char Bool] "this spec is for an integer, a character or a bool, not `{T}`",
        "change the spec's letter, or convert the argument";
}

/// Fails the build unless `syntax` takes the spec.
#[track_caller]
pub(crate) const fn require<L: LiteralSpec>(syntax: &Syntax) {
    let spec = L::SPEC;
    let padding = if spec.letter() == b'?' { spec.with_letter(0) } else { spec };
    if padding.only_pads() && spec.fill() != ':' || printf::fits_text(&spec) {
        return;
    }
    if let Err(mismatch) = syntax.check_const(&spec) {
        refuse::<L>(&mismatch);
    }
}

/// A value that gets a precision and no type. `Float` is [`First`] if that ends up with a float.
pub struct Precision<'a, T: ?Sized, Float>(&'a T, PhantomData<Float>);

/// A warning must come from a method, and so from what is known of the type at the call.
#[inline]
pub fn precision<T, P, N, R, Shape, Float>(value: &T, _: N, _: fn() -> P) -> Precision<'_, T, Float>
where
    T: Inferred<(Always, P, N), R, Shape> + ?Sized,
    Shape: EndsInFloat<P, Float>,
{
    Precision(value, PhantomData)
}

pub trait EndsInFloat<P, Answer> {}

// A float also allows `Second`, which a call settles on if it cannot yet tell the type.
impl<P: Prefer<Answer>, Answer> EndsInFloat<P, Answer> for Primitive<class::Float> {}
impl<P> EndsInFloat<P, Second> for Primitive<class::Integer> {}
impl<P> EndsInFloat<P, Second> for Primitive<class::Text> {}
impl<P> EndsInFloat<P, Second> for Primitive<class::Char> {}
impl<P> EndsInFloat<P, Second> for Primitive<class::Bool> {}
impl<P> EndsInFloat<P, Second> for Other {}
impl<P, Answer, S: EndsInFloat<P, Answer>> EndsInFloat<P, Answer> for Container<S> {}
impl<P, Answer, S: EndsInFloat<P, Answer>> EndsInFloat<P, Answer> for Iterated<S> {}

/// It takes `self`, so it comes first where the type is not yet known.
impl<'a, T: ?Sized> Precision<'a, T, Second> {
    #[inline]
    pub fn precision_without_a_type(self) -> &'a T {
        self.0
    }
}

impl<'a, T: ?Sized> Precision<'a, T, First> {
    #[deprecated = "on a float, `{:.2}` means 2 significant digits, not 2 decimals as in std: write `{:.2f}` for decimals, or `{:.2g}` for significant digits"]
    #[inline]
    pub fn precision_without_a_type(&self) -> &'a T {
        self.0
    }
}
