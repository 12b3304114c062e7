//! What platen-c needs: a call that takes bytes, gives bytes, and never uses the heap, not even to
//! fail. Nothing here is public API, and any release may change it.

mod batch;
mod field;
mod grammar;
mod pass;
mod stray;
mod table;
mod utf8;
mod words;

use core::fmt;

use platen_syntax::{Class, Fault, StdTrait};

pub use self::batch::{Batch, Spill};
pub use self::grammar::{Braces, Grammar, Printf};
pub use self::pass::{write, write_long};
pub use self::utf8::text;
pub use self::words::Words;
pub use super::variant::{Variant, Visitor};
pub use super::view::Dynamic;
use crate::kernel::text::{pad, write_quoted_bytes};
use crate::{Error, Result, Spec, Writer};

/// An argument from C, as one dialect reads it.
pub trait Argument: Variant + Sized + 'static {
    /// That dialect.
    type Grammar: Grammar;

    /// What `%m` formats.
    const OS_ERROR: &'static Self;

    /// Its name, which is empty if it has none.
    fn name(&self) -> &[u8];

    /// A short cut past [`Variant::visit`], for a built-in value that is not a string. For any
    /// other it visits `()`.
    fn visit_scalar<'a, V: Visitor<'a>>(&'a self, spec: &Spec<'_>, visitor: V) -> V::Output;

    /// The same for a string, and whether it is already cut to the precision.
    fn string(&self, spec: &Spec<'_>) -> Option<(&[u8], bool)>;

    /// The same for a value whose code a program links only if it asks to.
    fn linked(&self, spec: &Spec<'_>) -> Option<&dyn Dynamic>;

    /// The same for a width or precision.
    fn count(&self) -> Option<i32>;

    /// Takes the error of a call that had `args`, and the message for it.
    fn report(args: &[Self], error: &Error, message: &dyn fmt::Display);
}

/// Writes a string that is not UTF-8, as [`bytes`](crate::bytes) does, but links no hexadecimal.
#[inline(never)]
pub fn write_bytes(bytes: &[u8], out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    pad::fit(out, spec, &|out| match spec.letter() {
        b'?' => write_quoted_bytes(bytes, out),
        _ => out.write_bytes(bytes),
    })
}

/// An error with its fault's own words.
pub const fn error(fault: Fault) -> Error {
    Error::new(fault)
}

/// Checks `spec` against an element of a range, and writes it. With no spec, text is quoted.
pub fn write_element(
    element: &impl Argument,
    out: &mut Writer<'_>,
    spec: Option<&Spec<'_>>,
) -> Result {
    let element = field::erase(element);
    let is_debug = spec.is_some_and(|spec| spec.letter() == b'?');
    let syntax = element.view(StdTrait::Display, &Spec::EMPTY).map(|view| view.syntax);
    let spec = match (spec, syntax.and_then(|syntax| syntax.class())) {
        (Some(spec), Some(Class::Text | Class::Char)) if !is_debug => spec,
        (_, Some(Class::Text | Class::Char)) => const { &Spec::EMPTY.with_letter(b'?') },
        (Some(_), Some(Class::Bool)) if is_debug => &Spec::EMPTY,
        (spec, _) => spec.unwrap_or(&Spec::EMPTY),
    };
    super::field::write_checked(element, out, spec)
}

#[cfg(feature = "std")]
#[doc(hidden)]
#[macro_export]
macro_rules! __platen_unless_std {
    ($($item:item)*) => {};
}

/// Keeps the items, unless another crate of the build has asked for std.
#[cfg(not(feature = "std"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __platen_unless_std {
    ($($item:item)*) => { $($item)* };
}
