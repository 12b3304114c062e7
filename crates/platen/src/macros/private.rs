//! What the macros need. Nothing here is public API, and any release may change it.

pub use platen_macros::{arg_list, brace, printf};
pub use platen_syntax::Via;

pub use crate::call::arg::Arg;
pub use crate::call::check::{Literal, LiteralField, Parts, Precision, Site, count};
pub use crate::call::erased::{Call, Stored, place};
pub use crate::call::probe::Printable;
pub use crate::call::probe::aliases::*;
pub use crate::call::program::Program;
pub use crate::call::sole::{Line, Sole};
pub use crate::call::{Inline, resolve, without_braces};
pub use crate::deferred::buffer::RecordBuffer;
pub use crate::deferred::capture::{Captured, CapturedText, capturable};
pub use crate::destination::FormatTo;
#[cfg(feature = "alloc")]
pub use crate::destination::growable::format;
#[cfg(feature = "std")]
pub use crate::destination::print::{eprint, print};
pub use crate::destination::sized::{format_to_n, formatted_size};
#[cfg(feature = "std")]
pub use crate::error::system::system_error;
pub use crate::runtime::args::Entry;
#[cfg(feature = "std")]
pub use crate::runtime::os_error::OsError;
pub use crate::runtime::view::Held;
pub use crate::types::literal::{Inside, parser_text, refuse_text};
pub use crate::value::foreign::fmt;
pub use crate::value::format::Pattern;
pub use crate::value::scalar::Scalar;
pub use crate::{__platen_os_error as os_error, __platen_viewer as viewer, Arguments, Spec};

/// What `const_format!` needs.
pub mod constant {
    pub use platen_macros::constant as expand;

    pub use crate::constant::{Step, Value, as_str, to_array, write};
}

/// What `#[derive(Format)]` calls.
#[cfg(feature = "derive")]
pub mod derive {
    pub use crate::types::derive::{ByDisplay, Field, Transparent};
}

/// What may come before the format string, as `name: value`.
pub mod option {
    pub use crate::call::arguments::locale;
    pub use crate::color::styled::style;
}

/// The traits that `write!` calls through.
pub mod write {
    pub use crate::destination::stream::WriteFmt as _;
    #[cfg(feature = "std")]
    pub use crate::destination::stream::WriteIo as _;
}

/// What platen-compat's macros need.
#[cfg(feature = "compat")]
pub mod compat {
    pub use platen_macros::compat as expand;

    pub use crate::call::program::Program;
    pub use crate::compat::arg::{Sole, arg, count, debug, display};
    pub use crate::compat::call::Call;
    #[cfg(feature = "alloc")]
    pub use crate::compat::call::format;
}
