//! Why a call failed: the message that each thread keeps, and `errno`.

use core::ffi::{c_char, c_int};
use core::fmt;

use platen::__c::Words;

use crate::system::{Code, Errno, MESSAGE_SIZE, platen_system_message};

/// A call has failed, and has said why.
pub struct Failed;

/// What a call returns to C. A length has been checked against `INT_MAX`.
#[inline(always)]
pub fn result(len: Result<usize, Failed>) -> c_int {
    len.map_or(-1, |len| len as c_int)
}

/// Keeps as much of `message` as fits for `platen_error`, and sets `errno`.
#[cold]
#[inline(never)]
pub fn report(errno: Errno, message: &dyn fmt::Display) -> Failed {
    const { assert!(Words::MOST < MESSAGE_SIZE) };
    let mut words = Words::new();
    words.set(message);
    let (words, kept) = (words.as_str(), platen_system_message().cast::<u8>());
    // SAFETY: the array is this thread's and has room for the NUL. Rust keeps no reference to it.
    unsafe {
        kept.copy_from_nonoverlapping(words.as_ptr(), words.len());
        kept.add(words.len()).write(0);
    }
    errno.set();
    Failed
}

#[cold]
#[inline(never)]
pub fn null(parameter: &str) -> Failed {
    report(Errno::of(Code::Invalid), &format_args!("{parameter} is null"))
}

#[cold]
#[inline(never)]
pub fn simple(code: Code, words: &str) -> Failed {
    report(Errno::of(code), &words)
}

#[cold]
#[inline(never)]
pub fn too_long() -> Failed {
    simple(Code::Overflow, "the text is longer than INT_MAX bytes")
}

pub fn last_message() -> *const c_char {
    platen_system_message().cast()
}
