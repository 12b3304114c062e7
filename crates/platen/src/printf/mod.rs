//! C's `printf`, with glibc's bytes and Rust's types.
//!
//! ```
//! use platen::printf::sprintf;
//!
//! assert_eq!(sprintf!("%-6s%#06x %.2f", "temp", 255, 21.456), "temp  0x00ff 21.46");
//! ```
//!
//! A conversion that does not suit its argument, a missing argument and `%n` are errors: at compile
//! time in the macros, and an [`Error`] with a string that arrives at run time. To
//! use such a string often, see [`Template::parse_printf`](crate::Template::parse_printf).

mod macros;
#[cfg(feature = "serde")]
mod serde;

#[cfg(feature = "alloc")]
use alloc::string::String;

#[cfg(feature = "alloc")]
use platen_syntax::printf::Braced;
use platen_syntax::printf::Parser;
#[cfg(feature = "alloc")]
use platen_syntax::{Fault, Piece, Pieces};

#[doc(inline)]
pub use crate::__platen_fprintf as fprintf;
#[cfg(feature = "std")]
#[doc(inline)]
pub use crate::__platen_printf as printf;
#[cfg(feature = "alloc")]
#[doc(inline)]
pub use crate::__platen_sprintf as sprintf;
#[cfg(feature = "alloc")]
use crate::Error;
use crate::runtime::os_error::with_os_error;
use crate::{ArgList, Bound, Result, Writer};

/// Formats with a printf string that the compiler has not seen.
///
/// Arguments that no field uses are ignored.
///
/// # Errors
///
/// If `text` breaks the grammar, or asks for an argument that is missing or does not take its
/// conversion.
///
/// ```
/// use platen::{args, printf::vsprintf};
///
/// assert_eq!(vsprintf("%2$s: %1$03d", args![7, "agent"])?, "agent: 007");
/// assert!(vsprintf("%d", args!["seven"]).is_err());
/// # Ok::<(), platen::Error>(())
/// ```
#[cfg(feature = "alloc")]
pub fn vsprintf(text: &str, args: ArgList<'_>) -> Result<String> {
    crate::destination::growable::collect(|out| write(out, text, &args))
}

/// [`platen::runtime`](crate::runtime) for a printf string: a checked value for any macro and any
/// destination, with no allocation.
///
/// # Errors
///
/// As [`vsprintf`].
///
/// ```
/// let (mut bytes, args) = ([0; 8], platen::args![255]);
/// let register = platen::printf::runtime("%#06x", args)?;
/// assert_eq!(platen::format_to_n!(&mut bytes, "{}", register).0, "0x00ff");
/// # Ok::<(), platen::Error>(())
/// ```
pub fn runtime<'a>(text: &'a str, args: ArgList<'a>) -> Result<Bound<'a>> {
    with_os_error(&args, |args| crate::runtime::check::<Parser<'_>>(text, args))?;
    Bound::of_text(text, write, args)
}

fn write(out: &mut Writer<'_>, text: &str, args: &ArgList<'_>) -> Result {
    with_os_error(args, |args| crate::runtime::write::<Parser<'_>>(out, text, args))
}

/// Turns a printf string into the string of the brace dialect that prints the same.
///
/// That holds for arguments of the types that C asks for, so `%u`, `%o` and `%x` are taken to get
/// no negative value. A negative `*`, which means something to C, is an error to the new string.
///
/// # Errors
///
/// If `text` breaks the grammar. If a field has no equal, the error is of kind
/// [`Mismatch`](crate::ErrorKind::Mismatch), and says which field and why.
///
/// ```
/// use platen::printf::to_braces;
///
/// assert_eq!(to_braces("%-8s{%+.2f%%}")?, "{:<8}{{{:+.2f}%}}");
/// assert_eq!(to_braces("id %hhd").unwrap_err().range(), Some(3..7));
/// # Ok::<(), platen::Error>(())
/// ```
#[cfg(feature = "alloc")]
pub fn to_braces(text: &str) -> Result<String> {
    // C takes a `*` before its value and braces take it after, so that needs numbers too.
    let numbered = Parser::new(text).any(
        |piece| matches!(piece, Ok(Piece::Field(field)) if text[field.place.clone()].contains(['$', '*'])),
    );
    let mut braces = String::with_capacity(text.len());
    for piece in Parser::new(text) {
        match piece.map_err(|error| Error::parsing(text, error))? {
            Piece::Text(literal) => {
                for part in literal.split_inclusive(['{', '}']) {
                    braces.push_str(part);
                    braces
                        .extend(part.chars().next_back().filter(|last| matches!(last, '{' | '}')));
                }
            }
            Piece::Field(field) => {
                let place = field.place.clone();
                let equal = Braced::new(field, numbered).map_err(|reason| {
                    let cause = Fault::NoBraceEqual.cause();
                    Error::new(Fault::NoBraceEqual)
                        .saying(&format_args!("{cause}: {reason}"))
                        .at(text, place)
                })?;
                core::fmt::write(&mut braces, format_args!("{equal}"))?;
            }
        }
    }
    Ok(braces)
}
