//! `String` and `Vec<u8>`, which lend their spare capacity.

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use core::mem::MaybeUninit;

use platen_syntax::{Family, Fault};

use super::{Destination, Growable};
use crate::call::{Call, Target, text_of};
use crate::writer::{Context, LEAST_LOAN, STAGE, Sink, copy};
use crate::{Error, Format, Result, Spec, Writer};

impl Sink for Vec<u8> {
    #[inline]
    fn take(&mut self, text: &str) -> Result {
        if text.len() > self.capacity() - self.len() {
            grow(self, text.len());
        }
        // SAFETY: there is room, and the copy fills what the length then covers.
        unsafe {
            copy(text.as_bytes(), self.as_mut_ptr().add(self.len()));
            self.set_len(self.len() + text.len());
        }
        Ok(())
    }

    fn take_invalid(&mut self, text: &str, invalid: &[u8]) -> Result {
        self.take(text).map(|()| self.extend_from_slice(invalid))
    }

    #[inline]
    fn spare(&mut self) -> &mut [MaybeUninit<u8>] {
        self.spare_capacity_mut()
    }

    #[inline]
    unsafe fn commit(&mut self, len: usize) {
        // SAFETY: the caller has written that much of the spare capacity.
        unsafe { self.set_len(self.len() + len) }
    }

    fn reserve(&mut self, len: usize) {
        if len > self.capacity() - self.len() {
            Vec::reserve(self, with_margin(len));
        }
    }

    fn can_insert(&mut self) -> bool {
        true
    }

    fn insert(&mut self, back: usize, fill: char, count: usize) -> Result {
        let at = self.len().checked_sub(back).ok_or(Error::new(Fault::DestinationFailed))?;
        let mut bytes = [0; 4];
        let fill = fill.encode_utf8(&mut bytes).as_bytes();
        (0..count).for_each(|_| self.extend_from_slice(fill));
        self[at..].rotate_left(back);
        Ok(())
    }
}

/// The text is long and may go on, so leave room for its end too.
fn with_margin(len: usize) -> usize {
    len.saturating_add(STAGE / 2)
}

/// Since it must grow, it also gets the room that lets the next call write in place.
#[cold]
fn grow(bytes: &mut Vec<u8>, len: usize) {
    bytes.reserve(len.saturating_add(2 * LEAST_LOAN));
}

/// Every method leaves UTF-8 in bytes that were UTF-8, also if it panics.
impl Sink for String {
    #[inline]
    fn take(&mut self, text: &str) -> Result {
        // SAFETY: it appends a `str`.
        unsafe { self.as_mut_vec() }.take(text)
    }

    #[inline]
    fn spare(&mut self) -> &mut [MaybeUninit<u8>] {
        // SAFETY: the spare capacity is no part of the text.
        unsafe { self.as_mut_vec() }.spare()
    }

    #[inline]
    unsafe fn commit(&mut self, len: usize) {
        // SAFETY: the caller has written that much UTF-8.
        unsafe { self.as_mut_vec().commit(len) }
    }

    fn reserve(&mut self, len: usize) {
        if len > self.capacity() - self.len() {
            String::reserve(self, with_margin(len));
        }
    }

    fn can_insert(&mut self) -> bool {
        true
    }

    fn insert(&mut self, back: usize, fill: char, count: usize) -> Result {
        let at = self.len().checked_sub(back).filter(|&at| self.is_char_boundary(at));
        let at = at.ok_or(Error::new(Fault::DestinationFailed))?;
        let back = self.len() - at;
        // SAFETY: it puts whole characters at `at`, which is a character boundary.
        Sink::insert(unsafe { self.as_mut_vec() }, back, fill, count)
    }
}

macro_rules! rewind_by_length {
    ($($type:ty: $context:ident),*) => {$(
        impl Destination for $type {}

        impl Growable for $type {
            const CONTEXT: &Context<'static> = Context::$context;

            #[inline]
            fn mark(&self) -> usize {
                self.len()
            }

            #[cold]
            fn rewind(&mut self, mark: usize) {
                self.truncate(mark);
            }
        }
    )*};
}

rewind_by_length!(String: DEFAULT, Vec<u8>: BYTES);

/// What `write` writes, as a new string. Text that fits the stage gets one allocation.
#[inline(always)]
pub(crate) fn collect(write: impl FnOnce(&mut Writer<'_>) -> Result) -> Result<String> {
    let mut string = String::new();
    let whole = Writer::scope_with(&mut string, Context::DEFAULT, write, |string, staged| {
        Ok(if string.capacity() == 0 { staged.into_string() } else { ended(string, &staged) })
    });
    match whole {
        Ok(Some(whole)) => Ok(whole),
        Ok(None) => Ok(string),
        Err(error) => Err(error),
    }
}

#[cold]
fn ended(start: &mut String, end: &str) -> String {
    core::mem::take(start) + end
}

/// `format!`.
#[inline]
#[must_use]
pub fn format(call: impl Call) -> String {
    call.send(NewString)
}

pub(super) struct NewString;

impl Target for NewString {
    type Output = String;

    #[inline(always)]
    fn run(self, call: impl Call) -> String {
        let write = {
            #[inline(always)]
            |out: &mut Writer<'_>| call.write(out)
        };
        match collect(write) {
            Ok(string) => string,
            Err(error) => error.raise(),
        }
    }

    #[inline]
    fn run_text(self, text: fmt::Arguments<'static>) -> String {
        text_of(text).into()
    }
}

/// `value` as `{}` writes it.
///
/// ```
/// assert_eq!(platen::to_string(0.1 + 0.2), "0.30000000000000004");
/// assert_eq!(platen::to_string(&[Some("a"), None]), r#"[Some("a"), None]"#);
/// ```
///
/// # Panics
///
/// If the value's own impl fails.
#[must_use]
pub fn to_string(value: impl Format) -> String {
    let write = {
        #[inline(always)]
        |out: &mut Writer<'_>| match value.scalar() {
            Some(scalar) => scalar.format_inline(Family::Plain, out, &Spec::EMPTY),
            None => out.format_by(Family::Plain, &value, &Spec::EMPTY),
        }
    };
    collect(write).unwrap_or_else(|error| error.raise())
}
