//! Arguments whose number and types are known only at run time.
//!
//! This is for a binding to another language, or for an interpreter, which has its values in a
//! slice of some enum. The values are borrowed, and a short text needs no allocation. For named
//! arguments, a locale or a template, use an [`ArgStore`](crate::ArgStore).
//!
//! ```
//! use platen::Spec;
//! use platen::dynamic::{self, Variant, Visitor};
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
//! assert_eq!(dynamic::format("{} {:.2f}", &values, <[u8]>::to_vec)?, b"tea 9.50");
//! assert!(dynamic::sprintf("%.2f", &values, <[u8]>::to_vec).is_err());
//! # Ok::<(), platen::Error>(())
//! ```

use alloc::vec::Vec;

use platen_syntax::{ArgRef, Dialect, Fault, Pieces, StdTrait, brace, printf};

use super::args::Table;
use super::os_error::OsError;
use super::variant::{Sealed, Viewing};
pub use super::variant::{Variant, Visitor};
use super::view::{Dynamic, View};
use super::{ArgList, pass};
use crate::writer::Context;
use crate::{Error, Format, Result, Spec, Writer};

/// Formats `values` with a string of the brace dialect, and lends the whole text to `take`.
///
/// The text is UTF-8, unless a value is [`bytes`](crate::bytes) that are not.
///
/// # Errors
///
/// As [`vformat`](crate::vformat). `take` is then not called.
#[inline(always)]
pub fn format<R>(text: &str, values: &[impl Variant], take: impl FnOnce(&[u8]) -> R) -> Result<R> {
    lend(
        take,
        #[inline(always)]
        |out| {
            write(out, text, values, |out, pieces: brace::Parser<'_>, args| {
                pass::write_rest(out, text, args, pieces)
            })
        },
    )
}

/// As [`format()`], with a string of the printf dialect.
///
/// # Errors
///
/// As [`vsprintf`](crate::printf::vsprintf). `take` is then not called.
#[inline(always)]
pub fn sprintf<R>(text: &str, values: &[impl Variant], take: impl FnOnce(&[u8]) -> R) -> Result<R> {
    let os_error = OsError::last();
    lend(
        take,
        #[inline(always)]
        |out| {
            write(out, text, values, move |out, pieces: printf::Parser<'_>, args| {
                os_error.with(args, |args| pass::write_rest(out, text, args, pieces))
            })
        },
    )
}

/// Lends what `write` writes to `take`. A text that fits the stage is never copied.
#[inline(always)]
fn lend<R>(
    take: impl FnOnce(&[u8]) -> R,
    write: impl FnOnce(&mut Writer<'_>) -> Result,
) -> Result<R> {
    let (mut long, mut take) = (Vec::new(), Some(take));
    let short = Writer::scope_with(&mut long, Context::BYTES, write, |long, staged| {
        if long.is_empty() {
            return Ok(take.take().map(|take| take(staged.as_bytes())));
        }
        long.extend_from_slice(staged.as_bytes());
        Ok(None)
    })?;
    let taken = short.flatten().or_else(|| take.map(|take| take(&long)));
    Ok(taken.expect("one of the two has called `take`"))
}

/// [`pass::write`] with no indirect call for the fields that take the next value, which are nearly all.
#[inline(always)]
fn write<'a, P: Pieces<'a>>(
    out: &mut Writer<'_>,
    text: &'a str,
    values: &[impl Variant],
    write_rest: impl FnOnce(&mut Writer<'_>, P, &ArgList<'_>) -> Result,
) -> Result {
    // The commonest string of all is spared the loop.
    if let (Dialect::Brace, "{}", [value, ..]) = (P::DIALECT, text, values) {
        return value.visit(&Spec::EMPTY, Writing { out, spec: &Spec::EMPTY }).map_err(|error| {
            pass::explained::<P>(error, text, &ArgList::of_table(&Values(values)), 0)
        });
    }
    let table = Values(values);
    let args = &ArgList::of_table(&table);
    pass::write_with(
        out,
        text,
        args,
        #[inline(always)]
        |index, out, spec| match values.get(index) {
            Some(value) => value.visit(spec, Writing { out, spec }),
            None => Err(Error::new(Fault::MissingArgument)),
        },
        |out, pieces| write_rest(out, pieces, args),
    )
}

struct Values<'a, T>(&'a [T]);

impl<T: Variant> Table for Values<'_, T> {
    fn get(&self, arg: ArgRef<'_>) -> Option<&dyn Dynamic> {
        let ArgRef::Index(index) = arg else { return None };
        let value = core::ptr::from_ref(self.0.get(index)?);
        // SAFETY: `Visited<T>` is a transparent wrapper of `T`.
        Some(unsafe { &*value.cast::<Visited<T>>() })
    }

    fn names(&self, each: &mut dyn FnMut(&str)) {
        self.0.iter().for_each(|_| each(""));
    }
}

/// Every `Format` is already `Dynamic`, so a `Variant` needs a type of its own to be that too.
#[repr(transparent)]
struct Visited<T>(T);

impl<T: Variant> Dynamic for Visited<T> {
    fn view(&self, _: StdTrait, spec: &Spec<'_>) -> Option<View<'_>> {
        self.0.visit(spec, Viewing)
    }

    fn write(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        self.0.visit(spec, Writing { out, spec })
    }
}

struct Writing<'o, 'w, 's> {
    out: &'o mut Writer<'w>,
    spec: &'o Spec<'s>,
}

impl Sealed for Writing<'_, '_, '_> {}

impl<'a> Visitor<'a> for Writing<'_, '_, '_> {
    type Output = Result;

    #[inline(always)]
    fn visit<T: Format + ?Sized>(self, value: &'a T) -> Result {
        Dynamic::write(&value, self.out, self.spec)
    }
}
