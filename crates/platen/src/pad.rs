//! Padding around a value whose length is not known until it is written.

use crate::{Result, Spec, Writer};

/// Pads what `write` writes to the width of `padding`, which has an alignment.
pub(crate) fn pad(
    _: &mut Writer<'_>,
    _: &Spec<'_>,
    _: &dyn Fn(&mut Writer<'_>) -> Result,
) -> Result {
    todo!()
}
