//! Format strings that arrive at run time.

pub(crate) mod args;
mod bound;
#[cfg(feature = "c")]
pub mod c;
#[cfg(feature = "alloc")]
mod checker;
#[cfg(feature = "alloc")]
mod columns;
#[cfg(feature = "std")]
pub mod dynamic;
#[allow(missing_docs, reason = "only macros reach its items")]
pub(crate) mod expanded;
mod field;
#[cfg(feature = "alloc")]
mod fields;
#[allow(missing_docs, reason = "only `args!` reaches its items")]
pub(crate) mod held;
mod limit;
mod locate;
#[cfg(feature = "alloc")]
mod maps;
mod missing;
pub(crate) mod os_error;
mod pass;
#[cfg_attr(not(feature = "alloc"), allow(dead_code, reason = "only a template writes with it"))]
mod standard;
#[cfg(feature = "alloc")]
mod store;
#[cfg(feature = "alloc")]
mod template;
#[cfg(any(feature = "c", feature = "std"))]
mod variant;
pub(crate) mod view;
#[cfg(feature = "alloc")]
mod wide;

#[cfg(feature = "alloc")]
use alloc::string::String;

use platen_syntax::{ArgRef, Piece, Pieces, brace};

pub use self::args::ArgList;
pub use self::bound::{Bound, runtime};
pub(crate) use self::pass::write;
#[cfg(feature = "alloc")]
pub use self::{
    checker::{CheckErrors, Checker},
    columns::Columns,
    fields::TemplateField,
    store::ArgStore,
    template::Template,
    wide::{vformat_wide, vformat_wide_to},
};
use crate::destination::{self, Destination};
use crate::{Error, Result, Spec, Writer};

/// Formats with a string that the compiler has not seen.
///
/// Arguments that no field uses are ignored. To use one string often, parse it once, as a
/// [`Template`].
///
/// # Errors
///
/// If `text` breaks the grammar, or asks for an argument that is missing or does not take its spec.
///
/// ```
/// use platen::{args, vformat};
///
/// let text = String::from("{name} owes {:.2f}");
/// assert_eq!(vformat(&text, args![9.5, name = "Ada"])?, "Ada owes 9.50");
///
/// let error = vformat("{count:d}", args![count = "many"]).unwrap_err();
/// assert_eq!(
///     error.to_string(),
///     r#"argument "count" is a string, which has no format "d" (at byte 0)"#
/// );
/// # Ok::<(), platen::Error>(())
/// ```
#[cfg(feature = "alloc")]
pub fn vformat(text: &str, args: ArgList<'_>) -> Result<String> {
    destination::growable::collect(|out| write_brace(out, text, &args))
}

/// Appends to `destination` what [`vformat`] would return.
///
/// # Errors
///
/// As `vformat`. The destination is then as it was.
///
/// ```
/// let mut line = String::from("total: ");
/// platen::vformat_to(&mut line, "{:,}", platen::args![1234567])?;
/// assert_eq!(line, "total: 1,234,567");
/// # Ok::<(), platen::Error>(())
/// ```
#[inline(never)]
pub fn vformat_to(destination: &mut impl Destination, text: &str, args: ArgList<'_>) -> Result {
    destination::append(destination, |out| write_brace(out, text, &args))
}

#[inline(always)]
fn write_brace(out: &mut Writer<'_>, text: &str, args: &ArgList<'_>) -> Result {
    // As in {fmt}, the commonest string of all is spared the loop.
    if text != "{}" || args.has_settings() {
        return write::<brace::Parser<'_>>(out, text, args);
    }
    field::write(out, args, ArgRef::Index(0), &Spec::EMPTY).map_err(|error| error.at("{}", 0..2))
}

/// Finds the first fault that writing `text` would meet, but for a failure of a value's own impl.
pub(crate) fn check<'a, P: Pieces<'a>>(text: &'a str, args: &ArgList<'_>) -> Result {
    for piece in P::new(text) {
        if let Piece::Field(found) = piece.map_err(|error| Error::parsing(text, error))? {
            field::check(args, found.arg, &found.spec, found.counts)
                .map_err(|error| error.at(text, found.place))?;
        }
    }
    Ok(())
}
