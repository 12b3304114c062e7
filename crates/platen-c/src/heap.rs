//! Writing to a new block, as `asprintf` does.

use core::ffi::c_char;
use core::mem::MaybeUninit;
use core::{ptr, slice};

use crate::call::{Text, rehearse};
use crate::failure::{self, Failed};
use crate::system::{Code, Errno, free, malloc};

/// Puts `text` in a block from `malloc`, and its address in `result`, which is null after a failure.
///
/// # Safety
///
/// `result` is null or can be written.
#[inline(never)]
pub unsafe fn allocate(result: *mut *mut c_char, text: &dyn Text) -> Result<usize, Failed> {
    if result.is_null() {
        return Err(failure::null("the place for the text"));
    }
    let block = new_block(text);
    // SAFETY: `result` is not null.
    unsafe { result.write(block.as_ref().map_or(ptr::null_mut(), |&(start, _)| start)) };
    block.map(|(_, len)| len)
}

fn new_block(text: &dyn Text) -> Result<(*mut c_char, usize), Failed> {
    let mut short = [MaybeUninit::uninit(); 1024];
    let (len, whole) = rehearse(text, &mut short)?;
    let errno = Errno::get();
    let start = malloc(len + 1);
    if start.is_null() {
        return Err(failure::simple(Code::NoMemory, "there is no memory for the text"));
    }
    errno.set();
    // SAFETY: the block is new, and has that size.
    let block = unsafe { slice::from_raw_parts_mut(start.cast(), len + 1) };
    let stored = match whole.is_some() {
        true => {
            block.copy_from_slice(&short[..=len]);
            Ok(len)
        }
        false => text.store(block),
    };
    // SAFETY: the block is from `malloc`, and is not used again.
    let stored = stored.inspect_err(|_| unsafe { free(start) })?;
    Ok((start.cast(), stored.min(len)))
}
