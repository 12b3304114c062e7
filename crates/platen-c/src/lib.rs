//! The functions behind `include/platen.h`, which documents them for C and C++.

#![no_std]

// std would double the library's size, for the sake of a backtrace that only a bug could print.
#[cfg(not(all(panic = "abort", target_os = "linux")))]
extern crate std;

mod argument;
mod buffer;
mod call;
mod failure;
mod heap;
mod link;
mod range;
mod stream;
mod system;
mod text;
mod time;

use core::ffi::{c_char, c_int, c_void};

use platen::__c::{Braces, Printf};

use self::argument::Argument;
use self::call::{Call, Line};
use self::failure::result;
use self::stream::Callback;
use self::system::File;

/// Defines functions whose last four parameters are a call in some dialect.
macro_rules! functions {
    ($($name:ident($($parameter:ident: $type:ty),*; $call:ident: $grammar:ty) => $body:expr;)*) => {$(
        /// See the header.
        ///
        /// # Safety
        ///
        /// `format` has `format_size` bytes, `args` has `count` arguments that are as the header
        /// describes them, and the destination is as it asks. Any pointer may be null.
        #[unsafe(no_mangle)]
        pub unsafe extern "C" fn $name(
            $($parameter: $type,)*
            format: *const c_char,
            format_size: usize,
            args: *const Argument<$grammar>,
            count: usize,
        ) -> c_int {
            // SAFETY: `Call::new` and each destination ask for just what this function does.
            unsafe {
                let $call = Call::new(format, format_size, args, count);
                $body
            }
        }
    )*};
}

functions! {
    platen_vformat(start: *mut c_char, size: usize; call: Braces) => call.store_in(start, size);
    platen_vsnprintf(start: *mut c_char, size: usize; call: Printf) => call.store_in(start, size);
    platen_vaformat(text: *mut *mut c_char; call: Braces) => result(heap::allocate(text, &call));
    platen_vasprintf(text: *mut *mut c_char; call: Printf) => result(heap::allocate(text, &call));
    platen_vprint(file: *mut File; call: Braces) => result(stream::print(file, &call));
    platen_vprintln(file: *mut File; call: Braces) => result(stream::print(file, &Line(call)));
    platen_vfprintf(file: *mut File; call: Printf) => result(stream::print(file, &call));
    platen_vwrite(callback: Option<Callback>, context: *mut c_void; call: Braces) =>
        result(stream::hand_over(callback, context, &call));
}

/// The message of the last call that failed on this thread.
#[unsafe(no_mangle)]
pub extern "C" fn platen_error() -> *const c_char {
    failure::last_message()
}

/// Lets arguments be times and durations.
#[unsafe(no_mangle)]
pub extern "C" fn platen_link_times() {
    link::TIMES.set(&(time::wrap as link::Wrap));
}

/// Lets arguments be ranges.
#[unsafe(no_mangle)]
pub extern "C" fn platen_link_ranges() {
    link::RANGES.set(&(range::wrap as link::Wrap));
}

#[cfg(all(panic = "abort", target_os = "linux"))]
platen::__platen_unless_std! {
    #[panic_handler]
    fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
        unsafe extern "C" {
            fn write(descriptor: c_int, data: *const c_void, size: usize) -> isize;
            safe fn abort() -> !;
        }

        let words = "platen has met a bug of its own, and aborts the program\n";
        // SAFETY: `words` has that many bytes.
        unsafe { write(2, words.as_ptr().cast(), words.len()) };
        abort()
    }
}
