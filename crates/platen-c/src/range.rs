//! A range of C++, whose elements the header hands over one at a time.

use core::ffi::c_int;
use core::mem::MaybeUninit;

use platen::__c::{self, Braces, Dynamic};
use platen::{Format, Result, Spec, Syntax, Writer};
use platen_syntax::Fault;
use platen_syntax::brace::{RangeSpec, Shape};

use crate::argument::{Argument, Raw};
use crate::system::Errno;

/// # Safety
///
/// The argument is of the kind `RANGE`.
pub unsafe fn wrap(raw: &Raw) -> &dyn Dynamic {
    // SAFETY: `Range` is a transparent wrapper of `Raw`.
    unsafe { &*core::ptr::from_ref(raw).cast::<Range>() }
}

/// The invariant: the argument is of the kind `RANGE`.
#[repr(transparent)]
struct Range(Raw);

/// `platen_range`.
#[repr(C)]
struct Cursor {
    next: unsafe extern "C" fn(*mut Cursor, usize, *mut Raw) -> c_int,
}

/// `platen_shape`. Any other is a list.
mod shape {
    pub const SET: u32 = 1;
    pub const MAP: u32 = 2;
    pub const TUPLE: u32 = 3;
}

impl Format for Range {
    /// Each element is checked as it comes.
    const SYNTAX: Syntax = Syntax::collection(&[]);

    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        let range = RangeSpec::split(spec).map_err(__c::error)?;
        let (open, close) = match self.0.size {
            _ if range.shape == Shape::Bare => ("", ""),
            shape::SET | shape::MAP => ("{", "}"),
            shape::TUPLE => ("(", ")"),
            _ => ("[", "]"),
        };
        out.write_str(open)?;
        let mut index = 0;
        while let Some(element) = self.element(index)? {
            // A map's keys and values take turns, and the spec is for the values.
            let is_map = self.0.size == shape::MAP;
            let (is_key, is_value) = (is_map && index % 2 == 0, is_map && index % 2 == 1);
            if index > 0 {
                out.write_str(if is_value { ": " } else { ", " })?;
            }
            __c::write_element(&element, out, range.element.as_ref().filter(|_| !is_key))?;
            index += 1;
        }
        out.write_str(close)
    }
}

impl Range {
    /// `index` is 0, or one more than the last time. The element is good until the next call.
    fn element(&self, index: usize) -> Result<Option<Argument<Braces>>> {
        let (mut element, errno) = (MaybeUninit::uninit(), Errno::get());
        // SAFETY: this kind has a pointer, which is null or leads to a `platen_range`. Its function
        // sets the element if it returns 1.
        unsafe {
            let cursor = self.0.value.pointer.cast::<Cursor>().cast_mut();
            let answer = if cursor.is_null() {
                0
            } else {
                ((*cursor).next)(cursor, index, element.as_mut_ptr())
            };
            errno.set();
            match answer {
                0 => Ok(None),
                1 => Ok(Some(Argument::new(element.assume_init()))),
                _ => Err(__c::error(Fault::ValueFailed)),
            }
        }
    }
}
