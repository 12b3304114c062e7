//! What the macros need. Nothing here is public API, and any release may change it.

pub use platen_macros::{arg_list, brace, printf};

pub use core::iter::IntoIterator;
pub use core::marker::PhantomData;
pub use core::option::Option::{self, None, Some};
pub use core::primitive::{bool, str, usize};
pub use core::result::Result::{Err, Ok};
pub use core::{concat, format_args};

pub use crate::call::arg::Arg;
pub use crate::call::arguments::write_erased;
pub use crate::call::check::{classes, precision};
pub use crate::call::compiled::{Compiled, end, piece};
pub use crate::call::erased::Erased;
pub use crate::call::field::count;
pub use crate::call::order::*;
pub use crate::call::single::{NoText, Single};
pub use crate::call::{bind, shadow, without_braces};
pub use crate::deferred::buffer::RecordBuffer;
pub use crate::deferred::capture::{Captured, CapturedText, Version1, Version2, capturable};
pub use crate::destination::FormatTo;
#[cfg(feature = "alloc")]
pub use crate::destination::growable::format;
#[cfg(feature = "std")]
pub use crate::destination::precompiled;
#[cfg(feature = "std")]
pub use crate::destination::print::{eprint, print};
pub use crate::destination::sized::{format_to_n, formatted_size};
#[cfg(feature = "std")]
pub use crate::error::system::system_error;
pub use crate::rows::{Counted, NextRow, Rows};
pub use crate::runtime::expanded::{Expanded, ExpandedText};
pub use crate::runtime::held::{Held, Named, strategies};
#[cfg(feature = "std")]
pub use crate::runtime::os_error::OsError;
pub use crate::value::choice::first;
pub use crate::value::foreign::fmt;
pub use crate::value::literal::{
    Bits, Inside, LiteralSpec, Plain, parser_text, refuse_text, verdict,
};
pub use crate::value::scalar::Scalar;
pub use crate::{__platen_os_error as os_error, Arguments, Spec};

/// What `const_format!` needs.
pub mod constant {
    pub use platen_macros::{constant as expand, constant_parts as parts};

    pub use crate::constant::{Bounded, Step, Value, as_str, to_array, write};
}

/// What `#[derive(Format)]` calls.
#[cfg(feature = "derive")]
pub mod derive {
    pub use core::convert::Into;
    pub use core::fmt;
    pub use core::marker::Copy;

    pub use crate::types::derive::*;
    pub use crate::types::probe::*;
    pub use crate::value::choice::First;
    pub use crate::value::debug::{FastDebug, Layout, try_fast};
    pub use crate::value::inference::{Container, Inferred, Known, Other, Then};
}

/// What may come before the format string, as `name: value`.
pub mod option {
    pub use crate::call::arguments::locale;
    pub use crate::color::styled::style;
}

/// The traits that `write!` calls through.
pub mod write {
    pub use crate::destination::fmt::WriteFmt as _;
    #[cfg(feature = "std")]
    pub use crate::destination::io::WriteIo as _;
}

/// The traits that `write_rows!` calls through.
pub mod write_rows {
    pub use crate::rows::drain::RowsFmt as _;
    #[cfg(feature = "std")]
    pub use crate::rows::drain::RowsIo as _;
}

/// What platen-compat's macros need.
#[cfg(feature = "compat")]
pub mod compat {
    pub use platen_macros::compat as expand;

    pub use super::{Bits, Erased, NoText, Single, bind, first, shadow};
    pub use crate::compat::call::{ToFormatter, ToOther};
    #[cfg(feature = "alloc")]
    pub use crate::compat::call::{format, format_std};
    pub use crate::compat::field::{debug, display, erase, other};
}
