//! Memory for text: a copy that is quick for short strings, and a string that needs no heap.

mod constant;
mod copy;
mod inline_string;

pub(crate) use self::constant::ConstBuffer;
pub(crate) use self::copy::copy;
pub(crate) use self::inline_string::InlineString;

/// Whether to take the least code rather than the least time.
pub(crate) const COMPACT: bool = cfg!(any(feature = "small", target_os = "none"));
