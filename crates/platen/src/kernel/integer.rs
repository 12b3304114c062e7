//! Integers.

use platen_syntax::Route;

use crate::{Result, Spec, Writer};

/// For `i32`, `u32`, `i64`, `u64`, `i128` and `u128`.
pub(crate) fn format<T>(_: Route, _: T, _: &mut Writer<'_>, _: &Spec<'_>) -> Result {
    todo!()
}

pub(crate) fn format_pointer(_: Route, _: usize, _: &mut Writer<'_>, _: &Spec<'_>) -> Result {
    todo!()
}
