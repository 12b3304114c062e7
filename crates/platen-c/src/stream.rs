//! Writing to what cannot take its text back: a `FILE`, or the caller's function.
//!
//! A text is first made on the stack, so a call that fails writes nothing. One that is too long for
//! that is made a second time, in pieces.

use core::ffi::{c_char, c_int, c_void};
use core::mem::MaybeUninit;

use platen::__c::{self, Batch, Spill};

use crate::call::{Text, rehearse};
use crate::failure::{self, Failed};
use crate::system::{self, Code, Errno, File, ferror, fwrite};

/// Linux's `PIPE_BUF`, up to which a line on an unbuffered stream is safe from other processes too.
const BATCH: usize = 4096;

/// `platen_callback`.
pub type Callback =
    unsafe extern "C" fn(context: *mut c_void, data: *const c_char, size: usize) -> c_int;

/// Takes a piece of text, or reports why not.
type Put<'a> = &'a dyn Fn(&[u8]) -> Result<(), Failed>;

/// Writes `text` through C's own buffer, which keeps it in order with the program's.
///
/// # Safety
///
/// `file` is null or an open stream.
#[inline(never)]
pub unsafe fn print(file: *mut File, text: &dyn Text) -> Result<usize, Failed> {
    if file.is_null() {
        return Err(failure::null("the stream"));
    }
    // SAFETY: `file` is not null, so it is open.
    let put = |text: &[u8]| unsafe { write(file, text) };
    let mut bytes = [MaybeUninit::uninit(); BATCH + 1];
    let (len, whole) = rehearse(text, &mut bytes)?;
    let mut written = Ok(());
    match whole {
        Some(whole) => written = put(whole),
        // SAFETY: as above.
        None => unsafe {
            system::locked(file, &mut || written = in_pieces(text, &mut bytes, &put))
        },
    }
    written.map(|()| len)
}

/// Hands `text` to `callback`.
///
/// # Safety
///
/// `callback` may be called with `context` and any bytes, and changes nothing that `text` borrows.
pub unsafe fn hand_over(
    callback: Option<Callback>,
    context: *mut c_void,
    text: &dyn Text,
) -> Result<usize, Failed> {
    let callback = callback.ok_or_else(|| failure::null("the callback"))?;
    let put = |text: &[u8]| {
        // SAFETY: the caller's promise.
        let (answer, errno) =
            with_errno(|| unsafe { callback(context, text.as_ptr().cast(), text.len()) });
        match answer {
            0 => Ok(()),
            _ => Err(failure::report(
                errno.unwrap_or(Errno::of(Code::Cancelled)),
                &"the callback stopped the call",
            )),
        }
    };
    let mut bytes = [MaybeUninit::uninit(); BATCH + 1];
    let (len, whole) = rehearse(text, &mut bytes)?;
    match whole {
        Some([]) => {}
        Some(whole) => put(whole)?,
        None => in_pieces(text, &mut bytes, &put)?,
    }
    Ok(len)
}

#[cold]
fn in_pieces(text: &dyn Text, bytes: &mut [MaybeUninit<u8>], put: Put<'_>) -> Result<(), Failed> {
    struct Pieces<'a>(Put<'a>);

    impl Spill for Pieces<'_> {
        fn take(&self, text: &[u8]) -> bool {
            self.0(text).is_ok()
        }
    }

    let pieces = Pieces(put);
    let mut batch = Batch::new(bytes, &pieces);
    text.write(&mut batch)?;
    if batch.held().is_empty() { Ok(()) } else { put(batch.held()) }
}

/// # Safety
///
/// `file` is an open stream.
unsafe fn write(file: *mut File, text: &[u8]) -> Result<(), Failed> {
    // SAFETY: `file` is open, and `text` has that many bytes.
    let (written, errno) =
        with_errno(|| unsafe { fwrite(text.as_ptr().cast(), 1, text.len(), file) });
    // When the flush of a line fails, glibc counts the line as written all the same. The stream's
    // flag may be left from an earlier call, so it counts only together with `errno`.
    // SAFETY: `file` is open.
    if written == text.len() && (errno.is_none() || unsafe { ferror(file) } == 0) {
        return Ok(());
    }
    let errno = errno.unwrap_or(Errno::of(Code::Io));
    Err(errno.with_words(|words| {
        let words = __c::text(words).unwrap_or("see errno");
        failure::report(errno, &format_args!("cannot write to the stream: {words}"))
    }))
}

/// Gives the `errno` that `call` has set, if any, and puts back the program's.
#[inline(always)]
fn with_errno<R>(call: impl FnOnce() -> R) -> (R, Option<Errno>) {
    let before = Errno::get();
    Errno::NONE.set();
    let (result, after) = (call(), Errno::get());
    before.set();
    (result, Some(after).filter(|&errno| errno != Errno::NONE))
}
