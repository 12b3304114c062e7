#![no_std]
#![no_main]

use core::hint::black_box as id;

use msp430_checks::{check, finish};

#[unsafe(no_mangle)]
extern "C" fn main() {
    check!("  3.14|1.50", platen::write!("{:6.2f}|{:.2f}", id(3.14159), id(1.5f32)));
    finish(&["passed"]);
}
