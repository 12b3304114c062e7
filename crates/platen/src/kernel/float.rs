//! Floats.

use platen_syntax::Route;

use crate::{Result, Spec, Writer};

/// For `f32` and `f64`.
pub(crate) fn format<T>(_: Route, _: T, _: &mut Writer<'_>, _: &Spec<'_>) -> Result {
    todo!()
}
