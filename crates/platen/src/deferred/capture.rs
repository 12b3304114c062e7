//! A call of `capture!`, as the macro hands it over.

use core::marker::PhantomData;

pub use super::crc::Crc as Version2;
use super::crc_instruction::QuickCrc;
use super::encoder::{Encoder, Format, List, Version};
use super::encoding::{INFALLIBLE, Tag, text_head};
pub use super::mix::Mix as Version1;
use super::value::{Capture, InVersion, Value};

/// A format string, as each version stores it.
#[derive(Clone, Copy)]
pub struct CapturedText(Format<Version1>, Format<Version2>);

impl CapturedText {
    /// For a constant. `can_fail` says whether some values would make a field fail.
    pub const fn new(text: &'static str, can_fail: bool) -> Self {
        let (bytes, tag) = (text.as_bytes(), if can_fail { Tag::Text as u8 } else { INFALLIBLE });
        let crc = Version2::NEW.update(&text_head(tag, text.len())).update(bytes);
        Self(
            Format { tag: Tag::Text as u8, text, checksum: Version1::NEW.any_text(bytes) },
            Format { tag, text, checksum: crc },
        )
    }
}

impl Version for Version1 {
    type Quick = Self;

    #[inline(always)]
    fn quick(self) -> Option<Self> {
        Some(self)
    }

    #[inline(always)]
    fn format(text: CapturedText) -> Format<Self> {
        text.0
    }
}

impl Version for Version2 {
    type Quick = QuickCrc;

    #[inline(always)]
    fn quick(self) -> Option<QuickCrc> {
        QuickCrc::new(self)
    }

    #[inline(always)]
    fn format(text: CapturedText) -> Format<Self> {
        text.1
    }
}

/// A call of `capture!`.
pub struct Captured<V>(pub CapturedText, pub V);

/// An argument's value, and its type, which not every version can hold.
pub struct Argument<'a, T: ?Sized>(Value<'a>, PhantomData<&'a T>);

/// Asks an argument for its value, once.
#[inline(always)]
pub fn capturable<T: Capture + ?Sized>(argument: &T) -> Argument<'_, T> {
    Argument(argument.capture(), PhantomData)
}

/// The arguments in the order that the fields read them, as `(a, (b, ()))`.
pub trait Values<C> {
    type List: List;

    fn list(self) -> Self::List;
}

impl<C> Values<C> for () {
    type List = ();

    #[inline(always)]
    fn list(self) {}
}

impl<'a, T, Others, C> Values<C> for (Argument<'a, T>, Others)
where
    T: InVersion<C> + ?Sized,
    Others: Values<C>,
{
    type List = (Value<'a>, Others::List);

    #[inline(always)]
    fn list(self) -> Self::List {
        (self.0.0, self.1.list())
    }
}

impl<V> Captured<V> {
    /// The result is `None` if the record is too large for its header or for this platform.
    #[inline(always)]
    pub(super) fn encoder<C: Version>(self) -> Option<Encoder<V::List, C>>
    where
        V: Values<C>,
    {
        Encoder::new(C::format(self.0), self.1.list())
    }
}
