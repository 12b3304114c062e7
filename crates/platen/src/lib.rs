//! Fast, exact text formatting.

#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;
#[allow(missing_docs, reason = "only macros reach its items")]
mod call;
pub mod color;
#[cfg(feature = "compat")]
#[allow(missing_docs, reason = "only macros reach its items")]
mod compat;
pub mod deferred;
mod destination;
mod error;
mod foreign;
mod format;
mod inline_string;
mod kernel;
mod locale;
mod macros;
mod pad;
pub mod printf;
mod runtime;
mod scalar;
#[cfg(feature = "std")]
mod system_error;
pub mod time;
mod types;
mod wide;
mod writer;

pub use call::arguments::Arguments;
pub use destination::Destination;
#[cfg(feature = "alloc")]
pub use destination::memory::MemoryBuffer;
#[cfg(feature = "std")]
pub use destination::output::Output;
pub use error::{Error, ErrorKind, Result};
pub use format::Format;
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
pub use runtime::{ArgList, Bound, runtime, vformat_to};
#[cfg(feature = "alloc")]
pub use runtime::{ArgStore, CheckErrors, Checker, Template, TemplateField, vformat};
#[cfg(feature = "alloc")]
pub use types::adapter::to_string;
pub use types::adapter::{ByDebug, ByDisplay, debug, display, ptr};
pub use types::join::{Join, Joinable, join};
pub use wide::{Wide, WideUnit, wide};
#[cfg(feature = "alloc")]
pub use wide::{vformat_wide, vformat_wide_to};
pub use writer::Writer;

/// Runs the examples in the manual.
#[cfg(doctest)]
mod manual {
    macro_rules! pages {
        ($($(#[$only:meta])* $page:ident: $path:literal,)*) => {
            $($(#[$only])* #[doc = include_str!(concat!("../../../", $path))] mod $page {})*
        };
    }

    pages! {
        #[cfg(all(feature = "std", feature = "derive"))] custom_types: "docs/custom-types.md",
        #[cfg(feature = "std")] deferred: "docs/deferred.md",
        #[cfg(feature = "std")] printf: "docs/printf.md",
        #[cfg(feature = "std")] templates: "docs/templates.md",
        #[cfg(feature = "std")] types: "docs/types.md",
        no_std: "docs/no-std.md",
        #[cfg(feature = "std")]
        output: "docs/output.md",
        #[cfg(feature = "std")] locale: "docs/locale.md",
        #[cfg(feature = "std")] time: "docs/time.md",
        #[cfg(feature = "std")] migrating: "docs/migrating.md",
    }
}
