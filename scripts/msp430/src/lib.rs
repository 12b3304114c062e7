//! What the checks share. They are several programs, because each must fit in 64 KiB.
//!
//! A program leaves "passed" in `REPORT`, or else the first text that was wrong, and goes to `stop`.

#![no_std]
#![feature(asm_experimental_arch)]

mod arithmetic;

core::arch::global_asm!(
    ".global start, stop",
    "start: mov #0xffe0, r1",
    "       call #main",
    "stop:  jmp stop",
);

unsafe extern "C" {
    safe fn stop() -> !;
}

#[unsafe(no_mangle)]
static mut REPORT: [u8; 100] = [b' '; 100];

/// Ends the program with this report.
pub fn finish(report: &[&str]) -> ! {
    for (at, byte) in (0..100).zip(report.iter().flat_map(|part| part.bytes())) {
        // SAFETY: the index is within the array, and there is one thread.
        unsafe { (&raw mut REPORT[at]).write_volatile(byte) };
    }
    stop()
}

/// Checks that a call of `platen::write!`, or of a macro like it, writes `$expected`.
#[macro_export]
macro_rules! check {
    ($expected:literal, $($write:ident)::+!($($call:tt)*)) => {{
        let mut rest = $crate::Expecting($expected);
        if $($write)::+!(rest, $($call)*).is_err() || !rest.0.is_empty() {
            $crate::finish(&["did not write ", $expected]);
        }
    }};
}

/// The text that is still to be written.
pub struct Expecting(pub &'static str);

impl core::fmt::Write for Expecting {
    fn write_str(&mut self, text: &str) -> core::fmt::Result {
        match self.0.strip_prefix(text) {
            Some(rest) => self.0 = rest,
            None => finish(&["wrote ", text, " for ", self.0]),
        }
        Ok(())
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    finish(&["panicked"])
}
