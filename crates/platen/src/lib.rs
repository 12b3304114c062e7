//! Fast, exact text formatting: the C++ library {fmt}, made for Rust.
//!
//! Use platen's macros as you use std's. They can also group digits, format the elements of a
//! collection, and print dates and colour. The compiler checks each format string, and the same
//! strings can also arrive at run time.
//!
//! ```
//! let (item, price) = ("tea", 1234.5);
//! assert_eq!(platen::format!("{item:<6}{price:>10,.2f}"), "tea     1,234.50");
//! assert_eq!(platen::format!("{::#x}", [10, 11]), "[0xa, 0xb]");
//!
//! // This string could come from a translation or a config file.
//! let text = platen::vformat("{n:,} × {item}", platen::args![n = 12_000, item = item]);
//! assert_eq!(text.unwrap(), "12,000 × tea");
//! ```
//!
//! # If you know std's macros
//!
//! - Write `{:.2f}` for two decimals. As in {fmt}, `{:.2}` of a float means two significant digits,
//!   and the compiler warns of it.
//! - Take a width or precision from an argument with `{:{width}}` or `{:.{digits}f}`.
//! - Any type that has `Display` or `Debug` works as it is.
//! - Call the macros by their path, as in `platen::format!`, because std's have the same names.
//!
//! To keep std's format strings and std's output, and only gain speed, use the crate
//! `platen-compat`.
//!
//! # Format strings
//!
//! A field in braces names an argument. After a colon it can have a *spec*, which says how to write
//! that argument. Each part of a spec is optional, but the parts must come in this order:
//!
//! ```text
//! field = "{" [index | name] [":" spec] "}"
//! spec  = [[fill] align] [sign] ["z"] ["#"] ["0"] [width] ["," | "_"] ["." precision] ["L"] [rest]
//! ```
//!
//! The rest is usually a type letter, such as `f` or `x`. It can also be a time pattern, a spec for
//! the elements of a collection, or words that your own type defines. The manual, in the
//! repository's folder `docs`, describes them all.
//!
//! # Where to start
//!
//! | To do this | Use |
//! |---|---|
//! | Format a string literal | [`format!`], [`format_to!`], [`write!`], [`println!`], or [`compiled`] in a hot loop |
//! | Build a string constant | [`const_format!`] |
//! | Format a string that arrives at run time | [`vformat`], [`Template`] or [`runtime()`], with [`args!`] or an [`ArgStore`] |
//! | Check translations | [`Checker`] |
//! | Export a table as CSV, JSON lines or the like | [`write_rows!`], or [`Columns`] at run time, with [`csv`], [`json`], [`some_or`], [`trimmed`] and [`scaled`] |
//! | Write many lines to a file or a pipe | [`Output`] |
//! | Write without a heap | [`format_to_n!`], [`write!`] |
//! | Give your own type specs, or make it faster | [`Format`](trait@Format) |
//! | Show the items of an iterator | [`join`], [`list`], [`map`] |
//! | Show quantities, sizes and money | [`si`], [`byte_size`], [`decimal`], [`significant`], [`engineering`] |
//! | Show a digest, or text that is not UTF-8 | [`bytes`] |
//! | Show dates and durations | [`time`] |
//! | Follow the conventions of a language | [`Locale`] |
//! | Colour text in a terminal | [`color`] |
//! | Use C's format strings | [`printf`] |
//! | Capture a call now and format it later | [`deferred`] |
//!
//! # Features
//!
//! | Feature | What it adds |
//! |---|---|
//! | `std` (default) | The print macros, writing to an `io::Write`, `Output`, and the types that only std has. |
//! | `alloc` (default) | Everything that returns a `String`, and errors that quote the format string. |
//! | `unicode` (default) | Widths in terminal columns. Without it, each character counts as one column. |
//! | `derive` | `#[derive(Format)]`. |
//! | `locales` | glibc's locales, which you can look up by name. |
//! | `jiff`, `chrono`, `time` | Time patterns for the types of that crate. |
//! | `serde` | Reading and writing a `Template` as a field of a config file. |
//! | `small` | Less code and no tables for numbers, at some cost in speed. A bare-metal target always has it. |

#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[doc(hidden)]
#[path = "macros/private.rs"]
pub mod __private;
pub mod adapters;
mod buffer;
#[allow(missing_docs, reason = "only macros reach its items")]
mod call;
pub mod color;
#[cfg(feature = "compat")]
#[allow(missing_docs, reason = "only macros reach its items")]
mod compat;
#[allow(missing_docs, reason = "only macros reach its items")]
mod constant;
pub mod deferred;
mod destination;
mod error;
mod kernel;
mod locale;
mod macros;
pub mod printf;
#[allow(missing_docs, reason = "only macros reach the items that have none")]
mod rows;
mod runtime;
pub mod time;
#[allow(missing_docs, reason = "only macros reach the items that have none")]
mod types;
#[allow(missing_docs, reason = "only macros reach the items that have none")]
mod value;
mod writer;

pub use adapters::byte_size::byte_size;
pub use adapters::bytes::bytes;
pub use adapters::cell::csv::csv;
pub use adapters::cell::json::json;
pub use adapters::cell::scaled::scaled;
pub use adapters::cell::some_or::some_or;
pub use adapters::cell::trimmed::trimmed;
pub use adapters::decimal::decimal;
pub use adapters::engineering::engineering;
pub use adapters::list::list;
pub use adapters::map::map;
pub use adapters::si::si;
pub use adapters::significant::significant;
pub use call::arguments::Arguments;
pub use destination::Destination;
#[cfg(feature = "alloc")]
pub use destination::growable::to_string;
#[cfg(feature = "alloc")]
pub use destination::memory::MemoryBuffer;
#[cfg(feature = "std")]
pub use destination::output::Output;
pub use error::{Error, ErrorKind, Result};
pub use kernel::text::columns;
pub use locale::Locale;
pub use macros::compiled;
/// Implements [`Format`](trait@Format) for a struct or an enum.
///
/// With no attribute it writes the name and the fields as `Debug` does.
///
/// | `#[format(…)]` | On | Effect |
/// |---|---|---|
/// | `"({x}, {y})"`, and arguments | type, variant | Writes this instead. It names fields, or numbers a tuple's. |
/// | `"{:#x}"` | field | Writes the field so. |
/// | `transparent` | type, variant | Writes the one field. A struct also takes that field's specs. |
/// | `skip` | field | Leaves the field out. |
/// | `display` | type | Also implements `Display`. |
/// | `debug` | type | Also implements `Debug`: with no format string, as std's derive does, but faster. |
/// | `bound = "T: Debug"` | type | Replaces the bounds that the derive infers. |
/// | `crate = "path"` | type | Names platen, if it is renamed or re-exported. |
///
/// ```
/// #[derive(platen::Format)]
/// enum Shape {
///     #[format("circle of {0:.1f} cm")]
///     Circle(f64),
///     Square { side: u32 },
/// }
///
/// let shapes = [Shape::Circle(0.25), Shape::Square { side: 2 }];
/// assert_eq!(platen::format!("{shapes}"), "[circle of 0.2 cm, Square { side: 2 }]");
/// ```
#[cfg(feature = "derive")]
pub use platen_macros::Format;
pub use platen_syntax::{Align, ArgRef, Sign, Spec, Syntax};
#[cfg(feature = "alloc")]
pub use rows::drain::RowDestination;
#[cfg(feature = "c")]
#[doc(hidden)]
pub use runtime::c as __c;
#[cfg(feature = "std")]
pub use runtime::dynamic;
pub use runtime::{ArgList, Bound, runtime, vformat_to};
#[cfg(feature = "alloc")]
pub use runtime::{ArgStore, CheckErrors, Checker, Columns, Template, TemplateField, vformat};
#[cfg(feature = "alloc")]
pub use runtime::{vformat_wide, vformat_wide_to};
pub use types::adapter::{ByDebug, ByDisplay, debug, display, ptr};
pub use types::join::{Join, Joinable, join};
pub use types::wide::{Wide, WideUnit, wide};
pub use value::format::Format;
pub use writer::Writer;

/// Runs the examples in the manual.
#[cfg(all(doctest, feature = "std", feature = "unicode"))]
mod manual {
    macro_rules! pages {
        ($($(#[$only:meta])* $page:ident: $path:literal,)*) => {
            $($(#[$only])* #[doc = include_str!(concat!("../../../", $path))] mod $page {})*
        };
    }

    pages! {
        readme: "README.md",
        #[cfg(feature = "derive")] custom_types: "docs/custom-types.md",
        bytes_and_iterators: "docs/bytes-and-iterators.md",
        deferred: "docs/deferred.md",
        exporting: "docs/exporting.md",
        limits: "docs/limits.md",
        #[cfg(feature = "locales")] locale: "docs/locale.md",
        migrating: "docs/migrating.md",
        no_std: "docs/no-std.md",
        numbers: "docs/numbers.md",
        output: "docs/output.md",
        printf: "docs/printf.md",
        syntax: "docs/syntax.md",
        templates: "docs/templates.md",
        time: "docs/time.md",
        types: "docs/types.md",
    }
}
