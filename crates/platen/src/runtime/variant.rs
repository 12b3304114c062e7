//! A value that chooses its type at run time, as an argument.

use super::view::View;
use crate::value::strategy::UseFormat;
use crate::{Format, Spec};

/// A value that holds one of several types. A field's spec is checked against the type that it
/// holds, and not against the whole.
pub trait Variant {
    /// Calls `visitor` with the value that a field with `spec` is to format.
    ///
    /// Most impls ignore `spec`. One that reads it can, for example, look at no more of a string
    /// than the precision asks for. A value that is wanted as a width or precision gets the spec
    /// `d`. The method may be called more than once for a field.
    fn visit<'a, V: Visitor<'a>>(&'a self, spec: &Spec<'_>, visitor: V) -> V::Output;
}

/// What a [`Variant`] hands its value to. Only platen implements it.
pub trait Visitor<'a>: Sealed {
    /// What [`Variant::visit`] is to return.
    type Output;

    /// Takes the value.
    fn visit<T: Format + ?Sized>(self, value: &'a T) -> Self::Output;
}

mod sealed {
    pub trait Sealed {}
}
pub(super) use sealed::Sealed;

pub(super) struct Viewing;

impl Sealed for Viewing {}

impl<'a> Visitor<'a> for Viewing {
    type Output = Option<View<'a>>;

    #[inline]
    fn visit<T: Format + ?Sized>(self, value: &'a T) -> Self::Output {
        View::of::<T, UseFormat>(value)
    }
}
