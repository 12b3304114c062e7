//! platen on a Cortex-M4F, with no heap. docs/no-std.md says how to build and run it.

#![no_std]
#![no_main]

use core::fmt;
use core::hint::black_box;

use cortex_m_semihosting::{debug, hio};

#[cortex_m_rt::entry]
fn main() -> ! {
    let is_done = hio::hstdout().is_ok_and(|mut host| report(&mut host).is_ok());
    exit(if is_done { debug::EXIT_SUCCESS } else { debug::EXIT_FAILURE })
}

/// `port` may as well be a UART or a `heapless::String`.
fn report(port: &mut impl fmt::Write) -> fmt::Result {
    let (status, millivolts, celsius) = black_box((0xbeef_u32, 3297, 21.456_f32));
    platen::writeln!(port, "status {status:#010x}, {millivolts} mV, {celsius:.1f} C")?;

    // A line of a 16-column display.
    let mut line = [0; 16];
    let (text, needed) = platen::format_to_n!(&mut line, "{:<10}{millivolts:>5} mV", "battery");
    platen::writeln!(port, "[{text}] is 16 of {needed} bytes")?;

    // Patterns that a user might have stored in flash.
    for pattern in black_box(["{celsius:+8.2f} degrees", "{celsius:d}"]) {
        match platen::runtime(pattern, platen::args![celsius = celsius]) {
            Ok(reading) => platen::writeln!(port, "{reading}")?,
            Err(error) => platen::writeln!(port, "bad pattern: {error}")?,
        }
    }
    Ok(())
}

fn exit(status: debug::ExitStatus) -> ! {
    loop {
        debug::exit(status);
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    exit(debug::EXIT_FAILURE)
}
