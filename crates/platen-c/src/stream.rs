//! Writing through C's own `FILE`, which keeps our text in order with the program's.

use std::ffi::{c_int, c_void};
use std::hint::black_box;

use errno::{Errno, errno, set_errno};

use crate::call::Call;
use crate::failure::{self, Failure};

/// C's `FILE`.
pub type File = c_void;

unsafe extern "C-unwind" {
    fn fwrite(data: *const c_void, size: usize, count: usize, file: *mut File) -> usize;
    fn ferror(file: *mut File) -> c_int;
}

/// Writes the text of `call`, and gives the result for C.
///
/// # Safety
///
/// `file` is null or an open stream.
pub unsafe fn print<const PRINTF: bool>(file: *mut File, call: Call<'_, PRINTF>) -> c_int {
    if file.is_null() {
        return failure::null("the stream");
    }
    // The text is copied out so that it is not written inside `catch`, which would abort
    // the program if the thread were cancelled.
    let (mut short, mut long) = ([0; 512], Vec::new());
    let formatted = failure::catch(|| {
        call.lend_text(|text| match short.get_mut(..text.len()) {
            Some(short) => short.copy_from_slice(text),
            None => long = text.to_vec(),
        })
    });
    let written = formatted.and_then(|len| {
        // SAFETY: `file` is not null, so it is an open stream.
        unsafe { write(file, short.get(..len as usize).unwrap_or(&long)) }.map(|()| len)
    });
    written.unwrap_or_else(Failure::report)
}

/// Writes `text` with one call, during which the stream keeps other threads out.
///
/// # Safety
///
/// `file` is an open stream.
unsafe fn write(file: *mut File, text: &[u8]) -> Result<(), Failure> {
    // The optimiser takes it that `fwrite` never unwinds, and then a cancelled thread would leak.
    let fwrite = black_box(fwrite as unsafe extern "C-unwind" fn(_, usize, _, _) -> _);
    let before = errno();
    set_errno(Errno(0));
    // SAFETY: `file` is open, and `text` has that many bytes.
    let written = unsafe { fwrite(text.as_ptr().cast(), 1, text.len(), file) };
    let cause = errno();
    // When the flush of a line fails, glibc counts the line as written all the same. The stream's
    // flag may be left from an earlier call, so it counts only together with `errno`.
    // SAFETY: `file` is open.
    if written < text.len() || (cause != Errno(0) && unsafe { ferror(file) } != 0) {
        return Err(Failure::Write(cause));
    }
    set_errno(before);
    Ok(())
}
