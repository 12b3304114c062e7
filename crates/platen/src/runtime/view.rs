//! An argument whose spec is not known until run time.

use platen_syntax::{Route, Via};

use crate::call::arg::Arg;
use crate::scalar::Scalar;
use crate::{Format, Syntax};

/// A value that can be asked for each of the ways to format it.
pub trait Dynamic {
    /// The value as a spec that asks for `via` would format it.
    fn view(&self, via: Via) -> View<'_>;
}

/// A value, as one trait formats it.
pub enum View<'a> {
    Scalar(Scalar<'a>),
    Other(Arg<'a>, &'static Syntax),
    /// It does not have that trait.
    None,
}

impl<'a> View<'a> {
    #[inline]
    pub(crate) fn of<T: Format + ?Sized>(value: &'a T) -> Self {
        match value.scalar() {
            Some(scalar) => Self::Scalar(scalar),
            None => Self::Other(Arg::borrowed::<T, { Route::Any as u8 }>(value), &T::SYNTAX),
        }
    }
}

/// An argument of `args!`. Only the call site can tell which traits it has, so `view` comes from there.
#[allow(missing_docs)]
pub struct Held<'a, T: ?Sized> {
    pub value: &'a T,
    pub view: for<'v> fn(&'v T, Via) -> View<'v>,
}

impl<T: ?Sized> Dynamic for Held<'_, T> {
    #[inline]
    fn view(&self, via: Via) -> View<'_> {
        (self.view)(self.value, via)
    }
}

/// A value of which only `Format` is known.
impl<T: Format> Dynamic for T {
    #[inline]
    fn view(&self, _: Via) -> View<'_> {
        View::of(self)
    }
}
