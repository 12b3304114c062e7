//! `{:.2}` of a float, which formats without an error but is nearly always a slip for `{:.2f}`.

use core::iter;

use platen_syntax::{Dialect, Fault, Field};

use crate::runtime::{ArgList, field};
use crate::{Error, Result, Spec};

/// Refuses a field that gives a precision and no type to a float among `args`.
pub(super) fn check(args: &ArgList<'_>, found: &Field<'_>) -> Result {
    let Field { arg, spec, .. } = found;
    let is_untyped = spec.precision().is_some() && spec.rest().is_empty();
    let is_float = || field::check(args, *arg, &Spec::EMPTY.with_rest("g"), iter::empty()).is_ok();
    if spec.dialect() == Dialect::Brace && is_untyped && is_float() {
        return Err(Error::new(Fault::NotationChanged).saying(&format_args!(
            "{arg} is a float, so a precision with no type counts significant digits"
        )));
    }
    Ok(())
}
