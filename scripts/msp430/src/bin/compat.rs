#![no_std]
#![no_main]

use core::fmt::Write;
use core::hint::black_box as id;

use msp430_checks::{check, finish};

#[unsafe(no_mangle)]
extern "C" fn main() {
    check!("100000 🦀", platen_compat::write!("{} {}", id(100_000u32), id('🦀')));
    check!("  -70000|186a0", platen_compat::write!("{:1$}|{2:x}", id(-70_000), id(8), id(100_000)));
    finish(&["passed"]);
}
