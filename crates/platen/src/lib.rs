//! Fast, exact text formatting: the C++ library {fmt}, made for Rust.
//!
//! ```
//! let (item, price) = ("tea", 1234.5);
//! assert_eq!(platen::format!("{item:<6}{price:>10,.2f}"), "tea     1,234.50");
//!
//! // The same language, in a string that arrives at run time.
//! assert_eq!(platen::vformat("{::#x}", platen::args![[10, 11]])?, "[0xa, 0xb]");
//! # Ok::<(), platen::Error>(())
//! ```
//!
//! The output is {fmt}'s and not std's. Above all, `{:.2}` of a float is two significant digits:
//! write `{:.2f}` for decimals. Call the macros by their path, since std's have the same names.
//!
//! ```text
//! field = "{" [index | name] [":" spec] "}"
//! spec  = [[fill] align] [sign] ["#"] ["0"] [width] ["," | "_"] ["." precision] ["L"] [rest]
//! ```
//!
//! The rest is a type letter, a time pattern, a collection's spec or a type's own words. The manual,
//! in the repository's `docs`, has them all.
//!
//! | To | Use |
//! |---|---|
//! | Format a literal | [`format!`], [`format_to!`], [`write!`], [`println!`]; [`compiled`] in a hot loop |
//! | Format a run-time string | [`vformat`], [`Template`], [`runtime()`], with [`args!`] or an [`ArgStore`] |
//! | Check translations | [`Checker`] |
//! | Write many lines | [`Output`] |
//! | Write with no heap | [`format_to_n!`], [`write!`] |
//! | Format a type of your own | `Display` or `Debug` as they are, or [`Format`](trait@Format) |
//! | Format lists, dates, colour | [`join`], [`time`], [`Locale`], [`color`] |
//! | Show quantities, sizes, money | [`si`], [`byte_size`], [`decimal`], [`significant`], [`engineering`] |
//! | Show raw bytes, any iterator | [`bytes`], [`list`], [`map`] |
//! | Keep C's strings | [`printf`] |
//! | Format later, elsewhere | [`deferred`] |
//!
//! # Features
//!
//! | Feature | Adds |
//! |---|---|
//! | `std` (default) | Printing, `io::Write`, `Output`, and std's types. |
//! | `alloc` (default) | All that gives a `String`, and errors that quote the format string. |
//! | `unicode` (default) | Width in terminal columns. Without it each character is one column. |
//! | `derive` | `#[derive(Format)]`. |
//! | `locales` | glibc's locales, by name. |
//! | `jiff`, `chrono`, `time` | Time patterns for the types of that crate. |
//! | `serde` | A `Template` as a field of a config file. |
//! | `small` | Less code and no tables for numbers, at a cost in speed. Bare metal always has it. |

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
mod runtime;
pub mod time;
#[allow(missing_docs, reason = "only macros reach the items that have none")]
mod types;
#[allow(missing_docs, reason = "only macros reach the items that have none")]
mod value;
mod writer;

pub use adapters::byte_size::byte_size;
pub use adapters::bytes::bytes;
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
#[cfg(feature = "std")]
pub use runtime::dynamic;
pub use runtime::{ArgList, Bound, runtime, vformat_to};
#[cfg(feature = "alloc")]
pub use runtime::{ArgStore, CheckErrors, Checker, Template, TemplateField, vformat};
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
