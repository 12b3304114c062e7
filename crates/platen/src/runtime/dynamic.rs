//! Arguments whose number and types are known only at run time, with no allocation.
//!
//! This is for a binding to another language, or for an interpreter, which has its values in a
//! slice of some enum. If you own the values and may allocate, an [`ArgStore`](crate::ArgStore) is
//! simpler.
//!
//! ```
//! use platen::Spec;
//! use platen::dynamic::{Entry, Variant, Visitor};
//!
//! enum Value {
//!     Number(f64),
//!     Text(String),
//! }
//!
//! impl Variant for Value {
//!     fn visit<'a, V: Visitor<'a>>(&'a self, _: &Spec<'_>, visitor: V) -> V::Output {
//!         match self {
//!             Self::Number(number) => visitor.visit(number),
//!             Self::Text(text) => visitor.visit(text),
//!         }
//!     }
//! }
//!
//! let values = [Value::Text("tea".into()), Value::Number(9.5)];
//! let entries = values.each_ref().map(Entry::new);
//! assert_eq!(platen::vformat("{} {:.2f}", entries[..].into())?, "tea 9.50");
//! assert!(platen::vformat("{:.2f}", entries[..].into()).is_err());
//! # Ok::<(), platen::Error>(())
//! ```

use core::fmt;

use platen_syntax::Via;

use super::ArgList;
pub use super::args::Entry;
use super::view::{Dynamic, View};
use crate::{Format, Result, Spec, Writer};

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
use sealed::Sealed;

impl<'a> Entry<'a> {
    /// An argument that has no name.
    #[inline]
    pub fn new<T: Variant>(value: &'a T) -> Self {
        // SAFETY: `Visited<T>` is a transparent wrapper of `T`.
        Self { value: unsafe { &*core::ptr::from_ref(value).cast::<Visited<T>>() } }
    }
}

impl fmt::Debug for Entry<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Entry").finish_non_exhaustive()
    }
}

/// The entries as arguments, by position.
impl<'a> From<&'a [Entry<'a>]> for ArgList<'a> {
    #[inline]
    fn from(entries: &'a [Entry<'a>]) -> Self {
        Self { entries, table: &(), locale: None, limit: usize::MAX }
    }
}

/// Every `Format` is already `Dynamic`, so a `Variant` needs a type of its own to be that too.
#[repr(transparent)]
struct Visited<T>(T);

impl<T: Variant> Dynamic for Visited<T> {
    fn view(&self, _: Via, spec: &Spec<'_>) -> Option<View<'_>> {
        self.0.visit(spec, Viewing)
    }

    fn write(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        self.0.visit(spec, Writing { out, spec })
    }
}

struct Viewing;

impl Sealed for Viewing {}

impl<'a> Visitor<'a> for Viewing {
    type Output = Option<View<'a>>;

    #[inline]
    fn visit<T: Format + ?Sized>(self, value: &'a T) -> Self::Output {
        View::of::<T, crate::value::way::Own>(value)
    }
}

struct Writing<'o, 'w, 's> {
    out: &'o mut Writer<'w>,
    spec: &'o Spec<'s>,
}

impl Sealed for Writing<'_, '_, '_> {}

impl<'a> Visitor<'a> for Writing<'_, '_, '_> {
    type Output = Result;

    #[inline]
    fn visit<T: Format + ?Sized>(self, value: &'a T) -> Result {
        Dynamic::write(&value, self.out, self.spec)
    }
}
