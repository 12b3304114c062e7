//! What platen-compat's macros expand to in an optimised build.
//!
//! Each argument becomes a [`Field`](crate::call::field::Field) in std's dialect. A call whose fields
//! are all `{}` or `{:?}`, to a new string or a formatter, is then one of platen's own. Any other
//! call stays std's, with those fields as its arguments.

pub(crate) mod call;
pub(crate) mod field;
