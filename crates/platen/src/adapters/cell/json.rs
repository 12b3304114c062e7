//! A scalar of JSON.

use platen_syntax::Fault;

use super::quoted;
use super::wrapper::{Wrapper, wrapper};
use crate::kernel::text::quote::Quoting;
use crate::value::cell::{Cell, JSON_COLLECTION};
use crate::{Error, Format, Result, Spec, Writer};

/// Shows a value as a JSON number, string, `true`, `false` or `null`.
///
/// Numbers and `bool` are bare. A `Some` is unwrapped, and `None`, NaN and the infinities are
/// `null`. Anything else is its text as a string, with serde_json's escapes. So is a number whose
/// spec asks for what a JSON number cannot have, such as `,`, `+`, `x` or zeros in front.
///
/// The spec is for the value, but a width pads outside the quotes.
///
/// ```
/// use platen::json;
///
/// let line = platen::format!("[{},{:.2f},{},{:#x}]", json("a\"b\n"), json(1.5), json(f64::NAN), json(255));
/// assert_eq!(line, r#"["a\"b\n",1.50,null,"0xff"]"#);
///
/// // An array is a join.
/// let tags = ["new", "red"];
/// assert_eq!(platen::format!("[{}]", platen::join(tags.map(json), ',')), r#"["new","red"]"#);
/// ```
///
/// With a collection a literal does not build, and a run-time string gives an error.
///
/// ```compile_fail,E0080
/// let _ = platen::format!("{}", platen::json(vec![1, 2]));
/// ```
///
/// In platen's macros the value may have only `Display`. Elsewhere it needs [`Format`], which
/// [`display`](crate::display) gives it.
pub const fn json<T>(value: T) -> Json<T> {
    Json { value }
}

/// A value that is shown as a scalar of JSON. [`json`](crate::json) makes one.
#[derive(Clone, Copy)]
#[must_use]
pub struct Json<T> {
    value: T,
}

impl<T> Wrapper for Json<T> {
    #[inline]
    fn write<V: Format>(&self, value: &V, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        if const { V::SYNTAX.unwrapped().is_collection() } {
            return Err(Error::new(Fault::Mismatch).saying(&JSON_COLLECTION));
        }
        quoted::format(value, Quoting::Json, out, spec)
    }

    #[inline(always)]
    fn cell<'a>(&'a self, value: Cell<'a>) -> Cell<'a> {
        quoted::cell(value, Quoting::Json)
    }
}

wrapper!(Json<T>, |inner| inner.unwrapped().quoted().without_collections());
