//! `%.3s` and `%*s`, which cut and pad the text of any value.

use platen_syntax::Route;

use crate::kernel::text;
use crate::kernel::text::pad;
use crate::value::scalar::Scalar;
use crate::{Format, Result, Spec, Writer};

/// A `T` that formats as the string that `{}` makes of it. It sees to its own padding.
#[repr(transparent)]
pub(crate) struct AsText<T: ?Sized>(T);

impl<T: ?Sized> AsText<T> {
    #[inline(always)]
    pub(crate) fn new(value: &T) -> &Self {
        // SAFETY: `Self` is a transparent wrapper of `T`.
        unsafe { &*(core::ptr::from_ref(value) as *const Self) }
    }
}

impl<T: Format + ?Sized> Format for AsText<T> {
    #[inline]
    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        match self.0.scalar() {
            Some(Scalar::Str(string)) => text::format_str(Route::Any, string, out, spec),
            _ => pad::fit(out, spec, &|out| out.format_by(Route::Plain, &self.0, &Spec::EMPTY)),
        }
    }
}
