//! Strings and characters that are not UTF-8. They take the specs of those that are.

use std::{ptr, slice};

use platen::{Format, Result, Spec, Writer};

/// A string that is not UTF-8.
#[repr(transparent)]
pub struct RawString([u8]);

impl RawString {
    pub fn new(bytes: &[u8]) -> &Self {
        // SAFETY: `Self` is a transparent wrapper of `[u8]`.
        unsafe { &*(ptr::from_ref(bytes) as *const Self) }
    }
}

impl Format for RawString {
    platen::syntax!(like(str));

    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        let rest = if spec.rest() == "?" { "?" } else { "" };
        out.format(&platen::bytes(&self.0), &spec.with_rest(rest))
    }
}

/// A `char` that is not ASCII.
pub struct RawChar(pub u8);

impl RawChar {
    /// A reference that lasts, as a visitor needs.
    pub fn of(byte: u8) -> &'static Self {
        let all = &const {
            let mut all = [const { Self(0) }; 256];
            let mut byte = 0;
            while byte < all.len() {
                all[byte].0 = byte as u8;
                byte += 1;
            }
            all
        };
        &all[usize::from(byte)]
    }
}

impl Format for RawChar {
    platen::syntax!(like(char));

    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        if spec.rest() == "?" {
            return platen::write!(out, "'\\x{{{:02x}}}'", self.0);
        }
        RawString::new(slice::from_ref(&self.0)).format(out, &Spec::EMPTY)
    }
}
