//! Strings and characters that are not UTF-8. They take the specs of those that are.

use core::{ptr, slice};

use platen::{__c, Format, Result, Spec, Syntax, Writer};

/// A string that is not UTF-8.
#[repr(transparent)]
pub struct RawString([u8]);

impl RawString {
    pub fn new(bytes: &[u8]) -> &Self {
        // SAFETY: `Self` is a transparent wrapper of `[u8]`.
        unsafe { &*(ptr::from_ref(bytes) as *const Self) }
    }
}

// These types pad themselves, or else each would get its own copy of the code for that.

impl Format for RawString {
    const SYNTAX: Syntax = str::SYNTAX.padding_itself();

    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        __c::write_bytes(&self.0, out, spec)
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
    const SYNTAX: Syntax = char::SYNTAX.padding_itself();

    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        let [high, low] =
            [self.0 >> 4, self.0 & 15].map(|digit| b"0123456789abcdef"[usize::from(digit)]);
        let escaped = [b'\'', b'\\', b'x', b'{', high, low, b'}', b'\''];
        __c::write_bytes(
            if spec.letter() == b'?' { &escaped } else { slice::from_ref(&self.0) },
            out,
            &spec.padding(),
        )
    }
}
