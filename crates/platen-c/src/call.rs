//! From a format string and its arguments to the text.

use core::ffi::{CStr, c_char, c_int};
use core::mem::MaybeUninit;
use core::slice;

use platen::__c::{self, Batch, Grammar};

use crate::argument::Argument;
use crate::buffer;
use crate::failure::{self, Failed};

/// `PLATEN_UNTIL_NUL`.
const UNTIL_NUL: usize = usize::MAX;

/// The last four parameters of each function. The invariant: `format` is null or has `size` bytes,
/// and `args` is null or has `count` arguments.
pub struct Call<G> {
    format: *const c_char,
    size: usize,
    args: *const Argument<G>,
    count: usize,
}

impl<G: Grammar + 'static> Call<G> {
    /// # Safety
    ///
    /// The invariant holds for as long as the call is used. A `size` of `UNTIL_NUL` stands for the
    /// length of a string that ends in one.
    #[inline(always)]
    pub unsafe fn new(
        format: *const c_char,
        size: usize,
        args: *const Argument<G>,
        count: usize,
    ) -> Self {
        Self { format, size, args, count }
    }

    /// # Safety
    ///
    /// `start` is null or has room for `size` bytes.
    #[inline(always)]
    pub unsafe fn store_in(&self, start: *mut c_char, size: usize) -> c_int {
        // SAFETY: the caller's promise, and the invariant.
        unsafe { buffer::store(start, size, self.format, self.size, self.args, self.count) }
    }

    #[inline(always)]
    pub fn parts(&self) -> Result<(&[u8], &[Argument<G>]), Failed> {
        let Self { format, size, args, count } = *self;
        if format.is_null() {
            return Err(failure::null("the format string"));
        }
        // SAFETY: the invariant.
        unsafe {
            let format = match size {
                UNTIL_NUL => CStr::from_ptr(format).to_bytes(),
                _ => slice::from_raw_parts(format.cast(), size),
            };
            Ok((format, if args.is_null() { &[] } else { slice::from_raw_parts(args, count) }))
        }
    }
}

/// A call in either dialect, so that each destination but a buffer is compiled once.
pub trait Text {
    /// Stores as much of it as fits, and a NUL, and gives its whole length.
    fn store(&self, buffer: &mut [MaybeUninit<u8>]) -> Result<usize, Failed>;

    /// Writes it, when it has proved too long for the stack.
    fn write(&self, batch: &mut Batch<'_>) -> Result<(), Failed>;
}

impl<G: Grammar + 'static> Text for Call<G> {
    fn store(&self, buffer: &mut [MaybeUninit<u8>]) -> Result<usize, Failed> {
        // SAFETY: `buffer` has that many bytes.
        let result = unsafe { self.store_in(buffer.as_mut_ptr().cast(), buffer.len()) };
        result.try_into().map_err(|_| Failed)
    }

    fn write(&self, batch: &mut Batch<'_>) -> Result<(), Failed> {
        let (format, args) = self.parts()?;
        if __c::write_long(format, args, batch) { Ok(()) } else { Err(Failed) }
    }
}

/// A text, and a newline after it.
pub struct Line<T>(pub T);

impl<T: Text> Text for Line<T> {
    fn store(&self, buffer: &mut [MaybeUninit<u8>]) -> Result<usize, Failed> {
        let len = self.0.store(buffer)?;
        if let Some([newline, nul, ..]) = buffer.get_mut(len..) {
            newline.write(b'\n');
            nul.write(0);
        }
        if len < c_int::MAX as usize { Ok(len + 1) } else { Err(failure::too_long()) }
    }

    fn write(&self, batch: &mut Batch<'_>) -> Result<(), Failed> {
        self.0.write(batch)?;
        if batch.push(b"\n") { Ok(()) } else { Err(Failed) }
    }
}

/// Finds that `text` is sound, and gives its length. If it fits in `buffer`, it gives the text too.
pub fn rehearse<'a>(
    text: &dyn Text,
    buffer: &'a mut [MaybeUninit<u8>],
) -> Result<(usize, Option<&'a [u8]>), Failed> {
    let len = text.store(buffer)?;
    // SAFETY: both impls of `store` have set all of a text that fits with its NUL.
    Ok((
        len,
        (len < buffer.len()).then(|| unsafe { slice::from_raw_parts(buffer.as_ptr().cast(), len) }),
    ))
}
