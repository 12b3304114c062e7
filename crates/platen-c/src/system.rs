//! The C library, by itself and by way of `system.c`.

use core::ffi::{CStr, c_char, c_int, c_void};

use platen::{__c, Format, Result, Spec, Syntax, Writer};

/// C's `FILE`.
pub type File = c_void;

/// The room for a message and its NUL.
pub const MESSAGE_SIZE: usize = 256;

#[cfg_attr(target_os = "linux", link(name = "c"))]
unsafe extern "C" {
    pub safe fn malloc(size: usize) -> *mut c_void;
    pub fn free(block: *mut c_void);
    pub fn strnlen(string: *const c_char, most: usize) -> usize;
    pub fn fwrite(data: *const c_void, size: usize, count: usize, file: *mut File) -> usize;
    pub fn ferror(file: *mut File) -> c_int;

    safe static platen_system_codes: [c_int; 5];
    safe fn platen_system_errno() -> *mut c_int;
    /// This thread's own.
    pub safe fn platen_system_message() -> *mut [u8; MESSAGE_SIZE];
    fn platen_system_strerror(code: c_int, room: *mut c_char, size: usize) -> *const c_char;
    fn platen_system_locked(file: *mut File, work: extern "C" fn(*mut c_void), with: *mut c_void);
    pub fn platen_system_offset(time: *const c_void, offset: &mut i64) -> bool;
    pub fn platen_system_zone(time: *const c_void) -> *const c_char;
}

/// A value of `errno`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Errno(c_int);

/// The values that platen gives to `errno`.
#[derive(Clone, Copy)]
pub enum Code {
    Invalid,
    Overflow,
    NoMemory,
    Io,
    Cancelled,
}

impl Errno {
    pub const NONE: Self = Self(0);

    pub fn of(code: Code) -> Self {
        Self(platen_system_codes[code as usize])
    }

    pub fn get() -> Self {
        // SAFETY: it is the address of this thread's `errno`.
        Self(unsafe { *platen_system_errno() })
    }

    pub fn set(self) {
        // SAFETY: as above.
        unsafe { *platen_system_errno() = self.0 }
    }

    /// Lends the words for it to `then`.
    pub fn with_words<R>(self, then: impl FnOnce(&[u8]) -> R) -> R {
        let mut room = [0; MESSAGE_SIZE];
        // SAFETY: `room` has that size, and the result is a string that is static or in `room`.
        then(
            unsafe {
                CStr::from_ptr(platen_system_strerror(self.0, room.as_mut_ptr(), room.len()))
            }
            .to_bytes(),
        )
    }
}

/// `%m`. Whatever a call does before it comes here leaves `errno` as it was.
pub struct LastError;

impl Format for LastError {
    const SYNTAX: Syntax = crate::argument::BARE;

    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        Errno::get().with_words(|words| __c::write_bytes(words, out, spec))
    }
}

/// Runs `work` while other threads are kept out of `file`.
///
/// # Safety
///
/// `file` is an open stream.
pub unsafe fn locked(file: *mut File, mut work: &mut dyn FnMut()) {
    extern "C" fn run(work: *mut c_void) {
        // SAFETY: it is the pointer that `locked` passes below.
        unsafe { (*work.cast::<&mut dyn FnMut()>())() }
    }

    // SAFETY: `file` is open, and `work` outlives the call.
    unsafe { platen_system_locked(file, run, (&raw mut work).cast()) }
}
