//! The types that a record can hold.

use core::num::{NonZero, Saturating, Wrapping};
use core::ptr::NonNull;

use super::encoding::Tag;

/// An argument as a record holds it.
#[derive(Clone, Copy)]
pub struct Value<'a> {
    pub(super) tag: Tag,
    /// The bits that are stored, and zeros above them.
    pub(super) number: u128,
    /// Empty unless the tag is `Text`.
    pub(super) text: &'a str,
}

impl<'a> Value<'a> {
    #[inline(always)]
    const fn number(tag: Tag, number: u128) -> Self {
        Self { tag, number, text: "" }
    }

    #[inline(always)]
    pub(super) const fn text(text: &'a str) -> Self {
        Self { tag: Tag::Text, number: text.len() as u128, text }
    }
}

/// A type that a record can hold. No other crate can name this.
#[diagnostic::on_unimplemented(
    message = "`capture!` cannot copy `{Self}`",
    label = "this is no number, `bool`, `char`, thin raw pointer or string",
    note = "pass its parts, or format it to a string first"
)]
pub trait Capture {
    fn value(&self) -> Value<'_>;
}

macro_rules! captures {
    ($($(#[$only:meta])* [$($params:tt)*] $type:ty: |$this:ident| $value:expr;)*) => {$(
        $(#[$only])*
        #[diagnostic::do_not_recommend]
        impl<$($params)*> Capture for $type {
            #[inline(always)]
            fn value(&self) -> Value<'_> {
                let $this = self;
                $value
            }
        }
    )*};
}

macro_rules! integers {
    ($($type:ty: $tag:ident as $stored:ty,)*) => {$(
        captures! {
            [] $type: |this| Value::number(Tag::$tag, *this as $stored as u128);
            [] NonZero<$type>: |this| Value::number(Tag::$tag, this.get() as $stored as u128);
            [] Wrapping<$type>: |this| this.0.value();
            [] Saturating<$type>: |this| this.0.value();
        }
    )*};
}

integers! {
    u8: U8 as u8, u16: U16 as u16, u32: U32 as u32, u64: U64 as u64, u128: U128 as u128,
    i8: I8 as u8, i16: I16 as u16, i32: I32 as u32, i64: I64 as u64, i128: I128 as u128,
    usize: U64 as u64, isize: I64 as u64,
}

captures! {
    [] f32: |this| Value::number(Tag::F32, this.to_bits().into());
    [] f64: |this| Value::number(Tag::F64, this.to_bits().into());
    [] bool: |this| Value::number(Tag::Bool, (*this).into());
    [] char: |this| Value::number(Tag::Char, (*this).into());
    [] str: |this| Value::text(this);
    [T] *const T: |this| Value::number(Tag::Pointer, this.addr() as u128);
    [T] *mut T: |this| Value::number(Tag::Pointer, this.addr() as u128);
    [T] NonNull<T>: |this| Value::number(Tag::Pointer, this.addr().get() as u128);
    [T: Capture + ?Sized] &T: |this| T::value(this);
    [T: Capture + ?Sized] &mut T: |this| T::value(this);
}

#[cfg(feature = "alloc")]
captures! {
    [] alloc::string::String: |this| Value::text(this);
    [] alloc::borrow::Cow<'_, str>: |this| Value::text(this);
    [T: Capture + ?Sized] alloc::boxed::Box<T>: |this| T::value(this);
    [T: Capture + ?Sized] alloc::rc::Rc<T>: |this| T::value(this);
    #[cfg(target_has_atomic = "ptr")]
    [T: Capture + ?Sized] alloc::sync::Arc<T>: |this| T::value(this);
}
