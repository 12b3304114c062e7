//! Why a call failed, and the message that each thread keeps of it.

use std::cell::Cell;
use std::ffi::{c_char, c_int};
use std::panic::{AssertUnwindSafe, catch_unwind};

use errno::{Errno, errno, set_errno};

/// The room for a message and its NUL.
const MESSAGE_SIZE: usize = 256;

thread_local! {
    /// An array needs no destructor, so it still works while a thread or the process is ending.
    static MESSAGE: Cell<[u8; MESSAGE_SIZE]> = const { Cell::new([0; MESSAGE_SIZE]) };
}

pub enum Failure {
    Format(platen::Error),
    /// Names the parameter.
    Null(&'static str),
    TooLong,
    Write(Errno),
    Panic,
}

impl Failure {
    /// Keeps the message for `platen_error`, and gives the result of the call.
    #[cold]
    pub fn report(self) -> c_int {
        let cause = errno();
        let words = match self {
            Self::Format(error) => error.to_string(),
            Self::Null(parameter) => format!("{parameter} is null"),
            Self::TooLong => "the text is longer than INT_MAX bytes".into(),
            Self::Write(Errno(0)) => "cannot write to the stream".into(),
            Self::Write(cause) => format!("cannot write to the stream: {cause}"),
            Self::Panic => "platen panicked, which is a bug in platen".into(),
        };
        let mut message = [0; MESSAGE_SIZE];
        _ = platen::format_to_n!(&mut message[..MESSAGE_SIZE - 1], "{}", words);
        MESSAGE.set(message);
        set_errno(cause);
        -1
    }
}

/// Runs `work`, and keeps a panic from reaching C.
#[inline(always)]
pub fn catch<T>(work: impl FnOnce() -> Result<T, Failure>) -> Result<T, Failure> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or(Err(Failure::Panic))
}

/// Reports that `parameter` is null.
#[cold]
#[inline(never)]
pub fn null(parameter: &'static str) -> c_int {
    Failure::Null(parameter).report()
}

pub fn last_message() -> *const c_char {
    MESSAGE.with(|message| message.as_ptr().cast())
}
