//! The types that a printf message declares for its arguments.
//!
//! `%s` takes any value here, so its spec alone cannot show that a translation has its arguments in
//! the wrong order. The types of C can, and gettext's `msgfmt -c` compares just those.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;

use platen_syntax::printf::{self, CType};
use platen_syntax::{ArgRef, Dialect, Fault, Field};

use crate::runtime::fields;
use crate::runtime::missing::Clipped;
use crate::{Error, Result};

/// For each argument, each type that it is given and the first field that does so.
#[derive(Clone, Debug)]
pub(super) struct CTypes<'a>(BTreeMap<ArgRef<'a>, Vec<(CType, &'a str)>>);

impl<'a> CTypes<'a> {
    pub(super) fn new(original: &'a str) -> Self {
        let mut all = BTreeMap::<_, Vec<_>>::new();
        for field in fields::parse(original, Dialect::Printf).flatten() {
            let written = &original[field.place.clone()];
            for (arg, c_type) in declared(&field, written) {
                let types = all.entry(arg).or_default();
                if !is_among(c_type, types) {
                    types.push((c_type, written));
                }
            }
        }
        Self(all)
    }

    /// Checks a field of the translation, which is written as `written`.
    pub(super) fn check(&self, field: &Field<'_>, written: &str) -> Result {
        // `%.0s` shows nothing of any value. It is how a translation skips an argument.
        let spec = field.spec;
        let skips =
            printf::fits_text(&spec) && spec.precision() == Some(0) && !spec.precision_is_pending();
        let checked = field.counts.clone().count() + usize::from(!skips);
        for (arg, c_type) in declared(field, written).take(checked) {
            let Some(types @ [(_, original), ..]) = self.0.get(&arg).map(Vec::as_slice) else {
                continue;
            };
            if !is_among(c_type, types) {
                let advice = if self.0.len() > 1 && !written.contains('$') { RENUMBER } else { "" };
                let original = Clipped(original);
                return Err(Error::new(Fault::NotAsInOriginal).saying(&format_args!(
                    "the original reads {arg} with `{original}`, which is for another type{advice}"
                )));
            }
        }
        Ok(())
    }
}

const RENUMBER: &str = "; to skip or reorder arguments, number them, as in `%2$s`";

fn is_among(c_type: CType, types: &[(CType, &str)]) -> bool {
    types.iter().any(|&(known, _)| known == c_type)
}

/// The arguments that a field reads, each with its type.
fn declared<'a>(
    field: &Field<'a>,
    written: &str,
) -> impl Iterator<Item = (ArgRef<'a>, CType)> + use<'a> {
    let counts = field.counts.clone().map(|count| (count, CType::INT));
    counts.chain(CType::of(written).map(|c_type| (field.arg, c_type)))
}
