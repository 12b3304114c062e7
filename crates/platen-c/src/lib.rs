//! The functions behind `include/platen.h`, which documents them for C and C++.

mod argument;
mod buffer;
mod call;
mod failure;
mod raw;
mod stream;
mod utf8;

use std::ffi::{c_char, c_int};

use argument::Argument;
use call::Call;
use stream::File;

const BRACES: bool = false;
const PRINTF: bool = true;

/// Formats into `buffer` with a string of the brace dialect.
///
/// # Safety
///
/// `buffer` has room for `size` bytes, `format` has `format_size` bytes, and `args` has `count`
/// arguments that are as the header describes them. Any of the three may be null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn platen_vformat(
    buffer: *mut c_char,
    size: usize,
    format: *const c_char,
    format_size: usize,
    args: *const Argument<BRACES>,
    count: usize,
) -> c_int {
    // SAFETY: `buffer::format` and `Call::new` ask for just what this function does.
    unsafe { buffer::format(buffer, size, Call::new(format, format_size, args, count)) }
}

/// Formats into `buffer` with a string of the printf dialect.
///
/// # Safety
///
/// As [`platen_vformat`].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn platen_vsnprintf(
    buffer: *mut c_char,
    size: usize,
    format: *const c_char,
    format_size: usize,
    args: *const Argument<PRINTF>,
    count: usize,
) -> c_int {
    // SAFETY: `buffer::format` and `Call::new` ask for just what this function does.
    unsafe { buffer::format(buffer, size, Call::new(format, format_size, args, count)) }
}

/// Writes to `file` with a string of the brace dialect.
///
/// It may unwind, because that is how glibc cancels a thread that waits in `fwrite`.
///
/// # Safety
///
/// `file` is null or an open stream. The rest is as for [`platen_vformat`].
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn platen_vprint(
    file: *mut File,
    format: *const c_char,
    format_size: usize,
    args: *const Argument<BRACES>,
    count: usize,
) -> c_int {
    // SAFETY: `stream::print` and `Call::new` ask for just what this function does.
    unsafe { stream::print(file, Call::new(format, format_size, args, count)) }
}

/// Writes to `file` with a string of the printf dialect.
///
/// # Safety
///
/// As [`platen_vprint`].
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn platen_vfprintf(
    file: *mut File,
    format: *const c_char,
    format_size: usize,
    args: *const Argument<PRINTF>,
    count: usize,
) -> c_int {
    // SAFETY: `stream::print` and `Call::new` ask for just what this function does.
    unsafe { stream::print(file, Call::new(format, format_size, args, count)) }
}

/// The message of the last call that failed on this thread.
#[unsafe(no_mangle)]
pub extern "C" fn platen_error() -> *const c_char {
    failure::last_message()
}
