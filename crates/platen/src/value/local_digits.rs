//! printf's flag `I`: a number in the digits of the locale's script.

use platen_syntax::Family;

use super::scalar::Scalar;
use crate::locale::Digits;
use crate::writer::Sink;
use crate::{Result, Spec, Writer};

/// Each digit takes one column in any script, so the number is padded first and translated after.
#[cold]
pub(super) fn format(number: Scalar<'_>, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
    let (context, spec) = (out.context(), spec.with_local_digits(false));
    let mut translator = Translator { digits: out.locale().digits, out };
    Writer::scope(&mut translator, context, |out| number.format(Family::Any, out, &spec))
}

struct Translator<'o, 'w> {
    digits: Digits,
    out: &'o mut Writer<'w>,
}

impl Sink for Translator<'_, '_> {
    fn take(&mut self, text: &str) -> Result {
        text.chars().try_for_each(|found| self.out.write_char(self.digits.translate(found)))
    }
}
