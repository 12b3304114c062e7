//! A message that needs no heap.

use core::fmt::{self, Write};

use crate::buffer::InlineString;

/// As many whole characters of a message as fit in [`Words::MOST`] bytes.
pub struct Words(InlineString<{ Words::MOST }>);

impl Words {
    /// With a NUL they take 256.
    pub const MOST: usize = 255;

    /// None yet.
    #[expect(clippy::new_without_default, reason = "only platen-c sees it")]
    #[inline]
    pub const fn new() -> Self {
        Self(InlineString::new())
    }

    /// Forgets the old message.
    #[inline(never)]
    pub fn set(&mut self, message: &dyn fmt::Display) {
        self.0.clear();
        _ = write!(self, "{message}");
    }

    /// The message.
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl Write for Words {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let fits = text.chars().all(|each| self.0.try_push(each.encode_utf8(&mut [0; 4])));
        if fits { Ok(()) } else { Err(fmt::Error) }
    }
}
