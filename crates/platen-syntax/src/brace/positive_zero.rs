//! The flag `z`, which drops the minus of a float that shows as zero.
//!
//! A type's own words may start with `z`, so the parser leaves the flag, and all that follows it,
//! in the rest. A type that takes the flag has the rest read again.

use super::head;
use crate::text::slice;
use crate::{Spec, Syntax};

#[doc(hidden)]
impl Spec<'_> {
    /// Whether the rest starts with a `z`, which may be the flag.
    #[inline(always)]
    pub const fn starts_with_z(&self) -> bool {
        self.letter() == b'z' || matches!(self.words().as_bytes(), [b'z', ..])
    }

    /// This spec with a `z` that starts its rest read as the flag, if it stands where the flag does
    /// and no fault follows it.
    #[cold]
    pub const fn with_z_read(&self) -> Self {
        let rest = self.rest();
        if !self.starts_with_z() || !self.ends_with_sign() {
            return *self;
        }
        match head::parse_after_sign(self.with_positive_zero(true), rest, 1) {
            Ok((spec, end)) => {
                spec.with_rest(slice(rest, end, rest.len())).with_counts(self.counts())
            }
            Err(_) => *self,
        }
    }
}

impl Syntax {
    /// `spec` as a value of this syntax reads it.
    #[inline(always)]
    pub(crate) const fn read<'a>(&self, spec: &Spec<'a>) -> Spec<'a> {
        if spec.starts_with_z() && self.reads_z(spec) { spec.with_z_read() } else { *spec }
    }
}
