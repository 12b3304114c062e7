//! A call of `capture!`, as the macro hands it over.

use super::encoder::{Encoder, List};
use super::encoding::Checksum;
use super::value::{Capture, Value};

/// A format string, and the part of the checksum that the compiler can work out.
#[derive(Clone, Copy)]
pub struct CapturedText {
    text: &'static str,
    checksum: Checksum,
}

impl CapturedText {
    /// For a constant.
    pub const fn new(text: &'static str) -> Self {
        Self { text, checksum: Checksum::NEW.text(text.as_bytes()) }
    }
}

/// A call of `capture!`.
pub struct Captured<V>(pub CapturedText, pub V);

/// Points the compiler's message at an argument that a record cannot hold.
#[inline(always)]
pub fn capturable<T: Capture + ?Sized>(value: &T) -> &T {
    value
}

/// The arguments in the order that the fields read them, as `(&a, (&b, ()))`.
pub trait Values {
    type List: List;

    /// Asks each argument for its value, once.
    fn list(self) -> Self::List;
}

impl Values for () {
    type List = ();

    #[inline(always)]
    fn list(self) {}
}

impl<'a, T: Capture + ?Sized, Others: Values> Values for (&'a T, Others) {
    type List = (Value<'a>, Others::List);

    #[inline(always)]
    fn list(self) -> Self::List {
        (self.0.value(), self.1.list())
    }
}

impl<V: Values> Captured<V> {
    /// The result is `None` if the record is too large for its header or for this platform.
    #[inline(always)]
    pub(super) fn encoder(self) -> Option<Encoder<V::List>> {
        Encoder::new(self.0.text, self.0.checksum, self.1.list())
    }
}
